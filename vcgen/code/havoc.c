#include "vcgen/code/havoc.h"

#include "frontend/ir/walk.h"
#include "vcgen/code/places.h"
#include "vcgen/logic/sorts.h"

typedef struct {
    Walker walker;
    Run *run;
    VECTOR(const Spot *) changed;
} Search;

// The spot of a place from outside the loop, or NULL. It stops short of an element or of a
// variant's field, as it is not known which there will be; `*is_exact` says whether it did not.
static const Spot *enclosing_spot(Run *run, const Place *place, bool *is_exact) {
    *is_exact = place->kind == PLACE_LOCAL;
    if (!place->base)
        return *is_exact && map_get(run->scope.values, place->local)
                   ? places_variable(run, place->local)
                   : NULL;
    const Spot *base = enclosing_spot(run, place->base, is_exact);
    *is_exact &=
        base && place->kind != PLACE_INDEX &&
        (place->kind == PLACE_DEREF || sorts_variants(run->encoder, base->type).count == 1);
    if (!*is_exact)
        return base;
    return place->kind == PLACE_DEREF ? places_target(run, base)
                                      : places_field(run, base, place->variant, place->field);
}

static void note_place(Search *search, const Place *place) {
    bool is_exact = false;
    const Spot *spot = enclosing_spot(search->run, place, &is_exact);
    if (spot)
        PUSH(search->run->encoder->scratch, search->changed, spot);
}

static void note_borrows(Search *search, const Pattern *pattern, const Spot *spot, bool is_exact) {
    Run *run = search->run;
    if (!places_pattern_borrows(pattern))
        return;
    if (is_exact && (pattern->kind == PATTERN_DEREF || pattern->kind == PATTERN_UNWRAP)) {
        note_borrows(search, pattern->inner, places_target(run, spot), true);
    } else if (is_exact && pattern->kind == PATTERN_CONSTRUCTOR &&
               sorts_variants(run->encoder, spot->type).count == 1) {
        FOR_EACH (part, pattern->parts)
            note_borrows(search, part, places_field(run, spot, pattern->variant, INDEX_OF(part)),
                         true);
    } else {
        PUSH(run->encoder->scratch, search->changed, spot);
    }
}

static void note_match(Search *search, const Pattern *pattern, const Place *scrutinee) {
    bool is_exact = false;
    const Spot *spot = scrutinee ? enclosing_spot(search->run, scrutinee, &is_exact) : NULL;
    if (spot)
        note_borrows(search, pattern, spot, is_exact);
}

static void visit(Walker *walker, Expr *expr) {
    Search *search = (Search *)walker;
    if (expr->kind == EXPR_ASSIGN)
        note_place(search, expr->assign.place);
    if (expr->kind == EXPR_BORROW && expr->borrow.is_mutable && expr->mode != MODE_SPEC)
        note_place(search, expr->borrow.place);
    if (expr->kind == EXPR_MATCH)
        FOR_EACH (arm, expr->match.arms)
            note_match(search, arm.pattern, expr->match.scrutinee);
    if (expr->kind == EXPR_BLOCK)
        FOR_EACH (stmt, expr->block.stmts)
            note_match(search, stmt.pattern, stmt.initializer);
    walk_expr_children(walker, expr);
}

// The places that were given new values, as a tree.
typedef struct Forgotten {
    bool is_whole;
    Map parts; // by variable, or by the Name of a field's number
} Forgotten;

// The node of a spot, or NULL if the spot lies in one that is forgotten whole.
static Forgotten *node_of(Arena *arena, Forgotten *root, const Spot *spot) {
    Forgotten *parent = spot->base ? node_of(arena, root, spot->base) : root;
    if (!parent || parent->is_whole)
        return NULL;
    const void *key = spot->base ? (const void *)name_format("%u", spot->field) : spot->local;
    if (!map_get(&parent->parts, key))
        map_put(arena, &parent->parts, key, NEW(arena, Forgotten));
    return map_get(&parent->parts, key);
}

void havoc_loop(Run *run, const Loop *loop) {
    Arena *scratch = run->encoder->scratch;
    Search search = {{.expr = visit}, .run = run};
    walk_expr(&search.walker, loop->condition);
    walk_expr(&search.walker, loop->body);

    Forgotten forgotten = {0};
    FOR_EACH (spot, search.changed) {
        Forgotten *node = node_of(scratch, &forgotten, spot);
        if (node && !node->is_whole) {
            node->is_whole = true;
            places_store(run, spot, run_fresh(run, "changed", spot->type));
        }
    }
}
