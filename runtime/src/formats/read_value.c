/* From the characters of a field or a list-directed value to a number or a logical. */
#include "transfer.h"

typedef struct {
    const char *at, *end;
} cursor;

typedef enum { CONVERTED, MALFORMED, TOO_LARGE } outcome;

static int peek(const cursor *c) { return c->at < c->end ? lower_case((unsigned char)*c->at) : -1; }

static bool accept(cursor *c, const char *lower_case_word) {
    cursor ahead = *c;
    for (; *lower_case_word; lower_case_word++, ahead.at++) {
        if (peek(&ahead) != *lower_case_word) {
            return false;
        }
    }
    *c = ahead;
    return true;
}

/* Says whether it is a minus. */
static bool take_sign(cursor *c) {
    bool negative = c->at < c->end && *c->at == '-';
    c->at += negative || (c->at < c->end && *c->at == '+');
    return negative;
}

/* 16 for what is no digit. */
static int digit_value(int c) { return is_digit(c) ? c - '0' : 'a' <= c && c <= 'f' ? c - 'a' + 10 : 16; }

/* The digits have to reach the end of the text. */
static outcome take_digits(cursor *c, uint64_t *value) {
    bool overflows = false, any = c->at < c->end;
    for (*value = 0; c->at < c->end && is_digit(*c->at); c->at++) {
        overflows |= __builtin_mul_overflow(*value, 10, value);
        overflows |= __builtin_add_overflow(*value, *c->at - '0', value);
    }
    return !any || c->at < c->end ? MALFORMED : overflows ? TOO_LARGE : CONVERTED;
}

static outcome to_integer(cursor c, const item *to) {
    bool negative = take_sign(&c);
    uint64_t magnitude, largest = (1ull << (8 * to->size - 1)) - !negative;
    outcome result = take_digits(&c, &magnitude);
    if (result != CONVERTED || magnitude > largest) {
        return result == MALFORMED ? MALFORMED : TOO_LARGE;
    }
    store_integer(to, negative ? -magnitude : magnitude);
    return CONVERTED;
}

/* The bytes of an item of any type are one unsigned number, with its least significant byte first. */
static outcome to_bits(cursor c, const item *to, int bits) {
    accept(&c, "+");
    while (accept(&c, "0")) {
    }
    for (cursor digit = c; digit.at < digit.end; digit.at++) {
        if (digit_value(peek(&digit)) >> bits) {
            return MALFORMED;
        }
    }
    if (c.at < c.end && (c.end - c.at - 1) * bits + bit_length(digit_value(peek(&c))) > 8 * to->size) {
        return TOO_LARGE;
    }
    unsigned window = 0, window_bits = 0;
    for (int64_t i = 0; i < to->size; i++, window >>= 8, window_bits -= 8) {
        for (; window_bits < 8; window_bits += bits) {
            window |= c.at < c.end ? digit_value(lower_case(*--c.end)) << window_bits : 0;
        }
        to->address[i] = window;
    }
    return CONVERTED;
}

static outcome to_logical(cursor c, const item *to) {
    accept(&c, ".");
    if (peek(&c) != 't' && peek(&c) != 'f') {
        return MALFORMED;
    }
    store_integer(to, peek(&c) == 't');
    return CONVERTED;
}

/* One that is far out of range is as good as any other such. */
static bool take_exponent(cursor *c, int64_t *exponent) {
    const uint64_t far = 1ull << 60;
    bool negative = take_sign(c);
    uint64_t magnitude;
    outcome result = take_digits(c, &magnitude);
    magnitude = result == TOO_LARGE || magnitude > far ? far : magnitude;
    *exponent = negative ? -(int64_t)magnitude : (int64_t)magnitude;
    return result != MALFORMED;
}

static bool take_special(cursor *c, binary *value) {
    value->class = accept(c, "nan") ? NOT_A_NUMBER : accept(c, "infinity") || accept(c, "inf") ? INFINITE : FINITE;
    if (value->class == NOT_A_NUMBER && accept(c, "(")) {
        while (is_letter(peek(c)) || is_digit(peek(c)) || peek(c) == '_') {
            c->at++;
        }
        return accept(c, ")") && c->at == c->end;
    }
    return value->class != FINITE && c->at == c->end;
}

/* What follows the 0X of 0X1.8P+3. */
static bool take_hexadecimal(cursor *c, char symbol, binary *value) {
    bool in_fraction = false, any = false;
    for (; digit_value(peek(c)) < 16 || (peek(c) == symbol && !in_fraction); c->at++) {
        int digit = digit_value(peek(c));
        if (digit == 16) {
            in_fraction = true;
        } else if (value->significand >> 120) {
            value->inexact |= digit != 0;
            value->exponent += 4 * !in_fraction;
        } else {
            value->significand = value->significand << 4 | digit;
            value->exponent -= 4 * in_fraction;
            any = true;
        }
    }
    int64_t power = 0;
    bool valid = any && accept(c, "p") && take_exponent(c, &power);
    value->exponent += power;
    return valid;
}

/* Adds a run of digits, and returns how many of them are significant. Once there is no more room, the last
 * digit only tells whether the rest are all zeros. */
static int64_t take_significant_digits(cursor *c, decimal *number) {
    const char *at = c->at;
    int count = number->count;
    while (count == 0 && at < c->end && *at == '0') {
        at++;
    }
    const char *first = at;
    for (; at < c->end && is_digit(*at); at++) {
        if (count < MOST_DIGITS) {
            number->digits[count++] = *at;
        } else if (*at != '0') {
            number->digits[count - 1] = '1';
        }
    }
    number->count = count;
    c->at = at;
    return at - first;
}

static bool take_decimal(fdl_io *io, cursor *c, const edit *how, decimal *number) {
    const char *start = c->at;
    number->count = 0;
    number->exponent = take_significant_digits(c, number);
    bool has_symbol = c->at < c->end && *c->at == decimal_symbol(io);
    if (has_symbol) {
        const char *fraction = ++c->at;
        int64_t significant = take_significant_digits(c, number);
        number->exponent -= c->at - fraction - significant;
    } else if (how) {
        number->exponent -= max64(how->digits, 0);
    }
    if (!how && c->at - start == has_symbol) { /* old programs rely on a field without digits being zero */
        return false;
    }
    int64_t power = -io->scale;
    if (c->at < c->end) {
        int letter = peek(c);
        c->at += letter == 'e' || letter == 'd' || letter == 'q';
        if (is_digit(letter) || !take_exponent(c, &power)) {
            return false;
        }
    }
    number->exponent += power;
    return true;
}

static outcome to_real(fdl_io *io, cursor c, const edit *how, const item *to) {
    bool negative = take_sign(&c), special = peek(&c) == 'i' || peek(&c) == 'n';
    if (special || accept(&c, "0x")) {
        binary value = {.negative = negative};
        if (!(special ? take_special(&c, &value) : take_hexadecimal(&c, decimal_symbol(io), &value))) {
            return MALFORMED;
        }
        fdl_pack_real(to->address, to->size, value, mode_of(io, ROUND));
        return CONVERTED;
    }
    decimal number;
    number.negative = negative;
    if (!take_decimal(io, &c, how, &number)) {
        return MALFORMED;
    }
    fdl_from_decimal(to->address, to->size, &number, mode_of(io, ROUND));
    return CONVERTED;
}

void fdl_reject_value(fdl_io *io, int code, const char *complaint, const char *text, int64_t length) {
    enum { SHOWN = 40 };
    char shown[SHOWN + 1] = {0}, item_name[80];
    for (int i = 0; i < min64(length, SHOWN); i++) {
        shown[i] = (unsigned char)text[i] < ' ' || text[i] == '\x7f' ? '?' : text[i];
    }
    if (io->object_name) {
        snprintf(item_name, sizeof item_name, "'%s'", io->object_name);
    } else {
        snprintf(item_name, sizeof item_name, "item %lld", (long long)io->record.item);
    }
    fdl_io_error(&io->status, code, "'%s%s' %s, for %s in %s", shown, length > SHOWN ? "..." : "", complaint, item_name,
                 fdl_place_of(&io->record).text);
}

void fdl_convert(fdl_io *io, const edit *how, const item *value, const char *text, int64_t length) {
    cursor c = {text, text + length};
    const char *complaint;
    outcome result;
    if (how && edits_bits(how->code)) {
        complaint = how->code == EDIT_B ? "is not binary" : how->code == EDIT_O ? "is not octal" : "is not hexadecimal";
        result = to_bits(c, value, bits_per_digit(how->code));
    } else if (value->type == FDL_INTEGER) {
        complaint = "is not an integer";
        result = to_integer(c, value);
    } else if (value->type == FDL_REAL) {
        complaint = "is not a real number";
        result = to_real(io, c, how, value);
    } else {
        complaint = "is not a logical value";
        result = to_logical(c, value);
    }
    if (result == TOO_LARGE) {
        fdl_reject_value(io, how ? FIELD_OVERFLOW : BAD_VALUE, "is out of range", text, length);
    } else if (result == MALFORMED) {
        fdl_reject_value(io, BAD_VALUE, complaint, text, length);
    }
}
