/* What the files of the top layer share. fdl_io.h says how their calls make up a statement. */
#ifndef FDL_STATEMENT_H
#define FDL_STATEMENT_H

#include "../formats/transfer.h"

#pragma GCC visibility push(hidden)

/* Gives a data transfer its unit, which is null after an error. */
void fdl_use_unit(fdl_io *io, unit *u);

/* These check and position the file, and say whether the transfer has started. */
bool fdl_start_transfer(fdl_io *io, const method *how, bool reading, int form);
/* For list-directed and namelist transfer, which has no place in a direct file. */
bool fdl_start_list_transfer(fdl_io *io, const method *how, bool reading);

#pragma GCC visibility pop

/* The value of FILE= as a C string, or null. */
static inline const char *path_of(const fdl_io *io) { return io->has_file ? io->scratch.data : NULL; }

#endif
