/* Moving about in a file: REWIND, BACKSPACE, ENDFILE and POSITION='append'. */
#include <errno.h>

#include "unit.h"

static bool prepare(unit *u, io_status *status, const char *statement) {
    if (u->options.value[ACCESS] == DIRECT) {
        fdl_io_error(status, BAD_SPECIFIER, "%s is not allowed on %s, which is connected for direct access", statement,
                     u->title);
    }
    if (fdl_check_idle(u, status)) {
        fdl_finish_output_record(u, status);
        u->moved = true;
    }
    return status->code == 0;
}

static void move_back(unit *u, io_status *status, int64_t position, int64_t records_before) {
    if (fdl_check_system(u, status, "go back in", can_reach(&u->stream, position) ? 0 : ESPIPE)) {
        move_unit(u, position, records_before);
    }
}

void fdl_rewind_unit(unit *u, io_status *status) {
    if (prepare(u, status, "REWIND") && !u->stdio) {
        fdl_unit_flush(u, status);
        move_back(u, status, 0, 0);
        if (u->stream.seekable) { /* someone else may have changed the file */
            u->stream.base = u->stream.filled = 0;
            u->at_end = false;
        }
    }
}

void fdl_append_to_unit(unit *u) {
    int64_t size = fdl_stream_size(&u->stream);
    if (size >= 0 && !u->stdio) {
        move_unit(u, size, NOT_COUNTED);
    }
}

/* Reads without moving the position. */
static bool read_back(unit *u, io_status *status, int64_t offset, void *to, int64_t count) {
    stream *s = &u->stream;
    int64_t position = s->position;
    if (!fdl_check_system(u, status, "go back in", s->seekable ? 0 : ESPIPE)) {
        return false;
    }
    s->position = max64(offset, 0);
    fdl_check_system(u, status, "read", fdl_stream_read(s, to, count));
    if (s->position != offset + count) {
        fdl_io_error(status, DAMAGED_FILE, "%s is damaged: no record ends at byte %lld", u->title, (long long)position);
    }
    s->position = position;
    return status->code == 0;
}

static int64_t previous_line(unit *u, io_status *status) {
    char block[512];
    for (int64_t end = u->stream.position - (u->current == NO_RECORD); end > 0;) {
        int64_t start = max64(end - (int64_t)sizeof block, 0);
        if (!read_back(u, status, start, block, end - start)) {
            break;
        }
        for (; end > start; end--) {
            if (block[end - start - 1] == '\n') {
                return end;
            }
        }
    }
    return 0;
}

/* See records/unformatted.c for the lengths around each part of a record. */
static int64_t previous_unformatted_record(unit *u, io_status *status) {
    int64_t at = u->stream.position;
    int32_t head = 0, tail = -1;
    while (tail < 0 && read_back(u, status, at - 4, &tail, 4)) {
        int64_t length = tail < 0 ? -(int64_t)tail : tail;
        at -= length + 8;
        if (read_back(u, status, at, &head, 4) && head != length && head != -length) {
            fdl_io_error(status, DAMAGED_FILE, "%s is damaged: the lengths around a record differ", u->title);
            break;
        }
    }
    return at;
}

void fdl_backspace_unit(unit *u, io_status *status) {
    bool unformatted = u->options.value[FORM] == UNFORMATTED;
    if (unformatted && u->options.value[ACCESS] == STREAM) {
        fdl_io_error(status, CONFLICT, "BACKSPACE is not allowed on %s, which has no records", u->title);
    }
    if (!prepare(u, status, "BACKSPACE")) {
        return;
    }
    if (u->after_endfile || u->stdio) {
        u->after_endfile = false;
        return;
    }
    /* Output may have put newlines into its record, so lines are searched for wherever they can be read. */
    bool can_search = u->stream.seekable && u->options.value[ACTION] != ACTION_WRITE;
    int64_t start = can_search && !unformatted ? -1 : u->record_start;
    if (start < 0 && u->stream.position > 0) {
        start = unformatted ? previous_unformatted_record(u, status) : previous_line(u, status);
    }
    move_back(u, status, max64(start, 0), u->records_before - (u->records_before > 0 && u->current == NO_RECORD));
}

void fdl_endfile_unit(unit *u, io_status *status) {
    if (u->options.value[ACTION] == ACTION_READ) {
        fdl_io_error(status, BAD_ACTION, "ENDFILE is not allowed on %s, which is open only for reading", u->title);
    }
    if (!prepare(u, status, "ENDFILE") || u->stdio) {
        return;
    }
    if (u->current == INPUT_RECORD && u->options.value[ACCESS] == SEQUENTIAL) {
        u->stream.position += u->rest + u->terminator;
        count_record(u);
    }
    u->current = NO_RECORD;
    fdl_unit_truncate(u, status);
    fdl_unit_flush(u, status);
    u->after_endfile = u->options.value[ACCESS] == SEQUENTIAL;
}
