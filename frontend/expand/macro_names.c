#include "frontend/expand/macro_names.h"

#include "frontend/limits.h"

// A list that shares its tail with those of the places before it.
struct TextualMacros {
    const Macro *macro;
    const TextualMacros *earlier;
    const TextualMacros *leap;     // further back, so that any element is a few leaps away
    const TextualMacros *namesake; // the definition of this name before it, in scope or not
    uint32_t length;
};

typedef struct MacroImport {
    AstImport *syntax;
    MacroModule *module;
    const TextualMacros *macros; // in scope where it stands
    struct MacroImport *namesake;
    MacroModule *source; // of a glob, once it is known
    bool is_foreign;     // a glob of one of the library's modules
    bool is_being_followed;
} MacroImport;

struct MacroModule {
    MacroModule *parent;
    Name name;
    Map children, imports; // by name
    Map exported;          // only the root has these: the macros marked `macro_export`
    VECTOR(MacroImport *) globs;
};

typedef enum { WANT_MODULE, WANT_MACRO } Wanted;

// One question. A module is asked for a name only once, so that globs may form cycles.
typedef struct {
    Expander *expander;
    Arena *scratch;
    Wanted wanted;
    Name name;
    Map asked;
} Search;

// `library_name` is the last name of a path into the library.
typedef struct {
    MacroModule *module;
    const Macro *macro;
    Name library_name;
} Found;

MacroModule *macro_names_new_module(Expander *expander, MacroModule *parent, Name name) {
    MacroModule *module = MAKE(expander->arena, MacroModule, .parent = parent, .name = name);
    if (parent)
        map_put(expander->arena, &parent->children, name, module);
    return module;
}

const char *macro_names_module_path(Expander *expander, const MacroModule *module) {
    Name crate = expander->compilation->settings.crate_name;
    if (!module->parent)
        return crate ? crate->text : "crate";
    return arena_format(expander->arena, "%s::%s",
                        macro_names_module_path(expander, module->parent), module->name->text);
}

static uint32_t length_of(const TextualMacros *macros) {
    return macros ? macros->length : 0;
}

// Two leaps of one size merge into one, as the digits of a skew binary number do.
static const TextualMacros *leap_from(const TextualMacros *earlier) {
    const TextualMacros *once = earlier ? earlier->leap : NULL, *twice = once ? once->leap : NULL;
    bool are_equal = once && earlier->length - once->length == once->length - length_of(twice);
    return are_equal ? twice : earlier;
}

static bool contains(const TextualMacros *macros, const TextualMacros *element) {
    while (length_of(macros) > element->length)
        macros = length_of(macros->leap) >= element->length ? macros->leap : macros->earlier;
    return macros == element;
}

static const Macro *find_textual(const Expander *expander, const TextualMacros *macros, Name name) {
    const TextualMacros *candidate = map_get(&expander->latest_macros, name);
    while (candidate && !contains(macros, candidate))
        candidate = candidate->namesake;
    return candidate ? candidate->macro : NULL;
}

void macro_names_define(Expander *expander, Site *site, const AstItem *definition) {
    const Macro *macro = macro_rules_new(expander, definition, site->in_library);
    site->macros =
        MAKE(expander->arena, TextualMacros, macro, site->macros, leap_from(site->macros),
             map_get(&expander->latest_macros, definition->name.name), length_of(site->macros) + 1);
    map_put(expander->arena, &expander->latest_macros, definition->name.name, site->macros);
    if (!site->in_library && ast_attribute(definition->attributes, "macro_export"))
        map_put(expander->arena, &expander->crate_macros->exported, definition->name.name, macro);
}

void macro_names_import(Expander *expander, const Site *site, AstImport *import) {
    MacroModule *module = site->module;
    MacroImport *entry = MAKE(expander->arena, MacroImport, .syntax = import, .module = module,
                              .macros = site->macros);
    if (import->is_glob) {
        PUSH(expander->arena, module->globs, entry);
        return;
    }
    entry->namesake = map_get(&module->imports, import->name.name);
    map_put(expander->arena, &module->imports, import->name.name, entry);
    PUSH(expander->arena, expander->imports, entry);
}

bool macro_names_is_imported(const MacroModule *module, const char *name) {
    return map_get(&module->imports, name_of(name)) != NULL;
}

static bool is_library_crate(Name name) {
    static const char *const CRATES[] = {"std",
                                         "core",
                                         "alloc",
                                         "vstd",
                                         "builtin",
                                         "builtin_macros",
                                         "verus_builtin",
                                         "verus_builtin_macros",
                                         "state_machines_macros",
                                         "verus_state_machines_macros"};
    for (size_t i = 0; i < COUNT_OF(CRATES); i++)
        if (name_is(name, CRATES[i]))
            return true;
    return false;
}

static bool is_found(Found found) {
    return found.module || found.macro || found.library_name;
}

static Found follow_path(Expander *expander, MacroModule *module, const TextualMacros *macros,
                         const AstPath *path, Wanted wanted);

static Found follow_import(Expander *expander, MacroImport *import, Wanted wanted) {
    if (import->is_being_followed || expander->followed_imports == LIMIT_MACRO_IMPORTS)
        return (Found){0};
    import->is_being_followed = true;
    expander->followed_imports++;
    Found found =
        follow_path(expander, import->module, import->macros, import->syntax->path, wanted);
    expander->followed_imports--;
    import->is_being_followed = false;
    return found;
}

static Found search_module(Search *search, MacroModule *module) {
    Found found = {0};
    if (module->globs.count > 0 && !map_add(search->scratch, &search->asked, module))
        return found;
    if (search->wanted == WANT_MODULE)
        found.module = map_get(&module->children, search->name);
    else
        found.macro = map_get(&module->exported, search->name);
    MacroImport *import = map_get(&module->imports, search->name);
    for (; import && !is_found(found); import = import->namesake)
        found = follow_import(search->expander, import, search->wanted);
    FOR_EACH (glob, module->globs) {
        if (is_found(found))
            break;
        if (!glob->source && !glob->is_foreign) {
            Found source = follow_import(search->expander, glob, WANT_MODULE);
            glob->source = source.module;
            glob->is_foreign = source.library_name != NULL;
        }
        if (glob->source)
            found = search_module(search, glob->source);
    }
    return found;
}

static Found step(Expander *expander, MacroModule *module, Name name, Wanted wanted) {
    if (name_is(name, "crate"))
        return (Found){.module = expander->crate_macros};
    if (name_is(name, "self") || name_is(name, "super"))
        return (Found){.module = name_is(name, "self") ? module : module->parent};
    Search search = {expander, arena_new(), wanted, name, {0}};
    Found found = search_module(&search, module);
    arena_free(search.scratch);
    return found;
}

static Found follow_path(Expander *expander, MacroModule *module, const TextualMacros *macros,
                         const AstPath *path, Wanted wanted) {
    if (path->segments.count == 0)
        return (Found){0};
    Name first = path->segments.items[0].ident.name, last = LAST(path->segments).ident.name;
    if (path->root != AST_ROOT_RELATIVE ||
        (is_library_crate(first) && !map_get(&module->children, first)))
        return (Found){.library_name = last};
    if (wanted == WANT_MACRO && path->segments.count == 1 && find_textual(expander, macros, first))
        return (Found){.macro = find_textual(expander, macros, first)};
    Found found = {.module = module};
    FOR_EACH (segment, path->segments) {
        if (!found.module)
            return (Found){.library_name = found.library_name ? last : NULL};
        bool is_last = INDEX_OF(segment) + 1 == path->segments.count;
        found = step(expander, found.module, segment.ident.name, is_last ? wanted : WANT_MODULE);
    }
    return found;
}

// The library's macros are in scope everywhere, so any path that finds nothing may mean one.
MacroMeaning macro_names_lookup(Expander *expander, const Site *site, const AstPath *path) {
    Found found = follow_path(expander, site->module, site->macros, path, WANT_MACRO);
    if (found.macro)
        return (MacroMeaning){.macro = found.macro};
    return (MacroMeaning){.library_name = found.library_name ? found.library_name
                                                             : LAST(path->segments).ident.name};
}

void macro_names_mark_imports(Expander *expander, bool library_has(Name name)) {
    FOR_EACH (import, expander->imports) {
        const AstIdent *only = ast_path_ident(import->syntax->path);
        Found found = follow_import(expander, import, WANT_MACRO);
        Name foreign = only && !found.library_name ? only->name : found.library_name;
        import->syntax->is_macro = found.macro || (foreign && library_has(foreign));
    }
    expander->imports.count = 0;
}
