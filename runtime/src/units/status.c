#include "status.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static const char *end_condition(int code) { return code == END_OF_FILE ? "End of file" : "End of record"; }

void fdl_io_error(io_status *status, int code, const char *format, ...) {
    if (status->code != 0) {
        return;
    }
    status->code = code;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(status->message, sizeof status->message, format, arguments);
    va_end(arguments);
    int handler = code == END_OF_FILE ? FDL_HAS_END : code == END_OF_RECORD ? FDL_HAS_EOR : FDL_HAS_ERR;
    if (status->handled & (FDL_HAS_IOSTAT | handler)) {
        return;
    }
    if (code < 0) {
        fdl_fail(status->where, "%s: %s", end_condition(code), status->message);
    }
    fdl_fail(status->where, "%s", status->message);
}

int32_t fdl_io_outcome(const io_status *status, char *message, int64_t message_length) {
    if (status->code != 0 && message) {
        const char *text = status->code < 0 ? end_condition(status->code) : status->message;
        fdl_string_assign(message, message_length, text, strlen(text));
    }
    return status->code;
}
