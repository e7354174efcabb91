/* Character assignment, comparison and intrinsics. An empty string may have a null address. */
#define _GNU_SOURCE /* memmem */
#include <string.h>
#include <strings.h>

#include "basics.h"

void fdl_string_assign(char *to, int64_t to_length, const char *from, int64_t from_length) {
    int64_t copied = max64(min64(to_length, from_length), 0);
    if (copied > 0) {
        memmove(to, from, copied);
    }
    if (to_length > copied) {
        memset(to + copied, ' ', to_length - copied);
    }
}

static bool has_eight_blanks(const char *text) { return memcmp(text, "        ", 8) == 0; }

static int32_t compare_with_blanks(const char *text, int64_t from, int64_t length) {
    while (from + 8 <= length && has_eight_blanks(text + from)) {
        from += 8;
    }
    for (int64_t i = from; i < length; i++) {
        if (text[i] != ' ') {
            return (unsigned char)text[i] - ' ';
        }
    }
    return 0;
}

int32_t fdl_string_compare(const char *a, int64_t a_length, const char *b, int64_t b_length) {
    int64_t common = max64(min64(a_length, b_length), 0);
    int order = common > 0 ? memcmp(a, b, common) : 0;
    if (order != 0) {
        return order;
    }
    return compare_with_blanks(a, common, a_length) - compare_with_blanks(b, common, b_length);
}

int64_t fdl_len_trim(const char *text, int64_t length) {
    while (length >= 8 && has_eight_blanks(text + length - 8)) {
        length -= 8;
    }
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    return max64(length, 0);
}

int64_t fdl_index(const char *text, int64_t length, const char *part, int64_t part_length, int32_t back) {
    int64_t last = length - part_length;
    if (!back && part_length > 0 && last >= 0) {
        const char *found = part_length == 1 ? memchr(text, *part, length) : memmem(text, length, part, part_length);
        return found ? found - text + 1 : 0;
    }
    for (int64_t i = 0; i <= last; i++) {
        int64_t at = back ? last - i : i;
        if (part_length == 0 || (text[at] == part[0] && memcmp(text + at, part, part_length) == 0)) {
            return at + 1;
        }
    }
    return 0;
}

static int64_t find(bool member, const char *text, int64_t length, const char *set, int64_t set_length, bool back) {
    if (member && set_length == 1) {
        return fdl_index(text, length, set, 1, back);
    }
    bool is_in_set[256] = {0};
    for (int64_t i = 0; i < set_length; i++) {
        is_in_set[(unsigned char)set[i]] = true;
    }
    for (int64_t i = 0; i < length; i++) {
        int64_t at = back ? length - 1 - i : i;
        if (is_in_set[(unsigned char)text[at]] == member) {
            return at + 1;
        }
    }
    return 0;
}

int64_t fdl_scan(const char *text, int64_t length, const char *set, int64_t set_length, int32_t back) {
    return find(true, text, length, set, set_length, back);
}

int64_t fdl_verify(const char *text, int64_t length, const char *set, int64_t set_length, int32_t back) {
    return find(false, text, length, set, set_length, back);
}

void fdl_adjustl(char *to, const char *from, int64_t length) {
    int64_t blanks = 0;
    while (blanks < length && from[blanks] == ' ') {
        blanks++;
    }
    fdl_string_assign(to, length, from + blanks, length - blanks);
}

void fdl_adjustr(char *to, const char *from, int64_t length) {
    if (length > 0) {
        int64_t kept = fdl_len_trim(from, length);
        memmove(to + length - kept, from, kept);
        memset(to, ' ', length - kept);
    }
}

void fdl_repeat(char *to, const char *from, int64_t length, int64_t copies) {
    if (length <= 0 || copies <= 0) {
        return;
    }
    memmove(to, from, length);
    for (int64_t done = length, total = length * copies; done < total; done *= 2) {
        memcpy(to + done, to, min64(done, total - done));
    }
}

bool fdl_is_keyword(const char *text, int64_t length, const char *lower_case_keyword) {
    size_t trimmed = fdl_len_trim(text, length);
    return trimmed == strlen(lower_case_keyword) && strncasecmp(text, lower_case_keyword, trimmed) == 0;
}

int32_t fdl_selected_char_kind(const char *name, int64_t length) {
    return fdl_is_keyword(name, length, "default") || fdl_is_keyword(name, length, "ascii") ? 1 : -1;
}

int64_t fdl_find_tokens(const char *text, int64_t length, const char *set, int64_t set_length, int64_t *ends,
                        int64_t *longest) {
    int64_t count = 0;
    *longest = 0;
    for (int64_t end = 0;; count++) {
        if (ends) {
            ends[count] = end;
        }
        if (end > length) {
            return count;
        }
        int64_t found = fdl_scan(text + end, length - end, set, set_length, false);
        int64_t size = found ? found - 1 : length - end;
        *longest = max64(*longest, size);
        end += size + 1;
    }
}
