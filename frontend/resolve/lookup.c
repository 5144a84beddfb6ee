#include "frontend/resolve/lookup.h"

#include <string.h>

static const Binding absent = {.meaning = {.kind = RESOLVED_ABSENT}};

static bool is_found(Binding binding) {
    return binding.meaning.kind != RESOLVED_NOTHING && binding.meaning.kind != RESOLVED_ABSENT;
}

static Binding binding_of(Def *def) {
    if (!def)
        return (Binding){0};
    return (Binding){.meaning = {.kind = RESOLVED_DEF, .def = def}, .visibility = def->visibility};
}

static bool is_enum(const Def *def) {
    return def->kind == DEF_DATATYPE && def->datatype.form == DATATYPE_ENUM;
}

Def *scope_narrower(Def *visibility, Def *other) {
    return other && def_is_visible(visibility, other) ? other : visibility;
}

// ---- Imports -----------------------------------------------------------------------------------

static Namespace other_namespace(Namespace space) {
    return space == NAMESPACE_TYPE ? NAMESPACE_VALUE : NAMESPACE_TYPE;
}

static Binding attempt_import(Program *program, Import *import, Namespace space) {
    Resolver *resolver = program->resolver;
    Attempt *attempt = &import->attempts[space];
    if (attempt->state == QUERY_RUNNING)
        return (Binding){0};
    if (attempt->state == QUERY_ANSWERED || attempt->failed_at == resolver->progress)
        return attempt->binding;

    attempt->state = QUERY_RUNNING;
    resolver->running_imports++;
    Lookup lookup = lookup_import_path(program, import, space);
    resolver->running_imports--;

    attempt->binding = lookup.outcome == LOOKUP_ABSENT ? absent : lookup.binding;
    attempt->binding.visibility = scope_narrower(import->visibility, lookup.binding.visibility);
    resolver->progress += is_found(attempt->binding);
    attempt->failed_at = resolver->progress;
    bool is_final = is_found(attempt->binding) || resolver->running_imports == 0;
    attempt->state = is_final ? QUERY_ANSWERED : QUERY_UNASKED;
    return attempt->binding;
}

// An import is absent only if it gives nothing of any kind.
Binding lookup_import(Program *program, Import *import, Namespace space) {
    const AstImport *syntax = import->syntax;
    if (syntax->only_types && space != NAMESPACE_TYPE)
        return (Binding){0};
    Binding binding = attempt_import(program, import, space);
    if (binding.meaning.kind != RESOLVED_ABSENT || syntax->is_glob || syntax->only_types)
        return binding;
    if (syntax->is_macro || is_found(attempt_import(program, import, other_namespace(space))))
        return (Binding){0};
    return binding;
}

// What the scope itself declares, or imports by name.
static Binding lookup_named(Program *program, NameTable *table, Name name, Namespace space) {
    Binding found = binding_of(map_get(&table->items[space], name));
    const Imports *imports = is_found(found) ? NULL : map_get(&table->imports_by_name, name);
    if (!imports || name == program->resolver->words.underscore)
        return found;
    FOR_EACH (import, *imports) {
        Binding binding = lookup_import(program, import, space);
        if (is_found(binding))
            return binding;
        if (binding.meaning.kind == RESOLVED_ABSENT)
            found = binding;
    }
    return found;
}

// ---- Globs -------------------------------------------------------------------------------------

// A walk along globs. A name comes through a chain of them only if it, and each later glob, is
// visible from every module before it in the chain, and so from their common ancestor: the viewer.
typedef struct {
    Program *program;
    Arena *scratch;
    Map entrances; // Def to its last Entrance
    Name name;     // a module that has this name itself hides what its globs give; may be NULL
    Namespace space;
    Binding found;
    bool met_absent;
    GlobVisitor *visit;
    void *context;
} GlobWalk;

static Def *common_ancestor(Def *viewer, const Def *module) {
    while (viewer && !def_is_visible(viewer, module))
        viewer = viewer->parent ? viewer->parent->module : NULL;
    return viewer;
}

static bool can_see(const Def *viewer, const Def *visibility) {
    return !visibility || (viewer && def_is_visible(visibility, viewer));
}

// The library exports a few more names than vstd and std do, so it gives way to the crate.
static void offer(GlobWalk *walk, Binding binding) {
    Def *def = binding.meaning.def;
    Def *earlier = walk->found.meaning.def;
    if (!is_found(walk->found) || (def && !def->in_library && (!earlier || earlier->in_library)))
        walk->found = binding;
    else if (def == earlier && def_is_visible(binding.visibility, walk->found.visibility))
        walk->found.visibility = binding.visibility;
    else if (def && def != earlier && !def->in_library)
        walk->found.rival = def;
}

// Returns whether the source has the name, even if it is not visible.
static bool search_source(GlobWalk *walk, Def *source, Def *visibility, Def *viewer) {
    Program *program = walk->program;
    Binding binding =
        source->kind == DEF_MODULE
            ? lookup_named(program, scope_module_table(program, source), walk->name, walk->space)
            : binding_of(resolve_member(program, source, walk->name, walk->space));
    if (binding.meaning.kind == RESOLVED_ABSENT && can_see(viewer, binding.visibility))
        walk->met_absent = true;
    if (!is_found(binding))
        return false;
    if (can_see(viewer, binding.visibility)) {
        binding.visibility = scope_narrower(visibility, binding.visibility);
        offer(walk, binding);
    }
    return true;
}

// One time that a walk went into a module or an enum.
typedef struct Entrance {
    const Def *viewer, *visibility;
    const struct Entrance *earlier;
} Entrance;

// Going in again is worth it only to see more, or to pass names on further.
static bool enter(GlobWalk *walk, Def *source, const Def *viewer, const Def *visibility) {
    Arena *arena = walk->scratch;
    const Entrance *last = map_get(&walk->entrances, source);
    for (const Entrance *known = last; known; known = known->earlier)
        if (can_see(known->viewer, viewer) && can_see(visibility, known->visibility))
            return false;
    map_put(arena, &walk->entrances, source, MAKE(arena, Entrance, viewer, visibility, last));
    return true;
}

static void walk_globs(GlobWalk *walk, NameTable *table, Def *visibility, Def *viewer) {
    FOR_EACH (glob, table->globs) {
        if (!can_see(viewer, glob->visibility))
            continue;
        Resolution meaning = lookup_import(walk->program, glob, NAMESPACE_TYPE).meaning;
        walk->met_absent |= meaning.kind == RESOLVED_ABSENT;
        Def *source = meaning.kind == RESOLVED_DEF ? meaning.def : NULL;
        Def *passed_on = scope_narrower(visibility, glob->visibility);
        if (!source || !(source->kind == DEF_MODULE || is_enum(source)) ||
            !enter(walk, source, viewer, passed_on))
            continue;
        if (walk->visit)
            walk->visit(walk->context, source, passed_on, viewer);
        else if (search_source(walk, source, passed_on, viewer))
            continue;
        if (source->kind == DEF_MODULE)
            walk_globs(walk, scope_module_table(walk->program, source), passed_on,
                       common_ancestor(viewer, source));
    }
}

static void walk_globs_of(GlobWalk *walk, NameTable *table, Def *module) {
    walk->scratch = arena_new();
    walk_globs(walk, table, NULL, module);
    arena_free(walk->scratch);
}

void lookup_glob_sources(Program *program, Scope *scope, GlobVisitor *visit, void *context) {
    GlobWalk walk = {.program = program, .visit = visit, .context = context};
    walk_globs_of(&walk, scope->table, scope->owner->module);
}

// A name that only a glob of something absent could give is marked by `may_be_absent`, since a
// scope further out may well have it.
Binding lookup_in_table(Program *program, Scope *scope, Name name, Namespace space) {
    NameTable *table = scope->table ? scope->table : scope_module_table(program, scope->owner);
    const Binding *known = map_get(&table->lookups[space], name);
    if (known)
        return *known;

    Binding binding = lookup_named(program, table, name, space);
    if (!is_found(binding) && table->globs.count) {
        GlobWalk walk = {.program = program, .name = name, .space = space};
        walk_globs_of(&walk, table, scope->owner->module);
        binding = is_found(walk.found) ? walk.found : binding;
        binding.may_be_absent = walk.met_absent;
        if (program->resolver->running_imports == 0)
            map_put(program->arena, &table->lookups[space], name,
                    arena_copy(program->arena, &binding, sizeof binding));
    }
    binding.may_be_absent |= table->has_unexpanded_macro;
    return binding;
}

// ---- Names in scope ----------------------------------------------------------------------------

static Lookup lookup_of(Binding binding) {
    Lookup lookup = {.binding = binding};
    if (binding.meaning.kind == RESOLVED_ABSENT || (!is_found(binding) && binding.may_be_absent))
        lookup = (Lookup){.outcome = LOOKUP_ABSENT};
    else if (!is_found(binding))
        lookup.outcome = LOOKUP_MISSING;
    else if (binding.rival)
        lookup.outcome = LOOKUP_AMBIGUOUS;
    return lookup;
}

static Binding lookup_primitive(const Program *program, Name name) {
    Type type = map_get(&program->resolver->primitives, name);
    return (Binding){
        .meaning = {.kind = type ? RESOLVED_PRIMITIVE : RESOLVED_NOTHING, .primitive = type}};
}

static Binding lookup_crate(const Program *program, Name name) {
    return binding_of(map_get(&program->resolver->crates, name));
}

static Resolution lookup_parameter(Program *program, Scope *scope, Name name, Namespace space) {
    scope_declare_parameters(program, scope);
    FOR_EACH (named, scope->params)
        if (named.name == name && (space == NAMESPACE_VALUE) == (named.param->const_type != NULL))
            return (Resolution){.kind = RESOLVED_PARAM, .param = named.param};
    DefKind kind = scope->owner->kind;
    if (name == program->resolver->words.self_type && (kind == DEF_IMPL || kind == DEF_DATATYPE))
        return (Resolution){.kind = RESOLVED_SELF, .def = scope->owner};
    return (Resolution){0};
}

static Binding lookup_everywhere(Program *program, Name name, Namespace space) {
    Binding binding = {0};
    if (space == NAMESPACE_TYPE)
        binding = lookup_primitive(program, name);
    if (space == NAMESPACE_TYPE && !is_found(binding))
        binding = lookup_crate(program, name);
    FOR_EACH (prelude, program->resolver->preludes) {
        if (is_found(binding))
            break;
        binding = lookup_in_table(program, prelude->details->scope, name, space);
        binding = binding.visibility || !is_found(binding) ? (Binding){0} : binding;
    }
    return binding;
}

Lookup lookup_lexical(Program *program, Scope *scope, Name name, Namespace space) {
    bool left_item = false;
    bool in_other_item = false;
    bool may_be_absent = false;
    for (; scope; scope = scope->parent) {
        if (scope->kind == SCOPE_ITEM) {
            Resolution parameter = lookup_parameter(program, scope, name, space);
            if (parameter.kind != RESOLVED_NOTHING)
                return in_other_item ? (Lookup){.outcome = LOOKUP_OUTER_PARAMETER}
                                     : (Lookup){.binding = {.meaning = parameter}};
            left_item = true;
        } else if (scope->kind != SCOPE_BINDER) {
            Binding binding = lookup_in_table(program, scope, name, space);
            if (may_be_absent && is_found(binding)) // a glob in a block may well hide it
                return (Lookup){.binding = binding, .outcome = LOOKUP_ABSENT};
            if (binding.meaning.kind != RESOLVED_NOTHING)
                return lookup_of(binding);
            may_be_absent |= binding.may_be_absent;
            in_other_item = left_item;
        }
    }
    Binding binding = lookup_everywhere(program, name, space);
    binding.may_be_absent = may_be_absent;
    return lookup_of(binding);
}

// ---- Paths -------------------------------------------------------------------------------------

// In an import, the name of a crate means the crate unless a scope has that name outright. Globs
// are not asked: they could only make it ambiguous.
static bool names_crate(Program *program, const Scope *scope, Name name) {
    if (!map_get(&program->resolver->crates, name))
        return false;
    for (; scope; scope = scope->parent)
        if (scope->table && is_found(lookup_named(program, scope->table, name, NAMESPACE_TYPE)))
            return false;
    return true;
}

static Lookup lookup_first(Program *program, Scope *scope, const AstPath *path, Namespace space,
                           bool in_import) {
    const Resolver *resolver = program->resolver;
    Name name = path->segments.items[0].ident.name;
    Def *module = scope->owner->module;
    if (path->root == AST_ROOT_LIBRARY)
        return lookup_of(lookup_in_table(program, program->library->details->scope, name, space));
    if (path->root == AST_ROOT_GLOBAL) {
        Binding crate = space == NAMESPACE_TYPE ? lookup_crate(program, name) : (Binding){0};
        return lookup_of(is_found(crate) ? crate : absent);
    }
    if (space == NAMESPACE_TYPE) {
        Def *named = name == resolver->words.self_value ? module
                     : name == resolver->words.crate
                         ? (module->in_library ? program->library : program->root)
                     : name == resolver->words.super && module->parent ? module->parent->module
                                                                       : NULL;
        if (named)
            return (Lookup){.binding = {.meaning = binding_of(named).meaning}};
        if (in_import && names_crate(program, scope, name))
            return lookup_of(lookup_crate(program, name));
    }
    Lookup lookup = lookup_lexical(program, scope, name, space);
    bool may_be_crate =
        name != resolver->words.super && !(name->text[0] >= 'A' && name->text[0] <= 'Z');
    if (lookup.outcome == LOOKUP_MISSING && in_import && may_be_crate)
        lookup.outcome = LOOKUP_ABSENT;
    return lookup;
}

Def *scope_extended_trait(Def *def) {
    Def *trait = def->details->subject;
    bool is_proxy = trait->details->role == ROLE_SPECIFICATION;
    return is_proxy && trait->details->subject ? trait->details->subject : trait;
}

Def *scope_canonical(Def *def) {
    return def->details->role == ROLE_EXTENSION_NAME ? scope_extended_trait(def) : def;
}

static Lookup lookup_inside(Program *program, Def *container, Name name, Namespace space) {
    if (container->kind != DEF_MODULE) {
        container = scope_canonical(container);
        Def *member = resolve_member(program, container, name, space);
        return lookup_of(member || !container->in_library ? binding_of(member) : absent);
    }
    if (name == program->resolver->words.super)
        return lookup_of(container->parent
                             ? (Binding){.meaning = binding_of(container->parent->module).meaning}
                             : (Binding){0});
    Binding binding = lookup_in_table(program, container->details->scope, name, space);
    binding.may_be_absent |= container->in_library;
    return lookup_of(binding);
}

// Whether the next segment is one for name resolution, and not a member of a type.
static bool continues(Program *program, Resolution meaning, Name next, Namespace space,
                      bool in_import) {
    if (meaning.kind != RESOLVED_DEF)
        return false;
    if (is_enum(meaning.def))
        return in_import || resolve_member(program, meaning.def, next, space);
    return meaning.def->kind == DEF_MODULE || meaning.def->kind == DEF_TRAIT;
}

static Lookup follow_path(Program *program, Scope *scope, const AstPath *path, Namespace space,
                          bool in_import) {
    uint32_t count = path->segments.count;
    Lookup lookup =
        lookup_first(program, scope, path, count > 1 ? NAMESPACE_TYPE : space, in_import);
    uint32_t used = 1;
    for (; used < count && is_found(lookup.binding); used++) {
        Name name = path->segments.items[used].ident.name;
        Namespace next_space = used + 1 < count ? NAMESPACE_TYPE : space;
        Def *container = lookup.binding.meaning.def;
        if (!continues(program, lookup.binding.meaning, name, next_space, in_import))
            break;
        Lookup next = lookup_inside(program, container, name, next_space);
        if (next.outcome == LOOKUP_FOUND && path->root != AST_ROOT_LIBRARY &&
            !def_is_visible(next.binding.visibility, scope->owner->module))
            next.outcome = LOOKUP_PRIVATE;
        if (lookup.outcome == LOOKUP_FOUND || !is_found(next.binding))
            lookup = (Lookup){.outcome = next.outcome, .segment = used, .container = container};
        lookup.binding = next.binding;
    }
    lookup.binding.meaning.used = used;
    return lookup;
}

// As in Rust, `u8` is still the type where a module of that name is in scope.
Lookup lookup_path(Program *program, Scope *scope, const AstPath *path, Namespace space) {
    Lookup lookup = follow_path(program, scope, path, space, false);
    const Def *def = lookup.binding.meaning.def;
    bool is_usable = is_found(lookup.binding) && !(def && def->kind == DEF_MODULE);
    if (is_usable || path->root != AST_ROOT_RELATIVE ||
        (space == NAMESPACE_VALUE && path->segments.count == 1))
        return lookup;
    Binding primitive = lookup_primitive(program, path->segments.items[0].ident.name);
    primitive.meaning.used = 1;
    return is_found(primitive) ? (Lookup){.binding = primitive} : lookup;
}

Lookup lookup_import_path(Program *program, Import *import, Namespace space) {
    const AstPath *path = import->syntax->path;
    if (path->segments.count == 0)
        return (Lookup){.outcome = LOOKUP_MISSING};
    Lookup lookup = follow_path(program, import->scope, path, space, true);
    Resolution meaning = lookup.binding.meaning;
    if (is_found(lookup.binding) && meaning.used < path->segments.count)
        return (Lookup){
            .outcome = LOOKUP_MISSING, .segment = meaning.used, .container = meaning.def};
    if (meaning.kind == RESOLVED_PARAM || meaning.kind == RESOLVED_SELF)
        return (Lookup){.outcome = LOOKUP_MISSING};
    return lookup;
}

Def *lookup_import_source(Program *program, const Import *import) {
    AstPath path = *import->syntax->path;
    path.segments.count -= !import->syntax->is_glob;
    return path.segments.count == 0
               ? NULL
               : follow_path(program, import->scope, &path, NAMESPACE_TYPE, true)
                     .binding.meaning.def;
}

Def *lookup_library_path(Program *program, const char *path) {
    Def *def = program->library;
    for (const char *rest = path; rest && def;) {
        const char *end = strstr(rest, "::");
        Name name = end ? name_of_slice(rest, (size_t)(end - rest)) : name_of(rest);
        rest = end ? end + 2 : NULL;
        Def *next = lookup_inside(program, def, name, NAMESPACE_TYPE).binding.meaning.def;
        if (!next)
            next = lookup_inside(program, def, name, NAMESPACE_VALUE).binding.meaning.def;
        if (!next && def->kind == DEF_DATATYPE) {
            Defs members = resolve_inherent_members(program, def_type(program, def), name);
            next = members.count ? members.items[0] : NULL;
        }
        if (next && next->kind == DEF_TYPE_ALIAS && def_type(program, next)->def)
            next = def_type(program, next)->def;
        def = next ? scope_canonical(next) : NULL;
    }
    return def;
}
