/* Units go through stdio, which keeps them in order with the output of C code. */
#include "unit.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { ERROR_UNIT = 0, OUTPUT_UNIT = 6 };

static unit standard_output = {.name = "standard output"}, standard_error = {.name = "standard error"};

/* A failure of standard output that no statement has reported yet. */
static int unreported_error;

static FILE *file_of(const unit *u) { return u == &standard_output ? stdout : stderr; }

static void flush_standard_output(void) {
    if (fflush(stdout) != 0) {
        unreported_error = errno;
    }
}

static void send_ahead(unit *to) {
    if (to->ahead.size > 0) {
        fwrite(to->ahead.data, 1, to->ahead.size, file_of(to));
        to->ahead.size = 0;
    }
}

static int drain(void) {
    send_ahead(&standard_output);
    flush_standard_output();
    send_ahead(&standard_error);
    return unreported_error;
}

unit *fdl_find_unit(io_status *status, int64_t number) {
    if (number != OUTPUT_UNIT && number != ERROR_UNIT) {
        fdl_io_error(status, BAD_UNIT, "unit %" PRId64 " is not connected for output; only units %d and %d are", number,
                     OUTPUT_UNIT, ERROR_UNIT);
        return NULL;
    }
    fdl_drain_with(drain);
    return number == OUTPUT_UNIT ? &standard_output : &standard_error;
}

static void report_failure(const unit *to, io_status *status, int error) {
    fdl_io_error(status, error, "cannot write to %s: %s", to->name, strerror(error));
}

void fdl_unit_flush(unit *to, io_status *status) {
    if (status->code == 0 && fflush(file_of(to)) != 0) {
        report_failure(to, status, errno);
    }
}

void fdl_unit_send(unit *to, io_status *status, const char *bytes, int64_t count) {
    if (to == &standard_error) {
        flush_standard_output();
    }
    if (fwrite(bytes, 1, count, file_of(to)) < (size_t)count) {
        report_failure(to, status, errno);
    }
    if (!fdl_started) { /* another runtime may write to the same file next */
        fdl_unit_flush(to, status);
    }
}

bool fdl_unit_is_terminal(const unit *to) { return to == &standard_output && isatty(STDOUT_FILENO); }
