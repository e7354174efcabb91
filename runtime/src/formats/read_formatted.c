/* Formatted input: obeys the edit descriptors in step with the input list, and cuts out each field. */
#include "transfer.h"

/* The characters that the record has of a field; the rest is padding. */
typedef struct {
    const char *text;
    int64_t length;
    bool is_short;
} field;

static void obey(fdl_io *io, const edit *e) {
    if (e->code == EDIT_STRING) {
        fdl_io_error(&io->status, BAD_FORMAT, "a format for input cannot have a string");
    } else if (io->record.item == 0 && !io->record.unit) { /* a last slash may leave an internal file */
        fdl_leave_record(&io->record);
    } else {
        fdl_next_record(&io->record);
    }
}

/* As in other compilers, a separator ends a field early, unless that is for a character item. */
static field take_field(fdl_io *io, int64_t width, bool may_end_early) {
    record *r = &io->record;
    int64_t start = min64(r->position, r->length);
    field f = {.text = r->input + start, .length = min64(r->length - start, width)};
    const char *end = may_end_early ? memchr(f.text, separator(io), f.length) : NULL;
    f.length = end ? end - f.text : f.length;
    f.is_short = !end && f.length < width;
    r->position += end ? f.length + 1 : width;
    io->size += f.length;
    return f;
}

/* Drops blanks, or makes zeros of them. Leading ones never count. */
static field without_blanks(fdl_io *io, field f, bool blanks_are_zeros) {
    while (f.length > 0 && is_blank(*f.text)) {
        f.text++;
        f.length--;
    }
    int64_t first = 0;
    while (first < f.length && !is_blank(f.text[first])) {
        first++;
    }
    if (first == f.length) {
        return f;
    }
    int initial = lower_case(f.text[f.text[0] == '+' || f.text[0] == '-']);
    blanks_are_zeros = blanks_are_zeros && initial != 'i' && initial != 'n';
    io->scratch.size = 0;
    char *kept = fdl_buffer_extend(io->status.where, &io->scratch, f.length), *end = kept;
    for (int64_t i = 0; i < f.length; i++) {
        if (!is_blank(f.text[i]) || blanks_are_zeros) {
            *end++ = is_blank(f.text[i]) ? '0' : f.text[i];
        }
    }
    return (field){.text = kept, .length = end - kept};
}

static void store_field(fdl_io *io, const edit *how, const item *value, field f, bool is_text) {
    if (is_text) { /* a wide field gives its rightmost characters */
        int64_t skipped = min64(max64(how->width - value->size, 0), f.length);
        fdl_string_assign(value->address, value->size, f.text + skipped, f.length - skipped);
        return;
    }
    f = without_blanks(io, f, mode_of(io, BLANK) == BLANK_ZERO);
    if (f.length == 0 && value->type != FDL_LOGICAL) {
        f = (field){.text = "0", .length = 1};
    }
    fdl_convert(io, how, value, f.text, f.length);
}

static void read_field(fdl_io *io, const edit *how, const item *value) {
    if (how->width == 0 || how->code == EDIT_AT) {
        fdl_io_error(&io->status, BAD_FORMAT, "the edit descriptor %s%s is only for output", how->name,
                     how->width == 0 ? "0" : "");
        return;
    }
    bool is_text = value->type == FDL_CHARACTER && !edits_bits(how->code);
    int64_t width = how->width != OMITTED ? how->width : is_text ? value->size : 1;
    field f = take_field(io, width, !is_text);
    bool padded = mode_of(io, PAD) == PAD_YES, ends = f.is_short && (!padded || mode_of(io, ADVANCE) == ADVANCE_NO);
    if (!ends || (padded && (f.length > 0 || value->type != FDL_LOGICAL))) {
        store_field(io, how, value, f, is_text);
    }
    if (ends && io->status.code == 0 && io->status.handled & (FDL_HAS_IOSTAT | FDL_HAS_EOR)) {
        io->status.code = END_OF_RECORD; /* programs read every line this way, so spare them the message */
    } else if (ends) {
        fdl_io_error(&io->status, END_OF_RECORD, "%s is too short for item %lld", fdl_place_of(&io->record).text,
                     (long long)io->record.item);
    }
}

static void read_item(fdl_io *io, const item *value) {
    if (value->type == FDL_COMPLEX) {
        item real = part_of(value, 0), imaginary = part_of(value, 1);
        read_item(io, &real);
        read_item(io, &imaginary);
        return;
    }
    const edit *how = fdl_advance_format(io, io->record.item, obey);
    if (how && io->status.code == 0 && fdl_check_edit(io, how, value, "read")) {
        read_field(io, how, value);
    }
}

static void finish(fdl_io *io) {
    io->record.item = 0;
    fdl_advance_format(io, 0, obey);
    if (mode_of(io, ADVANCE) == ADVANCE_YES || io->status.code != 0) {
        fdl_leave_record(&io->record);
    } else {
        fdl_pause_input(&io->record);
    }
}

const method fdl_formatted_input = {.transfer = read_item, .finish = finish};
