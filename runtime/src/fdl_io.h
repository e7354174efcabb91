/* Input and output: the part of fdl.h that generated code calls for those statements.
 *
 * A statement is fdl_io_begin, some calls that spell out its parts, and fdl_io_end. For
 * `read (u, '(i3)', advance='no', iostat=k) n` those are fdl_io_unit, fdl_io_option, fdl_read_formatted and
 * fdl_io_items. Each feature has calls of its own, so that a program links only what it uses. Statements may
 * nest, through a function in a list. A `name` is a C string in lower case. */
#ifndef FDL_IO_H
#define FDL_IO_H

typedef struct fdl_io fdl_io;

/* A condition that the statement does not handle ends the program. After one that it does, the calls
 * up to fdl_io_end do nothing. */
enum { FDL_HAS_IOSTAT = 1, FDL_HAS_ERR = 2, FDL_HAS_END = 4, FDL_HAS_EOR = 8 };
fdl_io *fdl_io_begin(const char *where, int32_t handled);
int32_t fdl_io_status(const fdl_io *io);
/* Returns the IOSTAT= value. Unless that is 0 or message is null, stores the IOMSG= value. */
int32_t fdl_io_end(fdl_io *io, char *message, int64_t message_length);

/* A specifier whose value is a keyword, such as advance or access. It follows the file of a transfer. */
void fdl_io_option(fdl_io *io, const char *name, const char *value, int64_t length);

/* A data transfer, first: its file. A unit that is not connected gets the file fort.N. */
void fdl_io_unit(fdl_io *io, int64_t unit);
void fdl_io_standard_unit(fdl_io *io, int64_t unit); /* 0, 5 or 6 */
void fdl_io_internal(fdl_io *io, char *records, int64_t record_length, int64_t record_count);
/* Makes an internal file of one record take any length: the record is appended to the buffer. */
void fdl_write_into(fdl_io *io, fdl_buffer *buffer);
void fdl_io_rec(fdl_io *io, int64_t record);
void fdl_io_pos(fdl_io *io, int64_t position);

/* Second: its direction and form. */
void fdl_read_formatted(fdl_io *io, const char *format, int64_t length);
void fdl_write_formatted(fdl_io *io, const char *format, int64_t length);
void fdl_read_list(fdl_io *io);
void fdl_write_list(fdl_io *io);
void fdl_read_unformatted(fdl_io *io);
void fdl_write_unformatted(fdl_io *io);
void fdl_inquire_length(fdl_io *io); /* IOLENGTH=, which has no file */

/* Third: its items, which lie next to each other. `size` is the kind, or the length of a character item. */
enum { FDL_INTEGER, FDL_REAL, FDL_COMPLEX, FDL_LOGICAL, FDL_CHARACTER, FDL_DERIVED };
void fdl_io_items(fdl_io *io, int32_t type, int64_t size, void *first, int64_t count);
int64_t fdl_io_size(const fdl_io *io); /* for SIZE= and IOLENGTH= */

/* A namelist group is described before it is transferred. Each object is followed by its dimensions, and
 * then by its components, with a depth of one more and the addresses that they have in its first element. */
void fdl_namelist_object(fdl_io *io, int32_t depth, const char *name, int32_t is_parent, int32_t type, int64_t size,
                         void *first);
void fdl_namelist_dimension(fdl_io *io, int64_t lower, int64_t extent, int64_t byte_stride);
void fdl_read_namelist(fdl_io *io, const char *group);
void fdl_write_namelist(fdl_io *io, const char *group);

/* OPEN: its options, FILE= and RECL=, then one of the last two. */
void fdl_io_file(fdl_io *io, const char *path, int64_t length);
void fdl_io_recl(fdl_io *io, int64_t length);
void fdl_open(fdl_io *io, int64_t unit);
int64_t fdl_open_new(fdl_io *io);

void fdl_close(fdl_io *io, int64_t unit, const char *status, int64_t status_length); /* status may be null */
void fdl_rewind(fdl_io *io, int64_t unit);
void fdl_backspace(fdl_io *io, int64_t unit);
void fdl_endfile(fdl_io *io, int64_t unit);
void fdl_flush_unit(fdl_io *io, int64_t unit);

/* INQUIRE: one of the first two, then a call for each specifier. A logical is a number. */
void fdl_inquire_unit(fdl_io *io, int64_t unit);
void fdl_inquire_file(fdl_io *io, const char *path, int64_t length);
void fdl_inquire_text(fdl_io *io, const char *name, char *value, int64_t length);
int64_t fdl_inquire_number(fdl_io *io, const char *name);

/* Short forms for formatted output, which keep the code of a PRINT small. The first begins a statement on a
 * unit that is connected; a null format is list-directed. A real has kind 4 or 8. */
fdl_io *fdl_write_unit(const char *where, int64_t unit, const char *format, int64_t format_length, int32_t handled);
void fdl_write_integer(fdl_io *io, int64_t value, int32_t kind);
void fdl_write_real(fdl_io *io, double value, int32_t kind);
void fdl_write_complex(fdl_io *io, double real, double imaginary, int32_t kind);
void fdl_write_logical(fdl_io *io, int32_t value, int32_t kind);
void fdl_write_character(fdl_io *io, const char *text, int64_t length);

/* Whole statements, for the FLUSH subroutine. */
int32_t fdl_flush(const char *where, int64_t unit, int32_t handled, char *message, int64_t message_length);
void fdl_flush_all(const char *where);

/* Only objects from the first release call these. */
fdl_io *fdl_write_internal(const char *where, char *records, int64_t record_length, int64_t record_count,
                           const char *format, int64_t format_length, int32_t handled);
void fdl_write_mode(fdl_io *io, const char *name, const char *value, int64_t length);
int32_t fdl_write_end(fdl_io *io, char *message, int64_t message_length);

#endif
