// Writing the code of a state machine that has passed its checks.
#ifndef FRONTEND_EXPAND_MACHINE_WRITER_H
#define FRONTEND_EXPAND_MACHINE_WRITER_H

#include "frontend/expand/machine/model.h"

typedef struct {
    Quote code;
    const Machine *machine;
    const Operation *operation; // the one being written, if any
    bool reads_tokens;          // `pre.field` is to be read from the tokens of an exchange
} Writer;

// The formulas that an operation stands for.
typedef enum {
    FORMULA_WEAK,          // relates `pre` and `post`, given what it asserts
    FORMULA_STRONG,        // relates them, and also states what it asserts
    FORMULA_ENABLED,       // the weak relation without `post`
    FORMULA_PRECONDITION,  // of its exchange of tokens
    FORMULA_POSTCONDITION, // of its exchange of tokens
} Formula;

// writer.c: small parts.

// One of the user's types or expressions, with `Self` and perhaps `pre.field` replaced.
void writer_copy(Writer *writer, Tokens tokens);

// A type that the machine defines, with the machine's generic arguments.
void writer_own_type(Writer *writer, const char *name);
void writer_field_type(Writer *writer, const MachineField *field);

// The machine's generic parameters, and its `where` clause.
void writer_generics(Writer *writer);
void writer_where(Writer *writer);

// Up to the opening brace. `keyword` is such as "pub ghost struct".
void writer_open_datatype(Writer *writer, const char *keyword, AstIdent name);
void writer_open_impl(Writer *writer, const char *trait, AstIdent name);

// The operation's parameters from `first` on, each with a comma after it.
void writer_params(Writer *writer, uint32_t first);
void writer_arguments(Writer *writer, uint32_t first);

// A name that no program can spell, for the variable of a field or of a piece.
Name writer_variable(const char *role, const MachineField *field);
Name writer_piece_variable(const Action *action);
AstIdent writer_ident(const Writer *writer, const char *name);

// formula.c

// An expression, for the operation that is being written.
void writer_formula(Writer *writer, Formula formula);

// `let piece = ..;` with the value that the action moves.
void writer_bind_piece(Writer *writer, const Action *action);

// The statements of a proof that the operation's assertions follow from the invariants.
bool writer_has_assertions(Actions actions);
void writer_safety_proof(Writer *writer);

// state.c: the state, its relations and their proofs. What may use the trusted parts is apart.
void writer_state(Writer *writer);
void writer_step_lemmas(Writer *writer);

// A body that any contract is true of, but only once the machine's own proofs are complete.
void writer_trusted_body(Writer *writer);

// tokens.c: the types of the instance and the tokens.
void writer_token_types(Writer *writer);
void writer_token_exports(Writer *writer);

// The type that stands for one piece of the field, or for any value of it.
void writer_token_type(Writer *writer, const MachineField *field, bool is_whole);

// exchange.c: the method of the instance that performs the operation on tokens.
void writer_exchange(Writer *writer);

// What `pre.field` is in an exchange.
void writer_read_from_tokens(Writer *writer, const MachineField *field);

// The piece that a token holds, where the action has a pattern for it.
void writer_piece_in_token(Writer *writer, const Action *action);

// What an exchange says of the token of an action, of a field that is updated or initialized to
// `value`, and whether those belong to its precondition.
void writer_piece_fact(Writer *writer, const Action *action);
void writer_field_fact(Writer *writer, const MachineField *field, Name value);
bool writer_is_input(const Action *action);

#endif
