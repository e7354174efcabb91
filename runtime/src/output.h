/* An output statement in progress.
 *
 *   write.c                       takes the statement's calls, and hands each item to
 *   list.c, or format.c           which chooses an edit descriptor (format_parse.c reads them) for
 *   edit.c, edit_real.c           which put characters (decimal.c finds the digits) into the record of
 *   record.c                      which goes to a stream or an internal file. */
#ifndef FDL_OUTPUT_H
#define FDL_OUTPUT_H

#include "decimal.h"
#include "internal.h"

#pragma GCC visibility push(hidden)

/* IOSTAT= values, the same as gfortran's. A failed system call gives its errno. */
enum { END_OF_FILE = -1, END_OF_RECORD = -2, BAD_SPECIFIER = 5002, BAD_UNIT = 5005, BAD_FORMAT = 5006 };

typedef enum { INTEGER, REAL, LOGICAL, CHARACTER } item_type;

/* One scalar of the output list. A complex number is two. */
typedef struct {
    item_type type;
    int kind;
    int64_t integer; /* also a logical */
    double real;
    const char *text;
    int64_t length;
} item;

typedef enum {
    /* Data edit descriptors. */
    EDIT_I, EDIT_B, EDIT_O, EDIT_Z, EDIT_F, EDIT_E, EDIT_EN, EDIT_ES, EDIT_EX, EDIT_D, EDIT_G, EDIT_L, EDIT_A,
    EDIT_AT,
    /* The others. */
    EDIT_STRING, EDIT_T, EDIT_TL, EDIT_TR, EDIT_SLASH, EDIT_COLON, EDIT_DOLLAR, EDIT_SCALE, EDIT_SIGN, EDIT_BLANK,
    EDIT_ROUND, EDIT_DECIMAL, EDIT_LEADING_ZERO, EDIT_OPEN, EDIT_CLOSE,
} edit_code;

static inline bool is_data_edit(edit_code code) { return code <= EDIT_AT; }

enum { OMITTED = -1, UNLIMITED = -1 };

/* An edit descriptor or a parenthesis. */
typedef struct {
    edit_code code;
    const char *name;
    int repeat, repeats_done;
    int width, digits, exponent_digits; /* w, d or m, and e */
    int value;                          /* a column, a distance, a scale factor or a mode */
    int opener;                         /* the index of the enclosing "(" */
    const char *text;                   /* of a string; its quote, if it has one, is doubled inside */
    int64_t length;
    char quote;
} edit;

/* Whether 0.5 is written with its zero. */
typedef enum { ZERO_WHERE_IT_FITS, ZERO_ALWAYS, ZERO_NEVER } leading_zero;

typedef struct stream stream;

struct fdl_output {
    const char *where;
    bool recover;
    int status; /* IOSTAT=; once it is set, nothing more is written */
    char message[200];

    /* The destination: a stream, or what is left of an internal file. */
    stream *stream;
    char *records;
    fdl_buffer *growing; /* instead of records */
    int64_t record_length, records_left;

    fdl_buffer record;
    int64_t position;

    /* Changeable modes. */
    bool advance, plus;
    char decimal_symbol, delimiter;
    rounding rounding;
    leading_zero leading_zero;
    int scale;

    /* Format control. A list-directed statement has no edits. */
    edit *edits;
    int next_edit, reversion;
    bool can_revert;
    int64_t item_count;
    bool after_bare_string;
};

/* Ends the program, or keeps the error for IOSTAT=. */
void fdl_output_error(fdl_output *out, int status, const char *format, ...) __attribute__((format(printf, 3, 4)));

void fdl_open_stream(fdl_output *out, int64_t unit);
void fdl_flush_stream(fdl_output *out);
/* The next `width` characters of the record, or null after an error. */
char *fdl_field(fdl_output *out, int64_t width);
void fdl_fill(fdl_output *out, char filler, int64_t count);
/* Puts text at the right of a field, or asterisks where it does not fit. Width 0 is as wide as the text. */
void fdl_put(fdl_output *out, const char *text, int64_t length, int64_t width);
void fdl_end_record(fdl_output *out);
/* Nonadvancing output pauses a record, and the next statement resumes it. */
void fdl_pause_record(fdl_output *out);
void fdl_resume_record(fdl_output *out);

void fdl_parse_format(fdl_output *out, const char *format, int64_t length);
void fdl_format_item(fdl_output *out, const item *value);
void fdl_finish_format(fdl_output *out);

void fdl_list_item(fdl_output *out, const item *value);
void fdl_list_complex(fdl_output *out, double real, double imaginary, int kind);

void fdl_edit(fdl_output *out, const edit *how, const item *value);
void fdl_edit_real(fdl_output *out, const edit *how, double value, int kind);

#pragma GCC visibility pop

/* The significant digits that tell any two reals of a kind apart. */
static inline int distinguishing_digits(int kind) { return kind == 4 ? 9 : 17; }

#endif
