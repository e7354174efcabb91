/* Real functions that the C library lacks. They work in long double, so that the one rounding at the
 * end makes SIND(30) exactly 0.5. */
#include <math.h>

#include "basics.h"

static const long double pi = 3.14159265358979323846264338327950288L;

/* The size of a half turn in each unit of angle. */
enum { DEGREES = 180, HALF_TURNS = 1 };

/* sin(x + quarter_turns * 90 degrees). The reduction is exact, so multiples of 90 degrees give 0 and 1. */
static long double sine(double x, double half_turn, int quarter_turns) {
    int quotient = 0;
    long double rest = remquo(x, half_turn / 2, &quotient) * pi / half_turn;
    unsigned quadrant = (unsigned)(quotient + quarter_turns) % 4;
    long double value = quadrant % 2 ? cosl(rest) : sinl(rest);
    if (value == 0) {
        return quarter_turns == 0 ? copysign(0, x) : 0;
    }
    return quadrant < 2 ? value : -value;
}

double fdl_sind(double x) { return sine(x, DEGREES, 0); }
double fdl_cosd(double x) { return sine(x, DEGREES, 1); }
double fdl_tand(double x) { return sine(x, DEGREES, 0) / sine(x, DEGREES, 1); }
double fdl_asind(double x) { return asinl(x) / pi * DEGREES; }
double fdl_acosd(double x) { return acosl(x) / pi * DEGREES; }
double fdl_atand(double x) { return atanl(x) / pi * DEGREES; }
double fdl_atan2d(double y, double x) { return atan2l(y, x) / pi * DEGREES; }

double fdl_sinpi(double x) { return sine(x, HALF_TURNS, 0); }
double fdl_cospi(double x) { return sine(x, HALF_TURNS, 1); }
double fdl_tanpi(double x) { return sine(x, HALF_TURNS, 0) / sine(x, HALF_TURNS, 1); }
double fdl_asinpi(double x) { return asinl(x) / pi; }
double fdl_acospi(double x) { return acosl(x) / pi; }
double fdl_atanpi(double x) { return atanl(x) / pi; }
double fdl_atan2pi(double y, double x) { return atan2l(y, x) / pi; }

double fdl_erfc_scaled(double x) {
    long double square = (long double)x * x;
    if (x < 25) {
        return expl(square) * erfcl(x);
    }
    /* Further out erfc underflows, and ten terms of the asymptotic series are exact. */
    long double sum = 1, term = 1;
    for (int n = 1; n <= 10; n++) {
        term *= -(2 * n - 1) / (2 * square);
        sum += term;
    }
    return sum / (x * sqrtl(pi));
}
