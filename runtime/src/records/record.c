/* What records of every form share: the rules for starting a transfer, and naming the place. */
#include "record.h"

#include <inttypes.h>

bool fdl_claim_unit(record *r, bool reading, int form) {
    unit *u = r->unit;
    if (!is_given(&u->options, FORM)) { /* a unit that had no OPEN takes the form of its first transfer */
        choose(&u->options, FORM, form);
    }
    if (u->options.value[ACTION] == (reading ? ACTION_WRITE : ACTION_READ)) {
        fdl_io_error(r->status, BAD_ACTION, "cannot %s %s, which is open only for %s", reading ? "read" : "write to",
                     u->title, reading ? "writing" : "reading");
    } else if (u->options.value[FORM] != form) {
        fdl_io_error(r->status, CONFLICT, "the statement is %s, but %s is connected with FORM='%s'",
                     fdl_option_keyword(FORM, form), u->title, fdl_option_keyword(FORM, u->options.value[FORM]));
    } else if (u->after_endfile && !u->preconnected) { /* a terminal may have more to come */
        fdl_io_error(r->status, CONFLICT, "%s is past its end of file: REWIND or BACKSPACE it first", u->title);
    }
    if (!fdl_check_idle(u, r->status)) {
        return false;
    }
    u->busy = !u->stdio;
    u->moved = true;
    u->after_endfile = false;
    if (reading) {
        fdl_finish_output_record(u, r->status);
        u->at_end = false;
    }
    return true;
}

void fdl_release_unit(record *r) {
    unit *u = r->unit;
    if (!u->stdio && !u->stream.seekable) { /* someone is waiting at the other end */
        fdl_unit_flush(u, r->status);
    }
    u->busy = false;
}

place fdl_place_of(const record *r) {
    place p;
    const unit *u = r->unit;
    if (!u) {
        snprintf(p.text, sizeof p.text, "record %" PRId64 " of the internal file", r->internal_records_before + 1);
    } else if (u->records_before == NOT_COUNTED || (access_of(r) == STREAM && u->options.value[FORM] == UNFORMATTED)) {
        snprintf(p.text, sizeof p.text, "%s at byte %" PRId64, u->title, u->stream.position + 1);
    } else {
        snprintf(p.text, sizeof p.text, "record %" PRId64 " of %s", u->records_before + 1, u->title);
    }
    return p;
}

void fdl_reach_end(record *r) {
    if (access_of(r) == DIRECT) {
        fdl_io_error(r->status, BAD_SPECIFIER, "%s does not exist", fdl_place_of(r).text);
        return;
    }
    if (r->unit && access_of(r) == SEQUENTIAL) {
        r->unit->after_endfile = true;
    }
    if (r->group_name) {
        fdl_io_error(r->status, END_OF_FILE, "%s has no namelist group '%s', or that lacks its '/'",
                     r->unit ? r->unit->title : "the internal file", r->group_name);
    } else if (r->item > 0) {
        fdl_io_error(r->status, END_OF_FILE, "cannot read item %" PRId64 " from %s", r->item, fdl_place_of(r).text);
    } else {
        fdl_io_error(r->status, END_OF_FILE, "cannot read %s", fdl_place_of(r).text);
    }
}
