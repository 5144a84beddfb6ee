// From tokens to AST.
//
// A function's body is not parsed with the function: it is kept as tokens for `parse_block`. Nor is
// the input of a macro. Every function here reports its errors, and then returns NULL or nothing.
#ifndef FRONTEND_SYNTAX_PARSE_H
#define FRONTEND_SYNTAX_PARSE_H

#include "frontend/compilation.h"
#include "frontend/syntax/ast.h"
#include "support/map.h"

// What all parses of a run share.
typedef struct {
    Compilation *compilation;
    Map keywords;
    size_t tokens_scanned;
    size_t tokens_matched; // against the rules of macros, and in search of the ends of fragments
    bool only_parsing;     // syntax that cannot be verified is not reported
    AstVisibility private_visibility;
    AstResult no_result;
} Syntax;

Syntax *syntax_new(Compilation *compilation);

// A module without a name that has these items and inner attributes.
AstItem *parse_items(Syntax *syntax, Tokens tokens);

// A block that has these statements, which are given without their braces.
AstExpr *parse_block(Syntax *syntax, Tokens tokens);

AstExpr *parse_expr(Syntax *syntax, Tokens tokens);
AstType *parse_type(Syntax *syntax, Tokens tokens);
AstPattern *parse_pattern(Syntax *syntax, Tokens tokens);
AstPath *parse_path(Syntax *syntax, Tokens tokens);

// Lists separated by commas.
AstExprs parse_exprs(Syntax *syntax, Tokens tokens);
AstParams parse_params(Syntax *syntax, Tokens tokens);

// The clauses of a function.
AstContract *parse_contract(Syntax *syntax, Tokens tokens);

// Where the fragment of that kind with which the tokens start ends, or NULL. Reports nothing.
const Token *parse_fragment_end(Syntax *syntax, FragmentKind kind, Tokens tokens);

#endif
