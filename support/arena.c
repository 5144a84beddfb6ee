#include "support/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
    FIRST_CHUNK_SIZE = 4 << 10,
    LARGEST_CHUNK_SIZE = 16 << 20,
    ALIGNMENT = alignof(max_align_t)
};

enum { HUGE_PAGE_SIZE = 2 << 20 };

typedef struct Chunk {
    struct Chunk *previous;
    max_align_t bytes[];
} Chunk;

struct Arena {
    Chunk *newest;
    char *next;
    size_t room;
    size_t chunk_size;
};

static void *allocate_zeroed(size_t size) {
    void *memory = calloc(1, size);
    if (!memory) {
        fputs("error: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

Arena *arena_new(void) {
    Arena *arena = allocate_zeroed(sizeof(Arena));
    arena->chunk_size = FIRST_CHUNK_SIZE;
    return arena;
}

void arena_free(Arena *arena) {
    while (arena->newest) {
        Chunk *chunk = arena->newest;
        arena->newest = chunk->previous;
        free(chunk);
    }
    free(arena);
}

// A large crate spends much of its time in page faults, unless its pages are huge.
static void ask_for_huge_pages(char *memory, size_t size) {
    size_t skipped = -(uintptr_t)memory % HUGE_PAGE_SIZE;
    if (size >= skipped + HUGE_PAGE_SIZE)
        madvise(memory + skipped, (size - skipped) / HUGE_PAGE_SIZE * HUGE_PAGE_SIZE,
                MADV_HUGEPAGE);
}

static char *add_chunk(Arena *arena, size_t size) {
    Chunk *chunk = allocate_zeroed(sizeof(Chunk) + size);
    ask_for_huge_pages((char *)chunk->bytes, size);
    chunk->previous = arena->newest;
    arena->newest = chunk;
    return (char *)chunk->bytes;
}

void *arena_allocate(Arena *arena, size_t size) {
    size = size == 0 ? ALIGNMENT : (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > arena->room) {
        if (size > arena->chunk_size / 4)
            return add_chunk(arena, size); // a large piece leaves the current chunk in use
        arena->next = add_chunk(arena, arena->chunk_size);
        arena->room = arena->chunk_size;
        if (arena->chunk_size < LARGEST_CHUNK_SIZE)
            arena->chunk_size *= 2;
    }
    void *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_allocate(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(Arena *arena, const char *text, size_t length) {
    char *copy = arena_allocate(arena, length + 1);
    return length ? memcpy(copy, text, length) : copy;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
    va_list measuring;
    va_copy(measuring, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, measuring) + 1;
    va_end(measuring);
    char *text = arena_allocate(arena, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}
