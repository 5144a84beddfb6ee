// A state machine as it was written. Its types, patterns and expressions stay tokens, which the
// generated code repeats where it needs them.
#ifndef FRONTEND_EXPAND_MACHINE_MODEL_H
#define FRONTEND_EXPAND_MACHINE_MODEL_H

#include "frontend/expand/machine/strategy.h"
#include "frontend/expand/quote.h"

typedef struct {
    AstIdent name;
    const Strategy *strategy;
    Tokens type;
    Tokens key_type;   // of a map
    Tokens value_type; // what one token holds; empty for a `bool` or a count
    uint32_t index;
} MachineField;

typedef enum {
    ACTION_LET,
    ACTION_REQUIRE,
    ACTION_ASSERT,
    ACTION_BRANCH, // `if` and `match`
    ACTION_INIT,
    ACTION_UPDATE,
    ACTION_REMOVE, // from here on they move a piece of a field
    ACTION_HAVE,
    ACTION_ADD,
    ACTION_WITHDRAW,
    ACTION_GUARD,
    ACTION_DEPOSIT,
} ActionKind;

typedef struct Action Action;
typedef VECTOR(Action *) Actions;

typedef struct {
    Tokens pattern; // with its guard; empty in an `if`
    Actions actions;
} Branch;

// One statement of an operation. Parts that it lacks have a NULL `first`.
struct Action {
    ActionKind kind;
    const Token *keyword;
    Span span;
    Tokens pattern;    // what it binds
    Tokens annotation; // the type of that
    Tokens value;
    Tokens key;
    Tokens selectors; // the `[index]` and `.name` after the field of an `update`
    Tokens proof;     // the block after `by`
    MachineField *field;
    PieceForm form;
    uint32_t number; // tells the actions of an operation apart
    bool is_birds_eye;
    bool merges; // it was written with `(union)=`
    VECTOR(Branch) branches;
};

typedef enum {
    OPERATION_INIT,
    OPERATION_TRANSITION,
    OPERATION_READONLY,
    OPERATION_PROPERTY,
} OperationKind;

typedef struct Lemma Lemma;

// What an operation does with one field, as bits.
typedef enum {
    USE_READ = 1,   // `pre.field` matters to the exchange of tokens
    USE_PEEK = 2,   // it is read by `birds_eye`
    USE_UPDATE = 4, // by `update` or `init`
    USE_PIECES = 8, // by a statement that moves a piece
} FieldUse;

typedef struct {
    OperationKind kind;
    AstIdent name;
    AstIdent pre; // as the operation's own text spells it
    AstFields params;
    Actions actions;
    const Lemma *lemma; // may be NULL
    uint8_t *uses;      // for each field
} Operation;

// A function of the machine, as it was parsed and from its `fn` on.
typedef struct {
    AstItem *item;
    const Token *keyword;
} MachineFunction;

struct Lemma {
    MachineFunction function;
    const AstMeta *attribute; // `#[inductive(operation)]`
};

typedef struct {
    Expander *expander;
    AstIdent name;
    bool is_tokenized;
    Tokens attributes; // which every generated datatype repeats
    AstGenerics generics;
    VECTOR(MachineField *) fields;
    Map fields_by_name;
    VECTOR(Operation *) operations;
    VECTOR(MachineFunction) invariants;
    VECTOR(Lemma *) lemmas;
    VECTOR(Tokens) other_functions;
    VECTOR(Tokens) label_declarations;
    uint32_t action_count;             // of the operation that is being read
    const AstItem *label, *init_label; // either may be NULL
} Machine;

static inline bool action_moves_piece(const Action *action) {
    return action->kind >= ACTION_REMOVE;
}

// The label that is the first parameter of such operations, or NULL.
static inline const AstItem *machine_label(const Machine *machine, OperationKind kind) {
    return kind == OPERATION_INIT       ? machine->init_label
           : kind == OPERATION_PROPERTY ? NULL
                                        : machine->label;
}

// For an action that moves a piece: its formulas, and that of what must be proved of it or NULL.
static inline const Algebra *machine_algebra(const Action *action) {
    const Collection *collection = action->field->strategy->collection;
    return action->form == PIECE_WHOLE ? collection->whole : collection->single;
}

const char *machine_safety_condition(const Action *action);

// Reports a broken rule of state machines, and returns false.
bool machine_error(const Machine *machine, Span span, const char *format, ...) PRINTF_LIKE(3);

// read.c and read_actions.c. These and the check report their errors, which the caller counts.
void machine_read(Machine *machine, Tokens input, Span call);
Actions machine_read_actions(Machine *machine, Tokens tokens);

// check.c. Also links each operation to its lemma, and fills in its `uses`.
void machine_check(Machine *machine);

// Whether the token is `pre` as a variable of the operation.
bool machine_is_pre(const Operation *operation, Tokens within, const Token *token);

#endif
