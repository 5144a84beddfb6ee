// Which items and types are ghost.
#include "frontend/erase/eraser.h"
#include "frontend/types/items/lowering.h"

void ghost_prepare(Eraser *eraser) {
    Program *program = eraser->program;
    FOR_EACH (def, program->defs) {
        Def *impl = def->parent;
        if (def->kind == DEF_FUNCTION && def->function.mode == MODE_EXEC &&
            impl->kind == DEF_IMPL && !def_impl_trait(program, impl).trait &&
            def_type(program, impl)->def)
            map_add(eraser->arena, &eraser->has_exec_items, def_type(program, impl)->def);
    }
}

bool ghost_is_in_std(const Eraser *eraser, const Def *def) {
    return def->in_library &&
           def_is_visible(map_get(&eraser->program->resolver->crates, name_of("std")), def->module);
}

static bool is_ghost_datatype(Eraser *eraser, Def *datatype) {
    if (datatype->in_library && !ghost_is_in_std(eraser, datatype))
        return !runtime_has(eraser, datatype);
    return datatype->datatype.mode != MODE_EXEC && !map_get(&eraser->has_exec_items, datatype);
}

// A trait of the crate goes if it is there for its ghost functions, and exec code gets nothing
// through it.
static bool has_only_ghost_use(Eraser *eraser, Def *trait) {
    bool has_ghost_member = false;
    FOR_EACH (member, trait->members) {
        if (member->kind == DEF_ASSOCIATED_TYPE)
            continue;
        if (!ghost_is_item(eraser, member))
            return false;
        has_ghost_member = true;
    }
    Defs supertraits = lowering_supertraits(eraser->program, trait);
    FOR_EACH (supertrait, supertraits)
        if (!ghost_is_item(eraser, supertrait) &&
            !program_is_lang(eraser->program, supertrait, LANG_SIZED))
            return false;
    return has_ghost_member;
}

static bool is_ghost_trait(Eraser *eraser, Def *trait) {
    if (trait->in_library)
        return !ghost_is_in_std(eraser, trait);
    if (trait->details->item->unverified || map_get(&eraser->needed_traits, trait))
        return false;
    const bool *known = map_get(&eraser->ghost_traits, trait);
    if (!known) {
        bool is_ghost = has_only_ghost_use(eraser, trait);
        known = arena_copy(eraser->arena, &is_ghost, sizeof is_ghost);
        map_put(eraser->arena, &eraser->ghost_traits, trait, known);
    }
    return *known;
}

static bool is_ghost_function(Eraser *eraser, const Def *function) {
    if (!function->function.is_dual)
        return function->function.mode != MODE_EXEC;
    return ghost_is_syntax(eraser, function->details->scope,
                           function->details->item->constant->type);
}

// In unverified code, an alias may have no type or may name itself.
static bool is_ghost_alias(Eraser *eraser, const Def *alias) {
    const AstType *type = alias->details->item->alias.type;
    if (!type || !map_add(eraser->arena, &eraser->open_aliases, alias))
        return false;
    bool is_ghost = ghost_is_syntax(eraser, alias->details->scope, type);
    map_put(eraser->arena, &eraser->open_aliases, alias, NULL);
    return is_ghost;
}

bool ghost_is_item(Eraser *eraser, Def *def) {
    if (def->details->role != ROLE_ORDINARY)
        return true;
    switch (def->kind) {
    case DEF_DATATYPE:
        return is_ghost_datatype(eraser, def);
    case DEF_VARIANT:
        return ghost_is_item(eraser, def->parent);
    case DEF_FUNCTION:
        return is_ghost_function(eraser, def);
    case DEF_TRAIT:
        return is_ghost_trait(eraser, def);
    case DEF_TYPE_ALIAS:
        return is_ghost_alias(eraser, def);
    case DEF_BROADCAST_GROUP:
        return true;
    case DEF_MODULE:
    case DEF_IMPL:
    case DEF_ASSOCIATED_TYPE:
    case DEF_OPAQUE_TYPE:
        return false;
    }
    UNREACHABLE();
}

// A trait of the crate stays after all if exec code names one of its associated types.
static bool is_ghost_projection(Eraser *eraser, const Def *member) {
    Def *trait = member->parent;
    if (!ghost_is_item(eraser, trait))
        return false;
    if (!trait->in_library)
        eraser->needs_more |= map_add(eraser->arena, &eraser->needed_traits, trait);
    return trait->in_library;
}

bool ghost_is_type(Eraser *eraser, Type type) {
    if (type->kind == TYPE_DATATYPE)
        return ghost_is_item(eraser, type->def);
    if (type->kind == TYPE_PROJECTION)
        return ghost_is_item(eraser, type->def->parent);
    return type->kind == TYPE_REAL || type->kind == TYPE_SPEC_FN ||
           type_is_integer(type, INTEGER_INT) || type_is_integer(type, INTEGER_NAT);
}

// The associated type that `T::Name` or `Self::Name` means, or NULL.
static const Def *shorthand(Program *program, Scope *scope, Resolution head, AstIdent name) {
    if (head.kind == RESOLVED_PARAM)
        return lowering_shorthand(program, scope, head.param, name).member;
    if (head.kind != RESOLVED_SELF || head.def->attributes.external)
        return NULL;
    TraitRef bound = def_impl_trait(program, head.def);
    return bound.trait ? lowering_find_associated(program, bound, name.name).member : NULL;
}

bool ghost_is_syntax(Eraser *eraser, Scope *scope, const AstType *type) {
    if (type->kind != AST_TYPE_PATH)
        return type->kind == AST_TYPE_SPEC_FN || type->kind == AST_TYPE_PROOF_FN;
    const AstPath *path = type->path;
    Resolution head = resolve_quietly(eraser->program, scope, path, NAMESPACE_TYPE);
    if (head.used < path->segments.count) {
        const Def *member =
            shorthand(eraser->program, scope, head, path->segments.items[head.used].ident);
        return member && is_ghost_projection(eraser, member);
    }
    if (head.kind == RESOLVED_PRIMITIVE)
        return ghost_is_type(eraser, head.primitive);
    if (head.kind != RESOLVED_DEF)
        return false;
    return head.def->kind == DEF_ASSOCIATED_TYPE ? is_ghost_projection(eraser, head.def)
                                                 : ghost_is_item(eraser, head.def);
}

bool ghost_is_bound(Eraser *eraser, const AstPath *trait) {
    Def *def = resolve_quietly(eraser->program, eraser->scope, trait, NAMESPACE_TYPE).def;
    return def && ghost_is_item(eraser, def);
}
