/* The functions of real.c for kind 16. There is no wider type to work in, so pi is held as a sum of two
 * numbers, and the error of a product is carried along. */
#include "basics.h"

typedef __float128 quad;

/* <math.h> hides these from clang. */
quad sinf128(quad), cosf128(quad), asinf128(quad), acosf128(quad), atanf128(quad), atan2f128(quad, quad);
quad expf128(quad), erfcf128(quad), sqrtf128(quad), copysignf128(quad, quad);
quad fmaf128(quad, quad, quad), remquof128(quad, quad, int *);

static const quad pi = 0x1.921fb54442d18469898cc51701b8p1Q, rest_of_pi = 0x1.cd129024e088a67cc74020bbea64p-114Q;

/* The size of a half turn in each unit of angle. */
enum { DEGREES = 180, HALF_TURNS = 1 };

/* sin(x + quarter_turns * 90 degrees). The reduction is exact, so multiples of 90 degrees give 0 and 1. */
static quad sine(quad x, quad half_turn, int quarter_turns) {
    int quotient = 0;
    quad rest = remquof128(x, half_turn / 2, &quotient), turns = rest / half_turn, angle = turns * pi;
    quad error = fmaf128(turns, pi, -angle) + turns * rest_of_pi + fmaf128(-turns, half_turn, rest) / half_turn * pi;
    unsigned quadrant = (unsigned)(quotient + quarter_turns) % 4;
    quad sin = sinf128(angle), cos = cosf128(angle), value = quadrant % 2 ? cos - error * sin : sin + error * cos;
    if (half_turn == DEGREES && quadrant % 2 == 0 && (rest == 30 || rest == -30)) {
        value = rest / 60;
    }
    if (value == 0) {
        return quarter_turns == 0 ? copysignf128(0, x) : 0;
    }
    return quadrant < 2 ? value : -value;
}

static quad tangent(quad x, quad half_turn) { return sine(x, half_turn, 0) / sine(x, half_turn, 1); }

quad fdl_sindf128(quad x) { return sine(x, DEGREES, 0); }
quad fdl_cosdf128(quad x) { return sine(x, DEGREES, 1); }
quad fdl_tandf128(quad x) { return tangent(x, DEGREES); }
quad fdl_asindf128(quad x) { return x == 0.5 || x == -0.5 ? 60 * x : asinf128(x) / pi * DEGREES; }
quad fdl_acosdf128(quad x) { return x == 0.5 || x == -0.5 ? 90 - 60 * x : acosf128(x) / pi * DEGREES; }
quad fdl_atandf128(quad x) { return atanf128(x) / pi * DEGREES; }
quad fdl_atan2df128(quad y, quad x) { return atan2f128(y, x) / pi * DEGREES; }

quad fdl_sinpif128(quad x) { return sine(x, HALF_TURNS, 0); }
quad fdl_cospif128(quad x) { return sine(x, HALF_TURNS, 1); }
quad fdl_tanpif128(quad x) { return tangent(x, HALF_TURNS); }
quad fdl_asinpif128(quad x) { return asinf128(x) / pi; }
quad fdl_acospif128(quad x) { return acosf128(x) / pi; }
quad fdl_atanpif128(quad x) { return atanf128(x) / pi; }
quad fdl_atan2pif128(quad y, quad x) { return atan2f128(y, x) / pi; }

quad fdl_erfc_scaledf128(quad x) {
    if (x < 25) {
        quad square = x * x, error = x > -200 ? fmaf128(x, x, -square) : 0; /* beyond, the result is infinite */
        return expf128(square) * erfcf128(x) * (1 + error);
    }
    /* From here, twenty terms of the asymptotic series are exact. */
    quad sum = 1;
    for (int n = 20; n >= 1; n--) {
        sum = 1 - sum * (n - 0.5) / x / x;
    }
    return sum / x / sqrtf128(pi);
}
