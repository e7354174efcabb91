/* Connecting a unit to a file, and ending the connection. */
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "unit.h"

__attribute__((format(printf, 2, 3))) static char *new_text(io_status *status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int size = vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = fdl_allocate(status->where, size);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

char *fdl_default_path(io_status *status, int64_t number) { return new_text(status, "fort.%" PRId64, number); }

bool fdl_is_connected_to(const unit *u, const char *path) {
    struct stat named, connected;
    return stat(path, &named) == 0 && fstat(u->stream.descriptor, &connected) == 0 &&
           named.st_dev == connected.st_dev && named.st_ino == connected.st_ino;
}

/* The file loses its name at once, so that nothing is left however the program ends. */
static int open_scratch(io_status *status) {
    const char *directory = getenv("TMPDIR");
    directory = directory && *directory ? directory : "/tmp";
    char *path = new_text(status, "%s/fdecl2ll-XXXXXX", directory);
    int descriptor = mkstemp(path), error = errno;
    if (descriptor >= 0) {
        unlink(path);
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
    free(path);
    if (descriptor < 0) {
        fdl_io_error(status, error, "cannot make a scratch file in '%s': %s", directory, strerror(error));
    }
    return descriptor;
}

/* Without ACTION=, a file is opened for as much as it permits. */
static int open_named(io_status *status, const char *path, options *how) {
    static const int modes[] = {[ACTION_READWRITE] = O_RDWR, [ACTION_READ] = O_RDONLY, [ACTION_WRITE] = O_WRONLY};
    static const int creations[] = {[STATUS_UNKNOWN] = O_CREAT, [STATUS_OLD] = 0, [STATUS_NEW] = O_CREAT | O_EXCL,
                                    [STATUS_REPLACE] = O_CREAT | O_TRUNC};
    int action = how->value[ACTION], creation = creations[how->value[STATUS]], descriptor, error = 0;
    for (;; action++) {
        int flags = modes[action] | (action == ACTION_READ && creation == O_CREAT ? 0 : creation);
        descriptor = open(path, flags | O_CLOEXEC, 0666);
        error = error ? error : errno;
        bool forbidden = error == EACCES || error == EPERM || error == EROFS || error == ETXTBSY;
        if (descriptor >= 0 || !forbidden || is_given(how, ACTION) || action == ACTION_WRITE) {
            break;
        }
    }
    struct stat about;
    if (descriptor >= 0 && fstat(descriptor, &about) == 0 && S_ISDIR(about.st_mode)) {
        close(descriptor);
        descriptor = -1;
        error = EISDIR;
    }
    if (descriptor < 0) {
        fdl_io_error(status, error, "Cannot open file '%s': %s", path, strerror(error));
    }
    choose(how, ACTION, action);
    return descriptor;
}

/* The descriptor that a name such as /dev/stdout stands for, or -1. To open that anew would write over what
 * it is redirected to, or keep a pipe from ever ending. */
static int standard_descriptor(const char *path) {
    static const char *const names[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    int descriptor = STDERR_FILENO;
    while (descriptor >= 0 && strcmp(path, names[descriptor]) != 0) {
        descriptor--;
    }
    return descriptor;
}

/* It is never that of a standard stream, even if the program started without one. */
static int own_descriptor(io_status *status, int descriptor, bool is_shared) {
    if (descriptor < 0 || descriptor > STDERR_FILENO) {
        return descriptor;
    }
    int own = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1), error = errno;
    if (!is_shared) {
        close(descriptor);
    }
    if (own < 0) {
        fdl_io_error(status, error, "cannot open another file: %s", strerror(error));
    }
    return own;
}

/* This runs however the program exits, so also under a main program that is not ours. */
static void finish_files(void) {
    bool lost = false;
    for (unit *u = fdl_first_unit(); u; u = u->next) {
        io_status status = {.where = "exit", .handled = FDL_HAS_IOSTAT};
        if (!u->path) {
            continue;
        }
        fdl_finish_output_record(u, &status);
        fdl_unit_flush(u, &status);
        if (status.code != 0) {
            fprintf(stderr, "runtime error: %s\n", status.message);
            lost = true;
        }
    }
    if (lost) {
        exit(FDL_FAILURE_STATUS); /* glibc goes on with the handlers that are left */
    }
}

unit *fdl_connect(io_status *status, int64_t number, const char *path, options how, int64_t record_length) {
    static bool finishes_at_exit;
    for (unit *other = fdl_first_unit(); other && path; other = other->next) {
        if (other->stream.unsaved_to > 0 && !other->busy && fdl_is_connected_to(other, path)) {
            fdl_unit_flush(other, status);
        }
    }
    if (status->code != 0) {
        return NULL;
    }
    bool in_order = how.value[ACCESS] == STREAM || (how.value[ACCESS] == SEQUENTIAL && how.value[FORM] == FORMATTED);
    int standard = path ? standard_descriptor(path) : -1;
    bool is_shared = standard == STDIN_FILENO || (standard > 0 && in_order);
    if (is_shared) {
        choose(&how, ACTION, standard == STDIN_FILENO ? ACTION_READ : ACTION_WRITE);
    }
    int descriptor = is_shared ? standard : path ? open_named(status, path, &how) : open_scratch(status);
    if ((descriptor = own_descriptor(status, descriptor, is_shared)) < 0) {
        return NULL;
    }
    finishes_at_exit = finishes_at_exit || atexit(finish_files) == 0;
    unit *u = fdl_allocate(status->where, sizeof *u);
    *u = (unit){.number = number, .options = how, .record_length = record_length, .record_start = -1,
                .stream = fdl_stream_on(descriptor)};
    u->stdio = !is_shared || standard == STDIN_FILENO ? NULL : standard == STDOUT_FILENO ? stdout : stderr;
    u->path = path ? new_text(status, "%s", path) : NULL;
    u->title = path ? new_text(status, "'%s'", path) : new_text(status, "the scratch file on unit %" PRId64, number);
    fdl_add_unit(u);
    return u;
}

unit *fdl_find_or_connect(io_status *status, int64_t number) {
    unit *u = fdl_lookup_unit(number);
    if (u || number <= ERROR_UNIT || number == INPUT_UNIT || number == OUTPUT_UNIT || number > INT32_MAX) {
        return u ? u : fdl_find_unit(status, number);
    }
    char *path = fdl_default_path(status, number);
    u = fdl_connect(status, number, path, (options){0}, 0);
    free(path);
    return u;
}

void fdl_disconnect(unit *u, io_status *status, bool delete) {
    if (u->preconnected && u->stdio) {
        fdl_unit_send(u, status, u->ahead.data, u->ahead.size);
        fdl_unit_flush(u, status);
    } else if (u->path && !delete) {
        fdl_finish_output_record(u, status);
        fdl_unit_flush(u, status);
    }
    free(u->ahead.data);
    u->ahead = (fdl_buffer){0};
    fdl_remove_unit(u);
    if (u->preconnected) {
        return;
    }
    fdl_check_system(u, status, "close", close(u->stream.descriptor) != 0 ? errno : 0);
    if (delete && u->path && unlink(u->path) != 0 && errno != ENOENT) {
        fdl_check_system(u, status, "delete", errno);
    }
    free(u->stream.buffer);
    free(u->path);
    free(u->title);
    free(u);
}
