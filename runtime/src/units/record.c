#include "record.h"

#include <string.h>

char *fdl_field(record *to, int64_t width) {
    int64_t start = to->position, end = start + width;
    if (!to->unit && end > to->internal_length) {
        fdl_io_error(to->status, END_OF_RECORD, "End of record");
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
    char *field = fdl_field(to, count);
    if (field) {
        memset(field, filler, count);
    }
}

void fdl_put(record *to, const char *text, int64_t length, int64_t width) {
    if (width > 0 && length > width) {
        fdl_fill(to, '*', width);
        return;
    }
    fdl_fill(to, ' ', max64(width - length, 0));
    char *field = fdl_field(to, length);
    if (field && length > 0) {
        memcpy(field, text, length);
    }
}

static void store_internal_record(record *to) {
    if (to->internal_records <= 0) {
        fdl_io_error(to->status, END_OF_FILE, "End of file");
        return;
    }
    int64_t length = to->growing ? to->text.size : to->internal_length;
    char *stored = to->growing ? fdl_buffer_extend(to->status->where, to->growing, length) : to->internal;
    fdl_string_assign(stored, length, to->text.data, to->text.size);
    to->internal = stored + length;
    to->internal_records--;
}

void fdl_resume_record(record *to) {
    if (to->unit) {
        to->text = to->unit->ahead;
        to->unit->ahead = (fdl_buffer){0};
    }
}

void fdl_end_record(record *to) {
    if (to->status->code != 0) {
        return;
    }
    if (to->unit) {
        *(char *)fdl_buffer_extend(to->status->where, &to->text, 1) = '\n';
        fdl_unit_send(to->unit, to->status, to->text.data, to->text.size);
    } else {
        store_internal_record(to);
    }
    to->position = to->text.size = 0;
}

/* No later statement can tab left of the position, so the record is final up to there. */
void fdl_pause_record(record *to) {
    if (!to->unit) {
        fdl_end_record(to);
        return;
    }
    char *rest = fdl_field(to, 0);
    if (!rest) {
        return;
    }
    fdl_unit_send(to->unit, to->status, to->text.data, to->position);
    int64_t rest_length = to->text.size - to->position;
    if (rest_length > 0) {
        memcpy(fdl_buffer_extend(to->status->where, &to->unit->ahead, rest_length), rest, rest_length);
    }
    if (fdl_unit_is_terminal(to->unit)) {
        fdl_unit_flush(to->unit, to->status);
    }
}
