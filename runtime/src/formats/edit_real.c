/* The edit descriptors for reals: F, E, D, EN, ES, EX and G. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "output.h"

/* The exponent part of a field. One of zeros is absent. */
typedef struct {
    char letter, sign;
    int64_t zeros, count; /* zeros is negative where the digits do not fit */
    char digits[24];
} exponent_part;

/* How the digits of a number are laid out. */
typedef struct {
    const char *prefix;
    int64_t point;    /* the digits left of the decimal symbol; if negative, the zeros right of it */
    int64_t fraction; /* the places right of it */
    exponent_part exponent;
    int64_t width, trailing_blanks;
    bool terse; /* F0.d has no leading zero */
} numeral;

static char sign_of(const fdl_output *out, bool negative) { return negative ? '-' : out->plus ? '+' : 0; }

static exponent_part exponent_of(char letter, int64_t value, const edit *how) {
    exponent_part part = {.letter = letter, .sign = value < 0 ? '-' : '+'};
    part.count = snprintf(part.digits, sizeof part.digits, "%lld", llabs(value));
    if (how->exponent_digits > 0) {
        part.zeros = how->exponent_digits - part.count;
    } else if (how->exponent_digits == OMITTED && how->width > 0 && how->code != EDIT_EX) {
        /* E+01, but +100: a third digit takes the place of the letter. */
        part.letter = part.count > 2 ? 0 : letter;
        part.zeros = (part.letter ? 2 : 3) - part.count;
    }
    return part;
}

/* Puts `count` digits from index `from`; those outside the number are zeros. */
static void put_places(fdl_output *out, const decimal *number, int64_t from, int64_t count) {
    char *field = fdl_field(&out->record, count);
    for (int64_t i = from; field && i < from + count; i++) {
        *field++ = 0 <= i && i < number->count ? number->digits[i] : '0';
    }
}

static bool has_leading_zero(const fdl_output *out, const numeral *n, bool fits) {
    if (n->point > 0) {
        return false;
    }
    if (n->fraction == 0 || out->leading_zero == ZERO_ALWAYS) {
        return true;
    }
    return out->leading_zero == ZERO_WHERE_IT_FITS && fits;
}

static void put_numeral(fdl_output *out, const decimal *number, numeral n) {
    const exponent_part *e = &n.exponent;
    char sign = sign_of(out, number->negative);
    int64_t prefix_length = n.prefix ? strlen(n.prefix) : 0, whole = max64(n.point, 0);
    int64_t length = (sign != 0) + prefix_length + whole + 1 + n.fraction + (e->letter != 0) + (e->sign != 0) +
                     e->zeros + e->count + n.trailing_blanks;
    bool zero = has_leading_zero(out, &n, n.width == 0 ? !n.terse : length < n.width);
    length += zero;
    if (e->zeros < 0 || (n.width > 0 && length > n.width)) {
        fdl_fill(&out->record, '*', n.width > 0 ? n.width : length);
        return;
    }
    fdl_fill(&out->record, ' ', max64(n.width - length, 0));
    fdl_fill(&out->record, sign, sign != 0);
    fdl_put(&out->record, n.prefix, prefix_length, 0);
    fdl_fill(&out->record, '0', zero);
    put_places(out, number, 0, whole);
    fdl_fill(&out->record, out->decimal_symbol, 1);
    put_places(out, number, n.point, n.fraction);
    fdl_fill(&out->record, e->letter, e->letter != 0);
    fdl_fill(&out->record, e->sign, e->sign != 0);
    fdl_fill(&out->record, '0', e->zeros);
    fdl_put(&out->record, e->digits, e->count, 0);
    fdl_fill(&out->record, ' ', n.trailing_blanks);
}

static void put_fixed(fdl_output *out, const edit *how, decimal *number) {
    number->exponent += out->scale;
    fdl_round_decimal(number, number->exponent + how->digits, out->rounding);
    int64_t point = number->count > 0 ? number->exponent : 0;
    put_numeral(out, number, (numeral){.point = point, .fraction = how->digits, .width = how->width, .terse = true});
}

static void put_with_exponent(fdl_output *out, const edit *how, const decimal *number, int64_t point,
                              int64_t fraction) {
    int64_t power = number->count == 0 ? 0 : number->exponent - point;
    put_numeral(out, number, (numeral){.point = point, .fraction = fraction, .width = how->width,
                                       .exponent = exponent_of(how->code == EDIT_D ? 'D' : 'E', power, how)});
}

/* E and D, where the scale factor places the decimal symbol. */
static void put_scaled(fdl_output *out, const edit *how, decimal *number) {
    int64_t k = out->scale, d = how->digits;
    if (k <= -d || k >= d + 2) {
        fdl_io_error(&out->status, BAD_FORMAT, "the scale factor %d is out of range for %s%d.%d", out->scale, how->name,
                     how->width, how->digits);
        return;
    }
    int64_t fraction = k > 0 ? d - k + 1 : d;
    fdl_round_decimal(number, k + fraction, out->rounding);
    put_with_exponent(out, how, number, k, fraction);
}

static void put_scientific(fdl_output *out, const edit *how, decimal *number) {
    fdl_round_decimal(number, 1 + (int64_t)how->digits, out->rounding);
    put_with_exponent(out, how, number, 1, how->digits);
}

static int64_t engineering_point(const decimal *number) {
    return number->count == 0 ? 1 : ((number->exponent - 1) % 3 + 3) % 3 + 1;
}

static void put_engineering(fdl_output *out, const edit *how, decimal *number) {
    fdl_round_decimal(number, engineering_point(number) + how->digits, out->rounding);
    put_with_exponent(out, how, number, engineering_point(number), how->digits);
}

static void put_general(fdl_output *out, edit how, decimal *number, int kind) {
    if (how.digits == OMITTED) {
        how.digits = distinguishing_digits(kind);
    }
    if (how.width == 0 && how.digits == 0) { /* E0.0 would have no digit to show */
        put_scientific(out, &how, number);
        return;
    }
    decimal rounded = *number;
    fdl_round_decimal(&rounded, how.digits, out->rounding);
    bool zero = number->count == 0;
    int64_t whole = zero ? 1 : rounded.exponent;
    if (how.digits == 0 || whole < 0 || whole > how.digits) {
        put_scaled(out, &how, number);
        return;
    }
    int64_t blanks = how.width == 0 ? 0 : how.exponent_digits > 0 ? how.exponent_digits + (int64_t)2 : 4;
    put_numeral(out, &rounded, (numeral){.point = zero ? 0 : whole, .fraction = how.digits - whole,
                                         .width = how.width, .trailing_blanks = blanks});
}

enum { FRACTION_BITS = 52, FRACTION_NIBBLES = FRACTION_BITS / 4 };

static uint64_t round_nibbles(const fdl_output *out, uint64_t significand, int keep, bool negative) {
    uint64_t unit = 1ull << 4 * (FRACTION_NIBBLES - keep), rest = significand % unit;
    dropped_part dropped = rest < unit / 2 ? BELOW_HALF : rest == unit / 2 ? HALF : ABOVE_HALF;
    bool away = rest != 0 && fdl_rounds_away(out->rounding, negative, dropped, significand & unit);
    return significand - rest + (away ? unit : 0);
}

/* EX, as 0X1.hhhP+e. With d = 0 there are as many digits as the value needs. */
static void put_hexadecimal(fdl_output *out, const edit *how, double value) {
    int power = 1;
    uint64_t significand = value == 0 ? 0 : frexp(fabs(value), &power) * 0x1p53;
    decimal number = {.negative = signbit(value) != 0};
    if (0 < how->digits && how->digits < FRACTION_NIBBLES) {
        significand = round_nibbles(out, significand, how->digits, number.negative);
    }
    if (significand >> FRACTION_BITS == 2) {
        significand /= 2;
        power++;
    }
    number.count = snprintf(number.digits, sizeof number.digits, "%llX", (unsigned long long)significand);
    while (number.count > 1 && number.digits[number.count - 1] == '0') {
        number.count--;
    }
    put_numeral(out, &number, (numeral){.prefix = "0X", .point = 1, .width = how->width,
                                        .fraction = how->digits > 0 ? how->digits : number.count - 1,
                                        .exponent = exponent_of('P', power - 1, how)});
}

static void put_infinity(fdl_output *out, int width, bool negative) {
    char text[] = "+Infinity";
    text[0] = sign_of(out, negative);
    int has_sign = text[0] != 0;
    fdl_put(&out->record, text + !has_sign, has_sign + (width >= has_sign + 8 ? 8 : 3), width);
}

void fdl_edit_real(fdl_output *out, const edit *how, double value, int kind) {
    if (isnan(value)) {
        fdl_put(&out->record, "NaN", 3, how->width);
        return;
    }
    if (isinf(value)) {
        put_infinity(out, how->width, value < 0);
        return;
    }
    decimal number;
    fdl_to_decimal(&number, value);
    switch (how->code) {
    case EDIT_F: put_fixed(out, how, &number); break;
    case EDIT_ES: put_scientific(out, how, &number); break;
    case EDIT_EN: put_engineering(out, how, &number); break;
    case EDIT_EX: put_hexadecimal(out, how, value); break;
    case EDIT_G: put_general(out, *how, &number, kind); break;
    default: put_scaled(out, how, &number); break;
    }
}
