#include "frontend/ir/expr.h"

const char *operator_spelling(Operator op) {
    static const char *const spellings[] = {
#define X(constant, spelling) spelling,
        OPERATORS(X)
#undef X
    };
    return spellings[op];
}

Place *place_root(Place *place) {
    while (place->base)
        place = place->base;
    return place;
}

void pattern_bindings(Arena *arena, const Pattern *pattern, Locals *bindings) {
    if (pattern->kind == PATTERN_BINDING)
        PUSH(arena, *bindings, pattern->local);
    if (pattern->inner)
        pattern_bindings(arena, pattern->inner, bindings);
    FOR_EACH (part, pattern->parts) {
        pattern_bindings(arena, part, bindings);
        if (pattern->kind == PATTERN_OR)
            break;
    }
}
