// Items that are filed under lists of types, such as impls under their headers, so that those which
// may match some types are found without a look at all the others.
//
// A parameter, a projection, a variable or an error, on either side, matches anything. A zeroed
// index is empty.
#ifndef FRONTEND_IR_TYPE_INDEX_H
#define FRONTEND_IR_TYPE_INDEX_H

#include "frontend/ir/def.h"

typedef struct {
    Defs defs;
    VECTOR(Types) keys;                 // one for each of `defs`
    uint32_t sorted;                    // how many of them are in the columns
    VECTOR(struct IndexColumn) columns; // one for each position of a key
} TypeIndex;

void type_index_add(Arena *arena, TypeIndex *index, Types key, Def *def);

// Every item whose key may match, and perhaps some others. The vector is shared.
Defs type_index_find(Arena *arena, TypeIndex *index, Types types);

#endif
