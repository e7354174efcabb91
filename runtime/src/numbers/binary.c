#include "binary.h"

#include <string.h>

/* The biased exponent of infinities and NaNs. */
static int special_exponent(int kind) { return (1 << (8 * kind - precision_of(kind))) - 1; }

/* The exponent of the least subnormal number. */
static int least_exponent(int kind) { return 2 - special_exponent(kind) / 2 - precision_of(kind); }

bool fdl_rounds_away(rounding mode, bool negative, dropped_part dropped, bool last_kept_is_odd) {
    switch (mode) {
    case ROUND_COMPATIBLE: return dropped != BELOW_HALF;
    case ROUND_UP: return !negative;
    case ROUND_DOWN: return negative;
    case ROUND_ZERO: return false;
    default: return dropped == ABOVE_HALF || (dropped == HALF && last_kept_is_odd);
    }
}

static inline binary unpack(const void *address, int kind) {
    uint128 bits = 0, hidden_bit = (uint128)1 << (precision_of(kind) - 1);
    memcpy(&bits, address, kind);
    int biased = bits / hidden_bit & special_exponent(kind);
    binary value = {.significand = bits % hidden_bit, .negative = bits >> (8 * kind - 1)};
    if (biased == special_exponent(kind)) {
        value.class = value.significand ? NOT_A_NUMBER : INFINITE;
    }
    value.significand |= biased ? hidden_bit : 0;
    value.exponent = least_exponent(kind) + max64(biased - 1, 0);
    return value;
}

/* With a constant kind, the shifts and copies are single instructions. */
binary fdl_unpack_real(const void *address, int kind) {
    return kind == 4 ? unpack(address, 4) : kind == 8 ? unpack(address, 8) : unpack(address, 16);
}

void fdl_round_binary(binary *value, int64_t exponent, rounding mode) {
    int64_t drop = exponent - value->exponent;
    value->exponent = exponent;
    if (drop <= 0 || value->significand == 0) {
        value->significand <<= value->significand ? -drop : 0;
        return;
    }
    uint128 rest = drop < 128 ? value->significand << (128 - drop) : drop == 128 ? value->significand : 1;
    uint128 half = (uint128)1 << 127, kept = drop < 128 ? value->significand >> drop : 0;
    dropped_part dropped = rest < half ? BELOW_HALF : rest == half && !value->inexact ? HALF : ABOVE_HALF;
    value->significand = kept + ((rest || value->inexact) && fdl_rounds_away(mode, value->negative, dropped, kept & 1));
}

static inline void pack(void *address, int kind, binary value, rounding mode) {
    int fraction_bits = precision_of(kind) - 1;
    uint128 infinity = (uint128)special_exponent(kind) << fraction_bits, bits = 0;
    if (value.class != FINITE) {
        bits = infinity | (uint128)(value.class == NOT_A_NUMBER) << (fraction_bits - 1);
    } else if (value.significand != 0) {
        int64_t last_place = value.exponent + bit_length(value.significand) - precision_of(kind);
        fdl_round_binary(&value, max64(last_place, least_exponent(kind)), mode);
        /* The hidden bit, and any carry from rounding, add to the exponent field. */
        uint128 steps = min64(value.exponent - least_exponent(kind), special_exponent(kind));
        bits = (steps << fraction_bits) + value.significand;
        if (bits >= infinity) {
            bits = infinity - !fdl_rounds_away(mode, value.negative, ABOVE_HALF, false);
        }
    }
    bits |= (uint128)value.negative << (8 * kind - 1);
    memcpy(address, &bits, kind);
}

void fdl_pack_real(void *address, int kind, binary value, rounding mode) {
    switch (kind) {
    case 4: pack(address, 4, value, mode); break;
    case 8: pack(address, 8, value, mode); break;
    default: pack(address, 16, value, mode); break;
    }
}
