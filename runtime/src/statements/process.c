/* How a program starts and ends. */
#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../basics/basics.h"

#ifndef __has_feature
#define __has_feature(name) 0
#endif

/* Strictly, a handler may not call stdio. The process is lost anyway, and its output is worth the try. */
static void report_crash(int signal_number, siginfo_t *details, void *context) {
    (void)context;
    fdl_drain_output();
    if (signal_number == SIGFPE && details->si_code >= FPE_FLTDIV && details->si_code <= FPE_FLTINV) {
        static const char *const flags[] = {"DIVIDE_BY_ZERO", "OVERFLOW", "UNDERFLOW", "INEXACT", "INVALID"};
        fprintf(stderr, "runtime error: halted by IEEE_%s\n", flags[details->si_code - FPE_FLTDIV]);
        raise(signal_number);
        return;
    }
    const char *cause = signal_number == SIGFPE    ? "integer division by zero or overflow"
                        : signal_number == SIGABRT ? "aborted"
                        : signal_number == SIGILL  ? "invalid instruction"
                                                   : "invalid memory reference or stack overflow";
    fprintf(stderr, "runtime error: %s; -fcheck=all may find the line\n", cause);
    raise(signal_number);
}

/* Under lli these replace LLVM's handlers, which would ask for a report of a bug in LLVM. */
static void catch_crashes(void) {
    static char handler_stack[64 * 1024];
    sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
    struct sigaction action = {.sa_sigaction = report_crash, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    for (size_t i = 0; i < sizeof crashes / sizeof *crashes; i++) {
        sigaction(crashes[i], &action, NULL);
    }
}

/* lli would read an argument "@FILE" as a file of options, so `fdecl2ll run` puts a character before each. */
static void unescape_arguments(int argc, char **argv) {
    const char *variable = "FDECL2LL_ESCAPED_ARGUMENTS";
    if (getenv(variable)) {
        unsetenv(variable);
        for (int i = 1; i < argc; i++) {
            argv[i] += argv[i][0] != '\0';
        }
    }
}

void fdl_start(int32_t argc, char **argv) {
    fdl_started = true;
    unescape_arguments(argc, argv);
    fdl_keep_arguments(argc, argv);
    if (!__has_feature(address_sanitizer)) { /* it has its own heap, and a better report */
        fdl_tune_heap();
        catch_crashes();
    }
}

static bool output_is_safe(void) {
    int error = fdl_drain_output();
    if (error) {
        fprintf(stderr, "runtime error: cannot write to standard output: %s\n", strerror(error));
    }
    return !error;
}

void fdl_finish(void) {
    if (!output_is_safe()) {
        exit(FDL_FAILURE_STATUS);
    }
}

static _Noreturn void stop(bool is_error, bool quiet, const char *text, int64_t length, int status) {
    if (!output_is_safe() && status == 0) {
        status = FDL_FAILURE_STATUS;
    }
    if (!quiet) {
        fputs(is_error ? "ERROR STOP " : "STOP ", stderr);
        if (length > 0) {
            fwrite(text, 1, length, stderr);
        }
        fputc('\n', stderr);
    }
    exit(status);
}

void fdl_stop(int32_t is_error, int32_t quiet) { stop(is_error, quiet || !is_error, "", 0, is_error != 0); }

void fdl_stop_code(int32_t is_error, int32_t quiet, int64_t code) {
    char text[24];
    int length = snprintf(text, sizeof text, "%" PRId64, code);
    int status = code & 0xff; /* all that the system keeps, and STOP 256 is no success */
    stop(is_error, quiet, text, length, status == 0 && code != 0 ? 1 : status);
}

void fdl_stop_text(int32_t is_error, int32_t quiet, const char *text, int64_t length) {
    stop(is_error, quiet, text, length, is_error != 0);
}
