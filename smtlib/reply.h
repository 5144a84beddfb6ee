// What solvers print, read as S-expressions.
#ifndef SMTLIB_REPLY_H
#define SMTLIB_REPLY_H

#include "support/integer.h"
#include "support/vector.h"

typedef struct Reply Reply;
typedef VECTOR(Reply *) Replies;

struct Reply {
    const char *atom; // NULL for a list; a string or a quoted symbol is without its quotes
    bool is_quoted;
    Replies items;
};

// Appends every expression of the text. Returns false if it is not balanced.
bool reply_read_all(Arena *arena, const char *text, Replies *replies);

bool reply_is(const Reply *reply, const char *atom);

// Whether it is a list that starts with that atom.
bool reply_is_headed(const Reply *reply, const char *atom);

// The expression that follows the first `key` in any list, at any depth. NULL if there is none.
const Reply *reply_find(Replies replies, const char *key);

// The value of an integer or a bit vector, such as `(- 3)` or `#x0f`. NULL for anything else.
Integer reply_integer(Arena *arena, const Reply *reply);

// Its atoms, with spaces between them.
const char *reply_words(Arena *arena, const Reply *reply);

#endif
