/* Format control: the order in which edit descriptors take effect. */
#include "format.h"

#include <stdlib.h>
#include <string.h>

enum { CACHE_BITS = 5 };

static _Thread_local format *recent[1 << CACHE_BITS];

static format **slot_for(const char *source) {
    return &recent[(uintptr_t)source * 0x9e3779b97f4a7c15 >> (64 - CACHE_BITS)];
}

static void discard(format *f) {
    if (f) {
        free(f->edits);
        free(f);
    }
}

format *fdl_take_format(io_status *status, const char *text, int64_t length) {
    format **slot = slot_for(text), *f = *slot;
    if (!f || f->length != length || memcmp(f->text, text, length) != 0) {
        f = fdl_parse_format(status, text, max64(length, 0));
    } else {
        *slot = NULL;
    }
    if (status->code != 0) {
        discard(f);
        return NULL;
    }
    for (int i = 0; i <= f->next; i++) {
        f->edits[i].repeats_done = 0;
    }
    f->next = 0;
    return f;
}

void fdl_give_back_format(format *f) {
    format **slot = slot_for(f->source);
    discard(*slot);
    *slot = f;
}

/* Counts one use of e, and says whether it is to be used again. */
static bool repeats(edit *e) {
    if (e->repeat == UNLIMITED || ++e->repeats_done < e->repeat) {
        return true;
    }
    e->repeats_done = 0;
    return false;
}

/* At its last parenthesis a format starts a new record, and goes back to its last outer group. */
static const edit *revert(format *f, io_status *status, int64_t item) {
    static const edit new_record = {.code = EDIT_SLASH};
    if (!f->can_revert) {
        fdl_io_error(status, BAD_FORMAT, "the format has no data edit descriptor for item %lld", (long long)item);
    }
    f->next = f->reversion;
    return &new_record;
}

const edit *fdl_next_edit(format *f, io_status *status, int64_t item) {
    while (status->code == 0) {
        edit *e = &f->edits[f->next];
        bool is_end = e->code == EDIT_CLOSE && e->opener == 0;
        if (item == 0 && (is_end || e->code == EDIT_COLON || is_data_edit(e->code))) {
            break;
        }
        if (is_end) {
            return revert(f, status, item);
        }
        if (e->code == EDIT_CLOSE) {
            f->next = 1 + (repeats(&f->edits[e->opener]) ? e->opener : f->next);
        } else if (e->code == EDIT_OPEN) {
            f->next++;
        } else {
            f->next += !repeats(e);
            return e;
        }
    }
    return NULL;
}
