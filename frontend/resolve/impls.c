#include "frontend/resolve/impls.h"

#include "frontend/ir/type_index.h"
#include "frontend/resolve/lookup.h"
#include "frontend/syntax/visit.h"

// Impls, or members of inherent impls, whose headers are resolved when they are first asked for.
typedef struct {
    Defs filed;
    uint32_t resolved; // how many of them are in the indexes
    Map indexes;       // from the trait or the datatype that a header really names, to a TypeIndex
} Shelf;

// The impls of one trait. A key is a name, or an item of the crate.
typedef struct {
    Shelf all;
    Shelf for_any; // whose Self may be anything
    Map by_key;    // to a Shelf
} TraitImpls;

// The inherent impls of the types with one key.
typedef struct {
    Defs impls;
    uint32_t unpacked; // how many of them have their members in the map
    Map members;       // from a name to a Shelf
} InherentImpls;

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

bool impls_is_legible_type(Program *program, Scope *scope, const AstType *type) {
    HeaderReader reader = {{.type = read_type, .path = read_path}, program, scope, 0, true};
    ast_visit_type(&reader.visitor, (AstType *)type);
    return reader.is_legible;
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

// Many items of a crate may share a name, so each is a key of its own.
static const void *key_of_def(const Def *def) {
    return def->in_library ? (const void *)def->name : def;
}

static const void *key_of(Type type) {
    return type->kind == TYPE_DATATYPE ? key_of_def(type->def) : head_of_type(type);
}

// The value under a key, which starts as so many zeroed bytes.
static void *entry_of(Program *program, Map *map, const void *key, size_t size) {
    void *entry = map_get(map, key);
    if (!entry) {
        entry = arena_allocate(program->arena, size);
        map_put(program->arena, map, key, entry);
    }
    return entry;
}

// `trait` is NULL for an inherent impl, and `key` where Self may be anything.
static void file_impl(Program *program, const void *trait, Def *impl, const void *key) {
    Resolver *resolver = program->resolver;
    if (trait) {
        TraitImpls *impls = entry_of(program, &resolver->trait_impls, trait, sizeof *impls);
        Shelf *shelf =
            key ? entry_of(program, &impls->by_key, key, sizeof *shelf) : &impls->for_any;
        PUSH(program->arena, impls->all.filed, impl);
        PUSH(program->arena, shelf->filed, impl);
    } else if (key) {
        InherentImpls *impls = entry_of(program, &resolver->inherent_impls, key, sizeof *impls);
        PUSH(program->arena, impls->impls, impl);
    }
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
            key = key_of_def(meaning.def);
        else if (impls_is_legible(program, impl))
            key = key_of(def_type(program, impl));
        else
            return;
    }
    file_impl(program, trait ? key_of_def(trait) : NULL, impl, key);
}

static void file_crate_impls(Program *program) {
    Resolver *resolver = program->resolver;
    while (resolver->indexed_impls < resolver->crate_impls.count)
        file_crate_impl(program, resolver->crate_impls.items[resolver->indexed_impls++]);
}

// ---- Modules that hold further impls -----------------------------------------------------------

// Whether this is the first time that the entry of a list is asked for that.
static bool is_first_question(Program *program, const AstMeta *entry, const void *question) {
    Map *asked = map_get(&program->resolver->loaded_lists, entry);
    if (!asked) {
        asked = NEW(program->arena, Map);
        map_put(program->arena, &program->resolver->loaded_lists, entry, asked);
    }
    return map_add(program->arena, asked, question);
}

// Loads a further module of the list that may declare `member`, or any if that is NULL. Returns
// false if none is left.
static bool load_next(Program *program, const AstMeta *list, Name member) {
    if (!list)
        return false;
    FOR_EACH (entry, list->arguments) {
        if (!entry->path || !is_first_question(program, entry, member ? member : entry->path))
            continue;
        Def *module = lookup_library_path(program, entry->path->text);
        if (!module || module->kind != DEF_MODULE) {
            diagnostic_error(program->diagnostics, KIND_INTERNAL, entry->span,
                             "the library has no module `%s`", entry->path->text);
        } else if (!member || expand_library_may_declare(module->details->item, member->text)) {
            scope_module_table(program, module);
            return true;
        }
    }
    return false;
}

static bool covers(const AstMeta *entry, Type type, Name head) {
    return entry->path == head || (type->kind == TYPE_INTEGER && name_is(entry->path, "integer")) ||
           (type->kind == TYPE_FLOAT && name_is(entry->path, "float"));
}

// A datatype lists its modules itself. The library's root does so for every other type.
static bool load_next_for(Program *program, Type type, Name head, Name member) {
    const char *attribute = member ? "verusc::methods_in" : "verusc::impls_in";
    if (type->kind == TYPE_DATATYPE)
        return type->def->in_library &&
               load_next(program, ast_attribute(type->def->details->item->attributes, attribute),
                         member);
    FOR_EACH (table, program->library->details->item->attributes)
        if (name_is(table->path, attribute))
            FOR_EACH (entry, table->arguments)
                if (covers(entry, type, head) && load_next(program, entry, member))
                    return true;
    return false;
}

static void load_impls_of(Program *program, Type type) {
    Name head = head_of_type(type);
    if (!head || !map_add(program->arena, &program->resolver->loaded_lists,
                          type->kind == TYPE_DATATYPE ? (const void *)type->def : head))
        return;
    while (load_next_for(program, type, head, NULL))
        continue;
}

// ---- Questions ---------------------------------------------------------------------------------

static const void *owner_of(Type type) {
    return type->def ? (const void *)type->def : head_of_type(type);
}

static void index_item(Program *program, Shelf *shelf, Def *def) {
    Def *impl = def->kind == DEF_IMPL ? def : def->parent;
    if (!impls_is_legible(program, impl))
        return;
    TraitRef header = def_impl_trait(program, impl);
    const void *owner = def == impl ? header.trait : owner_of(def_type(program, impl));
    if (owner)
        type_index_add(program->arena, entry_of(program, &shelf->indexes, owner, sizeof(TypeIndex)),
                       def == impl ? header.args : def_type(program, impl)->args, def);
}

static Defs search_shelf(Program *program, Shelf *shelf, const void *owner, Types args) {
    if (!shelf)
        return (Defs){0};
    while (shelf->resolved < shelf->filed.count)
        index_item(program, shelf, shelf->filed.items[shelf->resolved++]);
    TypeIndex *index = map_get(&shelf->indexes, owner);
    return index ? type_index_find(program->arena, index, args) : (Defs){0};
}

Defs program_trait_impls(Program *program, Def *trait, Types args) {
    file_crate_impls(program);
    Type self = args.count ? args.items[0] : program->types->error;
    if (trait->in_library) {
        while (load_next(program,
                         ast_attribute(trait->details->item->attributes, "verusc::impls_in"), NULL))
            continue;
        FOR_EACH (arg, args) {
            load_impls_of(program, arg);
            if (arg->kind == TYPE_REFERENCE)
                load_impls_of(program, arg->args.items[0]);
        }
    }

    TraitImpls *filed = map_get(&program->resolver->trait_impls, key_of_def(trait));
    if (!filed || self->kind == TYPE_INFER || self->kind == TYPE_ERROR)
        return search_shelf(program, filed ? &filed->all : NULL, trait, args);
    const void *key = key_of(self);
    Defs impls = search_shelf(program, key ? map_get(&filed->by_key, key) : NULL, trait, args);
    Defs blanket = search_shelf(program, &filed->for_any, trait, args);
    if (impls.count == 0)
        return blanket;
    PUSH_ALL(program->arena, impls, blanket);
    return impls;
}

static void unpack_members(Program *program, InherentImpls *impls, const Def *impl) {
    FOR_EACH (member, impl->members) {
        if (!member->name || member->kind == DEF_ASSOCIATED_TYPE)
            continue;
        Shelf *shelf = entry_of(program, &impls->members, member->name, sizeof *shelf);
        if (shelf->filed.count == 0 || LAST(shelf->filed)->parent != impl)
            PUSH(program->arena, shelf->filed, member);
    }
}

static Defs loaded_inherent_members(Program *program, Type type, Name name) {
    InherentImpls *impls = map_get(&program->resolver->inherent_impls, key_of(type));
    if (!impls)
        return (Defs){0};
    while (impls->unpacked < impls->impls.count)
        unpack_members(program, impls, impls->impls.items[impls->unpacked++]);
    return search_shelf(program, map_get(&impls->members, name), owner_of(type), type->args);
}

Defs resolve_inherent_members(Program *program, Type type, Name name) {
    file_crate_impls(program);
    Name head = head_of_type(type);
    Defs members = {0};
    if (!head)
        return members;
    do
        members = loaded_inherent_members(program, type, name);
    while (members.count == 0 && load_next_for(program, type, head, name));
    return members;
}
