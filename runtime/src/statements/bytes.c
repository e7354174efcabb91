/* Unformatted input and output, and IOLENGTH=: the statements for which an item is only its bytes. */
#include "statement.h"

static void get(fdl_io *io, const item *bytes) { fdl_get_bytes(&io->record, bytes->address, bytes->size); }
static void put(fdl_io *io, const item *bytes) { fdl_put_bytes(&io->record, bytes->address, bytes->size); }
static void count(fdl_io *io, const item *bytes) { io->size += bytes->size; }

static void end_input(fdl_io *io) { fdl_end_unformatted_input(&io->record); }
static void end_output(fdl_io *io) { fdl_end_unformatted_output(&io->record); }

void fdl_read_unformatted(fdl_io *io) {
    static const method input = {.transfer = get, .finish = end_input, .takes_bytes = true};
    if (fdl_start_transfer(io, &input, true, UNFORMATTED)) {
        fdl_start_unformatted_input(&io->record);
    }
}

void fdl_write_unformatted(fdl_io *io) {
    static const method output = {.transfer = put, .finish = end_output, .takes_bytes = true};
    if (fdl_start_transfer(io, &output, false, UNFORMATTED)) {
        fdl_start_unformatted_output(&io->record);
    }
}

void fdl_inquire_length(fdl_io *io) {
    static const method counting = {.transfer = count, .takes_bytes = true};
    io->method = &counting;
}
