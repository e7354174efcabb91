/* The heap, growing buffers and trampolines. */
#include <errno.h>
#include <inttypes.h>
#include <malloc.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "basics.h"

static _Noreturn void out_of_memory(const char *where, int64_t bytes) {
    fdl_fail(where, "out of memory: cannot allocate %" PRIu64 " bytes", (uint64_t)bytes);
}

static bool aligns_large_blocks;

void fdl_tune_heap(void) {
    /* Automatic arrays come and go with every call. Left alone, glibc hands their pages back to the
     * kernel each time, and aligned blocks make that more likely. */
    enum { LARGEST_FROM_HEAP = 32 << 20, KEPT_WHEN_FREE = 256 << 20 };
    aligns_large_blocks = mallopt(M_MMAP_THRESHOLD, LARGEST_FROM_HEAP) && mallopt(M_TRIM_THRESHOLD, KEPT_WHEN_FREE);
}

/* Asks for huge pages within a block. Without them, first touching a large array costs a fault every 4 KB, and walking
 * across it a miss of the TLB at every step. */
static void *with_huge_pages(char *memory, int64_t bytes) {
    enum { HUGE_PAGE = 2 << 20 };
    if (memory && bytes >= 2 * HUGE_PAGE) {
        int64_t skipped = -(uintptr_t)memory % HUGE_PAGE;
        madvise(memory + skipped, (bytes - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
    }
    return memory;
}

void *fdl_try_allocate(int64_t bytes) {
    /* Vectors are fastest within one cache line, but a small block is not worth the slower allocator. */
    enum { CACHE_LINE = 64, LEAST_ALIGNED = 8 << 10, ADDRESS_BITS = 46 };
    if ((uint64_t)bytes >> ADDRESS_BITS) {
        return NULL;
    }
    if (bytes >= LEAST_ALIGNED && aligns_large_blocks) {
        return with_huge_pages(memalign(CACHE_LINE, bytes), bytes);
    }
    return malloc(max64(bytes, 1));
}

void *fdl_allocate(const char *where, int64_t bytes) {
    void *memory = fdl_try_allocate(bytes);
    if (!memory) {
        out_of_memory(where, bytes);
    }
    return memory;
}

void *fdl_grow(const char *where, void *memory, int64_t bytes) {
    if (memory && (uint64_t)bytes <= malloc_usable_size(memory)) {
        return memory;
    }
    void *grown = bytes < INT64_MAX / 2 ? realloc(memory, bytes + bytes / 4 + 1) : NULL;
    if (!grown) {
        out_of_memory(where, bytes);
    }
    return grown;
}

void *fdl_buffer_extend(const char *where, fdl_buffer *buffer, int64_t bytes) {
    enum { FIRST_CAPACITY = 256 };
    int64_t start = buffer->size, size;
    if (bytes < 0 || __builtin_add_overflow(start, bytes, &size)) {
        out_of_memory(where, bytes);
    }
    if (size > buffer->capacity || !buffer->data) {
        int64_t capacity = max64(size, max64(2 * buffer->capacity, FIRST_CAPACITY));
        char *data = realloc(buffer->data, capacity);
        if (!data) {
            out_of_memory(where, capacity);
        }
        buffer->data = data;
        buffer->capacity = capacity;
    }
    buffer->size = size;
    return buffer->data + start;
}

/* Trampolines come from pages of their own, so that the stack need not be executable. */
typedef union trampoline {
    union trampoline *next_free;
    char code[64];
} trampoline;

static trampoline *free_trampolines;
static atomic_flag trampolines_busy = ATOMIC_FLAG_INIT;

static void lock_trampolines(void) {
    while (atomic_flag_test_and_set(&trampolines_busy)) {
    }
}

static trampoline *map_trampolines(const char *where) {
    enum { COUNT = 256 };
    trampoline *fresh = mmap(NULL, COUNT * sizeof *fresh, PROT_READ | PROT_WRITE | PROT_EXEC,
                             MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (fresh == MAP_FAILED) {
        fdl_fail(where, "no executable memory to pass an internal procedure: %s", strerror(errno));
    }
    for (int i = 0; i + 1 < COUNT; i++) {
        fresh[i].next_free = &fresh[i + 1];
    }
    return fresh;
}

void *fdl_trampoline_acquire(const char *where) {
    lock_trampolines();
    trampoline *taken = free_trampolines ? free_trampolines : map_trampolines(where);
    free_trampolines = taken->next_free;
    atomic_flag_clear(&trampolines_busy);
    return taken;
}

void *fdl_trampoline_make(const char *where, void *code, void *frame) {
    /* x86-64. LLVM passes a `nest` parameter in r10. */
    static const unsigned char instructions[] = {
        0xf3, 0x0f, 0x1e, 0xfa,             /* endbr64 */
        0x49, 0xbb, 0, 0, 0, 0, 0, 0, 0, 0, /* movabs $code, %r11 */
        0x49, 0xba, 0, 0, 0, 0, 0, 0, 0, 0, /* movabs $frame, %r10 */
        0x41, 0xff, 0xe3,                   /* jmp *%r11 */
    };
    enum { CODE_AT = 6, FRAME_AT = 16 };
    char *made = fdl_trampoline_acquire(where);
    memcpy(made, instructions, sizeof instructions);
    memcpy(made + CODE_AT, &code, sizeof code);
    memcpy(made + FRAME_AT, &frame, sizeof frame);
    return made;
}

void fdl_trampoline_release(void *released) {
    if (!released) {
        return;
    }
    lock_trampolines();
    ((trampoline *)released)->next_free = free_trampolines;
    free_trampolines = released;
    atomic_flag_clear(&trampolines_busy);
}
