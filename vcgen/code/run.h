// Symbolic execution of exec and proof code.
//
// A run steps through one function. Each variable holds a term, in which every value that was ever
// assigned is a constant of its own; what is known of those constants, and what must be shown, goes
// into a flow. Branches are run one after the other and joined by name, so nothing is copied for
// each path, and the flow grows linearly with the function.
#ifndef VCGEN_CODE_RUN_H
#define VCGEN_CODE_RUN_H

#include "vcgen/logic/contracts.h"
#include "vcgen/logic/heights.h"
#include "vcgen/query/flow.h"

typedef enum {
    PURPOSE_CORRECTNESS, // of exec or proof code
    PURPOSE_TERMINATION, // of a spec function
    PURPOSE_RECOMMENDS,  // the ordinary checks are assumed, and `recommends` are checked
} Purpose;

typedef struct {
    const Local *local;
    Term *value;
} Binding;

typedef VECTOR(Binding) Bindings;

typedef struct {
    Encoder *encoder;
    Def *function;
    Purpose purpose;
    DiagnosticLevel level;
    const Obligation *expanded; // if set, only this goal is checked, and part by part
    const Obligation *observed; // likewise, for the probes of `counterexample`
    struct Counterexample *counterexample;
    Queries queries; // those that are finished

    Flow *flow;
    Step *point; // NULL where no path leads

    Scope scope;
    Bindings trail; // what each change of a variable replaced, so that a branch can be undone
    Map unclaimed;  // the constants that no variable has held yet

    Measure measure;           // the function's `decreases`, on entry
    struct Exit *exit;         // where `return` leads
    struct RunningLoop *loops; // the innermost
    Step *isolation_starts;    // for the loops at hand: see `sets_up_loop`
    bool in_spec;              // spec code is being run, only for the calls in it
    bool is_repeat;            // another query checks this code, so it is only assumed here
    struct Call *atomic_call;  // whose `atomically` block is about to be run
    struct Smoke *smoke;       // NULL unless the run is a smoke test
} Run;

// A borrow after which type invariants are yet to be checked: see "vcgen/code/type_invariants.h".
typedef struct {
    const struct Spot *part; // that was borrowed
    Term *value;             // of the part, when it was
    Span span;
} WaitingCheck;

// An invariant that is open, or a block of an atomic update, which has a mask of its own.
typedef struct {
    Term *namespace; // NULL for the latter
    Term *mask;
    Span span; // where it was opened
} OpenInvariant;

// The end of a function or of a closure.
typedef struct Exit {
    Terms args;
    const Contract *closure; // NULL for a function
    Label of_via;            // where the `via` function was left, while its spec function is run

    // What stands between the current point and that end.
    VECTOR(OpenInvariant) open_invariants;
    VECTOR(WaitingCheck) waiting;
} Exit;

// ---- Values and variables ----------------------------------------------------------------------

// A new constant, of which it is known that it is well formed.
Term *run_fresh(Run *run, const char *name, Type type);

// Gives a variable a value, under a constant of its own.
void run_assign(Run *run, const Local *local, Term *value);

// Gives it the very term.
void run_set(Run *run, const Local *local, Term *value);

Term *run_read(Run *run, const Local *local);

// The value itself if it is a constant, or else a new constant that equals it.
Term *run_name(Run *run, const char *name, Type type, Term *value);

Type run_type(const Run *run, Type type);

// ---- Facts and obligations ---------------------------------------------------------------------

void run_assume(Run *run, Term *fact);

// False where the run is only after a part of the checks, or none.
bool run_is_checking(const Run *run);

// What follows a check does not assume it, unless it is also passed to `run_assume`.
void run_check(Run *run, Term *condition, Obligation obligation);
void run_check_at(Run *run, Term *condition, Span span, const char *message);
void run_check_clause(Run *run, Condition clause, Term *condition, Obligation obligation);
void run_check_recommendation(Run *run, Term *condition, Obligation obligation);

// Whether two runs of a function mean the same goal by them.
bool run_is_same_obligation(const Obligation *first, const Obligation *second);

// An obligation that points at the clause, and says what the clause asks to have said.
Obligation run_obligation(Clause clause, const char *message, const char *label, Label place);

// ---- Branches ----------------------------------------------------------------------------------

typedef struct {
    Step *point;
    Bindings changes; // since the fork
} Branch;

// A point from which several paths start, and the ends of those that meet again.
typedef struct Fork {
    Flow *flow;
    Step *point;
    uint32_t trail_length;
    VECTOR(Branch) ends;
} Fork;

Fork run_fork(Run *run);

// Goes back to the fork, with the variables as they were there.
void run_rewind(Run *run, const Fork *fork);

// Ends the current path where the fork's branches will meet.
void run_leave(Run *run, Fork *fork);

// Goes on from where the branches meet.
void run_join(Run *run, Fork *fork);

// ---- Queries -----------------------------------------------------------------------------------

// Starts a flow that knows nothing of the current one. Ending it comes back to where it started.
Fork run_begin_query(Run *run);
void run_end_query(Run *run, const Fork *start, const char *subject, Span span,
                   ScriptProver prover);

#endif
