/* CPU_TIME, SYSTEM_CLOCK and DATE_AND_TIME. */
#include <stdlib.h>
#include <time.h>

#include "basics.h"

enum { BILLION = 1000000000, MILLION = 1000000 };

static struct timespec read_clock(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return now;
}

double fdl_cpu_time(void) {
    struct timespec used = read_clock(CLOCK_PROCESS_CPUTIME_ID);
    return used.tv_sec + (double)used.tv_nsec / BILLION;
}

void fdl_system_clock(int32_t kind, int64_t count_rate_max[3]) {
    struct timespec now = read_clock(CLOCK_MONOTONIC);
    int64_t nanoseconds = (int64_t)now.tv_sec * BILLION + now.tv_nsec;
    if (kind >= 8) {
        count_rate_max[0] = nanoseconds;
        count_rate_max[1] = BILLION;
        count_rate_max[2] = INT64_MAX;
    } else if (kind == 4) {
        count_rate_max[0] = nanoseconds / MILLION & INT32_MAX;
        count_rate_max[1] = 1000;
        count_rate_max[2] = INT32_MAX;
    } else { /* too narrow to have a clock */
        count_rate_max[0] = kind == 1 ? -INT8_MAX : -INT16_MAX;
        count_rate_max[1] = count_rate_max[2] = 0;
    }
}

static void store_digits(char *text, int count, int64_t value) {
    for (; text && count > 0; value /= 10) {
        text[--count] = '0' + value % 10;
    }
}

void fdl_date_and_time(char date[8], char time[10], char zone[5], int64_t values[8]) {
    struct timespec now = read_clock(CLOCK_REALTIME);
    struct tm local = {0};
    localtime_r(&now.tv_sec, &local);
    int year = local.tm_year + 1900, month = local.tm_mon + 1;
    int offset = local.tm_gmtoff / 60, millisecond = now.tv_nsec / MILLION;

    store_digits(date, 8, year * 10000 + month * 100 + local.tm_mday);
    if (time) {
        store_digits(time, 6, local.tm_hour * 10000 + local.tm_min * 100 + local.tm_sec);
        time[6] = '.';
        store_digits(time + 7, 3, millisecond);
    }
    if (zone) {
        zone[0] = offset < 0 ? '-' : '+';
        store_digits(zone + 1, 4, abs(offset) / 60 * 100 + abs(offset) % 60);
    }
    int64_t all[8] = {year, month, local.tm_mday, offset, local.tm_hour, local.tm_min, local.tm_sec, millisecond};
    for (int i = 0; values && i < 8; i++) {
        values[i] = all[i];
    }
}
