/* The lowest layer: what all the runtime's files share, and generated code never sees.
 *
 * Each folder is a layer, and calls only itself and those before it:
 *
 *   basics       failure, memory, strings, MATMUL, clocks, random numbers and the command line
 *   numbers      conversion between reals and decimal digits
 *   units        a statement's status, files as bytes, and their connection to units
 *   records      the current record: a line, part of an internal file, or unformatted bytes
 *   formats      edit descriptors, and list-directed input and output
 *   namelists    namelist input and output
 *   statements   the calls that make up each statement, and a program's start and end */
#ifndef FDL_BASICS_H
#define FDL_BASICS_H

#include <stdbool.h>
#include <stddef.h>

#include "../fdl.h"

#pragma GCC visibility push(hidden)

/* The exit status after a run-time error. */
enum { FDL_FAILURE_STATUS = 2 };

/* Whether the main program is ours, so that standard output is sure to be flushed and checked. */
extern bool fdl_started;

void fdl_keep_arguments(int argc, char **argv);
void fdl_tune_heap(void); /* only for a main program of ours */

/* Writes out everything that is still held back. It returns 0, or the errno of standard output. */
int fdl_drain_output(void);
/* Has fdl_drain_output call `drain`. This lets a failure in any layer save what the units hold, and
 * keeps the units out of a program that has no output. */
void fdl_drain_with(int (*drain)(void));

/* Compares as Fortran does for specifiers: letter case and trailing blanks do not matter. */
bool fdl_is_keyword(const char *text, int64_t length, const char *lower_case_keyword);

#pragma GCC visibility pop

static inline int64_t min64(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t max64(int64_t a, int64_t b) { return a > b ? a : b; }

#endif
