/* The current record, and the streams and internal files that it goes to. A statement builds its
 * record apart from them, so one statement may run inside another. */
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "output.h"

enum { ERROR_UNIT = 0, OUTPUT_UNIT = 6 };

/* Streams go through stdio, which keeps them in order with the output of C code. */
struct stream {
    const char *name;
    fdl_buffer ahead; /* what a nonadvancing statement wrote to the right of where it stopped */
};

static stream standard_output = {.name = "standard output"}, standard_error = {.name = "standard error"};

/* A failure of standard output that no statement has reported yet. */
static int unreported_error;

static FILE *file_of(const stream *s) { return s == &standard_output ? stdout : stderr; }

static void flush_standard_output(void) {
    if (fflush(stdout) != 0) {
        unreported_error = errno;
    }
}

static void report_failure(fdl_output *out, int error) {
    fdl_output_error(out, error, "cannot write to %s: %s", out->stream->name, strerror(error));
}

void fdl_open_stream(fdl_output *out, int64_t unit) {
    if (unit != OUTPUT_UNIT && unit != ERROR_UNIT) {
        fdl_output_error(out, BAD_UNIT, "unit %" PRId64 " is not connected for output; only units %d and %d are",
                         unit, OUTPUT_UNIT, ERROR_UNIT);
        return;
    }
    out->stream = unit == OUTPUT_UNIT ? &standard_output : &standard_error;
}

void fdl_flush_stream(fdl_output *out) {
    if (out->status == 0 && fflush(file_of(out->stream)) != 0) {
        report_failure(out, errno);
    }
}

static void send_ahead(stream *s) {
    if (s->ahead.size > 0) {
        fwrite(s->ahead.data, 1, s->ahead.size, file_of(s));
        s->ahead.size = 0;
    }
}

int fdl_close_streams(void) {
    send_ahead(&standard_output);
    flush_standard_output();
    send_ahead(&standard_error);
    return unreported_error;
}

char *fdl_field(fdl_output *out, int64_t width) {
    int64_t start = out->position, end = start + width;
    if (!out->stream && end > out->record_length) {
        fdl_output_error(out, END_OF_RECORD, "End of record");
    }
    if (out->status != 0) {
        return NULL;
    }
    int64_t added = max64(end - out->record.size, 0);
    memset(fdl_buffer_extend(out->where, &out->record, added), ' ', added);
    out->position = end;
    return out->record.data + start;
}

void fdl_fill(fdl_output *out, char filler, int64_t count) {
    char *field = fdl_field(out, count);
    if (field) {
        memset(field, filler, count);
    }
}

void fdl_put(fdl_output *out, const char *text, int64_t length, int64_t width) {
    if (width > 0 && length > width) {
        fdl_fill(out, '*', width);
        return;
    }
    fdl_fill(out, ' ', max64(width - length, 0));
    char *field = fdl_field(out, length);
    if (field && length > 0) {
        memcpy(field, text, length);
    }
}

/* Sends the first `count` characters of the record. */
static void send(fdl_output *out, int64_t count) {
    if (out->stream == &standard_error) {
        flush_standard_output();
    }
    if (fwrite(out->record.data, 1, count, file_of(out->stream)) < (size_t)count) {
        report_failure(out, errno);
    }
    if (!fdl_started) { /* another runtime may write to the same file next */
        fdl_flush_stream(out);
    }
}

static void store_internal_record(fdl_output *out) {
    if (out->records_left <= 0) {
        fdl_output_error(out, END_OF_FILE, "End of file");
        return;
    }
    int64_t length = out->growing ? out->record.size : out->record_length;
    char *record = out->growing ? fdl_buffer_extend(out->where, out->growing, length) : out->records;
    fdl_string_assign(record, length, out->record.data, out->record.size);
    out->records = record + length;
    out->records_left--;
}

void fdl_resume_record(fdl_output *out) {
    if (out->stream) {
        out->record = out->stream->ahead;
        out->stream->ahead = (fdl_buffer){0};
    }
}

void fdl_end_record(fdl_output *out) {
    if (out->status != 0) {
        return;
    }
    if (out->stream) {
        *(char *)fdl_buffer_extend(out->where, &out->record, 1) = '\n';
        send(out, out->record.size);
    } else {
        store_internal_record(out);
    }
    out->position = out->record.size = 0;
}

/* No later statement can tab left of the position, so the record is final up to there. */
void fdl_pause_record(fdl_output *out) {
    if (!out->stream) {
        fdl_end_record(out);
        return;
    }
    char *rest = fdl_field(out, 0);
    if (!rest) {
        return;
    }
    send(out, out->position);
    int64_t rest_length = out->record.size - out->position;
    if (rest_length > 0) {
        memcpy(fdl_buffer_extend(out->where, &out->stream->ahead, rest_length), rest, rest_length);
    }
    if (out->stream == &standard_output && isatty(STDOUT_FILENO)) { /* a prompt, or a sign of progress */
        fdl_flush_stream(out);
    }
}
