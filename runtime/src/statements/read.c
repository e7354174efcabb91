/* Formatted and list-directed input. */
#include "statement.h"

void fdl_read_formatted(fdl_io *io, const char *text, int64_t length) {
    io->format = fdl_take_format(&io->status, text, length);
    if (fdl_start_transfer(io, &fdl_formatted_input, true, FORMATTED)) {
        fdl_next_record(&io->record);
    }
}

void fdl_read_list(fdl_io *io) { fdl_start_list_transfer(io, &fdl_list_input, true); }
