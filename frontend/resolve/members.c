// The members of impls, traits and enums, and the traits whose methods are in scope.
#include "frontend/resolve/lookup.h"

static void index_member(Program *program, Scope *scope, Def *member) {
    bool is_type = member->kind == DEF_ASSOCIATED_TYPE;
    for (Namespace space = 0; space < NAMESPACE_COUNT; space++)
        if ((member->kind == DEF_VARIANT || is_type == (space == NAMESPACE_TYPE)) && member->name &&
            !map_get(&scope->members[space], member->name))
            map_put(program->arena, &scope->members[space], member->name, member);
}

Def *resolve_member(Program *program, Def *container, Name name, Namespace space) {
    if (container->kind == DEF_DATATYPE && container->datatype.form != DATATYPE_ENUM)
        return NULL;
    Scope *scope = container->details->scope;
    while (scope->indexed_members < container->members.count)
        index_member(program, scope, container->members.items[scope->indexed_members++]);
    return map_get(&scope->members[space], name);
}

// ---- Traits in scope ---------------------------------------------------------------------------

typedef struct {
    Program *program;
    Scope *scope;
    Name name;
    Defs members;
} TraitSearch;

// `bound_as` is the name under which a glob offers the trait, which something else may hide.
static void consider_trait(TraitSearch *search, Def *trait, Name bound_as) {
    Program *program = search->program;
    if (!trait || trait->kind != DEF_TRAIT)
        return;
    Def *named = scope_canonical(trait);
    Def *member = named->details->role == ROLE_ORDINARY
                      ? resolve_member(program, named, search->name, NAMESPACE_VALUE)
                      : NULL;
    if (!member || CONTAINS(search->members, member))
        return;
    if (bound_as && bound_as != program->resolver->words.underscore) {
        Binding binding = lookup_in_table(program, search->scope, bound_as, NAMESPACE_TYPE);
        if (binding.meaning.def != trait && binding.rival != trait)
            return;
    }
    PUSH(program->arena, search->members, member);
}

// Whether what an import of the library gives as `name` may be a trait with the wanted member. The
// text of a module often tells that it is not, and the module is then not loaded.
static bool may_lead_to_member(const TraitSearch *search, const Import *import, Name name,
                               Defs *seen) {
    Program *program = search->program;
    Def *source = lookup_import_source(program, import);
    if (!source || source->kind != DEF_MODULE || CONTAINS(*seen, source))
        return !source;
    const AstItem *item = source->details->item;
    if (!expand_library_may_declare(item, "pub use"))
        return expand_library_may_declare(item, "trait") &&
               expand_library_may_declare(item, search->name->text);
    NameTable *table = scope_module_table(program, source);
    if (map_get(&table->items[NAMESPACE_TYPE], name))
        return true;
    const Imports *named = map_get(&table->imports_by_name, name);
    Imports further = named ? *named : table->globs;
    PUSH(program->arena, *seen, source);
    FOR_EACH (next, further)
        if (may_lead_to_member(search, next,
                               named ? LAST(next->syntax->path->segments).ident.name : name, seen))
            return true;
    seen->count--;
    return false;
}

// The name of a trait of the library starts with a capital.
static bool may_be_trait_with_member(const TraitSearch *search, Import *import) {
    Name name = LAST(import->syntax->path->segments).ident.name;
    if (name->text[0] < 'A' || name->text[0] > 'Z' || map_get(&import->lacks, search->name))
        return false;
    if (import->attempts[NAMESPACE_TYPE].state == QUERY_ANSWERED ||
        may_lead_to_member(search, import, name, &(Defs){0}))
        return true;
    map_add(search->program->arena, &import->lacks, search->name);
    return false;
}

// Whether an import is worth resolving, which in the library would load another module. A prelude
// lists the methods of its traits.
static bool may_offer(const TraitSearch *search, Import *import) {
    const Def *module = import->scope->owner;
    if (!module->in_library)
        return true;
    const AstMeta *methods = ast_attribute(import->item->attributes, "verusc::methods");
    if (!methods)
        return module->name != search->program->resolver->words.prelude &&
               may_be_trait_with_member(search, import);
    FOR_EACH (method, methods->arguments)
        if (method->path == search->name)
            return true;
    return false;
}

static bool is_seen(const Def *visibility, const Def *viewer) {
    return !visibility || (viewer && def_is_visible(visibility, viewer));
}

static void search_table(TraitSearch *search, NameTable *table, const Def *viewer, bool by_glob) {
    FOR_EACH (trait, table->traits)
        if (is_seen(trait->visibility, viewer))
            consider_trait(search, trait, by_glob ? trait->name : NULL);
    FOR_EACH (import, table->imports)
        if (is_seen(import->visibility, viewer) && may_offer(search, import))
            consider_trait(search,
                           lookup_import(search->program, import, NAMESPACE_TYPE).meaning.def,
                           by_glob ? import->syntax->name.name : NULL);
}

static void search_glob_source(void *context, Def *source, Def *visibility, Def *viewer) {
    TraitSearch *search = context;
    (void)visibility;
    if (source->kind == DEF_MODULE)
        search_table(search, scope_module_table(search->program, source), viewer, true);
}

static Defs members_offered_by(Program *program, Scope *scope, Name name) {
    NameTable *table = scope->table ? scope->table : scope_module_table(program, scope->owner);
    const Defs *known = map_get(&table->trait_members, name);
    if (known)
        return *known;
    TraitSearch search = {.program = program, .scope = scope, .name = name};
    search_table(&search, table, scope->owner->module, false);
    lookup_glob_sources(program, scope, search_glob_source, &search);
    map_put(program->arena, &table->trait_members, name,
            arena_copy(program->arena, &search.members, sizeof(Defs)));
    return search.members;
}

static void add_new(Arena *arena, Defs *all, Defs more) {
    FOR_EACH (def, more)
        if (!CONTAINS(*all, def))
            PUSH(arena, *all, def);
}

Defs resolve_trait_members(Program *program, Scope *scope, Name name) {
    TraitSearch search = {.program = program, .name = name};
    for (; scope; scope = scope->parent) {
        if (scope->kind == SCOPE_MODULE || scope->kind == SCOPE_BLOCK)
            add_new(program->arena, &search.members, members_offered_by(program, scope, name));
        else if (scope->owner->kind == DEF_IMPL)
            consider_trait(&search, def_impl_trait(program, scope->owner).trait, NULL);
        else
            consider_trait(&search, scope->owner, NULL);
    }
    FOR_EACH (prelude, program->resolver->preludes)
        add_new(program->arena, &search.members,
                members_offered_by(program, prelude->details->scope, name));
    return search.members;
}
