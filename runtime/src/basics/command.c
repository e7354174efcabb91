/* The command line and the environment. */
#include <stdlib.h>
#include <string.h>

#include "basics.h"

/* STATUS= values. */
enum { TRUNCATED = -1, ABSENT = 1 };

static int word_count;
static char **words;

/* The GNU C library hands constructors the arguments, which serves a main program that is not ours. */
#ifdef __GLIBC__
__attribute__((constructor))
#endif
void fdl_keep_arguments(int argc, char **argv) {
    word_count = argc;
    words = argv;
}

/* Stores text, which is null where there is none. */
static int32_t deliver(const char *text, char *value, int64_t value_length, int64_t *length) {
    int64_t full_length = text ? strlen(text) : 0;
    if (length) {
        *length = full_length;
    }
    if (value) {
        fdl_string_assign(value, value_length, text, full_length);
    }
    return !text ? ABSENT : value && value_length < full_length ? TRUNCATED : 0;
}

int32_t fdl_argument_count(void) { return max64(word_count - 1, 0); }

int32_t fdl_get_command_argument(int64_t number, char *value, int64_t value_length, int64_t *length) {
    return deliver(0 <= number && number < word_count ? words[number] : NULL, value, value_length, length);
}

int32_t fdl_get_command(char *value, int64_t value_length, int64_t *length) {
    fdl_buffer command = {0};
    for (int i = 0; i < word_count; i++) {
        size_t size = strlen(words[i]);
        char *word = fdl_buffer_extend("get_command", &command, size + 1);
        memcpy(word, words[i], size);
        word[size] = i + 1 < word_count ? ' ' : '\0';
    }
    int32_t status = deliver(command.data, value, value_length, length);
    free(command.data);
    return status;
}

int32_t fdl_get_environment_variable(const char *name, int64_t name_length, int32_t trim_name, char *value,
                                     int64_t value_length, int64_t *length) {
    if (trim_name) {
        name_length = fdl_len_trim(name, name_length);
    }
    char *terminated = fdl_allocate("get_environment_variable", name_length + 1);
    fdl_string_assign(terminated, name_length, name, name_length);
    terminated[name_length] = '\0';
    const char *text = getenv(terminated);
    free(terminated);
    return deliver(text, value, value_length, length);
}
