/* Compares the reading and writing of reals with the C library's, in every kind and rounding mode.
 *
 *   conversions COUNT */
#define _GNU_SOURCE
#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fdl.h"

/* Declared here, because glibc hides them from some compilers. */
__float128 parse_quad(const char *, char **) __asm__("strtof128");
int spell_quad(char *, size_t, const char *, __float128) __asm__("strfromf128");

static const struct {
    const char *descriptor;
    int mode;
} roundings[] = {{"rn", FE_TONEAREST}, {"ru", FE_UPWARD}, {"rd", FE_DOWNWARD}, {"rz", FE_TOWARDZERO}};

typedef union {
    float r4;
    double r8;
    __float128 r16;
    unsigned char bytes[16];
} real;

enum { LONGEST = 20000 };
static int failures;

static int below(int limit) { return random() % limit; }

static __float128 widen(real x, int kind) { return kind == 4 ? x.r4 : kind == 8 ? x.r8 : x.r16; }

/* Half of them have a moderate exponent, and some have few bits, so that there are ties. */
static real random_real(int kind) {
    real x = {0};
    do {
        for (int i = below(2) * below(kind); i < kind; i++) {
            x.bytes[i] = below(256);
        }
        x.bytes[kind - 1] = below(2) ? x.bytes[kind - 1] : 0x3f + below(2);
    } while (widen(x, kind) - widen(x, kind) != 0);
    return x;
}

static void check_reading(const char *text, int kind, int rounding) {
    real got = {0}, want = {0};
    char format[40];
    snprintf(format, sizeof format, "(%s, f%zu.0)", roundings[rounding].descriptor, strlen(text));
    fdl_io *io = fdl_io_begin("reading", 0);
    fdl_io_internal(io, (char *)text, strlen(text), 1);
    fdl_read_formatted(io, format, strlen(format));
    fdl_io_items(io, FDL_REAL, kind, &got, 1);
    fdl_io_end(io, NULL, 0);
    fesetround(roundings[rounding].mode);
    if (kind == 4) {
        want.r4 = strtof(text, NULL);
    } else if (kind == 8) {
        want.r8 = strtod(text, NULL);
    } else {
        want.r16 = parse_quad(text, NULL);
    }
    fesetround(FE_TONEAREST);
    if (memcmp(&got, &want, kind) != 0) {
        printf("kind %d, %s of %.200s\n", kind, format, text);
        failures++;
    }
}

static void spell(char *text, char conversion, int digits, __float128 value, int rounding) {
    char format[20];
    snprintf(format, sizeof format, "%%.%d%c", digits, conversion);
    fesetround(roundings[rounding].mode);
    spell_quad(text, LONGEST, format, value);
    fesetround(FE_TONEAREST);
}

static void check_writing(real x, int kind, int rounding, char conversion, int digits) {
    static char got[LONGEST], want[LONGEST];
    char format[40];
    spell(want, conversion, digits, widen(x, kind), rounding);
    const char *exponent = strchr(want, 'E');
    snprintf(format, sizeof format, exponent ? "(%s, es0.%de%d)" : "(%s, lzp, f0.%d)", roundings[rounding].descriptor,
             digits, exponent ? (int)strlen(exponent + 2) : 0);
    size_t length = strlen(want);
    fdl_io *io = fdl_write_internal("writing", got, length, 1, format, strlen(format), FDL_HAS_IOSTAT);
    fdl_io_items(io, FDL_REAL, kind, &x, 1);
    if (fdl_io_end(io, NULL, 0) != 0 || memcmp(got, want, length) != 0) {
        printf("kind %d, %s: got %.*s, want %s\n", kind, format, (int)length, got, want);
        failures++;
    }
}

/* The number halfway to the next real, exactly and with a last digit far beyond. */
static void check_halfway(real x, int kind, int rounding) {
    static char text[LONGEST];
    __float128 next = kind == 4 ? nextafterf(x.r4, 0) : nextafter(x.r8, 0);
    spell(text, 'E', below(20) ? 800 : 12000, (widen(x, kind) + next) / 2, 0);
    check_reading(text, kind, rounding);
    strchr(text, 'E')[-1] = '1';
    check_reading(text, kind, rounding);
}

int main(int argc, char **argv) {
    static const char *const extremes[] = {"1e99999999999999999999", "-1e-99999999999999999999", "0e9999", "-0.0",
                                           "1e4933", "4e-4966", "2e-324", "3.4028236e38", "0x1.8p-1074", "0xffp1020"};
    static char text[LONGEST];
    for (int i = 0, count = argc > 1 ? atoi(argv[1]) : 0; i < count && failures < 10; i++) {
        int kind = 4 << below(3), rounding = below(4);
        real x = random_real(kind);
        check_writing(x, kind, rounding, 'E', 1 + below(below(50) ? 40 : 13000));
        check_writing(x, kind, rounding, 'f', 1 + below(30));
        spell(text, 'E', below(below(50) ? 45 : 13000), widen(x, kind), 0);
        check_reading(text, kind, rounding);
        check_reading(extremes[below(sizeof extremes / sizeof *extremes)], kind, rounding);
        if (kind < 16) {
            check_halfway(x, kind, rounding);
        }
    }
    return failures > 0;
}
