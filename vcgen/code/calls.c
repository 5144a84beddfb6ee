#include "vcgen/code/calls.h"

#include "vcgen/code/atomic_calls.h"
#include "vcgen/code/effects.h"
#include "vcgen/code/expressions.h"
#include "vcgen/code/places.h"
#include "vcgen/code/special_provers.h"
#include "vcgen/code/type_invariants.h"
#include "vcgen/logic/functions.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/sorts.h"

static bool is_two_phase(const Run *run, const Expr *arg) {
    return arg->kind == EXPR_BORROW && arg->borrow.is_two_phase && !run->in_spec &&
           arg->mode != MODE_SPEC;
}

Terms calls_evaluate(Run *run, Exprs args) {
    Arena *scratch = run->encoder->scratch;
    Terms values = {0};
    const Spot **reserved = NEW_ARRAY(scratch, const Spot *, args.count);
    FOR_EACH (arg, args) {
        if (is_two_phase(run, arg)) {
            places_resolve(run, arg->resolved_before);
            reserved[INDEX_OF(arg)] = places_evaluate(run, arg->borrow.place);
        }
        PUSH(scratch, values, reserved[INDEX_OF(arg)] ? NULL : expressions_run(run, arg));
    }
    FOR_EACH (arg, args)
        if (reserved[INDEX_OF(arg)]) {
            values.items[INDEX_OF(arg)] = places_borrow_mutably(run, reserved[INDEX_OF(arg)]);
            type_invariants_defer(run, reserved[INDEX_OF(arg)], arg->span);
            places_resolve(run, arg->resolved_after);
        }
    return values;
}

void calls_inspect_condition(Run *run, Condition condition) {
    if (run->purpose != PURPOSE_RECOMMENDS)
        return;
    Scope own = run->scope;
    Bindings trail = run->trail;
    run->scope = *condition.scope;
    run->trail = (Bindings){0};
    run_assume(run, expressions_run_spec(run, condition.clause.condition));
    run->scope = own;
    run->trail = trail;
}

// ---- Termination -------------------------------------------------------------------------------

Measure calls_measure(Run *run, Callee callee, Terms args) {
    Encoder *encoder = run->encoder;
    Scope scope = scope_enter(&run->scope, callee.function, callee.type_args, args);
    Exprs decreases = def_contract(encoder->program, callee.function)->decreases;
    Measure measure = {.values = pure_exprs(&scope, decreases)};
    FOR_EACH (expr, decreases)
        PUSH(encoder->scratch, measure.types, scope_type(&scope, expr->type));
    return measure;
}

static void check_decrease(Run *run, const Expr *call, Callee callee, Terms args) {
    Encoder *encoder = run->encoder;
    Defs cycle = call_graph_cycle(encoder->calls, run->function);
    if (run->measure.values.count == 0 || !CONTAINS(cycle, callee.function))
        return;
    Term *decreases = heights_is_smaller(encoder, calls_measure(run, callee, args), run->measure);
    run_check(run, decreases,
              (Obligation){"could not prove termination",
                           {call->span, NULL},
                           .secondary = run->exit->of_via});
}

// ---- Calls -------------------------------------------------------------------------------------

static Obligation unmet(Condition condition, const Expr *call, const char *message,
                        const char *label) {
    Obligation obligation = run_obligation(condition.clause, message, label, (Label){0});
    obligation.secondary = obligation.primary;
    obligation.primary = (Label){call->span, NULL};
    return obligation;
}

static Term *call_spec_function(Run *run, const Expr *call, Callee callee, Terms args) {
    if (run->purpose == PURPOSE_TERMINATION)
        check_decrease(run, call, callee, args);
    if (run->purpose == PURPOSE_RECOMMENDS) {
        Conditions recommends = contracts_recommends(&run->scope, callee, args);
        FOR_EACH (condition, recommends)
            run_check_recommendation(
                run, pure_expr(condition.scope, condition.clause.condition),
                unmet(condition, call, "recommendation not met", "recommendation not met"));
    }
    return pure_combine(&run->scope, call, args);
}

// A static holds one value for ever; each call of a function or of a constant has its own.
static Term *result_of(Run *run, const Expr *call, Callee callee) {
    Encoder *encoder = run->encoder;
    if (callee.function->function.form != FUNCTION_STATIC)
        return run_fresh(run, callee.function->name->text, run_type(run, call->type));
    Entity *entity = functions_instance(encoder, callee.function, callee.type_args, NULL);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}

// Whether a proof may speak of this call through `call_requires` and `call_ensures`. Generic code
// has no other way to say what a trait's method did, and the library says so of `clone`.
static bool is_also_a_value(Run *run, const Expr *call, Callee callee) {
    const Def *function = call->call.function;
    return function->function.mode == MODE_EXEC && function->function.form == FUNCTION_FN &&
           (callee.is_abstract || map_get(&run->encoder->function_values, function) ||
            program_is_lang(run->encoder->program, function->parent, LANG_CLONE));
}

// `call_requires` of the call, or `call_ensures` if it is given a result.
static Term *contract_as_value(Run *run, const Expr *call, Terms args, Term *result) {
    Encoder *encoder = run->encoder;
    TypeTable *types = encoder->program->types;
    Type function = TYPE(types, .kind = TYPE_FUNCTION, .def = call->call.function,
                         .args = scope_types(&run->scope, call->call.type_args));
    Types arg_types = {0};
    FOR_EACH (arg, call->call.args)
        PUSH(encoder->scratch, arg_types, run_type(run, arg->type));
    Term *tuple = sorts_construct(encoder, type_tuple(types, arg_types), NULL, args);
    Terms operands = LIST(Terms, functions_value(encoder, function), tuple, result);
    operands.count -= !result;
    return contracts_of_value(encoder, function, operands);
}

static void check_preconditions(Run *run, const Expr *call, Callee callee, Terms args) {
    TermTable *terms = run->encoder->terms;
    Conditions requires = contracts_requires(&run->scope, callee, args);
    FOR_EACH (condition, requires) {
        Term *holds = pure_expr(condition.scope, condition.clause.condition);
        if (is_also_a_value(run, call, callee))
            holds = term_or(terms, holds, contract_as_value(run, call, args, NULL));
        run_check_clause(
            run, condition, holds,
            unmet(condition, call, "precondition not satisfied", "failed precondition"));
        // The paper's ghost arithmetic clips, so what a bad call promises would only mislead.
        if (run->encoder->program->compilation->settings.dialect.paper_syntax)
            run_assume(run, holds);
    }
}

void calls_check(Run *run, const Call *call) {
    Terms args = call->args;
    FOR_EACH (arg, call->expr->call.args)
        args.items[INDEX_OF(arg)] =
            run_name(run, "argument", run_type(run, arg->type), args.items[INDEX_OF(arg)]);
    check_decrease(run, call->expr, call->callee, args);
    check_preconditions(run, call->expr, call->callee, args);
    effects_check_call(run, call->expr, call->callee, args);
    if (type_invariants_mark(run) > call->waiting)
        type_invariants_check_call(run, call->expr, effects_no_unwind(run, call->callee, args));
}

// The body of an async function runs only as far as its future is awaited.
static void assume_once_awaited(Run *run, const Call *call, Term *future) {
    Encoder *encoder = run->encoder;
    Types type = LIST(Types, run_type(run, call->expr->type));
    Term *is_awaited =
        functions_call_lang(encoder, LANG_FUTURE_IS_AWAITED, type, LIST(Terms, future));
    Term *output = functions_call_lang(encoder, LANG_FUTURE_OUTPUT, type, LIST(Terms, future));
    Conditions ensures = contracts_ensures(&run->scope, call->callee, call->args, output);
    run_assume(run, term_implies(encoder->terms, is_awaited, contracts_conjoin(encoder, ensures)));
}

Term *calls_run(Run *run, const Expr *call) {
    Encoder *encoder = run->encoder;
    if (program_is_lang(encoder->program, call->call.function, LANG_ATOMICALLY))
        return atomic_calls_run_block(run, call);
    Callee callee = solve_callee(encoder->environment, call->call.function,
                                 scope_types(&run->scope, call->call.type_args));
    if (callee.function->function.is_async != call->call.function->function.is_async)
        return encoder_unsupported(encoder, call, call->span,
                                   "a method that is `async` only in its trait or only in its impl",
                                   sorts_of(encoder, run_type(run, call->type)));
    Call made = {call, callee, .waiting = type_invariants_mark(run)};
    if (atomic_calls_has_block(run, call)) {
        atomic_calls_start(run, &made);
    } else {
        made.args = calls_evaluate(run, call->call.args);
        if (run->in_spec || callee.function->function.mode == MODE_SPEC)
            return call_spec_function(run, call, callee, made.args);
        calls_check(run, &made);
    }
    Terms args = made.args;
    if (program_is_lang(encoder->program, callee.function, LANG_USE_TYPE_INVARIANT))
        type_invariants_use(run, call, args.items[0]);

    Term *result = result_of(run, call, callee);
    if (callee.function->function.is_async) {
        assume_once_awaited(run, &made, result);
        return result;
    }
    Term *ensures =
        contracts_conjoin(encoder, contracts_ensures(&run->scope, callee, args, result));
    run_assume(run,
               term_implies(encoder->terms, special_provers_proviso(run, callee, args), ensures));
    if (is_also_a_value(run, call, callee))
        run_assume(run, contract_as_value(run, call, args, result));
    return result;
}
