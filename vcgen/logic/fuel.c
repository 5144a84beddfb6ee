#include "vcgen/logic/fuel.h"

#include "frontend/ir/walk.h"

Term *fuel_none(Encoder *encoder) {
    Entity *entity = ENTITY(encoder, ROLE_FUEL_ZERO);
    if (!entity->symbol)
        entity_declare(encoder, entity, "no_fuel", (Sorts){0},
                       sort_uninterpreted(encoder->terms, "Fuel"), NULL);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}

Term *fuel_more(Encoder *encoder, Term *fuel) {
    Entity *entity = ENTITY(encoder, ROLE_FUEL_SUCCESSOR);
    if (!entity->symbol)
        entity_declare(encoder, entity, "more_fuel", LIST(Sorts, fuel->sort), fuel->sort, NULL);
    return term_apply1(encoder->terms, entity->symbol, fuel);
}

static Term *add_fuel(Encoder *encoder, Term *fuel, uint32_t amount) {
    for (uint32_t i = 0; i < amount; i++)
        fuel = fuel_more(encoder, fuel);
    return fuel;
}

// The fuel that a function has beyond its default.
static Term *spare_fuel(Encoder *encoder, const Def *function) {
    Entity *entity = ENTITY(encoder, ROLE_FUEL, .detail = function);
    if (!entity->symbol)
        entity_declare(encoder, entity,
                       arena_format(encoder->arena, "%s.spare_fuel", function->name->text),
                       (Sorts){0}, fuel_none(encoder)->sort, NULL);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}

typedef struct {
    Walker walker;
    Encoder *encoder;
    Defs cycle, reached;
} CallSearch;

static void note_calls(Walker *walker, Expr *expr) {
    CallSearch *search = (CallSearch *)walker;
    if (expr->kind == EXPR_CALL && CONTAINS(search->cycle, expr->call.function) &&
        !CONTAINS(search->reached, expr->call.function))
        PUSH(search->encoder->scratch, search->reached, expr->call.function);
    walk_expr_children(walker, expr);
}

// The fewest calls that lead from the function back to it; 1 where they go through a trait.
static uint32_t default_fuel(Encoder *encoder, Def *function) {
    CallSearch search = {
        {.expr = note_calls}, encoder, .cycle = call_graph_cycle(encoder->calls, function)};
    Defs callers = LIST(Defs, function);
    for (uint32_t calls = 1; search.cycle.count > 1 && callers.count > 0; calls++) {
        uint32_t known = search.reached.count;
        FOR_EACH (caller, callers) {
            const Body *body = def_body(encoder->program, caller);
            walk_expr(&search.walker, body ? body->value : NULL);
        }
        if (CONTAINS(search.reached, function))
            return calls;
        callers = (Defs){0};
        for (uint32_t i = known; i < search.reached.count; i++)
            PUSH(encoder->scratch, callers, search.reached.items[i]);
    }
    return 1;
}

Term *fuel_of(Encoder *encoder, Def *function) {
    return add_fuel(encoder, spare_fuel(encoder, function), default_fuel(encoder, function));
}

Term *fuel_is_at_least(Encoder *encoder, Def *function, uint32_t amount) {
    uint32_t given = default_fuel(encoder, function);
    if (amount <= given)
        return term_true(encoder->terms);
    Term *rest = term_constant(encoder->terms, "fuel", fuel_none(encoder)->sort);
    return term_equal(encoder->terms, spare_fuel(encoder, function),
                      add_fuel(encoder, rest, amount - given));
}
