/* External units: which file each number is connected to, in what way, and how far it has got. */
#ifndef FDL_UNIT_H
#define FDL_UNIT_H

#include <stdio.h>

#include "options.h"
#include "stream.h"

#pragma GCC visibility push(hidden)

enum { ERROR_UNIT = 0, INPUT_UNIT = 5, OUTPUT_UNIT = 6 };
enum { NOT_COUNTED = -1 };

/* What a nonadvancing statement has left unfinished. */
typedef enum { NO_RECORD, INPUT_RECORD, OUTPUT_RECORD } current_record;

typedef struct unit {
    struct unit *next;
    int64_t number;
    char *path;  /* null for a scratch file or a standard stream */
    char *title; /* for messages */
    options options;
    int64_t record_length; /* RECL=, or 0 */

    /* Standard output and error go through stdio, which keeps them in order with the output of C code. */
    FILE *stdio;
    stream stream;
    bool preconnected;
    int unreported_error; /* of a flush that belonged to no statement */

    bool busy;          /* a data transfer statement is under way */
    bool moved;         /* since POSITION= */
    bool at_end;        /* the file is known to end at the position */
    bool after_endfile; /* the position is past the endfile record */
    int64_t records_before;
    int64_t record_start; /* of the current record or the one before the position, if that is known; or -1 */

    current_record current;
    int64_t column;           /* the characters of the current record before the position */
    int64_t rest, terminator; /* on input, the characters after it and the bytes that end the line */
    fdl_buffer ahead;         /* on output, what was written to the right of it */
} unit;

/* unit.c: the table of units. */
unit *fdl_lookup_unit(int64_t number); /* null if it is not connected */
/* Connects a standard unit again if it was closed. Returns null after an error. */
unit *fdl_find_unit(io_status *status, int64_t number);
unit *fdl_first_unit(void);
void fdl_add_unit(unit *u);
void fdl_remove_unit(unit *u);

/* Reports an errno other than 0. `verb` is such as "write to". Says whether the statement can go on. */
bool fdl_check_system(const unit *u, io_status *status, const char *verb, int error);
/* An error unless no statement is under way on the unit. */
bool fdl_check_idle(const unit *u, io_status *status);

void fdl_unit_send(unit *to, io_status *status, const char *bytes, int64_t count);
void fdl_unit_flush(unit *to, io_status *status);
/* Makes the position the end of the file. */
void fdl_unit_truncate(unit *u, io_status *status);
/* Ends a record that nonadvancing output has left. */
void fdl_finish_output_record(unit *u, io_status *status);

/* file.c: connections. A null path makes a scratch file. These return null after an error. */
unit *fdl_connect(io_status *status, int64_t number, const char *path, options how, int64_t record_length);
unit *fdl_find_or_connect(io_status *status, int64_t number); /* to fort.N */
void fdl_disconnect(unit *u, io_status *status, bool delete);
bool fdl_is_connected_to(const unit *u, const char *path);
char *fdl_default_path(io_status *status, int64_t number); /* from malloc */

/* positioning.c */
void fdl_rewind_unit(unit *u, io_status *status);
void fdl_backspace_unit(unit *u, io_status *status);
void fdl_endfile_unit(unit *u, io_status *status);
void fdl_append_to_unit(unit *u);

#pragma GCC visibility pop

/* Puts the unit between two records. */
static inline void move_unit(unit *u, int64_t position, int64_t records_before) {
    u->at_end = u->at_end && position == u->stream.position;
    u->stream.position = position;
    u->records_before = position == 0 ? 0 : records_before;
    u->record_start = -1;
    u->current = NO_RECORD;
    u->column = u->ahead.size = 0;
    u->after_endfile = false;
}

static inline void count_record(unit *u) {
    u->records_before += u->records_before != NOT_COUNTED;
    u->current = NO_RECORD;
    u->column = 0;
}

#endif
