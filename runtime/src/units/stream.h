/* A file as bytes, seen through one buffer that serves both reading and writing. A function that returns
 * an int returns 0 or an errno. */
#ifndef FDL_STREAM_H
#define FDL_STREAM_H

#include "../basics/basics.h"

#pragma GCC visibility push(hidden)

typedef struct {
    int descriptor;
    bool seekable;
    bool holds;       /* nothing may leave the buffer, since some of it will be written again */
    int64_t position; /* of the next byte, from 0. Assign to it to seek, if can_reach says so */

    /* The buffer holds `filled` bytes of the file from `base` on. Some of them are not in the file yet. */
    char *buffer;
    int64_t capacity, base, filled, unsaved_from, unsaved_to;
} stream;

stream fdl_stream_on(int descriptor);

/* Tries to have `wanted` bytes from the position on in the buffer; the file may end sooner. */
int fdl_stream_fill(stream *s, int64_t wanted);
/* Moves the position by the bytes that were there. A null destination discards them. */
int fdl_stream_read(stream *s, char *to, int64_t count);
int fdl_stream_write(stream *s, const char *from, int64_t count);

/* What could not be written is dropped, so that each failure is reported once. */
int fdl_stream_flush(stream *s);
/* Makes the position the end of the file. */
int fdl_stream_truncate(stream *s);
/* -1 for what has no size, such as a pipe. */
int64_t fdl_stream_size(const stream *s);

#pragma GCC visibility pop

static inline bool is_buffered(const stream *s, int64_t position) {
    return s->base <= position && position <= s->base + s->filled;
}

static inline bool can_reach(const stream *s, int64_t position) { return s->seekable || is_buffered(s, position); }

/* The buffered bytes from the position on. */
static inline int64_t bytes_ready(const stream *s) {
    return is_buffered(s, s->position) ? s->base + s->filled - s->position : 0;
}

static inline const char *next_bytes(const stream *s) { return s->buffer + (s->position - s->base); }

#endif
