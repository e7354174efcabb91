/* Exercises the header, as C and as C++. The test describes the layout with macros:
 * NARROW (bounds of 32 bits), WHOLE_ELEMENTS (element strides and no span) and CHECK_WORD. */
#include <ISO_Fortran_binding.h>
#include <ISO_Fortran_binding.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if CFI_MAX_RANK < 15 || CFI_type_long_double >= 0 || CFI_type_int != CFI_type_int32_t || CFI_SUCCESS != 0
#error "the macros must serve in #if"
#endif

#define CHECK(condition) ((condition) ? (void)0 : (printf("line %d: %s\n", __LINE__, #condition), exit(1)))
#define OK(call) CHECK((call) == CFI_SUCCESS)
#define DESCRIPTOR(name, rank) CFI_CDESC_T(rank) name##_storage; CFI_cdesc_t *name = (CFI_cdesc_t *)&name##_storage
#define HAS_DIM(d, k, lower, extent, sm) \
    CHECK(CFI_dim_lower(d, k) == (lower) && CFI_dim_extent(d, k) == (extent) && CFI_dim_sm(d, k) == (sm))

typedef CFI_index_t indices[CFI_MAX_RANK];
static double grid[4][6];
static const indices grid_shape = {6, 4}, zeros = {0};

static void establish(void) {
    DESCRIPTOR(a, 2);
    OK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, grid_shape));
    CHECK(a_storage.base_addr == grid && a->elem_len == 8 && a->rank == 2);
    CHECK(a->type == CFI_type_double && a->attribute == CFI_attribute_other);
    HAS_DIM(a, 0, 0, 6, 8);
    HAS_DIM(a, 1, 0, 4, 48);
    CHECK(CFI_is_contiguous(a));
    const indices inside = {5, 2}, outside = {6, 2}, negative = {1, -1}, vast = {PTRDIFF_MAX, 4}, empty = {3, 0};
    CHECK(CFI_address(a, inside) == &grid[2][5]);
    CHECK(!CFI_address(a, outside) && !CFI_address(a, negative) && !CFI_address(a, NULL));

    CHECK(CFI_establish(NULL, grid, CFI_attribute_other, CFI_type_double, 0, 2, grid_shape) == CFI_INVALID_DESCRIPTOR);
    CHECK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 16, grid_shape) == CFI_INVALID_RANK);
    CHECK(CFI_establish(a, grid, 127, CFI_type_double, 0, 2, grid_shape) == CFI_INVALID_ATTRIBUTE);
    CHECK(CFI_establish(a, grid, CFI_attribute_allocatable, CFI_type_double, 0, 2, grid_shape) == CFI_ERROR_BASE_ADDR_NOT_NULL);
    CHECK(CFI_establish(a, grid, CFI_attribute_other, 127, 8, 2, grid_shape) == CFI_INVALID_TYPE);
    CHECK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_long_double, 16, 2, grid_shape) == CFI_INVALID_TYPE);
    CHECK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_other, 0, 2, grid_shape) == CFI_INVALID_ELEM_LEN);
    CHECK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, negative) == CFI_INVALID_EXTENT);
    CHECK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, vast) == CFI_INVALID_EXTENT);
    CHECK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, NULL) == CFI_INVALID_EXTENT);
    HAS_DIM(a, 1, 0, 4, 48);

    OK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, empty));
    CHECK(CFI_dim_extent(a, 1) == 0 && CFI_is_contiguous(a));

    DESCRIPTOR(scalar, 0);
    OK(CFI_establish(scalar, grid, CFI_attribute_other, CFI_type_cptr, 0, 0, NULL));
    CHECK(scalar->elem_len == sizeof(void *) && CFI_address(scalar, NULL) == grid);
    OK(CFI_establish(scalar, grid, CFI_attribute_other, CFI_type_int_fast16_t, 99, 0, NULL));
    CHECK(scalar->elem_len == sizeof(int_fast16_t));
}

static void allocate(void) {
    DESCRIPTOR(a, 2);
    const indices lower = {-1, 3}, upper = {1, 7}, reversed = {-9, 7}, vast = {PTRDIFF_MAX - 2, 7};
    OK(CFI_establish(a, NULL, CFI_attribute_allocatable, CFI_type_int, 0, 2, NULL));
    CHECK(CFI_deallocate(a) == CFI_ERROR_BASE_ADDR_NULL && !CFI_is_contiguous(a));
    CHECK(CFI_allocate(a, lower, NULL, 0) == CFI_INVALID_EXTENT);
    CHECK(CFI_allocate(a, lower, vast, 0) == CFI_ERROR_MEM_ALLOCATION && !a->base_addr);
    OK(CFI_allocate(a, lower, upper, 99));
    HAS_DIM(a, 0, -1, 3, 4);
    HAS_DIM(a, 1, 3, 5, 12);
    CHECK(CFI_address(a, upper) == (int *)a->base_addr + 14);
    *(int *)CFI_address(a, upper) = 1;
    CHECK(CFI_allocate(a, lower, upper, 0) == CFI_ERROR_BASE_ADDR_NOT_NULL);
    OK(CFI_deallocate(a));
    CHECK(!a->base_addr);

    OK(CFI_allocate(a, lower, reversed, 0));
    CHECK(a->base_addr && CFI_dim_lower(a, 0) == 1 && CFI_dim_extent(a, 0) == 0 && CFI_dim_extent(a, 1) == 5);
    OK(CFI_deallocate(a));

    const indices far = {5000000000, 1};
#ifdef NARROW
    CHECK(CFI_allocate(a, far, far, 0) == CFI_INVALID_EXTENT && !a->base_addr);
#else
    OK(CFI_allocate(a, far, far, 0));
    CHECK(CFI_address(a, far) == a->base_addr);
    OK(CFI_deallocate(a));
#endif

    OK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, grid_shape));
    CHECK(CFI_deallocate(a) == CFI_INVALID_ATTRIBUTE && CFI_allocate(a, lower, upper, 0) == CFI_INVALID_ATTRIBUTE);

    DESCRIPTOR(words, CFI_MAX_RANK);
    OK(CFI_establish(words, NULL, CFI_attribute_pointer, CFI_type_char, 0, CFI_MAX_RANK, NULL));
    OK(CFI_allocate(words, zeros, zeros, 11));
    CHECK(words->elem_len == 11);
    HAS_DIM(words, 14, 0, 1, 11);
#ifdef CHECK_WORD
    uintptr_t *word = (uintptr_t *)words->base_addr + 2;
    CHECK(*word == ~(uintptr_t)words->base_addr);
    ++*word;
    CHECK(CFI_deallocate(words) == CFI_INVALID_DESCRIPTOR);
    --*word;
#endif
    OK(CFI_deallocate(words));
}

static void section(void) {
    DESCRIPTOR(a, 2);
    DESCRIPTOR(part, 2);
    DESCRIPTOR(row, 1);
    OK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, grid_shape));
    OK(CFI_establish(part, NULL, CFI_attribute_other, CFI_type_double, 0, 2, NULL));
    CHECK(CFI_section(a, part, NULL, NULL, NULL) == CFI_ERROR_BASE_ADDR_NULL);
    OK(CFI_section(part, a, NULL, NULL, NULL));
    CHECK(part->base_addr == grid && CFI_is_contiguous(part));

    /* The last subscript may be out of bounds, if no step lands on it. */
    const indices first = {5, 1}, last = {0, 4}, step = {-2, 2}, corner = {2, 1};
    OK(CFI_section(part, a, first, last, step));
    HAS_DIM(part, 0, 0, 3, -16);
    HAS_DIM(part, 1, 0, 2, 96);
    CHECK(CFI_address(part, corner) == &grid[3][1] && !CFI_is_contiguous(part));
    const indices by_one = {-1, 1};
    CHECK(CFI_section(part, a, first, last, by_one) == CFI_ERROR_OUT_OF_BOUNDS);
    HAS_DIM(part, 0, 0, 3, -16);

    const indices from = {2, 0}, to = {2, 3}, subscript = {0, 1}, backwards = {1, 3};
    OK(CFI_establish(row, NULL, CFI_attribute_pointer, CFI_type_double, 0, 1, NULL));
    OK(CFI_section(row, a, from, to, subscript));
    CHECK(row->base_addr == &grid[0][2]);
    HAS_DIM(row, 0, 0, 4, 48);
    CHECK(CFI_deallocate(row) == CFI_INVALID_DESCRIPTOR);
    CHECK(CFI_section(row, a, zeros, to, subscript) == CFI_ERROR_OUT_OF_BOUNDS);
    CHECK(CFI_section(row, a, from, to, NULL) == CFI_INVALID_RANK);
    OK(CFI_section(part, a, from, backwards, NULL));
    CHECK(part->base_addr && CFI_dim_extent(part, 0) == 0 && CFI_dim_extent(part, 1) == 4);

    OK(CFI_establish(part, NULL, CFI_attribute_other, CFI_type_int64_t, 0, 2, NULL));
    CHECK(CFI_section(part, a, NULL, NULL, NULL) == CFI_INVALID_TYPE);
    OK(CFI_establish(part, NULL, CFI_attribute_allocatable, CFI_type_double, 0, 2, NULL));
    CHECK(CFI_section(part, a, NULL, NULL, NULL) == CFI_INVALID_ATTRIBUTE);
}

static void select_part(void) {
    typedef struct { int32_t id; char name[8]; } record;
    static record records[3];
    const indices three = {3}, last = {2};
    DESCRIPTOR(all, 1);
    DESCRIPTOR(part, 1);
    OK(CFI_establish(all, records, CFI_attribute_other, CFI_type_struct, sizeof(record), 1, three));
    OK(CFI_establish(part, NULL, CFI_attribute_other, CFI_type_int32_t, 0, 1, NULL));
    OK(CFI_select_part(part, all, offsetof(record, id), 0));
    HAS_DIM(part, 0, 0, 3, 12);
    CHECK(CFI_address(part, last) == &records[2].id);
    CHECK(CFI_select_part(part, all, 10, 0) == CFI_INVALID_ELEM_LEN);
    CHECK(CFI_select_part(part, all, 12, 0) == CFI_ERROR_OUT_OF_BOUNDS);

    OK(CFI_establish(part, NULL, CFI_attribute_pointer, CFI_type_char, 1, 1, NULL));
#ifdef WHOLE_ELEMENTS
    CHECK(CFI_select_part(part, all, offsetof(record, name), 8) == CFI_INVALID_STRIDE && !part->base_addr);
#else
    OK(CFI_select_part(part, all, offsetof(record, name), 8));
    CHECK(part->elem_len == 8 && CFI_address(part, last) == records[2].name);
#endif
}

static void setpointer(void) {
    DESCRIPTOR(a, 2);
    DESCRIPTOR(p, 2);
    DESCRIPTOR(q, 2);
    const indices lower = {-3, 10}, element = {-2, 13};
    OK(CFI_establish(a, grid, CFI_attribute_other, CFI_type_double, 0, 2, grid_shape));
    OK(CFI_establish(p, NULL, CFI_attribute_pointer, CFI_type_double, 0, 2, NULL));
    OK(CFI_establish(q, NULL, CFI_attribute_pointer, CFI_type_double, 0, 2, NULL));
    OK(CFI_setpointer(p, a, NULL));
    OK(CFI_setpointer(p, p, lower));
    OK(CFI_setpointer(q, p, NULL));
    HAS_DIM(q, 0, -3, 6, 8);
    CHECK(CFI_address(q, element) == &grid[3][1]);
    OK(CFI_setpointer(p, NULL, NULL));
    OK(CFI_setpointer(q, p, lower));
    CHECK(!p->base_addr && !q->base_addr);

    CHECK(CFI_setpointer(a, p, NULL) == CFI_INVALID_ATTRIBUTE);
    OK(CFI_establish(q, NULL, CFI_attribute_allocatable, CFI_type_double, 0, 2, NULL));
    CHECK(CFI_setpointer(p, q, NULL) == CFI_ERROR_BASE_ADDR_NULL);
    OK(CFI_establish(q, NULL, CFI_attribute_pointer, CFI_type_double, 0, 1, NULL));
    CHECK(CFI_setpointer(q, a, NULL) == CFI_INVALID_RANK);
    OK(CFI_establish(q, NULL, CFI_attribute_pointer, CFI_type_float, 0, 2, NULL));
    CHECK(CFI_setpointer(q, a, NULL) == CFI_INVALID_TYPE);
}

int main(void) {
    establish();
    allocate();
    section();
    select_part();
    setpointer();
    puts("ok");
    return 0;
}
