/* The specifiers whose value is one of a few keywords, such as ACCESS='stream'. */
#ifndef FDL_OPTIONS_H
#define FDL_OPTIONS_H

#include "status.h"

#pragma GCC visibility push(hidden)

typedef enum {
    ADVANCE,
    /* The changeable modes. ROUND takes a `rounding`. */
    BLANK, DECIMAL, DELIM, LEADING_ZERO, PAD, ROUND, SIGN,
    ACCESS, ACTION, ASYNCHRONOUS, ENCODING, FORM, POSITION, STATUS,
    OPTION_COUNT,
} option;

/* The first value of each is its default. */
enum { ADVANCE_YES, ADVANCE_NO };
enum { BLANK_NULL, BLANK_ZERO };
enum { DECIMAL_POINT, DECIMAL_COMMA };
enum { DELIM_NONE, DELIM_APOSTROPHE, DELIM_QUOTE };
enum { ZERO_WHERE_IT_FITS, ZERO_ALWAYS, ZERO_NEVER };
enum { PAD_YES, PAD_NO };
enum { SIGN_DEFAULT, SIGN_PLUS, SIGN_SUPPRESS };
enum { SEQUENTIAL, DIRECT, STREAM };
enum { ACTION_READWRITE, ACTION_READ, ACTION_WRITE };
enum { FORMATTED, UNFORMATTED };
enum { POSITION_ASIS, POSITION_REWIND, POSITION_APPEND };
enum { STATUS_UNKNOWN, STATUS_OLD, STATUS_NEW, STATUS_REPLACE, STATUS_SCRATCH };

typedef struct {
    uint8_t value[OPTION_COUNT];
    uint16_t given; /* a bit for each that is not left to its default */
} options;

/* The option with a name in lower case, or OPTION_COUNT. */
option fdl_option_named(const char *name);
const char *fdl_option_name(option which);
const char *fdl_option_keyword(option which, int value);

void fdl_parse_option(options *chosen, io_status *status, option which, const char *keyword, int64_t length);

#pragma GCC visibility pop

static inline bool is_given(const options *chosen, option which) { return chosen->given >> which & 1; }

static inline void choose(options *chosen, option which, int value) {
    chosen->value[which] = value;
    chosen->given |= 1 << which;
}

#endif
