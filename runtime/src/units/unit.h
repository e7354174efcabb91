/* External units: numbered streams of bytes, which know nothing of records. */
#ifndef FDL_UNIT_H
#define FDL_UNIT_H

#include "status.h"

#pragma GCC visibility push(hidden)

typedef struct {
    const char *name;
    fdl_buffer ahead; /* what a nonadvancing statement wrote to the right of where it stopped */
} unit;

/* The unit that is connected to a number, or null after an error. */
unit *fdl_find_unit(io_status *status, int64_t number);

void fdl_unit_send(unit *to, io_status *status, const char *bytes, int64_t count);
void fdl_unit_flush(unit *to, io_status *status);

/* Whether a person is watching, so that a prompt or a sign of progress must not be held back. */
bool fdl_unit_is_terminal(const unit *to);

#pragma GCC visibility pop

#endif
