#include "support/pages.h"

#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define HAS_SANITIZER
#endif
#endif

static _Noreturn void run_out_of_memory(void) {
    fputs("error: out of memory\n", stderr);
    exit(2);
}

// AddressSanitizer watches only what comes from malloc.
#if defined(__SANITIZE_ADDRESS__) || defined(HAS_SANITIZER)

void *pages_take(size_t *size) {
    void *block = calloc(1, *size);
    if (!block)
        run_out_of_memory();
    return block;
}

void pages_return(void *block, size_t size, size_t used) {
    (void)size, (void)used;
    free(block);
}

#else

// A block's size is a power of two up to that of a huge page, or else a multiple of that.
enum { SMALLEST_ORDER = 10, HUGE_ORDER = 21, HUGE_PAGE_SIZE = 1 << HUGE_ORDER };

// A small run would not fill such a block, and a larger one may be a vector that stays half empty.
enum { SMALLEST_CLEARED_AHEAD = 8 << 20, LARGEST_CLEARED_AHEAD = 16 << 20 };

// A block that is not in use. It is cleared when it is taken again, which it may never be.
typedef struct Spare {
    struct Spare *next;
    size_t used;
} Spare;

static Spare *spares[HUGE_ORDER + 1]; // by the order of their size

static void *map_huge_pages(size_t size) {
    char *mapped = mmap(NULL, size + HUGE_PAGE_SIZE, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        run_out_of_memory();
    size_t skipped = -(uintptr_t)mapped % HUGE_PAGE_SIZE;
    if (skipped)
        munmap(mapped, skipped);
    munmap(mapped + skipped + size, HUGE_PAGE_SIZE - skipped);
    madvise(mapped + skipped, size, MADV_HUGEPAGE);
    return mapped + skipped;
}

static int order_of(size_t size) {
    int order = SMALLEST_ORDER;
    while ((size_t)1 << order < size)
        order++;
    return order;
}

static void add_spare(void *block, int order, size_t used) {
    Spare *spare = block;
    *spare = (Spare){spares[order], used > sizeof(Spare) ? used : sizeof(Spare)};
    spares[order] = spare;
}

static void *take_of_order(int order) {
    Spare *spare = spares[order];
    if (spare) {
        spares[order] = spare->next;
        return memset(spare, 0, spare->used);
    }
    if (order == HUGE_ORDER)
        return map_huge_pages(HUGE_PAGE_SIZE);
    char *halves = take_of_order(order + 1);
    add_spare(halves + ((size_t)1 << order), order, 0);
    return halves;
}

#ifdef MADV_POPULATE_WRITE

typedef struct {
    char *start;
    size_t size;
} Range;

static void *populate(void *argument) {
    Range *range = argument;
    madvise(range->start, range->size, MADV_POPULATE_WRITE);
    free(range);
    return NULL;
}

// Clearing pages can be half of the work on a large crate. While the first page of a block is
// being filled, another thread has the kernel clear the rest. It changes no byte, and takes no
// signal.
static void clear_ahead(char *block, size_t size) {
    Range *rest = malloc(sizeof *rest);
    if (!rest)
        run_out_of_memory();
    *rest = (Range){block + HUGE_PAGE_SIZE, size - HUGE_PAGE_SIZE};
    sigset_t all, previous;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &previous);
    pthread_t thread;
    if (pthread_create(&thread, NULL, populate, rest) == 0)
        pthread_detach(thread);
    else
        free(rest);
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
}

#else

static void clear_ahead(char *block, size_t size) {
    (void)block, (void)size;
}

#endif

void *pages_take(size_t *size) {
    if (*size > HUGE_PAGE_SIZE) {
        *size += -*size % HUGE_PAGE_SIZE;
        char *block = map_huge_pages(*size);
        if (*size >= SMALLEST_CLEARED_AHEAD && *size <= LARGEST_CLEARED_AHEAD)
            clear_ahead(block, *size);
        return block;
    }
    int order = order_of(*size);
    *size = (size_t)1 << order;
    return take_of_order(order);
}

void pages_return(void *block, size_t size, size_t used) {
    if (size > HUGE_PAGE_SIZE)
        munmap(block, size);
    else
        add_spare(block, order_of(size), used);
}

#endif
