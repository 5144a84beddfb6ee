// How often a solver instantiated each quantifier of a script.
#ifndef SOLVERS_INSTANTIATIONS_H
#define SOLVERS_INSTANTIATIONS_H

#include "solvers/job.h"

typedef struct {
    const PrintedQuantifier *quantifier;
    uint64_t count;
} Instantiations;

typedef VECTOR(Instantiations) InstantiationCounts;

// Turns a job that has not been submitted into one that counts. Returns false if its profile does
// not say how.
bool instantiations_request(Job *job);

// Of such a job once it is done: those that were instantiated, the most often first.
InstantiationCounts instantiations_of(const Job *job);

#endif
