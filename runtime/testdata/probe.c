/* Calls the runtime as generated code would.
 *
 *   probe FORMAT ITEM...    one PRINT; the format * is list-directed. An item is a type (i, r, d, l or a),
 *                           a colon and a value; the item + ends a nonadvancing statement, and a format follows.
 *   probe                   checks the functions that are not output. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fdl.h"

static int failures;

#define CHECK(condition) ((condition) ? 0 : (failures++, printf("line %d: %s\n", __LINE__, #condition)))

static void check_characters(void) {
    char text[6];
    CHECK(fdl_string_compare("a", 1, "a  ", 3) == 0);
    CHECK(fdl_string_compare("a", 1, "a\t", 2) > 0);
    CHECK(fdl_string_compare("\xe9", 1, NULL, 0) > 0);
    CHECK(fdl_index("abab", 4, "ab", 2, 1) == 3 && fdl_index("ab", 2, "abc", 3, 0) == 0);
    CHECK(fdl_index("ab", 2, NULL, 0, 0) == 1 && fdl_index("ab", 2, NULL, 0, 1) == 3);
    CHECK(fdl_scan("fortran", 7, "tr", 2, 1) == 5 && fdl_verify("aab", 3, "a", 1, 0) == 3);
    fdl_repeat(text, " a", 2, 3);
    CHECK(memcmp(text, " a a a", 6) == 0);
    fdl_adjustl(text, text, 6);
    CHECK(memcmp(text, "a a a ", 6) == 0);
    fdl_adjustr(text, text, 6);
    CHECK(memcmp(text, " a a a", 6) == 0);
}

static void check_numbers(void) {
    CHECK(fdl_power_integer(-3, 3) == -27 && fdl_power_integer(2, -1) == 0 && fdl_power_integer(-1, -3) == -1);
    CHECK(fdl_sind(30) == 0.5 && fdl_sind(-90) == -1 && fdl_cosd(90) == 0 && fdl_cosd(-240) == -0.5);
    CHECK(fdl_tand(45) == 1 && fdl_sinpi(1e15 + 0.5) == 1 && fdl_acosd(0.5) == 60 && fdl_atan2pi(1, -1) == 0.75);
    CHECK(fabs(fdl_erfc_scaled(nextafter(25, 0)) / fdl_erfc_scaled(25) - 1) < 1e-14);
    CHECK(fdl_selected_real_kind(7, 0, 2) == 8 && fdl_selected_real_kind(34, 4932, 2) == -3);
}

static void check_random(void) {
    int32_t seed[FDL_SEED_SIZE] = {1}, saved[FDL_SEED_SIZE];
    fdl_random_seed_put(seed);
    fdl_random_seed_get(saved);
    CHECK(memcmp(seed, saved, sizeof seed) == 0);
    double first = fdl_random_double(), sum = 0;
    fdl_random_seed_put(seed);
    CHECK(fdl_random_double() == first);
    seed[0] = 2;
    fdl_random_seed_put(seed);
    CHECK(fabs(fdl_random_double() - first) > 1e-6);
    for (int i = 0; i < 10000; i++) {
        sum += fdl_random_float();
    }
    CHECK(fabs(sum - 5000) < 150);
}

static void check_surroundings(void) {
    char text[3];
    int64_t length;
    setenv("PROBE", "value", 1);
    CHECK(fdl_get_environment_variable("PROBE ", 6, 1, text, 3, &length) == -1 && length == 5);
    CHECK(fdl_get_environment_variable("PROBE ", 6, 0, text, 3, &length) == 1 && memcmp(text, "   ", 3) == 0);
    CHECK(fdl_argument_count() == 0 && fdl_get_command_argument(1, NULL, 0, &length) > 0 && length == 0);
    void *one = fdl_trampoline_acquire("probe"), *other = fdl_trampoline_acquire("probe");
    fdl_trampoline_release(one);
    CHECK(one != other && fdl_trampoline_acquire("probe") == one);
}

static fdl_io *begin(const char *format) {
    return fdl_write_unit("probe", 6, strcmp(format, "*") == 0 ? NULL : format, strlen(format), 0);
}

static void print(char **words) {
    fdl_io *out = begin(*words++);
    for (; *words; words++) {
        const char *value = *words + 2;
        switch (**words) {
        case 'i': fdl_write_integer(out, atoll(value), 4); break;
        case 'r': fdl_write_real(out, strtof(value, NULL), 4); break;
        case 'd': fdl_write_real(out, strtod(value, NULL), 8); break;
        case 'l': fdl_write_logical(out, *value == 'T', 4); break;
        case 'a': fdl_write_character(out, value, strlen(value)); break;
        default:
            fdl_write_mode(out, "advance", "No ", 3);
            fdl_write_end(out, NULL, 0);
            out = begin(*++words);
        }
    }
    fdl_write_end(out, NULL, 0);
}

int main(int argc, char **argv) {
    fdl_start(argc, argv);
    if (argc > 1) {
        print(argv + 1);
    } else {
        check_characters();
        check_numbers();
        check_random();
        check_surroundings();
    }
    fdl_finish();
    return failures > 0;
}
