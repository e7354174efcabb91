#include "decimal.h"

#include <string.h>

enum { LIMB_DIGITS = 9, LIMB_BASE = 1000000000 };

/* A natural number, least significant limb first. */
typedef struct {
    int count;
    uint32_t limbs[88];
} natural;

static void append_limbs(natural *n, uint64_t value) {
    for (; value != 0; value /= LIMB_BASE) {
        n->limbs[n->count++] = value % LIMB_BASE;
    }
}

static void multiply_by_power(natural *n, uint64_t base, int power) {
    while (power > 0) {
        uint64_t factor = 1, carry = 0;
        for (; power > 0 && factor < LIMB_BASE; power--) {
            factor *= base;
        }
        for (int i = 0; i < n->count; i++) {
            carry += n->limbs[i] * factor;
            n->limbs[i] = carry % LIMB_BASE;
            carry /= LIMB_BASE;
        }
        append_limbs(n, carry);
    }
}

static void drop_trailing(decimal *number, char digit) {
    while (number->count > 0 && number->digits[number->count - 1] == digit) {
        number->count--;
    }
}

static void spell(decimal *number, const natural *n) {
    int top_digits = 0;
    for (uint32_t top = n->limbs[n->count - 1]; top != 0; top /= 10) {
        top_digits++;
    }
    int at = number->count = (n->count - 1) * LIMB_DIGITS + top_digits;
    for (int i = 0; i < n->count; i++) {
        uint32_t limb = n->limbs[i];
        for (int k = 0; k < LIMB_DIGITS && at > 0; k++, limb /= 10) {
            number->digits[--at] = '0' + limb % 10;
        }
    }
}

void fdl_to_decimal(decimal *number, double finite) {
    uint64_t bits;
    memcpy(&bits, &finite, sizeof bits);
    number->negative = bits >> 63;
    number->exponent = number->count = 0;
    if (finite == 0) {
        return;
    }
    /* The magnitude is significand * 2**power, and 2**-k is 5**k / 10**k. */
    int biased = bits >> 52 & 0x7ff;
    uint64_t significand = (bits & ((1ull << 52) - 1)) | (uint64_t)(biased != 0) << 52;
    int zeros = __builtin_ctzll(significand), power = max64(biased, 1) - 1075 + zeros;
    natural n = {0};
    append_limbs(&n, significand >> zeros);
    multiply_by_power(&n, power < 0 ? 5 : 2, power < 0 ? -power : power);
    spell(number, &n);
    number->exponent = number->count + min64(power, 0);
    drop_trailing(number, '0');
}

bool fdl_rounds_away(rounding mode, bool negative, dropped_part dropped, bool last_kept_is_odd) {
    switch (mode) {
    case ROUND_NEAREST:
        return dropped == ABOVE_HALF || (dropped == HALF && last_kept_is_odd);
    case ROUND_COMPATIBLE:
        return dropped != BELOW_HALF;
    case ROUND_UP:
        return !negative;
    case ROUND_DOWN:
        return negative;
    default:
        return false;
    }
}

void fdl_round_decimal(decimal *number, int64_t keep, rounding mode) {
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
        drop_trailing(number, '0');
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
