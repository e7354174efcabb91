/* INQUIRE by unit and by file. Where the standard leaves a variable undefined, a number is -1 or 0 and
 * text is left as it is. */
#include <sys/stat.h>
#include <unistd.h>

#include "statement.h"

void fdl_inquire_unit(fdl_io *io, int64_t number) {
    io->number = number;
    io->record.unit = fdl_lookup_unit(number);
}

void fdl_inquire_file(fdl_io *io, const char *path, int64_t length) {
    fdl_io_file(io, path, length);
    unit *u = fdl_first_unit();
    while (u && !fdl_is_connected_to(u, path_of(io))) {
        u = u->next;
    }
    io->record.unit = u;
}

static bool is(const char *name, const char *other) { return strcmp(name, other) == 0; }

static const char *yes_or_no(bool yes) { return yes ? "yes" : "no"; }

static const char *position_of(const unit *u) {
    if (u->options.value[ACCESS] == DIRECT) {
        return "undefined";
    }
    if (!u->moved || u->preconnected) {
        return fdl_option_keyword(POSITION, u->options.value[POSITION]);
    }
    bool at_end = u->after_endfile || u->stream.position >= fdl_stream_size(&u->stream);
    return u->stream.position == 0 && !u->after_endfile ? "rewind" : at_end ? "append" : "asis";
}

static const char *option_of(const unit *u, option which) {
    bool formatted = u && u->options.value[FORM] == FORMATTED;
    if (which == ENCODING) {
        return u && !formatted ? "undefined" : u && u->options.value[ENCODING] ? "utf-8" : "unknown";
    }
    if (!u || (which <= SIGN && !formatted)) {
        return "undefined";
    }
    return which == POSITION ? position_of(u) : fdl_option_keyword(which, u->options.value[which]);
}

/* SEQUENTIAL=, FORMATTED= and the like are named after a value of an option. */
static const char *allows_method(const unit *u, const char *name) {
    if (!u) {
        return "unknown";
    }
    return yes_or_no(is(name, option_of(u, ACCESS)) || is(name, option_of(u, FORM)));
}

static const char *allows_action(const fdl_io *io, const char *name) {
    const unit *u = io->record.unit;
    if (u) {
        return yes_or_no(u->options.value[ACTION] == ACTION_READWRITE || is(name, option_of(u, ACTION)));
    }
    if (!io->has_file || access(path_of(io), F_OK) != 0) {
        return "unknown";
    }
    return yes_or_no(access(path_of(io), is(name, "read") ? R_OK : is(name, "write") ? W_OK : R_OK | W_OK) == 0);
}

static const char *name_of(const fdl_io *io) { return io->record.unit ? io->record.unit->path : path_of(io); }

void fdl_inquire_text(fdl_io *io, const char *name, char *value, int64_t length) {
    if (is(name, "name")) {
        if (name_of(io)) {
            fdl_string_assign(value, length, name_of(io), strlen(name_of(io)));
        }
        return;
    }
    option which = fdl_option_named(name);
    const char *answer = which != OPTION_COUNT                         ? option_of(io->record.unit, which)
                         : strstr(name, "read") || is(name, "write")   ? allows_action(io, name)
                                                                       : allows_method(io->record.unit, name);
    for (int64_t i = 0; i < length; i++) {
        value[i] = *answer ? upper_case(*answer++) : ' ';
    }
}

static int64_t size_of(const fdl_io *io) {
    struct stat about;
    if (io->record.unit) {
        return fdl_stream_size(&io->record.unit->stream);
    }
    return io->has_file && stat(path_of(io), &about) == 0 ? about.st_size : -1;
}

static bool exists(const fdl_io *io) {
    if (io->record.unit) {
        return true;
    }
    return io->has_file ? access(path_of(io), F_OK) == 0 : 0 <= io->number && io->number <= INT32_MAX;
}

static int64_t record_length_of(const unit *u) {
    return !u ? -1 : u->options.value[ACCESS] == STREAM ? -2 : u->record_length > 0 ? u->record_length : INT32_MAX;
}

int64_t fdl_inquire_number(fdl_io *io, const char *name) {
    const unit *u = io->record.unit;
    return is(name, "exist")     ? exists(io)
           : is(name, "opened")  ? u != NULL
           : is(name, "named")   ? name_of(io) != NULL
           : is(name, "number")  ? (u ? u->number : -1)
           : is(name, "size")    ? size_of(io)
           : is(name, "recl")    ? record_length_of(u)
           : is(name, "nextrec") ? (u && u->options.value[ACCESS] == DIRECT ? u->records_before + 1 : 0)
           : is(name, "pos")     ? (u ? u->stream.position + 1 : -1)
                                 : false; /* pending */
}
