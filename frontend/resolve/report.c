// Errors about names and imports.
#include "frontend/resolve/lookup.h"
#include "support/text.h"

const char *resolve_describe(const Def *def) {
    switch (def->kind) {
    case DEF_MODULE:
        return "module";
    case DEF_DATATYPE:
        return def->datatype.form == DATATYPE_STRUCT ? "struct"
               : def->datatype.form == DATATYPE_ENUM ? "enum"
                                                     : "union";
    case DEF_VARIANT:
        return def->parent->datatype.form == DATATYPE_ENUM ? "variant" : "struct constructor";
    case DEF_FUNCTION:
        return def->function.form == FUNCTION_FN      ? "function"
               : def->function.form == FUNCTION_CONST ? "constant"
                                                      : "static";
    case DEF_TRAIT:
        return "trait";
    case DEF_IMPL:
        return "impl";
    case DEF_ASSOCIATED_TYPE:
        return "associated type";
    case DEF_TYPE_ALIAS:
        return "type alias";
    case DEF_OPAQUE_TYPE:
        return "opaque type";
    case DEF_BROADCAST_GROUP:
        return "broadcast group";
    }
    UNREACHABLE();
}

static const char *spell_path(Arena *arena, const AstPath *path, uint32_t count) {
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < count; i++)
        text_format(&text, "%s%s", i ? "::" : "", path->segments.items[i].ident.name->text);
    return text_string(&text);
}

static void report_missing(Program *program, const AstPath *path, Namespace space, Lookup lookup) {
    Diagnostics *diagnostics = program->diagnostics;
    AstIdent name = path->segments.items[lookup.segment].ident;
    const char *text = name.name->text;
    bool is_last = lookup.segment + 1 == path->segments.count;
    const char *where = lookup.container ? arena_format(program->arena, "%s `%s`",
                                                        resolve_describe(lookup.container),
                                                        lookup.container->name->text)
                                         : "this scope";
    Diagnostic *error = NULL;
    if (name.name == program->resolver->words.super)
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0433", name.span,
                                 "failed to resolve: there are too many leading `super` keywords");
    else if (!is_last)
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0433", name.span,
                                 "failed to resolve: cannot find `%s` in %s", text, where);
    else if (lookup.container && lookup.container->kind == DEF_TRAIT)
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0576", name.span,
                                 "cannot find associated item `%s` in %s", text, where);
    else if (space == NAMESPACE_TYPE)
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0412", name.span,
                                 "cannot find type or trait `%s` in %s", text, where);
    else
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0425", name.span,
                                 "cannot find value `%s` in %s", text, where);
    diagnostic_label(error, name.span, "not found in %s", where);
}

void lookup_report(Program *program, const AstPath *path, Namespace space, Lookup lookup) {
    Diagnostics *diagnostics = program->diagnostics;
    AstIdent name = path->segments.items[lookup.segment].ident;
    Diagnostic *error = NULL;
    switch (lookup.outcome) {
    case LOOKUP_FOUND:
        break;
    case LOOKUP_MISSING:
        report_missing(program, path, space, lookup);
        break;
    case LOOKUP_ABSENT:
        error = diagnostic_unsupported(diagnostics, name.span, "`%s`",
                                       spell_path(program->arena, path, lookup.segment + 1));
        diagnostic_label(error, name.span, "neither this crate nor verusc's library declares it");
        break;
    case LOOKUP_PRIVATE:
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0603", name.span,
                                 "`%s` is private to %s `%s`", name.name->text,
                                 resolve_describe(lookup.container), lookup.container->name->text);
        diagnostic_label(error, name.span, "private");
        break;
    case LOOKUP_AMBIGUOUS:
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0659", name.span, "`%s` is ambiguous",
                                 name.name->text);
        diagnostic_note(error, "more than one glob import offers this name");
        break;
    case LOOKUP_OUTER_PARAMETER:
        error = diagnostic_coded(diagnostics, KIND_RESOLVE, "E0401", name.span,
                                 "can't use generic parameters from outer item");
        diagnostic_label(error, name.span, "use of `%s` from an outer item", name.name->text);
        break;
    }
}

// ---- Imports -----------------------------------------------------------------------------------

static void report_unresolved(Program *program, const Import *import, const char *cause) {
    const AstPath *path = import->syntax->path;
    Diagnostic *error = diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0432",
                                         import->syntax->span, "unresolved import `%s`",
                                         spell_path(program->arena, path, path->segments.count));
    diagnostic_label(error, import->syntax->span, "%s", cause);
}

static void check_glob(Program *program, Import *glob) {
    Lookup lookup = lookup_import_path(program, glob, NAMESPACE_TYPE);
    const Def *source = lookup.binding.meaning.def;
    if (lookup.outcome == LOOKUP_MISSING)
        report_unresolved(program, glob, "no such module");
    else if (lookup.outcome != LOOKUP_ABSENT && lookup.outcome != LOOKUP_FOUND)
        lookup_report(program, glob->syntax->path, NAMESPACE_TYPE, lookup);
    else if (source && source->kind != DEF_MODULE &&
             !(source->kind == DEF_DATATYPE && source->datatype.form == DATATYPE_ENUM))
        report_unresolved(program, glob, "not a module or an enum");
}

static bool gives_something(Program *program, Import *import, Namespace space) {
    Resolution meaning = lookup_import(program, import, space).meaning;
    return meaning.kind == RESOLVED_DEF || meaning.kind == RESOLVED_PRIMITIVE;
}

// Returns whether an item or an earlier import has the name too.
static bool check_unique(Program *program, Import *import, Namespace space) {
    AstIdent name = import->syntax->name;
    const NameTable *table = import->scope->table;
    if (name.name == program->resolver->words.underscore ||
        !gives_something(program, import, space))
        return false;
    const Def *item = map_get(&table->items[space], name.name);
    Span earlier = item ? item->span : (Span){0};
    const Imports *namesakes = map_get(&table->imports_by_name, name.name);
    for (uint32_t i = 0; !earlier.start && namesakes->items[i] != import; i++) {
        Import *other = namesakes->items[i];
        if (gives_something(program, other, space) && other->item->kind != AST_ITEM_EXTERN_CRATE)
            earlier = other->syntax->span;
    }
    if (!earlier.start)
        return false;
    Diagnostic *error =
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, item ? "E0255" : "E0252", name.span,
                         "the name `%s` is defined multiple times", name.name->text);
    diagnostic_label(error, name.span, "`%s` imported here", name.name->text);
    diagnostic_label(error, earlier, "the other `%s`", name.name->text);
    return true;
}

static void check_import(Program *program, Import *import) {
    const AstImport *syntax = import->syntax;
    Lookup problem = {.outcome = LOOKUP_MISSING};
    bool is_usable = syntax->is_macro;
    bool is_exported = syntax->is_macro;
    for (Namespace space = 0; space < (syntax->only_types ? 1 : NAMESPACE_COUNT); space++) {
        QueryState state = import->attempts[space].state;
        import->attempts[space].state = QUERY_RUNNING;
        program->resolver->running_imports++;
        Lookup lookup = lookup_import_path(program, import, space);
        program->resolver->running_imports--;
        import->attempts[space].state = state;

        if (lookup.outcome == LOOKUP_FOUND || lookup.outcome == LOOKUP_ABSENT) {
            is_usable = true;
            is_exported |=
                scope_narrower(import->visibility, lookup.binding.visibility) == import->visibility;
        } else if (lookup.outcome != LOOKUP_MISSING) {
            problem = lookup;
        }
    }
    if (!is_usable && problem.outcome == LOOKUP_MISSING)
        report_unresolved(program, import, "no such item");
    else if (!is_usable)
        lookup_report(program, syntax->path, NAMESPACE_TYPE, problem);
    else if (!is_exported)
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0364", syntax->span,
                         "`%s` is private, and cannot be re-exported", syntax->name.name->text);
    else if (!check_unique(program, import, NAMESPACE_TYPE))
        check_unique(program, import, NAMESPACE_VALUE);
}

void lookup_check_imports(Program *program, Scope *scope) {
    FOR_EACH (glob, scope->table->globs) {
        lookup_import(program, glob, NAMESPACE_TYPE);
        check_glob(program, glob);
    }
    FOR_EACH (import, scope->table->imports)
        check_import(program, import);
}
