/* Format control: walks the edits in step with the output list. */
#include "output.h"

static void put_string(fdl_output *out, const edit *e) {
    for (int64_t i = 0; i < e->length; i++) {
        fdl_fill(out, e->text[i], 1);
        i += e->quote && e->text[i] == e->quote;
    }
}

static void obey(fdl_output *out, const edit *e) {
    switch (e->code) {
    case EDIT_STRING: put_string(out, e); break;
    case EDIT_T: out->position = e->value - 1; break;
    case EDIT_TL: out->position = max64(out->position - e->value, 0); break;
    case EDIT_TR: out->position += e->value; break;
    case EDIT_SLASH: fdl_end_record(out); break;
    case EDIT_DOLLAR: out->advance = false; break;
    case EDIT_SCALE: out->scale = e->value; break;
    case EDIT_SIGN: out->plus = e->value; break;
    case EDIT_ROUND: out->rounding = e->value; break;
    case EDIT_DECIMAL: out->decimal_symbol = e->value; break;
    case EDIT_LEADING_ZERO: out->leading_zero = e->value; break;
    default: break; /* BN and BZ only affect input */
    }
}

/* Counts one use of e, and says whether it is to be used again. */
static bool repeats(edit *e) {
    if (e->repeat == UNLIMITED || ++e->repeats_done < e->repeat) {
        return true;
    }
    e->repeats_done = 0;
    return false;
}

static void revert(fdl_output *out) {
    if (!out->can_revert) {
        fdl_output_error(out, BAD_FORMAT, "the format has no data edit descriptor for item %lld",
                         (long long)out->item_count);
    }
    fdl_end_record(out);
    out->next_edit = out->reversion;
}

/* Obeys the format up to the edit for the next item. Without an item, it goes as far as it may. */
static const edit *advance(fdl_output *out, bool has_item) {
    while (out->status == 0) {
        edit *e = &out->edits[out->next_edit];
        bool is_end = e->code == EDIT_CLOSE && e->opener == 0;
        if (!has_item && (is_end || e->code == EDIT_COLON || is_data_edit(e->code))) {
            break;
        }
        if (is_end) {
            revert(out);
        } else if (e->code == EDIT_CLOSE) {
            out->next_edit = 1 + (repeats(&out->edits[e->opener]) ? e->opener : out->next_edit);
        } else {
            out->next_edit += e->code == EDIT_OPEN || !repeats(e);
            if (is_data_edit(e->code)) {
                return e;
            }
            obey(out, e);
        }
    }
    return NULL;
}

void fdl_format_item(fdl_output *out, const item *value) {
    const edit *how = advance(out, true);
    if (how) {
        fdl_edit(out, how, value);
    }
}

void fdl_finish_format(fdl_output *out) { advance(out, false); }
