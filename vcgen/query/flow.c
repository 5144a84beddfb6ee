#include "vcgen/query/flow.h"

static Step *add_step(Flow *flow, Step *dominator, Term *condition) {
    Arena *scratch = flow->encoder->scratch;
    Step *step = MAKE(scratch, Step, .condition = condition, .dominator = dominator);
    PUSH(scratch, flow->steps, step);
    return step;
}

static void link_steps(Flow *flow, Step *from, Step *to) {
    PUSH(flow->encoder->scratch, from->successors, to);
    to->predecessor_count++;
}

Flow *flow_new(Encoder *encoder) {
    Flow *flow = MAKE(encoder->scratch, Flow, .encoder = encoder);
    add_step(flow, NULL, term_true(encoder->terms));
    return flow;
}

Step *flow_assume(Flow *flow, Step *after, Term *condition) {
    if (!after || condition->op == TERM_TRUE)
        return after;
    Step *step = add_step(flow, after, condition);
    link_steps(flow, after, step);
    return step;
}

Step *flow_check(Flow *flow, Step *after, Term *condition, Obligation obligation) {
    Step *step = flow_assume(flow, after, condition);
    if (step != after) {
        step->kind = STEP_CHECK;
        step->obligation = obligation;
        step->span = obligation.primary.span;
    }
    return step;
}

Step *flow_join(Flow *flow, Step *dominator, Steps ends) {
    if (ends.count <= 1)
        return ends.count ? ends.items[0] : NULL;
    Step *join = add_step(flow, dominator, term_true(flow->encoder->terms));
    FOR_EACH (end, ends)
        link_steps(flow, end, join);
    return join;
}

// ---- Encoding ----------------------------------------------------------------------------------

// NULL if the step leads to a check in no way, or in several.
static Step *sole_successor(const Step *step) {
    Step *sole = NULL;
    FOR_EACH (successor, step->successors)
        if (successor->leads_to_check) {
            if (sole)
                return NULL;
            sole = successor;
        }
    return sole;
}

static Term *fails_from(Flow *flow, const Step *step, Term *marker);

static Term *fails_after(Flow *flow, const Step *step) {
    Terms ways = {0};
    FOR_EACH (successor, step->successors)
        if (successor->leads_to_check)
            PUSH(flow->encoder->scratch, ways,
                 successor->name ? successor->name : fails_from(flow, successor, NULL));
    return term_or_all(flow->encoder->terms, ways);
}

// `marker` is that of the step's goal, if it is a check.
static Term *fails_from(Flow *flow, const Step *step, Term *marker) {
    TermTable *terms = flow->encoder->terms;
    if (step->kind == STEP_CHECK)
        return term_or(terms, term_and(terms, marker, term_not(terms, step->condition)),
                       fails_after(flow, step));
    Terms conjuncts = {0};
    PUSH(flow->encoder->scratch, conjuncts, step->condition);
    for (Step *next = sole_successor(step); next && !next->name; next = sole_successor(step)) {
        step = next;
        PUSH(flow->encoder->scratch, conjuncts, step->condition);
    }
    PUSH(flow->encoder->scratch, conjuncts, fails_after(flow, step));
    return term_and_all(terms, conjuncts);
}

static void add_fact(Flow *flow, Query *query, Term *term, const Step *step, const char *comment) {
    if (term->op != TERM_TRUE)
        PUSH(flow->encoder->arena, query->script.facts,
             (ScriptFact){term, comment, step->span, step->is_trusted});
}

// What every path assumes before anything else holds outright. Returns the last such step.
static Step *encode_prefix(Flow *flow, Query *query) {
    Step *step = flow->steps.items[0];
    for (Step *next = sole_successor(step); next && next->kind == STEP_ASSUME;
         next = sole_successor(step)) {
        step = next;
        add_fact(flow, query, step->condition, step, step->is_trusted ? "an assumption" : NULL);
    }
    return step;
}

void flow_encode(Flow *flow, Query *query) {
    Encoder *encoder = flow->encoder;
    TermTable *terms = encoder->terms;
    FOR_EACH_REVERSED (step, flow->steps) {
        step->leads_to_check = step->kind == STEP_CHECK;
        FOR_EACH (successor, step->successors)
            step->leads_to_check |= successor->leads_to_check;
    }
    Step *start = encode_prefix(flow, query);

    Steps named = {0};
    bool has_started = false;
    FOR_EACH (step, flow->steps) {
        bool stands_alone =
            step->kind == STEP_CHECK || step->predecessor_count > 1 || step->is_trusted;
        if (has_started && step->leads_to_check && stands_alone) {
            step->name = term_constant(terms, "fails_from", sort_bool(terms));
            PUSH(encoder->scratch, named, step);
        }
        has_started |= step == start;
    }

    add_fact(flow, query, fails_after(flow, start), &(Step){0}, "suppose that some goal fails");
    FOR_EACH (step, named) {
        const char *comment = step->is_trusted ? "an assumption" : "where paths join";
        Term *marker = NULL;
        if (step->kind == STEP_CHECK) {
            comment = step->obligation.message;
            marker = term_constant(terms, "goal", sort_bool(terms));
            PUSH(encoder->arena, query->script.goals, (ScriptGoal){marker, comment, step->span});
            PUSH(encoder->arena, query->obligations, step->obligation);
        }
        add_fact(flow, query, term_implies(terms, step->name, fails_from(flow, step, marker)), step,
                 comment);
    }
}
