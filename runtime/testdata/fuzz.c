/* Feeds the readers random formats, fields, lists, namelists and unformatted files. Any IOSTAT= value will
 * do; the sanitizers judge. Every input and item has a block of its own, so that they see a byte too many.
 *
 *   fuzz COUNT SEED     in a directory that it may write to */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fdl.h"

#define COUNT_OF(array) (int)(sizeof array / sizeof *array)

static const char *const format_pieces[] = {
    "i3", "i1", "i20.5", "i0", "f6.2", "f30.0", "f0.3", "e12.4e3", "en9.1", "es0.0", "ex14.2", "d8.1", "g9.3", "g0",
    "l2", "l", "a", "a3", "a30", "at", "b9", "o22", "z5", "z40.3", "dt", "2(", "3(", "*(", "(", ")", ")", ",", ",", "/",
    ":", "$", "t7", "tl9", "tr40", "2x", "-3p", "400p", "bz", "bn", "dc", "dp", "sp", "ru", "rc", "lzs", "'a''b'", "'",
    "2hab", "9", " ", ".",
};

static const char *const data_pieces[] = {
    "1", "0", "42", "-7", "+", "-", ".", "2.5", "1e5", "d-3", "e99999", "99999999999999999999", "-9223372036854775808",
    "0x1.8p", "inf", "nan", "nan(", "t", ".false.", "'ab'", "'", "\"", "''", "(1,2)", "(", ")", "3*", "0*", "*", ",",
    ",", ";", " ", " ", " ", "\t", "\n", "\r\n", "\r", "/", "!", "\xef\xbb\xbf", "\xff", "ff",
};

static const char *const namelist_pieces[] = {
    " n=", " a=", " a(1,0)=", " a(:,1)=", " a(2:1:-1,:)=", " a(", " s=", " s(2)(2:3)=", " s(:)(:1)=", " s(", " p=",
    " p(2)%z=", " p%c=", " p(1)%base%k=", " p(:)%k(2)=", " p(2)%c(1:1)=", " p", " none=", " none(", "%", "k", "c", "=",
    ":", "&g", "&h", "&end", "$",
};

static int below(int limit) { return random() % limit; }

typedef struct {
    char *data;
    int length;
} text;

static text compose(const char *start, const char *const *pieces, int count, const char *end) {
    char whole[2000];
    char *at = stpcpy(whole, start);
    for (int left = below(24); left > 0; left--) {
        bool is_data = pieces == namelist_pieces && below(3);
        at = stpcpy(at, is_data ? data_pieces[below(COUNT_OF(data_pieces))] : pieces[below(count)]);
        at = stpcpy(at, pieces != format_pieces && below(2) ? " " : "");
    }
    int length = stpcpy(at, end) - whole;
    if (length > 0 && below(4) == 0) {
        whole[below(length)] = below(256);
    }
    return (text){memcpy(malloc(length), whole, length), length};
}

static void transfer_items(fdl_io *io) {
    for (int left = below(8); left > 0; left--) {
        int type = below(FDL_CHARACTER + 1), count = below(3);
        bool is_real = type == FDL_REAL || type == FDL_COMPLEX;
        int size = type == FDL_CHARACTER ? below(9) : is_real ? 4 << below(3) : 1 << below(4);
        int bytes = count * size * (type == FDL_COMPLEX ? 2 : 1);
        char *items = malloc(bytes);
        for (int i = 0; i < bytes; i++) {
            items[i] = below(256);
        }
        fdl_io_items(io, type, size, items, count);
        free(items);
    }
}

/* Unit 1 on a file with that content. */
static void open_file(text content, const char *form) {
    FILE *file = fopen("input", "w");
    fwrite(content.data, 1, content.length, file);
    fclose(file);
    fdl_io *io = fdl_io_begin("open", 0);
    fdl_io_file(io, "input", 5);
    fdl_io_option(io, "form", form, strlen(form));
    fdl_open(io, 1);
    fdl_io_end(io, NULL, 0);
}

static void on_unit(void (*statement)(fdl_io *, int64_t)) {
    fdl_io *io = fdl_io_begin("unit", FDL_HAS_IOSTAT);
    statement(io, 1);
    fdl_io_end(io, NULL, 0);
}

static void delete(fdl_io *io, int64_t unit) { fdl_close(io, unit, "delete", 6); }

static void transfer_namelist(fdl_io *io, bool reading) {
    typedef struct {
        int16_t k[2];
        float z[2];
        char c[4];
    } point;
    static int64_t n;
    static double a[3][2];
    static char s[2][3];
    static point p[2];
    fdl_namelist_object(io, 0, "n", 0, FDL_LOGICAL, 8, &n);
    fdl_namelist_object(io, 0, "a", 0, FDL_REAL, 8, a);
    fdl_namelist_dimension(io, 1, 2, 8);
    fdl_namelist_dimension(io, -1, 3, 16);
    fdl_namelist_object(io, 0, "s", 0, FDL_CHARACTER, 3, s);
    fdl_namelist_dimension(io, 1, 2, 3);
    fdl_namelist_object(io, 0, "none", 0, FDL_INTEGER, 4, NULL);
    fdl_namelist_dimension(io, 1, 0, 4);
    fdl_namelist_object(io, 0, "p", 0, FDL_DERIVED, 0, p);
    fdl_namelist_dimension(io, 1, 2, sizeof *p);
    fdl_namelist_object(io, 1, "base", 1, FDL_DERIVED, 0, p);
    fdl_namelist_object(io, 2, "k", 0, FDL_INTEGER, 2, p->k);
    fdl_namelist_dimension(io, 1, 2, 2);
    fdl_namelist_object(io, 1, "z", 0, FDL_COMPLEX, 4, p->z);
    fdl_namelist_object(io, 1, "c", 0, FDL_CHARACTER, 4, p->c);
    (reading ? fdl_read_namelist : fdl_write_namelist)(io, "g");
}

enum { FORMATTED, LIST, NAMELIST, UNFORMATTED };

/* Says whether it succeeded. */
static bool transfer(int form, text data, bool external) {
    bool reading = below(5) > 0;
    text format = compose("(", format_pieces, below(2) ? 24 : COUNT_OF(format_pieces), ")");
    fdl_io *io = fdl_io_begin("transfer", FDL_HAS_IOSTAT);
    int records = 1 + below(2) * below(4);
    external ? fdl_io_unit(io, 1) : fdl_io_internal(io, data.data, data.length / records, records);
    if (below(4) == 0) {
        form == FORMATTED ? fdl_io_option(io, "advance", "no", 2) : fdl_io_option(io, "decimal", "comma", 5);
    }
    switch (form) {
    case FORMATTED: (reading ? fdl_read_formatted : fdl_write_formatted)(io, format.data, format.length); break;
    case LIST: (reading ? fdl_read_list : fdl_write_list)(io); break;
    case NAMELIST: transfer_namelist(io, reading); break;
    default: (reading ? fdl_read_unformatted : fdl_write_unformatted)(io); break;
    }
    if (form != NAMELIST) {
        transfer_items(io);
    }
    free(format.data);
    char message[80];
    return fdl_io_end(io, message, sizeof message) == 0;
}

/* Small numbers, so that many pass for the lengths around a record. */
static void make_lengths(text data) {
    for (int i = 0; i + 4 <= data.length; i += 4) {
        memcpy(data.data + i, &(int32_t){below(20) ? 4 * (below(4) - 1) : INT32_MIN + below(2)}, 4);
    }
}

static bool try_one(void) {
    int form = below(UNFORMATTED + (below(8) == 0));
    text data = form == NAMELIST ? compose("&g", namelist_pieces, COUNT_OF(namelist_pieces), " /")
                                 : compose("", data_pieces, COUNT_OF(data_pieces), "");
    bool external = form == UNFORMATTED || below(16) == 0, succeeded = false;
    if (form == UNFORMATTED) {
        make_lengths(data);
    }
    if (external) {
        open_file(data, form == UNFORMATTED ? "unformatted" : "formatted");
    }
    for (int left = external ? 8 : 1; left > 0; left--) {
        succeeded |= transfer(form, data, external);
        if (external && below(3) == 0) {
            on_unit(below(2) ? fdl_backspace : below(3) ? fdl_rewind : fdl_endfile);
        }
    }
    on_unit(delete);
    free(data.data);
    return succeeded;
}

int main(int argc, char **argv) {
    if (argc != 3) {
        return 2;
    }
    int count = atoi(argv[1]), successes = 0;
    srandom(atoi(argv[2]));
    for (int i = 0; i < count; i++) {
        successes += try_one();
    }
    printf("%d of %d inputs were valid\n", successes, count);
    return successes == 0 || successes == count;
}
