/* An output statement in progress. Each item goes to list.c, or to formatted.c, which finds its edit
 * descriptor. Then edit.c and edit_real.c put its characters into the record. */
#ifndef FDL_OUTPUT_H
#define FDL_OUTPUT_H

#include "../units/record.h"
#include "format.h"

#pragma GCC visibility push(hidden)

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

struct fdl_output {
    io_status status;
    record record;
    format format;
    int64_t item_count;
    bool after_bare_string;

    /* Changeable modes. */
    bool advance, plus;
    char decimal_symbol, delimiter;
    rounding rounding;
    leading_zero leading_zero;
    int scale;
};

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
