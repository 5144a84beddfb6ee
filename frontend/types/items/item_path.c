// Paths that name a function or a group whatever its type arguments are.
#include "frontend/types/items/lowering.h"

static Type unknown_type(void *context, Span span, const GenericParam *param) {
    (void)span, (void)param;
    return ((Program *)context)->types->error;
}

static bool may_match_all(Types patterns, Types types);

// Whether an impl for `pattern` could be one for `type`, of which parts are unknown.
static bool may_match(Type pattern, Type type) {
    if (pattern->kind == TYPE_PARAM || pattern->kind == TYPE_PROJECTION || type->kind == TYPE_ERROR)
        return true;
    if (pattern->args.count == 0 || pattern->args.count != type->args.count)
        return pattern->erased == type->erased;
    return pattern->kind == type->kind && pattern->def == type->def &&
           may_match_all(pattern->args, type->args);
}

static bool may_match_all(Types patterns, Types types) {
    FOR_EACH (type, types)
        if (!may_match(patterns.items[INDEX_OF(type)], type))
            return false;
    return true;
}

// The member of the one impl for `args` that there may be, or else the trait's own. NULL where no
// impl can apply.
static Def *select_member(Program *program, Def *declaration, Types args) {
    Type type = args.items[0];
    Defs impls = program_trait_impls(program, declaration->parent, LIST(Types, type->erased));
    Defs matching = {0};
    FOR_EACH (impl, impls)
        if (may_match_all(def_impl_trait(program, impl).args, args))
            PUSH(program->arena, matching, impl);
    if (matching.count == 0 && type->kind != TYPE_PARAM)
        return NULL;
    Def *member =
        matching.count == 1 ? def_implementation(program, matching.items[0], declaration) : NULL;
    return member ? member : declaration;
}

static Def *find_member(Program *program, Scope *scope, Type type, AstIdent name) {
    Defs inherent = resolve_inherent_members(program, type, name.name);
    Def *found = NULL;
    FOR_EACH (member, inherent) {
        if (!may_match(def_type(program, member->parent), type))
            continue;
        if (found && member->function.form == FUNCTION_CONST)
            diagnostic_unsupported(program->diagnostics, name.span,
                                   "naming here a constant that several impls may define");
        found = found ? found : member;
    }
    if (found)
        return found;

    Defs declared = resolve_trait_members(program, scope, name.name);
    FOR_EACH (declaration, declared) {
        Def *member = select_member(program, declaration, LIST(Types, type));
        if (member)
            return member;
    }
    return NULL;
}

// A type whose arguments may be left out.
static Type lower_loosely(Lowering *lowering, const AstType *type) {
    if (type->kind != AST_TYPE_PATH)
        return lower_type(lowering, type);
    Resolution head = resolve_path(lowering->program, lowering->scope, type->path, NAMESPACE_TYPE);
    return lower_path_type(lowering, type->path, head, type->path->segments.count);
}

Def *lower_item_path(Program *program, Scope *scope, const AstPath *path) {
    Resolution head = resolve_path(program, scope, path, NAMESPACE_VALUE);
    uint32_t count = path->segments.count;
    AstIdent name = LAST(path->segments).ident;
    if (head.kind == RESOLVED_NOTHING)
        return NULL;
    Lowering lowering = {program, scope, .infer = unknown_type, .context = program};
    if (head.used == count && path->root == AST_ROOT_QUALIFIED) {
        Type self = lower_loosely(&lowering, path->self_type);
        Types args = lower_arguments(&lowering, head.def->parent, LIST(Types, self),
                                     &LAST(path->trait->segments));
        Def *member = select_member(program, head.def, args);
        return member ? member : head.def;
    }
    if (head.used == count) {
        if (head.kind == RESOLVED_DEF && head.def->kind != DEF_VARIANT)
            return head.def;
        diagnostic_error(program->diagnostics, KIND_RESOLVE, path->span,
                         "expected a function, found `%s`", name.name->text);
        return NULL;
    }
    Type type = lower_path_type(&lowering, path, head, count - 1);
    if (type->kind == TYPE_ERROR)
        return NULL;
    Def *member = find_member(program, scope, type, name);
    const char *owner = type->def ? type->def->name->text : type_to_string(program->arena, type);
    if (!member && type->def && type->def->in_library)
        diagnostic_unsupported(program->diagnostics, name.span, "`%s::%s`", owner, name.name->text);
    else if (!member)
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0599", name.span,
                         "no function or associated item named `%s` found for `%s`",
                         name.name->text, owner);
    else if (head.kind == RESOLVED_PRIMITIVE && def_declaration(program, member))
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, path->span,
                         "name the trait too, as in `<%s as Trait>::%s`", owner, name.name->text);
    else if (!resolve_is_visible(scope, member->visibility))
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0624", name.span,
                         "associated item `%s` is private", name.name->text);
    return member;
}
