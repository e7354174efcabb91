/* A statement in progress. On output each item goes to write_list.c, or to write_formatted.c, which finds
 * its edit descriptor; then write_edit.c and write_real.c put its characters into the record. On input,
 * read_list.c or read_formatted.c finds the characters, and read_value.c makes a value of them. */
#ifndef FDL_TRANSFER_H
#define FDL_TRANSFER_H

#include "../records/record.h"
#include "format.h"

#pragma GCC visibility push(hidden)

/* One scalar of the list. `type` and `size` are as for fdl_io_items. */
typedef struct {
    int type;
    int64_t size;
    char *address;
} item;

/* A value of list-directed or namelist input. */
typedef struct {
    enum { NULL_VALUE, BARE, QUOTED, PAIR } form;
    const char *text;
    int64_t length, real_length; /* the second is that of the first part of a pair */
    int64_t uses_left;
} list_value;

/* The way in which a statement transfers data. */
typedef struct {
    void (*transfer)(fdl_io *io, const item *value);
    void (*finish)(fdl_io *io); /* also after an error */
    bool takes_bytes;           /* many items may come as one character item */
} method;

struct fdl_io {
    const method *method; /* null until a transfer has started */
    record record;
    options options;
    format *format;
    int scale;
    int64_t size; /* for SIZE= and IOLENGTH= */
    bool has_rec, has_pos, has_file;
    int64_t number; /* REC=, POS=, RECL= or the unit of an inquiry */

    /* List-directed and namelist transfer. */
    bool after_bare_string, after_value, after_slash, in_namelist;
    list_value value;
    const char *object_name;

    /* The next statement keeps the memory of the buffers, and clears only what is above. */
    fdl_buffer scratch, group;
    io_status status;
};

/* Reports that the item is of the wrong type for its edit descriptor, if it is. */
bool fdl_check_edit(fdl_io *io, const edit *how, const item *value, const char *verb);
/* Obeys the format up to the edit for an item, which it returns. For item 0, it goes as far as it may. */
const edit *fdl_advance_format(fdl_io *io, int64_t item_number, void (*obey_text_or_slash)(fdl_io *, const edit *));

extern const method fdl_formatted_output, fdl_formatted_input, fdl_list_output, fdl_list_input;

void fdl_edit(fdl_io *io, const edit *how, const item *value);
void fdl_edit_real(fdl_io *io, const edit *how, const item *value);
/* Gw.dEe where that has no exponent, and otherwise ES with that many significant digits. */
void fdl_edit_list_real(fdl_io *io, const edit *how, const item *value, int exponential_digits);

/* The width of a list-directed value, without the blank before it. */
int64_t fdl_list_width(const item *value);
/* A width of 0 is as wide as the value needs. A string is split if it is longer than a record. */
void fdl_put_list_value(fdl_io *io, const item *value, int64_t width);
/* Starts a new record if the width does not fit RECL=, and says whether it did. */
bool fdl_make_room(fdl_io *io, int64_t width);

/* The text has no blanks. `how` is null for list-directed and namelist input. */
void fdl_convert(fdl_io *io, const edit *how, const item *value, const char *text, int64_t length);
void fdl_reject_value(fdl_io *io, int code, const char *complaint, const char *text, int64_t length);

/* The next character that is not a blank or in a comment, in this record or a later one; -1 after an error. */
int fdl_peek_nonblank(fdl_io *io);
bool fdl_ends_value(const fdl_io *io, char c);
/* Reads a value, with its repeat count, into io->value. */
void fdl_scan_value(fdl_io *io, int type);
/* Makes one use of io->value. */
void fdl_store_value(fdl_io *io, const item *value);

#pragma GCC visibility pop

static inline int mode_of(const fdl_io *io, option which) { return io->options.value[which]; }
static inline char decimal_symbol(const fdl_io *io) { return mode_of(io, DECIMAL) == DECIMAL_COMMA ? ',' : '.'; }
static inline char separator(const fdl_io *io) { return mode_of(io, DECIMAL) == DECIMAL_COMMA ? ';' : ','; }

static inline char sign_of(const fdl_io *io, bool negative) {
    return negative ? '-' : mode_of(io, SIGN) == SIGN_PLUS ? '+' : 0;
}

static inline bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }
static inline bool is_digit(int c) { return '0' <= c && c <= '9'; }
static inline bool is_letter(int c) { return 'a' <= (c | ' ') && (c | ' ') <= 'z'; }
static inline int lower_case(int c) { return is_letter(c) ? c | ' ' : c; }
static inline int upper_case(int c) { return is_letter(c) ? c & ~' ' : c; }

static inline int64_t bytes_of(const item *value) { return value->type == FDL_COMPLEX ? 2 * value->size : value->size; }

static inline item part_of(const item *pair, int part) {
    return (item){FDL_REAL, pair->size, pair->address + part * pair->size};
}

/* These serve logicals too. An item need not be aligned. */
static inline int64_t load_integer(const item *value) {
    union { int8_t i1; int16_t i2; int32_t i4; int64_t i8; } x;
    switch (value->size) {
    case 1: return memcpy(&x, value->address, 1), x.i1;
    case 2: return memcpy(&x, value->address, 2), x.i2;
    case 4: return memcpy(&x, value->address, 4), x.i4;
    default: return memcpy(&x, value->address, 8), x.i8;
    }
}

static inline void store_integer(const item *to, int64_t value) {
    switch (to->size) {
    case 1: memcpy(to->address, &(int8_t){value}, 1); break;
    case 2: memcpy(to->address, &(int16_t){value}, 2); break;
    case 4: memcpy(to->address, &(int32_t){value}, 4); break;
    default: memcpy(to->address, &value, 8); break;
    }
}

static inline int bits_per_digit(edit_code code) { return code == EDIT_B ? 1 : code == EDIT_O ? 3 : 4; }
static inline bool edits_bits(edit_code code) { return code == EDIT_B || code == EDIT_O || code == EDIT_Z; }

/* The significant digits that tell any two reals of a kind apart. */
static inline int distinguishing_digits(int kind) { return kind == 4 ? 9 : kind == 8 ? 17 : 36; }

#endif
