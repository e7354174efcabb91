/* Formatted records for input. A line ends with LF, CRLF or the file, and may have any length. The
 * unit stays at the start of the record until the statement leaves or pauses it. */
#include "record.h"

static bool fill(record *from, int64_t wanted) {
    return fdl_check_system(from->unit, from->status, "read", fdl_stream_fill(&from->unit->stream, wanted));
}

/* The bytes up to and with the next LF; 0 at the end of the file. */
static int64_t measure_line(record *from) {
    stream *s = &from->unit->stream;
    for (int64_t searched = 0;; searched = bytes_ready(s)) {
        if (bytes_ready(s) <= searched && (!fill(from, searched + 1) || bytes_ready(s) <= searched)) {
            return searched;
        }
        const char *end = memchr(next_bytes(s) + searched, '\n', bytes_ready(s) - searched);
        if (end) {
            return end + 1 - next_bytes(s);
        }
    }
}

static bool find_line(record *from) {
    static const char byte_order_mark[] = {'\xef', '\xbb', '\xbf'};
    unit *u = from->unit;
    stream *s = &u->stream;
    int64_t bytes = measure_line(from);
    u->record_start = bytes > 0 ? s->position : u->record_start;
    if (s->position == 0 && bytes >= 3 && memcmp(next_bytes(s), byte_order_mark, 3) == 0) {
        s->position += 3;
        bytes -= 3;
    }
    u->rest = bytes - (bytes > 0 && next_bytes(s)[bytes - 1] == '\n');
    u->rest -= u->rest > 0 && next_bytes(s)[u->rest - 1] == '\r';
    u->terminator = bytes - u->rest;
    return bytes > 0;
}

static bool find_external_record(record *from) {
    unit *u = from->unit;
    if (access_of(from) == DIRECT) {
        fill(from, u->record_length);
        u->rest = min64(bytes_ready(&u->stream), u->record_length);
        u->terminator = u->record_length - u->rest;
        return u->rest > 0;
    }
    if (u->current != INPUT_RECORD) {
        return find_line(from);
    }
    fill(from, u->rest);
    u->rest = min64(u->rest, bytes_ready(&u->stream));
    return true;
}

bool fdl_next_record(record *from) {
    fdl_leave_record(from);
    from->position = from->length = 0;
    if (from->status->code == 0 && !(from->unit ? find_external_record(from) : from->internal_records > 0)) {
        fdl_reach_end(from);
    }
    if (from->status->code != 0) {
        return false;
    }
    from->length = from->unit ? from->unit->rest : from->limit;
    from->input = from->length == 0 ? "" : from->unit ? next_bytes(&from->unit->stream) : from->internal;
    return true;
}

void fdl_leave_record(record *from) {
    if (!from->input) {
        return;
    }
    from->input = NULL;
    if (from->unit) {
        from->unit->stream.position += from->unit->rest + from->unit->terminator;
        count_record(from->unit);
    } else {
        from->internal = from->limit > 0 ? from->internal + from->limit : NULL;
        from->internal_records--;
        from->internal_records_before++;
    }
}

void fdl_pause_input(record *from) {
    unit *u = from->unit;
    if (!u || !from->input || access_of(from) == DIRECT) {
        fdl_leave_record(from);
        return;
    }
    int64_t used = min64(from->position, from->length);
    u->stream.position += used;
    u->column += used;
    u->rest -= used;
    u->current = INPUT_RECORD;
}
