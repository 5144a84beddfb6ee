// Well-formedness: the rules for contracts and bodies that are neither types nor modes.
#ifndef MODECHECK_WELLFORMED_WELLFORMED_H
#define MODECHECK_WELLFORMED_WELLFORMED_H

#include "frontend/ir/expr.h"
#include "modecheck/modecheck.h"

// The loops around an expression, from the innermost outwards.
typedef struct EnclosingLoop {
    const Loop *loop;
    const struct EnclosingLoop *outer;
} EnclosingLoop;

#define WELLFORMED_ERROR(program, span, ...) \
    diagnostic_error((program)->diagnostics, KIND_WELLFORMED, span, __VA_ARGS__)

// The trait can stand behind `dyn`.
void wellformed_check_trait_object(Program *program, Span span, Def *trait);

// The function's mode, modifiers and attributes agree with each other, and with its trait's.
void wellformed_check_signature(Program *program, Def *function);

// Whether `other` takes the function's generic parameters, and asks no more of them.
bool wellformed_same_generics(Program *program, Def *function, Def *other);

// Of two functions with the same generics.
bool wellformed_same_parameter_types(Program *program, Def *function, Def *other);

// Which clauses each kind of function may have, and what its `via` functions must look like.
void wellformed_check_contracts(Program *program);

// Only lemmas that are marked `broadcast`, and groups, can be used as such.
void wellformed_check_broadcast_use(Program *program, Span span, Defs broadcasts);

// Whether something of that visibility can be named in all of `audience`: a module, or with NULL,
// everywhere.
bool wellformed_covers(const Def *visibility, const Def *audience);

// What others can read of the function mentions only what they can see.
void wellformed_check_visibility(Program *program, Def *function);

// Where reveals, triggers, loop invariants and invariant blocks may stand, and what type invariants
// ask of code. It needs the function's modes. Adds each EXPR_REVEAL to `reveals`.
void wellformed_check_code(Program *program, CallGraph *calls, Def *function, Exprs *reveals);

// Only recursive functions are given fuel. It needs the whole call graph.
void wellformed_check_fuel(Program *program, CallGraph *calls, Exprs reveals);

// Finds each datatype's invariant, and checks that the function is fit to be one.
void wellformed_declare_type_invariants(Program *program, CallGraph *calls);

// A derived impl forges no value. It needs the type invariants.
void wellformed_check_derived_impl(Program *program, CallGraph *calls, Def *impl);

// Parts of `wellformed_check_code`: for one expression of a body, without its children, and for a
// body that opens an invariant or is atomic.
void wellformed_check_type_invariant_use(Program *program, CallGraph *calls, Def *module,
                                         const Expr *expr);
void wellformed_check_invariant_blocks(Program *program, Def *function);

#endif
