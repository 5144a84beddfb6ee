// Between tokens and the grammar: which terminal the next tokens are.
//
// A word, an operator or a delimiter may have several readings. The filter takes the first whose
// surroundings fit and that the parser can accept, so Verus's keywords stay usable as names.
#ifndef FRONTEND_SYNTAX_FILTER_H
#define FRONTEND_SYNTAX_FILTER_H

#include "frontend/syntax/grammar.h"

typedef struct {
    Symbol symbol;
    Tokens tokens;
} Terminal;

void filter_add_keywords(Syntax *syntax);

// The terminal with which `parser->rest` starts. Moves only past invisible delimiters.
Terminal filter_next(Parser *parser);

// Whether the token is a word that can never be a name.
bool filter_is_reserved(const Syntax *syntax, const Token *token);

// Whether the parentheses after `pub` are those of `pub(crate) T`, and not of `pub (A, B)`.
bool filter_is_restriction(const Token *open);

// Whether the token is a word with which an item can start.
bool filter_starts_item(const Syntax *syntax, const Token *token);

#endif
