/* FLUSH, as a statement and as a subroutine. */
#include "statement.h"

void fdl_flush_unit(fdl_io *io, int64_t number) { fdl_unit_flush(fdl_find_unit(&io->status, number), &io->status); }

void fdl_flush_all(const char *where) {
    io_status status = {.where = where};
    for (unit *u = fdl_first_unit(); u; u = u->next) {
        fdl_unit_flush(u, &status);
    }
}

int32_t fdl_flush(const char *where, int64_t number, int32_t handled, char *message, int64_t message_length) {
    fdl_io *io = fdl_io_begin(where, handled);
    fdl_flush_unit(io, number);
    return fdl_io_end(io, message, message_length);
}
