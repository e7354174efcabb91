/* The runtime of fdecl2ll: what generated code calls. It never reads a descriptor, so every layout
 * shares it. These symbols are stable. A string is an address and a length, without a terminator,
 * except `where`, which is "file:line" as a C string. */
#ifndef FDL_H
#define FDL_H

#include <stdint.h>

/* Start and end. A main program from another compiler calls neither, and all else still works. */
void fdl_start(int32_t argc, char **argv);
void fdl_finish(void);

/* Prints "where: runtime error: message" and exits with status 2. After this separator, any where may name the
   specific of a generic subprogram, which is printed last. */
#define FDL_WHERE_SEPARATOR '\x1f'
_Noreturn void fdl_fail(const char *where, const char *format, ...) __attribute__((format(printf, 2, 3)));
_Noreturn void fdl_stop(int32_t is_error, int32_t quiet);
_Noreturn void fdl_stop_code(int32_t is_error, int32_t quiet, int64_t code);
_Noreturn void fdl_stop_text(int32_t is_error, int32_t quiet, const char *text, int64_t length);

/* Memory. All of it comes from malloc and goes back through free. */
void *fdl_try_allocate(int64_t bytes);                /* null if there is no memory */
void *fdl_allocate(const char *where, int64_t bytes); /* never null: fails instead */
/* Makes a block, which may be null, at least that long. It leaves room to spare, for the next call. */
void *fdl_grow(const char *where, void *memory, int64_t bytes);

/* A buffer that grows. It starts as zeros; its owner frees data. */
typedef struct {
    char *data;
    int64_t size, capacity;
} fdl_buffer;
void *fdl_buffer_extend(const char *where, fdl_buffer *buffer, int64_t bytes); /* the new bytes; never null */

/* A trampoline calls an internal procedure with its host's frame, so that it can be passed as an argument. */
void *fdl_trampoline_make(const char *where, void *code, void *frame);
void *fdl_trampoline_acquire(const char *where); /* 64 executable bytes, for a caller that writes its own */
void fdl_trampoline_release(void *trampoline);

/* A caller that passes the descriptor of a copy may offer that of the original, for the callee to take. */
typedef struct fdl_offer {
    struct fdl_offer *earlier;
    const void *callee, *copy, *original;
} fdl_offer;
void fdl_offer_original(fdl_offer *offer, const void *callee, const void *copy, const void *original);
const void *fdl_take_original(const void *callee, const void *given); /* given, if nothing is offered for it */
int32_t fdl_withdraw_original(fdl_offer *offer);                      /* whether it was still on offer */

/* Characters. Positions count from 1, and 0 is "not found". */
void fdl_string_assign(char *to, int64_t to_length, const char *from, int64_t from_length); /* may overlap */
int32_t fdl_string_compare(const char *a, int64_t a_length, const char *b, int64_t b_length); /* <0, 0, >0 */
int64_t fdl_len_trim(const char *text, int64_t length);
int64_t fdl_index(const char *text, int64_t length, const char *part, int64_t part_length, int32_t back);
int64_t fdl_scan(const char *text, int64_t length, const char *set, int64_t set_length, int32_t back);
int64_t fdl_verify(const char *text, int64_t length, const char *set, int64_t set_length, int32_t back);
void fdl_adjustl(char *to, const char *from, int64_t length);
void fdl_adjustr(char *to, const char *from, int64_t length);
void fdl_repeat(char *to, const char *from, int64_t length, int64_t copies);
/* Returns the number of tokens. Unless ends is null, stores 0 and then the position after each. */
int64_t fdl_find_tokens(const char *text, int64_t length, const char *set, int64_t set_length, int64_t *ends,
                        int64_t *longest);
int32_t fdl_selected_char_kind(const char *name, int64_t length);

/* Numbers that the C library lacks. Generated code calls that library for the rest. */
int64_t fdl_power_integer(int64_t base, int64_t exponent);
double fdl_erfc_scaled(double x);
double fdl_sind(double x);
double fdl_cosd(double x);
double fdl_tand(double x);
double fdl_asind(double x);
double fdl_acosd(double x);
double fdl_atand(double x);
double fdl_atan2d(double y, double x);
double fdl_sinpi(double x);
double fdl_cospi(double x);
double fdl_tanpi(double x);
double fdl_asinpi(double x);
double fdl_acospi(double x);
double fdl_atanpi(double x);
double fdl_atan2pi(double y, double x);
__float128 fdl_erfc_scaledf128(__float128 x);
__float128 fdl_sindf128(__float128 x), fdl_cosdf128(__float128 x), fdl_tandf128(__float128 x);
__float128 fdl_asindf128(__float128 x), fdl_acosdf128(__float128 x), fdl_atandf128(__float128 x);
__float128 fdl_sinpif128(__float128 x), fdl_cospif128(__float128 x), fdl_tanpif128(__float128 x);
__float128 fdl_asinpif128(__float128 x), fdl_acospif128(__float128 x), fdl_atanpif128(__float128 x);
__float128 fdl_atan2df128(__float128 y, __float128 x), fdl_atan2pif128(__float128 y, __float128 x);
int32_t fdl_selected_int_kind(int64_t range);
int32_t fdl_selected_logical_kind(int64_t bits);
int32_t fdl_selected_real_kind(int64_t precision, int64_t range, int64_t radix);

/* The floating-point environment. A flag is as in <fenv.h>, and a truth is any value but 0. */
typedef struct {
    int32_t words[8];
} fdl_ieee_status;
int32_t fdl_ieee_get_flag(int32_t flag);
void fdl_ieee_set_flag(int32_t flag, int32_t value);
void fdl_ieee_signal_invalid(void);
int32_t fdl_ieee_get_halting_mode(int32_t flag);
void fdl_ieee_set_halting_mode(int32_t flag, int32_t halting);
int32_t fdl_ieee_get_rounding_mode(int64_t radix);
void fdl_ieee_set_rounding_mode(const char *where, int32_t mode, int64_t radix);
int32_t fdl_ieee_get_underflow_mode(void);
void fdl_ieee_set_underflow_mode(int32_t gradual);
void fdl_ieee_get_status(fdl_ieee_status *status);
void fdl_ieee_set_status(const fdl_ieee_status *status);
void fdl_ieee_set_modes(const fdl_ieee_status *modes); /* all of a status but its flags */
/* Around a procedure: the first makes the flags quiet; the second brings them back, with the modes. */
void fdl_ieee_enter(fdl_ieee_status *saved);
void fdl_ieee_leave(const fdl_ieee_status *saved);

#include "fdl_io.h"

/* Clocks. kind is the least integer kind among the arguments of SYSTEM_CLOCK. */
double fdl_cpu_time(void);
void fdl_system_clock(int32_t kind, int64_t count_rate_max[3]);
void fdl_date_and_time(char date[8], char time[10], char zone[5], int64_t values[8]);

/* MATMUL of reals or complex numbers of kind 4 or 8, into a contiguous result. Steps are in bytes. The second
 * calls the BLAS routine xGEMM, unless that cannot take the steps. */
typedef struct {
    const char *first;
    int64_t rows, columns, row_step, column_step;
} fdl_matrix;
typedef void fdl_gemm(const char *, const char *, const int32_t *, const int32_t *, const int32_t *, const void *,
                      const void *, const int32_t *, const void *, const int32_t *, const void *, void *,
                      const int32_t *, int64_t, int64_t);
void fdl_matmul(const char *where, int32_t kind, int32_t is_complex, void *result, const fdl_matrix *left,
                const fdl_matrix *right);
void fdl_matmul_by_blas(const char *where, int32_t kind, int32_t is_complex, void *result, const fdl_matrix *left,
                        const fdl_matrix *right, fdl_gemm *gemm);

/* Random numbers, in [0, 1). The seed is FDL_SEED_SIZE default integers. */
#define FDL_SEED_SIZE 8
float fdl_random_float(void);
double fdl_random_double(void);
void fdl_random_floats(float *first, int64_t count);
void fdl_random_doubles(double *first, int64_t count);
void fdl_random_seed_put(const int32_t seed[FDL_SEED_SIZE]);
void fdl_random_seed_get(int32_t seed[FDL_SEED_SIZE]);
void fdl_random_init(int32_t repeatable);

/* The command line and the environment. Each stores the text, when value is not null, and its full
 * length, and returns the STATUS= value. */
int32_t fdl_argument_count(void);
int32_t fdl_get_command_argument(int64_t number, char *value, int64_t value_length, int64_t *length);
int32_t fdl_get_command(char *value, int64_t value_length, int64_t *length);
int32_t fdl_get_environment_variable(const char *name, int64_t name_length, int32_t trim_name, char *value,
                                     int64_t value_length, int64_t *length);

/* Returns the CMDSTAT= value, with a message unless that is 0. Stores the exit status, if there is one. */
int32_t fdl_execute_command_line(const char *where, const char *command, int64_t length, int32_t wait, int32_t handled,
                                 int64_t *exit_status, const char **message);

#endif
