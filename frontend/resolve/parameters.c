// The generic parameters that items and `for<..>` declare.
#include "frontend/resolve/attributes.h"
#include "frontend/resolve/scope.h"
#include "frontend/syntax/visit.h"

Def *scope_generic_parent(const Def *def) {
    Def *parent = def->parent;
    return parent && (parent->kind == DEF_TRAIT || parent->kind == DEF_IMPL) ? parent : NULL;
}

uint32_t scope_parameter_count(Program *program, Def *def) {
    Scope *scope = def->details->scope;
    scope_declare_parameters(program, scope);
    Def *parent = scope_generic_parent(def);
    return scope->params.count + (parent ? scope_parameter_count(program, parent) : 0);
}

// Whether the scope, or that of the trait or impl around it, has a parameter with that name.
static bool is_taken(const Scope *scope, Name name) {
    for (; scope && (scope->kind == SCOPE_ITEM || scope->kind == SCOPE_BINDER);
         scope = scope->parent) {
        FOR_EACH (named, scope->params)
            if (named.name == name)
                return true;
        FOR_EACH (named, scope->regions)
            if (named.name == name)
                return true;
    }
    return false;
}

static void check_name(Program *program, const Scope *scope, AstIdent name) {
    if (name_is(name.name, "'static") || name_is(name.name, "'_"))
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0262", name.span,
                         "invalid lifetime parameter name: `%s`", name.name->text);
    else if (is_taken(scope, name.name))
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0403", name.span,
                         "the name `%s` is already used for a generic parameter", name.name->text);
}

static void add_region(Program *program, Scope *scope, AstIdent name) {
    check_name(program, scope, name);
    Region *region = MAKE(program->arena, Region, .name = name.name, .span = name.span,
                          .is_bound = scope->kind == SCOPE_BINDER);
    PUSH(program->arena, scope->regions, (NamedRegion){name.name, region});
}

static GenericParam *add_param(Program *program, Scope *scope, Name name, Span span) {
    Def *parent = scope_generic_parent(scope->owner);
    uint32_t inherited = parent ? scope_parameter_count(program, parent) : 0;
    GenericParam *param = MAKE(program->arena, GenericParam, .name = name, .span = span,
                               .owner = scope->owner, .index = inherited + scope->params.count);
    param->type = TYPE(program->types, .kind = TYPE_PARAM, .param = param);
    PUSH(program->arena, scope->params, (NamedParam){name, param});
    return param;
}

// ---- Recursion through a datatype's parameters -------------------------------------------------

static int recursion_of(const AstMeta *attribute) {
    if (name_is(attribute->path, "verifier::reject_recursive_types") ||
        name_is(attribute->path, "verifier::maybe_negative"))
        return RECURSION_REJECTED;
    if (name_is(attribute->path, "verifier::reject_recursive_types_in_ground_variants"))
        return RECURSION_REJECTED_IN_GROUND_VARIANTS;
    if (name_is(attribute->path, "verifier::accept_recursive_types") ||
        name_is(attribute->path, "verifier::strictly_positive"))
        return RECURSION_ACCEPTED;
    return RECURSION_UNSPECIFIED;
}

static void set_recursion(Program *program, GenericParam *param, const AstMeta *attribute) {
    if (param->recursion != RECURSION_UNSPECIFIED)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, attribute->span,
                         "`%s` has more than one attribute about recursive types",
                         param->name->text);
    param->recursion = recursion_of(attribute);
}

static void read_recursion(Program *program, const Scope *scope, const AstMeta *attribute) {
    if (attribute->arguments.count == 0)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, attribute->span,
                         "`%s` needs the name of a type parameter", attribute->path->text);
    FOR_EACH (argument, attribute->arguments) {
        GenericParam *param = NULL;
        FOR_EACH (named, scope->params)
            if (named.name == argument->path)
                param = named.param;
        if (param)
            set_recursion(program, param, attribute);
        else
            diagnostic_error(program->diagnostics, KIND_WELLFORMED, argument->span,
                             "this is no type parameter of `%s`", scope->owner->name->text);
    }
}

// ---- `impl Trait` among a function's parameters ------------------------------------------------

typedef struct {
    AstVisitor visitor;
    Program *program;
    Scope *scope;
} ImplTraitFinder;

static void add_synthetic_params(AstVisitor *visitor, AstType *type) {
    const ImplTraitFinder *finder = (ImplTraitFinder *)visitor;
    if (type->kind == AST_TYPE_IMPL) {
        GenericParam *param = add_param(finder->program, finder->scope, NULL, type->span);
        param->is_synthetic = true;
        PUSH(finder->program->arena, finder->scope->owner->details->impl_traits,
             (ImplTrait){type, param->type});
    }
    ast_walk_type(visitor, type);
}

// ---- Scopes ------------------------------------------------------------------------------------

static void declare_parameter(Program *program, Scope *scope, const AstGenericParam *syntax) {
    if (syntax->kind == AST_GENERIC_LIFETIME) {
        add_region(program, scope, syntax->name);
        return;
    }
    check_name(program, scope, syntax->name);
    GenericParam *param = add_param(program, scope, syntax->name.name, syntax->name.span);
    if (syntax->kind == AST_GENERIC_CONST)
        param->const_type = program->types->error; // until `def_generics` lowers it
    if (!scope->item->unverified)
        attributes_check_names(program, syntax->attributes);
    FOR_EACH (attribute, syntax->attributes)
        if (recursion_of(attribute) != RECURSION_UNSPECIFIED)
            set_recursion(program, param, attribute);
}

void scope_declare_parameters(Program *program, Scope *scope) {
    if (scope->is_declared || scope->kind != SCOPE_ITEM)
        return;
    scope->is_declared = true;
    if (scope->parent)
        scope_declare_parameters(program, scope->parent);

    const AstItem *item = scope->item;
    if (item->kind == AST_ITEM_TRAIT)
        add_param(program, scope, program->resolver->words.self_type, item->name.span);
    FOR_EACH (syntax, item->generics.params)
        declare_parameter(program, scope, syntax);
    if (item->kind == AST_ITEM_FUNCTION) {
        ImplTraitFinder finder = {{.type = add_synthetic_params}, program, scope};
        FOR_EACH (param, item->function->params)
            ast_visit_type(&finder.visitor, param->type);
    }
    if (scope->owner->kind == DEF_DATATYPE)
        FOR_EACH (attribute, item->attributes)
            if (recursion_of(attribute) != RECURSION_UNSPECIFIED)
                read_recursion(program, scope, attribute);
}

Scope *scope_binder(Program *program, Scope *around, AstGenericParams binder) {
    if (binder.count == 0)
        return around;
    Scope *scope =
        MAKE(program->arena, Scope, .kind = SCOPE_BINDER, .parent = around, .owner = around->owner);
    FOR_EACH (syntax, binder) {
        if (syntax->kind == AST_GENERIC_LIFETIME)
            add_region(program, scope, syntax->name);
        else
            diagnostic_error(program->diagnostics, KIND_TYPE, syntax->span,
                             "only lifetime parameters can be used in this context");
    }
    return scope;
}
