/* Formatted and list-directed output, with the short forms of their calls. */
#include "statement.h"

void fdl_write_formatted(fdl_io *io, const char *text, int64_t length) {
    io->format = fdl_take_format(&io->status, text, length);
    fdl_start_transfer(io, &fdl_formatted_output, false, FORMATTED);
}

void fdl_write_list(fdl_io *io) { fdl_start_list_transfer(io, &fdl_list_output, false); }

static fdl_io *start(fdl_io *io, const char *text, int64_t length) {
    text ? fdl_write_formatted(io, text, length) : fdl_write_list(io);
    return io;
}

fdl_io *fdl_write_unit(const char *where, int64_t number, const char *text, int64_t length, int32_t handled) {
    fdl_io *io = fdl_io_begin(where, handled);
    fdl_io_standard_unit(io, number);
    return start(io, text, length);
}

fdl_io *fdl_write_internal(const char *where, char *records, int64_t record_length, int64_t record_count,
                           const char *text, int64_t length, int32_t handled) {
    fdl_io *io = fdl_io_begin(where, handled);
    fdl_io_internal(io, records, record_length, record_count);
    return start(io, text, length);
}

void fdl_write_mode(fdl_io *io, const char *name, const char *value, int64_t length) {
    fdl_io_option(io, name, value, length);
}

/* The low bytes of an integer come first, so a wide one serves for every kind. */
void fdl_write_integer(fdl_io *io, int64_t value, int32_t kind) { fdl_io_items(io, FDL_INTEGER, kind, &value, 1); }

void fdl_write_logical(fdl_io *io, int32_t value, int32_t kind) {
    fdl_io_items(io, FDL_LOGICAL, kind, &(int64_t){value != 0}, 1);
}

void fdl_write_real(fdl_io *io, double value, int32_t kind) {
    fdl_io_items(io, FDL_REAL, kind, kind == 4 ? (void *)&(float){value} : &value, 1);
}

void fdl_write_complex(fdl_io *io, double real, double imaginary, int32_t kind) {
    void *pair = kind == 4 ? (void *)(float[]){real, imaginary} : (double[]){real, imaginary};
    fdl_io_items(io, FDL_COMPLEX, kind, pair, 1);
}

void fdl_write_character(fdl_io *io, const char *text, int64_t length) {
    fdl_io_items(io, FDL_CHARACTER, length, (char *)text, 1);
}

int32_t fdl_write_end(fdl_io *io, char *message, int64_t message_length) {
    return fdl_io_end(io, message, message_length);
}
