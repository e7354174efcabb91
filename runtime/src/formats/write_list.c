/* List-directed output, with gfortran's widths and digits. A line is only broken to keep to RECL=. */
#include "transfer.h"

static int real_width(int kind) { return kind == 4 ? 16 : kind == 8 ? 25 : 45; }

int64_t fdl_list_width(const item *value) {
    switch (value->type) {
    case FDL_INTEGER: return value->size == 1 ? 4 : value->size == 2 ? 6 : value->size == 4 ? 11 : 20;
    case FDL_REAL: return real_width(value->size);
    case FDL_COMPLEX: return 2 * real_width(value->size) + 3;
    case FDL_LOGICAL: return 1;
    default: return value->size;
    }
}

static void put_real(fdl_io *io, const item *value, int width, int extra_digits) {
    int digits = distinguishing_digits(value->size);
    edit how = {.code = EDIT_G, .width = width, .digits = digits,
                .exponent_digits = value->size == 4 ? 2 : value->size == 8 ? 3 : 4};
    fdl_edit_list_real(io, &how, value, digits + extra_digits);
}

/* The pair is justified as a whole, so it is first written to a record of its own. */
static void put_complex(fdl_io *io, const item *value, int64_t width) {
    char text[128];
    record outer = io->record;
    io->record = (record){.status = &io->status, .limit = INT64_MAX, .text = {.data = text, .capacity = sizeof text}};
    for (int i = 0; i < 2; i++) {
        item part = part_of(value, i);
        put_character(&io->record, i == 0 ? '(' : separator(io));
        put_real(io, &part, 0, 1);
    }
    put_character(&io->record, ')');
    int64_t length = io->record.text.size;
    io->record = outer;
    fdl_put(&io->record, text, length, max64(width, length));
}

bool fdl_make_room(fdl_io *io, int64_t width) {
    record *r = &io->record;
    if (!r->unit || r->position + width <= r->limit || r->position + r->unit->column <= 1) {
        return false;
    }
    fdl_end_record(r);
    return true;
}

/* Only a string without delimiters goes on after a blank. */
static void put_split(fdl_io *io, const char *text, int64_t length, bool bare) {
    record *r = &io->record;
    while (r->unit && length > r->limit - r->position && r->unit->record_length > 1 && io->status.code == 0) {
        int64_t part = max64(r->limit - r->position, 0);
        fdl_put(r, text, part, 0);
        fdl_end_record(r);
        fdl_fill(r, ' ', bare);
        text += part;
        length -= part;
    }
    fdl_put(r, text, length, 0);
}

static void put_string(fdl_io *io, const item *value) {
    if (mode_of(io, DELIM) == DELIM_NONE) {
        put_split(io, value->address, value->size, true);
        return;
    }
    char delimiter = mode_of(io, DELIM) == DELIM_QUOTE ? '"' : '\'';
    put_split(io, &delimiter, 1, false);
    for (int64_t i = 0; i < value->size; i++) {
        char twice[] = {value->address[i], value->address[i]};
        int count = twice[0] == delimiter ? 2 : 1;
        fdl_make_room(io, count);
        fdl_put(&io->record, twice, count, 0);
    }
    put_split(io, &delimiter, 1, false);
}

void fdl_put_list_value(fdl_io *io, const item *value, int64_t width) {
    switch (value->type) {
    case FDL_REAL: put_real(io, value, width, 0); break;
    case FDL_COMPLEX: put_complex(io, value, width); break;
    case FDL_CHARACTER: put_string(io, value); break;
    default: fdl_edit(io, &(edit){.code = EDIT_G, .width = width}, value); break;
    }
}

/* A blank comes before every item, except between two strings without delimiters. */
static void write_item(fdl_io *io, const item *value) {
    bool bare_string = value->type == FDL_CHARACTER && mode_of(io, DELIM) == DELIM_NONE;
    int64_t width = fdl_list_width(value);
    if (!(bare_string && io->after_bare_string)) {
        fdl_make_room(io, 1 + width);
        put_character(&io->record, ' ');
    }
    io->after_bare_string = bare_string;
    bool cramped = io->record.unit && io->record.position + width > io->record.limit;
    fdl_put_list_value(io, value, cramped ? 0 : width);
}

/* Objects of the first release may have ADVANCE= with list-directed output. */
static void finish(fdl_io *io) {
    if (mode_of(io, ADVANCE) == ADVANCE_YES) {
        fdl_end_record(&io->record);
    } else {
        fdl_pause_record(&io->record);
    }
}

const method fdl_list_output = {.transfer = write_item, .finish = finish};
