/* List-directed output, with gfortran's widths and digits. */
#include <math.h>
#include <stdlib.h>

#include "output.h"

static int integer_width(int kind) { return kind == 1 ? 4 : kind == 2 ? 6 : kind == 4 ? 11 : 20; }
static int real_width(int kind) { return kind == 4 ? 16 : 25; }

/* 1P,Gw.dEe, but for the number of digits in the exponential form. */
static void put_real(fdl_output *out, double value, int kind, int width, int exponential_digits) {
    edit how = {.code = EDIT_G, .width = width, .digits = distinguishing_digits(kind),
                .exponent_digits = kind == 4 ? 2 : 3};
    if (isfinite(value) && value != 0) {
        decimal number;
        fdl_to_decimal(&number, value);
        fdl_round_decimal(&number, how.digits, out->rounding);
        if (number.exponent < 0 || number.exponent > how.digits) {
            how.code = EDIT_ES;
            how.digits = exponential_digits - 1;
        }
    }
    fdl_edit_real(out, &how, value, kind);
}

static void put_delimited(fdl_output *out, const item *value) {
    fdl_fill(&out->record, out->delimiter, 1);
    for (int64_t i = 0; i < value->length; i++) {
        fdl_fill(&out->record, value->text[i], value->text[i] == out->delimiter ? 2 : 1);
    }
    fdl_fill(&out->record, out->delimiter, 1);
}

/* A blank comes before every item, except between two strings without delimiters. */
static void separate(fdl_output *out, bool bare_string) {
    fdl_fill(&out->record, ' ', !(bare_string && out->after_bare_string));
    out->after_bare_string = bare_string;
}

void fdl_list_item(fdl_output *out, const item *value) {
    separate(out, value->type == CHARACTER && !out->delimiter);
    switch (value->type) {
    case INTEGER:
        fdl_edit(out, &(edit){.code = EDIT_I, .width = integer_width(value->kind), .digits = OMITTED}, value);
        break;
    case REAL:
        put_real(out, value->real, value->kind, real_width(value->kind), distinguishing_digits(value->kind));
        break;
    case LOGICAL:
        fdl_edit(out, &(edit){.code = EDIT_L, .width = 1}, value);
        break;
    case CHARACTER:
        if (out->delimiter) {
            put_delimited(out, value);
        } else {
            fdl_put(&out->record, value->text, value->length, 0);
        }
        break;
    }
}

void fdl_list_complex(fdl_output *out, double real, double imaginary, int kind) {
    /* The pair is justified as a whole, so it is first written to a record of its own. */
    fdl_output pair = *out;
    pair.record = (record){.status = &out->status, .internal_length = INT64_MAX};
    int digits = distinguishing_digits(kind) + 1;
    fdl_fill(&pair.record, '(', 1);
    put_real(&pair, real, kind, 0, digits);
    fdl_fill(&pair.record, out->decimal_symbol == ',' ? ';' : ',', 1);
    put_real(&pair, imaginary, kind, 0, digits);
    fdl_fill(&pair.record, ')', 1);

    separate(out, false);
    fdl_buffer text = pair.record.text;
    fdl_put(&out->record, text.data, text.size, max64(2 * real_width(kind) + 3, text.size));
    free(text.data);
}
