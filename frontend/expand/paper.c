#include "frontend/expand/paper.h"

#include <string.h>

#include "frontend/expand/configure.h"
#include "frontend/syntax/visit.h"

static bool is_of_later_syntax(const Token *token) {
    if (token->kind != TOKEN_IDENTIFIER)
        return false;
    return name_is(token->text, "vstd") ||
           strncmp(token->text->text, "verus_", strlen("verus_")) == 0 ||
           (name_is(token->text, "verus") && token[1].kind == TOKEN_PUNCTUATION);
}

// `#[spec]` or the like, or a statement that starts with one of the paper's calls.
static bool shows_paper_syntax(const Token *token) {
    static const char *const CALLS[] = {"assert",    "assume",    "requires",  "ensures",
                                        "invariant", "decreases", "recommends"};
    if (token_is_punctuation(token, '#'))
        return token_opens(token + 1, '[') && token[1].extent == 2 &&
               token[2].kind == TOKEN_IDENTIFIER &&
               configure_mode_named(token[2].text->text) != AST_MODE_DEFAULT;
    if (token->character != '{' && token->character != '}' && token->character != ';')
        return false;
    for (size_t i = 0; i < COUNT_OF(CALLS); i++)
        if (token_is_word(token + 1, CALLS[i]) && token_opens(token + 2, '('))
            return true;
    return false;
}

void paper_choose_dialect(Expander *expander, Tokens root) {
    Dialect *dialect = &expander->compilation->settings.dialect;
    const Token *evidence = NULL;
    if (dialect->chosen)
        return;
    for (const Token *token = root.first; token < root.end; token++) {
        if (is_of_later_syntax(token))
            return;
        if (!evidence && shows_paper_syntax(token))
            evidence = token + 1;
    }
    if (!evidence)
        return;
    dialect_parse("paper", dialect);
    diagnostic_report(expander->diagnostics, LEVEL_NOTE, KIND_SYNTAX,
                      tokens_span((Tokens){evidence, token_skip(evidence)}),
                      "reading this crate in the syntax of the paper, as `--dialect paper` does");
}

void paper_import_library(Expander *expander, AstItem *item) {
    if (!expander->compilation->settings.dialect.paper_syntax || item->kind != AST_ITEM_MODULE ||
        item->module.is_inline || !name_is(item->name.name, "pervasive") ||
        source_file_at(expander->compilation->sources, item->span.start)->in_library)
        return;
    AstPath *path = ast_path_of(expander->arena, AST_ROOT_LIBRARY, "paper::pervasive", item->span);
    AstImport *import = MAKE(expander->arena, AstImport, .span = item->span, .path = path,
                             .name = item->name, .only_types = true);
    item->kind = AST_ITEM_USE;
    item->name = (AstIdent){0};
    item->imports = (AstImports){0};
    PUSH(expander->arena, item->imports, import);
}

typedef struct {
    AstVisitor visitor;
    Arena *arena;
    Map replacements; // from the name of a type parameter
} ClosureTypes;

// NULL unless the only bound is `Fn(..) -> ..`.
static AstType *spec_fn_of(Arena *arena, AstBounds bounds) {
    const AstPath *trait = bounds.count == 1 ? bounds.items[0]->trait : NULL;
    if (!trait || !LAST(trait->segments).parenthesized ||
        !name_is(LAST(trait->segments).ident.name, "Fn"))
        return NULL;
    AstGenericArgument *const *arguments = LAST(trait->segments).arguments.items;
    AstType *type = MAKE(arena, AstType, .kind = AST_TYPE_SPEC_FN, .span = trait->span,
                         .function.result.type = arguments[1]->type);
    FOR_EACH (param, arguments[0]->type->elements)
        PUSH(arena, type->function.params,
             MAKE(arena, AstParam, .span = param->span, .type = param));
    return type;
}

static void replace_closure_type(AstVisitor *visitor, AstType *type) {
    ClosureTypes *types = (ClosureTypes *)visitor;
    const AstIdent *name = type->kind == AST_TYPE_PATH ? ast_path_ident(type->path) : NULL;
    const AstType *replacement = name ? map_get(&types->replacements, name->name)
                                 : type->kind == AST_TYPE_IMPL
                                     ? spec_fn_of(types->arena, type->bounds)
                                     : NULL;
    if (replacement)
        *type = *replacement;
    else
        ast_walk_type(visitor, type);
}

void paper_rewrite_closure_types(Expander *expander, AstItem *function) {
    ClosureTypes types = {.visitor.type = replace_closure_type, .arena = expander->arena};
    FOR_EACH (param, function->generics.params)
        map_put(expander->arena, &types.replacements, param->name.name,
                spec_fn_of(expander->arena, param->bounds));
    RETAIN(param, function->generics.params, !map_get(&types.replacements, param->name.name));
    ast_walk_item(&types.visitor, function);
}
