// Settings of the generated parser, and shorthands for the actions of grammar.y. Only that file
// includes this one.
#ifndef FRONTEND_SYNTAX_GRAMMAR_ACTIONS_H
#define FRONTEND_SYNTAX_GRAMMAR_ACTIONS_H

#include "frontend/limits.h"

#define YYMAXDEPTH LIMIT_PARSER_STACK
#define YYLLOC_DEFAULT(whole, parts, count) \
    ((whole) = (Tokens){(count) ? (parts)[1].first : (parts)[0].end, (parts)[count].end})
#define grammar_error(at, parser, message) ((void)(message)) // parse.c words its own

#define SPAN(tokens) tokens_span(tokens)
#define IDENT(tokens) make_ident((tokens).first)
#define NODE(Type, ...) MAKE(parser->arena, Type, __VA_ARGS__)
#define EXPR(at, what, ...) NODE(AstExpr, .kind = AST_EXPR_##what, .span = SPAN(at), __VA_ARGS__)
#define TYPE(at, what, ...) NODE(AstType, .kind = AST_TYPE_##what, .span = SPAN(at), __VA_ARGS__)
#define ITEM(what, ...) NODE(AstItem, .kind = AST_ITEM_##what, __VA_ARGS__)
#define PATTERN(at, what, ...) \
    NODE(AstPattern, .kind = AST_PATTERN_##what, .span = SPAN(at), __VA_ARGS__)
#define BINARY(at, op, left, right) make_binary(parser, at, AST_BINARY_##op, left, right)
#define NOT(at, operand) EXPR(at, UNARY, .unary = {AST_UNARY_NOT, operand})
#define NOTHING(value) ((value) = (__typeof__(value)){0})
#define ADD(list, ...) PUSH(parser->arena, list, __VA_ARGS__)
#define ONLY(list, ...)         \
    do {                        \
        NOTHING(list);          \
        ADD(list, __VA_ARGS__); \
    } while (0)
#define PREPEND(list, attribute) make_prepend_attribute(parser, &(list), attribute)

#endif
