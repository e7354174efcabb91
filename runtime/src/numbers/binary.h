/* Reals of every kind, taken apart into integers. No floating-point instruction is involved, so a
 * conversion neither depends on the processor's rounding mode nor raises its flags. */
#ifndef FDL_BINARY_H
#define FDL_BINARY_H

#include "../basics/basics.h"

#pragma GCC visibility push(hidden)

typedef unsigned __int128 uint128;

typedef enum { ROUND_DEFAULT, ROUND_NEAREST, ROUND_COMPATIBLE, ROUND_UP, ROUND_DOWN, ROUND_ZERO } rounding;

/* How the digits that are dropped compare with half a unit in the last place that is kept. */
typedef enum { BELOW_HALF, HALF, ABOVE_HALF } dropped_part;

/* Whether the magnitude grows when digits that are not all zero are dropped. */
bool fdl_rounds_away(rounding mode, bool negative, dropped_part dropped, bool last_kept_is_odd);

typedef enum { FINITE, INFINITE, NOT_A_NUMBER } real_class;

/* A finite magnitude is significand * 2**exponent. */
typedef struct {
    uint128 significand;
    int64_t exponent;
    real_class class;
    bool negative;
    bool inexact; /* the magnitude is a little more; the significand then has two bits beyond the precision */
} binary;

binary fdl_unpack_real(const void *address, int kind);
void fdl_pack_real(void *address, int kind, binary value, rounding mode);

/* Rounds to a multiple of 2**exponent, and makes that the exponent. The significand has to fit. */
void fdl_round_binary(binary *value, int64_t exponent, rounding mode);

#pragma GCC visibility pop

static inline int precision_of(int kind) { return kind == 4 ? 24 : kind == 8 ? 53 : 113; }

static inline int bit_length(uint128 n) {
    return n >> 64 ? 128 - __builtin_clzll(n >> 64) : n ? 64 - __builtin_clzll(n) : 0;
}

#endif
