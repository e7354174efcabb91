/* Exact decimal digits of a real, and their rounding in every mode. */
#ifndef FDL_DECIMAL_H
#define FDL_DECIMAL_H

#include "../basics/basics.h"

#pragma GCC visibility push(hidden)

typedef enum { ROUND_NEAREST, ROUND_COMPATIBLE, ROUND_UP, ROUND_DOWN, ROUND_ZERO } rounding;

/* How the digits that are dropped compare with half a unit in the last place that is kept. */
typedef enum { BELOW_HALF, HALF, ABOVE_HALF } dropped_part;

/* Whether the magnitude grows when digits that are not all zero are dropped. */
bool fdl_rounds_away(rounding mode, bool negative, dropped_part dropped, bool last_kept_is_odd);

/* The magnitude is 0.DIGITS * 10**exponent. Neither the first nor the last digit is 0; zero has none. */
typedef struct {
    bool negative;
    int64_t exponent;
    int count;
    char digits[800]; /* a double has at most 767 */
} decimal;

void fdl_to_decimal(decimal *number, double finite);
/* Keeps that many leading digits. At 0 and below, the last place kept is left of the first digit. */
void fdl_round_decimal(decimal *number, int64_t keep, rounding mode);

#pragma GCC visibility pop

#endif
