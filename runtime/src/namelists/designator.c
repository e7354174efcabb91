/* The left side of a name-value pair, such as `grid(2, 1:3)%name(1:4) =`. */
#include "group.h"

/* A subscript, or a triplet with its defaults filled in. */
typedef struct {
    int64_t first, last, step;
    bool is_range;
} subscript;

static void reject(fdl_io *io, const char *complaint) {
    fdl_io_error(&io->status, BAD_VALUE, "%s, for '%s' in %s", complaint, io->object_name,
                 fdl_place_of(&io->record).text);
}

static bool accept(fdl_io *io, char c) {
    bool found = fdl_peek_nonblank(io) == c;
    io->record.position += found;
    return found;
}

static bool scan_number(fdl_io *io, int64_t *value) {
    record *r = &io->record;
    int c = fdl_peek_nonblank(io);
    if (!is_digit(c) && c != '-' && c != '+') {
        return false;
    }
    int64_t start = r->position++;
    while (r->position < r->length && is_digit(r->input[r->position])) {
        r->position++;
    }
    fdl_convert(io, NULL, &(item){FDL_INTEGER, sizeof *value, (char *)value}, r->input + start, r->position - start);
    return true;
}

/* Returns the number of elements that it selects. */
static int64_t scan_subscript(fdl_io *io, const dimension *of, subscript *s) {
    int64_t upper = of->lower + of->extent - 1;
    *s = (subscript){.first = of->lower, .last = upper, .step = 1};
    bool has_first = scan_number(io, &s->first);
    if ((s->is_range = accept(io, ':'))) {
        scan_number(io, &s->last);
        if (accept(io, ':') && (!scan_number(io, &s->step) || s->step == 0)) {
            reject(io, "expected a stride other than 0");
        }
    } else if (has_first) {
        s->last = s->first;
    } else {
        reject(io, "expected a subscript");
    }
    if (io->status.code != 0) {
        return 0;
    }
    __int128 count = ((__int128)s->last - s->first + s->step) / s->step, end = s->first + (count - 1) * s->step;
    if (count <= 0) {
        reject(io, "the section is empty");
    } else if (s->first < of->lower || s->first > upper || end < of->lower || end > upper) {
        reject(io, "a subscript is out of bounds");
    }
    s->step = count == 1 ? 1 : s->step;
    return io->status.code == 0 ? count : 0;
}

/* Says whether the subscripts select one element. */
static bool scan_section(fdl_io *io, part *p) {
    bool is_element = true;
    for (int i = 0; i < p->section.rank; i++) {
        dimension *d = &p->section.dimensions[i];
        subscript s;
        int64_t count = scan_subscript(io, d, &s);
        if (!(i + 1 == p->section.rank ? accept(io, ')') : accept(io, ',') || accept(io, separator(io)))) {
            reject(io, "expected a subscript for each dimension");
        }
        if (io->status.code != 0) {
            return false;
        }
        p->offset += (s.first - d->lower) * d->stride;
        *d = (dimension){.lower = s.first, .extent = count, .stride = d->stride * s.step};
        is_element = is_element && !s.is_range;
    }
    return is_element;
}

/* As in other compilers, `a(2) = 1, 2, 3` goes on through the array. */
static void extend_to_end_of_array(part *p) {
    const shape *whole = &p->object->shape;
    for (int i = whole->rank - 1; i >= 0; i--) {
        const dimension *d = &whole->dimensions[i];
        p->skipped = p->skipped * d->extent + (p->section.dimensions[i].lower - d->lower);
    }
    p->section = *whole;
    p->offset = 0;
}

static void scan_substring(fdl_io *io, const object *string, designator *d) {
    subscript s;
    d->substring_length = scan_subscript(io, &(dimension){.lower = 1, .extent = string->first.size}, &s);
    if (!s.is_range || s.step != 1 || !accept(io, ')')) {
        reject(io, "expected a substring range");
    }
    d->has_substring = io->status.code == 0;
    d->substring_offset = d->has_substring ? s.first - 1 : 0;
}

const object *fdl_find_object(const fdl_io *io, const object *owner, const char *name, int64_t length) {
    for (const object *o = NULL; (o = next_within(io, owner, o));) {
        const object *found = fdl_is_keyword(name, length, o->name) ? o
                              : o->is_parent                        ? fdl_find_object(io, o, name, length)
                                                                    : NULL;
        if (found) {
            return found;
        }
    }
    return NULL;
}

static const object *scan_component(fdl_io *io, const object *owner) {
    record *r = &io->record;
    if (fdl_peek_nonblank(io) < 0) {
        return NULL;
    }
    int64_t length = name_length(r);
    const object *component = fdl_find_object(io, owner, r->input + r->position, length);
    if (!component) {
        fdl_reject_value(io, BAD_VALUE, "is not a component", r->input + r->position, length);
    }
    r->position += length;
    return component;
}

void fdl_scan_designator(fdl_io *io, const object *named, designator *d) {
    *d = (designator){.parts = {.data = d->parts.data, .capacity = d->parts.capacity}};
    io->object_name = named->name;
    for (bool is_array = false; named;) {
        part *p = fdl_buffer_extend(io->status.where, &d->parts, sizeof *p);
        *p = (part){.object = named, .section = named->shape};
        bool is_element = named->shape.rank > 0 && accept(io, '(') && scan_section(io, p);
        if (named->first.type == FDL_CHARACTER && accept(io, '(')) {
            scan_substring(io, named, d);
        } else if (is_element && !is_array && fdl_peek_nonblank(io) == '=') {
            extend_to_end_of_array(p);
        }
        is_array = is_array || (named->shape.rank > 0 && !is_element);
        named = accept(io, '%') ? scan_component(io, named) : NULL;
    }
    if (!accept(io, '=')) {
        reject(io, "expected '='");
    }
}
