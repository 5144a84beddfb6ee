#include <criterion/criterion.h>

#include "support/arena.h"

// Sizes on both sides of a chunk's and of a huge page's.
Test(arena, pieces_are_zeroed_and_apart_when_pages_are_used_again) {
    static const size_t sizes[] = {0, 1, 24, 4000, 5000, 70000, 13, (2 << 20) - 8, 3 << 20, 100};
    for (int round = 1; round <= 3; round++) {
        Arena *arena = arena_new();
        for (size_t i = 0; i < COUNT_OF(sizes); i++) {
            size_t size = sizes[(i * 3 + (size_t)round) % COUNT_OF(sizes)];
            char *piece = arena_allocate(arena, size);
            cr_assert_eq((size_t)piece % ARENA_ALIGNMENT, 0);
            cr_assert(size == 0 || (piece[0] == 0 && memcmp(piece, piece + 1, size - 1) == 0));
            memset(piece, round, size);
        }
        arena_free(arena);
    }
}

Test(arena, formats_text_of_any_length) {
    Arena *arena = arena_new();
    for (int width = 254; width <= 258; width++)
        cr_assert_eq(strlen(arena_format(arena, "%*d", width, 7)), (size_t)width);
    arena_free(arena);
}
