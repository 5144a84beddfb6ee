#include "vcgen/vcgen.h"

#include "frontend/ir/walk.h"
#include "vcgen/code/calls.h"
#include "vcgen/code/expressions.h"
#include "vcgen/code/observation.h"
#include "vcgen/code/proofs.h"
#include "vcgen/code/smoke.h"
#include "vcgen/code/special_provers.h"
#include "vcgen/logic/lemmas.h"
#include "vcgen/logic/pure.h"
#include "vcgen/logic/sorts.h"

enum { DEFAULT_RLIMIT = 10 };

static void note_function_values(Walker *walker, Expr *expr) {
    Encoder *encoder = walker->context;
    if (expr->kind == EXPR_FUNCTION)
        map_add(encoder->arena, &encoder->function_values, expr->call.function);
    walk_expr_children(walker, expr);
}

Encoder *vcgen_new(Program *program, CallGraph *calls, VcgenOptions options) {
    if (options.rlimit <= 0)
        options.rlimit = DEFAULT_RLIMIT;
    program->reveals_opaque_types = true;
    Encoder *encoder = MAKE(program->arena, Encoder, program, calls, options,
                            term_table_new(program->arena), .arena = program->arena,
                            .root_environment = solve_environment(program, program->root));
    Walker walker = {note_function_values, .context = encoder};
    FOR_EACH (item, program->defs)
        if (item->kind == DEF_FUNCTION) {
            const Body *body = def_body(program, item);
            walk_contract(&walker, def_contract(program, item));
            walk_expr(&walker, body ? body->value : NULL);
        }
    return encoder;
}

// ---- Functions ---------------------------------------------------------------------------------

static Callee own_callee(const Run *run) {
    return (Callee){run->function, .type_args = run->scope.type_args};
}

// Starts a query at the function's entry, with arbitrary arguments.
static Fork enter(Run *run, Exit *exit) {
    Encoder *encoder = run->encoder;
    const Contract *contract = def_contract(encoder->program, run->function);
    run->scope =
        scope_new(encoder, run->function, def_generics(encoder->program, run->function)->identity);
    run->scope.entry_values = NEW(encoder->scratch, Map);
    run->exit = exit;
    Fork start = run_begin_query(run);
    exit->args = proofs_introduce(run, contract->params);
    FOR_EACH (param, contract->params)
        map_put(encoder->scratch, run->scope.entry_values, param, run_read(run, param));
    run->measure = calls_measure(run, own_callee(run), exit->args);
    return start;
}

static void assume_conditions(Run *run, Conditions conditions) {
    FOR_EACH (condition, conditions) {
        calls_inspect_condition(run, condition);
        Step *before = run->point;
        run_assume(run, pure_expr(condition.scope, condition.clause.condition));
        if (run->point != before)
            run->point->span = condition.clause.condition->span;
    }
}

// A function with nothing to prove can still have a quantifier with no trigger.
static void look_over_contract(Run *run) {
    Encoder *encoder = run->encoder;
    Type type = def_signature(encoder->program, run->function)->result.type;
    Term *result = run_fresh(run, "result", run_type(run, type));
    Callee callee = own_callee(run);
    contracts_conjoin(encoder, contracts_requires(&run->scope, callee, run->exit->args));
    contracts_conjoin(encoder, contracts_recommends(&run->scope, callee, run->exit->args));
    contracts_conjoin(encoder, contracts_ensures(&run->scope, callee, run->exit->args, result));
    if (run->function->function.is_broadcast)
        lemmas_topics(encoder, run->function);
}

static void check_code(Run *run, const Body *body) {
    Def *function = run->function;
    Exit exit = {0};
    Fork start = enter(run, &exit);
    special_provers_check_contract(run);
    assume_conditions(run, contracts_requires(&run->scope, own_callee(run), exit.args));
    smoke_probe(run, PROBE_ENTRY, function->span);
    Term *result = expressions_run(run, body->value);
    result = run_name(run, "result", run_type(run, body->value->type), result);
    expressions_return(run, result, expressions_end_of(body->value));
    bool is_nonlinear = function->function.prover == PROVER_KIND_NONLINEAR;
    run_end_query(run, &start, "function body check", function->span,
                  is_nonlinear ? SCRIPT_PROVER_NONLINEAR : SCRIPT_PROVER_DEFAULT);
}

// A `via` function is a proof about the arguments. The spec function is looked at wherever it ends.
static void run_via(Run *run, Def *via, const Body *body) {
    const Contract *contract = def_contract(run->encoder->program, via);
    FOR_EACH (param, contract->params)
        run_set(run, param, run->exit->args.items[INDEX_OF(param)]);
    run->scope.owner = via;
    expressions_return(run, expressions_run(run, body->value), expressions_end_of(body->value));
}

// Looks at each call in a spec function's body, on the paths on which it is made.
static void check_spec(Run *run, const Body *body, const char *subject) {
    const Contract *contract = def_contract(run->encoder->program, run->function);
    Exit exit = {0};
    Fork start = enter(run, &exit);
    if (contract->decreases_when)
        run_assume(run, pure_expr(&run->scope, contract->decreases_when));
    if (run->purpose == PURPOSE_RECOMMENDS)
        assume_conditions(run, contracts_recommends(&run->scope, own_callee(run), exit.args));
    Def *via = run->purpose == PURPOSE_RECOMMENDS
                   ? contract->recommends_via
                   : modecheck_termination_helper(run->encoder->program, run->function);
    const Body *proof = via ? def_body(run->encoder->program, via) : NULL;
    if (proof)
        run_via(run, via, proof);
    else
        expressions_run_spec(run, body->value);
    run_end_query(run, &start, subject, run->function->span, SCRIPT_PROVER_DEFAULT);
}

static bool must_show_termination(Encoder *encoder, Def *function) {
    return def_contract(encoder->program, function)->decreases.count > 0;
}

static void check_function(Run *run) {
    Encoder *encoder = run->encoder;
    Def *function = run->function;
    const Body *body = def_body(encoder->program, function);
    Exit exit = {0};
    Fork start = enter(run, &exit);
    look_over_contract(run);
    if (body && function->function.mode == MODE_SPEC)
        pure_body(&run->scope, body);
    run_rewind(run, &start);
    if (!body || function->attributes.decreases_by || function->attributes.recommends_by)
        return;

    if (function->function.mode != MODE_SPEC || function->function.is_dual) {
        check_code(run, body);
        return;
    }
    run->purpose = PURPOSE_TERMINATION;
    if (must_show_termination(encoder, function))
        check_spec(run, body, "function termination");
    run->purpose = PURPOSE_RECOMMENDS;
    run->level = LEVEL_WARNING;
    if (function->attributes.check_recommends)
        check_spec(run, body, "recommends check");
}

// ---- Items -------------------------------------------------------------------------------------

static Run begin_item(Encoder *encoder, Def *function) {
    encoder->item = function;
    encoder->scratch = arena_new();
    encoder->environment = solve_environment(encoder->program, function);
    return (Run){encoder, function, PURPOSE_CORRECTNESS, .level = LEVEL_ERROR};
}

static Queries end_item(Run *run) {
    arena_free(run->encoder->scratch);
    run->encoder->scratch = NULL;
    return run->queries;
}

bool vcgen_has_proof(Encoder *encoder, Def *item) {
    if (item->kind != DEF_FUNCTION || !def_body(encoder->program, item) ||
        item->attributes.decreases_by || item->attributes.recommends_by)
        return false;
    return item->function.mode != MODE_SPEC || item->function.is_dual ||
           must_show_termination(encoder, item);
}

Queries vcgen_item(Encoder *encoder, Def *item) {
    if (item->kind != DEF_FUNCTION)
        return (Queries){0};
    Run run = begin_item(encoder, item);
    check_function(&run);
    return end_item(&run);
}

Queries vcgen_recommends(Encoder *encoder, Def *function) {
    const Body *body = def_body(encoder->program, function);
    if (!body || function->function.prover != PROVER_KIND_DEFAULT)
        return (Queries){0};
    Run run = begin_item(encoder, function);
    run.purpose = PURPOSE_RECOMMENDS;
    run.level = LEVEL_NOTE;
    if (function->function.mode == MODE_SPEC)
        check_spec(&run, body, "recommends check");
    else
        check_code(&run, body);
    return end_item(&run);
}

Counterexample *vcgen_counterexample(Encoder *encoder, const Query *failed, uint32_t goal) {
    Counterexample *found = MAKE(encoder->arena, Counterexample, .program = encoder->program);
    Run run = begin_item(encoder, failed->function);
    run.observed = &failed->obligations.items[goal];
    run.counterexample = found;
    if (failed->script.prover == SCRIPT_PROVER_BIT_VECTOR)
        observation_of_bits(encoder, failed, goal, found);
    else
        check_function(&run);
    Queries queries = end_item(&run);
    FOR_EACH (query, queries)
        found->script = query->script;
    return found->variables.count > 0 && found->script.goals.count > 0 ? found : NULL;
}

Queries vcgen_expand(Encoder *encoder, const Query *failed, uint32_t goal) {
    if (failed->function->function.mode == MODE_SPEC)
        return (Queries){0};
    Run run = begin_item(encoder, failed->function);
    run.level = LEVEL_NOTE;
    run.expanded = &failed->obligations.items[goal];
    check_code(&run, def_body(encoder->program, failed->function));
    return end_item(&run);
}

static void probe_trusted_contract(Run *run) {
    Exit exit = {0};
    Fork start = enter(run, &exit);
    Type type = run_type(run, def_signature(run->encoder->program, run->function)->result.type);
    assume_conditions(run, contracts_requires(&run->scope, own_callee(run), exit.args));
    smoke_probe(run, PROBE_ENTRY, run->function->span);
    Term *result = run_fresh(run, "result", type);
    assume_conditions(run, contracts_ensures(&run->scope, own_callee(run), exit.args, result));
    if (type->kind != TYPE_NEVER)
        smoke_probe(run, PROBE_CONTRACT, run->function->span);
    run_end_query(run, &start, "smoke test", run->function->span, SCRIPT_PROVER_DEFAULT);
}

Queries vcgen_smoke(Encoder *encoder, Def *item) {
    if (item->kind != DEF_FUNCTION || item->function.mode == MODE_SPEC ||
        item->function.prover == PROVER_KIND_BIT_VECTOR || item->attributes.decreases_by ||
        item->attributes.recommends_by)
        return (Queries){0};
    Run run = begin_item(encoder, item);
    Smoke smoke = {0};
    run.smoke = &smoke;
    const Body *body = def_body(encoder->program, item);
    if (body)
        check_code(&run, body);
    else
        probe_trusted_contract(&run);
    run.queries = smoke_queries(&run);
    return end_item(&run);
}

Diagnostic *vcgen_report(Diagnostics *diagnostics, const Query *query, uint32_t goal) {
    Obligation obligation = query->obligations.items[goal];
    Diagnostic *failure = diagnostic_report(diagnostics, query->level, KIND_VERIFICATION,
                                            obligation.primary.span, "%s", obligation.message);
    failure->primary = obligation.primary;
    if (obligation.secondary.span.start)
        PUSH(failure->arena, failure->secondary, obligation.secondary);
    if (obligation.note)
        diagnostic_note(failure, "%s", obligation.note);
    return failure;
}
