/* Formatted output: obeys the edit descriptors in step with the output list. */
#include "output.h"

static void put_string(fdl_output *out, const edit *e) {
    for (int64_t i = 0; i < e->length; i++) {
        fdl_fill(&out->record, e->text[i], 1);
        i += e->quote && e->text[i] == e->quote;
    }
}

static void obey(fdl_output *out, const edit *e) {
    switch (e->code) {
    case EDIT_STRING: put_string(out, e); break;
    case EDIT_T: out->record.position = e->value - 1; break;
    case EDIT_TL: out->record.position = max64(out->record.position - e->value, 0); break;
    case EDIT_TR: out->record.position += e->value; break;
    case EDIT_SLASH: fdl_end_record(&out->record); break;
    case EDIT_DOLLAR: out->advance = false; break;
    case EDIT_SCALE: out->scale = e->value; break;
    case EDIT_SIGN: out->plus = e->value; break;
    case EDIT_ROUND: out->rounding = e->value; break;
    case EDIT_DECIMAL: out->decimal_symbol = e->value; break;
    case EDIT_LEADING_ZERO: out->leading_zero = e->value; break;
    default: break; /* BN and BZ only affect input */
    }
}

/* Obeys the format up to the edit for an item, which it returns. For item 0, it goes as far as it may. */
static const edit *advance(fdl_output *out, int64_t item_number) {
    const edit *e;
    while ((e = fdl_next_edit(&out->format, &out->status, item_number)) && !is_data_edit(e->code)) {
        obey(out, e);
    }
    return e;
}

void fdl_format_item(fdl_output *out, const item *value) {
    const edit *how = advance(out, out->item_count);
    if (how) {
        fdl_edit(out, how, value);
    }
}

void fdl_finish_format(fdl_output *out) { advance(out, 0); }
