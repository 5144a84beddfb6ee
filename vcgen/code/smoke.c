#include "vcgen/code/smoke.h"

#include "vcgen/query/background.h"

// A contradiction that helps a proof is usually found at once, and most of these queries fail.
static const double smoke_rlimit = 1;

static const char *const messages[] = {
    [PROBE_ENTRY] = "the preconditions of this function contradict each other or the axioms",
    [PROBE_LOOP] = "this loop cannot be entered, or its invariants are contradictory",
    [PROBE_EXIT] = "the end of this function cannot be reached, so its postconditions say nothing",
    [PROBE_CONTRACT] = "the trusted contract of this function is contradictory",
};

void smoke_probe(Run *run, ProbeKind kind, Span span) {
    if (run->smoke && run->point && !run->is_repeat)
        PUSH(run->encoder->scratch, run->smoke->probes,
             (Probe){kind, span, run->flow, .point = run->point});
}

// Asks whether none of the points can be reached.
static Query *make_query(Run *run, Probe probe, Steps points, ScriptProver prover) {
    Encoder *encoder = run->encoder;
    FOR_EACH (step, run->flow->steps) {
        step->kind = STEP_ASSUME;
        step->name = NULL;
    }
    Obligation obligation = {messages[probe.kind], .primary = {probe.span, NULL}};
    FOR_EACH (point, points)
        flow_check(run->flow, point, term_false(encoder->terms), obligation);

    Script script = {def_path(encoder->program, run->function), prover, .rlimit = smoke_rlimit};
    Query *query = MAKE(encoder->arena, Query, run->function, "smoke test", probe.span,
                        LEVEL_WARNING, .script = script);
    flow_encode(run->flow, query);
    background_add(run->flow, query);
    return query;
}

// An isolated loop is a flow of its own. If it can return, the rest of the function need not.
static void add_exit_query(Run *run, ScriptProver prover) {
    Smoke *smoke = run->smoke;
    Steps exits = {0};
    FOR_EACH (probe, smoke->probes) {
        if (probe.kind != PROBE_EXIT)
            continue;
        if (probe.flow != smoke->probes.items[0].flow)
            return;
        PUSH(run->encoder->scratch, exits, probe.point);
    }
    if (exits.count && run->flow == smoke->probes.items[0].flow)
        smoke->exit_query =
            make_query(run, (Probe){PROBE_EXIT, .span = run->function->span}, exits, prover);
}

void smoke_end_flow(Run *run, ScriptProver prover) {
    FOR_EACH (probe, run->smoke->probes)
        if (probe.flow == run->flow && probe.kind != PROBE_EXIT)
            run->smoke->probes.items[INDEX_OF(probe)].query =
                make_query(run, probe, LIST(Steps, probe.point), prover);
    add_exit_query(run, prover);
    FOR_EACH (step, run->flow->steps)
        step->kind = STEP_ASSUME;
}

Queries smoke_queries(const Run *run) {
    Queries queries = {0};
    FOR_EACH (probe, run->smoke->probes)
        if (probe.query)
            PUSH(run->encoder->arena, queries, probe.query);
    if (run->smoke->exit_query)
        PUSH(run->encoder->arena, queries, run->smoke->exit_query);
    return queries;
}
