#include "stream.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BUFFER_SIZE = 64 << 10, PAGE_SIZE = 4 << 10 };

stream fdl_stream_on(int descriptor) {
    int64_t position = lseek(descriptor, 0, SEEK_CUR), start = max64(position, 0);
    return (stream){.descriptor = descriptor, .seekable = position >= 0, .position = start, .base = start};
}

static int write_at(const stream *s, int64_t offset, const char *from, int64_t count) {
    for (int64_t done = 0; done < count;) {
        ssize_t written = s->seekable ? pwrite(s->descriptor, from + done, count - done, offset + done)
                                      : write(s->descriptor, from + done, count - done);
        if (written < 0 && errno != EINTR) {
            return errno;
        }
        done += max64(written, 0);
    }
    return 0;
}

/* Returns the bytes that came, or -1. */
static ssize_t read_at(const stream *s, int64_t offset, char *to, int64_t count) {
    if (s->descriptor == STDIN_FILENO) {
        fflush(stdout); /* whoever is to answer has to see the question */
    }
    ssize_t got;
    do {
        got = s->seekable ? pread(s->descriptor, to, count, offset) : read(s->descriptor, to, count);
    } while (got < 0 && errno == EINTR);
    return got;
}

static void empty_buffer(stream *s) {
    s->base = s->position;
    s->filled = 0;
}

int fdl_stream_flush(stream *s) {
    if (s->unsaved_to == 0) {
        return 0;
    }
    int error = write_at(s, s->base + s->unsaved_from, s->buffer + s->unsaved_from, s->unsaved_to - s->unsaved_from);
    s->unsaved_from = s->unsaved_to = 0;
    if (error) {
        empty_buffer(s);
    }
    return error;
}

static int reserve(stream *s, int64_t bytes) {
    if (s->buffer && bytes <= s->capacity) {
        return 0;
    }
    int64_t capacity = max64(bytes, max64(2 * s->capacity, BUFFER_SIZE));
    char *buffer = realloc(s->buffer, capacity);
    if (!buffer) {
        return ENOMEM;
    }
    s->buffer = buffer;
    s->capacity = capacity;
    return 0;
}

int fdl_stream_fill(stream *s, int64_t wanted) {
    int64_t ready = bytes_ready(s);
    if (ready >= wanted) {
        return 0;
    }
    bool jumped = !is_buffered(s, s->position);
    int error = fdl_stream_flush(s);
    if (error) {
        return error;
    }
    if (ready > 0) {
        memmove(s->buffer, next_bytes(s), ready);
    }
    s->base = s->position;
    s->filled = ready;
    while (s->filled < wanted) {
        /* The buffer grows with the bytes that come, not with those that are wanted. */
        if ((error = reserve(s, s->filled + 1))) {
            return error;
        }
        int64_t end = jumped ? min64(max64(wanted, PAGE_SIZE), s->capacity) : s->capacity;
        ssize_t got = read_at(s, s->base + s->filled, s->buffer + s->filled, end - s->filled);
        if (got <= 0) {
            return got < 0 ? errno : 0;
        }
        s->filled += got;
    }
    return 0;
}

static int read_unbuffered(stream *s, char *to, int64_t count) {
    int error = fdl_stream_flush(s);
    for (int64_t done = 0, got = 1; !error && got > 0 && done < count; done += got) {
        got = read_at(s, s->position, to + done, count - done);
        error = got < 0 ? errno : 0;
        s->position += max64(got, 0);
    }
    empty_buffer(s);
    return error;
}

int fdl_stream_read(stream *s, char *to, int64_t count) {
    while (count > 0) {
        if (to && count >= BUFFER_SIZE && bytes_ready(s) == 0) {
            return read_unbuffered(s, to, count);
        }
        int error = bytes_ready(s) > 0 ? 0 : fdl_stream_fill(s, min64(count, BUFFER_SIZE));
        int64_t part = min64(bytes_ready(s), count);
        if (error || part == 0) {
            return error;
        }
        if (to) {
            to = (char *)memcpy(to, next_bytes(s), part) + part;
        }
        s->position += part;
        count -= part;
    }
    return 0;
}

int fdl_stream_write(stream *s, const char *from, int64_t count) {
    if (count == 0) {
        return 0;
    }
    int error = 0;
    if (!s->holds && (!is_buffered(s, s->position) || s->position - s->base + count > s->capacity)) {
        error = fdl_stream_flush(s);
        if (!error && count >= BUFFER_SIZE) {
            error = write_at(s, s->position, from, count);
            s->position += count;
            count = 0;
        }
        empty_buffer(s);
    }
    int64_t start = s->position - s->base, end = start + count;
    if (error || count == 0 || (error = reserve(s, end))) {
        return error;
    }
    memcpy(s->buffer + start, from, count);
    s->unsaved_from = s->unsaved_to == 0 ? start : min64(s->unsaved_from, start);
    s->unsaved_to = max64(s->unsaved_to, end);
    s->filled = max64(s->filled, end);
    s->position += count;
    return 0;
}

int64_t fdl_stream_size(const stream *s) {
    struct stat about;
    if (fstat(s->descriptor, &about) != 0 || !S_ISREG(about.st_mode)) {
        return -1;
    }
    return max64(about.st_size, s->unsaved_to > 0 ? s->base + s->unsaved_to : 0);
}

int fdl_stream_truncate(stream *s) {
    if (fdl_stream_size(s) <= s->position) {
        return 0;
    }
    int error = fdl_stream_flush(s);
    empty_buffer(s);
    return error ? error : ftruncate(s->descriptor, s->position) != 0 ? errno : 0;
}
