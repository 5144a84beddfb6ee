// What evaluating a spec expression gives: a constant, or an operation that is stuck on something
// unknown. Values are interned, so two that are the same pointer are equal.
//
// Shared references and transparent datatypes leave no trace in a value or at the head of its type.
#ifndef VCGEN_PROVERS_VALUE_H
#define VCGEN_PROVERS_VALUE_H

#include "frontend/ir/expr.h"
#include "frontend/ir/program.h"

typedef const struct ValueNode *Value;
typedef VECTOR(Value) Values;

typedef enum {
    // Those whose head is known.
    VALUE_BOOL,      // `index` is 0 or 1
    VALUE_INTEGER,   // `integer`, of type `int` whatever it came from; a char is one too
    VALUE_CONSTRUCT, // args: the fields, as declared, of the variant `def` or of a tuple
    VALUE_SEQUENCE,  // args
    VALUE_ARRAY,     // args
    VALUE_CLOSURE,   // `expr` and `scope`

    // Unknowns.
    VALUE_VARIABLE, // `local`
    VALUE_BOUND,    // `local`, which a quantifier binds
    VALUE_OLD,      // `local`
    VALUE_LITERAL,  // the string `name`
    VALUE_PARAM,    // the const parameter in `type_args`
    VALUE_OPAQUE,   // `expr`, which the evaluator does not look into
    VALUE_NEVER,    // of code that has returned

    // Stuck operations on args.
    VALUE_OPERATION,  // `op`
    VALUE_CAST,       // to `type`
    VALUE_IF,         // the condition, then the two branches
    VALUE_IS_VARIANT, // `def`
    VALUE_FIELD,      // `index` of the variant `def` or of a tuple
    VALUE_DEREF,      // of a mutable reference
    VALUE_ELEMENT,    // of an array or a slice
    VALUE_UNSIZE,     // an array as a slice
    VALUE_CALL,       // `def` at `type_args`
    VALUE_APPLY,      // the first is the function
    VALUE_FORALL,     // the variables, then the body, of `expr`
    VALUE_EXISTS,     // likewise
} ValueKind;

// What a value holds, at any depth.
typedef enum {
    HOLDS_UNKNOWN = 1 << 0,
    HOLDS_BOUND = 1 << 1,
    HOLDS_INEXPRESSIBLE = 1 << 2, // something that cannot be turned back into an expression
} ValueFlag;

struct ValueNode {
    ValueKind kind;
    Type type;
    Values args;
    Integer integer;
    Def *def;
    Types type_args;
    Local *local;
    Name name;
    const Expr *expr;
    const struct Scope *scope;
    Operator op;
    uint32_t index;

    // Filled in by interning.
    unsigned flags;
    uint32_t size; // as a tree; it stops at VALUE_SIZE_LIMIT
    uint32_t height;
};

enum { VALUE_SIZE_LIMIT = 200000 };

typedef struct {
    Arena *arena;
    Program *program;
    InternTable interned;
    Value booleans[2], never;
    uint32_t word_bits; // 0 where it is not known
    bool word_size_matters;
    uint64_t work, budget; // roughly the words of memory that were, and may be, read or filled
    uint32_t tallest;      // the greatest height of a value
} ValueTable;

ValueTable *value_table_new(Arena *arena, Program *program, uint32_t word_bits, uint64_t budget);

// Counts work that is yet to be done, and returns whether the budget allows it.
bool value_table_spend(ValueTable *table, uint64_t work);

// The shape's vectors are copied, so they may be temporary.
Value value_intern(ValueTable *table, struct ValueNode shape);
#define VALUE(table, ...) value_intern(table, (struct ValueNode){__VA_ARGS__})

Value value_integer(ValueTable *table, Integer integer);
Value value_small_integer(ValueTable *table, long integer);

// These share their elements with the sequence where they can.
Value value_subsequence(ValueTable *table, Value sequence, uint32_t start, uint32_t end);
Value value_push(ValueTable *table, Value sequence, Value element);

// The type without the references and transparent datatypes at its head.
Type value_plain_type(Type type);

static inline bool value_is_bool(Value value, bool truth) {
    return value->kind == VALUE_BOOL && value->index == truth;
}

#endif
