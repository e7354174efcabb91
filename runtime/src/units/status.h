/* The outcome of one input/output statement. Every layer above reports its errors here. */
#ifndef FDL_STATUS_H
#define FDL_STATUS_H

#include "../basics/basics.h"

#pragma GCC visibility push(hidden)

/* IOSTAT= values, the same as gfortran's. A failed system call gives its errno. */
enum {
    END_OF_FILE = -1,
    END_OF_RECORD = -2,
    CONFLICT = 5001,
    BAD_SPECIFIER = 5002,
    MISSING_SPECIFIER = 5003,
    BAD_UNIT = 5005,
    BAD_FORMAT = 5006,
    BAD_ACTION = 5007,
    BAD_VALUE = 5010,
    FIELD_OVERFLOW = 5011,
    DIRECT_RECORD_FULL = 5015,
    SHORT_RECORD = 5016,
    DAMAGED_FILE = 5017,
};

typedef struct {
    const char *where;
    int handled; /* the FDL_HAS_ flags of the statement */
    int code;    /* once it is set, nothing more is transferred */
    char message[512];
} io_status;

/* Ends the program, or keeps the first condition if the statement handles it. The IOMSG= value of an end
 * of file or record is the usual three words; there the message is only shown if the program ends. */
void fdl_io_error(io_status *status, int code, const char *format, ...) __attribute__((cold, format(printf, 3, 4)));

/* Returns the IOSTAT= value. After an error it stores the IOMSG= value too, unless message is null. */
int32_t fdl_io_outcome(const io_status *status, char *message, int64_t message_length);

#pragma GCC visibility pop

#endif
