/* The table of units, and the bytes that go to one. */
#include "unit.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

static unit standard_output, standard_error, standard_input;
static unit *units;

static void flush_standard_output(void) {
    if (fflush(stdout) != 0) {
        standard_output.unreported_error = errno;
    }
}

static int drain(void) {
    flush_standard_output();
    for (unit *u = units; u; u = u->next) {
        if (u->stdio && u->ahead.size > 0) {
            fwrite(u->ahead.data, 1, u->ahead.size, u->stdio);
            u->ahead.size = 0;
        }
        int error = fdl_stream_flush(&u->stream);
        u->unreported_error = error ? error : u->unreported_error;
    }
    flush_standard_output();
    return standard_output.unreported_error;
}

void fdl_add_unit(unit *u) {
    u->next = units;
    units = u;
}

void fdl_remove_unit(unit *u) {
    unit **link = &units;
    while (*link != u) {
        link = &(*link)->next;
    }
    *link = u->next;
}

static unit *preconnect(unit *u) {
    choose(&u->options, FORM, FORMATTED);
    choose(&u->options, ACTION, u->stdio ? ACTION_WRITE : ACTION_READ);
    u->preconnected = true;
    fdl_add_unit(u);
    return u;
}

static unit *connect_standard_unit(int64_t number) {
    switch (number) {
    case INPUT_UNIT: /* what it has read ahead outlasts a CLOSE */
        standard_input = (unit){.number = number, .title = "standard input", .record_start = -1,
                                .stream = standard_input.title ? standard_input.stream : fdl_stream_on(STDIN_FILENO)};
        return preconnect(&standard_input);
    case OUTPUT_UNIT:
        standard_output = (unit){.number = number, .title = "standard output", .stdio = stdout,
                                 .stream.descriptor = STDOUT_FILENO};
        return preconnect(&standard_output);
    case ERROR_UNIT:
        standard_error = (unit){.number = number, .title = "standard error", .stdio = stderr,
                                .stream.descriptor = STDERR_FILENO};
        return preconnect(&standard_error);
    default: return NULL;
    }
}

/* Before any thread starts, and before the constructors of C code, which may call Fortran. */
__attribute__((constructor(101))) static void connect_standard_units(void) {
    connect_standard_unit(ERROR_UNIT);
    connect_standard_unit(INPUT_UNIT);
    connect_standard_unit(OUTPUT_UNIT);
    fdl_drain_with(drain);
}

unit *fdl_first_unit(void) { return units; }

unit *fdl_lookup_unit(int64_t number) {
    unit *u = units;
    while (u && u->number != number) {
        u = u->next;
    }
    return u;
}

unit *fdl_find_unit(io_status *status, int64_t number) {
    unit *u = fdl_lookup_unit(number);
    if (!u && !(u = connect_standard_unit(number))) {
        fdl_io_error(status, BAD_UNIT, "unit %" PRId64 " is not connected to a file", number);
    }
    return u;
}

bool fdl_check_system(const unit *u, io_status *status, const char *verb, int error) {
    if (error) {
        fdl_io_error(status, error, "cannot %s %s: %s", verb, u->title, strerror(error));
    }
    return status->code == 0;
}

bool fdl_check_idle(const unit *u, io_status *status) {
    if (u->busy) {
        fdl_io_error(status, CONFLICT, "a statement that is still under way is using %s", u->title);
    }
    return status->code == 0;
}

void fdl_unit_flush(unit *to, io_status *status) {
    if (status->code != 0) {
        return;
    }
    if (to->stdio) {
        fdl_check_system(to, status, "write to", fflush(to->stdio) != 0 ? errno : 0);
        return;
    }
    int error = fdl_stream_flush(&to->stream), earlier = to->unreported_error;
    to->unreported_error = 0;
    fdl_check_system(to, status, "write to", error ? error : earlier);
}

void fdl_unit_send(unit *to, io_status *status, const char *bytes, int64_t count) {
    if (!to->stdio) {
        fdl_check_system(to, status, "write to", fdl_stream_write(&to->stream, bytes, count));
        return;
    }
    if (to->stdio == stderr) {
        flush_standard_output();
    }
    if (count > 0 && fwrite(bytes, 1, count, to->stdio) < (size_t)count) {
        fdl_check_system(to, status, "write to", errno);
    }
    if (!fdl_started) { /* another runtime may write to the same file next */
        fdl_unit_flush(to, status);
    }
}

void fdl_unit_truncate(unit *u, io_status *status) {
    if (!u->at_end && !u->stdio) {
        u->at_end = fdl_check_system(u, status, "write to", fdl_stream_truncate(&u->stream));
    }
}

void fdl_finish_output_record(unit *u, io_status *status) {
    if (u->current == OUTPUT_RECORD) {
        fdl_unit_send(u, status, u->ahead.data, u->ahead.size);
        fdl_unit_send(u, status, "\n", 1);
        fdl_unit_truncate(u, status);
        u->ahead.size = 0;
        count_record(u);
    }
}
