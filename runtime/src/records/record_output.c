/* Formatted records for output: lines, or records of one length in direct and internal files. */
#include <inttypes.h>
#include <unistd.h>

#include "record.h"

static void set_limit(record *to) {
    to->limit = to->unit->record_length > 0 ? to->unit->record_length - to->unit->column : INT64_MAX;
}

void fdl_start_output(record *to) {
    unit *u = to->unit;
    set_limit(to);
    if (u->current == INPUT_RECORD) { /* the output goes on from where the input stopped */
        u->current = OUTPUT_RECORD;
    }
    if (u->ahead.size > 0) {
        memcpy(fdl_buffer_extend(to->status->where, &to->text, u->ahead.size), u->ahead.data, u->ahead.size);
        u->ahead.size = 0;
    }
}

char *fdl_widen_record(record *to, int64_t width) {
    int64_t start = to->position, end = start + width;
    if (end > to->limit && to->unit) {
        fdl_io_error(to->status, END_OF_RECORD, "%s is longer than RECL=%" PRId64, fdl_place_of(to).text,
                     to->unit->record_length);
    } else if (end > to->limit) {
        fdl_io_error(to->status, END_OF_RECORD, "the output is longer than the character variable");
    }
    if (to->status->code != 0) {
        return NULL;
    }
    int64_t added = max64(end - to->text.size, 0);
    memset(fdl_buffer_extend(to->status->where, &to->text, added), ' ', added);
    to->position = end;
    return to->text.data + start;
}

void fdl_fill(record *to, char filler, int64_t count) {
    char *field = output_field(to, count);
    if (field) {
        memset(field, filler, count);
    }
}

void fdl_put(record *to, const char *text, int64_t length, int64_t width) {
    if (width > 0 && length > width) {
        fdl_fill(to, '*', width);
        return;
    }
    int64_t blanks = max64(width - length, 0);
    char *field = output_field(to, blanks + length);
    if (field && blanks > 0) {
        memset(field, ' ', blanks);
    }
    if (field && length > 0) {
        memcpy(field + blanks, text, length);
    }
}

static void store_internal_record(record *to) {
    if (to->internal_records <= 0) {
        fdl_io_error(to->status, END_OF_FILE, "the output has more records than the internal file");
        return;
    }
    int64_t length = to->growing ? to->text.size : to->limit;
    char *stored = to->growing ? fdl_buffer_extend(to->status->where, to->growing, length) : to->internal;
    fdl_string_assign(stored, length, to->text.data, to->text.size);
    to->internal = stored + length;
    to->internal_records--;
}

static void send(record *to, int64_t length) {
    unit *u = to->unit;
    if (u->current == NO_RECORD) {
        u->record_start = u->stream.position;
    }
    fdl_unit_send(u, to->status, to->text.data, length);
}

static void send_record(record *to) {
    bool direct = access_of(to) == DIRECT;
    if (direct) {
        to->position = to->text.size;
        fdl_fill(to, ' ', to->limit - to->position);
    } else {
        *(char *)fdl_buffer_extend(to->status->where, &to->text, 1) = '\n';
    }
    send(to, to->text.size);
    if (!direct) {
        fdl_unit_truncate(to->unit, to->status);
    }
    count_record(to->unit);
    set_limit(to);
}

void fdl_end_record(record *to) {
    if (to->status->code != 0) {
        return;
    }
    if (to->unit) {
        send_record(to);
    } else {
        store_internal_record(to);
    }
    to->position = to->text.size = 0;
}

/* Whether a person is watching, so that a prompt or a sign of progress must not be held back. */
static bool is_terminal(const unit *u) {
    static enum { NOT_ASKED, NO, YES } answer;
    if (u->stdio == stdout && answer == NOT_ASKED) {
        answer = isatty(STDOUT_FILENO) ? YES : NO;
    }
    return u->stdio == stdout && answer == YES;
}

/* No later statement can tab left of the position, so the record is final up to there. */
void fdl_pause_record(record *to) {
    unit *u = to->unit;
    if (!u || access_of(to) == DIRECT) {
        fdl_end_record(to);
        return;
    }
    char *rest = output_field(to, 0);
    if (!rest) {
        return;
    }
    send(to, to->position);
    u->current = OUTPUT_RECORD;
    u->column += to->position;
    int64_t rest_length = to->text.size - to->position;
    if (rest_length > 0) {
        memcpy(fdl_buffer_extend(to->status->where, &u->ahead, rest_length), rest, rest_length);
    }
    if (is_terminal(u)) {
        fdl_unit_flush(u, to->status);
    }
}
