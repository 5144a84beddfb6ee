#include "vcgen/code/type_invariants.h"

#include "vcgen/logic/functions.h"

static Def *invariant_of(Run *run, Type type) {
    return call_graph_type_invariant(run->encoder->calls, type);
}

static Term *holds(Run *run, Def *invariant, Type type, Term *value) {
    return functions_call(&run->scope, invariant, type->args, LIST(Terms, value));
}

static void check(Run *run, Type type, Term *value, Span span, const char *message) {
    Def *invariant = invariant_of(run, type);
    Term *condition = holds(run, invariant, type, value);
    run_check(run, condition,
              (Obligation){message,
                           {span, NULL},
                           .secondary = {invariant->span, "type invariant declared here"}});
    run_assume(run, condition);
}

void type_invariants_check_new(Run *run, const Expr *construct, Term *value) {
    Type type = run_type(run, construct->type);
    if (!run->in_spec && invariant_of(run, type))
        check(run, type, value, construct->span,
              "constructed value may fail to meet its declared type invariant");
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

static void check_whole(Run *run, const Spot *whole, Span span) {
    check(run, whole->type, places_load(run, whole), span,
          "value may fail to meet its declared type invariant after this change");
}

void type_invariants_check_around(Run *run, const Spot *spot, Span span) {
    Spots wholes = {0};
    find_wholes(run, spot, &wholes);
    FOR_EACH_REVERSED (whole, wholes)
        check_whole(run, whole, span);
}

void type_invariants_defer(Run *run, const Spot *spot, Span span) {
    Spots wholes = {0};
    find_wholes(run, spot, &wholes);
    FOR_EACH_REVERSED (whole, wholes)
        PUSH(run->encoder->scratch, run->exit->waiting, (WaitingCheck){whole, span});
}

uint32_t type_invariants_mark(const Run *run) {
    return run->exit->waiting.count;
}

static void check_since(Run *run, uint32_t mark) {
    for (uint32_t i = mark; i < run->exit->waiting.count; i++)
        check_whole(run, run->exit->waiting.items[i].whole, run->exit->waiting.items[i].span);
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
    Type type = modecheck_invariant_subject(program, run_type(run, call->call.args.items[0]->type));
    run_assume(run, holds(run, invariant_of(run, type), type, value));
}
