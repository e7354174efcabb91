/* The current record of an output statement. It is built apart from the unit or internal file that it
 * goes to, so one statement may run inside another. */
#ifndef FDL_RECORD_H
#define FDL_RECORD_H

#include "unit.h"

#pragma GCC visibility push(hidden)

typedef struct {
    io_status *status;
    fdl_buffer text;
    int64_t position;

    /* The destination: a unit, or else what is left of an internal file. */
    unit *unit;
    char *internal;
    fdl_buffer *growing; /* instead of internal, for a variable that takes any length */
    int64_t internal_length, internal_records;
} record;

/* The next `width` characters of the record, or null after an error. */
char *fdl_field(record *to, int64_t width);
void fdl_fill(record *to, char filler, int64_t count);
/* Puts text at the right of a field, or asterisks where it does not fit. Width 0 is as wide as the text. */
void fdl_put(record *to, const char *text, int64_t length, int64_t width);

void fdl_end_record(record *to);
/* Nonadvancing output pauses a record, and the next statement resumes it. */
void fdl_pause_record(record *to);
void fdl_resume_record(record *to);

#pragma GCC visibility pop

#endif
