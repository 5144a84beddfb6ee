// Arenas: memory that is handed out piece by piece and given back all at once.
//
// Everything that an arena returns is zeroed and aligned as a pointer is. Running out of memory
// ends the process with a message, so no caller checks for NULL.
#ifndef SUPPORT_ARENA_H
#define SUPPORT_ARENA_H

#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum { ARENA_ALIGNMENT = 8 };

// Its fields are here only so that allocation can be inlined.
typedef struct Arena {
    char *next;
    size_t room;
    struct ArenaChunk *current;
} Arena;

// Both are cheap: the pages of a freed arena serve the next one.
Arena *arena_new(void);
void arena_free(Arena *arena);

// The slow path of `arena_allocate`.
void *arena_allocate_chunk(Arena *arena, size_t size);

static inline void *arena_allocate(Arena *arena, size_t size) {
    size = size == 0 ? ARENA_ALIGNMENT : size + -size % ARENA_ALIGNMENT;
    if (size > arena->room)
        return arena_allocate_chunk(arena, size);
    void *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

static inline void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_allocate(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

// These return NUL-terminated strings.
char *arena_string(Arena *arena, const char *text, size_t length);
char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *arena_vformat(Arena *arena, const char *format, va_list arguments);

#define NEW(arena, Type) ((Type *)arena_allocate(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_allocate(arena, sizeof(Type) * (count)))

// MAKE(arena, Point, .x = 1, .y = 2) is a new Point with those fields and the others zero.
#define MAKE(arena, Type, ...) ((Type *)arena_copy(arena, &(Type){__VA_ARGS__}, sizeof(Type)))

#endif
