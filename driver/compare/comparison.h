// What came of running the same queries under several solver profiles.
#ifndef DRIVER_COMPARE_COMPARISON_H
#define DRIVER_COMPARE_COMPARISON_H

#include "solvers/search.h"
#include "support/text.h"

typedef struct {
    Verdict verdict;
    double seconds;
    uint64_t resources;
} Measurement;

typedef struct {
    const char *name;
    Measurement *runs; // by solver, then by seed; seed 0 is the query as it is
} ComparedQuery;

typedef struct {
    const char *name;
    VECTOR(ComparedQuery) queries;
} ComparedFunction;

typedef struct {
    const char *name, *version;
} ComparedSolver;

typedef struct {
    const char *subject; // the crate or the dump
    VECTOR(ComparedSolver) solvers;
    uint32_t seed_count; // with seed 0
    VECTOR(ComparedFunction *) functions;
} Comparison;

Measurement *comparison_run(const Comparison *comparison, ComparedQuery query, uint32_t solver,
                            uint32_t seed);

// The worst verdict of the function's queries, and the sums of their costs.
Measurement comparison_total(const Comparison *comparison, const ComparedFunction *function,
                             uint32_t solver, uint32_t seed);

// Under how many seeds the solver proves the function.
uint32_t comparison_proofs(const Comparison *comparison, const ComparedFunction *function,
                           uint32_t solver);

// The function as the fastest proof of each query would do it, from whichever solver.
Measurement comparison_best(const Comparison *comparison, const ComparedFunction *function);

// The forms that a comparison can be written in.
void comparison_as_table(const Comparison *comparison, Text *out);
void comparison_as_csv(const Comparison *comparison, Text *out);
void comparison_as_json(const Comparison *comparison, Text *out);
void comparison_as_html(const Comparison *comparison, Text *out);

#endif
