/* The calls that make up PRINT, WRITE and FLUSH. */
#include <stdlib.h>
#include <string.h>

#include "../formats/output.h"

static fdl_output *begin(const char *where, const char *format, int64_t format_length, bool recover) {
    fdl_output *out = fdl_allocate(where, sizeof *out);
    *out = (fdl_output){.status = {.where = where, .recover = recover}, .advance = true, .decimal_symbol = '.'};
    out->record.status = &out->status;
    if (format) {
        fdl_parse_format(&out->format, &out->status, format, format_length);
    }
    return out;
}

fdl_output *fdl_write_unit(const char *where, int64_t unit, const char *format, int64_t format_length,
                           int32_t recover) {
    fdl_output *out = begin(where, format, format_length, recover);
    out->record.unit = fdl_find_unit(&out->status, unit);
    fdl_resume_record(&out->record);
    return out;
}

fdl_output *fdl_write_internal(const char *where, char *records, int64_t record_length, int64_t record_count,
                               const char *format, int64_t format_length, int32_t recover) {
    fdl_output *out = begin(where, format, format_length, recover);
    out->record.internal = records;
    out->record.internal_length = record_length;
    out->record.internal_records = record_count;
    return out;
}

void fdl_write_into(fdl_output *out, fdl_buffer *buffer) {
    out->record.growing = buffer;
    out->record.internal_length = INT64_MAX;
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
    fdl_io_error(&out->status, BAD_SPECIFIER, "'%.*s' is not a value of %s=", (int)min64(length, 40), value, name);
}

static void transfer(fdl_output *out, item value) {
    if (out->status.code != 0) {
        return;
    }
    if (out->format.edits) {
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
    if (out->format.edits) {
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

int32_t fdl_write_end(fdl_output *out, char *message, int64_t message_length) {
    if (out->format.edits) {
        fdl_finish_format(out);
    }
    if (out->advance) {
        fdl_end_record(&out->record);
    } else {
        fdl_pause_record(&out->record);
    }
    int32_t status = fdl_io_outcome(&out->status, message, message_length);
    free(out->record.text.data);
    free(out->format.edits);
    free(out);
    return status;
}

int32_t fdl_flush(const char *where, int64_t unit, int32_t recover, char *message, int64_t message_length) {
    io_status status = {.where = where, .recover = recover};
    fdl_unit_flush(fdl_find_unit(&status, unit), &status);
    return fdl_io_outcome(&status, message, message_length);
}
