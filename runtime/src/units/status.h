/* The outcome of one input/output statement. Every layer above reports its errors here. */
#ifndef FDL_STATUS_H
#define FDL_STATUS_H

#include "../basics/basics.h"

#pragma GCC visibility push(hidden)

/* IOSTAT= values, the same as gfortran's. A failed system call gives its errno. */
enum { END_OF_FILE = -1, END_OF_RECORD = -2, BAD_SPECIFIER = 5002, BAD_UNIT = 5005, BAD_FORMAT = 5006 };

typedef struct {
    const char *where;
    bool recover; /* the statement has IOSTAT= */
    int code;     /* once it is set, nothing more is transferred */
    char message[200];
} io_status;

/* Ends the program, or keeps the first error for IOSTAT=. */
void fdl_io_error(io_status *status, int code, const char *format, ...) __attribute__((format(printf, 3, 4)));

/* Returns the IOSTAT= value. After an error it stores the IOMSG= value too, unless message is null. */
int32_t fdl_io_outcome(const io_status *status, char *message, int64_t message_length);

#pragma GCC visibility pop

#endif
