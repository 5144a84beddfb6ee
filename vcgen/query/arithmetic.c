#include "vcgen/query/arithmetic.h"

#include "vcgen/logic/triggers.h"

static uint64_t bit_of(const Term *term) {
    bool is_arithmetic = triggers_is_arithmetic(term->op) && term->sort->kind == SORT_INT;
    return is_arithmetic ? (uint64_t)1 << term->op : 0;
}

static bool is_nonlinear(const Term *term) {
    if (term->op == TERM_MULTIPLY)
        return term->args.items[0]->op != TERM_NUMERAL && LAST(term->args)->op != TERM_NUMERAL;
    if (term->op == TERM_DIV || term->op == TERM_MOD)
        return LAST(term->args)->op != TERM_NUMERAL;
    return false;
}

static void note_pattern(Arena *arena, Arithmetic *arithmetic, const Term *term) {
    if (!map_add(arena, &arithmetic->patterns, term))
        return;
    arithmetic->named |= bit_of(term);
    FOR_EACH (arg, term->args)
        note_pattern(arena, arithmetic, arg);
}

void arithmetic_note(Arena *arena, Arithmetic *arithmetic, const Term *term) {
    if (is_nonlinear(term))
        arithmetic->named |= bit_of(term);
    if (term_is_quantifier(term))
        FOR_EACH (pattern, term->binder->patterns)
            FOR_EACH (part, pattern)
                note_pattern(arena, arithmetic, part);
}

// What even linear reasoning should know of an operator on natural numbers.
static Term *bounds_of(TermTable *terms, TermOp op, Term *left, Term *right, Term *result) {
    Term *zero = term_small_integer(terms, 0);
    TermOp right_sign = op == TERM_MULTIPLY ? TERM_LESS_EQUAL : TERM_LESS;
    Term *premise = term_and(terms, term_binary(terms, TERM_LESS_EQUAL, zero, left),
                             term_binary(terms, right_sign, zero, right));
    Term *bounds = term_binary(terms, TERM_LESS_EQUAL, zero, result);
    if (op == TERM_DIV)
        bounds = term_and(terms, bounds, term_binary(terms, TERM_LESS_EQUAL, result, left));
    else if (op == TERM_MOD)
        bounds = term_and(terms, bounds, term_binary(terms, TERM_LESS, result, right));
    else if (op != TERM_MULTIPLY)
        return term_true(terms);
    return term_implies(terms, premise, bounds);
}

static void explain_operator(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    TermOp op = entity->key.number;
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *call = term_apply(terms, entity->symbol, args);
    Term *fact = term_and(terms, term_equal(terms, call, term_op(terms, op, args)),
                          bounds_of(terms, op, args.items[0], args.items[1], call));
    entity_state_for_all(encoder, entity, args, LIST(Terms, call), fact,
                         "an arithmetic operator, by name");
}

static Entity *named_operator(Encoder *encoder, TermOp op) {
    static const char *const names[] = {
        [TERM_ADD] = "add",    [TERM_SUBTRACT] = "subtract", [TERM_MULTIPLY] = "multiply",
        [TERM_DIV] = "divide", [TERM_MOD] = "remainder",
    };
    Entity *entity = ENTITY(encoder, ROLE_ARITHMETIC, .number = op);
    Sort *integer = sort_int(encoder->terms);
    if (!entity->symbol)
        entity_declare(encoder, entity, names[op], LIST(Sorts, integer, integer), integer,
                       explain_operator);
    return entity;
}

typedef struct {
    Encoder *encoder;
    uint64_t named;
    Map rewritten;
} Rewriter;

static Term *rewrite(Rewriter *rewriter, Term *term);

static Terms rewrite_all(Rewriter *rewriter, Terms terms) {
    terms = CLONE(rewriter->encoder->scratch, terms);
    FOR_EACH (term, terms)
        terms.items[INDEX_OF(term)] = rewrite(rewriter, term);
    return terms;
}

static Term *rewrite(Rewriter *rewriter, Term *term) {
    Encoder *encoder = rewriter->encoder;
    Term *result = term->args.count == 0 ? term : map_get(&rewriter->rewritten, term);
    if (result)
        return result;
    Terms args = rewrite_all(rewriter, term->args);
    if (term_is_quantifier(term)) {
        TermBinder binder = *term->binder;
        binder.patterns = CLONE(encoder->scratch, binder.patterns);
        FOR_EACH (pattern, binder.patterns)
            binder.patterns.items[INDEX_OF(pattern)] = rewrite_all(rewriter, pattern);
        result = term_quantifier(encoder->terms, term->op, binder, args.items[0]);
    } else if (rewriter->named & bit_of(term)) {
        result = term_apply(encoder->terms, named_operator(encoder, term->op)->symbol, args);
    } else {
        result = term_rebuild(encoder->terms, term, args);
    }
    map_put(encoder->scratch, &rewriter->rewritten, term, result);
    return result;
}

void arithmetic_name_operators(Encoder *encoder, const Arithmetic *arithmetic, Facts *facts) {
    if (arithmetic->named == 0)
        return;
    Facts all = {0};
    for (TermOp op = TERM_ADD; op <= TERM_MOD; op++)
        if (arithmetic->named >> op & 1) {
            Facts axioms = entity_facts(encoder, named_operator(encoder, op));
            PUSH_ALL(encoder->arena, all, axioms);
        }
    Rewriter rewriter = {encoder, .named = arithmetic->named};
    FOR_EACH (fact, *facts) {
        fact.term = rewrite(&rewriter, fact.term);
        PUSH(encoder->arena, all, fact);
    }
    *facts = all;
}
