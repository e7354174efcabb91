/* A namelist group: its objects and their components, in one list in which each precedes its own. */
#ifndef FDL_GROUP_H
#define FDL_GROUP_H

#include "../formats/transfer.h"

#pragma GCC visibility push(hidden)

enum { MOST_DIMENSIONS = 15 };

typedef struct {
    int64_t lower, extent, stride;
} dimension;

typedef struct {
    int rank;
    dimension dimensions[MOST_DIMENSIONS];
} shape;

typedef struct {
    int depth;
    const char *name;
    bool is_parent; /* its components may also be named without it */
    item first;
    shape shape;
} object;

/* A subobject as the input names it: a part for each name between the percent signs. */
typedef struct {
    const object *object;
    shape section;
    int64_t offset;  /* of the section from the first element */
    int64_t skipped; /* leading elements of the section that get no value */
} part;

typedef struct {
    fdl_buffer parts;
    bool has_substring;
    int64_t substring_offset, substring_length;
} designator;

/* The object or, with an owner, the component of that name; or null. */
const object *fdl_find_object(const fdl_io *io, const object *owner, const char *name, int64_t length);
/* Reads what follows the name of an object, up to and with the equals sign. */
void fdl_scan_designator(fdl_io *io, const object *named, designator *d);

void fdl_read_group(fdl_io *io, const char *name);
void fdl_write_group(fdl_io *io, const char *name);

#pragma GCC visibility pop

/* The objects of the group, which has a null owner, or the components of an object: null starts and ends. */
static inline const object *next_within(const fdl_io *io, const object *owner, const object *previous) {
    const object *all = (const object *)io->group.data, *end = all + io->group.size / sizeof *all;
    int depth = owner ? owner->depth + 1 : 0;
    const object *next = previous ? previous + 1 : owner ? owner + 1 : all;
    while (next < end && next->depth > depth) {
        next++;
    }
    return next < end && next->depth == depth ? next : NULL;
}

/* Where a component starts within any element of its owner. */
static inline int64_t offset_within(const object *owner, const object *component) {
    return (uintptr_t)component->first.address - (uintptr_t)owner->first.address;
}

static inline int64_t count_of(const shape *s) {
    uint64_t count = 1;
    for (int i = 0; i < s->rank; i++) {
        count *= s->dimensions[i].extent;
    }
    return count;
}

/* `index` counts in array element order. */
static inline int64_t offset_of_element(const shape *s, int64_t index) {
    int64_t offset = 0;
    for (int i = 0; i < s->rank; index /= s->dimensions[i++].extent) {
        offset += index % s->dimensions[i].extent * s->dimensions[i].stride;
    }
    return offset;
}

/* The length of the name that starts at the position, or 0. */
static inline int64_t name_length(const record *r) {
    int64_t end = r->position;
    while (end < r->length &&
           (is_letter(r->input[end]) || (end > r->position && (is_digit(r->input[end]) || r->input[end] == '_')))) {
        end++;
    }
    return end - r->position;
}

#endif
