// The typed IR of contracts and bodies.
//
// Every name is resolved; every borrow, dereference and coercion is explicit; operators on anything
// but primitive types are calls; `while`, `for`, `if let` and `?` are loops and matches. Places are
// distinct from values. Types are erased, normalised and free of inference variables.
//
// The IR is a tree: no node has two parents. Fields marked "modes" or "ownership" are filled in by
// that check.
#ifndef FRONTEND_IR_EXPR_H
#define FRONTEND_IR_EXPR_H

#include "frontend/ir/def.h"

typedef struct Expr Expr;
typedef struct Place Place;
typedef struct Pattern Pattern;
typedef VECTOR(Expr *) Exprs;
typedef VECTOR(Place *) Places;
typedef VECTOR(Pattern *) Patterns;

// A variable, compared by identity: a parameter, a binding, a bound variable or a temporary.
typedef struct {
    Name name; // NULL for a temporary
    Span span;
    Type type;
    bool is_mutable;
    bool has_stated_mode; // by `ghost`, `tracked` or a signature; if not, modes infers `mode`
    Mode mode;
} Local;

typedef VECTOR(Local *) Locals;

// ---- Places ------------------------------------------------------------------------------------

typedef enum {
    PLACE_LOCAL,     // `local`
    PLACE_TEMPORARY, // `local`, which `value` initialises where the place is evaluated
    PLACE_FIELD,     // field number `field` of `base`, which is a tuple or has `variant`
    PLACE_DEREF,     // what `base` points to: a reference or a transparent datatype
    PLACE_INDEX,     // element `value` of `base`, an array or a slice
} PlaceKind;

struct Place {
    PlaceKind kind;
    Span span;
    Type type;
    Local *local;
    Place *base;
    Expr *value;
    Def *variant; // NULL for a tuple. Only ghost code (`e->f`) names one variant of several.
    uint32_t field;
    bool is_extended; // a temporary that lives to the end of its block, as in `let r = &f();`
};

// ---- Patterns ----------------------------------------------------------------------------------

typedef enum {
    PATTERN_WILDCARD,
    PATTERN_BINDING,     // `local`, bound as `binding`; `inner` is the `p` of `x @ p`, or NULL
    PATTERN_CONSTRUCTOR, // a tuple, or `variant`; `parts` has one pattern a field, as declared
    PATTERN_DEREF,       // `inner` matches what a reference or a transparent datatype points to
    PATTERN_UNWRAP,      // `Ghost(inner)` or `Tracked(inner)`, as the type says
    PATTERN_CONSTANT,    // equals `low`
    PATTERN_RANGE,       // `low` to `high`, of which either may be NULL
    PATTERN_OR,          // `parts`, which all bind the same Locals
} PatternKind;

struct Pattern {
    PatternKind kind;
    Span span;
    Type type; // of what it is matched against
    Local *local;
    enum { BIND_VALUE, BIND_SHARED, BIND_MUTABLE } binding;
    Pattern *inner;
    Def *variant;
    Patterns parts;
    Expr *low, *high; // literals, or calls of constants
    bool includes_high;
};

// ---- Specifications ----------------------------------------------------------------------------

typedef struct {
    Expr *condition;
    const char *note;         // `proof_note`, or NULL
    const char *custom_error; // `custom_err`, or NULL
} Clause;

typedef VECTOR(Clause) Clauses;
typedef VECTOR(Exprs) TriggerGroups;
typedef enum { TRIGGERS_UNSTATED, TRIGGERS_AUTO, TRIGGERS_ALL } TriggerSelection;

// `forall`, `exists`, `choose`, a spec closure, or the statement of an `assert forall`.
typedef struct {
    Locals variables;
    Expr *body;
    TriggerGroups triggers; // `#![trigger ..]`; a `#[trigger]` is an EXPR_TRIGGER in the body
    TriggerSelection selection;
} Binder;

// Of a function or a closure. In every clause a parameter means its value on entry, so `*x` is what
// a `&mut` points to before the call and `*final(x)` what it points to when the borrow ends.
// `returns e` is the postcondition `result == e`.
typedef struct Contract {
    Locals params; // one a parameter; the body uses the same Locals
    Local *result;
    Clauses requires, ensures, recommends;
    Clauses default_ensures; // hold of a trait's default body, and not of impls that replace it
    TriggerGroups triggers;  // `ensures #![trigger ..]`, of a broadcast lemma
    TriggerSelection trigger_selection;
    Exprs decreases;
    Expr *decreases_when;
    Def *decreases_via, *recommends_via;
    Defs extra_dependencies; // what an `external_body` function says that it calls
    struct {
        enum { MASK_DEFAULT, MASK_ANY, MASK_LIST, MASK_SET } kind;
        Exprs namespaces; // of MASK_LIST; MASK_SET has one, the set
    } opens_invariants;
    bool no_unwind;
    Expr *no_unwind_when;
} Contract;

// The type behind an `impl Trait` in a result.
typedef struct {
    Def *opaque;
    Type type;
    Type revealed; // the same, with the types behind the `impl Trait`s in it
} Concealed;

// A parameter that the source writes as a pattern is taken apart by a `let` that opens `value`.
typedef struct Body {
    Expr *value;
    Defs hidden; // by `hide(f)`
    VECTOR(Concealed) concealed;
} Body;

// ---- Control -----------------------------------------------------------------------------------

typedef struct {
    enum { STMT_EXPR, STMT_LET } kind;
    Span span;
    Expr *expr;
    bool has_stated_mode; // `let ghost` and `let tracked` are ghost code
    Mode mode;            // MODE_EXEC unless stated
    bool is_prophetic;
    Pattern *pattern;
    Type annotation;    // with regions; NULL where the `let` has none
    Place *initializer; // NULL where the `let` has none
    Expr *otherwise;    // of `let .. else`, or NULL
} Stmt;

typedef struct {
    Span span;
    Pattern *pattern;
    Expr *guard; // may be NULL
    Expr *body;
} Arm;

typedef struct {
    Clause clause;
    bool at_head; // holds each time the loop starts a round
    bool at_exit; // holds when the loop is left
} Invariant;

// The target of `break` and `continue`.
typedef struct {
    enum { LOOP_PLAIN, LOOP_WHILE, LOOP_FOR } form;
    Expr *condition; // of LOOP_WHILE
    Expr *body;
    VECTOR(Invariant) invariants;
    Exprs decreases;
    bool has_break; // a `break` in the source names this loop
    bool is_isolated;
    bool is_ghost; // of an `atomically loop`, which is the one loop of proof code
    bool allow_complex_invariants;
    bool allows_no_decreases;
} Loop;

typedef enum { CALL_SHARED, CALL_MUTABLE, CALL_ONCE } CallKind; // `Fn`, `FnMut`, `FnOnce`

typedef struct {
    Place *place; // rooted in a variable from outside the closure
    enum { CAPTURE_SHARED, CAPTURE_MUTABLE, CAPTURE_VALUE } kind;
} Capture;

// An exec closure or a proof closure. Its body names the variables that it captures directly.
typedef struct Closure {
    Span span;
    Def *owner;
    uint32_t index; // among its owner's closures
    Types param_types;
    Type result_type;
    CallKind kind; // the most that it allows
    bool is_move;
    bool is_proof; // its expression has a `proof_fn` type, and its contract's Locals have their
                   // modes
    VECTOR(Capture) captures;
    Contract contract;
    Expr *body;
} Closure;

// ---- Expressions -------------------------------------------------------------------------------

// X(operator, spelling)
#define OPERATORS(X)          \
    X(OP_NOT, "!")            \
    X(OP_BIT_NOT, "!")        \
    X(OP_NEGATE, "-")         \
    X(OP_AND, "&&")           \
    X(OP_OR, "||")            \
    X(OP_IMPLIES, "==>")      \
    X(OP_EQUAL, "==")         \
    X(OP_NOT_EQUAL, "!=")     \
    X(OP_LESS, "<")           \
    X(OP_LESS_EQUAL, "<=")    \
    X(OP_GREATER, ">")        \
    X(OP_GREATER_EQUAL, ">=") \
    X(OP_ADD, "+")            \
    X(OP_SUBTRACT, "-")       \
    X(OP_MULTIPLY, "*")       \
    X(OP_DIVIDE, "/")         \
    X(OP_REMAINDER, "%")      \
    X(OP_BIT_AND, "&")        \
    X(OP_BIT_OR, "|")         \
    X(OP_BIT_XOR, "^")        \
    X(OP_SHIFT_LEFT, "<<")    \
    X(OP_SHIFT_RIGHT, ">>")

typedef enum {
#define X(operator, spelling) operator,
    OPERATORS(X)
#undef X
} Operator;

typedef enum {
    // Literals. A `char` is an EXPR_INTEGER of its type.
    EXPR_BOOL,    // `boolean`
    EXPR_INTEGER, // `integer`
    EXPR_STRING,  // `string`, of type `&str`
    EXPR_PARAM,   // the const parameter `param`

    // Places.
    EXPR_READ,   // `place`: a move, a copy or a ghost read, as its type and its mode decide
    EXPR_BORROW, // `borrow`
    EXPR_ASSIGN, // `assign`
    EXPR_OLD,    // the value of the parameter `local` on entry

    // Values.
    EXPR_UNARY,        // `operation`
    EXPR_BINARY,       // `operation`
    EXPR_CHAIN,        // `chain`: `a <= b < c`
    EXPR_CAST,         // `operand`, an integer, a bool, a char or an enum, to an integer or a char
    EXPR_UNSIZE,       // `operand` as a pointer to a slice or a `dyn`, or as an `impl Trait` result
    EXPR_NEVER_TO_ANY, // `operand`
    EXPR_WRAP,         // `Ghost(operand)` or `Tracked(operand)`, as the type says
    EXPR_CONSTRUCT,    // `construct`: a tuple or a datatype
    EXPR_ARRAY,        // `elements`
    EXPR_REPEAT,       // `[operand; N]`
    EXPR_IS_VARIANT,   // `test`

    // Functions.
    EXPR_CALL,       // `call`; a constant or a static is read by calling it
    EXPR_FUNCTION,   // `call`, with no arguments: the function as a value
    EXPR_CLOSURE,    // `closure`
    EXPR_CALL_VALUE, // `apply`: an exec call through `Fn`, `FnMut` or `FnOnce`
    EXPR_APPLY,      // `apply`: a call of a `spec_fn`

    // Binders.
    EXPR_FORALL,       // `binder`
    EXPR_EXISTS,       // `binder`
    EXPR_CHOOSE,       // `binder`; of several variables, their tuple
    EXPR_SPEC_CLOSURE, // `binder`
    EXPR_TRIGGER,      // `trigger`

    // Control.
    EXPR_BLOCK,    // `block`
    EXPR_IF,       // `branch`
    EXPR_MATCH,    // `match`
    EXPR_LOOP,     // `loop`
    EXPR_BREAK,    // `loop`
    EXPR_CONTINUE, // `loop`
    EXPR_RETURN,   // `operand`

    // Proofs.
    EXPR_PROOF_BLOCK,   // `operand`
    EXPR_ASSERT,        // `clause`
    EXPR_ASSUME,        // `clause`; `admit()` assumes `false`
    EXPR_ASSERT_BY,     // `assert_by`
    EXPR_REVEAL,        // `reveal`
    EXPR_REVEAL_STRING, // `string`
    EXPR_BROADCAST_USE, // `broadcasts`
} ExprKind;

struct Expr {
    ExprKind kind;
    Span span;

    // Modes: the mode of the code that evaluates it. MODE_SPEC code is pure and total: it moves,
    // borrows and checks nothing, so an EXPR_READ of that mode is a ghost read.
    Mode mode;

    Type type;

    // Ownership: the places, with no temporary or index to evaluate, whose mutable references are
    // never written through again from just before, or from just after, this expression.
    Places resolved_before, resolved_after;

    union {
        bool boolean;
        Integer integer;
        Name string;
        const GenericParam *param;
        Place *place;
        Local *local;
        struct {
            Expr *operand;
            Defs concealed_impls; // of EXPR_UNSIZE: those behind an `impl Trait` result
        };
        Exprs elements;
        Closure *closure;
        Binder binder;
        Loop *loop;
        Clause clause;
        Defs broadcasts;
        struct {
            Place *place;
            bool is_mutable;
            bool is_two_phase; // an argument that only starts to borrow when its call is made
        } borrow;
        // `value` is evaluated before `place`. A compound assignment is checked as `operation` is.
        struct {
            Place *place;
            Expr *value;
            bool is_compound;
            Operator op;
            bool is_checked;
            bool resolves_old_value; // ownership: what it overwrites is dropped, and so resolved
        } assign;
        // Operands are bools, chars and integers, but ghost `==` takes any two that share a sort.
        // Checked arithmetic is exec code's: it must not overflow, and division truncates. The rest
        // is mathematical, with Euclidean division, and a result outside `type` is cast into it.
        struct {
            Operator op;
            Expr *left, *right; // a unary operator has only `left`
            bool is_checked;
        } operation;
        struct {
            Exprs operands;
            VECTOR(Operator) ops; // one fewer
        } chain;
        // `values` are in source order, and `fields` says which field each is for.
        struct {
            Def *variant; // NULL for a tuple
            Exprs values;
            VECTOR(uint32_t) fields;
            Place *rest; // `..rest`, or NULL
        } construct;
        struct {
            Expr *operand;
            Def *variant;
        } test;
        // A member of a trait is named by its declaration, never by an impl: see `solve_callee`.
        struct {
            Def *function;
            Types type_args;
            Exprs args;
        } call;
        // For CALL_SHARED and CALL_MUTABLE, `callee` is a reference to the function value.
        struct {
            Expr *callee;
            Exprs args;
            CallKind kind;
            const Signature *proof; // of a proof closure, only for its modes; otherwise NULL
        } apply;
        struct {
            Expr *operand;
            VECTOR(uint32_t) groups; // `#[trigger(1, 2)]`; empty for a plain `#[trigger]`
        } trigger;
        struct {
            VECTOR(Stmt) stmts;
            Expr *result; // may be NULL
            // The outermost loops in it know what it established before them, even if isolated.
            bool sets_up_loop;
        } block;
        struct {
            Expr *condition, *then, *otherwise; // a missing `else` is `()`
        } branch;
        struct {
            Place *scrutinee;
            VECTOR(Arm) arms;
        } match;
        // `assert(claim) by(prover) requires premises { proof }`, or, where `claim` has variables,
        // `assert forall |..| premises[0] implies claim by { proof }`, with at most one premise.
        // A `#[trigger]` of the variables may stand in the premise as well as in the claim.
        struct {
            ProverKind prover;
            Clauses premises;
            Binder claim;
            const char *note, *custom_error;
            Expr *proof; // may be NULL
        } * assert_by;
        struct {
            Def *function;
            uint32_t fuel; // 1 for `reveal`
        } reveal;
    };
};

const char *operator_spelling(Operator op);

// The PLACE_LOCAL or PLACE_TEMPORARY that a place starts from. Its variable is its `local`.
Place *place_root(Place *place);

// Adds each variable that the pattern binds, once, in source order.
void pattern_bindings(Arena *arena, const Pattern *pattern, Locals *bindings);

#endif
