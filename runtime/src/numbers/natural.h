/* Natural numbers that are wide enough to convert any real exactly. */
#ifndef FDL_NATURAL_H
#define FDL_NATURAL_H

#include "binary.h"

#pragma GCC visibility push(hidden)

/* The least significant limb is first, and the last is not 0. */
typedef struct {
    int count;
    uint64_t limbs[640]; /* for the most digits that a `decimal` holds, times 2**120 */
} natural;

void fdl_set_natural(natural *n, uint128 value);
void fdl_multiply_add(natural *n, uint64_t factor, uint64_t addend);
uint64_t fdl_divide(natural *n, uint64_t divisor); /* returns the remainder */

/* Multiplies by 2**twos * 5**fives, and says whether a fraction was cut off. */
bool fdl_scale_natural(natural *n, int twos, int fives);

#pragma GCC visibility pop

#endif
