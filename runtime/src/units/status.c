#include "status.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void fdl_io_error(io_status *status, int code, const char *format, ...) {
    if (status->code != 0) {
        return;
    }
    status->code = code;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(status->message, sizeof status->message, format, arguments);
    va_end(arguments);
    if (!status->recover) {
        const char *advice = code == END_OF_RECORD ? ": the output is longer than the character variable"
                             : code == END_OF_FILE ? ": the output has more records than the internal file"
                                                   : "";
        fdl_fail(status->where, "%s%s", status->message, advice);
    }
}

int32_t fdl_io_outcome(const io_status *status, char *message, int64_t message_length) {
    if (status->code != 0 && message) {
        fdl_string_assign(message, message_length, status->message, strlen(status->message));
    }
    return status->code;
}
