#include "frontend/resolve/resolve.h"

#include <string.h>

#include "frontend/resolve/declare.h"
#include "frontend/resolve/lookup.h"

// ---- Starting ----------------------------------------------------------------------------------

// The crates that paths may start with, and the top module of the library that each one is. A crate
// of macros has no module, because expansion knows its macros by name.
static const struct {
    const char *name, *module;
} crates[] = {
    {"std", "std"},
    {"core", "std"},
    {"alloc", "std"},
    {"vstd", "vstd"},
    {"verus_builtin", "verus_builtin"},
    {"builtin", "verus_builtin"},
    {"verus_builtin_macros", NULL},
    {"builtin_macros", NULL},
    {"verus_state_machines_macros", NULL},
    {"state_machines_macros", NULL},
};

static void add_crates(Program *program) {
    Resolver *resolver = program->resolver;
    NameTable *top = scope_module_table(program, program->library);
    AstItem *nothing =
        MAKE(program->arena, AstItem, .kind = AST_ITEM_MODULE, .module = {.is_loaded = true});
    Def *empty = declare_root(program, nothing, true);
    for (size_t i = 0; i < COUNT_OF(crates); i++) {
        const char *module = crates[i].module;
        Def *def = module ? map_get(&top->items[NAMESPACE_TYPE], name_of(module)) : NULL;
        map_put(program->arena, &resolver->crates, name_of(crates[i].name), def ? def : empty);
    }
}

static void add_primitives(Program *program) {
    TypeTable *types = program->types;
    Map *primitives = &program->resolver->primitives;
    for (int kind = 0; kind < INTEGER_KIND_COUNT; kind++)
        map_put(program->arena, primitives, name_of(integer_infos[kind].name),
                types->integers[kind]);
    Types others = LIST(Types, types->boolean, types->character, types->str, types->real,
                        TYPE(types, .kind = TYPE_FLOAT, .float_bits = 32),
                        TYPE(types, .kind = TYPE_FLOAT, .float_bits = 64));
    FOR_EACH (type, others)
        map_put(program->arena, primitives, name_of(type_to_string(program->arena, type)), type);
}

static void add_prelude(Program *program, const char *path) {
    Def *prelude = lookup_library_path(program, path);
    if (prelude)
        PUSH(program->arena, program->resolver->preludes, prelude);
}

static void start(Program *program, Expander *expander) {
    program->resolver = MAKE(program->arena, Resolver, .expander = expander, .progress = 1,
                             .words = {name_of("Self"), name_of("self"), name_of("super"),
                                       name_of("crate"), name_of("_"), name_of("prelude")});
    program->library = declare_root(program, expand_library_root(expander), true);
    add_crates(program);
    add_primitives(program);
    add_prelude(program, "std::prelude");
    if (program->compilation->settings.dialect.paper_syntax)
        add_prelude(program, "paper::prelude");
}

static void declare_and_check(Program *program) {
    declare_crate(program, program->root);
    FOR_EACH (scope, program->resolver->crate_scopes)
        lookup_check_imports(program, scope);
}

void resolve_crate(Program *program, Expander *expander, AstItem *root) {
    start(program, expander);
    program->root = declare_root(program, root, false);
    Map *known = &program->resolver->crates;
    if (!map_get(known, program->root->name))
        map_put(program->arena, known, program->root->name, program->root);
    declare_and_check(program);
}

bool resolve_library_as_crate(Program *program, Expander *expander, const char *path) {
    start(program, expander);
    program->root = lookup_library_path(program, path);
    if (!program->root || program->root->kind != DEF_MODULE)
        return false;
    declare_and_check(program);
    return true;
}

// ---- Paths -------------------------------------------------------------------------------------

Def *resolve_owner(const Scope *scope) {
    return scope->owner;
}

bool resolve_is_visible(const Scope *scope, const Def *visibility) {
    return def_is_visible(visibility, scope->owner->module);
}

// Nothing may name a specification, and only an impl may name the trait of an extension's impls.
// Inside the specification of a trait, its own name means that trait.
static Resolution refuse_proxy(Program *program, Resolution meaning, Span span) {
    const DefDetails *details =
        meaning.def->kind == DEF_VARIANT ? meaning.def->parent->details : meaning.def->details;
    if (details->role != ROLE_SPECIFICATION && details->role != ROLE_EXTENSION_IMPL)
        return meaning;
    Span whole = meaning.def->whole_span;
    if (meaning.def->kind == DEF_TRAIT && details->role == ROLE_SPECIFICATION && details->subject &&
        whole.start <= span.start && span.end <= whole.end) {
        meaning.def = details->subject;
        return meaning;
    }
    Diagnostic *error = diagnostic_error(
        program->diagnostics, KIND_WELLFORMED, span,
        "cannot use %s `%s` directly: it only holds the specification of another item",
        resolve_describe(meaning.def), meaning.def->name->text);
    if (details->subject && details->role == ROLE_SPECIFICATION)
        diagnostic_help(error, "use `%s` instead", def_path(program, details->subject));
    return (Resolution){0};
}

static Resolution resolve(Program *program, Scope *scope, const AstPath *path, Namespace space,
                          bool reports);

// `<T as Trait>::name`.
static Resolution resolve_qualified(Program *program, Scope *scope, const AstPath *path,
                                    Namespace space, bool reports) {
    Resolution trait = resolve(program, scope, path->trait, NAMESPACE_TYPE, reports);
    if (trait.kind == RESOLVED_NOTHING)
        return trait;
    if (trait.kind != RESOLVED_DEF || trait.def->kind != DEF_TRAIT) {
        if (reports)
            diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0404", path->trait->span,
                             "expected a trait");
        return (Resolution){0};
    }
    Def *member = resolve_member(program, trait.def, path->segments.items[0].ident.name,
                                 path->segments.count > 1 ? NAMESPACE_TYPE : space);
    if (member)
        return (Resolution){.kind = RESOLVED_DEF, .def = member, .used = 1};
    Lookup failure = {.outcome = trait.def->in_library ? LOOKUP_ABSENT : LOOKUP_MISSING,
                      .container = trait.def};
    if (reports)
        lookup_report(program, path, space, failure);
    return (Resolution){0};
}

static Resolution resolve(Program *program, Scope *scope, const AstPath *path, Namespace space,
                          bool reports) {
    if (path->root == AST_ROOT_QUALIFIED)
        return path->trait ? resolve_qualified(program, scope, path, space, reports)
                           : (Resolution){.kind = RESOLVED_QUALIFIED};
    Lookup lookup = lookup_path(program, scope, path, space);
    if (reports)
        lookup_report(program, path, space, lookup);
    Resolution meaning = lookup.binding.meaning;
    if (meaning.kind != RESOLVED_DEF)
        return meaning;
    if (reports && lookup.outcome == LOOKUP_PRIVATE && meaning.def->kind == DEF_VARIANT)
        return (Resolution){0}; // or its fields would be reported too
    meaning.def = scope_canonical(meaning.def);
    return reports ? refuse_proxy(program, meaning, path->span) : meaning;
}

Resolution resolve_path(Program *program, Scope *scope, const AstPath *path, Namespace space) {
    return resolve(program, scope, path, space, true);
}

Resolution resolve_quietly(Program *program, Scope *scope, const AstPath *path, Namespace space) {
    return resolve(program, scope, path, space, false);
}

// Taking an absent constant for a new variable would change what a pattern means, so a name that
// may be one, and looks like one, is reported after all.
Resolution resolve_name(Program *program, Scope *scope, AstIdent name, Namespace space) {
    Lookup lookup = lookup_lexical(program, scope, name.name, space);
    bool is_capitalised = name.name->text[0] >= 'A' && name.name->text[0] <= 'Z';
    if (is_capitalised && (lookup.outcome == LOOKUP_ABSENT || lookup.outcome == LOOKUP_AMBIGUOUS)) {
        AstPath path = {.span = name.span, .segments = {&(AstSegment){.ident = name}, 1, 0}};
        lookup_report(program, &path, space, lookup);
    }
    lookup.binding.meaning.used = 1;
    return lookup.binding.meaning;
}

const Region *resolve_lifetime(Program *program, Scope *scope, AstIdent name) {
    if (name.name == program->types->static_region->name)
        return program->types->static_region;
    bool left_item = false;
    for (; scope && !(left_item && scope->kind == SCOPE_BLOCK); scope = scope->parent) {
        scope_declare_parameters(program, scope);
        FOR_EACH (named, scope->regions)
            if (named.name == name.name)
                return named.region;
        left_item |= scope->kind == SCOPE_ITEM;
    }
    Diagnostic *error = diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0261", name.span,
                                         "use of undeclared lifetime name `%s`", name.name->text);
    diagnostic_label(error, name.span, "undeclared lifetime");
    return NULL;
}

// ---- Language items ----------------------------------------------------------------------------

static const char *const lang_paths[] = {
#define X(item, path) path,
    LANG_ITEMS(X)
#undef X
};

Def *program_lang(Program *program, LangItem item) {
    Def **def = &program->resolver->lang_items[item];
    if (!*def)
        *def = lookup_library_path(program, lang_paths[item]);
    if (!*def)
        diagnostic_defect(lang_paths[item], 0);
    return *def;
}

// Only an item with the right name is worth the lookup, whose modules are then most likely loaded.
bool program_is_lang(Program *program, const Def *def, LangItem item) {
    Resolver *resolver = program->resolver;
    if (!def || !def->in_library)
        return false;
    if (resolver->lang_items[item])
        return resolver->lang_items[item] == def;
    if (!resolver->lang_names[item])
        resolver->lang_names[item] = name_of(strrchr(lang_paths[item], ':') + 1);
    if (def->name != resolver->lang_names[item])
        return false;
    resolver->lang_items[item] = lookup_library_path(program, lang_paths[item]);
    return resolver->lang_items[item] == def;
}
