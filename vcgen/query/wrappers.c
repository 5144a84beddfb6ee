#include "vcgen/query/wrappers.h"

#include "vcgen/logic/triggers.h"

// ---- Wrappers ----------------------------------------------------------------------------------

// What even linear reasoning should know of an operator on natural numbers.
static Term *bounds_of(TermTable *terms, TermOp op, Term *left, Term *right, Term *result) {
    if (op == TERM_ADD || op == TERM_SUBTRACT)
        return term_true(terms);
    Term *zero = term_small_integer(terms, 0);
    TermOp right_sign = op == TERM_MULTIPLY ? TERM_LESS_EQUAL : TERM_LESS;
    Term *premise = term_and(terms, term_binary(terms, TERM_LESS_EQUAL, zero, left),
                             term_binary(terms, right_sign, zero, right));
    Term *bounds = term_binary(terms, TERM_LESS_EQUAL, zero, result);
    if (op != TERM_MULTIPLY)
        bounds = term_and(terms, bounds, term_binary(terms, TERM_LESS_EQUAL, result, left));
    if (op == TERM_MOD)
        bounds = term_and(terms, bounds, term_binary(terms, TERM_LESS, result, right));
    return term_implies(terms, premise, bounds);
}

// An operand that turns out to be `number` makes the operator linear, which not every solver sees.
static void state_linear_case(Encoder *encoder, Entity *entity, uint32_t operand, long number) {
    TermTable *terms = encoder->terms;
    Terms args = encoder_arguments(encoder, entity->symbol);
    args.items[operand] = term_small_integer(terms, number);
    Term *call = term_apply(terms, entity->symbol, args);
    entity_state_for_all(encoder, entity, LIST(Terms, args.items[!operand]), LIST(Terms, call),
                         term_equal(terms, call, term_op(terms, entity->key.number, args)), NULL);
}

static void explain_arithmetic(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    TermOp op = entity->key.number;
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *call = term_apply(terms, entity->symbol, args);
    Term *fact = term_and(terms, term_equal(terms, call, term_op(terms, op, args)),
                          bounds_of(terms, op, args.items[0], args.items[1], call));
    entity_state_for_all(encoder, entity, args, LIST(Terms, call), fact,
                         "an arithmetic operator, for triggers");
    if (op == TERM_DIV || op == TERM_MOD)
        state_linear_case(encoder, entity, 1, 1);
    for (uint32_t i = 0; op == TERM_MULTIPLY && i < 4; i++)
        state_linear_case(encoder, entity, i / 2, i % 2);
}

static void explain_field(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *call = term_apply(terms, entity->symbol, args);
    entity_state_for_all(encoder, entity, args, LIST(Terms, call),
                         term_equal(terms, call, term_apply(terms, entity->data, args)),
                         "a field, for triggers");
}

// NULL for an operator that never needs one.
static Entity *wrapper_of(Encoder *encoder, const Term *term) {
    static const char *const names[] = {
        [TERM_ADD] = "add",    [TERM_SUBTRACT] = "subtract", [TERM_MULTIPLY] = "multiply",
        [TERM_DIV] = "divide", [TERM_MOD] = "remainder",
    };
    Entity *entity = NULL;
    if (term_applies(term, SYMBOL_SELECTOR)) {
        Symbol *field = term->symbol;
        entity = ENTITY(encoder, ROLE_WRAPPER, .detail = field);
        entity->data = field;
        if (!entity->symbol)
            entity_declare(encoder, entity, arena_format(encoder->arena, "get.%s", field->name),
                           field->domain, field->range, explain_field);
    } else if (triggers_is_arithmetic(term->op) && term->sort->kind == SORT_INT) {
        entity = ENTITY(encoder, ROLE_WRAPPER, .number = term->op);
        if (!entity->symbol)
            entity_declare(encoder, entity, names[term->op], LIST(Sorts, term->sort, term->sort),
                           term->sort, explain_arithmetic);
    }
    return entity;
}

// ---- Which are needed --------------------------------------------------------------------------

static void need_wrapper(Wrappers *wrappers, const Term *term) {
    Arena *scratch = wrappers->encoder->scratch;
    Entity *wrapper = wrapper_of(wrappers->encoder, term);
    if (wrapper && map_add(scratch, &wrappers->seen, wrapper))
        PUSH(scratch, wrappers->needed, wrapper);
}

static bool is_nonlinear(const Term *term) {
    if (term->op == TERM_MULTIPLY)
        return term->args.items[0]->op != TERM_NUMERAL && LAST(term->args)->op != TERM_NUMERAL;
    if (term->op == TERM_DIV || term->op == TERM_MOD)
        return LAST(term->args)->op != TERM_NUMERAL;
    return false;
}

// Fields matter only to the program's triggers, and only where they are matched, not looked up.
static void note_pattern(Wrappers *wrappers, const Term *term, const TermBinder *binder) {
    if (!map_add(wrappers->encoder->scratch, &wrappers->seen, term))
        return;
    bool is_matched = false;
    FOR_EACH (variable, term->free_variables)
        is_matched |= CONTAINS(binder->variables, variable);
    if (term->op != TERM_APPLY || (is_matched && binder->span.start))
        need_wrapper(wrappers, term);
    FOR_EACH (arg, term->args)
        note_pattern(wrappers, arg, binder);
}

void wrappers_note(Wrappers *wrappers, const Term *term) {
    if (!wrappers->knows_products && is_nonlinear(term))
        need_wrapper(wrappers, term);
    if (term_is_quantifier(term))
        FOR_EACH (pattern, term->binder->patterns)
            FOR_EACH (part, pattern)
                note_pattern(wrappers, part, term->binder);
}

// ---- Rewriting ---------------------------------------------------------------------------------

static Term *rewrite(const Wrappers *wrappers, Term *term, Map *rewritten);

static Terms rewrite_all(const Wrappers *wrappers, Terms terms, Map *rewritten) {
    terms = CLONE(wrappers->encoder->scratch, terms);
    FOR_EACH (term, terms)
        terms.items[INDEX_OF(term)] = rewrite(wrappers, term, rewritten);
    return terms;
}

static Term *rewrite(const Wrappers *wrappers, Term *term, Map *rewritten) {
    Encoder *encoder = wrappers->encoder;
    Term *result = term->args.count == 0 ? term : map_get(rewritten, term);
    if (result)
        return result;
    Terms args = rewrite_all(wrappers, term->args, rewritten);
    const Entity *wrapper = wrapper_of(encoder, term);
    if (term_is_quantifier(term)) {
        TermBinder binder = *term->binder;
        binder.patterns = CLONE(encoder->scratch, binder.patterns);
        FOR_EACH (pattern, binder.patterns)
            binder.patterns.items[INDEX_OF(pattern)] = rewrite_all(wrappers, pattern, rewritten);
        result = term_quantifier(encoder->terms, term->op, binder, args.items[0]);
    } else if (wrapper && map_get(&wrappers->seen, wrapper)) {
        result = term_apply(encoder->terms, wrapper->symbol, args);
    } else {
        result = term_rebuild(encoder->terms, term, args);
    }
    map_put(encoder->scratch, rewritten, term, result);
    return result;
}

// `x / y * y` rounds a natural number down.
static void add_rounding(const Wrappers *wrappers, Facts *facts) {
    Encoder *encoder = wrappers->encoder;
    TermTable *terms = encoder->terms;
    const Entity *multiply = ENTITY(encoder, ROLE_WRAPPER, .number = TERM_MULTIPLY);
    const Entity *divide = ENTITY(encoder, ROLE_WRAPPER, .number = TERM_DIV);
    if (!map_get(&wrappers->seen, multiply) || !map_get(&wrappers->seen, divide))
        return;
    Terms args = encoder_arguments(encoder, divide->symbol);
    Term *quotient = term_apply(terms, divide->symbol, args);
    Term *product = term_apply(terms, multiply->symbol, LIST(Terms, quotient, args.items[1]));
    TermBinder binder = {args, LIST(TermPatterns, LIST(Terms, product)), .qid = "rounding"};
    Term *fact = bounds_of(terms, TERM_DIV, args.items[0], args.items[1], product);
    PUSH(encoder->arena, *facts,
         (ScriptFact){.term = term_quantifier(terms, TERM_FORALL, binder, fact),
                      .comment = "rounding down makes nothing larger"});
}

void wrappers_apply(Wrappers *wrappers, Facts *facts) {
    Encoder *encoder = wrappers->encoder;
    if (wrappers->needed.count == 0)
        return;
    Facts all = {0};
    FOR_EACH (wrapper, wrappers->needed) {
        Facts axioms = entity_facts(encoder, wrapper);
        PUSH_ALL(encoder->arena, all, axioms);
    }
    add_rounding(wrappers, &all);
    Map rewritten = {0};
    FOR_EACH (fact, *facts) {
        fact.term = rewrite(wrappers, fact.term, &rewritten);
        PUSH(encoder->arena, all, fact);
    }
    *facts = all;
}
