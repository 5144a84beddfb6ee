#include "vcgen/code/expressions.h"

#include "vcgen/code/branches.h"
#include "vcgen/code/calls.h"
#include "vcgen/code/exec_closures.h"
#include "vcgen/code/loops.h"
#include "vcgen/code/operators.h"
#include "vcgen/code/places.h"
#include "vcgen/code/proofs.h"
#include "vcgen/code/smoke.h"
#include "vcgen/code/special_provers.h"
#include "vcgen/code/type_invariants.h"
#include "vcgen/logic/equality.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/references.h"
#include "vcgen/logic/sorts.h"

static Term *unit(Run *run) {
    return sorts_unit(run->encoder);
}

// The value of code that does not come back.
static Term *diverge(Run *run, const Expr *expr) {
    run->point = NULL;
    return run_fresh(run, "unreachable", run_type(run, expr->type));
}

// ---- Leaving -----------------------------------------------------------------------------------

static void check_postconditions(Run *run, Term *result, Label place) {
    smoke_probe(run, PROBE_EXIT, place.span);
    Encoder *encoder = run->encoder;
    Callee callee = {run->function, .type_args = run->scope.type_args};
    Conditions conditions = contracts_ensures(&run->scope, callee, run->exit->args, result);
    const Local *named = def_contract(encoder->program, run->function)->result;
    if (run->observed && named)
        run_set(run, named, result);
    FOR_EACH (condition, conditions) {
        if (special_provers_cover(run, condition))
            continue;
        Term *claim = pure_expr(condition.scope, condition.clause.condition);
        if (run->function->attributes.auto_ext_equal.ensures)
            claim = equality_try_extensionally(encoder, claim);
        calls_inspect_condition(run, condition);
        run_check_clause(run, condition, claim,
                         run_obligation(condition.clause, "postcondition not satisfied",
                                        "failed this postcondition", place));
    }
}

static void leave_via(Run *run, Label place) {
    Def *via = run->scope.owner;
    run->scope.owner = run->function;
    run->exit->of_via = place;
    expressions_run_spec(run, def_body(run->encoder->program, run->function)->value);
    run->exit->of_via = (Label){0};
    run->scope.owner = via;
}

void expressions_return(Run *run, Term *result, Label place) {
    type_invariants_check_waiting(run);
    if (run->scope.owner != run->function)
        leave_via(run, place);
    else if (run->exit->closure)
        exec_closures_return(run, result, place);
    else if (run->point)
        check_postconditions(run, result, place);
    run->point = NULL;
}

Label expressions_end_of(const Expr *body) {
    const Expr *last = body;
    while (last->kind == EXPR_BLOCK && last->block.result)
        last = last->block.result;
    bool has_several_ends = last->kind == EXPR_BLOCK || last->kind == EXPR_IF ||
                            last->kind == EXPR_MATCH || last->kind == EXPR_LOOP;
    return (Label){has_several_ends ? body->span : last->span, "at the end of the function body"};
}

static Term *run_return(Run *run, const Expr *expr) {
    Term *result = unit(run);
    if (expr->operand)
        result = run_name(run, "result", run_type(run, expr->operand->type),
                          expressions_run(run, expr->operand));
    expressions_return(run, result, (Label){expr->span, "at this exit"});
    return diverge(run, expr);
}

// Ghost code can make up a value of an empty type, so only a real one shows that a path has ended.
static Term *run_never(Run *run, const Expr *expr) {
    expressions_run(run, expr->operand);
    if (run->in_spec || expr->operand->mode == MODE_SPEC)
        return run_fresh(run, "never", run_type(run, expr->type));
    return diverge(run, expr);
}

// ---- Statements --------------------------------------------------------------------------------

static void run_let(Run *run, const Stmt *let) {
    if (let->initializer) {
        branches_let(run, let, type_invariants_evaluate_place(run, let->initializer));
        return;
    }
    Locals declared = {0};
    pattern_bindings(run->encoder->scratch, let->pattern, &declared);
    FOR_EACH (local, declared)
        run_assign(run, local, run_fresh(run, "uninitialized", run_type(run, local->type)));
}

static Term *run_block(Run *run, const Expr *block) {
    Step *outer_start = run->isolation_starts;
    if (block->block.sets_up_loop && !outer_start)
        run->isolation_starts = run->point;
    uint32_t mark = type_invariants_mark(run);
    FOR_EACH (stmt, block->block.stmts) {
        if (stmt.kind == STMT_LET)
            run_let(run, &stmt);
        else
            expressions_run(run, stmt.expr);
        type_invariants_settle(run, mark);
    }
    Term *value = block->block.result ? expressions_run(run, block->block.result)
                                      : run_fresh(run, "unreachable", run_type(run, block->type));
    run->isolation_starts = outer_start;
    return value;
}

static Term *run_assignment(Run *run, const Expr *expr) {
    Term *value = expressions_run(run, expr->assign.value);
    const Spot *spot = places_evaluate(run, expr->assign.place);
    if (expr->assign.is_compound)
        value = operators_apply(run, expr->span, expr->assign.op, expr->assign.is_checked,
                                spot->type, LIST(Terms, places_load(run, spot), value));
    if (expr->assign.resolves_old_value)
        run_assume(run, references_have_resolved(run->encoder, spot->type, places_load(run, spot)));
    places_store(run, spot, value);
    type_invariants_check_around(run, spot, expr->span);
    return unit(run);
}

static Term *run_proof_block(Run *run, const Expr *block) {
    bool in_spec = run->in_spec;
    run->in_spec = false;
    Term *value = expressions_run(run, block->operand);
    run->in_spec = in_spec;
    return value;
}

// ---- Values ------------------------------------------------------------------------------------

static Term *run_borrow(Run *run, const Expr *expr) {
    if (expr->borrow.is_mutable && run->in_spec)
        return pure_expr(&run->scope, expr);
    const Spot *spot = places_evaluate(run, expr->borrow.place);
    if (!expr->borrow.is_mutable)
        return places_load(run, spot);
    type_invariants_defer(run, spot, expr->span);
    return places_borrow_mutably(run, spot);
}

static Term *run_strict(Run *run, const Expr *expr) {
    Terms operands = calls_evaluate(run, pure_operands(run->encoder->scratch, expr));
    if (expr->kind == EXPR_CONSTRUCT && expr->construct.rest)
        PUSH(run->encoder->scratch, operands,
             places_load(run, places_evaluate(run, expr->construct.rest)));
    if (expr->kind == EXPR_CAST)
        operators_recommend_cast(run, expr, operands.items[0]);
    Term *value = pure_combine(&run->scope, expr, operands);
    if (expr->kind == EXPR_CONSTRUCT)
        type_invariants_check_new(run, expr, value);
    return value;
}

static Term *run_operator(Run *run, const Expr *expr) {
    Operator op = expr->operation.op;
    if (pure_is_short_circuit(expr))
        return branches_short_circuit(run, expr);
    if (!expr->operation.is_checked)
        return run_strict(run, expr);
    Terms operands = calls_evaluate(run, pure_operands(run->encoder->scratch, expr));
    return operators_apply(run, expr->span, op, true, run_type(run, expr->type), operands);
}

// The calls in a binder's body must be in order for any value of its variables.
static Term *run_binder(Run *run, const Expr *expr) {
    if (run->purpose != PURPOSE_CORRECTNESS) {
        Fork aside = run_fork(run);
        proofs_introduce(run, expr->binder.variables);
        expressions_run_spec(run, expr->binder.body);
        run_rewind(run, &aside);
    }
    return pure_expr(&run->scope, expr);
}

static Term *run_by_kind(Run *run, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_BOOL:
    case EXPR_INTEGER:
    case EXPR_STRING:
    case EXPR_PARAM:
    case EXPR_OLD:
    case EXPR_FUNCTION:
        return pure_expr(&run->scope, expr);
    case EXPR_READ:
        return places_load(run, places_evaluate(run, expr->place));
    case EXPR_BORROW:
        return run_borrow(run, expr);
    case EXPR_ASSIGN:
        return run_assignment(run, expr);
    case EXPR_UNARY:
    case EXPR_BINARY:
        return run_operator(run, expr);
    case EXPR_CHAIN:
    case EXPR_CAST:
    case EXPR_UNSIZE:
    case EXPR_WRAP:
    case EXPR_CONSTRUCT:
    case EXPR_ARRAY:
    case EXPR_REPEAT:
    case EXPR_IS_VARIANT:
    case EXPR_APPLY:
        return run_strict(run, expr);
    case EXPR_NEVER_TO_ANY:
        return run_never(run, expr);
    case EXPR_CALL:
        return calls_run(run, expr);
    case EXPR_CLOSURE:
        return exec_closures_create(run, expr);
    case EXPR_CALL_VALUE:
        return exec_closures_call(run, expr);
    case EXPR_FORALL:
    case EXPR_EXISTS:
    case EXPR_CHOOSE:
    case EXPR_SPEC_CLOSURE:
        return run_binder(run, expr);
    case EXPR_TRIGGER:
        return expressions_run(run, expr->trigger.operand);
    case EXPR_BLOCK:
        return run_block(run, expr);
    case EXPR_IF:
        return branches_if(run, expr);
    case EXPR_MATCH:
        return branches_match(run, expr);
    case EXPR_LOOP:
        loops_run(run, expr);
        return run_fresh(run, "unreachable", run_type(run, expr->type));
    case EXPR_BREAK:
    case EXPR_CONTINUE:
        type_invariants_check_waiting(run);
        loops_jump(run, expr);
        return diverge(run, expr);
    case EXPR_RETURN:
        return run_return(run, expr);
    case EXPR_PROOF_BLOCK:
        return run_proof_block(run, expr);
    case EXPR_ASSERT:
        proofs_assert(run, expr);
        return unit(run);
    case EXPR_ASSUME:
        proofs_assume(run, expr);
        return unit(run);
    case EXPR_ASSERT_BY:
        proofs_assert_by(run, expr);
        return unit(run);
    case EXPR_REVEAL:
    case EXPR_REVEAL_STRING:
    case EXPR_BROADCAST_USE:
        proofs_bring_into_scope(run, expr);
        return unit(run);
    }
    UNREACHABLE();
}

Term *expressions_run_spec(Run *run, const Expr *expr) {
    if (run->purpose == PURPOSE_CORRECTNESS)
        return pure_expr(&run->scope, expr);
    bool in_spec = run->in_spec;
    run->in_spec = true;
    Term *value = run_by_kind(run, expr);
    run->in_spec = in_spec;
    return value;
}

// A proof may branch only to put the terms of a condition before the solver.
static bool is_statement(const Expr *expr) {
    return type_is_unit(expr->type) &&
           (expr->kind == EXPR_IF || expr->kind == EXPR_MATCH || expr->kind == EXPR_BLOCK);
}

Term *expressions_run(Run *run, const Expr *expr) {
    places_resolve(run, expr->resolved_before);
    uint32_t mark = type_invariants_mark(run);
    bool is_spec = run->in_spec || (expr->mode == MODE_SPEC && !is_statement(expr));
    Term *value = is_spec ? expressions_run_spec(run, expr) : run_by_kind(run, expr);
    places_resolve(run, expr->resolved_after);
    type_invariants_settle_after(run, expr, mark);
    return value;
}
