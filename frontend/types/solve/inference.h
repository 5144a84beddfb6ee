// The state of inference, and the steps of solving an obligation. Private to the solver.
//
// An obligation is pursued at once and depth first. Once one rule is sure to be the only one that
// applies, the obligation is replaced by that rule's conditions. Until then it waits on its
// variables, and is taken up again when one of them is bound.
#ifndef FRONTEND_TYPES_SOLVE_INFERENCE_H
#define FRONTEND_TYPES_SOLVE_INFERENCE_H

#include "frontend/types/solve/environment.h"
#include "frontend/types/solve/infer.h"

// From the best to the worst.
typedef enum { VERDICT_HOLDS, VERDICT_UNDECIDED, VERDICT_FAILS } Verdict;

// How deep the conditions of one goal may nest, and how many they may be.
enum { SOLVE_DEPTH_LIMIT = 128, SOLVE_STEP_LIMIT = 50000 };

typedef struct Obligation {
    Fact goal;
    Span span;
    const struct Obligation *parent; // the obligation that this one is a condition of, or NULL
    uint32_t depth;
    bool is_about_kind; // all that is left to show is that a closure's kind allows the call

    bool is_waiting;
    uint32_t index; // in `Inference.obligations`, once it has waited
    uint32_t waits; // how often it has waited
} Obligation;

// Why goals are being pursued, and the worst verdict on them so far.
typedef struct {
    Span span;
    const Obligation *parent;
    Verdict verdict;
} Cause;

typedef struct {
    enum { FAILURE_BOUND, FAILURE_MISMATCH, FAILURE_CLOSURE_KIND, FAILURE_OVERFLOW } kind;
    const Obligation *obligation;
    Type found; // of a mismatch: what the projection is
} Failure;

typedef struct Waiter {
    Obligation *obligation;
    uint32_t wait; // which of the obligation's waits this is; earlier ones are stale
    struct Waiter *next;
} Waiter;

typedef struct {
    VariableKind kind;
    Span origin;
    Type value;      // NULL while it is undetermined
    uint32_t rank;   // bounds the length of the chains of variables that end in it
    Waiter *waiters; // the latest first
} Variable;

// What a rollback undoes.
typedef struct {
    enum { CHANGE_BOUND, CHANGE_RANKED, CHANGE_AWAITED } kind;
    uint32_t variable;
} Change;

struct Inference {
    Environment *environment;
    Program *program;
    Arena *arena; // its own

    VECTOR(Variable) variables;
    VECTOR(Change) changes;
    VECTOR(Obligation *) obligations; // those that ever waited
    VECTOR(Failure) failures;         // not yet reported

    uint32_t open_snapshots;
    uint32_t floor, failure_floor; // the first obligation and failure of the innermost snapshot
    uint32_t changes_seen;         // by `infer_progress`

    bool is_question; // about final types, closures' included; nothing is reported
    bool closures_are_analysed;
    uint32_t provisional_steps; // counts the steps that make an answer unfit to be remembered
    Map held_in_cycle;          // bounds that hold if those being pursued do
    uint32_t steps;             // taken for the latest goal that is no condition of another
    const Obligation *overflow; // set at a limit; from then on everything fails
    bool is_abandoned;          // a type grew too large
    bool has_reported;
    uint32_t errors_at_start;

    Defs *impls_used; // where to record the impls that are selected, or NULL
    Map recorded;     // the goals whose impls are recorded
};

// ---- infer.c -----------------------------------------------------------------------------------

bool infer_unify_all(Inference *inference, Types left, Types right);

// Makes the obligation wait on each undetermined variable in `type`.
void infer_await(Inference *inference, Obligation *obligation, Type type);

// ---- obligation.c ------------------------------------------------------------------------------

void obligation_pursue(Inference *inference, Fact goal, Cause *cause);

// Normalises the arguments of the goal first.
void obligation_require(Inference *inference, Fact goal, Cause *cause);
void obligation_require_sized(Inference *inference, Type type, Cause *cause);
void obligation_require_all(Inference *inference, Def *item, Types args, Cause *cause);

Type obligation_normalize(Inference *inference, Type type, Cause *cause);

// A trial of some goals, which leaves no trace.
typedef struct {
    Snapshot snapshot;
    Cause cause;
    Defs *impls_used;
} Probe;

Probe obligation_begin_probe(Inference *inference, const Obligation *parent);
Verdict obligation_probe_verdict(Inference *inference, Probe *probe);
Verdict obligation_end_probe(Inference *inference, Probe *probe);

// ---- select.c ----------------------------------------------------------------------------------

// The rule by which a goal is to be shown.
typedef struct {
    enum {
        CANDIDATE_NONE,
        CANDIDATE_AMBIGUOUS,
        CANDIDATE_ASSUMPTION, // `fact`
        CANDIDATE_PROMISE,    // `fact`
        CANDIDATE_BUILTIN,
        CANDIDATE_IMPL, // `impl`
    } kind;
    Fact fact;
    Def *impl;
} Candidate;

Defs select_plausible_impls(Inference *inference, Bound bound);

// An impl of the trait for some instance of the datatype, or NULL.
Def *select_impl_for_datatype(Program *program, Def *trait, Def *datatype);

// `subject` is a bound or a projection.
Candidate select_fact(Inference *inference, Type subject, const Obligation *obligation);
Candidate select_candidate(Inference *inference, Bound bound, const Obligation *obligation);

// The impl that is sure to apply to a bound without variables, whatever is assumed; or NULL.
Def *select_certain_impl(Inference *inference, Bound bound, const Obligation *obligation);

// Unifies the goal with the candidate, and pursues its conditions. An impl's arguments go to
// `impl_args`. Returns false if they do not unify.
bool select_confirm(Inference *inference, Type subject, Candidate candidate, Cause *cause,
                    Types *impl_args);

// ---- builtin.c ---------------------------------------------------------------------------------

// Whether the type has a size, or the bound holds, by the head of the type or of Self alone.
bool builtin_is_plainly_sized(Program *program, Type type);
bool builtin_is_trivial(Inference *inference, Bound bound);

// CANDIDATE_BUILTIN, CANDIDATE_AMBIGUOUS, or CANDIDATE_NONE where it is for impls to say.
Candidate builtin_select(Inference *inference, Bound bound);
bool builtin_confirm(Inference *inference, Bound bound, Cause *cause);

// The rule of an auto trait for a type that has no impl of it.
bool builtin_has_auto_rule(Inference *inference, Bound bound);

// `Pointee::Metadata`, or `FnOnce::Output` of a type that is callable by a built-in rule.
Type builtin_project(Inference *inference, Type projection, Cause *cause);

// Whether the kind of a closure allows the bound, which is one of the `Fn` traits.
bool builtin_kind_allows(Program *program, Bound bound);

// ---- report.c ----------------------------------------------------------------------------------

void report_failure(Inference *inference, Failure failure);
void report_unknown_field(Inference *inference, Bound bound, Span field);
void report_undecided(Inference *inference, const Obligation *obligation);
void report_undetermined(Inference *inference, Type variable);

#endif
