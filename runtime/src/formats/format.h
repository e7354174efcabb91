/* A format, and the walk through it. Neither depends on the direction of the transfer. */
#ifndef FDL_FORMAT_H
#define FDL_FORMAT_H

#include "../numbers/decimal.h"
#include "../units/options.h"

#pragma GCC visibility push(hidden)

typedef enum {
    /* Data edit descriptors. */
    EDIT_I, EDIT_B, EDIT_O, EDIT_Z, EDIT_F, EDIT_E, EDIT_EN, EDIT_ES, EDIT_EX, EDIT_D, EDIT_G, EDIT_L, EDIT_A,
    EDIT_AT,
    /* The others. */
    EDIT_STRING, EDIT_T, EDIT_TL, EDIT_TR, EDIT_SLASH, EDIT_COLON, EDIT_SCALE, EDIT_MODE, EDIT_OPEN, EDIT_CLOSE,
} edit_code;

static inline bool is_data_edit(edit_code code) { return code <= EDIT_AT; }

enum { OMITTED = -1, UNLIMITED = -1 };

/* An edit descriptor or a parenthesis. */
typedef struct {
    edit_code code;
    const char *name;
    int repeat, repeats_done;
    int width, digits, exponent_digits; /* w, d or m, and e */
    int value;                          /* a column, a distance, a scale factor or that of a mode */
    option mode;
    int opener;                         /* the index of the enclosing "(" */
    const char *text;                   /* of a string; its quote, if it has one, is doubled inside */
    int64_t length;
    char quote;
} edit;

typedef struct {
    edit *edits;
    int next, reversion;
    bool can_revert;
    const char *source; /* where the text came from */
    int64_t length;
    char text[];
} format;

format *fdl_parse_format(io_status *status, const char *text, int64_t length);

/* A statement takes a format for itself alone, and gives it back so that it need not be parsed again. After
 * an error it gets null. */
format *fdl_take_format(io_status *status, const char *text, int64_t length);
void fdl_give_back_format(format *f);

/* The next edit descriptor to obey, with repeats, groups and reversion worked out. `item` is the number of
 * the list item that is waiting, or 0 if there is none. Null says that format control ends. */
const edit *fdl_next_edit(format *f, io_status *status, int64_t item);

#pragma GCC visibility pop

#endif
