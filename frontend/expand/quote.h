// Writing code as tokens, for the macros that are built in.
//
//     Quote code = quote_new(expander, span);
//     quote(&code, "impl $std::marker::Copy for %i {}", item->name);
//
// A template is code with these placeholders. Delimiters may be closed by a later template.
//
//     %t   Tokens, copied          %s   a string, read as a template without placeholders
//     %i   an AstIdent             %n   a Name, which can be that of one of the user's variables
//     %q   a string, as a literal  $x   the library's module `x`
//     %m   a Name, as one of the template's own words
//
// A template's own words are hygienic, like those of a `macro_rules!`, and take the place `span`.
// As the name of a method, such a word never means one of the crate's traits.
#ifndef FRONTEND_EXPAND_QUOTE_H
#define FRONTEND_EXPAND_QUOTE_H

#include "frontend/expand/expander.h"

typedef struct {
    TokenWriter writer;
    Span span;
    Mark mark;
} Quote;

Quote quote_new(Expander *expander, Span span);
void quote(Quote *code, const char *template, ...);
Tokens quote_finish(Quote *code);

// A TOKEN_STRING or TOKEN_BYTE_STRING with exactly these bytes.
void quote_literal(Quote *code, TokenKind kind, const char *bytes, size_t length);

// Parts of the header of an impl for a generic item. `bound` is a template for one more bound on
// each type parameter, or NULL. Parameters and arguments come with their angle brackets.
void quote_generic_params(Quote *code, const AstGenerics *generics, const char *bound);
void quote_generic_arguments(Quote *code, const AstGenerics *generics);
void quote_where_clause(Quote *code, const AstGenerics *generics);

#endif
