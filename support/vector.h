// Growable arrays in an arena. A zeroed vector is empty.
//
//     typedef VECTOR(Expr *) Exprs;
//     Exprs args = {0};
//     PUSH(arena, args, expr);
//     FOR_EACH (arg, args)
//         print(INDEX_OF(arg), arg);
//
// Vectors are passed and stored by value. A copy shares its items with the original, so push onto
// only one of the two, or CLONE first.
#ifndef SUPPORT_VECTOR_H
#define SUPPORT_VECTOR_H

#include <stdbool.h>
#include <stdint.h>

#include "support/arena.h"

#define VECTOR(Item)              \
    struct {                      \
        Item *items;              \
        uint32_t count, capacity; \
    }

#define ITEM_TYPE(vector) __typeof__(*(vector).items)

// The item is evaluated first, so its expression may itself push onto the vector.
#define PUSH(arena, vector, ...)                                                         \
    do {                                                                                 \
        ITEM_TYPE(vector) pushed_item = __VA_ARGS__;                                     \
        if ((vector).count >= (vector).capacity)                                         \
            (vector).items = vector_grow(arena, (vector).items, (vector).count,          \
                                         &(vector).capacity, sizeof(ITEM_TYPE(vector))); \
        (vector).items[(vector).count++] = pushed_item;                                  \
    } while (0)

#define PUSH_ALL(arena, vector, others) \
    FOR_EACH (other_item, others)       \
    PUSH(arena, vector, other_item)

#define LAST(vector) ((vector).items[(vector).count - 1])
#define POP(vector) ((vector).items[--(vector).count])

#define CLONE(arena, vector)                                                           \
    ((__typeof__(vector)){                                                             \
        arena_copy(arena, (vector).items, (vector).count * sizeof(ITEM_TYPE(vector))), \
        (vector).count, (vector).count})

// LIST(Exprs, a, b) is a vector that lives as long as the enclosing block.
#define LIST(Vector, ...)                                                                       \
    ((Vector){(ITEM_TYPE((Vector){0})[]){__VA_ARGS__},                                          \
              sizeof((ITEM_TYPE((Vector){0})[]){__VA_ARGS__}) / sizeof(ITEM_TYPE((Vector){0})), \
              0})

// Binds `item` to a copy of each item in turn, those pushed meanwhile included. `vector` is
// evaluated on every round, so it must not be a call. `break` and `continue` work as usual.
#define FOR_EACH(item, vector)                                                                     \
    for (uint32_t item##_index = 0, item##_more = 1; item##_more && item##_index < (vector).count; \
         item##_more = !item##_more, item##_index++)                                               \
        for (ITEM_TYPE(vector) item = (vector).items[item##_index]; item##_more; item##_more = 0)

#define FOR_EACH_REVERSED(item, vector)                                 \
    for (uint32_t item##_index = (vector).count, item##_more = 1;       \
         item##_more && item##_index-- > 0; item##_more = !item##_more) \
        for (ITEM_TYPE(vector) item = (vector).items[item##_index]; item##_more; item##_more = 0)

#define INDEX_OF(item) item##_index

// For vectors of pointers.
#define CONTAINS(vector, pointer) \
    vector_contains((const void *const *)(vector).items, (vector).count, pointer)

void *vector_grow(Arena *arena, const void *items, uint32_t count, uint32_t *capacity,
                  size_t item_size);
bool vector_contains(const void *const *items, uint32_t count, const void *pointer);

#endif
