/* The calls that make up PRINT, WRITE and FLUSH. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "output.h"

void fdl_output_error(fdl_output *out, int status, const char *format, ...) {
    if (out->status != 0) {
        return;
    }
    out->status = status;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->message, sizeof out->message, format, arguments);
    va_end(arguments);
    if (!out->recover) {
        const char *advice = status == END_OF_RECORD ? ": the output is longer than the character variable"
                             : status == END_OF_FILE ? ": the output has more records than the internal file"
                                                     : "";
        fdl_fail(out->where, "%s%s", out->message, advice);
    }
}

static fdl_output *begin(const char *where, const char *format, int64_t format_length, bool recover) {
    fdl_output *out = fdl_allocate(where, sizeof *out);
    *out = (fdl_output){.where = where, .recover = recover, .advance = true, .decimal_symbol = '.'};
    if (format) {
        fdl_parse_format(out, format, format_length);
    }
    return out;
}

fdl_output *fdl_write_unit(const char *where, int64_t unit, const char *format, int64_t format_length,
                           int32_t recover) {
    fdl_output *out = begin(where, format, format_length, recover);
    fdl_open_stream(out, unit);
    fdl_resume_record(out);
    return out;
}

fdl_output *fdl_write_internal(const char *where, char *records, int64_t record_length, int64_t record_count,
                               const char *format, int64_t format_length, int32_t recover) {
    fdl_output *out = begin(where, format, format_length, recover);
    out->records = records;
    out->record_length = record_length;
    out->records_left = record_count;
    return out;
}

void fdl_write_into(fdl_output *out, fdl_buffer *buffer) {
    out->growing = buffer;
    out->record_length = INT64_MAX;
}

typedef enum { ADVANCE, DECIMAL, DELIM, ROUND, SIGN, LEADING_ZERO } mode;

static const struct {
    const char *name, *keyword;
    mode mode;
    int value;
} settings[] = {
    {"advance", "yes", ADVANCE, true},
    {"advance", "no", ADVANCE, false},
    {"decimal", "point", DECIMAL, '.'},
    {"decimal", "comma", DECIMAL, ','},
    {"delim", "none", DELIM, 0},
    {"delim", "apostrophe", DELIM, '\''},
    {"delim", "quote", DELIM, '"'},
    {"round", "up", ROUND, ROUND_UP},
    {"round", "down", ROUND, ROUND_DOWN},
    {"round", "zero", ROUND, ROUND_ZERO},
    {"round", "nearest", ROUND, ROUND_NEAREST},
    {"round", "compatible", ROUND, ROUND_COMPATIBLE},
    {"round", "processor_defined", ROUND, ROUND_NEAREST},
    {"sign", "plus", SIGN, true},
    {"sign", "suppress", SIGN, false},
    {"sign", "processor_defined", SIGN, false},
    {"leading_zero", "print", LEADING_ZERO, ZERO_ALWAYS},
    {"leading_zero", "suppress", LEADING_ZERO, ZERO_NEVER},
    {"leading_zero", "processor_defined", LEADING_ZERO, ZERO_WHERE_IT_FITS},
};

static void set_mode(fdl_output *out, mode which, int value) {
    switch (which) {
    case ADVANCE: out->advance = value; break;
    case DECIMAL: out->decimal_symbol = value; break;
    case DELIM: out->delimiter = value; break;
    case ROUND: out->rounding = value; break;
    case SIGN: out->plus = value; break;
    case LEADING_ZERO: out->leading_zero = value; break;
    }
}

void fdl_write_mode(fdl_output *out, const char *name, const char *value, int64_t length) {
    for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
        if (strcmp(name, settings[i].name) == 0 && fdl_is_keyword(value, length, settings[i].keyword)) {
            set_mode(out, settings[i].mode, settings[i].value);
            return;
        }
    }
    fdl_output_error(out, BAD_SPECIFIER, "'%.*s' is not a value of %s=", (int)min64(length, 40), value, name);
}

static void transfer(fdl_output *out, item value) {
    if (out->status != 0) {
        return;
    }
    if (out->edits) {
        fdl_format_item(out, &value);
    } else {
        fdl_list_item(out, &value);
    }
}

void fdl_write_integer(fdl_output *out, int64_t value, int32_t kind) {
    out->item_count++;
    transfer(out, (item){.type = INTEGER, .kind = kind, .integer = value});
}

void fdl_write_real(fdl_output *out, double value, int32_t kind) {
    out->item_count++;
    transfer(out, (item){.type = REAL, .kind = kind, .real = value});
}

void fdl_write_complex(fdl_output *out, double real, double imaginary, int32_t kind) {
    out->item_count++;
    if (out->edits) {
        transfer(out, (item){.type = REAL, .kind = kind, .real = real});
        transfer(out, (item){.type = REAL, .kind = kind, .real = imaginary});
    } else {
        fdl_list_complex(out, real, imaginary, kind);
    }
}

void fdl_write_logical(fdl_output *out, int32_t value, int32_t kind) {
    out->item_count++;
    transfer(out, (item){.type = LOGICAL, .kind = kind, .integer = value != 0});
}

void fdl_write_character(fdl_output *out, const char *text, int64_t length) {
    out->item_count++;
    transfer(out, (item){.type = CHARACTER, .kind = 1, .text = text, .length = max64(length, 0)});
}

static int32_t outcome(const fdl_output *out, char *message, int64_t message_length) {
    if (out->status != 0 && message) {
        fdl_string_assign(message, message_length, out->message, strlen(out->message));
    }
    return out->status;
}

int32_t fdl_write_end(fdl_output *out, char *message, int64_t message_length) {
    if (out->edits) {
        fdl_finish_format(out);
    }
    if (out->advance) {
        fdl_end_record(out);
    } else {
        fdl_pause_record(out);
    }
    int32_t status = outcome(out, message, message_length);
    free(out->record.data);
    free(out->edits);
    free(out);
    return status;
}

int32_t fdl_flush(const char *where, int64_t unit, int32_t recover, char *message, int64_t message_length) {
    fdl_output out = {.where = where, .recover = recover};
    fdl_open_stream(&out, unit);
    fdl_flush_stream(&out);
    return outcome(&out, message, message_length);
}
