/* The edit descriptors for reals on output: F, E, D, EN, ES, EX and G. */
#include "transfer.h"

/* The exponent part of a field. One of zeros is absent. */
typedef struct {
    char letter, sign;
    int64_t zeros, count; /* zeros is negative where the digits do not fit */
    uint64_t magnitude;
} exponent_part;

/* How the digits of a number are laid out. */
typedef struct {
    int64_t point;    /* the digits left of the decimal symbol; if negative, the zeros right of it */
    int64_t fraction; /* the places right of it */
    exponent_part exponent;
    int64_t width, trailing_blanks;
    bool terse; /* F0.d has no leading zero */
    bool hexadecimal;
} numeral;

static exponent_part exponent_of(char letter, int64_t value, const edit *how) {
    exponent_part part = {.letter = letter, .sign = value < 0 ? '-' : '+', .magnitude = value < 0 ? -value : value};
    for (uint64_t left = part.magnitude; left != 0 || part.count == 0; left /= 10) {
        part.count++;
    }
    if (how->exponent_digits > 0) {
        part.zeros = how->exponent_digits - part.count;
    } else if (how->exponent_digits == OMITTED && how->width > 0 && how->code != EDIT_EX) {
        /* E+01, but +100: a third digit takes the place of the letter. */
        part.letter = part.count > 2 ? 0 : letter;
        part.zeros = (part.letter ? 2 : 3) - part.count;
    }
    return part;
}

/* These add to a field, and return where it goes on. */
static char *add_copies(char *at, char c, int64_t count) {
    return count > 0 ? (char *)memset(at, c, count) + count : at;
}

static char *add_unless_null(char *at, char c) {
    if (c) {
        *at++ = c;
    }
    return at;
}

/* Adds `count` digits from index `from`; those outside the number are zeros. */
static char *add_places(char *at, const decimal *number, int64_t from, int64_t count) {
    int64_t before = min64(max64(-from, 0), count), first = max64(from, 0);
    int64_t own = max64(min64(from + count, number->count) - first, 0);
    at = add_copies(at, '0', before);
    if (own > 0) {
        memcpy(at, number->digits + first, own);
    }
    return add_copies(at + own, '0', count - before - own);
}

static char *add_exponent(char *at, const exponent_part *e) {
    if (e->sign) {
        at = add_copies(add_unless_null(add_unless_null(at, e->letter), e->sign), '0', e->zeros + e->count);
        fdl_spell(at, e->magnitude);
    }
    return at;
}

static bool has_leading_zero(const fdl_io *io, const numeral *n, bool fits) {
    if (n->point > 0) {
        return false;
    }
    if (n->fraction == 0 || mode_of(io, LEADING_ZERO) == ZERO_ALWAYS) {
        return true;
    }
    return mode_of(io, LEADING_ZERO) == ZERO_WHERE_IT_FITS && fits;
}

static void put_numeral(fdl_io *io, const decimal *number, const numeral *n) {
    const exponent_part *e = &n->exponent;
    char sign = sign_of(io, number->negative);
    int64_t whole = max64(n->point, 0);
    int64_t length = (sign != 0) + 2 * n->hexadecimal + whole + 1 + n->fraction + (e->letter != 0) + (e->sign != 0) +
                     e->zeros + e->count + n->trailing_blanks;
    bool zero = has_leading_zero(io, n, n->width == 0 ? !n->terse : length < n->width);
    length += zero;
    if (e->zeros < 0 || (n->width > 0 && length > n->width)) {
        fdl_fill(&io->record, '*', n->width > 0 ? n->width : length);
        return;
    }
    char *at = output_field(&io->record, max64(n->width, length));
    if (!at) {
        return;
    }
    at = add_unless_null(add_copies(at, ' ', n->width - length), sign);
    at = add_unless_null(at, zero || n->hexadecimal ? '0' : 0);
    at = add_places(add_unless_null(at, n->hexadecimal ? 'X' : 0), number, 0, whole);
    *at++ = decimal_symbol(io);
    at = add_places(at, number, n->point, n->fraction);
    add_copies(add_exponent(at, e), ' ', n->trailing_blanks);
}

static void put_fixed(fdl_io *io, const edit *how, const binary *value, decimal *number) {
    fdl_round_to_places(number, value, (int64_t)how->digits + io->scale, mode_of(io, ROUND));
    int64_t point = number->count > 0 ? number->exponent + io->scale : 0;
    put_numeral(io, number, &(numeral){.point = point, .fraction = how->digits, .width = how->width, .terse = true});
}

static void put_with_exponent(fdl_io *io, const edit *how, const decimal *number, int64_t point, int64_t fraction) {
    int64_t power = number->count == 0 ? 0 : number->exponent - point;
    put_numeral(io, number, &(numeral){.point = point, .fraction = fraction, .width = how->width,
                                       .exponent = exponent_of(how->code == EDIT_D ? 'D' : 'E', power, how)});
}

/* E and D, where the scale factor places the decimal symbol. */
static void put_scaled(fdl_io *io, const edit *how, const binary *value, decimal *number) {
    int64_t k = io->scale, d = how->digits;
    if (k <= -d || k >= d + 2) {
        fdl_io_error(&io->status, BAD_FORMAT, "the scale factor %d is out of range for %s%d.%d", io->scale, how->name,
                     how->width, how->digits);
        return;
    }
    int64_t fraction = k > 0 ? d - k + 1 : d;
    fdl_round_to_digits(number, value, k + fraction, mode_of(io, ROUND));
    put_with_exponent(io, how, number, k, fraction);
}

static void put_scientific(fdl_io *io, const edit *how, const binary *value, decimal *number, int64_t fraction) {
    fdl_round_to_digits(number, value, 1 + fraction, mode_of(io, ROUND));
    put_with_exponent(io, how, number, 1, fraction);
}

static int64_t engineering_point(const decimal *number) {
    return number->count == 0 ? 1 : ((number->exponent - 1) % 3 + 3) % 3 + 1;
}

static void put_engineering(fdl_io *io, const edit *how, const binary *value, decimal *number) {
    fdl_round_to_digits(number, value, 1, ROUND_ZERO);
    fdl_round_to_digits(number, value, engineering_point(number) + how->digits, mode_of(io, ROUND));
    put_with_exponent(io, how, number, engineering_point(number), how->digits);
}

/* G without an exponent. It says whether the magnitude allows that. */
static bool put_plain(fdl_io *io, const edit *how, const binary *value, decimal *number) {
    fdl_round_to_digits(number, value, how->digits, mode_of(io, ROUND));
    bool zero = value->significand == 0;
    int64_t whole = zero ? 1 : number->exponent;
    if (how->digits == 0 || whole < 0 || whole > how->digits) {
        return false;
    }
    int64_t blanks = how->width == 0 ? 0 : how->exponent_digits > 0 ? how->exponent_digits + (int64_t)2 : 4;
    put_numeral(io, number, &(numeral){.point = zero ? 0 : whole, .fraction = how->digits - whole,
                                       .width = how->width, .trailing_blanks = blanks});
    return true;
}

static void put_general(fdl_io *io, edit how, const binary *value, decimal *number, int kind) {
    bool chosen = how.digits == OMITTED;
    if (chosen) {
        how.digits = distinguishing_digits(kind);
    }
    if (how.width == 0 && how.digits == 0) { /* E0.0 would have no digit to show */
        put_scientific(io, &how, value, number, 0);
    } else if (!put_plain(io, &how, value, number)) {
        how.digits -= chosen && io->scale > 0; /* 1P adds a digit before the point */
        put_scaled(io, &how, value, number);
    }
}

/* EX, as 0X1.hhhP+e. With d = 0 there are as many digits as the value needs. */
static void put_hexadecimal(fdl_io *io, const edit *how, binary value, decimal *number) {
    enum { MOST_NIBBLES = 28 };
    int nibbles = how->digits > 0 ? min64(how->digits, MOST_NIBBLES) : MOST_NIBBLES;
    int64_t power = value.significand == 0 ? 0 : value.exponent + bit_length(value.significand) - 1;
    fdl_round_binary(&value, power - 4 * nibbles, mode_of(io, ROUND));
    if (value.significand >> 4 * nibbles == 2) {
        value.significand /= 2;
        power++;
    }
    number->negative = value.negative;
    number->count = 1;
    for (int i = 0; i <= nibbles; i++) {
        number->digits[i] = "0123456789ABCDEF"[(int)(value.significand >> 4 * (nibbles - i) & 15)];
        number->count = number->digits[i] != '0' ? i + 1 : number->count;
    }
    put_numeral(io, number, &(numeral){.hexadecimal = true, .point = 1, .width = how->width,
                                       .fraction = how->digits > 0 ? how->digits : number->count - 1,
                                       .exponent = exponent_of('P', power, how)});
}

static void put_special(fdl_io *io, const binary *value, int width) {
    if (value->class == NOT_A_NUMBER) {
        fdl_put(&io->record, "NaN", 3, width);
        return;
    }
    char text[] = "+Infinity";
    text[0] = sign_of(io, value->negative);
    int has_sign = text[0] != 0;
    fdl_put(&io->record, text + !has_sign, has_sign + (width >= has_sign + 8 ? 8 : 3), width);
}

void fdl_edit_real(fdl_io *io, const edit *how, const item *real) {
    binary value = fdl_unpack_real(real->address, real->size);
    if (value.class != FINITE) {
        put_special(io, &value, how->width);
        return;
    }
    decimal number;
    switch (how->code) {
    case EDIT_F: put_fixed(io, how, &value, &number); break;
    case EDIT_ES: put_scientific(io, how, &value, &number, how->digits); break;
    case EDIT_EN: put_engineering(io, how, &value, &number); break;
    case EDIT_EX: put_hexadecimal(io, how, value, &number); break;
    case EDIT_G: put_general(io, *how, &value, &number, real->size); break;
    default: put_scaled(io, how, &value, &number); break;
    }
}

void fdl_edit_list_real(fdl_io *io, const edit *how, const item *real, int exponential_digits) {
    binary value = fdl_unpack_real(real->address, real->size);
    decimal number;
    if (value.class != FINITE) {
        put_special(io, &value, how->width);
    } else if (!put_plain(io, how, &value, &number)) {
        put_scientific(io, how, &value, &number, exponential_digits - 1);
    }
}
