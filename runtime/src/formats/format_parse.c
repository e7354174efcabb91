/* Reads a format specification into a flat list of edits. Commas between them are optional. */
#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "format.h"

/* What follows the letters of an edit descriptor. */
typedef enum {
    NOTHING,
    COUNT,      /* Tn */
    MAYBE_W,    /* A[w] */
    W_MAYBE_M,  /* Iw[.m] */
    W_D,        /* Fw.d */
    W_D_MAYBE_E /* Ew.d[Ee], and G0 */
} operands;

typedef struct {
    const char *name;
    edit_code code;
    operands operands;
    int value;
    option mode;
} spelling;

/* A name comes before any other that it starts with. */
static const spelling spellings[] = {
    {"AT", EDIT_AT, NOTHING, 0, 0},
    {"A", EDIT_A, MAYBE_W, 0, 0},
    {"I", EDIT_I, W_MAYBE_M, 0, 0},
    {"F", EDIT_F, W_D, 0, 0},
    {"X", EDIT_TR, NOTHING, 1, 0},
    {"EN", EDIT_EN, W_D_MAYBE_E, 0, 0},
    {"ES", EDIT_ES, W_D_MAYBE_E, 0, 0},
    {"EX", EDIT_EX, W_D_MAYBE_E, 0, 0},
    {"E", EDIT_E, W_D_MAYBE_E, 0, 0},
    {"G", EDIT_G, W_D_MAYBE_E, 0, 0},
    {"(", EDIT_OPEN, NOTHING, 0, 0},
    {")", EDIT_CLOSE, NOTHING, 0, 0},
    {"/", EDIT_SLASH, NOTHING, 0, 0},
    {":", EDIT_COLON, NOTHING, 0, 0},
    {"$", EDIT_MODE, NOTHING, ADVANCE_NO, ADVANCE},
    {"P", EDIT_SCALE, NOTHING, 0, 0},
    {"BN", EDIT_MODE, NOTHING, BLANK_NULL, BLANK},
    {"BZ", EDIT_MODE, NOTHING, BLANK_ZERO, BLANK},
    {"B", EDIT_B, W_MAYBE_M, 0, 0},
    {"O", EDIT_O, W_MAYBE_M, 0, 0},
    {"Z", EDIT_Z, W_MAYBE_M, 0, 0},
    {"DC", EDIT_MODE, NOTHING, DECIMAL_COMMA, DECIMAL},
    {"DP", EDIT_MODE, NOTHING, DECIMAL_POINT, DECIMAL},
    {"D", EDIT_D, W_D, 0, 0},
    {"LZP", EDIT_MODE, NOTHING, ZERO_ALWAYS, LEADING_ZERO},
    {"LZS", EDIT_MODE, NOTHING, ZERO_NEVER, LEADING_ZERO},
    {"LZ", EDIT_MODE, NOTHING, ZERO_WHERE_IT_FITS, LEADING_ZERO},
    {"L", EDIT_L, MAYBE_W, 0, 0},
    {"TL", EDIT_TL, COUNT, 0, 0},
    {"TR", EDIT_TR, COUNT, 0, 0},
    {"T", EDIT_T, COUNT, 0, 0},
    {"SP", EDIT_MODE, NOTHING, SIGN_PLUS, SIGN},
    {"SS", EDIT_MODE, NOTHING, SIGN_SUPPRESS, SIGN},
    {"S", EDIT_MODE, NOTHING, SIGN_DEFAULT, SIGN},
    {"RU", EDIT_MODE, NOTHING, ROUND_UP, ROUND},
    {"RD", EDIT_MODE, NOTHING, ROUND_DOWN, ROUND},
    {"RZ", EDIT_MODE, NOTHING, ROUND_ZERO, ROUND},
    {"RN", EDIT_MODE, NOTHING, ROUND_NEAREST, ROUND},
    {"RC", EDIT_MODE, NOTHING, ROUND_COMPATIBLE, ROUND},
    {"RP", EDIT_MODE, NOTHING, ROUND_DEFAULT, ROUND},
};

typedef struct {
    io_status *status;
    const char *text;
    int64_t length, at;
} parser;

static void reject(parser *p, const char *why) {
    enum { SHOWN = 80 };
    int shown = min64(fdl_len_trim(p->text, p->length), SHOWN);
    fdl_io_error(p->status, BAD_FORMAT, "%s at character %lld of the format '%.*s'", why, (long long)p->at + 1, shown,
                 p->text);
}

/* The next character in upper case, or 0 at the end. Blanks mean nothing outside strings. */
static int peek(parser *p) {
    while (p->at < p->length && isspace((unsigned char)p->text[p->at])) {
        p->at++;
    }
    return p->at < p->length ? toupper((unsigned char)p->text[p->at]) : 0;
}

static bool accept(parser *p, const char *word) {
    int64_t start = p->at;
    for (; *word; word++, p->at++) {
        if (peek(p) != *word) {
            p->at = start;
            return false;
        }
    }
    return true;
}

static int optional_number(parser *p) {
    if (!isdigit(peek(p))) {
        return OMITTED;
    }
    int64_t value = 0;
    for (; isdigit(peek(p)); p->at++) {
        value = value * 10 + (p->text[p->at] - '0');
        if (value > INT_MAX) {
            reject(p, "number too large");
            return 1;
        }
    }
    return value;
}

static int number(parser *p, const char *complaint) {
    int value = optional_number(p);
    if (value == OMITTED) {
        reject(p, complaint);
    }
    return value;
}

static void parse_operands(parser *p, edit *e, operands form) {
    if (form == NOTHING) {
        return;
    }
    if (form == COUNT) {
        if ((e->value = optional_number(p)) <= 0) {
            reject(p, "expected a positive position");
        }
        return;
    }
    if (form == MAYBE_W) {
        if ((e->width = optional_number(p)) == 0) {
            reject(p, "expected a positive width");
        }
        return;
    }
    e->width = number(p, "expected a width");
    if (accept(p, ".")) {
        e->digits = number(p, "expected a number of digits");
    } else if (form != W_MAYBE_M && !(e->code == EDIT_G && e->width == 0)) {
        reject(p, "expected a period and a number of digits");
    }
    if (form == W_D_MAYBE_E && e->digits != OMITTED && accept(p, "E")) {
        e->exponent_digits = number(p, "expected a number of exponent digits");
    }
}

static void parse_string(parser *p, edit *e) {
    e->quote = p->text[p->at++];
    e->text = p->text + p->at;
    for (; p->at < p->length; p->at++) {
        if (p->text[p->at] == e->quote && (++p->at == p->length || p->text[p->at] != e->quote)) {
            e->length = p->text + p->at - 1 - e->text;
            return;
        }
    }
    reject(p, "unterminated string");
}

static void parse_hollerith(parser *p, edit *e, int length) {
    e->text = p->text + p->at;
    e->length = min64(length, p->length - p->at);
    p->at += e->length;
}

static const spelling *parse_name(parser *p) {
    int first = peek(p);
    if (accept(p, "DT")) {
        reject(p, "not supported: the DT edit descriptor");
    }
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        if (spellings[i].name[0] == first && accept(p, spellings[i].name)) {
            return &spellings[i];
        }
    }
    reject(p, p->at < p->length ? "expected an edit descriptor" : "expected ')'");
    return NULL;
}

/* The number before a name is a scale factor, a distance or a repeat count. */
static void apply_prefix(parser *p, edit *e, int sign, int prefix) {
    if (e->code == EDIT_SCALE) {
        e->value = sign < 0 ? -prefix : prefix;
        if (prefix == OMITTED) {
            reject(p, "expected a scale factor before P");
        }
    } else if (sign != 0) {
        reject(p, "only a scale factor has a sign");
    } else if (prefix == 0) {
        reject(p, "expected a positive count");
    } else if (prefix == OMITTED) {
        return;
    } else if (e->name[0] == 'X') {
        e->value = prefix;
    } else if (is_data_edit(e->code) || e->code == EDIT_OPEN || e->code == EDIT_SLASH) {
        e->repeat = prefix;
    } else {
        reject(p, "this edit descriptor takes no repeat count");
    }
}

static edit parse_edit(parser *p) {
    edit e = {.code = EDIT_STRING, .repeat = 1, .width = OMITTED, .digits = OMITTED, .exponent_digits = OMITTED};
    if (peek(p) == '\'' || peek(p) == '"') {
        parse_string(p, &e);
        return e;
    }
    if (accept(p, "*(")) {
        return (edit){.code = EDIT_OPEN, .repeat = UNLIMITED};
    }
    int sign = accept(p, "-") ? -1 : accept(p, "+");
    int prefix = optional_number(p);
    if (prefix > 0 && sign == 0 && accept(p, "H")) {
        parse_hollerith(p, &e, prefix);
        return e;
    }
    const spelling *s = parse_name(p);
    if (s) {
        e.code = s->code;
        e.name = s->name;
        e.value = s->value;
        e.mode = s->mode;
        apply_prefix(p, &e, sign, prefix);
        parse_operands(p, &e, s->operands);
    }
    return e;
}

static void parse_edits(format *parsed, io_status *status) {
    parser p = {.status = status, .text = parsed->text, .length = parsed->length};
    if (peek(&p) != '(') {
        reject(&p, "expected '('");
    }
    fdl_buffer list = {0};
    int opener = -1, last_data = -1;
    parsed->reversion = 1;
    for (int index = 0; status->code == 0 && (index == 0 || opener >= 0); index++) {
        accept(&p, ",");
        edit *e = fdl_buffer_extend(status->where, &list, sizeof *e);
        parsed->edits = (edit *)list.data;
        *e = parse_edit(&p);
        e->opener = opener;
        if (is_data_edit(e->code)) {
            last_data = index;
        } else if (e->code == EDIT_OPEN) {
            parsed->reversion = opener == 0 ? index : parsed->reversion;
            opener = index;
        } else if (e->code == EDIT_CLOSE) {
            if (parsed->edits[opener].repeat == UNLIMITED && last_data < opener) {
                reject(&p, "an unlimited group needs a data edit descriptor");
            }
            opener = parsed->edits[opener].opener;
        }
    }
    parsed->can_revert = last_data >= parsed->reversion;
}

format *fdl_parse_format(io_status *status, const char *text, int64_t length) {
    format *parsed = fdl_allocate(status->where, sizeof *parsed + length);
    *parsed = (format){.source = text, .length = length};
    if (length > 0) {
        memcpy(parsed->text, text, length);
    }
    parse_edits(parsed, status);
    return parsed;
}
