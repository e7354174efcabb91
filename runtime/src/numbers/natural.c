#include "natural.h"

enum { FIVES_IN_A_LIMB = 27 };

static const uint64_t powers_of_five[FIVES_IN_A_LIMB + 1] = {
    1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125, 6103515625,
    30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625, 476837158203125,
    2384185791015625, 11920928955078125, 59604644775390625, 298023223876953125, 1490116119384765625,
    7450580596923828125,
};

static void drop_leading_zero(natural *n) { n->count -= n->count > 0 && n->limbs[n->count - 1] == 0; }

void fdl_set_natural(natural *n, uint128 value) {
    n->limbs[0] = value;
    n->limbs[1] = value >> 64;
    n->count = n->limbs[1] ? 2 : value != 0;
}

void fdl_multiply_add(natural *n, uint64_t factor, uint64_t addend) {
    uint64_t carry = addend;
    for (int i = 0; i < n->count; i++) {
        uint128 product = (uint128)n->limbs[i] * factor + carry;
        n->limbs[i] = product;
        carry = product >> 64;
    }
    if (carry != 0) {
        n->limbs[n->count++] = carry;
    }
}

uint64_t fdl_divide(natural *n, uint64_t divisor) {
    uint64_t remainder = 0;
    for (int i = n->count - 1; i >= 0; i--) {
        uint64_t limb = n->limbs[i];
        n->limbs[i] = remainder ? ((uint128)remainder << 64 | limb) / divisor : limb / divisor;
        remainder = limb - n->limbs[i] * divisor;
    }
    drop_leading_zero(n);
    return remainder;
}

static void shift_left(natural *n, int bits) {
    int limbs = bits / 64;
    fdl_multiply_add(n, 1ull << bits % 64, 0);
    if (limbs == 0 || n->count == 0) {
        return;
    }
    n->count += limbs;
    for (int i = n->count - 1; i >= 0; i--) {
        n->limbs[i] = i >= limbs ? n->limbs[i - limbs] : 0;
    }
}

static bool shift_right(natural *n, int bits) {
    int limbs = min64(bits / 64, n->count), rest = bits % 64;
    uint64_t lost = limbs < n->count ? n->limbs[limbs] & ((1ull << rest) - 1) : 0;
    for (int i = 0; i < limbs; i++) {
        lost |= n->limbs[i];
    }
    n->count -= limbs;
    for (int i = 0; i < n->count; i++) {
        uint128 above = i + 1 < n->count ? n->limbs[i + limbs + 1] : 0;
        n->limbs[i] = (above << 64 | n->limbs[i + limbs]) >> rest;
    }
    drop_leading_zero(n);
    return lost != 0;
}

bool fdl_scale_natural(natural *n, int twos, int fives) {
    for (int left = fives; left > 0; left -= FIVES_IN_A_LIMB) {
        fdl_multiply_add(n, powers_of_five[min64(left, FIVES_IN_A_LIMB)], 0);
    }
    bool inexact = twos < 0 && shift_right(n, -twos);
    if (twos > 0) {
        shift_left(n, twos);
    }
    for (int left = -fives; left > 0; left -= FIVES_IN_A_LIMB) {
        inexact |= fdl_divide(n, powers_of_five[min64(left, FIVES_IN_A_LIMB)]) != 0;
    }
    return inexact;
}
