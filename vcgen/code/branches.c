#include "vcgen/code/branches.h"

#include "frontend/types/exhaustive.h"
#include "vcgen/code/expressions.h"
#include "vcgen/code/type_invariants.h"
#include "vcgen/logic/patterns.h"

// The variable in which branches leave their value.
static Local *result_of(Run *run, const Expr *expr) {
    return MAKE(run->encoder->scratch, Local, .type = expr->type);
}

// Runs one of two expressions. Where one is NULL, `constant` is its value.
static Term *choose_between(Run *run, const Expr *whole, Term *condition, const Expr *then,
                            const Expr *otherwise, Term *constant) {
    TermTable *terms = run->encoder->terms;
    Local *result = result_of(run, whole);
    Fork fork = run_fork(run);
    Term *values[2];
    bool has_effects = type_is_unit(whole->type);
    for (int side = 0; side < 2; side++) {
        const Expr *branch = side == 0 ? then : otherwise;
        run_rewind(run, &fork);
        run_assume(run, side == 0 ? condition : term_not(terms, condition));
        Step *start = run->point;
        values[side] = branch ? expressions_run(run, branch) : constant;
        has_effects |= run->point != start || run->trail.count > fork.trail_length;
        run_set(run, result, values[side]);
        run_leave(run, &fork);
    }
    if (has_effects) {
        run_join(run, &fork);
        return run_read(run, result);
    }
    run_rewind(run, &fork);
    if (constant && constant->op == TERM_FALSE)
        return term_and(terms, condition, values[0]);
    if (constant)
        return then ? term_implies(terms, condition, values[0])
                    : term_or(terms, condition, values[1]);
    return values[0] == values[1] ? values[0] : term_ite(terms, condition, values[0], values[1]);
}

Term *branches_if(Run *run, const Expr *expr) {
    Term *condition = expressions_run(run, expr->branch.condition);
    return choose_between(run, expr, condition, expr->branch.then, expr->branch.otherwise, NULL);
}

Term *branches_short_circuit(Run *run, const Expr *expr) {
    Operator op = expr->operation.op;
    Term *left = expressions_run(run, expr->operation.left);
    Term *skipped = term_bool(run->encoder->terms, op != OP_AND);
    if (op == OP_OR)
        return choose_between(run, expr, left, NULL, expr->operation.right, skipped);
    return choose_between(run, expr, left, expr->operation.right, NULL, skipped);
}

// Tries a pattern and its guard. The run goes on where both pass, and the other paths leave for
// `missed`; if that is NULL, nothing else is left to match. An or-pattern is tried one alternative
// at a time where it matters which one matched, and the guard is then evaluated for each.
static void try_pattern(Run *run, Pattern *pattern, const Expr *guard, const Spot *spot,
                        Fork *missed) {
    TermTable *terms = run->encoder->terms;
    Patterns cases = guard || places_pattern_borrows(pattern)
                         ? patterns_alternatives(run->encoder, pattern)
                         : LIST(Patterns, pattern);
    Fork matched = run_fork(run);
    FOR_EACH (alternative, cases) {
        bool must_match = !missed && INDEX_OF(alternative) + 1 == cases.count;
        Fork next = run_fork(run);
        if (!must_match) {
            Term *test = patterns_test(&run->scope, alternative, places_load(run, spot));
            run_assume(run, term_not(terms, test));
            run_leave(run, &next);
            run_rewind(run, &next);
            run_assume(run, test);
        }
        places_bind(run, alternative, spot, guard);
        if (guard) {
            Term *passes = expressions_run(run, guard);
            Step *tested = run->point;
            run_assume(run, term_not(terms, passes));
            run_leave(run, &next);
            run->point = tested;
            run_assume(run, passes);
            places_take_borrows(run, alternative, spot);
        }
        run_leave(run, &matched);
        run_join(run, &next);
    }
    if (missed)
        run_leave(run, missed);
    run_join(run, &matched);
}

// Patterns may leave out what has an empty type, of which ghost code can still make a value.
static void rule_out_mismatch(Run *run, Span span) {
    run_check_at(run, term_false(run->encoder->terms), span,
                 "unable to prove this pattern will successfully match");
    run->point = NULL;
}

Term *branches_match(Run *run, const Expr *expr) {
    const Spot *scrutinee = type_invariants_evaluate_place(run, expr->match.scrutinee);
    Local *result = result_of(run, expr);
    if (expr->match.arms.count == 0 && (run->in_spec || expr->mode != MODE_EXEC))
        return run_read(run, result); // a ghost value of an empty type proves nothing

    bool is_total = run->in_spec || expr->match.scrutinee->type->kind == TYPE_NEVER ||
                    exhaustive_match_is_total(run->encoder->program, expr);
    Fork done = run_fork(run);
    FOR_EACH (arm, expr->match.arms) {
        bool is_last = INDEX_OF(arm) + 1 == expr->match.arms.count && !arm.guard && is_total;
        Fork missed = run_fork(run);
        try_pattern(run, arm.pattern, arm.guard, scrutinee, is_last ? NULL : &missed);
        run_set(run, result, expressions_run(run, arm.body));
        run_leave(run, &done);
        run_join(run, &missed);
    }
    if (!is_total)
        rule_out_mismatch(run, expr->match.arms.count ? LAST(expr->match.arms).pattern->span
                                                      : expr->span);
    run_join(run, &done);
    return run_read(run, result);
}

void branches_let(Run *run, const Stmt *let, const Spot *initializer) {
    bool may_miss =
        let->otherwise ||
        (!run->in_spec && !exhaustive_pattern_is_total(run->encoder->program, let->pattern));
    if (!may_miss && !places_pattern_borrows(let->pattern)) {
        places_bind(run, let->pattern, initializer, false);
        return;
    }
    Fork missed = run_fork(run);
    try_pattern(run, let->pattern, NULL, initializer, may_miss ? &missed : NULL);
    if (!may_miss)
        return;
    Fork matched = {missed.flow, missed.point, .trail_length = missed.trail_length};
    run_leave(run, &matched);
    run_join(run, &missed);
    if (let->otherwise)
        expressions_run(run, let->otherwise);
    else
        rule_out_mismatch(run, let->pattern->span);
    run_join(run, &matched);
}
