#include "support/arena.h"

#include <stdio.h>

#include "support/pages.h"

enum { FIRST_CHUNK_SIZE = 4 << 10, LARGEST_CHUNK_SIZE = 16 << 20 };

// The header of a block of pages.
typedef struct ArenaChunk {
    struct ArenaChunk *previous;
    size_t size;
    size_t room; // what was left of it when the arena went on to another
} Chunk;

static Chunk *take_chunk(size_t size, Chunk *previous) {
    Chunk *chunk = pages_take(&size);
    *chunk = (Chunk){previous, size, size - sizeof(Chunk)};
    return chunk;
}

// The arena lies in its own first chunk.
Arena *arena_new(void) {
    Chunk *chunk = take_chunk(FIRST_CHUNK_SIZE, NULL);
    Arena *arena = (Arena *)(chunk + 1);
    *arena = (Arena){(char *)(arena + 1), chunk->room - sizeof(Arena), chunk};
    return arena;
}

void arena_free(Arena *arena) {
    arena->current->room = arena->room;
    for (Chunk *chunk = arena->current; chunk;) {
        Chunk header = *chunk;
        pages_return(chunk, header.size, header.size - header.room);
        chunk = header.previous;
    }
}

void *arena_allocate_chunk(Arena *arena, size_t size) {
    Chunk *current = arena->current;
    size_t usual = current->size < LARGEST_CHUNK_SIZE ? 2 * current->size : LARGEST_CHUNK_SIZE;
    size_t needed = sizeof(Chunk) + size;
    Chunk *chunk = take_chunk(needed > usual ? needed : usual, current);
    char *memory = (char *)(chunk + 1);
    chunk->room -= size;
    if (chunk->room < arena->room) { // a large piece leaves the current chunk in use
        chunk->previous = current->previous;
        current->previous = chunk;
    } else {
        current->room = arena->room;
        *arena = (Arena){memory + size, chunk->room, chunk};
    }
    return memory;
}

char *arena_string(Arena *arena, const char *text, size_t length) {
    char *copy = arena_allocate(arena, length + 1);
    return length ? memcpy(copy, text, length) : copy;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
    char first_try[256];
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(first_try, sizeof first_try, format, arguments) + 1;
    char *text = arena_allocate(arena, size);
    if (size <= sizeof first_try)
        memcpy(text, first_try, size);
    else
        vsnprintf(text, size, format, again);
    va_end(again);
    return text;
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}
