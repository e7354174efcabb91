/* List-directed input. Namelist input has the same values. A record is only read when a value is needed
 * from it, so that a person at a terminal is never asked for a line too many. */
#include "transfer.h"

enum { ALWAYS = 1, WITH_POINT = 2, WITH_COMMA = 4, IN_NAMELIST = 8 };

/* When each character ends a value. */
static const uint8_t endings[256] = {
    [' '] = ALWAYS, ['\t'] = ALWAYS, ['\r'] = ALWAYS, ['\n'] = ALWAYS, ['/'] = ALWAYS,
    [','] = WITH_POINT, [';'] = WITH_COMMA, ['!'] = IN_NAMELIST, ['&'] = IN_NAMELIST, ['$'] = IN_NAMELIST,
};

static int endings_in_force(const fdl_io *io) {
    return ALWAYS | (mode_of(io, DECIMAL) == DECIMAL_COMMA ? WITH_COMMA : WITH_POINT) | IN_NAMELIST * io->in_namelist;
}

bool fdl_ends_value(const fdl_io *io, char c) { return endings[(unsigned char)c] & endings_in_force(io); }

int fdl_peek_nonblank(fdl_io *io) {
    record *r = &io->record;
    while (io->status.code == 0) {
        int64_t at = r->position;
        while (at < r->length && is_blank(r->input[at])) {
            at++;
        }
        r->position = at;
        if (at == r->length) {
            fdl_next_record(r);
        } else if (r->input[at] == '!' && io->in_namelist) {
            const char *end = memchr(r->input + at, '\n', r->length - at); /* an internal file may hold lines */
            r->position = end ? end - r->input : r->length;
        } else {
            return (unsigned char)r->input[at];
        }
    }
    return -1;
}

/* The characters from the position to where a value ends, or to `also`. */
static int64_t bare_length(const fdl_io *io, int also) {
    const record *r = &io->record;
    const unsigned char *start = (const unsigned char *)r->input + r->position, *at = start;
    const unsigned char *end = (const unsigned char *)r->input + r->length;
    for (int in_force = endings_in_force(io); at < end && !(endings[*at] & in_force) && *at != also;) {
        at++;
    }
    return at - start;
}

/* Moves characters of the record to the scratch buffer, for a value that may span records. */
static void keep(fdl_io *io, int64_t count) {
    record *r = &io->record;
    memcpy(fdl_buffer_extend(io->status.where, &io->scratch, count), r->input + r->position, count);
    r->position += count;
}

static void scan_quoted(fdl_io *io) {
    record *r = &io->record;
    char quote = r->input[r->position++];
    for (;;) {
        const char *start = r->input + r->position, *end = memchr(start, quote, r->length - r->position);
        keep(io, end ? end - start : r->length - r->position);
        if (!end) {
            if (!fdl_next_record(r)) {
                return;
            }
        } else if (++r->position < r->length && r->input[r->position] == quote) {
            keep(io, 1);
        } else {
            return;
        }
    }
}

/* The text of a pair keeps its punctuation, for messages. */
static void scan_pair(fdl_io *io) {
    record *r = &io->record;
    keep(io, 1);
    for (int part = 0; part < 2 && fdl_peek_nonblank(io) >= 0; part++) {
        int64_t length = bare_length(io, ')');
        bool is_nan = memchr(r->input + r->position, '(', length) && r->position + length < r->length;
        keep(io, length + is_nan); /* the first parenthesis belongs to NaN(...) */
        io->value.real_length = part == 0 ? io->scratch.size - 1 : io->value.real_length;
        if (fdl_peek_nonblank(io) != (part == 0 ? separator(io) : ')')) {
            fdl_reject_value(io, BAD_VALUE, "is not a complex number", io->scratch.data, io->scratch.size);
            return;
        }
        keep(io, 1);
    }
}

static int64_t scan_repeat_count(fdl_io *io) {
    record *r = &io->record;
    const char *start = r->input + r->position, *at = start, *end = r->input + r->length;
    while (at < end && is_digit(*at)) {
        at++;
    }
    if (at == start || at == end || *at != '*') {
        return 1;
    }
    int64_t count = 0;
    for (const char *digit = start; digit < at && count <= INT32_MAX; digit++) {
        count = count * 10 + (*digit - '0');
    }
    if (count == 0 || count > INT32_MAX) {
        fdl_reject_value(io, BAD_VALUE, "is not a valid repeat count", start, at + 1 - start);
    }
    r->position += at + 1 - start;
    return count;
}

void fdl_scan_value(fdl_io *io, int type) {
    record *r = &io->record;
    list_value *v = &io->value;
    v->uses_left = scan_repeat_count(io);
    v->text = r->input + r->position;
    v->length = bare_length(io, -1);
    v->form = v->length == 0                            ? NULL_VALUE
              : *v->text == '\'' || *v->text == '"'     ? QUOTED
              : *v->text == '(' && type != FDL_CHARACTER ? PAIR
                                                        : BARE;
    if (v->form == NULL_VALUE || v->form == BARE) {
        r->position += v->length;
        return;
    }
    io->scratch.size = 0;
    v->form == QUOTED ? scan_quoted(io) : scan_pair(io);
    v->text = io->scratch.data;
    v->length = io->scratch.size;
    if (io->status.code == 0 && bare_length(io, -1) > 0) {
        fdl_reject_value(io, BAD_VALUE, "follows a value without a separator", r->input + r->position,
                         bare_length(io, -1));
    }
}

void fdl_store_value(fdl_io *io, const item *value) {
    list_value *v = &io->value;
    v->uses_left--;
    if (v->form == NULL_VALUE || io->status.code != 0) {
        return;
    }
    if (value->type == FDL_CHARACTER) {
        fdl_string_assign(value->address, value->size, v->text, v->length);
    } else if (v->form == QUOTED) {
        fdl_reject_value(io, BAD_VALUE, "is in quotes, as only a character value may be", v->text, v->length);
    } else if (value->type != FDL_COMPLEX) {
        fdl_convert(io, NULL, value, v->text, v->length);
    } else if (v->form != PAIR) {
        fdl_reject_value(io, BAD_VALUE, "is not a complex number in parentheses", v->text, v->length);
    } else {
        item real = part_of(value, 0), imaginary = part_of(value, 1);
        fdl_convert(io, NULL, &real, v->text + 1, v->real_length);
        fdl_convert(io, NULL, &imaginary, v->text + v->real_length + 2, v->length - v->real_length - 3);
    }
}

static void next_value(fdl_io *io, int type) {
    int c = fdl_peek_nonblank(io);
    if (c == separator(io) && io->after_value) { /* it only ends the value before it */
        io->record.position++;
        c = fdl_peek_nonblank(io);
    }
    io->after_value = true;
    io->after_slash = c == '/';
    if (c >= 0) {
        fdl_scan_value(io, type);
    }
}

static void read_item(fdl_io *io, const item *value) {
    if (io->after_slash) {
        return;
    }
    if (io->value.uses_left == 0) {
        next_value(io, value->type);
    }
    fdl_store_value(io, value);
}

static void finish(fdl_io *io) {
    if (!io->record.input) { /* an empty list skips a record */
        fdl_next_record(&io->record);
    }
    fdl_leave_record(&io->record);
}

const method fdl_list_input = {.transfer = read_item, .finish = finish};
