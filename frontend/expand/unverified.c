#include "frontend/expand/unverified.h"

#include "frontend/syntax/visit.h"

typedef struct {
    AstVisitor visitor;
    Expander *expander;
    bool may_skip_proofs;
    Map own_types;     // the names of the datatypes in the body
    AstIdents dropped; // the types that it implements `Drop` for
} Search;

// ---- Verified items ----------------------------------------------------------------------------

static void report_hidden(const Search *search, Span span) {
    if (!search->may_skip_proofs)
        diagnostic_unsupported(
            search->expander->diagnostics, span,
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

// ---- Destructors -------------------------------------------------------------------------------

static void find_destructors(Search *search, Tokens body) {
    Arena *arena = search->expander->arena;
    for (const Token *token = body.first; token < body.end; token++) {
        bool declares = token_is_word(token, "struct") || token_is_word(token, "enum") ||
                        token_is_word(token, "union");
        if (declares && token[1].text)
            map_add(arena, &search->own_types, token[1].text);
        if (token_is_word(token, "Drop") && token_is_word(token + 1, "for"))
            PUSH(arena, search->dropped, (AstIdent){token[2].text, NULL, token->span});
    }
}

static void note_destructor(Search *search, const AstItem *item) {
    Arena *arena = search->expander->arena;
    if (item->kind == AST_ITEM_STRUCT || item->kind == AST_ITEM_ENUM ||
        item->kind == AST_ITEM_UNION)
        map_add(arena, &search->own_types, item->name.name);
    const AstPath *trait = item->kind == AST_ITEM_IMPL ? item->impl.trait : NULL;
    if (!trait || !name_is(LAST(trait->segments).ident.name, "Drop"))
        return;
    const AstType *type = item->impl.self_type;
    Name name = type->kind == AST_TYPE_PATH ? type->path->segments.items[0].ident.name : NULL;
    PUSH(arena, search->dropped, (AstIdent){name, NULL, trait->span});
}

// ---- The search --------------------------------------------------------------------------------

static void search_item(AstVisitor *visitor, AstItem *item) {
    Search *search = (Search *)visitor;
    if (ast_attribute(item->attributes, "verus_verify") ||
        (item->kind == AST_ITEM_MACRO &&
         makes_verus(search->expander, LAST(item->macro.path->segments).ident.name)))
        report_hidden(search, item->span);
    Tokens body = item->kind == AST_ITEM_FUNCTION ? item->function->body_tokens : (Tokens){0};
    const Token *request = find_request(search->expander, body);
    if (request)
        report_hidden(search, request->span);
    find_destructors(search, body);
    note_destructor(search, item);
    ast_walk_item(visitor, item);
}

static void search_expr(AstVisitor *visitor, AstExpr *expr) {
    Search *search = (Search *)visitor;
    Expander *expander = search->expander;
    if (expr->kind == AST_EXPR_MACRO &&
        makes_verus(expander, LAST(expr->macro.path->segments).ident.name))
        report_hidden(search, expr->span);
    if (!expander_has_room(expander, expr->span, 1))
        return;
    expander->height++;
    ast_walk_expr(visitor, expr);
    expander->height--;
}

void unverified_check(Expander *expander, AstItem *item) {
    if (item->kind != AST_ITEM_FUNCTION && item->kind != AST_ITEM_CONST &&
        item->kind != AST_ITEM_STATIC)
        return;
    Search search = {{.item = search_item, .expr = search_expr},
                     expander,
                     .may_skip_proofs = item->site->in_external || !item->unverified};
    search_item(&search.visitor, item);
    FOR_EACH (type, search.dropped)
        if (!type.name || !map_get(&search.own_types, type.name))
            diagnostic_unsupported(
                expander->diagnostics, type.span,
                "an impl of `Drop` inside an unverified body, for a type from outside it");
}
