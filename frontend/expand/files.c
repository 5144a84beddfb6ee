#include "frontend/expand/files.h"

#include <string.h>
#include <sys/stat.h>

#include "frontend/expand/embedded_library.h"
#include "frontend/expand/paper.h"
#include "frontend/syntax/scan.h"

static Tokens scan_file(Expander *expander, const SourceFile *file) {
    return scan_text(expander->arena, expander->diagnostics, file->text, file->length, file->start);
}

bool files_library_has(const char *path) {
    size_t length = 0;
    return embedded_library_file(path, &length) != NULL;
}

AstItem *files_parse_library(Expander *expander, const char *path) {
    size_t length = 0;
    const char *text = embedded_library_file(path, &length);
    if (!text)
        return NULL;
    SourceFile *file =
        source_add(expander->compilation->sources,
                   arena_format(expander->arena, "<library>/%s", path), text, length);
    file->in_library = true;
    return parse_items(expander->syntax, scan_file(expander, file));
}

static const char *directory_of(Expander *expander, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? arena_string(expander->arena, path, (size_t)(slash + 1 - path)) : "";
}

// The same for all paths of one file. NULL if there is no such file.
static const char *identity_of(Expander *expander, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return NULL;
    return arena_format(expander->arena, "%ju:%ju", (uintmax_t)status.st_dev,
                        (uintmax_t)status.st_ino);
}

AstItem *files_parse_root(Expander *expander, Site *site, const SourceFile *root) {
    const char *identity = identity_of(expander, root->path);
    site->file = MAKE(expander->arena, OpenFile, identity ? identity : "", NULL);
    site->directory = site->path_directory = directory_of(expander, root->path);
    Tokens tokens = scan_file(expander, root);
    paper_choose_dialect(expander, tokens);
    return parse_items(expander->syntax, tokens);
}

static AstItem *parse_crate_file(Expander *expander, Site *site, const AstItem *module,
                                 const char *path) {
    const char *identity = identity_of(expander, path), *problem = "it has gone";
    for (const OpenFile *open = site->file; open && identity; open = open->including) {
        if (strcmp(open->identity, identity) == 0) {
            diagnostic_error(expander->diagnostics, KIND_RESOLVE, module->span,
                             "circular modules: `%s` includes itself", path);
            return NULL;
        }
    }
    const SourceFile *file = source_read(expander->compilation->sources, path, &problem);
    if (!file || !identity) {
        diagnostic_error(expander->diagnostics, KIND_RESOLVE, module->span,
                         "couldn't read `%s`: %s", path, problem);
        return NULL;
    }
    site->file = MAKE(expander->arena, OpenFile, identity, site->file);
    return parse_items(expander->syntax, scan_file(expander, file));
}

// The path that a `#[path]` gives, or NULL.
static const char *stated_path(Expander *expander, const Site *site, const AstItem *module) {
    const AstMeta *attribute = ast_attribute(module->attributes, "path");
    if (!attribute || !attribute->value || attribute->value->kind != AST_LITERAL_STRING)
        return NULL;
    const char *path = attribute->value->text->text;
    return arena_format(expander->arena, "%s%s", path[0] == '/' ? "" : site->path_directory, path);
}

static const char *find_file(Expander *expander, const Site *site, const AstItem *module) {
    const char *name = module->name.name->text;
    const char *flat = arena_format(expander->arena, "%s%s.rs", site->directory, name);
    const char *nested = arena_format(expander->arena, "%s%s/mod.rs", site->directory, name);
    bool has_flat =
        site->in_library ? files_library_has(flat) : identity_of(expander, flat) != NULL;
    bool has_nested =
        site->in_library ? files_library_has(nested) : identity_of(expander, nested) != NULL;
    if (has_flat != has_nested)
        return has_flat ? flat : nested;
    if (has_flat) {
        diagnostic_coded(expander->diagnostics, KIND_RESOLVE, "E0761", module->span,
                         "file for module `%s` found at both `%s` and `%s`", name, flat, nested);
    } else {
        const char *problem =
            NULL; // a failed read is recorded, so that `--watch` waits for the file
        source_read(expander->compilation->sources, flat, &problem);
        source_read(expander->compilation->sources, nested, &problem);
        Diagnostic *error = diagnostic_coded(expander->diagnostics, KIND_RESOLVE, "E0583",
                                             module->span, "file not found for module `%s`", name);
        diagnostic_help(error, "create the file `%s` or `%s`", flat, nested);
    }
    return NULL;
}

void files_enter_module(Expander *expander, Site *site, AstItem *module) {
    const char *stated = stated_path(expander, site, module);
    const char *own =
        arena_format(expander->arena, "%s%s/", site->directory, module->name.name->text);
    if (module->module.is_inline) {
        site->directory = stated ? arena_format(expander->arena, "%s/", stated) : own;
        site->path_directory = site->directory;
        return;
    }
    const char *path = stated ? stated : find_file(expander, site, module);
    if (!path)
        return;
    site->path_directory = directory_of(expander, path);
    site->directory = stated ? site->path_directory : own;
    const AstItem *contents = site->in_library ? files_parse_library(expander, path)
                                               : parse_crate_file(expander, site, module, path);
    if (contents) {
        module->module.items = contents->module.items;
        PUSH_ALL(expander->arena, module->attributes, contents->attributes);
    }
}
