/* From a real to decimal digits. Only those that are asked for are worked out. */
#include <string.h>

#include "decimal.h"
#include "natural.h"

char *fdl_spell(char *end, uint64_t value) {
    static const char pairs[] = "00010203040506070809101112131415161718192021222324252627282930313233343536373839"
                                "40414243444546474849505152535455565758596061626364656667686970717273747576777879"
                                "8081828384858687888990919293949596979899";
    for (; value >= 10; value /= 100) {
        memcpy(end -= 2, pairs + 2 * (value % 100), 2);
    }
    if (value != 0) {
        *--end = '0' + value;
    }
    return end;
}

static void spell_natural(decimal *number, natural *n) {
    enum { DIGITS_IN_A_LIMB = 19 };
    char *end = number->digits + MOST_DIGITS, *first = end;
    while (n->count > 1) {
        memset(first - DIGITS_IN_A_LIMB, '0', DIGITS_IN_A_LIMB);
        fdl_spell(first, fdl_divide(n, 10000000000000000000u));
        first -= DIGITS_IN_A_LIMB;
    }
    first = fdl_spell(first, n->count ? n->limbs[0] : 0);
    number->count = end - first;
    memmove(number->digits, first, number->count);
}

/* Gives the digits up to that many places. A further 1 stands for the rest, unless that is zero. */
static void expand(decimal *number, const binary *value, int64_t places) {
    natural n;
    fdl_set_natural(&n, value->significand);
    places = min64(places, max64(-value->exponent, 0));
    bool inexact = fdl_scale_natural(&n, value->exponent + places, places);
    spell_natural(number, &n);
    number->exponent = number->count - places;
    if (inexact) {
        number->digits[number->count++] = '1';
    }
}

static void drop_trailing(decimal *number, char digit) {
    while (number->count > 0 && number->digits[number->count - 1] == digit) {
        number->count--;
    }
}

/* Keeps that many leading digits. At 0 and below, the last place kept is left of the first digit. */
static void round_decimal(decimal *number, int64_t keep, rounding mode) {
    drop_trailing(number, '0');
    if (number->count == 0 || keep >= number->count) {
        return;
    }
    dropped_part dropped = BELOW_HALF;
    if (keep >= 0 && number->digits[keep] >= '5') {
        dropped = number->digits[keep] == '5' && keep + 1 == number->count ? HALF : ABOVE_HALF;
    }
    bool odd = keep > 0 && (number->digits[keep - 1] - '0') % 2;
    number->count = max64(keep, 0);
    if (!fdl_rounds_away(mode, number->negative, dropped, odd)) {
        return;
    }
    drop_trailing(number, '9');
    if (number->count > 0) {
        number->digits[number->count - 1]++;
        return;
    }
    number->digits[number->count++] = '1';
    number->exponent += 1 - min64(keep, 0);
}

static bool starts_nonzero(decimal *number, const binary *value) {
    number->negative = value->negative;
    number->exponent = number->count = 0;
    return value->significand != 0;
}

void fdl_round_to_places(decimal *number, const binary *value, int64_t places, rounding mode) {
    enum { LEFT_OF_EVERY_DIGIT = -5000 };
    if (starts_nonzero(number, value)) {
        expand(number, value, max64(places + 1, LEFT_OF_EVERY_DIGIT));
        round_decimal(number, number->exponent + places, mode);
    }
}

void fdl_round_to_digits(decimal *number, const binary *value, int64_t digits, rounding mode) {
    if (starts_nonzero(number, value)) {
        const int64_t log10_of_two = 1292913986; /* in units of 2**-32 */
        int64_t least_whole_digits = 1 + ((value->exponent + bit_length(value->significand) - 1) * log10_of_two >> 32);
        expand(number, value, digits + 1 - least_whole_digits);
        round_decimal(number, digits, mode);
    }
}
