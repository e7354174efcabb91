/* Reals of kind 16 in registers, on the stack and as results, in both directions. */
typedef _Float128 quad;
typedef _Complex _Float128 pair;
typedef struct {
    quad x;
} boxed;

pair in_fortran(int n, pair z, quad x, boxed b);

pair in_c(int n, pair z, quad x, boxed b) { return in_fortran(n + 1, 2 * z, 2 * x, (boxed){2 * b.x}); }

/* The seventh integer misaligns the stack for the ninth real. */
boxed spilled(long a, long b, long c, long d, long e, long f, long g, quad x1, quad x2, quad x3, quad x4, quad x5,
              quad x6, quad x7, quad x8, boxed x9, pair z) {
    return (boxed){a + b + c + d + e + f + g + x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + 100 * x9.x + __imag__ z};
}
