/* The floating-point flags and modes, for the IEEE modules. x86-64 has two sets, for SSE and for x87, and
 * the C library uses both. Flags are only ever set in the first, where that cannot halt the program later. */
#define _GNU_SOURCE
#include <fenv.h>
#include <string.h>

#include "basics.h"

_Static_assert(sizeof(fenv_t) == sizeof(fdl_ieee_status), "a status holds the environment");
_Static_assert(FE_ALL_EXCEPT == 0x3d, "a flag is its bit in the SSE control register");

enum { FLUSH_TO_ZERO = 0x8000 };

/* By the codes of IEEE_ROUND_TYPE, from 1. */
static const int rounding_modes[] = {FE_DOWNWARD, FE_TONEAREST, FE_TOWARDZERO, FE_UPWARD};
enum { MODE_COUNT = sizeof rounding_modes / sizeof *rounding_modes };

static int signaling(void) { return fetestexcept(FE_ALL_EXCEPT); }

static void set_flags(int flags) {
    feclearexcept(FE_ALL_EXCEPT);
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | (flags & FE_ALL_EXCEPT));
}

int32_t fdl_ieee_get_flag(int32_t flag) { return signaling() & flag; }

void fdl_ieee_set_flag(int32_t flag, int32_t value) { set_flags(value ? signaling() | flag : signaling() & ~flag); }

void fdl_ieee_signal_invalid(void) { feraiseexcept(FE_INVALID); }

int32_t fdl_ieee_get_halting_mode(int32_t flag) { return fegetexcept() & flag; }

void fdl_ieee_set_halting_mode(int32_t flag, int32_t halting) {
    set_flags(signaling());
    (halting ? feenableexcept : fedisableexcept)(flag);
}

int32_t fdl_ieee_get_rounding_mode(int64_t radix) {
    for (int i = 0; i < MODE_COUNT; i++) {
        if (radix == 2 && rounding_modes[i] == fegetround()) {
            return i + 1;
        }
    }
    return 0;
}

void fdl_ieee_set_rounding_mode(const char *where, int32_t mode, int64_t radix) {
    if (radix != 2) {
        return;
    }
    if (mode < 1 || mode > MODE_COUNT) {
        fdl_fail(where, "the processor cannot round in this mode; ask IEEE_SUPPORT_ROUNDING first");
    }
    fesetround(rounding_modes[mode - 1]);
}

int32_t fdl_ieee_get_underflow_mode(void) { return !(__builtin_ia32_stmxcsr() & FLUSH_TO_ZERO); }

void fdl_ieee_set_underflow_mode(int32_t gradual) {
    __builtin_ia32_ldmxcsr((__builtin_ia32_stmxcsr() & ~FLUSH_TO_ZERO) | (gradual ? 0 : FLUSH_TO_ZERO));
}

void fdl_ieee_get_status(fdl_ieee_status *status) {
    fenv_t environment = {0};
    fegetenv(&environment);
    memcpy(status, &environment, sizeof environment);
}

void fdl_ieee_set_status(const fdl_ieee_status *status) {
    fenv_t environment;
    memcpy(&environment, status, sizeof environment);
    fesetenv(&environment);
}

void fdl_ieee_set_modes(const fdl_ieee_status *modes) {
    int flags = signaling();
    fdl_ieee_set_status(modes);
    set_flags(flags);
}

void fdl_ieee_enter(fdl_ieee_status *saved) {
    fdl_ieee_get_status(saved);
    set_flags(0);
}

void fdl_ieee_leave(const fdl_ieee_status *saved) {
    int flags = signaling();
    fdl_ieee_set_status(saved);
    set_flags(flags | signaling());
}
