#include "driver/compare/comparison.h"

Measurement *comparison_run(const Comparison *comparison, ComparedQuery query, uint32_t solver,
                            uint32_t seed) {
    return &query.runs[solver * comparison->seed_count + seed];
}

static void add(Measurement *total, const Measurement *run) {
    total->verdict = run->verdict > total->verdict ? run->verdict : total->verdict;
    total->seconds += run->seconds;
    total->resources += run->resources;
}

Measurement comparison_total(const Comparison *comparison, const ComparedFunction *function,
                             uint32_t solver, uint32_t seed) {
    Measurement total = {.verdict = VERDICT_PROVED};
    FOR_EACH (query, function->queries)
        add(&total, comparison_run(comparison, query, solver, seed));
    return total;
}

uint32_t comparison_proofs(const Comparison *comparison, const ComparedFunction *function,
                           uint32_t solver) {
    uint32_t proofs = 0;
    for (uint32_t seed = 0; seed < comparison->seed_count; seed++)
        proofs += comparison_total(comparison, function, solver, seed).verdict == VERDICT_PROVED;
    return proofs;
}

static bool is_better(const Measurement *run, const Measurement *other) {
    return run->verdict == other->verdict ? run->seconds < other->seconds
                                          : run->verdict < other->verdict;
}

Measurement comparison_best(const Comparison *comparison, const ComparedFunction *function) {
    Measurement total = {.verdict = VERDICT_PROVED};
    FOR_EACH (query, function->queries) {
        const Measurement *best = comparison_run(comparison, query, 0, 0);
        for (uint32_t solver = 1; solver < comparison->solvers.count; solver++)
            if (is_better(comparison_run(comparison, query, solver, 0), best))
                best = comparison_run(comparison, query, solver, 0);
        add(&total, best);
    }
    return total;
}
