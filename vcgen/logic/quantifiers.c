#include "vcgen/logic/quantifiers.h"

#include "vcgen/logic/pure.h"
#include "vcgen/logic/sorts.h"
#include "vcgen/logic/triggers.h"

// The groups that are not numbered in the source.
enum { PLAIN_GROUP = INT32_MAX, FIRST_LISTED_GROUP = INT32_MAX / 2 };

void binder_open(Scope *scope, OpenBinder *binder, const Binder *source, Span span) {
    Encoder *encoder = scope->encoder;
    *binder = (OpenBinder){.outer = scope->binder, .source = source, .span = span};
    scope->binder = binder;
    Types types = {0};
    FOR_EACH (local, source->variables) {
        PUSH(encoder->scratch, types, scope_type(scope, local->type));
        PUSH(encoder->scratch, binder->variables,
             encoder_variable(encoder, scope_local_name(local), sorts_of(encoder, LAST(types)),
                              scope->level++));
        scope_bind(scope, local, LAST(binder->variables));
    }
    binder->guard = sorts_all_well_formed(encoder, types, binder->variables);
}

void binder_close(Scope *scope, OpenBinder *binder) {
    FOR_EACH (trigger, binder->source->triggers)
        FOR_EACH (expr, trigger)
            PUSH(scope->encoder->scratch, binder->marks,
                 (TriggerMark){pure_expr(scope, expr), expr->span,
                               FIRST_LISTED_GROUP + INDEX_OF(trigger), expr->kind == EXPR_CAST});
    scope->binder = binder->outer;
    scope->level -= binder->variables.count;
}

bool binder_is_mentioned(const OpenBinder *binder, const Term *term) {
    FOR_EACH (variable, term->free_variables)
        if (CONTAINS(binder->variables, variable))
            return true;
    return false;
}

Term *binder_read(Encoder *encoder, OpenBinder *binder, const Local *local, bool is_old,
                  Term *value) {
    if (!binder || map_get(&binder->inner_locals, local))
        return value;
    Term *placeholder = map_get(&binder->placeholder_of[is_old], local);
    if (!placeholder) {
        placeholder = term_variable(encoder->terms, scope_local_name(local), value->sort);
        map_put(encoder->scratch, &binder->placeholder_of[is_old], local, placeholder);
        PUSH(encoder->scratch, binder->placeholders, placeholder);
        PUSH(encoder->scratch, binder->outer_values,
             binder_read(encoder, binder->outer, local, is_old, value));
    }
    return placeholder;
}

Term *binder_fill(Encoder *encoder, const OpenBinder *binder, Term *term) {
    return term_substitute(encoder->terms, term, binder->placeholders, binder->outer_values);
}

TermPatterns binder_fill_patterns(Encoder *encoder, const OpenBinder *binder,
                                  TermPatterns patterns) {
    TermPatterns filled = {0};
    FOR_EACH (pattern, patterns) {
        PUSH(encoder->scratch, filled, CLONE(encoder->scratch, pattern));
        FOR_EACH (term, pattern)
            LAST(filled).items[INDEX_OF(term)] = binder_fill(encoder, binder, term);
    }
    return filled;
}

void binder_note_let(Scope *scope, const Term *value) {
    if (scope->binder)
        map_add(scope->encoder->scratch, &scope->binder->let_terms, value);
}

Term *binder_note_source(Scope *scope, Span span, Term *value) {
    Arena *scratch = scope->encoder->scratch;
    if (scope->binder && !scope->owner->in_library && value->op == TERM_APPLY)
        map_put(scratch, &scope->binder->sources, value, arena_copy(scratch, &span, sizeof span));
    return value;
}

Term *binder_note_trigger(Scope *scope, const Expr *trigger, Term *value) {
    OpenBinder *binder = scope->binder;
    Term *term = value;
    for (; binder && !binder_is_mentioned(binder, term); binder = binder->outer)
        term = binder_fill(scope->encoder, binder, term);
    if (!binder) {
        binder = scope->binder;
        term = value;
    }
    if (!binder)
        return value;
    Arena *scratch = scope->encoder->scratch;
    Span span = trigger->trigger.operand->span;
    bool is_cast = trigger->trigger.operand->kind == EXPR_CAST;
    FOR_EACH (group, trigger->trigger.groups)
        PUSH(scratch, binder->marks, (TriggerMark){term, span, group, is_cast});
    if (trigger->trigger.groups.count == 0)
        PUSH(scratch, binder->marks, (TriggerMark){term, span, PLAIN_GROUP, is_cast});
    return value;
}

// ---- Patterns that solvers accept --------------------------------------------------------------

static void find_unmatchable(Arena *arena, Term *term, Map *visited, Terms *found) {
    if (!map_add(arena, visited, term))
        return;
    if (!triggers_can_match(term))
        PUSH(arena, *found, term);
    else
        FOR_EACH (arg, term->args)
            find_unmatchable(arena, arg, visited, found);
}

static bool occurs_elsewhere(const Term *variable, Terms pattern, const Term *whole) {
    FOR_EACH (term, pattern)
        if (term != whole && CONTAINS(term->free_variables, variable))
            return true;
    return false;
}

// Adds the proper parts of `whole` that have a variable of the rest of the pattern as an argument.
static void add_joints(Arena *arena, const OpenBinder *binder, Terms pattern, const Term *whole,
                       const Term *term, Terms *joints) {
    FOR_EACH (part, term->args) {
        if (!binder_is_mentioned(binder, part) || CONTAINS(*joints, part))
            continue;
        add_joints(arena, binder, pattern, whole, part, joints);
        bool is_joint = false;
        FOR_EACH (arg, part->args)
            is_joint |= CONTAINS(binder->variables, arg) && occurs_elsewhere(arg, pattern, whole);
        if (is_joint && !CONTAINS(pattern, part))
            PUSH(arena, *joints, part);
    }
}

// z3 4.8 never matches `{ f(g(a, b)), f(g(b, c)) }`, whose terms meet only below their top. It does
// if the parts where they meet are listed first, which changes nothing else.
static Terms with_joints(Arena *arena, const OpenBinder *binder, Terms pattern) {
    Terms terms = {0};
    FOR_EACH (term, pattern)
        if (pattern.count > 1 && !triggers_cover(LIST(Terms, term), binder->variables))
            add_joints(arena, binder, pattern, term, term, &terms);
    PUSH_ALL(arena, terms, pattern);
    return terms;
}

static Term *quantify(Encoder *encoder, TermOp op, TermBinder binder, Term *guard, Term *body) {
    TermTable *terms = encoder->terms;
    body = op == TERM_FORALL ? term_implies(terms, guard, body) : term_and(terms, guard, body);
    return term_quantifier(terms, op, binder, body);
}

// A variable from outside may stand for an `if`, which no pattern can hold. Each such term becomes
// one more bound variable, with a guard that it is that term.
static void generalize(Encoder *encoder, TermBinder *binder, Terms pattern, Terms unmatchable,
                       Term **guard) {
    TermTable *terms = encoder->terms;
    Terms stand_ins = {0};
    binder->variables = CLONE(encoder->scratch, binder->variables);
    FOR_EACH (term, unmatchable) {
        Term *variable = term_variable(terms, "outer", term->sort);
        PUSH(encoder->scratch, stand_ins, variable);
        PUSH(encoder->scratch, binder->variables, variable);
        *guard = term_and(terms, term_equal(terms, variable, term), *guard);
    }
    Terms general = {0};
    FOR_EACH (term, pattern)
        PUSH(encoder->scratch, general, term_substitute(terms, term, unmatchable, stand_ins));
    binder->patterns = CLONE(encoder->scratch, LIST(TermPatterns, general));
}

Term *binder_quantify(Scope *scope, const OpenBinder *binder, TermOp op, Term *body) {
    Encoder *encoder = scope->encoder;
    if (binder->variables.count == 0)
        return binder_fill(encoder, binder, body);
    TermPatterns patterns =
        binder_fill_patterns(encoder, binder, triggers_choose(scope, binder, body));
    body = binder_fill(encoder, binder, body);
    TermBinder shared = {binder->variables, .qid = scope->owner->name->text, .span = binder->span};

    // A pattern that must be generalised gets a copy of the quantifier to itself.
    Terms copies = {0};
    FOR_EACH (pattern, patterns) {
        pattern = with_joints(encoder->scratch, binder, pattern);
        Terms unmatchable = {0};
        Map visited = {0};
        FOR_EACH (term, pattern)
            find_unmatchable(encoder->scratch, term, &visited, &unmatchable);
        if (unmatchable.count == 0) {
            PUSH(encoder->scratch, shared.patterns, pattern);
            continue;
        }
        TermBinder own = shared;
        Term *guard = binder->guard;
        generalize(encoder, &own, pattern, unmatchable, &guard);
        PUSH(encoder->scratch, copies, quantify(encoder, op, own, guard, body));
    }
    if (shared.patterns.count > 0 || copies.count == 0)
        PUSH(encoder->scratch, copies, quantify(encoder, op, shared, binder->guard, body));
    return (op == TERM_FORALL ? term_and_all : term_or_all)(encoder->terms, copies);
}

Term *quantifiers_encode(Scope *scope, TermOp op, const Binder *source, const Expr *premise,
                         Span span) {
    TermTable *terms = scope->encoder->terms;
    OpenBinder binder;
    binder_open(scope, &binder, source, span);
    Term *assumed = premise ? pure_expr(scope, premise) : term_true(terms);
    Term *body = term_implies(terms, assumed, pure_expr(scope, source->body));
    binder_close(scope, &binder);
    return binder_quantify(scope, &binder, op, body);
}
