// Sharding strategies: how a field of a tokenized state machine is split into tokens.
//
// The strings are templates for quote.h. In a formula, `held` is the value of the field, `piece` is
// what an operation adds or removes, and `key` is that piece's key.
#ifndef FRONTEND_EXPAND_MACHINE_STRATEGY_H
#define FRONTEND_EXPAND_MACHINE_STRATEGY_H

#include "support/name.h"

// How a statement writes its piece.
typedef enum {
    PIECE_WHOLE,  // `(value)`, of the field's own type
    PIECE_SOME,   // `Some(value)`
    PIECE_ENTRY,  // `[key => value]`
    PIECE_MEMBER, // `set { value }`
    PIECE_COPY,   // `{ value }`
    PIECE_TRUE,   // `true`
} PieceForm;

typedef struct {
    const char *contains;
    const char *fits;   // what must hold to add the piece; NULL if that is always possible
    const char *agrees; // the same where the field is persistent
    const char *without;
    const char *with;
    const char *merged; // `with` where the field is persistent; NULL if it is the same
} Algebra;

// A pair of traits of vstd::tokens, and what their impls have beyond `instance_id` and `arbitrary`.
typedef struct {
    const char *trait;
    const char *unique_trait; // for tokens that cannot be copied; may be NULL
    const char *value;        // the name of the accessor; may be NULL
    const char *laws;
} TokenTraits;

typedef struct {
    const char *type_name; // as the field's type must be written
    const char *type_path;
    uint32_t type_argument_count;
    PieceForm single_form; // PIECE_WHOLE if there is no other
    const Algebra *single, *whole;
    const char *occupied, *occupant; // whether `held` has an entry at `key`, and its value
    const TokenTraits *token, *persistent_token;

    // What stands for a whole value as tokens: a type of vstd::tokens, with the suffix of its alias
    // and its accessor. If NULL, it is an `Option` of one token, or for a count the token itself.
    const char *bundle, *bundle_suffix, *bundle_contents;
} Collection;

typedef enum {
    SHARDING_NONE, // in a machine without tokens, or `not_tokenized`
    SHARDING_VARIABLE,
    SHARDING_CONSTANT,
    SHARDING_LINEAR,
    SHARDING_PERSISTENT,
    SHARDING_STORAGE,
} Sharding;

typedef struct {
    const char *name;
    Sharding sharding;
    const Collection *collection; // NULL for the first three shardings
} Strategy;

// NULL if there is none.
const Strategy *strategy_named(const char *name);

// NULL if fields of that strategy have no tokens of their own.
const TokenTraits *strategy_token(const Strategy *strategy);

#endif
