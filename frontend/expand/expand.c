#include "frontend/expand/expand.h"

#include "frontend/expand/body.h"
#include "frontend/expand/files.h"
#include "frontend/expand/items.h"
#include "frontend/expand/macro_call.h"
#include "frontend/expand/macro_names.h"

Expander *expander_new(Compilation *compilation) {
    Expander *expander =
        MAKE(compilation->arena, Expander, .compilation = compilation, .arena = compilation->arena,
             .diagnostics = compilation->diagnostics, .syntax = syntax_new(compilation));
    expander->crate_macros = macro_names_new_module(expander, NULL, NULL);
    return expander;
}

static void complete_module(Expander *expander, AstItem *module) {
    items_complete(expander, &module->module.items);
    macro_names_mark_imports(expander, macro_call_library_has);
}

static AstItem *or_empty(Expander *expander, AstItem *module) {
    return module ? module : MAKE(expander->arena, AstItem, .kind = AST_ITEM_MODULE);
}

AstItem *expand_crate(Expander *expander, SourceFile *root) {
    const CrateSettings *settings = &expander->compilation->settings;
    Site site = {.module = expander->crate_macros};
    AstItem *crate = or_empty(expander, files_parse_root(expander, &site, root));
    site.in_verified = settings->no_external_by_default || settings->dialect.paper_syntax;
    items_collect_root(expander, site, crate);
    complete_module(expander, crate);
    return crate;
}

AstItem *expand_library_root(Expander *expander) {
    AstItem *root = or_empty(expander, files_parse_library(expander, library_text_file("lib.rs")));
    Site site = {.module = macro_names_new_module(expander, NULL, NULL),
                 .directory = "",
                 .path_directory = "",
                 .in_library = true,
                 .in_verus = true};
    items_collect_root(expander, site, root);
    complete_module(expander, root);
    return root;
}

void expand_library_module(Expander *expander, AstItem *module) {
    if (module->module.is_loaded)
        return;
    Site site = *module->site;
    if (items_collect_module(expander, &site, module))
        complete_module(expander, module);
    else
        module->module.items.count = 0;
}

bool expand_library_may_declare(const AstItem *module, const char *words) {
    const EmbeddedFile *file = module->module.is_loaded ? NULL : files_of_library_module(module);
    return !file || library_text_may_declare(file, words);
}

AstExpr *expand_function_body(Expander *expander, AstItem *function) {
    bool is_pending = function->site && function->site->in_library && !function->unverified &&
                      map_add(expander->arena, &expander->finished_bodies, function);
    if (is_pending)
        body_complete_function(expander, function);
    return function->function->body;
}
