#include "vcgen/logic/closures.h"

#include "vcgen/logic/pure.h"
#include "vcgen/logic/sorts.h"
#include "vcgen/logic/triggers.h"

typedef struct {
    Terms holes, variables;
    Types types;           // of the variables
    Term *body;            // of a `choose`: the `exists` that says there is a witness
    Term *condition;       // of a `choose`: what a witness satisfies
    TermPatterns triggers; // that the source marks inside a closure
} Shape;

// ---- Shapes ------------------------------------------------------------------------------------

typedef struct {
    Encoder *encoder;
    Map renamed; // the terms that mention a bound variable, to their shapes
    uint32_t variable_count;
    Terms holes, fillings;
} Shaper;

static Terms rename_variables(Shaper *shaper, Terms variables) {
    Encoder *encoder = shaper->encoder;
    Terms renamed = {0};
    FOR_EACH (variable, variables) {
        if (!map_get(&shaper->renamed, variable))
            map_put(encoder->scratch, &shaper->renamed, variable,
                    encoder_variable(encoder, "bound", variable->sort, shaper->variable_count++));
        PUSH(encoder->arena, renamed, map_get(&shaper->renamed, variable));
    }
    return renamed;
}

static Term *shape_of(Shaper *shaper, Term *term, Terms bound);

static Terms shapes_of(Shaper *shaper, Terms terms, Terms bound) {
    Terms shapes = {0};
    FOR_EACH (term, terms)
        PUSH(shaper->encoder->arena, shapes, shape_of(shaper, term, bound));
    return shapes;
}

static Term *shape_of_quantifier(Shaper *shaper, const Term *quantifier, Terms bound) {
    Encoder *encoder = shaper->encoder;
    TermBinder binder = {rename_variables(shaper, quantifier->binder->variables), .qid = "closure",
                         .span = quantifier->binder->span};
    bound = CLONE(encoder->scratch, bound);
    PUSH_ALL(encoder->scratch, bound, quantifier->binder->variables);
    Term *body = shape_of(shaper, quantifier->args.items[0], bound);
    FOR_EACH (pattern, quantifier->binder->patterns)
        PUSH(encoder->scratch, binder.patterns, shapes_of(shaper, pattern, bound));
    return term_quantifier(encoder->terms, quantifier->op, binder, body);
}

static Term *shape_of(Shaper *shaper, Term *term, Terms bound) {
    Encoder *encoder = shaper->encoder;
    bool mentions_bound = false;
    FOR_EACH (variable, term->free_variables)
        mentions_bound |= CONTAINS(bound, variable);
    if (!mentions_bound) {
        PUSH(encoder->scratch, shaper->fillings, term);
        PUSH(encoder->arena, shaper->holes,
             encoder_variable(encoder, "hole", term->sort, shaper->holes.count));
        return LAST(shaper->holes);
    }
    Term *shape = map_get(&shaper->renamed, term);
    if (!shape) {
        shape = term_is_quantifier(term)
                    ? shape_of_quantifier(shaper, term, bound)
                    : term_rebuild(encoder->terms, term, shapes_of(shaper, term->args, bound));
        map_put(encoder->scratch, &shaper->renamed, term, shape);
    }
    return shape;
}

static Types variable_types(Scope *scope, const Binder *binder) {
    Types types = {0};
    FOR_EACH (local, binder->variables)
        PUSH(scope->encoder->arena, types, scope_type(scope, local->type));
    return types;
}

// Applies the entity of a shape to what fills its holes.
static Term *fill(Shaper *shaper, EntityKey key, Shape shape, Explainer *explain) {
    Encoder *encoder = shaper->encoder;
    Entity *entity = entity_find(encoder, key);
    if (!entity->symbol) {
        Sorts domain = {0};
        FOR_EACH (hole, shaper->holes)
            PUSH(encoder->scratch, domain, hole->sort);
        shape.holes = shaper->holes;
        entity->data = arena_copy(encoder->arena, &shape, sizeof shape);
        entity_declare(encoder, entity, key.role == ROLE_CHOICE ? "choice" : "closure", domain,
                       sorts_of(encoder, key.type), explain);
    }
    return term_apply(encoder->terms, entity->symbol, shaper->fillings);
}

// ---- Closures ----------------------------------------------------------------------------------

static void explain_apply(Encoder *encoder, Entity *entity) {
    sorts_state_yields(encoder, entity, LAST(entity->key.type->args));
}

Term *closures_apply(Encoder *encoder, Type type, Terms operands) {
    type = sorts_representative(type);
    Entity *entity = ENTITY(encoder, ROLE_APPLY, type);
    if (!entity->symbol) {
        Sorts domain = {0};
        FOR_EACH (operand, operands)
            PUSH(encoder->scratch, domain, operand->sort);
        entity->topic = type;
        entity_declare(encoder, entity, encoder_name(encoder, "apply", type->args), domain,
                       sorts_of(encoder, LAST(type->args)), explain_apply);
    }
    return term_apply(encoder->terms, entity->symbol, operands);
}

// A `spec_fn` yields its result type. A hole has no type, and may be filled so that the body does
// not; the closure is then not its body.
static void explain_closure(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    const Shape *shape = entity->data;
    Term *closure = term_apply(terms, entity->symbol, shape->holes);
    Terms operands = {0};
    PUSH(encoder->scratch, operands, closure);
    PUSH_ALL(encoder->scratch, operands, shape->variables);
    Term *call = closures_apply(encoder, entity->key.type, operands);

    TermBinder binder = {CLONE(encoder->scratch, shape->holes), .qid = "closure"};
    PUSH_ALL(encoder->scratch, binder.variables, shape->variables);
    PUSH(encoder->scratch, binder.patterns, CLONE(encoder->scratch, LIST(Terms, call)));
    FOR_EACH (trigger, shape->triggers) {
        trigger = CLONE(encoder->scratch, trigger);
        if (shape->holes.count > 0)
            PUSH(encoder->scratch, trigger, closure);
        PUSH(encoder->scratch, binder.patterns, trigger);
    }
    Term *guard = term_and(terms, sorts_all_well_formed(encoder, shape->types, shape->variables),
                           sorts_well_formed(encoder, LAST(entity->key.type->args), shape->body));
    Term *fact = term_implies(terms, guard, term_equal(terms, call, shape->body));
    entity_state(encoder, entity, term_quantifier(terms, TERM_FORALL, binder, fact),
                 "a closure yields its body");
}

Term *closures_encode(Scope *scope, const Expr *closure) {
    Encoder *encoder = scope->encoder;
    TermTable *terms = encoder->terms;
    OpenBinder binder;
    binder_open(scope, &binder, &closure->binder, closure->span);
    Term *body = pure_expr(scope, closure->binder.body);
    binder_close(scope, &binder);

    Shaper shaper = {.encoder = encoder};
    Shape shape = {.variables = rename_variables(&shaper, binder.variables),
                   .types = variable_types(scope, &closure->binder)};
    shape.body = shape_of(&shaper, binder_fill(encoder, &binder, body), binder.variables);

    // One term that holds the body and the triggers tells this shape from every other.
    Term *identity = term_equal(terms, shape.body, shape.body);
    TermPatterns triggers =
        binder_fill_patterns(encoder, &binder, triggers_valid_marked(scope, &binder));
    FOR_EACH (trigger, triggers) {
        PUSH(encoder->arena, shape.triggers, shapes_of(&shaper, trigger, binder.variables));
        FOR_EACH (term, LAST(shape.triggers))
            identity = term_and(terms, identity, term_equal(terms, term, term));
    }
    EntityKey key = {ROLE_CLOSURE, scope_type(scope, closure->type), .detail = identity};
    return fill(&shaper, key, shape, explain_closure);
}

// ---- Choices -----------------------------------------------------------------------------------

static void explain_arbitrary(Encoder *encoder, Entity *entity) {
    sorts_state_yields(encoder, entity, entity->key.type);
}

Term *closures_arbitrary(Encoder *encoder, Type type) {
    Entity *entity = ENTITY(encoder, ROLE_ARBITRARY, type);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "arbitrary", LIST(Types, type)),
                       (Sorts){0}, sorts_of(encoder, type), explain_arbitrary);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}

// A choice has its type even where there is no witness.
static void explain_choice(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    const Shape *shape = entity->data;
    Type type = entity->key.type;
    Term *choice = term_apply(terms, entity->symbol, shape->holes);
    Terms witness = {0};
    for (uint32_t i = 0; i < shape->variables.count; i++)
        PUSH(encoder->scratch, witness,
             shape->variables.count == 1 ? choice : sorts_field(encoder, type, NULL, i, choice));
    Term *satisfies = term_substitute(terms, shape->condition, shape->variables, witness);
    Term *fact = term_and(terms, sorts_well_formed(encoder, type, choice),
                          term_implies(terms, shape->body, satisfies));
    entity_state_for_all(encoder, entity, shape->holes, LIST(Terms, choice), fact,
                         "a choice is a witness if there is one");
}

Term *closures_choose(Scope *scope, const Expr *choose) {
    Encoder *encoder = scope->encoder;
    TermTable *terms = encoder->terms;
    OpenBinder binder;
    binder_open(scope, &binder, &choose->binder, choose->span);
    Term *condition = pure_expr(scope, choose->binder.body);
    binder_close(scope, &binder);

    Shaper shaper = {.encoder = encoder};
    Shape shape = {.variables = rename_variables(&shaper, binder.variables),
                   .types = variable_types(scope, &choose->binder)};
    shape.condition = shape_of(&shaper, binder_fill(encoder, &binder, condition), binder.variables);
    TermBinder exists = {shape.variables, .qid = "choice", .span = choose->span};
    TermPatterns triggers =
        binder_fill_patterns(encoder, &binder, triggers_choose(scope, &binder, condition));
    FOR_EACH (trigger, triggers)
        PUSH(encoder->scratch, exists.patterns, shapes_of(&shaper, trigger, binder.variables));
    Term *guard = sorts_all_well_formed(encoder, shape.types, shape.variables);
    shape.body =
        term_quantifier(terms, TERM_EXISTS, exists, term_and(terms, guard, shape.condition));

    EntityKey key = {ROLE_CHOICE, scope_type(scope, choose->type), .detail = shape.body};
    return fill(&shaper, key, shape, explain_choice);
}
