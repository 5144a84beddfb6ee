// Parsing all of a crate without expanding it.
#include "frontend/expand/configure.h"
#include "frontend/expand/files.h"
#include "frontend/expand/macro_call.h"
#include "frontend/expand/paper.h"
#include "frontend/syntax/visit.h"

typedef struct {
    AstVisitor visitor;
    Expander *expander;
    Site site;
} Reader;

static void read_item(AstVisitor *visitor, AstItem *item) {
    Reader *reader = (Reader *)visitor;
    Expander *expander = reader->expander;
    Site site = reader->site;
    paper_import_library(expander, item);
    if (item->kind == AST_ITEM_MODULE && configure(expander, &item->attributes)) {
        files_enter_module(expander, &reader->site, item);
    } else if (item->kind == AST_ITEM_FUNCTION && item->function->body_tokens.first) {
        item->function->body =
            parse_block(expander->syntax, token_contents(item->function->body_tokens.first));
    } else if (item->kind == AST_ITEM_MACRO && macro_call_is_verus(expander, &site, item->macro)) {
        AstItem *contents = parse_items(expander->syntax, token_contents(item->macro.group));
        if (contents)
            ast_walk_item(visitor, contents);
    }
    ast_walk_item(visitor, item);
    reader->site = site;
}

// An expression may be too high to recurse over, and only a block in it can hold items.
static void read_expr(AstVisitor *visitor, AstExpr *expr) {
    if (expr->kind == AST_EXPR_BLOCK)
        ast_walk_expr(visitor, expr);
}

AstItem *expand_parse_only(Expander *expander, SourceFile *root) {
    Reader reader = {
        {.item = read_item, .expr = read_expr}, expander, {.module = expander->crate_macros}};
    expander->syntax->only_parsing = true;
    AstItem *crate = files_parse_root(expander, &reader.site, root);
    if (crate)
        ast_walk_item(&reader.visitor, crate);
    return crate;
}
