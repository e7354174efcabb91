/* Namelist output, laid out as gfortran does: a line for each object or component of intrinsic type. */
#include "group.h"

typedef struct {
    fdl_io *io;
    bool one_record; /* an internal file that is a scalar */
} writer;

static void new_line(const writer *w) {
    if (w->one_record) {
        put_character(&w->io->record, ' ');
    } else {
        fdl_end_record(&w->io->record);
    }
    put_character(&w->io->record, ' ');
}

/* The designator in hand grows and shrinks in the scratch buffer. */
static void append(fdl_io *io, const char *text) {
    for (; *text; text++) {
        *(char *)fdl_buffer_extend(io->status.where, &io->scratch, 1) = upper_case(*text);
    }
}

static void append_subscripts(fdl_io *io, const shape *s, int64_t index) {
    for (int i = 0; i < s->rank; index /= s->dimensions[i++].extent) {
        char text[24];
        snprintf(text, sizeof text, "%c%lld", i == 0 ? '(' : ',',
                 (long long)(s->dimensions[i].lower + index % s->dimensions[i].extent));
        append(io, text);
    }
    append(io, s->rank > 0 ? ")" : "");
}

static void put_value(fdl_io *io, const item *value, int64_t repeats) {
    record *r = &io->record;
    char count[24] = "";
    int count_length = repeats > 1 ? snprintf(count, sizeof count, " %lld*", (long long)repeats) : 0;
    int64_t width = fdl_list_width(value);
    if (fdl_make_room(io, count_length + width + (value->type == FDL_CHARACTER ? 3 : 1))) {
        put_character(r, ' ');
    }
    fdl_put(r, count, count_length, 0);
    int64_t end = r->position + width;
    bool padded = (value->type == FDL_INTEGER || value->type == FDL_REAL) && (!r->unit || end < r->limit);
    fdl_put_list_value(io, value, padded && value->type == FDL_REAL && repeats == 1 ? width : 0);
    fdl_fill(r, ' ', padded ? max64(end - r->position, 0) : 0);
    if (fdl_make_room(io, 1)) {
        put_character(r, ' ');
    }
    put_character(r, separator(io));
}

static void put_values(const writer *w, const object *o, char *first) {
    enum { VALUES_IN_A_LINE = 5 };
    fdl_io *io = w->io;
    new_line(w);
    fdl_put(&io->record, io->scratch.data, io->scratch.size, 0);
    put_character(&io->record, '=');
    int64_t count = count_of(&o->shape), bytes = bytes_of(&o->first);
    bool may_repeat = o->first.type != FDL_CHARACTER || mode_of(io, DELIM) != DELIM_NONE;
    for (int64_t i = 0, written = 0; i < count && io->status.code == 0; written++) {
        item value = {o->first.type, o->first.size, first + offset_of_element(&o->shape, i)};
        int64_t start = i++;
        while (i < count && i - start < INT32_MAX && may_repeat &&
               memcmp(value.address, first + offset_of_element(&o->shape, i), bytes) == 0) {
            i++;
        }
        if (written > 0 && written % VALUES_IN_A_LINE == 0) {
            new_line(w);
        }
        put_value(io, &value, i - start);
    }
}

static void put_object(const writer *w, const object *o, char *first) {
    fdl_io *io = w->io;
    int64_t outer_length = io->scratch.size;
    if (!o->is_parent) {
        append(io, o->depth > 0 ? "%" : "");
        append(io, o->name);
    }
    int64_t own_length = io->scratch.size, count = count_of(&o->shape);
    if (o->first.type != FDL_DERIVED) {
        put_values(w, o, first);
    }
    for (int64_t i = 0; o->first.type == FDL_DERIVED && i < count && io->status.code == 0; i++) {
        io->scratch.size = own_length;
        append_subscripts(io, &o->shape, i);
        for (const object *c = NULL; (c = next_within(io, o, c));) {
            put_object(w, c, first + offset_of_element(&o->shape, i) + offset_within(o, c));
        }
    }
    io->scratch.size = outer_length;
}

void fdl_write_group(fdl_io *io, const char *name) {
    writer w = {.io = io, .one_record = !io->record.unit && io->record.internal_records == 1};
    if (!is_given(&io->options, DELIM)) { /* so that the output can be read again */
        choose(&io->options, DELIM, DELIM_QUOTE);
    }
    append(io, "&");
    append(io, name);
    fdl_put(&io->record, io->scratch.data, io->scratch.size, 0);
    io->scratch.size = 0;
    for (const object *o = NULL; (o = next_within(io, NULL, o));) {
        put_object(&w, o, o->first.address);
    }
    new_line(&w);
    put_character(&io->record, '/');
    fdl_end_record(&io->record);
}
