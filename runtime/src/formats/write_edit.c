/* The data edit descriptors on output, but for those of reals. */
#include "transfer.h"

/* Lays out Iw.m and the like, and returns the room for `count` digits; or null if there is none. */
static char *digit_field(fdl_io *io, char sign, int64_t count, int width, int least) {
    int64_t zeros = max64((least == OMITTED ? 1 : least) - count, 0), length = (sign != 0) + zeros + count;
    if (count + zeros == 0 || (width > 0 && length > width)) {
        fdl_fill(&io->record, count + zeros == 0 ? ' ' : '*', max64(width, 1));
        return NULL;
    }
    int64_t blanks = max64(width - length, 0);
    char *field = output_field(&io->record, blanks + length);
    if (!field) {
        return NULL;
    }
    field = (char *)memset(field, ' ', blanks) + blanks;
    if (sign) {
        *field++ = sign;
    }
    return zeros > 0 ? (char *)memset(field, '0', zeros) + zeros : field;
}

static void put_integer(fdl_io *io, int64_t value, int width, int least) {
    char text[20], *end = text + sizeof text, *first = fdl_spell(end, value < 0 ? -(uint64_t)value : (uint64_t)value);
    char *digits = digit_field(io, sign_of(io, value < 0), end - first, width, least);
    if (digits) {
        memcpy(digits, first, end - first);
    }
}

/* The bytes of an item of any type are one unsigned number, with its least significant byte first. */
static int digit_at(const item *value, int64_t index, int bits) {
    const unsigned char *bytes = (const unsigned char *)value->address;
    int64_t at = index * bits / 8;
    unsigned window = bytes[at] | (at + 1 < value->size ? bytes[at + 1] << 8 : 0);
    return window >> index * bits % 8 & ((1 << bits) - 1);
}

static void put_bits(fdl_io *io, const edit *how, const item *value) {
    int bits = bits_per_digit(how->code);
    int64_t count = (8 * value->size + bits - 1) / bits;
    while (count > 0 && digit_at(value, count - 1, bits) == 0) {
        count--;
    }
    for (char *digits = digit_field(io, 0, count, how->width, how->digits); digits && count > 0;) {
        *digits++ = "0123456789ABCDEF"[digit_at(value, --count, bits)];
    }
}

void fdl_edit(fdl_io *io, const edit *how, const item *value) {
    int64_t width = max64(how->width, 0);
    if (edits_bits(how->code)) {
        put_bits(io, how, value);
    } else if (value->type == FDL_INTEGER) {
        put_integer(io, load_integer(value), how->width, how->code == EDIT_G ? OMITTED : how->digits);
    } else if (value->type == FDL_REAL) {
        fdl_edit_real(io, how, value);
    } else if (value->type == FDL_LOGICAL) {
        fdl_put(&io->record, load_integer(value) ? "T" : "F", 1, width);
    } else if (how->code == EDIT_AT) {
        fdl_put(&io->record, value->address, fdl_len_trim(value->address, value->size), 0);
    } else {
        fdl_put(&io->record, value->address, width > 0 ? min64(value->size, width) : value->size, width);
    }
}
