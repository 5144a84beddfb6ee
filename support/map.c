// Both tables probe linearly, have a power of two as their capacity, and stay at most half full.
#include "support/map.h"

typedef struct InternSlot {
    uint64_t hash;
    const void *value;
} InternSlot;

typedef struct MapSlot {
    const void *key;
    const void *value;
} MapSlot;

static uint32_t next_capacity(uint32_t capacity) {
    return capacity ? capacity * 2 : 8;
}

uint64_t hash_bytes(const void *bytes, size_t size) {
    uint64_t hash = 0xCBF29CE484222325U; // FNV-1a
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const unsigned char *)bytes)[i]) * 0x100000001B3U;
    return hash_combine(hash, size);
}

void *intern_find(const InternTable *table, uint64_t hash, InternMatches *matches,
                  const void *key) {
    if (table->count == 0)
        return NULL;
    uint32_t mask = table->capacity - 1;
    for (uint32_t i = hash & mask; table->slots[i].value; i = (i + 1) & mask)
        if (table->slots[i].hash == hash && matches(table->slots[i].value, key))
            return (void *)table->slots[i].value;
    return NULL;
}

static void intern_place(InternTable *table, InternSlot slot) {
    uint32_t mask = table->capacity - 1;
    uint32_t i = slot.hash & mask;
    while (table->slots[i].value)
        i = (i + 1) & mask;
    table->slots[i] = slot;
}

void intern_add(Arena *arena, InternTable *table, uint64_t hash, const void *value) {
    if (table->count >= table->capacity / 2) {
        InternTable old = *table;
        table->capacity = next_capacity(old.capacity);
        table->slots = NEW_ARRAY(arena, InternSlot, table->capacity);
        for (uint32_t i = 0; i < old.capacity; i++)
            if (old.slots[i].value)
                intern_place(table, old.slots[i]);
    }
    intern_place(table, (InternSlot){hash, value});
    table->count++;
}

// The slot that holds the key, or else the empty one where it belongs.
static MapSlot *map_slot(const Map *map, const void *key) {
    uint32_t mask = map->capacity - 1;
    uint32_t i = hash_pointer(0, key) & mask;
    while (map->slots[i].key && map->slots[i].key != key)
        i = (i + 1) & mask;
    return &map->slots[i];
}

void *map_get(const Map *map, const void *key) {
    return map->count ? (void *)map_slot(map, key)->value : NULL;
}

void map_put(Arena *arena, Map *map, const void *key, const void *value) {
    if (map->count >= map->capacity / 2) {
        Map old = *map;
        map->capacity = next_capacity(old.capacity);
        map->slots = NEW_ARRAY(arena, MapSlot, map->capacity);
        for (uint32_t i = 0; i < old.capacity; i++)
            if (old.slots[i].key)
                *map_slot(map, old.slots[i].key) = old.slots[i];
    }
    MapSlot *slot = map_slot(map, key);
    map->count += slot->key == NULL;
    *slot = (MapSlot){key, value};
}

bool map_add(Arena *arena, Map *map, const void *key) {
    if (map_get(map, key))
        return false;
    map_put(arena, map, key, key);
    return true;
}
