// The rules that an item's own header must keep.
#include "frontend/resolve/attributes.h"
#include "frontend/syntax/visit.h"
#include "frontend/types/items/items.h"
#include "frontend/types/items/lower.h"
#include "frontend/types/solve/coherence.h"

static void report(Program *program, Span span, const char *message) {
    diagnostic_error(program->diagnostics, KIND_WELLFORMED, span, "%s", message);
}

static void report_twice(Program *program, const char *code, Name name, Span span, Span earlier) {
    Diagnostic *error = diagnostic_coded(program->diagnostics, KIND_RESOLVE, code, span,
                                         "the name `%s` is defined multiple times", name->text);
    diagnostic_label(error, span, "`%s` redefined here", name->text);
    diagnostic_label(error, earlier, "previous definition here");
}

static void check_members_unique(Program *program, Def *container) {
    FOR_EACH (member, container->members) {
        Namespace space = member->kind == DEF_ASSOCIATED_TYPE ? NAMESPACE_TYPE : NAMESPACE_VALUE;
        const Def *first = resolve_member(program, container, member->name, space);
        if (first && first != member && member->name != program->resolver->words.underscore)
            report_twice(program, container->kind == DEF_IMPL ? "E0201" : "E0428", member->name,
                         member->span, first->span);
    }
}

// ---- Datatypes ---------------------------------------------------------------------------------

static void mark_used(Arena *arena, Map *used, Type type) {
    if (!(type->flags & (HAS_PARAM | HAS_REGION | HAS_ERROR)) || !map_add(arena, used, type))
        return;
    FOR_EACH (region, type->regions)
        if (region)
            map_add(arena, used, region);
    FOR_EACH (arg, type->args)
        mark_used(arena, used, arg);
}

static void report_unused(Program *program, Name name, Span span) {
    Diagnostic *error = diagnostic_coded(program->diagnostics, KIND_TYPE, "E0392", span,
                                         "parameter `%s` is never used", name->text);
    diagnostic_help(error, "remove it, or refer to it in a field such as a `PhantomData`");
}

// A parameter that a bound equates with an associated type needs no field.
static void check_parameters_used(Program *program, Def *datatype, Map *used) {
    Predicates predicates = def_predicates(program, datatype);
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_PROJECTION)
            mark_used(program->arena, used, predicate.type);
    if (map_get(used, program->types->error) || datatype->in_library)
        return;
    const Generics *generics = def_generics(program, datatype);
    FOR_EACH (region, generics->regions)
        if (!map_get(used, region))
            report_unused(program, region->name, region->span);
    FOR_EACH (param, generics->params)
        if (!param->const_type && !map_get(used, param->type))
            report_unused(program, param->name, param->span);
}

static void check_fields(Program *program, Def *variant, Map *used) {
    Fields fields = def_fields(program, variant);
    Arena *arena = arena_new();
    Map names = {0};
    FOR_EACH (field, fields) {
        mark_used(program->arena, used, field.type);
        const Field *earlier = map_get(&names, field.name);
        if (earlier)
            report_twice(program, "E0124", field.name, field.span, earlier->span);
        map_put(arena, &names, field.name, &fields.items[INDEX_OF(field)]);
    }
    arena_free(arena);
}

static void check_discriminants(Program *program, Def *datatype) {
    bool any_written = false;
    FOR_EACH (variant, datatype->members)
        any_written |= variant->details->variant->discriminant != NULL;
    if (!any_written)
        return;
    Map taken = {0};
    FOR_EACH (variant, datatype->members) {
        Integer value = def_discriminant(program, variant);
        if (!map_add(program->arena, &taken,
                     TYPE(program->types, .kind = TYPE_CONST, .value = value)))
            diagnostic_coded(program->diagnostics, KIND_TYPE, "E0081", variant->span,
                             "discriminant value `%s` assigned more than once",
                             integer_to_string(program->arena, value));
    }
}

static void check_datatype(Program *program, Def *datatype) {
    check_members_unique(program, datatype);
    if (datatype->attributes.external_body)
        return;
    Map used = {0};
    FOR_EACH (variant, datatype->members)
        check_fields(program, variant, &used);
    check_parameters_used(program, datatype, &used);
    check_discriminants(program, datatype);
    coherence_check_external_copy(program, datatype);
}

// ---- Functions and constants -------------------------------------------------------------------

typedef struct {
    AstVisitor visitor;
    Program *program;
    Arena *arena;
    Map params;
    bool in_result;
} NameCheck;

static void check_bound_name(AstVisitor *visitor, AstPattern *pattern) {
    NameCheck *check = (NameCheck *)visitor;
    Name name = pattern->kind == AST_PATTERN_BINDING ? pattern->binding.name.name : NULL;
    if (name && !check->in_result)
        map_put(check->arena, &check->params, name, &pattern->binding.name);
    const AstIdent *param = name && check->in_result ? map_get(&check->params, name) : NULL;
    if (param && param->mark == pattern->binding.name.mark)
        diagnostic_error(check->program->diagnostics, KIND_WELLFORMED, pattern->span,
                         "the name of the result, `%s`, collides with that of a parameter",
                         name->text);
    ast_walk_pattern(visitor, pattern);
}

static void check_result_names(Program *program, const AstFunction *function) {
    if (!function->result.pattern)
        return;
    NameCheck check = {{.pattern = check_bound_name}, .program = program, .arena = arena_new()};
    FOR_EACH (param, function->params)
        ast_visit_pattern(&check.visitor, param->pattern);
    check.in_result = true;
    ast_visit_pattern(&check.visitor, function->result.pattern);
    arena_free(check.arena);
}

// `Self`, or something that leads to it through references and the library's pointers.
static bool is_receiver(Program *program, Def *container, Type type) {
    Type self = container->kind == DEF_IMPL ? def_type(program, container)
                                            : def_generics(program, container)->identity.items[0];
    while (type->erased != self->erased && type->args.count &&
           (type->kind == TYPE_REFERENCE || (type->kind == TYPE_DATATYPE && type->def->in_library)))
        type = type->args.items[0];
    return type->erased == self->erased ||
           (type->flags | self->flags) & (HAS_ERROR | HAS_PROJECTION);
}

static void check_receiver(Program *program, Def *function) {
    Parameter receiver = def_signature(program, function)->params.items[0];
    Def *container = scope_generic_parent(function);
    if (!container)
        report(program, receiver.span, "`self` parameter is only allowed in associated functions");
    else if (!is_receiver(program, container, receiver.type))
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0307", receiver.span,
                         "invalid `self` parameter type: `%s`",
                         type_to_string(program->arena, receiver.type));
}

// The paper's `ensures(|result: Type| ..)` says the type of the result a second time.
static void check_restated_result(Program *program, Def *function, const AstType *syntax) {
    Lowering lowering = {.program = program, .scope = function->details->scope};
    Type restated = lower_type(&lowering, syntax)->erased;
    Type result = def_signature(program, function)->result.type->erased;
    if (restated != result && !((restated->flags | result->flags) & (HAS_ERROR | HAS_PROJECTION)))
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0308", syntax->span,
                         "mismatched types: the function returns `%s`",
                         type_to_string(program->arena, result));
}

static void check_constant(Program *program, const Def *def) {
    const AstConstant *syntax = def->details->item->constant;
    if (syntax->is_mutable)
        diagnostic_unsupported(program->diagnostics, def->span, "`static mut`");
    else if (def->function.form == FUNCTION_STATIC && syntax->mode != AST_MODE_EXEC &&
             def->function.in_verus_macro)
        report(program, def->span, "a `static` must be explicitly marked `exec`");
    if (!syntax->value && def->parent->kind != DEF_TRAIT && !def->in_library &&
        !def->attributes.external_body)
        report(program, def->span, "a constant or a static needs a value");
}

static void check_async(Program *program, Def *function) {
    const Def *parent = function->parent;
    const Attributes *attributes = &function->attributes;
    if (function->function.mode != MODE_EXEC || function->function.is_const ||
        attributes->allow_in_spec || attributes->logically_atomic ||
        def_spec_version(program, function))
        report(program, function->span, "only a plain exec function can be `async`");
    else if (parent->kind == DEF_TRAIT ||
             (parent->kind == DEF_IMPL && def_impl_trait(program, function->parent).trait))
        diagnostic_unsupported(program->diagnostics, function->span, "`async` methods of traits");
}

static void check_function(Program *program, Def *function) {
    const AstItem *item = function->details->item;
    const Signature *signature = def_signature(program, function);
    def_spec_version(program, function);
    if (function->function.openness == OPENNESS_OPEN &&
        item->visibility.kind == AST_VISIBILITY_PRIVATE &&
        function->details->role == ROLE_ORDINARY && !def_declaration(program, function) &&
        function->parent->kind != DEF_TRAIT && function->function.mode == MODE_SPEC)
        report(program, function->span, "function is marked `open` but not marked `pub`");
    if (item->kind != AST_ITEM_FUNCTION) {
        check_constant(program, function);
        return;
    }
    const AstMeta *allowance =
        ast_attribute(item->attributes, "verifier::exec_allows_no_decreases_clause");
    if (allowance && function->parent->kind == DEF_TRAIT && !function->function.has_body)
        report(program, allowance->span,
               "this attribute has no effect on a function without a body");
    if (item->function->is_async)
        check_async(program, function);
    if (item->function->result.restated_type)
        check_restated_result(program, function, item->function->result.restated_type);
    if (function->parent == program->root && name_is(function->name, "main") &&
        item->generics.predicates.count > 0) // nothing that calls it would show the bounds
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0646", function->span,
                         "`main` cannot have a `where` clause");
    if (signature->has_self)
        check_receiver(program, function);
    Def *subject = function->details->subject;
    if (subject && subject->details->specification == function &&
        subject->parent->kind == DEF_TRAIT)
        items_check_match(program, function, subject);
    if (function->function.is_unsafe && function->function.mode != MODE_EXEC)
        report(program, function->span, "`unsafe` only makes sense on exec functions");
    check_result_names(program, item->function);
    FOR_EACH (param, item->function->params)
        attributes_check_names(program, param->attributes);
    FOR_EACH (known, function->details->impl_traits)
        if (known.type->kind == TYPE_OPAQUE)
            def_bounds(program, known.type->def);
}

// ---- Other items -------------------------------------------------------------------------------

static void check_module(Program *program, Def *module) {
    AstItems uses = scope_module_table(program, module)->broadcast_uses;
    if (uses.count > 1 && !module->in_library)
        report(program, uses.items[1]->span,
               "only one module-level `broadcast use` allowed for each module");
    def_broadcasts(program, module);
}

static void check_trait(Program *program, Def *trait) {
    check_members_unique(program, trait);
    if (trait->trait.is_auto && !trait->in_library)
        diagnostic_unsupported(program->diagnostics, trait->span, "`auto` traits");
    if (trait->details->specification)
        return;
    FOR_EACH (member, trait->members)
        if (member->attributes.external && !trait->in_library)
            report(program, member->span, "a trait item cannot be marked `external`");
}

static void check_associated_type(Program *program, Def *def) {
    if (def->parent->kind == DEF_IMPL)
        def_type(program, def);
    else if (def->details->item->alias.type)
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0658", def->span,
                         "an associated type cannot have a default");
    def_bounds(program, def);
}

static void check_kind(Program *program, Def *def) {
    switch (def->kind) {
    case DEF_MODULE:
        return check_module(program, def);
    case DEF_DATATYPE:
        return check_datatype(program, def);
    case DEF_FUNCTION:
        return check_function(program, def);
    case DEF_TRAIT:
        return check_trait(program, def);
    case DEF_IMPL:
        check_members_unique(program, def);
        return items_check_impl(program, def);
    case DEF_ASSOCIATED_TYPE:
        return check_associated_type(program, def);
    case DEF_TYPE_ALIAS:
        def_type(program, def);
        return;
    case DEF_BROADCAST_GROUP:
        def_broadcasts(program, def);
        return;
    case DEF_VARIANT:
    case DEF_OPAQUE_TYPE:
        return;
    }
}

void items_check(Program *program, Def *def) {
    def_predicates(program, def);
    check_kind(program, def);
    coherence_check_well_formed(program, def);

    if (def->details->specification && def->kind != DEF_IMPL)
        items_check_match(program, def->details->specification, def);
}
