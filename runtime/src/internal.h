/* What the runtime's files share and generated code never sees. */
#ifndef FDL_INTERNAL_H
#define FDL_INTERNAL_H

#include <stdbool.h>
#include <stddef.h>

#include "fdl.h"

#pragma GCC visibility push(hidden)

/* The exit status after a run-time error. */
enum { FDL_FAILURE_STATUS = 2 };

/* Whether the main program is ours, so that standard output is sure to be flushed and checked. */
extern bool fdl_started;

void fdl_keep_arguments(int argc, char **argv);
void fdl_tune_heap(void); /* only for a main program of ours */

/* Writes out everything that is still held back. It returns 0, or the errno of standard output. */
int fdl_close_streams(void);

/* Compares as Fortran does for specifiers: letter case and trailing blanks do not matter. */
bool fdl_is_keyword(const char *text, int64_t length, const char *lower_case_keyword);

#pragma GCC visibility pop

static inline int64_t min64(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t max64(int64_t a, int64_t b) { return a > b ? a : b; }

#endif
