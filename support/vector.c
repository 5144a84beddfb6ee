#include "support/vector.h"

#include <string.h>

void *vector_grow(Arena *arena, const void *items, uint32_t count, uint32_t *capacity,
                  size_t item_size) {
    *capacity = count < 2 ? 2 : count * 2;
    void *grown = arena_allocate(arena, *capacity * item_size);
    return count ? memcpy(grown, items, count * item_size) : grown;
}

bool vector_contains(const void *const *items, uint32_t count, const void *pointer) {
    for (uint32_t i = 0; i < count; i++)
        if (items[i] == pointer)
            return true;
    return false;
}
