/* Formatted output: obeys the edit descriptors in step with the output list. */
#include "transfer.h"

static void put_string(fdl_io *io, const edit *e) {
    for (const char *text = e->text, *end = text + e->length; text < end;) {
        const char *doubled = e->quote ? memchr(text, e->quote, end - text) : NULL;
        fdl_put(&io->record, text, (doubled ? doubled + 1 : end) - text, 0);
        text = doubled ? doubled + 2 : end;
    }
}

static void obey(fdl_io *io, const edit *e) {
    if (e->code == EDIT_STRING) {
        put_string(io, e);
    } else {
        fdl_end_record(&io->record);
    }
}

static void write_item(fdl_io *io, const item *value) {
    if (value->type == FDL_COMPLEX) {
        item real = part_of(value, 0), imaginary = part_of(value, 1);
        write_item(io, &real);
        write_item(io, &imaginary);
        return;
    }
    const edit *how = fdl_advance_format(io, io->record.item, obey);
    if (how && fdl_check_edit(io, how, value, "write")) {
        fdl_edit(io, how, value);
    }
}

static void finish(fdl_io *io) {
    fdl_advance_format(io, 0, obey);
    if (mode_of(io, ADVANCE) == ADVANCE_YES) {
        fdl_end_record(&io->record);
    } else {
        fdl_pause_record(&io->record);
    }
}

const method fdl_formatted_output = {.transfer = write_item, .finish = finish};
