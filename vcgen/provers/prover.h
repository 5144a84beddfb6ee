// What the special provers need to know about the place where a claim stands.
#ifndef VCGEN_PROVERS_PROVER_H
#define VCGEN_PROVERS_PROVER_H

#include "frontend/ir/expr.h"
#include "frontend/types/solve/solve.h"
#include "modecheck/modecheck.h"

typedef struct {
    Program *program;
    CallGraph *graph;
    Def *function; // the one being verified, which decides what definitions can be seen and used
    double rlimit; // in Verus's units, and so 10 by default; may be infinite
} ProverSite;

#endif
