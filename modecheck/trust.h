// What a legal program takes on trust: everything that is assumed of it and never proved.
#ifndef MODECHECK_TRUST_H
#define MODECHECK_TRUST_H

#include "frontend/ir/expr.h"
#include "modecheck/modecheck.h"

// X(kind, name)
#define TRUST_KINDS(X)                                          \
    X(TRUST_ASSUME, "assume")                                   \
    X(TRUST_ADMIT, "admit")                                     \
    X(TRUST_AXIOM, "axiom")                                     \
    X(TRUST_EXTERNAL_BODY, "external_body")                     \
    X(TRUST_NO_BODY, "function without a body")                 \
    X(TRUST_SPECIFICATION, "assumed specification")             \
    X(TRUST_EXTERNAL_IMPL, "external impl")                     \
    X(TRUST_UNSAFE_IMPL, "unsafe impl")                         \
    X(TRUST_TERMINATION, "assume_termination")                  \
    X(TRUST_RECURSIVE_TYPES, "recursion through a hidden type") \
    X(TRUST_LAYOUT, "global layout")

typedef enum {
#define X(kind, name) kind,
    TRUST_KINDS(X)
#undef X
} TrustKind;

typedef struct {
    TrustKind kind;
    Span span;
    Def *item;            // that is trusted, or that holds the assumption; NULL for a layout
    Defs dependents;      // the other functions whose proofs may rest on it, in source order
    const Clause *clause; // of an `assume` or an `admit`
} Assumption;

typedef VECTOR(Assumption) Assumptions;

const char *trust_kind_name(TrustKind kind);

// Those of the crate, in source order. What verusc generates, it vouches for itself.
Assumptions trust_assumptions(Program *program, CallGraph *calls);

// Reports those that `--no-cheating` rules out.
void trust_forbid_cheating(Program *program, CallGraph *calls);

// The library's functions whose trusted contracts the crate's code calls on, in order of first use.
Defs trust_library_contracts(Program *program);

#endif
