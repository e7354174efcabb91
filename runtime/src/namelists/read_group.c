/* Namelist input. Each designator is walked scalar by scalar, and each scalar asks for a value, until the
 * next name or the end of the group comes instead. */
#include <stdlib.h>

#include "group.h"

typedef struct {
    fdl_io *io;
    const char *group_name;
    designator target;
    const object *next_object; /* whose name has been read */
    bool ended;
} reader;

static bool starts_group(int c) { return c == '&' || c == '$'; }

/* Consumes the name that comes next, and says whether it is the given one. */
static bool take_name(record *r, const char *wanted) {
    int64_t length = name_length(r);
    r->position += length;
    return fdl_is_keyword(r->input + r->position - length, length, wanted);
}

/* Other groups and any text between them are passed over. A quote only hides what is on its own line, since
 * that text need not follow any rules. */
static void find_group(reader *n) {
    record *r = &n->io->record;
    bool in_other_group = false;
    for (int c; (c = fdl_peek_nonblank(n->io)) >= 0;) {
        r->position++;
        if (starts_group(c)) {
            bool is_end = fdl_is_keyword(r->input + r->position, name_length(r), "end");
            if (take_name(r, n->group_name)) {
                return;
            }
            in_other_group = !is_end;
        } else if (in_other_group && (c == '\'' || c == '"')) {
            const char *end = memchr(r->input + r->position, c, r->length - r->position);
            r->position = end ? end + 1 - r->input : r->position;
        } else if (c == '/') {
            in_other_group = false;
        }
    }
}

static void reject_name(reader *n, const char *name, int64_t length) {
    fdl_io_error(&n->io->status, BAD_VALUE, "'%.*s' is not in the namelist group '%s', in %s", (int)min64(length, 63),
                 name, n->group_name, fdl_place_of(&n->io->record).text);
}

/* A word is a name if `=`, `(` or `%` follows, and otherwise a value such as T or NaN. That may only show in
 * a later record, so the name of an object is copied before looking on. Says whether the word was consumed. */
static bool scan_word(reader *n) {
    fdl_io *io = n->io;
    record *r = &io->record;
    const char *word = r->input + r->position;
    int64_t length = name_length(r), after = r->position + length;
    const object *named = fdl_find_object(io, NULL, word, length);
    while (after < r->length && is_blank(r->input[after])) {
        after++;
    }
    int next = after < r->length ? r->input[after] : '!';
    bool is_nan = fdl_is_keyword(word, length, "nan");
    if (!named && (next == '=' || next == '%' || (next == '(' && !is_nan))) {
        reject_name(n, word, length);
        return true;
    }
    if (!named || (next != '=' && next != '(' && next != '%' && next != '!')) {
        return false;
    }
    r->position += length;
    next = fdl_peek_nonblank(io);
    n->next_object = next == '=' || next == '(' || next == '%' ? named : NULL;
    io->value = (list_value){.form = BARE, .text = named->name, .length = length, .uses_left = !n->next_object};
    return true;
}

/* Says whether there is a value, which may be null, in io->value. */
static bool next_value(reader *n, int type) {
    fdl_io *io = n->io;
    if (io->value.uses_left > 0 || n->ended || n->next_object) {
        return io->value.uses_left > 0 && io->status.code == 0;
    }
    int c = fdl_peek_nonblank(io);
    if (c == separator(io) && io->after_value) { /* it only ends the value before it */
        io->record.position++;
        c = fdl_peek_nonblank(io);
    }
    io->after_value = true;
    n->ended = c < 0 || c == '/' || starts_group(c);
    if (starts_group(c)) { /* &END is from before the standard */
        io->record.position++;
        if (name_length(&io->record) > 0 && !take_name(&io->record, "end")) {
            fdl_io_error(&io->status, BAD_VALUE, "the namelist group '%s' lacks its '/', in %s", n->group_name,
                         fdl_place_of(&io->record).text);
        }
    }
    if (!n->ended && !(is_letter(c) && scan_word(n))) {
        fdl_scan_value(io, type);
    }
    return io->value.uses_left > 0 && io->status.code == 0;
}

/* These say whether values may be left. */
static bool assign_element(reader *n, const object *o, char *address) {
    fdl_io *io = n->io;
    if (o->first.type == FDL_DERIVED) {
        for (const object *c = NULL; (c = next_within(io, o, c));) {
            for (int64_t i = 0, count = count_of(&c->shape); i < count; i++) {
                if (!assign_element(n, c, address + offset_within(o, c) + offset_of_element(&c->shape, i))) {
                    return false;
                }
            }
        }
        return true;
    }
    const designator *d = &n->target;
    int64_t size = d->has_substring ? d->substring_length : o->first.size;
    item scalar = {o->first.type, size, address + d->substring_offset};
    if (!next_value(n, scalar.type)) {
        return false;
    }
    if (scalar.type == FDL_CHARACTER && io->value.form == BARE && !is_digit(*io->value.text)) {
        fdl_reject_value(io, BAD_VALUE, "needs quotes", io->value.text, io->value.length);
    }
    fdl_store_value(io, &scalar);
    return io->status.code == 0;
}

static bool assign_part(reader *n, const part *p, char *first) {
    bool is_last = (const char *)(p + 1) == n->target.parts.data + n->target.parts.size;
    for (int64_t i = p->skipped, count = count_of(&p->section); i < count; i++) {
        char *element = first + p->offset + offset_of_element(&p->section, i);
        if (!(is_last ? assign_element(n, p->object, element)
                      : assign_part(n, p + 1, element + offset_within(p->object, p[1].object)))) {
            return false;
        }
    }
    return true;
}

/* Goes on to the next name. Only null values may come before it. */
static void skip_to_name(reader *n) {
    fdl_io *io = n->io;
    for (const list_value *v = &io->value; next_value(n, FDL_CHARACTER); io->value.uses_left = 0) {
        if (v->form == NULL_VALUE) {
            continue;
        }
        if (io->object_name) {
            fdl_reject_value(io, BAD_VALUE, "is a value too many", v->text, v->length);
        } else {
            fdl_io_error(&io->status, BAD_VALUE, "expected a name and '=' in the namelist group '%s', in %s",
                         n->group_name, fdl_place_of(&io->record).text);
        }
    }
}

void fdl_read_group(fdl_io *io, const char *name) {
    reader n = {.io = io, .group_name = name};
    io->in_namelist = true;
    io->record.group_name = name;
    find_group(&n);
    for (skip_to_name(&n); n.next_object && io->status.code == 0; skip_to_name(&n)) {
        const object *named = n.next_object;
        n.next_object = NULL;
        fdl_scan_designator(io, named, &n.target);
        io->after_value = false;
        if (io->status.code == 0) {
            assign_part(&n, (const part *)n.target.parts.data, named->first.address);
        }
    }
    free(n.target.parts.data);
    fdl_leave_record(&io->record);
}
