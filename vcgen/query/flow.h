// A flow is what one query checks: a graph of assumptions and checks, with no cycle and no
// assignment. It is proved when no path through it meets a check that fails.
#ifndef VCGEN_QUERY_FLOW_H
#define VCGEN_QUERY_FLOW_H

#include "vcgen/logic/encoder.h"

typedef struct Step Step;
typedef VECTOR(Step *) Steps;

struct Step {
    enum { STEP_ASSUME, STEP_CHECK } kind;
    Term *condition;
    Span span;
    bool is_trusted; // an `assume` of the source
    Obligation obligation;

    Step *dominator; // the nearest step that every path to this one passes; NULL for the entry
    Steps successors;
    uint32_t predecessor_count;

    bool leads_to_check;
    Term *name; // "a check fails from here on", where the step has a fact of its own
};

typedef struct {
    Encoder *encoder;
    Steps steps; // each after its predecessors; the first is the entry

    // The functions that the flow reveals, and the lemmas and groups that it uses, anywhere.
    Defs brought_into_scope;
} Flow;

Flow *flow_new(Encoder *encoder);

// Each of these returns the new last step. NULL stands for a point that no path reaches, and
// nothing is added after it.
Step *flow_assume(Flow *flow, Step *after, Term *condition);
Step *flow_check(Flow *flow, Step *after, Term *condition, Obligation obligation);
Step *flow_join(Flow *flow, Step *dominator, Steps ends);

// Adds the goals, and facts that can all hold only if one of them fails. Their size is linear in
// the flow's, and they nest as its paths do, so that a solver works on each prefix only once.
void flow_encode(Flow *flow, Query *query);

#endif
