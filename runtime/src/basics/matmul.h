/* One version of the matrix product. matmul.c includes this once for each real type and instruction set, after it
 * has defined REAL, VECTOR_BYTES, TARGET and NAMED. */

typedef REAL NAMED(vector) __attribute__((vector_size(VECTOR_BYTES), aligned(sizeof(REAL)), may_alias));
#define VECTOR NAMED(vector)
#define LANES ((int64_t)(VECTOR_BYTES / sizeof(REAL)))
#define TILE_ROWS (2 * LANES)

TARGET static inline REAL NAMED(element)(const fdl_matrix *of, int64_t row, int64_t column, int part) {
    REAL value;
    memcpy(&value, of->first + row * of->row_step + column * of->column_step + part * sizeof value, sizeof value);
    return value;
}

/* Copies four rows of four adjacent reals into four columns, which lie a step apart. */
TARGET static inline void NAMED(turn_square)(REAL *to, int64_t step, const char *from, int64_t row_step) {
    typedef REAL four __attribute__((vector_size(4 * sizeof(REAL)), aligned(1), may_alias));
    four a = *(const four *)from, b = *(const four *)(from + row_step);
    four c = *(const four *)(from + 2 * row_step), d = *(const four *)(from + 3 * row_step);
    UNROLLED for (int j = 0; j < 4; j++) {
        *(four *)(to + j * step) = (four){a[j], b[j], c[j], d[j]};
    }
}

/* Copies a matrix into columns that lie a step apart. A strip of columns takes whole cache lines of a transpose. */
TARGET static void NAMED(copy_columns)(REAL *to, int64_t step, const fdl_matrix m, bool is_complex) {
    enum { STRIP = 16 };
    for (int64_t first = 0; first < m.columns; first += STRIP) {
        int64_t end = min64(first + STRIP, m.columns), i = 0;
        if (!is_complex && m.column_step == sizeof(REAL) && (end - first) % 4 == 0) {
            for (; i + 4 <= m.rows; i += 4) {
                const char *row = m.first + i * m.row_step;
                for (int64_t j = first; j < end; j += 4) {
                    NAMED(turn_square)(to + j * step + i, step, row + j * m.column_step, m.row_step);
                }
            }
        }
        for (; i < m.rows << is_complex; i++) {
            for (int64_t j = first; j < end; j++) {
                to[j * step + i] = NAMED(element)(&m, i >> is_complex, j, i & is_complex);
            }
        }
    }
}

/* Copies some rows of the left operand, of which there may be fewer than a tile has, one column after another. */
TARGET static void NAMED(pack_left)(REAL *to, const product *p, int64_t row, int64_t from, int64_t depth) {
    const fdl_matrix left = *p->left;
    int64_t rows = min64(TILE_ROWS, p->rows - row);
    if (rows < TILE_ROWS) {
        memset(to, 0, depth * TILE_ROWS * sizeof(REAL));
    }
    if (p->is_complex) {
        for (int64_t k = 0; k < depth; k += 2, to += 2 * TILE_ROWS) {
            for (int64_t i = 0; i < rows; i += 2) {
                to[i] = to[TILE_ROWS + i + 1] = NAMED(element)(&left, (row + i) / 2, (from + k) / 2, 0);
                to[i + 1] = NAMED(element)(&left, (row + i) / 2, (from + k) / 2, 1);
                to[TILE_ROWS + i] = -to[i + 1];
            }
        }
    } else if (rows == TILE_ROWS && left.row_step == sizeof(REAL)) {
        for (int64_t k = 0; k < depth; k++, to += TILE_ROWS) {
            memcpy(to, left.first + row * sizeof(REAL) + (from + k) * left.column_step, TILE_ROWS * sizeof(REAL));
        }
    } else {
        NAMED(copy_columns)(to, TILE_ROWS, part_of(left, row, from, rows, depth), false);
    }
}

/* Works out one tile in registers. Where the result has fewer columns, the last is used again. */
TARGET static inline void NAMED(tile)(const REAL *left, const char *right, int64_t right_step, int64_t depth,
                                      const tile_place *place) {
    const REAL *column[TILE_COLUMNS];
    VECTOR sums[TILE_COLUMNS][2];
    UNROLLED for (int j = 0; j < TILE_COLUMNS; j++) {
        column[j] = (const REAL *)(right + min64(j, place->columns - 1) * right_step);
        sums[j][0] = sums[j][1] = (VECTOR){0};
        __builtin_prefetch((REAL *)place->first + min64(j, place->columns - 1) * place->column_length, 1);
    }
    UNROLLED_TWICE for (int64_t k = 0; k < depth; k++, left += TILE_ROWS) {
        VECTOR upper = *(const VECTOR *)left, lower = *(const VECTOR *)(left + LANES);
        UNROLLED for (int j = 0; j < TILE_COLUMNS; j++) {
            sums[j][0] += upper * column[j][k];
            sums[j][1] += lower * column[j][k];
        }
    }
    UNROLLED for (int j = 0; j < TILE_COLUMNS; j++) {
        if (j >= place->columns) {
            break;
        }
        REAL *result = (REAL *)place->first + j * place->column_length;
        if (place->rows < TILE_ROWS) {
            VECTOR line[2] = {sums[j][0], sums[j][1]};
            for (int64_t i = 0; i < place->rows; i++) {
                result[i] = ((REAL *)line)[i] + (place->adds ? result[i] : 0);
            }
        } else if (place->adds) {
            *(VECTOR *)result += sums[j][0];
            *(VECTOR *)(result + LANES) += sums[j][1];
        } else {
            *(VECTOR *)result = sums[j][0];
            *(VECTOR *)(result + LANES) = sums[j][1];
        }
    }
}

TARGET static void NAMED(multiply)(const product *p) {
    for (int64_t from = 0; from < p->depth; from += p->block_depth) {
        int64_t depth = min64(p->block_depth, p->depth - from), right_step = p->right->column_step;
        const char *right = p->right->first + from * sizeof(REAL);
        if (p->packed_right) {
            fdl_matrix rows = part_of(*p->right, from >> p->is_complex, 0, depth >> p->is_complex, p->columns);
            NAMED(copy_columns)(p->packed_right, depth, rows, p->is_complex);
            right = p->packed_right;
            right_step = depth * sizeof(REAL);
        }
        for (int64_t top = 0; top < p->rows; top += p->block_rows) {
            int64_t rows = min64(p->block_rows, p->rows - top);
            for (int64_t i = 0; i < rows; i += TILE_ROWS) {
                NAMED(pack_left)((REAL *)p->packed_left + i * depth, p, top + i, from, depth);
            }
            for (int64_t j = 0; j < p->columns; j += TILE_COLUMNS) {
                for (int64_t i = 0; i < rows; i += TILE_ROWS) {
                    tile_place place = {(REAL *)p->result + j * p->rows + top + i, p->rows, rows - i, p->columns - j,
                                        from > 0};
                    NAMED(tile)((REAL *)p->packed_left + i * depth, right + j * right_step, right_step, depth, &place);
                }
            }
        }
    }
}

#undef VECTOR
#undef LANES
#undef TILE_ROWS
#undef REAL
#undef NAMED
