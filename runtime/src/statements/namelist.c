/* The description of a namelist group, and its transfer. */
#include "../namelists/group.h"
#include "statement.h"

static const method whole_group;

void fdl_namelist_object(fdl_io *io, int32_t depth, const char *name, int32_t is_parent, int32_t type, int64_t size,
                         void *first) {
    object *o = fdl_buffer_extend(io->status.where, &io->group, sizeof *o);
    *o = (object){.depth = depth, .name = name, .is_parent = is_parent, .first = {type, size, first}};
}

void fdl_namelist_dimension(fdl_io *io, int64_t lower, int64_t extent, int64_t byte_stride) {
    shape *s = &((object *)(io->group.data + io->group.size) - 1)->shape;
    s->dimensions[s->rank++] = (dimension){lower, max64(extent, 0), byte_stride};
}

void fdl_read_namelist(fdl_io *io, const char *group) {
    if (fdl_start_list_transfer(io, &whole_group, true)) {
        fdl_read_group(io, group);
    }
}

void fdl_write_namelist(fdl_io *io, const char *group) {
    if (fdl_start_list_transfer(io, &whole_group, false)) {
        fdl_write_group(io, group);
    }
}
