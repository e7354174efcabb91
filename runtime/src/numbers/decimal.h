/* Conversion between reals and decimal digits, correctly rounded in every mode. */
#ifndef FDL_DECIMAL_H
#define FDL_DECIMAL_H

#include "binary.h"

#pragma GCC visibility push(hidden)

/* More than any real of 16 bytes has, or any number halfway between two. */
enum { MOST_DIGITS = 11600 };

/* The magnitude is 0.DIGITS * 10**exponent. The first digit is not 0, and zero has none. */
typedef struct {
    bool negative;
    int64_t exponent;
    int count;
    char digits[MOST_DIGITS];
} decimal;

/* These round a finite value: to some places right of the decimal symbol, or to some leading digits. */
void fdl_round_to_places(decimal *number, const binary *value, int64_t places, rounding mode);
void fdl_round_to_digits(decimal *number, const binary *value, int64_t digits, rounding mode);

/* Stores a real of that kind. */
void fdl_from_decimal(void *address, int kind, const decimal *number, rounding mode);

/* Writes at most 20 digits, none for 0, so that they stop before `end`. Returns the first. */
char *fdl_spell(char *end, uint64_t value);

#pragma GCC visibility pop

#endif
