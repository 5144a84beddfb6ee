#include "frontend/resolve/impls.h"

#include "frontend/resolve/lookup.h"
#include "frontend/syntax/visit.h"

// The impls of the traits of one name. A key is a head, or a datatype of the crate.
typedef struct {
    Defs all;
    Defs for_any; // whose Self may be anything
    Map by_key;
} TraitImpls;

// ---- Heads -------------------------------------------------------------------------------------

// The word for a type's outermost constructor, which the library's attributes use too. NULL for a
// type that no impl can name.
static Name head_of_type(Type type) {
    switch (type->kind) {
    case TYPE_BOOL:
        return name_of("bool");
    case TYPE_CHAR:
        return name_of("char");
    case TYPE_INTEGER:
        return name_of(integer_infos[type->integer].name);
    case TYPE_REAL:
        return name_of("real");
    case TYPE_FLOAT:
        return name_of(type->float_bits == 32 ? "f32" : "f64");
    case TYPE_STR:
        return name_of("str");
    case TYPE_NEVER:
        return name_of("never");
    case TYPE_TUPLE:
        return name_of("tuple");
    case TYPE_ARRAY:
        return name_of("array");
    case TYPE_SLICE:
        return name_of("slice");
    case TYPE_REFERENCE:
        return name_of("reference");
    case TYPE_RAW_POINTER:
        return name_of("pointer");
    case TYPE_SPEC_FN:
        return name_of("spec_fn");
    case TYPE_FN_POINTER:
        return name_of("fn");
    case TYPE_DYN:
        return name_of("dyn");
    case TYPE_DATATYPE:
        return type->def->name;
    case TYPE_FUNCTION:
    case TYPE_CLOSURE:
    case TYPE_OPAQUE:
    case TYPE_PARAM:
    case TYPE_PROJECTION:
    case TYPE_CONST:
    case TYPE_INFER:
    case TYPE_ERROR:
        return NULL;
    }
    UNREACHABLE();
}

static Name head_of_path(const AstItem *impl, const AstPath *path) {
    if (path->root == AST_ROOT_QUALIFIED)
        return NULL;
    FOR_EACH (param, impl->generics.params)
        if (param->name.name == path->segments.items[0].ident.name)
            return NULL;
    return LAST(path->segments).ident.name;
}

static Name spelled_head(const AstItem *impl) {
    const AstType *type = impl->impl.self_type;
    switch (type->kind) {
    case AST_TYPE_PATH:
        return head_of_path(impl, type->path);
    case AST_TYPE_TUPLE:
        return name_of("tuple");
    case AST_TYPE_ARRAY:
        return name_of("array");
    case AST_TYPE_SLICE:
        return name_of("slice");
    case AST_TYPE_REFERENCE:
        return name_of("reference");
    case AST_TYPE_POINTER:
        return name_of("pointer");
    case AST_TYPE_SPEC_FN:
        return name_of("spec_fn");
    case AST_TYPE_FN_POINTER:
        return name_of("fn");
    case AST_TYPE_DYN:
        return name_of("dyn");
    case AST_TYPE_NEVER:
        return name_of("never");
    case AST_TYPE_PROOF_FN:
    case AST_TYPE_IMPL:
    case AST_TYPE_INFER:
    case AST_TYPE_MACRO:
        return NULL;
    }
    UNREACHABLE();
}

// ---- Legibility --------------------------------------------------------------------------------

enum { DEEPEST_ALIAS = 32 };

typedef struct {
    AstVisitor visitor;
    Program *program;
    Scope *scope;
    uint32_t depth;
    bool is_legible;
} HeaderReader;

static void read_path(AstVisitor *visitor, AstPath *path) {
    HeaderReader *reader = (HeaderReader *)visitor;
    Resolution meaning = resolve_quietly(reader->program, reader->scope, path, NAMESPACE_TYPE);
    if (meaning.kind == RESOLVED_NOTHING)
        meaning = resolve_quietly(reader->program, reader->scope, path, NAMESPACE_VALUE);
    reader->is_legible &= meaning.kind != RESOLVED_NOTHING && reader->depth < DEEPEST_ALIAS;
    if (reader->is_legible && meaning.def && meaning.def->kind == DEF_TYPE_ALIAS) {
        HeaderReader inner = *reader;
        inner.scope = meaning.def->details->scope;
        inner.depth++;
        ast_visit_type(&inner.visitor, meaning.def->details->item->alias.type);
        reader->is_legible = inner.is_legible;
    }
    ast_walk_path(visitor, path);
}

static void read_type(AstVisitor *visitor, AstType *type) {
    HeaderReader *reader = (HeaderReader *)visitor;
    if (type->kind == AST_TYPE_MACRO || type->kind == AST_TYPE_DYN)
        reader->is_legible = false;
    else
        ast_walk_type(visitor, type);
}

bool impls_is_legible(Program *program, Def *impl) {
    const AstItem *item = impl->details->item;
    if (!item->unverified || impl->in_library)
        return true;
    const bool *known = map_get(&program->resolver->legible_impls, impl);
    if (known)
        return *known;
    HeaderReader reader = {
        {.type = read_type, .path = read_path}, program, impl->details->scope, 0, true};
    ast_visit_path(&reader.visitor, item->impl.trait);
    ast_visit_type(&reader.visitor, item->impl.self_type);
    map_put(program->arena, &program->resolver->legible_impls, impl,
            arena_copy(program->arena, &reader.is_legible, sizeof(bool)));
    return reader.is_legible;
}

// ---- Filing ------------------------------------------------------------------------------------

// Many datatypes of a crate may share a name, so each is a key of its own.
static const void *key_of(Type type) {
    bool is_crates = type->kind == TYPE_DATATYPE && !type->def->in_library;
    return is_crates ? (const void *)type->def : head_of_type(type);
}

static void file_under(Program *program, Map *map, const void *key, Def *impl) {
    if (!map_get(map, key))
        map_put(program->arena, map, key, NEW(program->arena, Defs));
    Defs *impls = map_get(map, key);
    PUSH(program->arena, *impls, impl);
}

static Defs filed_under(const Map *map, const void *key) {
    const Defs *impls = key ? map_get(map, key) : NULL;
    return impls ? *impls : (Defs){0};
}

// `key` is NULL where Self may be anything.
static void file_impl(Program *program, Name trait, Def *impl, const void *key) {
    Resolver *resolver = program->resolver;
    if (!trait) {
        if (key)
            file_under(program, &resolver->inherent_impls, key, impl);
        return;
    }
    if (!map_get(&resolver->trait_impls, trait))
        map_put(program->arena, &resolver->trait_impls, trait, NEW(program->arena, TraitImpls));
    TraitImpls *impls = map_get(&resolver->trait_impls, trait);
    PUSH(program->arena, impls->all, impl);
    if (key)
        file_under(program, &impls->by_key, key, impl);
    else
        PUSH(program->arena, impls->for_any, impl);
}

void impls_add(Program *program, Def *impl) {
    const AstItem *item = impl->details->item;
    if (!impl->in_library) {
        PUSH(program->arena, program->resolver->crate_impls, impl);
        return;
    }
    const AstPath *trait = item->impl.trait;
    file_impl(program, trait ? LAST(trait->segments).ident.name : NULL, impl, spelled_head(item));
}

// The crate may use aliases and renamings, so the two names of its impls are resolved.
static void file_crate_impl(Program *program, Def *impl) {
    const AstItem *item = impl->details->item;
    Scope *scope = impl->details->scope;
    Def *trait = NULL;
    if (item->impl.trait) {
        trait = resolve_quietly(program, scope, item->impl.trait, NAMESPACE_TYPE).def;
        if (!trait || trait->kind != DEF_TRAIT || trait->details->role != ROLE_ORDINARY)
            return;
    }
    const void *key = spelled_head(item);
    if (key && item->impl.self_type->kind == AST_TYPE_PATH) {
        const AstPath *path = item->impl.self_type->path;
        Resolution meaning = resolve_quietly(program, scope, path, NAMESPACE_TYPE);
        if (meaning.def && meaning.def->kind == DEF_DATATYPE &&
            meaning.used == path->segments.count)
            key = meaning.def->in_library ? (const void *)meaning.def->name : meaning.def;
        else if (impls_is_legible(program, impl))
            key = key_of(def_type(program, impl));
        else
            return;
    }
    file_impl(program, trait ? trait->name : NULL, impl, key);
}

static void file_crate_impls(Program *program) {
    Resolver *resolver = program->resolver;
    while (resolver->indexed_impls < resolver->crate_impls.count)
        file_crate_impl(program, resolver->crate_impls.items[resolver->indexed_impls++]);
}

// ---- Modules that hold further impls -----------------------------------------------------------

// Loads the first module of the list that is not loaded. Returns false if all are.
static bool load_next(Program *program, const AstMeta *list) {
    if (!list)
        return false;
    FOR_EACH (argument, list->arguments) {
        if (!argument->path || !map_add(program->arena, &program->resolver->loaded_lists, argument))
            continue;
        Def *module = lookup_library_path(program, argument->path->text);
        if (!module || module->kind != DEF_MODULE) {
            diagnostic_error(program->diagnostics, KIND_INTERNAL, argument->span,
                             "the library has no module `%s`", argument->path->text);
            continue;
        }
        scope_module_table(program, module);
        return true;
    }
    return false;
}

static bool covers(const AstMeta *entry, Type type, Name head) {
    return entry->path == head || (type->kind == TYPE_INTEGER && name_is(entry->path, "integer")) ||
           (type->kind == TYPE_FLOAT && name_is(entry->path, "float"));
}

// A datatype lists its modules itself. The library's root does so for every other type.
static bool load_next_for(Program *program, Type type, Name head, const char *attribute) {
    if (type->kind == TYPE_DATATYPE)
        return type->def->in_library &&
               load_next(program, ast_attribute(type->def->details->item->attributes, attribute));
    FOR_EACH (table, program->library->details->item->attributes)
        if (name_is(table->path, attribute))
            FOR_EACH (entry, table->arguments)
                if (covers(entry, type, head) && load_next(program, entry))
                    return true;
    return false;
}

static void load_impls_of(Program *program, Type type) {
    Name head = head_of_type(type);
    if (!head || !map_add(program->arena, &program->resolver->loaded_lists,
                          type->kind == TYPE_DATATYPE ? (const void *)type->def : head))
        return;
    while (load_next_for(program, type, head, "verusc::impls_in"))
        continue;
}

// ---- Questions ---------------------------------------------------------------------------------

static void add_impls_of(Program *program, Def *trait, Defs filed, Defs *impls) {
    FOR_EACH (impl, filed)
        if ((trait->in_library || !impl->in_library) && impls_is_legible(program, impl) &&
            def_impl_trait(program, impl).trait == trait)
            PUSH(program->arena, *impls, impl);
}

Defs program_trait_impls(Program *program, Def *trait, Types args) {
    file_crate_impls(program);
    Type self = args.count ? args.items[0] : program->types->error;
    if (trait->in_library) {
        while (
            load_next(program, ast_attribute(trait->details->item->attributes, "verusc::impls_in")))
            continue;
        FOR_EACH (arg, args) {
            load_impls_of(program, arg);
            if (arg->kind == TYPE_REFERENCE)
                load_impls_of(program, arg->args.items[0]);
        }
    }

    const TraitImpls *filed = map_get(&program->resolver->trait_impls, trait->name);
    Defs impls = {0};
    if (filed && (self->kind == TYPE_INFER || self->kind == TYPE_ERROR)) {
        add_impls_of(program, trait, filed->all, &impls);
    } else if (filed) {
        add_impls_of(program, trait, filed_under(&filed->by_key, key_of(self)), &impls);
        add_impls_of(program, trait, filed->for_any, &impls);
    }
    return impls;
}

static Defs loaded_inherent_members(Program *program, Type type, Name name) {
    Defs impls = filed_under(&program->resolver->inherent_impls, key_of(type));
    Defs members = {0};
    FOR_EACH (impl, impls) {
        Def *member = resolve_member(program, impl, name, NAMESPACE_VALUE);
        if (member && impls_is_legible(program, impl) && def_type(program, impl)->def == type->def)
            PUSH(program->arena, members, member);
    }
    return members;
}

Defs resolve_inherent_members(Program *program, Type type, Name name) {
    file_crate_impls(program);
    Name head = head_of_type(type);
    Defs members = {0};
    if (!head)
        return members;
    // An inherent `view` stands beside its type, so the commonest method of all loads nothing.
    bool may_load = !name_is(name, "view");
    do
        members = loaded_inherent_members(program, type, name);
    while (members.count == 0 && may_load &&
           load_next_for(program, type, head, "verusc::methods_in"));
    return members;
}
