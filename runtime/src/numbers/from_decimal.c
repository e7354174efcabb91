/* From decimal digits to a real: integer arithmetic gives a few bits more than the real has, and says
 * whether any others follow. That is all that rounding needs. */
#include "decimal.h"
#include "natural.h"

static void gather_digits(natural *n, const decimal *number) {
    enum { DIGITS_IN_A_LIMB = 19 };
    n->count = 0;
    for (int i = 0; i < number->count;) {
        uint64_t factor = 1, addend = 0;
        for (int end = min64(i + DIGITS_IN_A_LIMB, number->count); i < end; i++) {
            factor *= 10;
            addend = addend * 10 + (number->digits[i] - '0');
        }
        fdl_multiply_add(n, factor, addend);
    }
}

void fdl_from_decimal(void *address, int kind, const decimal *number, rounding mode) {
    enum { SPARE_BITS = 5, OUT_OF_EVERY_RANGE = 5000 };
    const int64_t log2_of_five = 9972605231; /* in units of 2**-32 */
    binary value = {.negative = number->negative};
    if (number->count > 0) {
        natural n;
        gather_digits(&n, number);
        int64_t tens = max64(min64(number->exponent, OUT_OF_EVERY_RANGE), -OUT_OF_EVERY_RANGE) - number->count;
        int bits = 64 * (n.count - 1) + bit_length(n.limbs[n.count - 1]) + (tens * log2_of_five >> 32);
        int twos = precision_of(kind) + SPARE_BITS - bits;
        value.inexact = fdl_scale_natural(&n, twos, tens);
        value.significand = n.limbs[0] | (uint128)(n.count > 1 ? n.limbs[1] : 0) << 64;
        value.exponent = tens - twos;
    }
    fdl_pack_real(address, kind, value, mode);
}
