// What the files of the mode check share.
//
// Each expression is checked once. On the way down goes the mode at which its value is `wanted`,
// which decides whether a read moves; on the way up comes the mode that the value has.
#ifndef MODECHECK_MODES_CHECKER_H
#define MODECHECK_MODES_CHECKER_H

#include "frontend/ir/expr.h"
#include "modecheck/modes/modes.h"

// What is known of a value, or of the contents of a place.
typedef struct {
    Mode mode;
    bool is_prophetic; // it depends on the future, so it must not influence anything tracked
} Value;

// What holds of the code around an expression. Whoever changes it puts it back afterwards.
typedef struct {
    Mode code;
    Mode body;              // the mode of the function or closure that the code is in
    Mode result;            // of what `return` returns
    const char *no_return;  // the enclosing construct that `return` may not leave, or NULL
    const char *no_effects; // the enclosing proof whose effects are thrown away, or NULL
    bool allows_spec_proof; // in the body of a spec function, where a proof block may stand
    bool under_prophecy;    // whether it runs at all depends on a prophetic value
} Surroundings;

typedef struct {
    Program *program;
    Arena *arena;
    Def *function;
    Environment *environment;
    FunctionValues *values;
    const Span *prophetic_contract; // the last function value that made a call prophetic
    bool needs_proof_blocks;        // ghost code must be set apart from exec code, as in `verus!`
    Surroundings around;
    uint32_t impure_count; // of the expressions so far that are not MODE_SPEC
    Map variables;         // Local to Variable
} ModeChecker;

typedef struct {
    const Pattern *bound_by;
    bool is_prophetic;
    bool points_to_ghost; // a `&mut` that callers promise not to point into exec memory
    bool is_used_tracked; // something needs it as more than a spec value
} Variable;

static inline Mode mode_join(Mode left, Mode right) {
    return left > right ? left : right;
}

static inline Value value_join(Value left, Value right) {
    return (Value){mode_join(left.mode, right.mode), left.is_prophetic || right.is_prophetic};
}

// ---- modes.c -----------------------------------------------------------------------------------

#define MODE_ERROR(checker, span, ...) \
    diagnostic_error((checker)->program->diagnostics, KIND_MODE, span, __VA_ARGS__)

Variable *modes_variable(ModeChecker *checker, const Local *local);

// Whether this is exec code in which nothing ghost may stand unmarked.
bool modes_in_strict_exec(const ModeChecker *checker);

// Reports a value that cannot serve at `mode`, being more ghost or, above MODE_SPEC, prophetic.
void modes_require(ModeChecker *checker, Span span, Type type, Value value, Mode mode);

// Reports `what` if it stands under a prophetic condition.
void modes_forbid_under_prophecy(ModeChecker *checker, Span span, const char *what);

void modes_check_contract(ModeChecker *checker, const Contract *contract);
void modes_check_measure(ModeChecker *checker, Exprs decreases);

// Checks `expr` as what the function or closure returns.
void modes_check_result(ModeChecker *checker, Expr *expr);

// ---- expressions.c -----------------------------------------------------------------------------

// The least ghost that a new value of the variant can be; NULL stands for a tuple.
Mode modes_of_constructor(const Def *variant);

// Marks the expression, and returns its value, whose mode is never below `wanted`.
Value modes_check_expr(ModeChecker *checker, Expr *expr, Mode wanted);

// Checks the expression as code of at least the mode `code`.
Value modes_check_as(ModeChecker *checker, Expr *expr, Mode code, Mode wanted);

// Checks a specification. Does nothing for NULL.
Value modes_check_spec(ModeChecker *checker, Expr *expr);

// ---- calls.c -----------------------------------------------------------------------------------

// The function that a call runs, as far as that is known.
Def *modes_callee(ModeChecker *checker, const Expr *call);

Value modes_check_call(ModeChecker *checker, Expr *call);
Value modes_check_function_value(ModeChecker *checker, Expr *function);
Value modes_check_closure(ModeChecker *checker, Expr *closure);
Value modes_check_application(ModeChecker *checker, Expr *application);

// ---- control.c ---------------------------------------------------------------------------------

// Goes on as code that runs or not as `condition` says.
void modes_enter_branch(ModeChecker *checker, Value condition);

// Checks what decides a branch.
Value modes_check_condition(ModeChecker *checker, Expr *condition);

Value modes_check_block(ModeChecker *checker, Expr *block, Mode wanted);
Value modes_check_if(ModeChecker *checker, Expr *branch, Mode wanted);
Value modes_check_match(ModeChecker *checker, Expr *match, Mode wanted);
void modes_check_loop(ModeChecker *checker, Expr *expr);
void modes_check_jump(ModeChecker *checker, Expr *jump);

// ---- proofs.c ----------------------------------------------------------------------------------

Value modes_check_binder(ModeChecker *checker, const Binder *binder);
Value modes_check_proof_block(ModeChecker *checker, Expr *block, Mode wanted);
void modes_check_proof_statement(ModeChecker *checker, Expr *statement);

// ---- places.c ----------------------------------------------------------------------------------

// How ghost the last step of a place makes it, whatever its base is.
Mode modes_of_step(Program *program, const Place *place);

Value modes_check_place(ModeChecker *checker, Place *place, Mode wanted);
Value modes_check_borrow(ModeChecker *checker, Expr *borrow, Mode wanted);
void modes_check_assignment(ModeChecker *checker, Expr *assignment);

// Reports a mutable borrow, of contents of that mode, that may not be taken here.
void modes_check_may_borrow(ModeChecker *checker, Span span, Value contents);

// ---- locations.c -------------------------------------------------------------------------------

// Whether a place that was checked is certainly no part of the running program's memory.
bool modes_is_ghost_location(ModeChecker *checker, const Place *place);

// Likewise for the target of a place that holds a `&mut`, perhaps as the contents of a `Tracked`.
bool modes_points_to_ghost(ModeChecker *checker, const Place *reference);

// Notes the parameters through which ghost code may write anything, and the variables that a `let`
// unwraps them into.
void modes_note_ghost_parameters(ModeChecker *checker);
void modes_note_unwrapped_parameter(ModeChecker *checker, const Stmt *let);

// Reports a call, or a use of the function as a value, that could hand exec memory to such a
// parameter.
void modes_check_ghost_arguments(ModeChecker *checker, const Expr *call);

// ---- patterns.c --------------------------------------------------------------------------------

// Gives each variable its mode. Returns the mode of the most ghost part that the pattern tests.
Mode modes_check_pattern(ModeChecker *checker, Pattern *pattern, Value matched);

// Makes spec variables of the bindings that nothing used as tracked, so that they move nothing.
void modes_relax_bindings(ModeChecker *checker, const Pattern *pattern);

// Counts the pattern as impure if it moves or borrows something.
void modes_count_bindings(ModeChecker *checker, const Pattern *pattern);

#endif
