/* OPEN and CLOSE, and the connection that a data transfer makes by itself. */
#include <inttypes.h>
#include <stdlib.h>

#include "statement.h"

void fdl_io_unit(fdl_io *io, int64_t number) { fdl_use_unit(io, fdl_find_or_connect(&io->status, number)); }

void fdl_io_recl(fdl_io *io, int64_t length) {
    io->number = length;
    if (length <= 0) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "RECL=%" PRId64 " is not positive", length);
    }
}

static void check_modes(fdl_io *io, int form) {
    for (option which = BLANK; which <= ENCODING && form == UNFORMATTED; which++) {
        if ((which <= SIGN || which == ENCODING) && is_given(&io->options, which)) {
            fdl_io_error(&io->status, CONFLICT, "%s= is only for a formatted file", fdl_option_name(which));
        }
    }
}

static void check_new_connection(fdl_io *io) {
    int access = mode_of(io, ACCESS);
    check_modes(io, mode_of(io, FORM));
    if (access == DIRECT && io->number == 0) {
        fdl_io_error(&io->status, MISSING_SPECIFIER, "direct access needs RECL=");
    } else if (access == STREAM && io->number != 0) {
        fdl_io_error(&io->status, CONFLICT, "stream access has no RECL=");
    } else if (access == DIRECT && mode_of(io, POSITION) != POSITION_ASIS) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "direct access has no POSITION=");
    } else if (mode_of(io, STATUS) == STATUS_SCRATCH && io->has_file) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "a scratch file has no FILE=");
    }
}

static void check_unchanged(fdl_io *io, const unit *u) {
    static const option fixed[] = {ACCESS, ACTION, FORM};
    for (size_t i = 0; i < sizeof fixed / sizeof *fixed; i++) {
        bool undecided = fixed[i] == FORM && !is_given(&u->options, FORM);
        if (is_given(&io->options, fixed[i]) && mode_of(io, fixed[i]) != u->options.value[fixed[i]] && !undecided) {
            fdl_io_error(&io->status, BAD_SPECIFIER, "%s= cannot change while %s is open", fdl_option_name(fixed[i]),
                         u->title);
        }
    }
    if (io->number != 0 && io->number != u->record_length && !u->preconnected) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "recl= cannot change while %s is open", u->title);
    }
    if (mode_of(io, STATUS) == STATUS_NEW || mode_of(io, STATUS) == STATUS_REPLACE) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "%s is open already, so status= has to be 'old'", u->title);
    }
    check_modes(io, u->options.value[FORM]);
}

/* An OPEN of the file that the unit is connected to only changes modes. */
static void reopen(fdl_io *io, unit *u) {
    check_unchanged(io, u);
    if (io->status.code != 0) {
        return;
    }
    for (option which = BLANK; which < STATUS; which++) {
        if (is_given(&io->options, which)) {
            choose(&u->options, which, mode_of(io, which));
        }
    }
    u->record_length = io->number != 0 ? io->number : u->record_length;
    if (mode_of(io, POSITION) == POSITION_REWIND) {
        fdl_rewind_unit(u, &io->status);
    } else if (mode_of(io, POSITION) == POSITION_APPEND) {
        fdl_finish_output_record(u, &io->status);
        fdl_append_to_unit(u);
    }
}

static void connect_anew(fdl_io *io, int64_t number) {
    bool scratch = mode_of(io, STATUS) == STATUS_SCRATCH;
    char *default_path = scratch || io->has_file ? NULL : fdl_default_path(&io->status, number);
    unit *u = fdl_connect(&io->status, number, io->has_file ? path_of(io) : default_path, io->options, io->number);
    if (u && mode_of(io, POSITION) == POSITION_APPEND) {
        fdl_append_to_unit(u);
    }
    free(default_path);
}

static void open_unit(fdl_io *io, int64_t number) {
    unit *u = fdl_lookup_unit(number);
    if (io->status.code != 0 || (u && !fdl_check_idle(u, &io->status))) {
        return;
    }
    bool same_file = u && (io->has_file ? fdl_is_connected_to(u, path_of(io)) : mode_of(io, STATUS) != STATUS_SCRATCH);
    /* FILE= always replaces a standard stream, whatever that is redirected to. */
    if (same_file && !(u->preconnected && (io->has_file || mode_of(io, FORM) == UNFORMATTED))) {
        reopen(io, u);
        return;
    }
    if (!is_given(&io->options, FORM)) {
        choose(&io->options, FORM, mode_of(io, ACCESS) == SEQUENTIAL ? FORMATTED : UNFORMATTED);
    }
    check_new_connection(io);
    if (u && io->status.code == 0) {
        fdl_disconnect(u, &io->status, false);
    }
    if (io->status.code == 0) {
        connect_anew(io, number);
    }
}

void fdl_open(fdl_io *io, int64_t number) {
    if ((number < 0 || number > INT32_MAX) && !fdl_lookup_unit(number)) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "%" PRId64 " is not a unit number", number);
    }
    open_unit(io, number);
}

int64_t fdl_open_new(fdl_io *io) {
    enum { FIRST_NEW_UNIT = -10 };
    if (!io->has_file && mode_of(io, STATUS) != STATUS_SCRATCH) {
        fdl_io_error(&io->status, MISSING_SPECIFIER, "NEWUNIT= needs FILE= or STATUS='scratch'");
    }
    int64_t number = FIRST_NEW_UNIT;
    while (fdl_lookup_unit(number)) {
        number--;
    }
    open_unit(io, number);
    return number;
}

void fdl_close(fdl_io *io, int64_t number, const char *status, int64_t status_length) {
    unit *u = fdl_lookup_unit(number);
    bool delete = status && fdl_is_keyword(status, status_length, "delete");
    if (status && !delete && !fdl_is_keyword(status, status_length, "keep")) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "'%.*s' is not a value of status= in CLOSE",
                     (int)min64(status_length, 40), status);
    }
    if (u && fdl_check_idle(u, &io->status)) {
        fdl_disconnect(u, &io->status, delete);
    }
}
