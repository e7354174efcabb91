/* MATMUL of two real or complex matrices.
 *
 * A tile of the result stays in registers while it gathers its products. The left operand is copied in blocks that
 * fit the second cache, in the order in which tiles read it. A few columns of the right one fit the first.
 *
 * A complex product is a real one of twice the rows and twice the depth. The right operand and the result already
 * lie that way, and the copy of the left one has [re, -im; im, re] for each element. */
#include <stdlib.h>
#include <string.h>

#include "basics.h"

enum { TILE_COLUMNS = 6, MOST_TILE_BYTES = 128, MOST_DEPTH = 256, BLOCK_BYTES = 192 << 10, CACHE_LINE = 64 };

/* The sizes count reals. */
typedef struct {
    const fdl_matrix *left, *right;
    void *result;
    bool is_complex;
    int64_t rows, columns, depth, block_rows, block_depth;
    void *packed_left, *packed_right; /* the second is null if the right operand serves as it is */
} product;

/* Where a tile goes. There may be more rows and columns than it fills. */
typedef struct {
    void *first;
    int64_t column_length, rows, columns;
    bool adds;
} tile_place;

static fdl_matrix part_of(fdl_matrix whole, int64_t row, int64_t column, int64_t rows, int64_t columns) {
    whole.first += row * whole.row_step + column * whole.column_step;
    whole.rows = rows;
    whole.columns = columns;
    return whole;
}

#define UNROLLED _Pragma("GCC unroll 6")
#define UNROLLED_TWICE _Pragma("GCC unroll 2")

#define VECTOR_BYTES 16
#define TARGET
#define REAL float
#define NAMED(name) name##_float_sse
#include "matmul.h"
#define REAL double
#define NAMED(name) name##_double_sse
#include "matmul.h"
#undef VECTOR_BYTES
#undef TARGET

#define VECTOR_BYTES 32
#define TARGET __attribute__((target("avx2,fma")))
#define REAL float
#define NAMED(name) name##_float_avx2
#include "matmul.h"
#define REAL double
#define NAMED(name) name##_double_avx2
#include "matmul.h"
#undef VECTOR_BYTES
#undef TARGET

#define VECTOR_BYTES 64
#define TARGET __attribute__((target("avx512f")))
#define REAL float
#define NAMED(name) name##_float_avx512
#include "matmul.h"
#define REAL double
#define NAMED(name) name##_double_avx512
#include "matmul.h"

static void multiply(const product *p, int kind) {
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx512f") && p->rows * kind >= MOST_TILE_BYTES) {
        kind == 4 ? multiply_float_avx512(p) : multiply_double_avx512(p);
    } else if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && p->rows * kind > 32) {
        kind == 4 ? multiply_float_avx2(p) : multiply_double_avx2(p);
    } else {
        kind == 4 ? multiply_float_sse(p) : multiply_double_sse(p);
    }
}

static int64_t round_up(int64_t n, int64_t unit) { return (n + unit - 1) / unit * unit; }

/* Divides a length into blocks of about one size, which is a multiple of the unit. */
static int64_t even_share(int64_t length, int64_t most, int64_t unit) {
    if (length <= most) {
        return round_up(length, unit);
    }
    int64_t blocks = (length + most - 1) / most;
    return round_up((length + blocks - 1) / blocks, unit);
}

void fdl_matmul(const char *where, int32_t kind, int32_t is_complex, void *result, const fdl_matrix *left,
                const fdl_matrix *right) {
    int64_t parts = is_complex ? 2 : 1;
    product p = {.left = left, .right = right, .result = result, .is_complex = is_complex,
                 .rows = parts * left->rows, .columns = right->columns, .depth = parts * left->columns};
    if (p.rows == 0 || p.columns == 0 || p.depth == 0) {
        memset(result, 0, p.rows * p.columns * kind);
        return;
    }
    p.block_depth = even_share(p.depth, MOST_DEPTH * 8 / kind, 2);
    p.block_rows = even_share(p.rows, BLOCK_BYTES / (MOST_DEPTH * 8), MOST_TILE_BYTES / kind);
    bool right_serves = right->row_step == parts * kind && ((uintptr_t)right->first | right->column_step) % kind == 0;
    int64_t left_bytes = p.block_rows * p.block_depth * kind;
    int64_t bytes = left_bytes + (right_serves ? 0 : p.block_depth * p.columns * kind);

    _Alignas(CACHE_LINE) char small[8 << 10];
    char *large = bytes > (int64_t)sizeof small ? fdl_allocate(where, bytes + CACHE_LINE) : NULL;
    char *room = large ? large + -(uintptr_t)large % CACHE_LINE : small;
    p.packed_left = room;
    p.packed_right = right_serves ? NULL : room + left_bytes;
    multiply(&p, kind);
    free(large);
}

/* The leading dimension by which BLAS can take a matrix as it lies, or else 0. */
static int32_t leading_dimension(const fdl_matrix *m, int64_t size, char *transposed) {
    *transposed = m->row_step == size ? 'N' : 'T';
    int64_t step = m->row_step == size ? m->column_step : m->column_step == size ? m->row_step : 0;
    int64_t least = m->row_step == size ? m->rows : m->columns;
    bool fits = step / size <= INT32_MAX && m->rows <= INT32_MAX && m->columns <= INT32_MAX;
    return fits && step % size == 0 && least > 0 && step / size >= least ? step / size : 0;
}

void fdl_matmul_by_blas(const char *where, int32_t kind, int32_t is_complex, void *result, const fdl_matrix *left,
                        const fdl_matrix *right, fdl_gemm *gemm) {
    static const float float_one[2] = {1};
    static const double double_one[2] = {1}, zero[2];
    char left_form, right_form;
    int64_t size = is_complex ? 2 * kind : kind;
    int32_t left_leading = leading_dimension(left, size, &left_form);
    int32_t right_leading = leading_dimension(right, size, &right_form);
    int32_t rows = left->rows, columns = right->columns, depth = left->columns;
    if (left_leading == 0 || right_leading == 0 || rows == 0) {
        fdl_matmul(where, kind, is_complex, result, left, right);
        return;
    }
    gemm(&left_form, &right_form, &rows, &columns, &depth, kind == 4 ? (const void *)float_one : double_one,
         left->first, &left_leading, right->first, &right_leading, zero, result, &rows, 1, 1);
}
