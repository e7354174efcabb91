/* What formatted input and output do alike: positions, modes, and matching items with edit descriptors. */
#include "transfer.h"

static bool suits(edit_code code, int type) {
    switch (code) {
    case EDIT_G:
    case EDIT_B:
    case EDIT_O:
    case EDIT_Z: return true;
    case EDIT_I: return type == FDL_INTEGER;
    case EDIT_L: return type == FDL_LOGICAL;
    case EDIT_A:
    case EDIT_AT: return type == FDL_CHARACTER;
    default: return type == FDL_REAL;
    }
}

bool fdl_check_edit(fdl_io *io, const edit *how, const item *value, const char *verb) {
    static const char *const types[] = {[FDL_INTEGER] = "an integer", [FDL_REAL] = "a real",
                                        [FDL_LOGICAL] = "a logical", [FDL_CHARACTER] = "a character string"};
    if (suits(how->code, value->type)) {
        return true;
    }
    fdl_io_error(&io->status, BAD_FORMAT, "item %lld is %s, which the edit descriptor %s cannot %s",
                 (long long)io->record.item, types[value->type], how->name, verb);
    return false;
}

const edit *fdl_advance_format(fdl_io *io, int64_t item_number, void (*obey_text_or_slash)(fdl_io *, const edit *)) {
    const edit *e;
    while ((e = fdl_next_edit(io->format, &io->status, item_number)) && !is_data_edit(e->code)) {
        switch (e->code) {
        case EDIT_T: io->record.position = e->value - 1; break;
        case EDIT_TL: io->record.position = max64(io->record.position - e->value, 0); break;
        case EDIT_TR: io->record.position += e->value; break;
        case EDIT_SCALE: io->scale = e->value; break;
        case EDIT_MODE: io->options.value[e->mode] = e->value; break;
        case EDIT_COLON: break;
        default: obey_text_or_slash(io, e); break;
        }
    }
    return e;
}
