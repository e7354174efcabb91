/* Data edit descriptors: which go with which type, and all but those for reals. */
#include "output.h"

/* `least` is the m of Iw.m. */
static void put_digits(fdl_output *out, uint64_t magnitude, unsigned base, char sign, int width, int least) {
    char text[64], *end = text + sizeof text, *first = end;
    for (; magnitude != 0; magnitude /= base) {
        *--first = "0123456789ABCDEF"[magnitude % base];
    }
    int64_t count = end - first, zeros = max64((least == OMITTED ? 1 : least) - count, 0);
    if (count + zeros == 0) {
        fdl_fill(&out->record, ' ', max64(width, 1));
        return;
    }
    int64_t length = (sign != 0) + zeros + count;
    if (width > 0 && length > width) {
        fdl_fill(&out->record, '*', width);
        return;
    }
    fdl_fill(&out->record, ' ', max64(width - length, 0));
    fdl_fill(&out->record, sign, sign != 0);
    fdl_fill(&out->record, '0', zeros);
    fdl_put(&out->record, first, count, 0);
}

static void put_integer(fdl_output *out, int64_t value, int width, int least) {
    char sign = value < 0 ? '-' : out->plus ? '+' : 0;
    put_digits(out, value < 0 ? -(uint64_t)value : (uint64_t)value, 10, sign, width, least);
}

static uint64_t bits_of(const item *value) {
    if (value->type != REAL) {
        return (uint64_t)value->integer & UINT64_MAX >> (64 - 8 * value->kind);
    }
    if (value->kind == 4) {
        return (union { float real; uint32_t bits; }){.real = value->real}.bits;
    }
    return (union { double real; uint64_t bits; }){.real = value->real}.bits;
}

static void put_characters(fdl_output *out, const item *value, int width) {
    fdl_put(&out->record, value->text, width > 0 ? min64(value->length, width) : value->length, max64(width, 0));
}

static bool suits(edit_code code, item_type type) {
    switch (code) {
    case EDIT_G: return true;
    case EDIT_I: return type == INTEGER;
    case EDIT_L: return type == LOGICAL;
    case EDIT_A:
    case EDIT_AT: return type == CHARACTER;
    case EDIT_B:
    case EDIT_O:
    case EDIT_Z: return type != CHARACTER;
    default: return type == REAL;
    }
}

void fdl_edit(fdl_output *out, const edit *how, const item *value) {
    static const char *const type_names[] = {"an integer", "a real", "a logical", "a character string"};
    if (!suits(how->code, value->type)) {
        fdl_io_error(&out->status, BAD_FORMAT, "item %lld is %s, which the edit descriptor %s cannot write",
                     (long long)out->item_count, type_names[value->type], how->name);
    } else if (how->code == EDIT_B || how->code == EDIT_O || how->code == EDIT_Z) {
        unsigned base = how->code == EDIT_B ? 2 : how->code == EDIT_O ? 8 : 16;
        put_digits(out, bits_of(value), base, 0, how->width, how->digits);
    } else if (how->code == EDIT_AT) {
        fdl_put(&out->record, value->text, fdl_len_trim(value->text, value->length), 0);
    } else if (value->type == INTEGER) {
        put_integer(out, value->integer, how->width, how->code == EDIT_G ? OMITTED : how->digits);
    } else if (value->type == REAL) {
        fdl_edit_real(out, how, value->real, value->kind);
    } else if (value->type == LOGICAL) {
        fdl_put(&out->record, value->integer ? "T" : "F", 1, max64(how->width, 0));
    } else {
        put_characters(out, value, how->width);
    }
}
