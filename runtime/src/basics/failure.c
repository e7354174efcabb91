/* Run-time errors, which come after all the output that the program has made. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "basics.h"

bool fdl_started;

static int (*drain_units)(void);

void fdl_drain_with(int (*drain)(void)) { drain_units = drain; }

int fdl_drain_output(void) {
    if (drain_units) {
        return drain_units();
    }
    return fflush(stdout) == 0 ? 0 : errno; /* C code may have written */
}

void fdl_fail(const char *where, const char *format, ...) {
    fdl_drain_output();
    const char *procedure = strchr(where, FDL_WHERE_SEPARATOR);
    fprintf(stderr, "%.*s: runtime error: ", (int)(procedure ? (size_t)(procedure - where) : strlen(where)), where);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    if (procedure) {
        fprintf(stderr, ", in %s", procedure + 1);
    }
    fputc('\n', stderr);
    exit(FDL_FAILURE_STATUS);
}
