#include "frontend/ir/type_index.h"

// So many items are not worth telling apart.
enum { FEW_ITEMS = 8 };

// The items, by what their keys have at one position.
typedef struct IndexColumn {
    Map by_head; // to a TypeIndex of the arguments there
    Defs open;   // those that match anything
} IndexColumn;

// What types with the same outermost constructor share. NULL for one that matches anything.
static const void *head_of(Type type) {
    static const char kinds[TYPE_ERROR + 1];
    if (type->kind == TYPE_PARAM || type->kind == TYPE_PROJECTION || type->kind == TYPE_INFER ||
        type->kind == TYPE_ERROR)
        return NULL;
    if (type->def)
        return type->def;
    return type->args.count ? (const void *)&kinds[type->kind] : type->erased;
}

void type_index_add(Arena *arena, TypeIndex *index, Types key, Def *def) {
    PUSH(arena, index->defs, def);
    PUSH(arena, index->keys, key);
}

static void sort_item(Arena *arena, TypeIndex *index, Types key, Def *def) {
    while (index->columns.count < key.count)
        PUSH(arena, index->columns, (IndexColumn){0});
    FOR_EACH (type, key) {
        IndexColumn *column = &index->columns.items[INDEX_OF(type)];
        const void *head = head_of(type);
        if (!head) {
            PUSH(arena, column->open, def);
            continue;
        }
        if (!map_get(&column->by_head, head))
            map_put(arena, &column->by_head, head, NEW(arena, TypeIndex));
        type_index_add(arena, map_get(&column->by_head, head), type->args, def);
    }
}

// Goes by the one position that leaves the fewest.
Defs type_index_find(Arena *arena, TypeIndex *index, Types types) {
    Defs best = {index->defs.items, index->defs.count, 0};
    if (best.count <= FEW_ITEMS)
        return best;
    for (; index->sorted < index->defs.count; index->sorted++)
        sort_item(arena, index, index->keys.items[index->sorted], index->defs.items[index->sorted]);

    for (uint32_t i = 0; i < types.count && i < index->columns.count; i++) {
        const IndexColumn *column = &index->columns.items[i];
        const void *head = head_of(types.items[i]);
        if (!head)
            continue;
        TypeIndex *inner = map_get(&column->by_head, head);
        Defs found = inner ? type_index_find(arena, inner, types.items[i]->args) : (Defs){0};
        if (found.count + column->open.count >= best.count)
            continue;
        best = found;
        PUSH_ALL(arena, best, column->open);
    }
    return best;
}
