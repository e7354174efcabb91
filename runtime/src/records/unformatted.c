/* Unformatted records, as gfortran has them. A stream has none, and a direct one is RECL bytes.
 *
 * A sequential record is one or more parts, each with its length in 4 bytes before and after. The length
 * before is negated if another part follows, and the one after if another precedes. No length from a file
 * is ever allocated: the bytes go straight to the list items. */
#include <inttypes.h>

#include "record.h"

#ifndef FDL_LONGEST_PART
#define FDL_LONGEST_PART (INT32_MAX - 8)
#endif

static void put_length(record *to, int32_t length) {
    fdl_unit_send(to->unit, to->status, (const char *)&length, sizeof length);
}

static void open_part(record *to) {
    stream *s = &to->unit->stream;
    to->part_start = s->position;
    to->length = 0;
    put_length(to, 0);
    s->holds = !s->seekable;
}

static void close_part(record *to, bool another_follows) {
    stream *s = &to->unit->stream;
    int64_t end = s->position;
    s->position = to->part_start;
    put_length(to, another_follows ? -to->length : to->length);
    s->position = end;
    s->holds = false;
    put_length(to, to->part_precedes ? -to->length : to->length);
    to->part_precedes = true;
}

void fdl_start_unformatted_output(record *to) {
    unit *u = to->unit;
    to->limit = u->record_length > 0 ? u->record_length : INT64_MAX;
    if (access_of(to) == SEQUENTIAL) {
        fdl_unit_truncate(u, to->status);
        u->record_start = u->stream.position;
        open_part(to);
    }
}

void fdl_put_bytes(record *to, const char *bytes, int64_t count) {
    if (count > to->limit - to->position) {
        fdl_io_error(to->status, access_of(to) == DIRECT ? DIRECT_RECORD_FULL : SHORT_RECORD,
                     "%s is longer than RECL=%" PRId64, fdl_place_of(to).text, to->limit);
        return;
    }
    to->position += count;
    while (access_of(to) == SEQUENTIAL && count > FDL_LONGEST_PART - to->length && to->status->code == 0) {
        int64_t room = FDL_LONGEST_PART - to->length;
        fdl_unit_send(to->unit, to->status, bytes, room);
        to->length += room;
        close_part(to, true);
        open_part(to);
        bytes += room;
        count -= room;
    }
    fdl_unit_send(to->unit, to->status, bytes, count);
    to->length += count;
}

void fdl_end_unformatted_output(record *to) {
    static const char zeros[512];
    if (access_of(to) == SEQUENTIAL) {
        close_part(to, false);
    }
    while (access_of(to) == DIRECT && to->position < to->limit && to->status->code == 0) {
        fdl_put_bytes(to, zeros, min64(to->limit - to->position, sizeof zeros));
    }
    count_record(to->unit);
}

/* Returns the bytes that the file had. */
static int64_t take(record *from, void *to, int64_t count) {
    stream *s = &from->unit->stream;
    int64_t start = s->position;
    if (!to && s->seekable) {
        s->position += count;
    } else {
        fdl_check_system(from->unit, from->status, "read", fdl_stream_read(s, to, count));
    }
    return s->position - start;
}

static void report_damage(record *from, const char *why) {
    fdl_io_error(from->status, DAMAGED_FILE, "%s is damaged, or is not an unformatted record: %s",
                 fdl_place_of(from).text, why);
}

static void enter_part(record *from) {
    int32_t head = 0;
    int64_t got = take(from, &head, sizeof head);
    if (got == 0 && !from->part_precedes) {
        fdl_reach_end(from);
    } else if (got < (int64_t)sizeof head) {
        report_damage(from, "the file ends within it");
    }
    from->part_follows = head < 0;
    from->length = head < 0 ? -(int64_t)head : head;
    from->position = 0;
}

static void leave_part(record *from) {
    int32_t tail = 0;
    take(from, NULL, from->length - from->position);
    if (take(from, &tail, sizeof tail) < (int64_t)sizeof tail) {
        report_damage(from, "the file ends within it");
    } else if (tail != (from->part_precedes ? -from->length : from->length)) {
        report_damage(from, "the lengths before and after it differ");
    }
    from->part_precedes = true;
}

/* Goes to the next part of a sequential record, and says whether there was one. */
static bool next_part(record *from) {
    leave_part(from);
    if (!from->part_follows || from->status->code != 0) {
        return false;
    }
    enter_part(from);
    return from->status->code == 0;
}

void fdl_start_unformatted_input(record *from) {
    unit *u = from->unit;
    int64_t start = u->stream.position;
    from->length = access_of(from) == DIRECT ? u->record_length : INT64_MAX;
    if (access_of(from) == SEQUENTIAL) {
        enter_part(from);
        u->record_start = from->status->code == 0 ? start : -1;
    } else if (access_of(from) == DIRECT && fdl_check_system(u, from->status, "read", fdl_stream_fill(&u->stream, 1)) &&
               bytes_ready(&u->stream) == 0) {
        fdl_reach_end(from);
    }
}

void fdl_get_bytes(record *from, char *bytes, int64_t count) {
    for (;;) {
        int64_t part = min64(count, from->length - from->position);
        if (take(from, bytes, part) < part) {
            access_of(from) == STREAM ? fdl_reach_end(from) : report_damage(from, "the file ends within it");
        }
        from->position += part;
        if (part == count || from->status->code != 0) {
            return;
        }
        if (access_of(from) == DIRECT || !next_part(from)) {
            fdl_io_error(from->status, SHORT_RECORD, "%s is too short for item %" PRId64, fdl_place_of(from).text,
                         from->item);
            count_record(from->unit);
            return;
        }
        bytes += part;
        count -= part;
    }
}

void fdl_end_unformatted_input(record *from) {
    while (from->status->code == 0 && access_of(from) == SEQUENTIAL && next_part(from)) {
    }
    if (from->status->code == 0) {
        count_record(from->unit);
    }
}
