#include "vcgen/code/exec_closures.h"

#include "vcgen/code/calls.h"
#include "vcgen/code/effects.h"
#include "vcgen/code/expressions.h"
#include "vcgen/code/proofs.h"
#include "vcgen/code/type_invariants.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/references.h"
#include "vcgen/logic/sorts.h"

static void set_params(Run *run, const Contract *contract, Terms args) {
    FOR_EACH (param, contract->params) {
        run_set(run, param, args.items[INDEX_OF(param)]);
        map_put(run->encoder->scratch, run->scope.entry_values, param, args.items[INDEX_OF(param)]);
    }
}

void exec_closures_return(Run *run, Term *result, Label place) {
    const Contract *contract = run->exit->closure;
    set_params(run, contract, run->exit->args);
    if (contract->result)
        run_set(run, contract->result, result);
    FOR_EACH (clause, contract->ensures)
        run_check_clause(run, (Condition){clause, &run->scope},
                         expressions_run_spec(run, clause.condition),
                         run_obligation(clause, "unable to prove post-condition of closure",
                                        "failed this postcondition", place));
}

static void check_body(Run *run, const Closure *closure) {
    Fork aside = run_fork(run);
    Exit *outer = run->exit;
    run->exit =
        &(Exit){proofs_introduce(run, closure->contract.params), .closure = &closure->contract};
    set_params(run, &closure->contract, run->exit->args);
    FOR_EACH (clause, closure->contract.requires)
        run_assume(run, expressions_run_spec(run, clause.condition));
    expressions_return(run, expressions_run(run, closure->body), expressions_end_of(closure->body));
    run->exit = outer;
    run_rewind(run, &aside);
}

static Term *conjoin(Scope *scope, Clauses clauses) {
    Terms conjuncts = {0};
    FOR_EACH (clause, clauses)
        PUSH(scope->encoder->scratch, conjuncts, pure_expr(scope, clause.condition));
    return term_and_all(scope->encoder->terms, conjuncts);
}

static void assume_for_all(Run *run, Terms variables, Term *trigger, Term *fact) {
    TermBinder binder = {variables, LIST(TermPatterns, LIST(Terms, trigger)), .qid = "closure"};
    run_assume(run, term_quantifier(run->encoder->terms, TERM_FORALL, binder, fact));
}

static void assume_contract(Run *run, const Closure *closure, Type type, Term *value) {
    Encoder *encoder = run->encoder;
    TermTable *terms = encoder->terms;
    const Contract *contract = &closure->contract;
    Type tuple_type = run_type(run, type_tuple(encoder->program->types, closure->param_types));
    Type result_type = run_type(run, closure->result_type);
    Term *tuple = encoder_variable(encoder, "args", sorts_of(encoder, tuple_type), 0);
    Term *result = encoder_variable(encoder, "result", sorts_of(encoder, result_type), 1);

    Fork before = run_fork(run);
    Terms args = {0};
    for (uint32_t i = 0; i < contract->params.count; i++)
        PUSH(encoder->scratch, args, sorts_field(encoder, tuple_type, NULL, i, tuple));
    set_params(run, contract, args);
    if (contract->result)
        run_set(run, contract->result, result);
    Scope scope = run->scope;
    scope.level = 2;
    Term *requires = conjoin(&scope, contract->requires);
    Term *ensures = conjoin(&scope, contract->ensures);
    run_rewind(run, &before);

    Term *may_call = contracts_of_value(encoder, type, LIST(Terms, value, tuple));
    Term *did_call = contracts_of_value(encoder, type, LIST(Terms, value, tuple, result));
    requires = term_and(terms, sorts_well_formed(encoder, tuple_type, tuple), requires);
    assume_for_all(run, LIST(Terms, tuple), may_call, term_implies(terms, requires, may_call));
    assume_for_all(run, LIST(Terms, tuple, result), did_call,
                   term_implies(terms, did_call, ensures));
}

Term *exec_closures_create(Run *run, const Expr *closure) {
    Type type = run_type(run, closure->type);
    check_body(run, closure->closure);
    Term *value = run_fresh(run, "closure", type);
    assume_contract(run, closure->closure, type, value);
    return value;
}

Term *exec_closures_call(Run *run, const Expr *call) {
    Encoder *encoder = run->encoder;
    Exprs operands = {0};
    Types arg_types = {0};
    PUSH(encoder->scratch, operands, call->apply.callee);
    FOR_EACH (arg, call->apply.args) {
        PUSH(encoder->scratch, operands, arg);
        PUSH(encoder->scratch, arg_types, run_type(run, arg->type));
    }
    uint32_t mark = type_invariants_mark(run);
    Terms values = calls_evaluate(run, operands);
    if (!call->apply.proof)
        effects_check_unknown_call(run, call->span);
    if (type_invariants_mark(run) > mark)
        type_invariants_check_call(run, call, term_bool(encoder->terms, call->apply.proof));
    Term *callee = values.items[0];
    Term *tuple = sorts_construct(encoder, type_tuple(encoder->program->types, arg_types), NULL,
                                  (Terms){values.items + 1, arg_types.count, 0});

    Type type = run_type(run, call->apply.callee->type);
    run_check_at(run, contracts_of_value(encoder, type, LIST(Terms, callee, tuple)), call->span,
                 "Call to non-static function fails to satisfy `callee.requires(args)`");
    Term *result = run_fresh(run, "result", run_type(run, call->type));
    run_assume(run, contracts_of_value(encoder, type, LIST(Terms, callee, tuple, result)));
    if (call->apply.kind == CALL_MUTABLE)
        run_assume(run, references_have_resolved(encoder, type, callee));
    return result;
}
