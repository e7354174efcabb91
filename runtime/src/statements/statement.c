/* The beginning and the end of every input/output statement, and the specifiers that several share. */
#include "statement.h"

#include <stdlib.h>

/* The last statement that ended, whose memory serves the next. */
static _Thread_local fdl_io *spare;

fdl_io *fdl_io_begin(const char *where, int32_t handled) {
    fdl_io *io = spare;
    spare = NULL;
    if (!io) {
        io = memset(fdl_allocate(where, sizeof *io), 0, sizeof *io);
    }
    fdl_buffer text = io->record.text;
    memset(io, 0, offsetof(fdl_io, scratch));
    io->record.text = text;
    io->record.text.size = io->scratch.size = io->group.size = 0;
    io->record.status = &io->status;
    io->status.where = where;
    io->status.handled = handled;
    io->status.code = 0;
    return io;
}

int32_t fdl_io_status(const fdl_io *io) { return io->status.code; }

static void retire(fdl_io *io) {
    enum { MOST_KEPT = 1 << 20 };
    if (!spare && io->record.text.capacity + io->scratch.capacity + io->group.capacity <= MOST_KEPT) {
        spare = io;
        return;
    }
    free(io->record.text.data);
    free(io->scratch.data);
    free(io->group.data);
    free(io);
}

int32_t fdl_io_end(fdl_io *io, char *message, int64_t message_length) {
    if (io->method && io->method->finish) {
        io->method->finish(io);
    }
    if (io->method && io->record.unit) {
        fdl_release_unit(&io->record);
    }
    if (io->format) {
        fdl_give_back_format(io->format);
    }
    int32_t code = fdl_io_outcome(&io->status, message, message_length);
    retire(io);
    return code;
}

void fdl_io_option(fdl_io *io, const char *name, const char *value, int64_t length) {
    fdl_parse_option(&io->options, &io->status, fdl_option_named(name), value, length);
}

void fdl_io_file(fdl_io *io, const char *path, int64_t length) {
    length = fdl_len_trim(path, length);
    char *copy = fdl_buffer_extend(io->status.where, &io->scratch, length + 1);
    fdl_string_assign(copy, length, path, length);
    copy[length] = '\0';
    io->has_file = true;
}
