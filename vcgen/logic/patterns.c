#include "vcgen/logic/patterns.h"

#include "vcgen/logic/pure.h"
#include "vcgen/logic/references.h"
#include "vcgen/logic/sorts.h"

enum { MOST_ALTERNATIVES = 1024 };

// What a pattern's `inner` is matched against.
static Term *inner_value(Scope *scope, const Pattern *pattern, Term *value) {
    if (pattern->kind != PATTERN_DEREF)
        return value;
    return sorts_dereference(scope->encoder, scope_type(scope, pattern->type), value);
}

// What one of a pattern's `parts` is matched against.
static Term *part_value(Scope *scope, const Pattern *pattern, uint32_t part, Term *value) {
    if (pattern->kind != PATTERN_CONSTRUCTOR)
        return value;
    return sorts_field(scope->encoder, scope_type(scope, pattern->type), pattern->variant, part,
                       value);
}

static Term *test_range(Scope *scope, const Pattern *range, Term *value) {
    TermTable *terms = scope->encoder->terms;
    Term *test = term_true(terms);
    if (range->low)
        test = term_binary(terms, TERM_LESS_EQUAL, pure_expr(scope, range->low), value);
    if (!range->high)
        return test;
    TermOp below = range->includes_high ? TERM_LESS_EQUAL : TERM_LESS;
    return term_and(terms, test, term_binary(terms, below, value, pure_expr(scope, range->high)));
}

Term *patterns_test(Scope *scope, const Pattern *pattern, Term *value) {
    Encoder *encoder = scope->encoder;
    Terms tests = {0};
    if (pattern->kind == PATTERN_CONSTRUCTOR)
        PUSH(encoder->scratch, tests,
             sorts_test(encoder, scope_type(scope, pattern->type), pattern->variant, value));
    FOR_EACH (part, pattern->parts)
        PUSH(encoder->scratch, tests,
             patterns_test(scope, part, part_value(scope, pattern, INDEX_OF(part), value)));

    switch (pattern->kind) {
    case PATTERN_WILDCARD:
    case PATTERN_BINDING:
    case PATTERN_DEREF:
    case PATTERN_UNWRAP:
        if (!pattern->inner)
            return term_true(encoder->terms);
        return patterns_test(scope, pattern->inner, inner_value(scope, pattern, value));
    case PATTERN_CONSTRUCTOR:
        return term_and_all(encoder->terms, tests);
    case PATTERN_OR:
        return term_or_all(encoder->terms, tests);
    case PATTERN_CONSTANT:
        return term_equal(encoder->terms, value, pure_expr(scope, pattern->low));
    case PATTERN_RANGE:
        return test_range(scope, pattern, value);
    }
    UNREACHABLE();
}

static Locals bindings_of(Encoder *encoder, const Pattern *pattern) {
    Locals bindings = {0};
    pattern_bindings(encoder->scratch, pattern, &bindings);
    return bindings;
}

// Each variable takes its value from the first alternative that matches.
static bool bind_alternatives(Scope *scope, const Pattern *pattern, Term *value) {
    Encoder *encoder = scope->encoder;
    Locals bindings = bindings_of(encoder, pattern);
    Terms later = {0};
    FOR_EACH_REVERSED (alternative, pattern->parts) {
        patterns_bind(scope, alternative, value);
        Term *test = patterns_test(scope, alternative, value);
        FOR_EACH (local, bindings) {
            Term *own = map_get(scope->values, local);
            if (INDEX_OF(local) == later.count)
                PUSH(encoder->scratch, later, own);
            else
                later.items[INDEX_OF(local)] =
                    term_ite(encoder->terms, test, own, later.items[INDEX_OF(local)]);
        }
    }
    FOR_EACH (local, bindings)
        scope_bind(scope, local, later.items[INDEX_OF(local)]);
    return bindings.count > 0;
}

bool patterns_bind(Scope *scope, const Pattern *pattern, Term *value) {
    if (pattern->kind == PATTERN_OR)
        return bind_alternatives(scope, pattern, value);
    bool binds = pattern->kind == PATTERN_BINDING;
    if (binds && pattern->binding == BIND_MUTABLE)
        scope_bind(
            scope, pattern->local,
            references_borrow(scope->encoder, scope_type(scope, pattern->local->type), value));
    else if (binds)
        scope_bind(scope, pattern->local, value);
    if (pattern->inner)
        binds |= patterns_bind(scope, pattern->inner, inner_value(scope, pattern, value));
    FOR_EACH (part, pattern->parts)
        binds |= patterns_bind(scope, part, part_value(scope, pattern, INDEX_OF(part), value));
    return binds;
}

// Each of `patterns` with each of `choices` as its `inner`, or as its part number `part`.
static Patterns multiply(Encoder *encoder, Patterns patterns, Patterns choices, uint32_t part) {
    Patterns product = {0};
    FOR_EACH (pattern, patterns) {
        if ((uint64_t)patterns.count * choices.count > MOST_ALTERNATIVES) {
            encoder_unsupported(encoder, choices.items[0], pattern->span,
                                "a pattern with this many alternatives", sort_bool(encoder->terms));
            return patterns;
        }
        FOR_EACH (choice, choices) {
            Pattern *copy = arena_copy(encoder->scratch, pattern, sizeof *pattern);
            copy->parts = CLONE(encoder->scratch, pattern->parts);
            *(copy->inner ? &copy->inner : &copy->parts.items[part]) = choice;
            PUSH(encoder->scratch, product, copy);
        }
    }
    return product;
}

Patterns patterns_alternatives(Encoder *encoder, Pattern *pattern) {
    Patterns alternatives = {0};
    if (pattern->kind == PATTERN_OR) {
        FOR_EACH (part, pattern->parts) {
            Patterns own = patterns_alternatives(encoder, part);
            PUSH_ALL(encoder->scratch, alternatives, own);
        }
        return alternatives;
    }
    PUSH(encoder->scratch, alternatives, pattern);
    if (pattern->inner)
        return multiply(encoder, alternatives, patterns_alternatives(encoder, pattern->inner), 0);
    FOR_EACH (part, pattern->parts)
        alternatives =
            multiply(encoder, alternatives, patterns_alternatives(encoder, part), INDEX_OF(part));
    return alternatives;
}
