/* What READ and WRITE of every form share: the file, the place in it, and the items. */
#include <errno.h>
#include <inttypes.h>

#include "statement.h"

void fdl_use_unit(fdl_io *io, unit *u) {
    io->record.unit = u;
    if (u) {
        io->options = u->options;
    }
}

void fdl_io_standard_unit(fdl_io *io, int64_t number) { fdl_use_unit(io, fdl_find_unit(&io->status, number)); }

void fdl_io_internal(fdl_io *io, char *records, int64_t record_length, int64_t record_count) {
    io->record.internal = records;
    io->record.limit = record_length;
    io->record.internal_records = record_count;
}

void fdl_write_into(fdl_io *io, fdl_buffer *buffer) {
    io->record.growing = buffer;
    io->record.limit = INT64_MAX;
}

void fdl_io_rec(fdl_io *io, int64_t number) {
    io->has_rec = true;
    io->number = number;
}

void fdl_io_pos(fdl_io *io, int64_t position) {
    io->has_pos = true;
    io->number = position;
}

static void check_access(fdl_io *io, const unit *u) {
    int access = u->options.value[ACCESS];
    if (io->has_rec ? access != DIRECT : io->has_pos && access != STREAM) {
        fdl_io_error(&io->status, io->has_rec ? CONFLICT : BAD_SPECIFIER,
                     "%s= is not allowed on %s, which is connected for %s access", io->has_rec ? "REC" : "POS",
                     u->title, fdl_option_keyword(ACCESS, access));
    } else if (access == DIRECT && !io->has_rec) {
        fdl_io_error(&io->status, MISSING_SPECIFIER, "%s is connected for direct access, so REC= is needed", u->title);
    } else if (access == DIRECT && mode_of(io, ADVANCE) == ADVANCE_NO) {
        fdl_io_error(&io->status, CONFLICT, "%s is connected for direct access, so it always advances", u->title);
    }
}

static void go_to_place(fdl_io *io, unit *u) {
    const int64_t farthest = INT64_MAX / 2;
    int64_t step = io->has_rec ? u->record_length : 1;
    if (io->number < 1 || io->number > farthest / step) {
        fdl_io_error(&io->status, BAD_SPECIFIER, "%s=%" PRId64 " is out of range for %s", io->has_rec ? "REC" : "POS",
                     io->number, u->title);
        return;
    }
    int64_t position = (io->number - 1) * step;
    if (io->has_pos && position == u->stream.position) {
        return;
    }
    fdl_unit_send(u, &io->status, u->ahead.data, u->ahead.size);
    if (fdl_check_system(u, &io->status, "move about in", can_reach(&u->stream, position) ? 0 : ESPIPE)) {
        move_unit(u, position, io->has_rec ? io->number - 1 : NOT_COUNTED);
    }
}

bool fdl_start_transfer(fdl_io *io, const method *how, bool reading, int form) {
    unit *u = io->record.unit;
    if (u) {
        check_access(io, u);
    }
    if (u && (io->has_rec || io->has_pos) && fdl_check_idle(u, &io->status)) {
        go_to_place(io, u);
    }
    if (io->status.code != 0 || (u && !fdl_claim_unit(&io->record, reading, form))) {
        return false;
    }
    io->method = how;
    if (u && !reading && form == FORMATTED) {
        fdl_start_output(&io->record);
    }
    return true;
}

bool fdl_start_list_transfer(fdl_io *io, const method *how, bool reading) {
    if (access_of(&io->record) == DIRECT) {
        fdl_io_error(&io->status, CONFLICT, "%s is connected for direct access, so it needs an explicit format",
                     io->record.unit->title);
    }
    return fdl_start_transfer(io, how, reading, FORMATTED);
}

void fdl_io_items(fdl_io *io, int32_t type, int64_t size, void *first, int64_t count) {
    item value = {type, max64(size, 0), first};
    int64_t bytes = bytes_of(&value);
    if (io->status.code == 0 && io->method->takes_bytes && count > 0) {
        io->record.item++;
        io->method->transfer(io, &(item){FDL_CHARACTER, bytes * count, first});
        return;
    }
    for (int64_t i = 0; i < count && io->status.code == 0; i++) {
        io->record.item++;
        io->method->transfer(io, &value);
        value.address = bytes > 0 ? value.address + bytes : value.address;
    }
}

int64_t fdl_io_size(const fdl_io *io) { return io->size; }
