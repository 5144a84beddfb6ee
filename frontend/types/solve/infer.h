// Type inference for one body: variables, unification, and the trait obligations that wait on them.
//
// Types may be passed with regions, which are ignored; the types that come back are erased.
// TYPE_ERROR unifies with everything and satisfies every bound.
//
// A closure's `param_types` and `result_type` may hold variables, and must be set before its type
// meets an obligation. Its `kind` and `captures` are not read until `infer_closures_analysed`.
#ifndef FRONTEND_TYPES_SOLVE_INFER_H
#define FRONTEND_TYPES_SOLVE_INFER_H

#include "frontend/types/solve/solve.h"

typedef struct Inference Inference;

Inference *infer_new(Environment *environment);
void infer_free(Inference *inference);

// Memory that lasts until `infer_free`. The vectors that come back from here are in it.
Arena *infer_arena(const Inference *inference);

// ---- Variables ---------------------------------------------------------------------------------

typedef enum {
    VARIABLE_GENERAL,
    VARIABLE_INTEGER, // becomes any TYPE_INTEGER, `int` and `nat` included
    VARIABLE_CONST,
} VariableKind;

// `origin` is where "type annotations needed" points if the variable is never determined.
Type infer_variable(Inference *inference, VariableKind kind, Span origin);

// A new variable for each generic parameter of `item` that comes after those that `known` gives.
Types infer_fresh_args(Inference *inference, Def *item, Types known, Span origin);

// What a variable stands for so far, one level deep. Any other type comes back as it is.
Type infer_shallow(Inference *inference, Type type);

// Replaces every determined variable, at any depth. What then is too large is reported.
Type infer_resolve(Inference *inference, Type type);
Types infer_resolve_all(Inference *inference, Types types);

// Whether `type` is, so far, an undetermined variable of that kind.
bool infer_is_variable(Inference *inference, Type type, VariableKind kind);

// For diagnostics: resolved, and with `{integer}` for an integer variable.
const char *infer_type_to_string(Inference *inference, Type type);

// Makes two normalised types equal. Where it cannot, it changes nothing and reports nothing.
bool infer_unify(Inference *inference, Type left, Type right);
bool infer_can_unify(Inference *inference, Type left, Type right);

// A quick test that allocates nothing. It takes each parameter of `pattern` to match anything.
bool infer_may_match(Inference *inference, Type pattern, Type type);

// ---- Snapshots ---------------------------------------------------------------------------------

// Snapshots nest, and each ends by one rollback or one commit. A rollback forgets the variables,
// bindings and obligations that came after it. Inside a snapshot, `infer_progress` works only on
// the obligations that were registered since the innermost one began.
typedef struct {
    uint32_t variables, changes, obligations, failures;
    uint32_t outer_floor, outer_failure_floor, outer_changes_seen;
} Snapshot;

Snapshot infer_snapshot(Inference *inference);
void infer_rollback(Inference *inference, Snapshot snapshot);
void infer_commit(Inference *inference, Snapshot snapshot);

// ---- Obligations -------------------------------------------------------------------------------

// Replaces each projection by its type or, where that is undecided, by a variable and an
// obligation.
Type infer_normalize(Inference *inference, Type type, Span span);

// Erases `type`, substitutes `args` and normalises.
Type infer_instantiate(Inference *inference, Type type, Types args, Span span);

// Each of these registers what must hold by the end of inference. `span` gets the blame.
void infer_require(Inference *inference, TraitRef bound, Span span);
void infer_require_projection(Inference *inference, Type projection, Type type, Span span);
void infer_require_predicates(Inference *inference, Def *item, Types args, Span span);
void infer_require_sized(Inference *inference, Type type, Span span);

// That a type as it is written, not yet normalised, meets the bounds of what it is built from.
void infer_require_well_formed(Inference *inference, Type type, Span span);

// Solves the obligations that can be decided now, which may determine variables. It looks only at
// those that are new or whose variables changed, so it is cheap to call often. What fails is
// reported (E0277, E0271), unless a snapshot is open. Returns whether nothing failed.
bool infer_progress(Inference *inference);

// False only if the bound, or one of the item's predicates, fails whatever the variables become.
// Neither changes anything.
bool infer_may_hold(Inference *inference, TraitRef bound);
bool infer_predicates_may_hold(Inference *inference, Def *item, Types args);

// True only if the bound holds whatever the variables become.
bool infer_must_hold(Inference *inference, TraitRef bound);

// What the pending obligations ask of a variable, or the environment says of an abstract type, by
// way of `Fn`, `FnMut` and `FnOnce`.
typedef struct {
    LangItem trait; // the most demanding of the three
    Type params;    // a tuple, or a variable
    Type result;    // NULL where nothing is said of it
} CallableBound;

bool infer_callable_bound(Inference *inference, Type type, CallableBound *bound);

// ---- The end of inference, in this order -------------------------------------------------------

// Gives each undetermined integer variable the type `fallback`, and makes progress.
void infer_default_integers(Inference *inference, Type fallback);

// Says that every closure's `kind` and `captures` are set, and makes progress (E0525).
void infer_closures_analysed(Inference *inference);

// Reports the first obligation that is still undecided (E0282, E0283), unless there were errors.
void infer_finish(Inference *inference);

// `type` without variables. One that is undetermined becomes TYPE_ERROR, and is reported (E0282)
// unless there were errors.
Type infer_final(Inference *inference, Type type);

#endif
