// `external_type_specification`, `external_trait_specification` and `external_trait_extension`.
//
// The spec functions of an extension become members of the trait itself, and an impl of the
// extension is merged into the impl of the trait. Later passes know nothing of extensions.
#include "frontend/resolve/attributes.h"
#include "frontend/types/items/items.h"
#include "frontend/types/items/lowering.h"
#include "frontend/types/solve/solve.h"

static void report(Program *program, const Def *def, const char *message) {
    diagnostic_error(program->diagnostics, KIND_WELLFORMED, def->span, "%s", message);
}

// Whether the arguments are the item's own parameters, in order.
static bool are_own_parameters(Program *program, Def *def, Types args, Regions regions) {
    const Generics *own = def_generics(program, def);
    FOR_EACH (region, regions)
        if (region->index != INDEX_OF(region) || region->is_static)
            return false;
    return types_equal(args, own->identity) && regions.count == own->regions.count;
}

// ---- Types -------------------------------------------------------------------------------------

// NULL after an error.
static Def *specified_datatype(Program *program, Def *proxy) {
    AstFields fields = {0};
    if (proxy->datatype.form == DATATYPE_STRUCT)
        fields = proxy->members.items[0]->details->variant->fields;
    if (fields.count != 1) {
        report(program, proxy, "an `external_type_specification` must be a struct with one field");
        return NULL;
    }
    if (proxy->attributes.external || proxy->datatype.mode != MODE_EXEC) {
        report(program, proxy,
               "an `external_type_specification` cannot be external, ghost or tracked");
        return NULL;
    }
    def_generics(program, proxy);
    Elision elision = {.kind = ELISION_FORBIDDEN};
    Type type = lower_type(&(Lowering){program, proxy->details->scope, .elision = &elision},
                           fields.items[0]->type);
    if (type->flags & HAS_ERROR)
        return NULL;
    if (type->kind != TYPE_DATATYPE || type->def->datatype.form == DATATYPE_UNION)
        report(program, proxy, "the external type must be a struct or an enum");
    else if (!are_own_parameters(program, proxy, type->args, type->regions))
        report(program, proxy, "expected generics to match those of the external type");
    else
        return type->def;
    return NULL;
}

// For a specification that leaves the library's own in force, and so meets no later check.
static void check_recursion_stated(Program *program, Def *proxy) {
    FOR_EACH (param, def_generics(program, proxy)->params)
        if (proxy->attributes.external_body && !param->const_type &&
            param->recursion == RECURSION_UNSPECIFIED)
            diagnostic_error(program->diagnostics, KIND_POSITIVITY, param->span,
                             "in an `external_body` datatype, `%s` must be marked as accepting or "
                             "rejecting recursive types",
                             param->name->text);
}

static void link_datatype(Program *program, Def *proxy) {
    Def *subject = specified_datatype(program, proxy);
    if (!subject)
        return;
    bool had_specification = !subject->attributes.external;
    if (!items_attach(program, proxy, subject))
        return;
    if (had_specification) {
        check_recursion_stated(program, proxy);
        return;
    }
    subject->attributes.external_body |= proxy->attributes.external_body;
    subject->attributes.ext_equal = proxy->attributes.ext_equal;
    const Generics *own = def_generics(program, proxy);
    FOR_EACH (param, def_generics(program, subject)->params)
        param->recursion = own->params.items[INDEX_OF(param)]->recursion;
}

// ---- Traits ------------------------------------------------------------------------------------

// Makes the names of a scope mean the parameters of another item, which becomes its owner.
static void rebind_scope(Program *program, Scope *scope, Def *owner, Types params) {
    const Generics *generics = def_generics(program, owner);
    scope->owner = owner;
    for (uint32_t i = 0; i < scope->params.count; i++)
        scope->params.items[i].param = generics->params.items[params.items[i]->param->index];
    const Scope *other = owner->details->scope;
    for (uint32_t i = 0; i < scope->regions.count && i < other->regions.count; i++)
        scope->regions.items[i].region = other->regions.items[i].region;
}

static void move_member(Def *member, Def *container) {
    member->parent = container;
    Def *returned = member->details->returned_value;
    if (returned)
        returned->parent = container;
}

// NULL after an error.
static Def *specified_trait(Program *program, Def *proxy, const Def *marker) {
    AstBounds bounds = marker ? marker->details->item->alias.bounds : (AstBounds){0};
    if (bounds.count != 1 || !bounds.items[0]->trait) {
        report(program, proxy,
               "this trait must declare `type ExternalTraitSpecificationFor: Trait`");
        return NULL;
    }
    Elision elision = {.kind = ELISION_FORBIDDEN};
    Lowering lowering = {program, proxy->details->scope, .elision = &elision};
    Types own = def_generics(program, proxy)->identity;
    TraitRef bound = lowering_trait_ref(&lowering, own.items[0], bounds.items[0]->trait, 0);
    if (!bound.trait)
        return NULL;
    if (are_own_parameters(program, proxy, bound.args, bound.regions))
        return bound.trait;
    report(program, proxy, "expected generics to match those of the external trait");
    return NULL;
}

static void link_member(Program *program, Def *member, Def *trait) {
    bool is_type = member->kind == DEF_ASSOCIATED_TYPE;
    Def *subject =
        resolve_member(program, trait, member->name, is_type ? NAMESPACE_TYPE : NAMESPACE_VALUE);
    move_member(member, trait);
    member->visibility = trait->visibility;
    if (member->details->is_extension && !subject) {
        PUSH(program->arena, trait->members, member);
        return;
    }
    member->details->role = ROLE_SPECIFICATION;
    member->details->subject = subject ? subject : trait;
    if (!subject || subject->kind != member->kind || member->details->is_extension) {
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, member->span,
                         "`%s` specifies no member of `%s`", member->name->text, trait->name->text);
    } else if (!is_type && member->function.has_body) {
        report(program, member, "`external_trait_specification` functions cannot have bodies");
    } else if (items_attach(program, member, subject) && !is_type) {
        member->attributes.external_body = true;
        subject->attributes = member->attributes;
        subject->attributes.external_body = subject->function.has_body;
    }
}

// The associated type whose bound is the external trait. The attribute may give it another name.
static Def *find_marker(Program *program, Def *proxy) {
    AstMetas arguments =
        ast_attribute(proxy->details->item->attributes, "verifier::external_trait_specification")
            ->arguments;
    Name name = arguments.count ? arguments.items[0]->path : NULL;
    return resolve_member(program, proxy, name ? name : name_of("ExternalTraitSpecificationFor"),
                          NAMESPACE_TYPE);
}

// The attribute excuses a supertrait that cannot be named. The library has no such trait.
static void check_private_bound(Program *program, const Def *proxy) {
    const AstMeta *attribute =
        ast_attribute(proxy->details->item->attributes, "verifier::external_trait_private_bound");
    if (!attribute || !attribute->arguments.count || !attribute->arguments.items[0]->path)
        return;
    AstPath *path = attributes_path(program->arena, attribute->arguments.items[0]);
    if (resolve_quietly(program, proxy->details->scope, path, NAMESPACE_TYPE).def)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, path->span,
                         "this is not a private bound from another crate");
}

static void link_trait(Program *program, Def *proxy) {
    check_private_bound(program, proxy);
    Def *marker = find_marker(program, proxy);
    Def *trait = specified_trait(program, proxy, marker);
    if (!trait || !items_attach(program, proxy, trait)) {
        FOR_EACH (member, proxy->members)
            member->attributes.external = true;
        return;
    }
    marker->attributes.external = true;
    rebind_scope(program, proxy->details->scope, trait, def_generics(program, trait)->identity);
    FOR_EACH (member, proxy->members)
        if (member != marker)
            link_member(program, member, trait);
}

// ---- Impls of extensions -----------------------------------------------------------------------

// Whether the types are the same up to a renaming of parameters, which is added to `renaming`.
static bool match_renamed(Type ours, Type theirs, Types renaming) {
    if (ours->kind == TYPE_PARAM && theirs->kind == TYPE_PARAM) {
        Type *image = &renaming.items[ours->param->index];
        if (!*image && !CONTAINS(renaming, theirs))
            *image = theirs;
        return *image == theirs;
    }
    if (!(ours->flags & HAS_PARAM))
        return ours->erased == theirs->erased;
    if (ours->kind != theirs->kind || ours->def != theirs->def ||
        ours->is_mutable != theirs->is_mutable || ours->args.count != theirs->args.count)
        return false;
    FOR_EACH (arg, ours->args)
        if (!match_renamed(arg, theirs->args.items[INDEX_OF(arg)], renaming))
            return false;
    return true;
}

// NULL where no impl of the trait has the same header.
static Def *extended_impl(Program *program, Def *extension, TraitRef bound, Types *renaming) {
    uint32_t count = def_generics(program, extension)->params.count;
    Defs impls = program_trait_impls(program, bound.trait, bound.args);
    FOR_EACH (impl, impls) {
        *renaming = (Types){NEW_ARRAY(program->arena, Type, count), count, count};
        if (!impl->in_library &&
            match_renamed(type_tuple(program->types, bound.args),
                          type_tuple(program->types, def_impl_trait(program, impl).args),
                          *renaming) &&
            !CONTAINS(*renaming, NULL))
            return impl;
    }
    return NULL;
}

static void check_extension_members(Program *program, Def *extension, Def *trait) {
    FOR_EACH (member, extension->members) {
        const Def *declaration = def_declaration(program, member);
        if (declaration && !declaration->details->is_extension)
            diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0407", member->span,
                             "`%s` is not a member of the extension", member->name->text);
    }
    FOR_EACH (declaration, trait->members)
        if (declaration->details->is_extension && !declaration->function.has_body &&
            !def_implementation(program, extension, declaration))
            diagnostic_coded(program->diagnostics, KIND_TYPE, "E0046", extension->span,
                             "not all trait items implemented, missing: `%s`",
                             declaration->name->text);
}

// Returns whether the extension's functions may be defined wherever the impl applies. A derive
// offers them under further bounds, and is content if they stay uninterpreted.
static bool may_extend(Program *program, Def *extension, Def *impl, Types renaming) {
    const char *trait = def_impl_trait(program, extension).trait->name->text;
    if (!impl)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, extension->span,
                         "an impl of the extension of `%s` must have a matching impl", trait);
    else if (impl->details->specification)
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0119", extension->span,
                         "conflicting implementations of the extension of `%s`", trait);
    else if (solve_satisfies(solve_environment(program, impl), extension, renaming))
        return true;
    else if (!extension->impl.is_derived)
        diagnostic_unsupported(program->diagnostics, extension->span,
                               "an impl of an extension with more bounds than the impl of `%s`",
                               trait);
    return false;
}

static void link_extension_impl(Program *program, Def *extension) {
    extension->details->role = ROLE_EXTENSION_IMPL;
    TraitRef bound = def_impl_trait(program, extension);
    Types renaming = {0};
    Def *impl = extended_impl(program, extension, bound, &renaming);
    if (!may_extend(program, extension, impl, renaming)) {
        FOR_EACH (member, extension->members)
            member->attributes.external = true;
        return;
    }
    check_extension_members(program, extension, bound.trait);
    extension->details->subject = impl;
    impl->details->specification = extension;
    rebind_scope(program, extension->details->scope, impl, renaming);
    FOR_EACH (member, extension->members) {
        move_member(member, impl);
        PUSH(program->arena, impl->members, member);
    }
}

static bool is_extension_impl(Program *program, const Def *def) {
    const AstPath *path = def->kind == DEF_IMPL ? def->details->item->impl.trait : NULL;
    const Def *trait = path && !def->attributes.external
                           ? resolve_quietly(program, def->details->scope, path, NAMESPACE_TYPE).def
                           : NULL;
    return trait && trait->details->role == ROLE_EXTENSION_IMPL;
}

void items_link_types_and_traits(Program *program) {
    Defs declared = program->resolver->declared;
    FOR_EACH (def, declared)
        if (def->kind == DEF_TRAIT && def->details->role == ROLE_SPECIFICATION)
            link_trait(program, def);
    FOR_EACH (def, declared)
        if (def->kind == DEF_DATATYPE && def->details->role == ROLE_SPECIFICATION)
            link_datatype(program, def);
    FOR_EACH (def, declared)
        if (is_extension_impl(program, def))
            link_extension_impl(program, def);
}
