// Expressions, statements and contracts. Include "frontend/syntax/ast.h", which says what holds of
// the whole tree.
#ifndef FRONTEND_SYNTAX_AST_EXPR_H
#define FRONTEND_SYNTAX_AST_EXPR_H

#include "frontend/syntax/ast_common.h"

typedef enum { AST_UNARY_NEGATE, AST_UNARY_NOT, AST_UNARY_DEREFERENCE } AstUnaryOperator;

#define AST_BINARY_OPERATORS(X)       \
    X(AST_BINARY_ADD, "+")            \
    X(AST_BINARY_SUBTRACT, "-")       \
    X(AST_BINARY_MULTIPLY, "*")       \
    X(AST_BINARY_DIVIDE, "/")         \
    X(AST_BINARY_REMAINDER, "%")      \
    X(AST_BINARY_BIT_AND, "&")        \
    X(AST_BINARY_BIT_OR, "|")         \
    X(AST_BINARY_BIT_XOR, "^")        \
    X(AST_BINARY_SHIFT_LEFT, "<<")    \
    X(AST_BINARY_SHIFT_RIGHT, ">>")   \
    X(AST_BINARY_AND, "&&")           \
    X(AST_BINARY_OR, "||")            \
    X(AST_BINARY_IMPLIES, "==>")      \
    X(AST_BINARY_EQUIVALENT, "<==>")  \
    X(AST_BINARY_EQUAL, "==")         \
    X(AST_BINARY_NOT_EQUAL, "!=")     \
    X(AST_BINARY_LESS, "<")           \
    X(AST_BINARY_LESS_EQUAL, "<=")    \
    X(AST_BINARY_GREATER, ">")        \
    X(AST_BINARY_GREATER_EQUAL, ">=") \
    X(AST_BINARY_IDENTICAL, "===")    \
    X(AST_BINARY_EXTENSIONAL, "=~=")  \
    X(AST_BINARY_DEEP_EXTENSIONAL, "=~~=")

typedef enum {
#define X(constant, spelling) constant,
    AST_BINARY_OPERATORS(X)
#undef X
} AstBinaryOperator;

// The inner attributes that choose a quantifier's triggers. A `#[trigger]` or `#[trigger(1)]` on a
// term is an attribute of that expression.
typedef struct {
    VECTOR(AstExprs) groups; // one for each `#![trigger a, b]`
    bool automatic;          // `#![auto]`
    bool all;                // `#![all_triggers]`
} AstTriggers;

typedef enum {
    AST_MASK_DEFAULT,
    AST_MASK_ANY,
    AST_MASK_NONE,
    AST_MASK_LIST, // `[a, b]`
    AST_MASK_SET,  // one expression, a set of namespaces
} AstMaskKind;

// The clauses of a function, closure, constant, loop or assertion. The parser lets through only the
// clauses that may stand in that place.
typedef struct {
    AstIdent prover; // `by(prover)`
    AstExprs requires;
    AstExprs recommends;
    AstExpr *recommends_via;
    AstExprs ensures;
    AstTriggers ensures_triggers; // `ensures #![trigger ..]`, as a broadcast lemma has
    AstExprs default_ensures;
    AstExpr *returns;
    AstExprs decreases;
    AstExpr *decreases_when;
    AstExpr *decreases_via;
    AstExprs invariants;
    AstExprs invariants_except_break;
    AstExprs invariant_ensures; // the older spelling of what `invariant` means today
    AstMaskKind mask_kind;      // `opens_invariants`
    AstExprs mask;
    Span mask_span;
    bool no_unwind;
    AstExpr *no_unwind_when;
    Span no_unwind_span;
    Tokens atomically; // the `(name) { .. }` after that word, until it is expanded
    AstPaths
        extra_dependencies; // `extra_dependency(f)`: for termination, it counts as calling them
} AstContract;

typedef enum {
    AST_BLOCK_PLAIN,
    AST_BLOCK_UNSAFE,
    AST_BLOCK_PROOF,
    AST_BLOCK_CONST,
    AST_BLOCK_ASYNC,
} AstBlockKind;

typedef enum { AST_FORALL, AST_EXISTS, AST_CHOOSE } AstQuantifierKind;

// The shorthand `x` is stored as `x: x`.
typedef struct {
    AstMetas attributes;
    AstIdent name;
    AstExpr *value;
} AstFieldValue;

typedef VECTOR(AstFieldValue) AstFieldValues;

typedef struct {
    Span span;
    AstMetas attributes;
    AstPattern *pattern;
    AstExpr *guard; // may be NULL
    AstExpr *body;
} AstArm;

typedef VECTOR(AstArm *) AstArms;

// What follows a call: `label: atomically loop |update| result clauses body`.
typedef struct {
    AstIdent label, update;
    bool repeats;
    Tokens result, clauses, body;
} AstAtomicBlock;

typedef struct {
    AstParams params;
    AstResult result;
    AstContract *contract; // never NULL
    AstExpr *body;
    bool is_move, is_async;
    bool is_proof_fn; // `proof_fn[options] |..| ..`
    AstPaths options;
    const AstAtomicBlock *atomic; // if it stands for one, as the last argument of the call
} AstClosure;

// Attributes that no program can spell: of the loop that an `atomically loop` is expanded to, and
// of a function whose `atomically` clause is expanded.
#define AST_GHOST_LOOP_ATTRIBUTE "ghost_loop$"
#define AST_ATOMIC_FUNCTION_ATTRIBUTE "atomically$"

// `loop`, `while condition` and `for pattern in iterator_name: iterable`.
typedef struct {
    AstIdent label;
    AstExpr *condition;
    AstPattern *pattern;
    AstIdent iterator_name;
    AstExpr *iterable;
    AstContract *contract; // never NULL
    AstExpr *body;
} AstLoop;

typedef enum {
    AST_EXPR_LITERAL,
    AST_EXPR_PATH,
    AST_EXPR_UNDERSCORE, // on the left of an assignment
    AST_EXPR_UNARY,
    AST_EXPR_BINARY,
    AST_EXPR_CHAIN, // two or more comparisons, as in `a <= b < c`
    AST_EXPR_ASSIGN,
    AST_EXPR_COMPOUND_ASSIGN,
    AST_EXPR_BORROW,
    AST_EXPR_CAST,
    AST_EXPR_RANGE,
    AST_EXPR_CALL, // `old(x)`, `Ghost(e)` and `Tracked(e)` among them
    AST_EXPR_METHOD_CALL,
    AST_EXPR_FIELD,
    AST_EXPR_INDEX,
    AST_EXPR_TRY,
    AST_EXPR_AWAIT,
    AST_EXPR_TUPLE,
    AST_EXPR_ARRAY,
    AST_EXPR_REPEAT,
    AST_EXPR_STRUCT,
    AST_EXPR_CLOSURE,
    AST_EXPR_BLOCK,
    AST_EXPR_IF,
    AST_EXPR_LET, // in the condition of an `if`, a `while` or a guard, perhaps under `&&`
    AST_EXPR_MATCH,
    AST_EXPR_LOOP,
    AST_EXPR_WHILE,
    AST_EXPR_FOR,
    AST_EXPR_BREAK,
    AST_EXPR_CONTINUE,
    AST_EXPR_RETURN,
    AST_EXPR_VIEW,          // `operand@`
    AST_EXPR_VARIANT_FIELD, // `base->name`
    AST_EXPR_IS,
    AST_EXPR_FINAL,
    AST_EXPR_QUANTIFIER,
    AST_EXPR_ASSUME,
    AST_EXPR_ASSERT,
    AST_EXPR_ASSERT_FORALL,
    AST_EXPR_REVEAL, // also `reveal_with_fuel` and `hide`
    AST_EXPR_BROADCAST_USE,
    AST_EXPR_GHOST,   // `verus_proof_expr!(operand)`: its operators and literals are ghost code's
    AST_EXPR_MATCHES, // expansion turns it into a `match`
    AST_EXPR_MACRO,
} AstExprKind;

struct AstExpr {
    AstExprKind kind;
    bool parenthesized;

    // It is Rust that `verus!` did not rewrite: it stood outside `verus!`, or came out of one of
    // the crate's own macros. Even in ghost code its literals and operators are typed as Rust types
    // them.
    bool is_plain;

    Span span;
    AstMetas attributes;
    union {
        AstLiteral literal;
        AstPath *path;
        AstExpr *operand;  // of TRY, AWAIT, VIEW, FINAL, ASSUME and GHOST
        AstExprs elements; // of TUPLE and ARRAY
        struct {
            AstUnaryOperator op;
            AstExpr *operand;
        } unary;
        struct {
            AstBinaryOperator op; // unused by ASSIGN
            AstExpr *left, *right;
        } binary; // also ASSIGN and COMPOUND_ASSIGN
        struct {
            AstExprs operands;
            VECTOR(AstBinaryOperator) operators; // one fewer
        } chain;
        struct {
            AstExpr *operand;
            bool is_mutable, is_raw;
        } borrow;
        struct {
            AstExpr *operand;
            AstType *type;
        } cast;
        struct {
            AstExpr *low, *high; // either may be NULL
            bool inclusive;
        } range;
        struct {
            AstExpr *callee;
            AstExprs arguments;
        } call;
        struct {
            AstExpr *receiver;
            AstSegment *method;
            AstExprs arguments;
        } method_call;
        struct {
            AstExpr *base;
            AstIdent name; // of IS: the variant
        } field;           // also VARIANT_FIELD and IS
        struct {
            AstExpr *base, *index;
        } index;
        struct {
            AstExpr *element, *length;
        } repeat;
        struct {
            AstPath *path;
            AstFieldValues fields;
            AstExpr *base; // after `..`; UNDERSCORE for a bare `..`; may be NULL
        } structure;
        AstClosure *closure;
        struct {
            AstBlockKind kind;
            AstIdent label;
            AstStmts statements;
            AstExpr *tail; // may be NULL
        } block;
        struct {
            AstExpr *condition, *then;
            AstExpr *otherwise; // may be NULL
        } branch;
        struct {
            AstPattern *pattern;
            AstExpr *value;
        } let; // also MATCHES
        struct {
            AstExpr *scrutinee;
            AstArms arms;
        } match;
        AstLoop *loop;
        struct {
            AstIdent label;
            AstExpr *value; // may be NULL
        } jump;             // BREAK, CONTINUE and RETURN
        struct {
            AstQuantifierKind kind;
            AstParams params;
            AstTriggers triggers;
            AstExpr *body;
        } quantifier;
        struct {
            AstExpr *condition;
            AstIdent prover;   // `by(prover)`
            AstExprs requires; // after a prover
            AstExpr *proof;    // a block; may be NULL
        } assertion;
        struct {
            AstParams params;
            AstTriggers triggers;
            AstExpr *hypothesis; // before `implies`; may be NULL
            AstExpr *conclusion;
            AstExpr *proof; // a block
        } assert_forall;
        struct {
            AstPath *path;
            AstExpr *fuel; // NULL except for `reveal_with_fuel`
            bool hide;
        } reveal;
        AstPaths broadcasts;
        AstMacroCall macro;
    };
};

typedef enum {
    AST_STMT_LET,
    AST_STMT_EXPR,
    AST_STMT_ITEM,
} AstStmtKind;

struct AstStmt {
    AstStmtKind kind;
    Span span;
    union {
        struct {
            AstMetas attributes;
            AstMode mode;
            AstPattern *pattern;
            AstType *type;      // may be NULL
            AstExpr *value;     // may be NULL
            AstExpr *otherwise; // the block of a `let .. else`; may be NULL
        } let;
        struct {
            AstExpr *expr;
            bool has_semicolon; // if not, it is block-like and its type must be `()`
        };
        AstItem *item;
    };
};

#endif
