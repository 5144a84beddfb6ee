#include "frontend/expand/files.h"

#include <string.h>
#include <sys/stat.h>

#include "frontend/expand/paper.h"
#include "frontend/limits.h"
#include "frontend/syntax/scan.h"
#include "support/files.h"

const EmbeddedFile *files_of_library_module(const AstItem *module) {
    const char *name = module->name.name->text;
    return library_text_file(name_format("%s%s.rs", module->site->directory, name)->text);
}

AstItem *files_parse_library(Expander *expander, const EmbeddedFile *embedded) {
    SourceFile *file = source_add(expander->compilation->sources,
                                  arena_format(expander->arena, "<library>/%s", embedded->path),
                                  embedded->text, embedded->length);
    file->in_library = true;
    return parse_items(expander->syntax, scan_file(expander->syntax, file));
}

static const char *directory_of(Expander *expander, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? arena_string(expander->arena, path, (size_t)(slash + 1 - path)) : "";
}

const char *files_path_beside(Expander *expander, Span span, const char *relative) {
    const SourceFile *file = source_file_at(expander->compilation->sources, span.start);
    return relative[0] == '/' ? relative
                              : arena_format(expander->arena, "%s%s",
                                             directory_of(expander, file->path), relative);
}

static bool report_unreadable(Expander *expander, const char *path, Span span,
                              const char *problem) {
    diagnostic_error(expander->diagnostics, KIND_RESOLVE, span, "couldn't read `%s`: %s", path,
                     problem);
    return false;
}

// A device or a pipe might never end.
static bool may_read(Expander *expander, const char *path, Span span) {
    if (expander->ran_away || ++expander->files_read > LIMIT_MODULE_FILES)
        return expander_give_up(expander, span, "the crate reads more than %d files",
                                LIMIT_MODULE_FILES);
    return !files_is_special(path) ||
           report_unreadable(expander, path, span, "it is not a regular file");
}

const SourceFile *files_read_source(Expander *expander, const char *path, Span span) {
    if (!may_read(expander, path, span))
        return NULL;
    const char *problem = NULL;
    const SourceFile *file = source_read(expander->compilation->sources, path, &problem);
    if (!file)
        report_unreadable(expander, path, span, problem);
    return file;
}

bool files_read_bytes(Expander *expander, const char *path, Span span, Text *contents) {
    if (!may_read(expander, path, span))
        return false;
    const char *problem = files_read(path, LIMIT_INCLUDED_BYTES, contents);
    if (problem)
        return report_unreadable(expander, path, span, problem);
    source_read(expander->compilation->sources, path, &problem); // so that `--watch` looks at it
    return true;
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
    Tokens tokens = scan_file(expander->syntax, root);
    paper_choose_dialect(expander, tokens);
    return parse_items(expander->syntax, tokens);
}

static AstItem *parse_crate_file(Expander *expander, Site *site, const AstItem *module,
                                 const char *path) {
    const char *identity = identity_of(expander, path);
    for (const OpenFile *open = site->file; open && identity; open = open->including) {
        if (strcmp(open->identity, identity) == 0) {
            diagnostic_error(expander->diagnostics, KIND_RESOLVE, module->span,
                             "circular modules: `%s` includes itself", path);
            return NULL;
        }
    }
    const SourceFile *file = files_read_source(expander, path, module->span);
    if (!file)
        return NULL;
    site->file = MAKE(expander->arena, OpenFile, identity ? identity : "", site->file);
    return parse_items(expander->syntax, scan_file(expander->syntax, file));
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
    bool has_flat = identity_of(expander, flat) != NULL;
    bool has_nested = identity_of(expander, nested) != NULL;
    if (has_flat != has_nested)
        return has_flat ? flat : nested;
    if (has_flat) {
        diagnostic_coded(expander->diagnostics, KIND_RESOLVE, "E0761", module->span,
                         "file for module `%s` found at both `%s` and `%s`", name, flat, nested);
    } else {
        // A failed read is recorded, so that `--watch` waits for the file.
        const char *problem = NULL;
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
    const AstItem *contents = NULL;
    const EmbeddedFile *embedded = site->in_library ? files_of_library_module(module) : NULL;
    if (embedded) {
        site->directory = own;
        contents = files_parse_library(expander, embedded);
    } else {
        const char *path = stated ? stated : find_file(expander, site, module);
        if (!path)
            return;
        site->path_directory = directory_of(expander, path);
        site->directory = stated ? site->path_directory : own;
        contents = parse_crate_file(expander, site, module, path);
    }
    if (contents) {
        module->module.items = contents->module.items;
        PUSH_ALL(expander->arena, module->attributes, contents->attributes);
    }
}
