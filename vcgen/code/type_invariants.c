#include "vcgen/code/type_invariants.h"

#include "vcgen/logic/functions.h"

static Def *invariant_of(Run *run, Type type) {
    return call_graph_type_invariant(run->encoder->calls, type);
}

static Term *holds(Run *run, Def *invariant, Type type, Term *value) {
    return functions_call(&run->scope, invariant, type->args, LIST(Terms, value));
}

// Returns what it checked, for the caller to assume.
static Term *check(Run *run, Type type, Term *value, Span span, const char *message) {
    Def *invariant = invariant_of(run, type);
    Term *condition = holds(run, invariant, type, value);
    Label declared = {invariant->span, "type invariant declared here"};
    run_check(run, condition, (Obligation){message, {span, NULL}, .secondary = declared});
    return condition;
}

void type_invariants_check_new(Run *run, const Expr *construct, Term *value) {
    Type type = run_type(run, construct->type);
    if (!run->in_spec && invariant_of(run, type))
        run_assume(run, check(run, type, value, construct->span,
                              "constructed value may fail to meet its declared type invariant"));
}

// ---- Changes -----------------------------------------------------------------------------------

typedef VECTOR(const Spot *) Spots;

// Adds the values around the spot that have an invariant, from the outermost inwards. Returns
// whether the spot itself holds a spec value, to which no invariant applies.
static bool find_wholes(Run *run, const Spot *spot, Spots *wholes) {
    if (spot->kind == SPOT_VARIABLE)
        return spot->local->mode == MODE_SPEC;
    if (find_wholes(run, spot->base, wholes))
        return true;
    if (spot->kind != SPOT_FIELD || !spot->variant)
        return false;
    if (invariant_of(run, spot->base->type))
        PUSH(run->encoder->scratch, *wholes, spot->base);
    return def_fields(run->encoder->program, (Def *)spot->variant).items[spot->field].mode ==
           MODE_SPEC;
}

void type_invariants_check_around(Run *run, const Spot *spot, Span span) {
    Spots wholes = {0};
    find_wholes(run, spot, &wholes);
    Terms conditions = {0};
    FOR_EACH_REVERSED (whole, wholes)
        PUSH(run->encoder->scratch, conditions,
             check(run, whole->type, places_load(run, whole), span,
                   "value may fail to meet its declared type invariant after this change"));
    run_assume(run, term_and_all(run->encoder->terms, conditions));
}

void type_invariants_defer(Run *run, const Spot *spot, Span span) {
    Spots wholes = {0};
    find_wholes(run, spot, &wholes);
    if (wholes.count)
        PUSH(run->encoder->scratch, run->exit->waiting,
             (WaitingCheck){spot, places_load(run, spot), span});
}

uint32_t type_invariants_mark(const Run *run) {
    return run->exit->waiting.count;
}

// Exchanges what a borrowed part holds in the run with the value that its check has kept.
static void exchange(Run *run, WaitingCheck *waiting) {
    Term *held = places_load(run, waiting->part);
    places_store(run, waiting->part, waiting->value);
    waiting->value = held;
}

// The borrows before the mark have not been used yet, so their parts are still as they were.
static void check_since(Run *run, uint32_t mark) {
    WaitingCheck *waiting = run->exit->waiting.items;
    if (mark == run->exit->waiting.count)
        return;
    for (uint32_t i = mark; i-- > 0;)
        exchange(run, &waiting[i]);
    for (uint32_t i = mark; i < run->exit->waiting.count; i++)
        type_invariants_check_around(run, waiting[i].part, waiting[i].span);
    for (uint32_t i = 0; i < mark; i++)
        exchange(run, &waiting[i]);
}

void type_invariants_settle(Run *run, uint32_t mark) {
    check_since(run, mark);
    run->exit->waiting.count = mark;
}

const Spot *type_invariants_evaluate_place(Run *run, const Place *place) {
    uint32_t mark = type_invariants_mark(run);
    const Spot *spot = places_evaluate(run, place);
    type_invariants_settle(run, mark);
    return spot;
}

void type_invariants_check_waiting(Run *run) {
    check_since(run, 0);
}

// Such as `index_mut`: its result borrows from its one mutable reference for as long as it lives.
static bool narrows_reference(const Expr *call) {
    uint32_t references = 0;
    FOR_EACH (arg, call->call.args)
        references += type_is_mutable_reference(arg->type);
    return call->call.function->in_library && type_is_mutable_reference(call->type) &&
           references == 1;
}

void type_invariants_settle_after(Run *run, const Expr *expr, uint32_t mark) {
    bool is_borrow = (expr->kind == EXPR_BORROW && expr->borrow.is_mutable) ||
                     expr->kind == EXPR_WRAP ||
                     (expr->kind == EXPR_CALL && narrows_reference(expr));
    if (!is_borrow)
        type_invariants_settle(run, mark);
}

void type_invariants_check_call(Run *run, const Expr *call, Term *no_unwind) {
    static const char *const message =
        "this function call takes a &mut ref of a field of a datatype with a user-defined type "
        "invariant; thus, this function should be marked no_unwind";
    if (no_unwind->op != TERM_FALSE)
        run_check_at(run, no_unwind, call->span, message);
    else if (encoder_should_report(run->encoder, call))
        diagnostic_error(run->encoder->program->diagnostics, KIND_WELLFORMED, call->span, "%s",
                         message);
}

void type_invariants_use(Run *run, const Expr *call, Term *value) {
    Program *program = run->encoder->program;
    type_invariants_check_waiting(run);
    Type type = modecheck_invariant_subject(program, run_type(run, call->call.args.items[0]->type));
    run_assume(run, holds(run, invariant_of(run, type), type, value));
}
