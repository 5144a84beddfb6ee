#include "vcgen/code/loops.h"

#include "vcgen/code/expressions.h"
#include "vcgen/code/havoc.h"
#include "vcgen/code/places.h"
#include "vcgen/code/smoke.h"
#include "vcgen/logic/equality.h"
#include "vcgen/logic/pure.h"

typedef struct RunningLoop {
    struct RunningLoop *outer;
    const Loop *loop;
    Span span;
    Places resolved_after;
    Measure measure; // at the start of the round
    Fork breaks;     // of a loop that is not isolated
} RunningLoop;

typedef enum { AT_HEAD, AT_EXIT } Moment;

static bool holds_at(Invariant invariant, Moment moment) {
    return moment == AT_HEAD ? invariant.at_head : invariant.at_exit;
}

static void check_invariants(Run *run, const Loop *loop, Moment moment, const char *message,
                             Label place) {
    FOR_EACH (invariant, loop->invariants) {
        if (!holds_at(invariant, moment))
            continue;
        Term *claim = pure_expr(&run->scope, invariant.clause.condition);
        if (run->function->attributes.auto_ext_equal.invariant)
            claim = equality_try_extensionally(run->encoder, claim);
        run_check_clause(run, (Condition){invariant.clause, &run->scope}, claim,
                         run_obligation(invariant.clause, message,
                                        place.text ? "failed this invariant" : NULL, place));
    }
}

static void assume_invariants(Run *run, const Loop *loop, Moment moment) {
    FOR_EACH (invariant, loop->invariants)
        if (holds_at(invariant, moment))
            run_assume(run, expressions_run_spec(run, invariant.clause.condition));
}

static Measure measure_of(Run *run, const Loop *loop) {
    Measure measure = {.values = pure_exprs(&run->scope, loop->decreases)};
    FOR_EACH (expr, loop->decreases)
        PUSH(run->encoder->scratch, measure.types, run_type(run, expr->type));
    return measure;
}

// Of the loop's first line, which is where a reader looks for it.
static Span head_of(const RunningLoop *running) {
    Span body = running->loop->body->span;
    bool is_inside = running->span.start < body.start && body.start < running->span.end;
    return is_inside ? (Span){running->span.start, body.start} : running->span;
}

static void check_decrease(Run *run, const RunningLoop *running, Span span, const char *message) {
    if (running->loop->decreases.count > 0)
        run_check_at(
            run, heights_is_smaller(run->encoder, measure_of(run, running->loop), running->measure),
            span, message);
}

// A `while` that ends only when its condition fails, and that claims nothing special of its end.
// After it, the invariants and the failed condition are known.
static bool is_simple_while(const Loop *loop) {
    bool is_simple = loop->condition && !loop->has_break;
    FOR_EACH (invariant, loop->invariants)
        is_simple &= invariant.at_head && invariant.at_exit;
    return is_simple;
}

static void leave(Run *run, RunningLoop *running, Span span) {
    if (running->loop->is_isolated)
        check_invariants(run, running->loop, AT_EXIT, "loop invariant not satisfied",
                         (Label){span, "at this loop exit"});
    else if (run->flow == running->breaks.flow)
        run_leave(run, &running->breaks);
    else
        diagnostic_unsupported(run->encoder->program->diagnostics, span,
                               "a `break` from an isolated loop out of one that is not isolated");
    run->point = NULL;
}

void loops_jump(Run *run, const Expr *jump) {
    RunningLoop *running = run->loops;
    while (running->loop != jump->loop)
        running = running->outer;
    if (jump->kind == EXPR_BREAK) {
        leave(run, running, jump->span);
        return;
    }
    check_invariants(run, running->loop, AT_HEAD, "loop invariant not satisfied",
                     (Label){jump->span, "at this continue"});
    check_decrease(run, running, jump->span, "decreases not satisfied at continue");
}

static void run_round(Run *run, RunningLoop *running) {
    const Loop *loop = running->loop;
    run->loops = running;
    assume_invariants(run, loop, AT_HEAD);
    smoke_probe(run, PROBE_LOOP, head_of(running));
    running->measure = measure_of(run, loop);
    running->breaks = run_fork(run);
    if (loop->condition) {
        Term *goes_on = expressions_run(run, loop->condition);
        Step *tested = run->point;
        if (!loop->is_isolated || !is_simple_while(loop)) {
            run_assume(run, term_not(run->encoder->terms, goes_on));
            places_resolve(run, running->resolved_after);
            leave(run, running, loop->condition->span);
        }
        run->point = tested;
        run_assume(run, goes_on);
    }
    expressions_run(run, loop->body);
    check_invariants(run, loop, AT_HEAD, "invariant not satisfied at end of loop body", (Label){0});
    check_decrease(run, running, head_of(running), "decreases not satisfied at end of loop");
    run->loops = running->outer;
}

// Assumes again what every path from `first` to `last` assumed.
static void carry_over(Run *run, const Step *first, const Step *last) {
    if (!last || last == first)
        return;
    carry_over(run, first, last->dominator);
    if (last->kind == STEP_ASSUME)
        run_assume(run, last->condition);
}

static void run_isolated(Run *run, RunningLoop *running, const Step *known_from) {
    const Loop *loop = running->loop;
    bool is_repeat = run->is_repeat;
    Fork outside = run_begin_query(run);
    carry_over(run, known_from, outside.point);
    run_round(run, running);
    const char *subject = loop->form == LOOP_FOR     ? "for loop"
                          : loop->form == LOOP_WHILE ? "while loop"
                                                     : "loop";
    run_end_query(run, &outside, subject, head_of(running), SCRIPT_PROVER_DEFAULT);

    run->is_repeat = true;
    assume_invariants(run, loop, AT_EXIT);
    if (is_simple_while(loop))
        run_assume(run, term_not(run->encoder->terms, expressions_run(run, loop->condition)));
    run->is_repeat = is_repeat;
    if (loop->form == LOOP_PLAIN && !loop->has_break)
        run->point = NULL;
}

void loops_run(Run *run, const Expr *loop) {
    RunningLoop running = {run->loops, loop->loop, loop->span,
                           .resolved_after = loop->resolved_after};
    Step *set_up_from = run->isolation_starts;
    run->isolation_starts = NULL;
    check_invariants(run, loop->loop, AT_HEAD, "invariant not satisfied before loop", (Label){0});

    Step *known_from = set_up_from ? set_up_from : run->point;
    havoc_loop(run, loop->loop);
    if (loop->loop->is_isolated) {
        run_isolated(run, &running, known_from);
    } else {
        run_round(run, &running);
        run_join(run, &running.breaks);
    }
    run->isolation_starts = set_up_from;
}
