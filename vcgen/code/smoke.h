// Smoke tests: queries that try to prove `false` at points that should be reachable. One that
// succeeds shows that whatever was proved beyond that point was proved of nothing.
#ifndef VCGEN_CODE_SMOKE_H
#define VCGEN_CODE_SMOKE_H

#include "vcgen/code/run.h"

typedef enum {
    PROBE_ENTRY,    // after the preconditions
    PROBE_LOOP,     // at the head of a loop, after its invariants
    PROBE_EXIT,     // where the function returns; one of these has to be reachable
    PROBE_CONTRACT, // after the postconditions of a function that is trusted
} ProbeKind;

typedef struct {
    ProbeKind kind;
    Span span;
    const Flow *flow;
    Step *point;
    Query *query; // once its flow has ended
} Probe;

typedef struct Smoke {
    VECTOR(Probe) probes;
    Query *exit_query;
} Smoke;

// Notes the current point, if the run is a smoke test.
void smoke_probe(Run *run, ProbeKind kind, Span span);

// Makes the queries for the probes of the current flow, whose checks become assumptions.
void smoke_end_flow(Run *run, ScriptProver prover);

// The queries, in the order in which the run passed their points.
Queries smoke_queries(const Run *run);

#endif
