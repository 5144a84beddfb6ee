// Sorts, symbols and terms of SMT-LIB's logic, owned by one table for the whole run.
//
// Terms and the built-in sorts are interned: equal ones are the same pointer. Symbols and declared
// sorts are created, never looked up, and their names are only hints that may hold any text: the
// printer makes them legal and unique. Constructors copy the vectors that they are given, assert
// that sorts agree, and simplify only where they say so, since terms also serve as triggers.
#ifndef SMTLIB_TERM_H
#define SMTLIB_TERM_H

#include "support/integer.h"
#include "support/source.h"

typedef struct TermTable TermTable;
typedef struct Sort Sort;
typedef struct Symbol Symbol;
typedef struct Term Term;

typedef VECTOR(Sort *) Sorts;
typedef VECTOR(Symbol *) Symbols;
typedef VECTOR(Term *) Terms;
typedef VECTOR(Terms) TermPatterns; // alternatives, each a list of terms that must all match

TermTable *term_table_new(Arena *arena);

// Sorts

typedef enum {
    SORT_BOOL,
    SORT_INT,
    SORT_REAL,
    SORT_BIT_VECTOR,
    SORT_UNINTERPRETED,
    SORT_DATATYPE,
} SortKind;

struct Sort {
    uint32_t id; // dense, in order of creation; likewise for symbols and terms
    SortKind kind;
    uint32_t width;       // of a bit vector
    const char *name;     // of an uninterpreted sort or a datatype
    Symbols constructors; // a datatype that has none is declared as an uninterpreted sort
    void *origin;         // the client's
};

Sort *sort_bool(TermTable *table);
Sort *sort_int(TermTable *table);
Sort *sort_real(TermTable *table);
Sort *sort_bit_vector(TermTable *table, uint32_t width);
Sort *sort_uninterpreted(TermTable *table, const char *name);

// Constructors are added afterwards, so that datatypes can be mutually recursive. All of them must
// be there before the sort is printed, and the datatype must then have a finite value.
Sort *sort_datatype(TermTable *table, const char *name);
Symbol *sort_add_constructor(TermTable *table, Sort *datatype, const char *name);
// Adds a field to the constructor, before it is first applied, and returns the selector.
Symbol *sort_add_field(TermTable *table, Symbol *constructor, const char *name, Sort *sort);

// Symbols

typedef enum {
    SYMBOL_FUNCTION, // uninterpreted; a constant if its domain is empty
    SYMBOL_CONSTRUCTOR,
    SYMBOL_SELECTOR,
    SYMBOL_TESTER,
    SYMBOL_VARIABLE, // for a quantifier to bind
} SymbolKind;

struct Symbol {
    uint32_t id;
    SymbolKind kind;
    const char *name;
    Sorts domain;
    Sort *range;
    Symbols selectors;   // of a constructor
    Symbol *tester;      // of a constructor
    Symbol *constructor; // of a selector or a tester
    uint32_t index;      // of a constructor in its datatype, or of a selector in its constructor
    void *origin;        // the client's
};

Symbol *symbol_function(TermTable *table, const char *name, Sorts domain, Sort *range);

// Terms

// The constant, its spelling, and its signature:
//   SPECIAL     has a constructor of its own
//   LOGIC       Bool... -> Bool            EQUALITY   S S... -> Bool
//   NUMERIC     N... -> N, for Int, Real   ORDER      N N -> Bool
//   INTEGRAL    Int... -> Int              FRACTIONAL Real Real -> Real
//   BITS        B... -> B                  BITS_ORDER B B -> Bool
//   CONVERSION  as SMT-LIB says            INDEXED    these come last
#define TERM_OPS(X)                                \
    X(TERM_TRUE, "true", SPECIAL)                  \
    X(TERM_FALSE, "false", SPECIAL)                \
    X(TERM_NUMERAL, "", SPECIAL)                   \
    X(TERM_APPLY, "", SPECIAL)                     \
    X(TERM_FORALL, "forall", SPECIAL)              \
    X(TERM_EXISTS, "exists", SPECIAL)              \
    X(TERM_NOT, "not", LOGIC)                      \
    X(TERM_AND, "and", LOGIC)                      \
    X(TERM_OR, "or", LOGIC)                        \
    X(TERM_XOR, "xor", LOGIC)                      \
    X(TERM_IMPLIES, "=>", LOGIC)                   \
    X(TERM_ITE, "ite", CONVERSION)                 \
    X(TERM_EQUAL, "=", EQUALITY)                   \
    X(TERM_DISTINCT, "distinct", EQUALITY)         \
    X(TERM_NEGATE, "-", NUMERIC)                   \
    X(TERM_ADD, "+", NUMERIC)                      \
    X(TERM_SUBTRACT, "-", NUMERIC)                 \
    X(TERM_MULTIPLY, "*", NUMERIC)                 \
    X(TERM_DIV, "div", INTEGRAL)                   \
    X(TERM_MOD, "mod", INTEGRAL)                   \
    X(TERM_ABS, "abs", INTEGRAL)                   \
    X(TERM_REAL_DIVIDE, "/", FRACTIONAL)           \
    X(TERM_LESS, "<", ORDER)                       \
    X(TERM_LESS_EQUAL, "<=", ORDER)                \
    X(TERM_GREATER, ">", ORDER)                    \
    X(TERM_GREATER_EQUAL, ">=", ORDER)             \
    X(TERM_TO_REAL, "to_real", CONVERSION)         \
    X(TERM_TO_INT, "to_int", CONVERSION)           \
    X(TERM_BV_NOT, "bvnot", BITS)                  \
    X(TERM_BV_NEG, "bvneg", BITS)                  \
    X(TERM_BV_AND, "bvand", BITS)                  \
    X(TERM_BV_OR, "bvor", BITS)                    \
    X(TERM_BV_XOR, "bvxor", BITS)                  \
    X(TERM_BV_ADD, "bvadd", BITS)                  \
    X(TERM_BV_SUB, "bvsub", BITS)                  \
    X(TERM_BV_MUL, "bvmul", BITS)                  \
    X(TERM_BV_UDIV, "bvudiv", BITS)                \
    X(TERM_BV_UREM, "bvurem", BITS)                \
    X(TERM_BV_SDIV, "bvsdiv", BITS)                \
    X(TERM_BV_SREM, "bvsrem", BITS)                \
    X(TERM_BV_SMOD, "bvsmod", BITS)                \
    X(TERM_BV_SHL, "bvshl", BITS)                  \
    X(TERM_BV_LSHR, "bvlshr", BITS)                \
    X(TERM_BV_ASHR, "bvashr", BITS)                \
    X(TERM_BV_ULT, "bvult", BITS_ORDER)            \
    X(TERM_BV_ULE, "bvule", BITS_ORDER)            \
    X(TERM_BV_UGT, "bvugt", BITS_ORDER)            \
    X(TERM_BV_UGE, "bvuge", BITS_ORDER)            \
    X(TERM_BV_SLT, "bvslt", BITS_ORDER)            \
    X(TERM_BV_SLE, "bvsle", BITS_ORDER)            \
    X(TERM_BV_SGT, "bvsgt", BITS_ORDER)            \
    X(TERM_BV_SGE, "bvsge", BITS_ORDER)            \
    X(TERM_BV_CONCAT, "concat", CONVERSION)        \
    X(TERM_BV_ZERO_EXTEND, "zero_extend", INDEXED) \
    X(TERM_BV_SIGN_EXTEND, "sign_extend", INDEXED) \
    X(TERM_BV_EXTRACT, "extract", INDEXED)

typedef enum {
#define X(op, spelling, signature) op,
    TERM_OPS(X)
#undef X
} TermOp;

typedef struct {
    Terms variables;
    TermPatterns patterns;
    const char *qid; // a hint, like the name of a symbol
    Span span;       // where the user wrote it, for reports; no part of the term's identity
} TermBinder;

struct Term {
    uint32_t id;
    TermOp op;
    Sort *sort;
    Terms args; // of a quantifier: its body alone
    union {
        Symbol *symbol;      // TERM_APPLY, which constants and variables are too
        Integer value;       // TERM_NUMERAL
        TermBinder *binder;  // TERM_FORALL and TERM_EXISTS
        uint32_t indices[2]; // the indexed operators
    };
    Terms free_variables; // in order of id; empty for a closed term
};

const char *term_op_spelling(TermOp op);

Term *term_true(TermTable *table);
Term *term_false(TermTable *table);
Term *term_bool(TermTable *table, bool value);
Term *term_integer(TermTable *table, Integer value);
Term *term_small_integer(TermTable *table, long value);
// Of sort Int, Real or a bit vector, for which the value is taken modulo 2^width.
Term *term_numeral(TermTable *table, Sort *sort, Integer value);

// Each call makes a new symbol.
Term *term_constant(TermTable *table, const char *name, Sort *sort);
Term *term_variable(TermTable *table, const char *name, Sort *sort);

// A tester applied to a constructor, and a selector applied to its own, are simplified away.
Term *term_apply(TermTable *table, Symbol *symbol, Terms args);
Term *term_apply1(TermTable *table, Symbol *symbol, Term *arg);

// These drop `true` and `false` operands where they can, and a double negation.
Term *term_not(TermTable *table, Term *operand);
Term *term_and(TermTable *table, Term *left, Term *right);
Term *term_or(TermTable *table, Term *left, Term *right);
Term *term_and_all(TermTable *table, Terms operands);
Term *term_or_all(TermTable *table, Terms operands);
Term *term_implies(TermTable *table, Term *premise, Term *conclusion);
Term *term_ite(TermTable *table, Term *condition, Term *then, Term *otherwise);
Term *term_equal(TermTable *table, Term *left, Term *right);

// Any operator that is neither SPECIAL nor INDEXED, simplified as above.
Term *term_op(TermTable *table, TermOp op, Terms args);
Term *term_unary(TermTable *table, TermOp op, Term *operand);
Term *term_binary(TermTable *table, TermOp op, Term *left, Term *right);

// `index` is the number of bits that an extension adds.
Term *term_indexed(TermTable *table, TermOp op, uint32_t index, Term *operand);
Term *term_extract(TermTable *table, uint32_t high, uint32_t low, Term *operand);

// `op` is TERM_FORALL or TERM_EXISTS. Returns the body if it is a constant or nothing is bound.
Term *term_quantifier(TermTable *table, TermOp op, TermBinder binder, Term *body);

// The same operator, symbol or binder with other arguments.
Term *term_rebuild(TermTable *table, Term *term, Terms args);

// Replaces each of `from` (variables, constants or any other terms) with its partner in `to`, all
// at once, in patterns too, and visiting each shared subterm once. No variable is captured.
Term *term_substitute(TermTable *table, Term *term, Terms from, Terms to);

static inline bool term_is_quantifier(const Term *term) {
    return term->op == TERM_FORALL || term->op == TERM_EXISTS;
}

static inline bool term_is_indexed(const Term *term) {
    return term->op >= TERM_BV_ZERO_EXTEND;
}

static inline bool term_applies(const Term *term, SymbolKind kind) {
    return term->op == TERM_APPLY && term->symbol->kind == kind;
}

static inline bool term_is_closed(const Term *term) {
    return term->free_variables.count == 0;
}

#endif
