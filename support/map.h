// Hash tables in an arena. A zeroed table is empty.
//
// Neither kind can be iterated: their order would depend on addresses, and verusc's output must be
// the same from run to run. Keep a vector beside the table where order matters.
#ifndef SUPPORT_MAP_H
#define SUPPORT_MAP_H

#include <stdbool.h>
#include <stdint.h>

#include "support/arena.h"

// A set of values that are found by their contents, which is what interning needs.
typedef struct {
    struct InternSlot *slots;
    uint32_t count, capacity;
} InternTable;

typedef bool InternMatches(const void *value, const void *key);

// The value that was added under `hash` and `matches` the key, or NULL.
void *intern_find(const InternTable *table, uint64_t hash, InternMatches *matches, const void *key);
void intern_add(Arena *arena, InternTable *table, uint64_t hash, const void *value);

uint64_t hash_bytes(const void *bytes, size_t size);

static inline uint64_t hash_combine(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 29);
}

static inline uint64_t hash_pointer(uint64_t hash, const void *pointer) {
    return hash_combine(hash, (uintptr_t)pointer);
}

// A map from pointers other than NULL, compared by identity, to pointers.
typedef struct {
    struct MapSlot *slots;
    uint32_t count, capacity;
} Map;

// NULL where the key is absent.
void *map_get(const Map *map, const void *key);
void map_put(Arena *arena, Map *map, const void *key, const void *value);

// Uses the map as a set. Returns whether the key is new.
bool map_add(Arena *arena, Map *map, const void *key);

#endif
