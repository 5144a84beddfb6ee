// One run of the grammar over some tokens: the state that its driver, its filter and its actions
// share.
#ifndef FRONTEND_SYNTAX_PARSER_H
#define FRONTEND_SYNTAX_PARSER_H

#include "frontend/syntax/parse.h"

typedef struct {
    Syntax *syntax;
    Arena *arena;
    struct grammar_pstate *automaton;
    Tokens rest;
    int previous; // the symbol that was pushed last
    bool probing; // it only finds out how far the tokens can be read, and reports nothing

    union { // the result
        AstItem *item;
        AstExpr *expr;
        AstExprs exprs;
        AstType *type;
        AstPattern *pattern;
        AstPath *path;
        AstParams params;
        AstContract *contract;
    };
} Parser;

void parser_error(Parser *parser, Span span, const char *format, ...) PRINTF_LIKE(3);

// For text that can be read, but that a rule of Verus forbids.
void parser_broken_rule(Parser *parser, Span span, const char *message);

#endif
