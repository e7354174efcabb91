#include "options.h"

#include <string.h>

enum { MOST_KEYWORDS = 6 };

static const struct {
    const char *name, *keywords[MOST_KEYWORDS];
} table[OPTION_COUNT] = {
    [ADVANCE] = {"advance", {"yes", "no"}},
    [BLANK] = {"blank", {"null", "zero"}},
    [DECIMAL] = {"decimal", {"point", "comma"}},
    [DELIM] = {"delim", {"none", "apostrophe", "quote"}},
    [LEADING_ZERO] = {"leading_zero", {"processor_defined", "print", "suppress"}},
    [PAD] = {"pad", {"yes", "no"}},
    [ROUND] = {"round", {"processor_defined", "nearest", "compatible", "up", "down", "zero"}},
    [SIGN] = {"sign", {"processor_defined", "plus", "suppress"}},
    [ACCESS] = {"access", {"sequential", "direct", "stream"}},
    [ACTION] = {"action", {"readwrite", "read", "write"}},
    [ASYNCHRONOUS] = {"asynchronous", {"no"}},
    [ENCODING] = {"encoding", {"default", "utf-8"}},
    [FORM] = {"form", {"formatted", "unformatted"}},
    [POSITION] = {"position", {"asis", "rewind", "append"}},
    [STATUS] = {"status", {"unknown", "old", "new", "replace", "scratch"}},
};

option fdl_option_named(const char *name) {
    option which = 0;
    while (which < OPTION_COUNT && strcmp(name, table[which].name) != 0) {
        which++;
    }
    return which;
}

const char *fdl_option_name(option which) { return table[which].name; }

const char *fdl_option_keyword(option which, int value) { return table[which].keywords[value]; }

void fdl_parse_option(options *chosen, io_status *status, option which, const char *keyword, int64_t length) {
    for (int value = 0; value < MOST_KEYWORDS && table[which].keywords[value]; value++) {
        if (fdl_is_keyword(keyword, length, table[which].keywords[value])) {
            choose(chosen, which, value);
            return;
        }
    }
    if (which == ASYNCHRONOUS && fdl_is_keyword(keyword, length, "yes")) {
        fdl_io_error(status, BAD_SPECIFIER, "not supported: asynchronous input/output");
    }
    fdl_io_error(status, BAD_SPECIFIER, "'%.*s' is not a value of %s=", (int)min64(length, 40), keyword,
                 table[which].name);
}
