/* Integer powers and the selection of kinds: the numbers that need no mathematical library. */
#include "basics.h"

int64_t fdl_power_integer(int64_t base, int64_t exponent) {
    if (exponent < 0 && base != 1 && base != -1) {
        return 0;
    }
    uint64_t result = 1, factor = base; /* unsigned, so that overflow wraps */
    for (uint64_t bits = exponent; bits != 0; bits >>= 1, factor *= factor) {
        if (bits & 1) {
            result *= factor;
        }
    }
    return result;
}

int32_t fdl_selected_int_kind(int64_t range) {
    return range <= 2 ? 1 : range <= 4 ? 2 : range <= 9 ? 4 : range <= 18 ? 8 : -1;
}

int32_t fdl_selected_logical_kind(int64_t bits) {
    return bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : bits <= 64 ? 8 : -1;
}

int32_t fdl_selected_real_kind(int64_t precision, int64_t range, int64_t radix) {
    if (radix != 2) {
        return -5;
    }
    if (precision <= 6 && range <= 37) {
        return 4;
    }
    if (precision <= 15 && range <= 307) {
        return 8;
    }
    if (precision <= 33) {
        return range <= 4931 ? 16 : -2;
    }
    return range <= 4931 ? -1 : -3;
}
