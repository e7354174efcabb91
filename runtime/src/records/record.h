/* The current record of a data transfer statement, in a unit or an internal file.
 *
 * A formatted record for output is built apart from where it goes, so one statement may run inside
 * another. One for input is read in place. Positions count from the statement's left tab limit. */
#ifndef FDL_RECORD_H
#define FDL_RECORD_H

#include <string.h>

#include "../units/unit.h"

#pragma GCC visibility push(hidden)

typedef struct {
    io_status *status;
    int64_t item;           /* the number of the list item in hand */
    const char *group_name; /* instead, for namelist input */
    int64_t position;       /* in the record */
    int64_t limit;          /* the position that output may not pass */

    /* The file: a unit, or else what is left of an internal file. */
    unit *unit;
    char *internal;
    fdl_buffer *growing; /* instead of internal, for a variable that takes any length */
    int64_t internal_records, internal_records_before;

    fdl_buffer text;   /* of formatted output */
    const char *input; /* of formatted input; null between records */
    int64_t length;    /* of the input, or of the part of an unformatted record */

    int64_t part_start; /* of an unformatted record */
    bool part_follows, part_precedes;
} record;

/* record.c. Checks that the unit allows the transfer, and claims it. */
bool fdl_claim_unit(record *r, bool reading, int form);
void fdl_release_unit(record *r);

/* Such as "record 3 of 'a.txt'", for messages. */
typedef struct {
    char text[300];
} place;
place fdl_place_of(const record *r);
/* Reports the end of the file on input. */
void fdl_reach_end(record *r);

/* record_output.c */
void fdl_start_output(record *to);
char *fdl_widen_record(record *to, int64_t width);
void fdl_fill(record *to, char filler, int64_t count);
/* Puts text at the right of a field, or asterisks where it does not fit. Width 0 is as wide as the text. */
void fdl_put(record *to, const char *text, int64_t length, int64_t width);
void fdl_end_record(record *to);
/* Nonadvancing output pauses a record, and the next statement resumes it. */
void fdl_pause_record(record *to);

/* record_input.c. Leaves any current record and reads the next; says whether there is one. */
bool fdl_next_record(record *from);
void fdl_leave_record(record *from);
void fdl_pause_input(record *from);

/* unformatted.c */
void fdl_start_unformatted_output(record *to);
void fdl_put_bytes(record *to, const char *bytes, int64_t count);
void fdl_end_unformatted_output(record *to);
void fdl_start_unformatted_input(record *from);
void fdl_get_bytes(record *from, char *bytes, int64_t count);
void fdl_end_unformatted_input(record *from);

#pragma GCC visibility pop

/* The next `width` characters of an output record, all of which the caller sets; or null after an error. */
static inline char *output_field(record *to, int64_t width) {
    int64_t start = to->position, end = start + width;
    if (start != to->text.size || end >= to->text.capacity || end > to->limit || to->status->code != 0) {
        return fdl_widen_record(to, width);
    }
    to->position = to->text.size = end;
    return to->text.data + start;
}

static inline void put_character(record *to, char c) {
    char *field = output_field(to, 1);
    if (field) {
        *field = c;
    }
}

static inline int access_of(const record *r) { return r->unit ? r->unit->options.value[ACCESS] : SEQUENTIAL; }

#endif
