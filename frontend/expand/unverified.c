#include "frontend/expand/unverified.h"

#include "frontend/syntax/visit.h"

typedef struct {
    AstVisitor visitor;
    Expander *expander;
} Search;

static void report_hidden(Expander *expander, Span span) {
    diagnostic_unsupported(expander->diagnostics, span,
                           "verified items inside the body of an unverified function or constant");
}

static void search_item(AstVisitor *visitor, AstItem *item) {
    Expander *expander = ((Search *)visitor)->expander;
    if (ast_attribute(item->attributes, "verus_verify") ||
        (item->kind == AST_ITEM_MACRO &&
         name_is(LAST(item->macro.path->segments).ident.name, "verus")))
        report_hidden(expander, item->span);
    Tokens body = item->kind == AST_ITEM_FUNCTION ? item->function->body_tokens : (Tokens){0};
    for (const Token *token = body.first; token < body.end; token++)
        if (token_is_word(token, "verus_verify") ||
            (token_is_word(token, "verus") && token_is_punctuation(token + 1, '!')))
            report_hidden(expander, token->span);
    ast_walk_item(visitor, item);
}

static void search_expr(AstVisitor *visitor, AstExpr *expr) {
    Expander *expander = ((Search *)visitor)->expander;
    if (expr->kind == AST_EXPR_MACRO &&
        name_is(LAST(expr->macro.path->segments).ident.name, "verus"))
        report_hidden(expander, expr->span);
    if (!expander_has_room(expander, expr->span, 1))
        return;
    expander->height++;
    ast_walk_expr(visitor, expr);
    expander->height--;
}

void unverified_check(Expander *expander, AstItem *item) {
    Search search = {{.item = search_item, .expr = search_expr}, expander};
    if (item->kind == AST_ITEM_FUNCTION || item->kind == AST_ITEM_CONST ||
        item->kind == AST_ITEM_STATIC)
        search_item(&search.visitor, item);
}
