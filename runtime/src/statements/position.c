/* REWIND, BACKSPACE and ENDFILE. */
#include "statement.h"

void fdl_rewind(fdl_io *io, int64_t number) {
    unit *u = fdl_lookup_unit(number);
    if (u) { /* any other unit is at the start of the file that it will get */
        fdl_rewind_unit(u, &io->status);
    }
}

void fdl_backspace(fdl_io *io, int64_t number) {
    unit *u = fdl_find_unit(&io->status, number);
    if (u) {
        fdl_backspace_unit(u, &io->status);
    }
}

void fdl_endfile(fdl_io *io, int64_t number) {
    unit *u = fdl_find_or_connect(&io->status, number);
    if (u) {
        fdl_endfile_unit(u, &io->status);
    }
}
