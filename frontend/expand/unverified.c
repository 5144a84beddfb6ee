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

static bool makes_verus(const Expander *expander, Name macro) {
    return name_is(macro, "verus") || map_get(&expander->verus_macros, macro);
}

// The first token that asks for verification, or NULL.
static const Token *find_request(const Expander *expander, Tokens tokens) {
    for (const Token *token = tokens.first; token < tokens.end; token++)
        if (token_is_word(token, "verus_verify") ||
            (token->kind == TOKEN_IDENTIFIER && token_is_punctuation(token + 1, '!') &&
             makes_verus(expander, token->text)))
            return token;
    return NULL;
}

void unverified_note_macro(Expander *expander, const AstItem *definition) {
    if (find_request(expander, token_contents(definition->macro.group)))
        map_add(expander->arena, &expander->verus_macros, definition->name.name);
}

static void search_item(AstVisitor *visitor, AstItem *item) {
    Expander *expander = ((Search *)visitor)->expander;
    if (ast_attribute(item->attributes, "verus_verify") ||
        (item->kind == AST_ITEM_MACRO &&
         makes_verus(expander, LAST(item->macro.path->segments).ident.name)))
        report_hidden(expander, item->span);
    const Token *request = item->kind == AST_ITEM_FUNCTION
                               ? find_request(expander, item->function->body_tokens)
                               : NULL;
    if (request)
        report_hidden(expander, request->span);
    ast_walk_item(visitor, item);
}

static void search_expr(AstVisitor *visitor, AstExpr *expr) {
    Expander *expander = ((Search *)visitor)->expander;
    if (expr->kind == AST_EXPR_MACRO &&
        makes_verus(expander, LAST(expr->macro.path->segments).ident.name))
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
