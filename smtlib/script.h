// A script is one self-contained question for a solver. It is proved when its facts are
// unsatisfiable.
//
// Among the facts is that some goal is violated. Each goal has a marker: a Bool constant of its own
// that occurs only positively, as in `(or (and marker (not condition)) ...)`. The printer defines
// the markers so that at most one is true, which is how a failure is traced to its goal.
//
// A script holds no declarations. The printer works them out from the terms.
#ifndef SMTLIB_SCRIPT_H
#define SMTLIB_SCRIPT_H

#include "smtlib/term.h"

// The names are keys in solver profiles.
#define SCRIPT_PROVERS(X)                   \
    X(SCRIPT_PROVER_DEFAULT, "default")     \
    X(SCRIPT_PROVER_NONLINEAR, "nonlinear") \
    X(SCRIPT_PROVER_RING, "ring")           \
    X(SCRIPT_PROVER_BIT_VECTOR, "bit-vector")

typedef enum {
#define X(prover, name) prover,
    SCRIPT_PROVERS(X)
#undef X
} ScriptProver;

enum { SCRIPT_PROVER_COUNT = SCRIPT_PROVER_BIT_VECTOR + 1 };

// Terms are closed and of sort Bool. Comments and spans appear only in dumps, and may be absent.
typedef struct {
    Term *term;
    const char *comment;
    Span span;
    bool trusted; // an axiom or an assumption, as opposed to a definition or something proved
} ScriptFact;

typedef struct {
    Term *term; // the marker
    const char *comment;
    Span span;
} ScriptGoal;

typedef struct {
    const char *name; // any text; the dump's file is named after it
    ScriptProver prover;
    double rlimit; // in Verus's units, or INFINITY; 0 leaves it to the command line
    VECTOR(ScriptFact) facts;
    VECTOR(ScriptGoal) goals;
} Script;

const char *script_prover_name(ScriptProver prover);

#endif
