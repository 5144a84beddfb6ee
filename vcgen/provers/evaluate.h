// Partial evaluation of spec expressions, by value. Every call is memoised.
#ifndef VCGEN_PROVERS_EVALUATE_H
#define VCGEN_PROVERS_EVALUATE_H

#include "vcgen/provers/prover.h"
#include "vcgen/provers/value.h"

enum { EVALUATE_DEEPEST_CALLS = 20000 };

// The variables that code can see, the innermost first. The outermost link has none.
typedef struct Scope {
    const Local *local;
    Value value;
    const struct Scope *outer;
    const struct Frame *frame; // of the code that binds them
} Scope;

// A call of a function, or the claim itself.
typedef struct Frame {
    Def *function; // NULL for the claim, whose free variables are unknowns
    Types type_args;
    const struct Frame *caller;
    uint32_t depth;
} Frame;

// The early returns of the function or closure that is running.
typedef struct {
    Value path;     // the condition under which the code at hand is reached, returns aside
    Value returned; // the condition under which it has returned
    Value result;   // what it then returned
} Returns;

typedef struct {
    const ProverSite *site;
    Program *program;
    Environment *environment;
    ValueTable *table;
    Arena *arena;

    Map results; // from a VALUE_CALL
    Map callees; // from a function to what is known of it
    const Frame *running;
    Returns returns;
    uint32_t guards; // how many unknown conditions the code at hand stands under
    uint32_t opaque_count;
    uint32_t nesting; // of the expressions that are being evaluated

    // Once it has stopped, every value is meaningless.
    enum { STOP_NONE, STOP_TOO_DEEP, STOP_OUT_OF_BUDGET, STOP_AT_EFFECT } stop;
} Evaluator;

// It allocates in `arena`. `word_bits` is 0 if the size of a word is not to be assumed.
Evaluator *evaluate_new(Arena *arena, const ProverSite *site, uint32_t word_bits);

Value evaluate_claim(Evaluator *evaluator, const Expr *claim);

// Reports why it stopped.
void evaluate_report_stop(const Evaluator *evaluator, Span span);

// ---- Between evaluate.c and evaluate_call.c ----------------------------------------------------

Value evaluate(Evaluator *evaluator, const Scope *scope, const Expr *expr);
Values evaluate_all(Evaluator *evaluator, const Scope *scope, Exprs exprs);

// Evaluates the body of a function or a closure, which may return early.
Value evaluate_body(Evaluator *evaluator, const Scope *scope, const Expr *body);

Type evaluate_type(Evaluator *evaluator, const Scope *scope, Type type);
const Scope *evaluate_bind(Evaluator *evaluator, const Scope *scope, const Local *local,
                           Value value);

Value evaluate_call(Evaluator *evaluator, const Scope *scope, const Expr *expr);
Value evaluate_closure_call(Evaluator *evaluator, Type result, Value closure, Values args);

#endif
