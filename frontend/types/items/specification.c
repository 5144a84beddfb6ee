// `assume_specification`, and its older spelling `external_fn_specification`.
#include "frontend/types/items/items.h"
#include "frontend/types/items/lower.h"
#include "frontend/types/solve/infer.h"

// ---- What all specifications have in common ----------------------------------------------------

static bool is_language_item(const Program *program, const Def *def) {
    const Def *builtin = map_get(&program->resolver->crates, name_of("verus_builtin"));
    return def->in_library && def_is_visible(builtin, def->module);
}

// Whether the specification can be seen from wherever its subject can. As in Verus, constants,
// traits, and the members of traits and of their impls are not held to this.
static bool is_visible_enough(Program *program, const Def *specification, Def *subject) {
    return !specification->visibility || subject->kind == DEF_TRAIT ||
           (subject->kind == DEF_FUNCTION && subject->function.form != FUNCTION_FN) ||
           subject->parent->kind == DEF_TRAIT || def_declaration(program, subject) ||
           (subject->visibility && def_is_visible(specification->visibility, subject->visibility));
}

// Older releases of Verus specified less of std, so their crates have specifications of their own.
static bool is_replaceable(const Program *program, const Def *subject) {
    const CrateSettings *settings = &program->compilation->settings;
    if (subject->in_library)
        return settings->no_vstd || (def_is_in_std(subject) && !settings->dialect.finite_sets);
    return subject->parent->kind == DEF_IMPL && subject->parent->impl.is_derived;
}

bool items_attach(Program *program, Def *specification, Def *subject) {
    const char *problem = NULL;
    if (is_language_item(program, subject))
        problem = "cannot give a specification to `%s`, which belongs to the language";
    else if (subject->details->specification ||
             !(subject->attributes.external || is_replaceable(program, subject)))
        problem = "duplicate specification for `%s`";
    else if (!is_visible_enough(program, specification, subject))
        problem = "the specification of `%s` must be at least as visible as that item";
    if (problem) {
        Diagnostic *error =
            diagnostic_error(program->diagnostics, KIND_WELLFORMED, specification->span, problem,
                             def_path(program, subject));
        const Def *earlier = subject->details->specification;
        if (earlier || !subject->in_library)
            diagnostic_label(error, (earlier ? earlier : subject)->span, "declared here");
        return false;
    }
    specification->details->subject = subject;
    subject->details->specification = specification;
    subject->attributes.external = false;
    return true;
}

typedef struct {
    Program *program;
    Environment *environment;
    Types params; // the specification's
} Comparison;

static Comparison comparison_with(Program *program, Def *specification) {
    return (Comparison){program, solve_environment(program, specification),
                        def_generics(program, specification)->identity};
}

static bool is_same_type(const Comparison *comparison, Type left, Type right) {
    return (left->flags | right->flags) & HAS_ERROR ||
           solve_instantiate(comparison->environment, left, comparison->params) ==
               solve_instantiate(comparison->environment, right, comparison->params);
}

// Two lifetimes of the one signature must be the same exactly where those of the other are.
static bool pair_regions(Arena *arena, Map pairs[2], Type left, Type right) {
    if (left->kind != right->kind || left->regions.count != right->regions.count ||
        left->args.count != right->args.count)
        return true;
    bool agree = true;
    FOR_EACH (region, left->regions) {
        const Region *both[] = {region, right->regions.items[INDEX_OF(region)]};
        for (int side = 0; side < 2 && both[0] && both[1]; side++) {
            const Region *partner = map_get(&pairs[side], both[side]);
            agree &= !partner || partner == both[!side];
            map_put(arena, &pairs[side], both[side], both[!side]);
        }
    }
    FOR_EACH (arg, left->args)
        agree &= pair_regions(arena, pairs, arg, right->args.items[INDEX_OF(arg)]);
    return agree;
}

static const char *compare_signatures(Program *program, Def *specification, Def *subject) {
    const Signature *ours = def_signature(program, specification);
    const Signature *theirs = def_signature(program, subject);
    Comparison comparison = comparison_with(program, specification);
    if (comparison.params.count != def_generics(program, subject)->params.count)
        return "the numbers of generic parameters differ";
    if (ours->params.count != theirs->params.count)
        return "the numbers of parameters differ";
    if (!ours->future != !theirs->future)
        return "only one of them is `async`";
    Map pairs[2] = {0};
    for (uint32_t i = 0; i <= ours->params.count; i++) {
        Type left = i < ours->params.count ? ours->params.items[i].type : ours->result.type;
        Type right = i < ours->params.count ? theirs->params.items[i].type : theirs->result.type;
        if (!is_same_type(&comparison, left, right))
            return arena_format(program->arena, "expected `%s`, found `%s`",
                                type_to_string(program->arena, right),
                                type_to_string(program->arena, left));
        if (!subject->in_library && !pair_regions(program->arena, pairs, left, right))
            return "the lifetimes differ";
    }
    return NULL;
}

// Whether the predicates of `item` follow from those of `assumed`. The specification of a trait is
// not among the things that it asks for.
static bool implies(Program *program, Def *assumed, Def *item) {
    Environment *environment = solve_environment(program, assumed);
    Types params = def_generics(program, assumed)->identity;
    if (item->kind != DEF_TRAIT)
        return solve_satisfies(environment, item, params);
    Predicates predicates = def_predicates(program, item);
    FOR_EACH (predicate, predicates) {
        if (predicate.kind != PREDICATE_TRAIT || predicate.bound.trait == item)
            continue;
        Type args = solve_instantiate(environment, type_tuple(program->types, predicate.bound.args),
                                      params);
        if (!solve_holds(environment,
                         (TraitRef){.trait = predicate.bound.trait, .args = args->args}))
            return false;
    }
    return true;
}

bool items_check_match(Program *program, Def *specification, Def *subject) {
    const char *problem =
        subject->kind == DEF_FUNCTION ? compare_signatures(program, specification, subject) : NULL;
    if (!problem && subject->kind != DEF_TRAIT && !implies(program, specification, subject))
        problem = "it lacks a bound that the item has";
    if (!problem && !implies(program, subject, specification))
        problem = "it has a bound that the item lacks";
    if (problem)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, specification->span,
                         "this specification does not match `%s`: %s", def_path(program, subject),
                         problem);
    return !problem;
}

// ---- Finding the function ----------------------------------------------------------------------

typedef struct {
    Program *program;
    Def *specification;
    Inference *inference;
    Lowering lowering;
    Span span;
} Search;

static Type fresh_variable(void *context, Span span, const GenericParam *param) {
    return infer_variable(context, param && param->const_type ? VARIABLE_CONST : VARIABLE_GENERAL,
                          span);
}

static void report(const Search *search, const char *message) {
    diagnostic_error(search->program->diagnostics, KIND_WELLFORMED, search->span, "%s", message);
}

static bool unify_with(const Search *search, Type declared, Types args, Type own) {
    Inference *inference = search->inference;
    return infer_unify(inference, infer_instantiate(inference, declared, args, search->span),
                       infer_normalize(inference, own->erased, search->span));
}

// Lets the signature decide the arguments that the path leaves open. A mismatch is found later.
static void unify_signature(const Search *search, Callee callee) {
    const Signature *own = def_signature(search->program, search->specification);
    const Signature *declared = def_signature(search->program, callee.function);
    FOR_EACH (param, declared->params)
        if (INDEX_OF(param) < own->params.count)
            unify_with(search, param.type, callee.type_args,
                       own->params.items[INDEX_OF(param)].type);
    unify_with(search, declared->result.type, callee.type_args, own->result.type);
}

// `.function` is NULL where `self` has no member of that name.
static Callee find_member(Search *search, Type self, const AstSegment *segment) {
    Program *program = search->program;
    Inference *inference = search->inference;
    Name name = segment->ident.name;
    self = infer_normalize(inference, self->erased, search->span);
    Defs candidates = resolve_inherent_members(program, self, name);
    Defs declared = resolve_trait_members(program, search->lowering.scope, name);
    PUSH_ALL(program->arena, candidates, declared);
    FOR_EACH (member, candidates) {
        Def *parent = member->parent;
        Snapshot snapshot = infer_snapshot(inference);
        Types args = infer_fresh_args(inference, parent, (Types){0}, search->span);
        bool is_trait = parent->kind == DEF_TRAIT;
        Type declared_self =
            is_trait ? def_generics(program, parent)->identity.items[0] : def_type(program, parent);
        if (member->kind == DEF_FUNCTION && unify_with(search, declared_self, args, self) &&
            (!is_trait || infer_may_hold(inference, (TraitRef){.trait = parent, .args = args}))) {
            infer_commit(inference, snapshot);
            return (Callee){member,
                            .type_args = lower_arguments(&search->lowering, member, args, segment)};
        }
        infer_rollback(inference, snapshot);
    }
    return (Callee){0};
}

static void report_no_member(const Search *search, Type self, AstIdent name) {
    Program *program = search->program;
    const char *type = infer_type_to_string(search->inference, self);
    if (self->flags & HAS_ERROR)
        return;
    if (self->def && !self->def->in_library)
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0599", name.span,
                         "no function named `%s` found for `%s`", name.name->text, type);
    else
        diagnostic_unsupported(program->diagnostics, name.span, "`%s::%s`", type, name.name->text);
}

static Callee find_by_path(Search *search, const AstPath *path) {
    Resolution head = resolve_path(search->program, search->lowering.scope, path, NAMESPACE_VALUE);
    uint32_t count = path->segments.count;
    if (head.kind == RESOLVED_NOTHING)
        return (Callee){0};
    if (head.used < count) {
        Type self = lower_path_type(&search->lowering, path, head, count - 1);
        Callee callee = find_member(search, self, &LAST(path->segments));
        if (!callee.function)
            report_no_member(search, self, LAST(path->segments).ident);
        return callee;
    }
    if (head.kind == RESOLVED_DEF && head.def->kind == DEF_FUNCTION)
        return (Callee){head.def,
                        .type_args = lower_path_arguments(&search->lowering, path, head.def)};
    report(search, "only a function or a constant can be given a specification");
    return (Callee){0};
}

// The receiver is the specification's first parameter, or what that refers to.
static Callee find_by_method(Search *search, const AstSegment *method) {
    const Signature *signature = def_signature(search->program, search->specification);
    Type self =
        signature->params.count ? signature->params.items[0].type : search->program->types->unit;
    Callee callee = {0};
    if (self->kind == TYPE_REFERENCE)
        callee = find_member(search, self->args.items[0], method);
    if (!callee.function)
        callee = find_member(search, self, method);
    if (!callee.function)
        report_no_member(search, self->kind == TYPE_REFERENCE ? self->args.items[0] : self,
                         method->ident);
    return callee;
}

// The older spelling names the function by calling it.
static Callee find_by_body(Search *search) {
    const AstExpr *call = details_body(search->program, search->specification);
    while (call && call->kind == AST_EXPR_BLOCK && call->block.statements.count <= 1) {
        const AstStmt *only = call->block.statements.count ? call->block.statements.items[0] : NULL;
        call = !only ? call->block.tail : only->kind == AST_STMT_EXPR ? only->expr : NULL;
    }
    if (call && call->kind == AST_EXPR_AWAIT)
        call = call->operand;
    if (call && call->kind == AST_EXPR_METHOD_CALL)
        return find_by_method(search, call->method_call.method);
    if (call && call->kind == AST_EXPR_CALL && call->call.callee->kind == AST_EXPR_PATH)
        return find_by_path(search, call->call.callee->path);
    if (call && call->kind == AST_EXPR_PATH)
        return find_by_path(search, call->path);
    report(search, "the body of an `external_fn_specification` must be one call of the function");
    return (Callee){0};
}

// The member of an impl that a call of a trait's member runs.
static Callee select_impl(const Search *search, Callee callee) {
    Program *program = search->program;
    Def *trait = callee.function->parent;
    if (trait->kind != DEF_TRAIT)
        return callee;
    callee = solve_callee(solve_environment(program, search->specification), callee.function,
                          callee.type_args);
    if (callee.function->parent != trait)
        return callee;
    if (callee.impl && callee.impl->in_library)
        diagnostic_unsupported(program->diagnostics, search->span,
                               "a specification of `%s` for this type",
                               callee.function->name->text);
    else
        report(search, callee.impl ? "a trait's provided method cannot be given a specification"
                                   : "`assume_specification` cannot describe a trait's method in "
                                     "general: use `external_trait_specification`");
    return (Callee){0};
}

static Callee find_subject(Program *program, Def *specification) {
    const AstPath *path = specification->details->item->function->specified;
    Inference *inference = infer_new(solve_environment(program, specification));
    Search search = {program,
                     specification,
                     inference,
                     {program, specification->details->scope, fresh_variable, inference, NULL},
                     path ? path->span : specification->span};
    uint32_t errors = program->diagnostics->error_count;
    Callee callee = path ? find_by_path(&search, path) : find_by_body(&search);
    if (!callee.function) {
        infer_free(inference);
        return callee;
    }

    unify_signature(&search, callee);
    infer_progress(inference);
    callee.type_args = CLONE(program->arena, callee.type_args);
    FOR_EACH (arg, callee.type_args)
        callee.type_args.items[INDEX_OF(arg)] = infer_final(inference, arg);
    callee =
        errors == program->diagnostics->error_count ? select_impl(&search, callee) : (Callee){0};
    infer_free(inference);
    return callee;
}

// ---- Linking -----------------------------------------------------------------------------------

static const char *misplacement(const Def *specification) {
    if (specification->function.form != FUNCTION_FN || scope_generic_parent(specification))
        return "cannot stand here";
    if (specification->function.mode != MODE_EXEC)
        return "cannot be marked `spec` or `proof`";
    if (specification->attributes.external)
        return "cannot be marked `external`, or stand outside `verus!`";
    return specification->attributes.external_body ? "cannot be marked `external_body`" : NULL;
}

static bool have_same_bounds(Program *program, Def *own, Def *theirs);

// For types in the bounds of the opaque type `inside`, which may mention itself.
static bool correspond(Program *program, const Def *inside, Type own, Type theirs) {
    if (own->kind != theirs->kind || own->args.count != theirs->args.count)
        return false;
    if (own->kind == TYPE_OPAQUE)
        return own->def == inside || have_same_bounds(program, own->def, theirs->def);
    if (own->kind == TYPE_PARAM)
        return own->param->index == theirs->param->index;
    FOR_EACH (arg, own->args)
        if (!correspond(program, inside, arg, theirs->args.items[INDEX_OF(arg)]))
            return false;
    return type_with_args(program->types, own->erased, theirs->erased->args) == theirs->erased;
}

// A bound as a type, so that two can be compared.
static Type packed_bound(Program *program, Predicate bound) {
    if (bound.kind == PREDICATE_PROJECTION)
        return type_tuple(program->types, LIST(Types, bound.projection, bound.type));
    return TYPE(program->types, .kind = TYPE_DYN, .def = bound.bound.trait,
                .args = bound.bound.args);
}

static bool have_same_bounds(Program *program, Def *own, Def *theirs) {
    Predicates ours = def_bounds(program, own);
    Predicates others = def_bounds(program, theirs);
    if (ours.count != others.count)
        return false;
    FOR_EACH (bound, ours)
        if (!correspond(program, own, packed_bound(program, bound),
                        packed_bound(program, others.items[INDEX_OF(bound)])))
            return false;
    return true;
}

// An `impl Trait` in the specification's result stands for the one in that place in its subject's,
// if the two have the same bounds.
static Type with_subjects_opaque_types(Program *program, Type own, Type theirs) {
    if (own->kind != theirs->kind || own->args.count != theirs->args.count)
        return own;
    if (own->kind == TYPE_OPAQUE && have_same_bounds(program, own->def, theirs->def))
        return TYPE(program->types, .kind = TYPE_OPAQUE, .def = theirs->def, .args = own->args,
                    .regions = own->regions);
    Types args = CLONE(program->arena, own->args);
    FOR_EACH (arg, own->args)
        args.items[INDEX_OF(arg)] =
            with_subjects_opaque_types(program, arg, theirs->args.items[INDEX_OF(arg)]);
    return type_with_args(program->types, own, args);
}

// A specification holds of every instance, so its path may not pick some. The call in the older
// spelling only names the function.
static bool covers_all_instances(Program *program, Def *specification, Callee callee) {
    if (!specification->details->item->function->specified ||
        types_equal(callee.type_args, def_generics(program, specification)->identity))
        return true;
    diagnostic_error(program->diagnostics, KIND_WELLFORMED, specification->span,
                     "the type arguments of `%s` must be this specification's parameters, in order",
                     def_path(program, callee.function));
    return false;
}

static void link_function(Program *program, Def *specification) {
    const char *problem = misplacement(specification);
    if (problem) {
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, specification->span,
                         "an `assume_specification` declaration %s", problem);
        return;
    }
    Callee callee = find_subject(program, specification);
    Def *subject = callee.function;
    specification->attributes.external_body = true;
    specification->function.has_body = false;
    if (!subject)
        return;
    Type *result = &specification->details->signature.result.type;
    *result =
        with_subjects_opaque_types(program, *result, def_signature(program, subject)->result.type);
    if (items_check_match(program, specification, subject) &&
        covers_all_instances(program, specification, callee) &&
        items_attach(program, specification, subject)) {
        subject->attributes = specification->attributes;
        subject->function.mode = subject->details->signature.result.mode = MODE_EXEC;
        subject->function.is_dual = false;
    }
}

// An impl whose functions are specified one by one must have all of them specified.
static void check_impl_complete(Program *program, const Def *specification, Map *seen) {
    const Def *subject = specification->details->subject;
    Def *impl = subject ? subject->parent : NULL;
    if (!impl || impl->kind != DEF_IMPL || impl->in_library || !map_add(program->arena, seen, impl))
        return;
    Def *trait = def_impl_trait(program, impl).trait;
    if (!trait || trait->attributes.external)
        return;
    FOR_EACH (member, impl->members)
        if (member->kind == DEF_FUNCTION && member->attributes.external)
            diagnostic_error(program->diagnostics, KIND_WELLFORMED, specification->span,
                             "every function of this impl needs a specification once one has, but "
                             "`%s` has none",
                             member->name->text);
}

static bool is_function_specification(const Def *def) {
    return def->kind == DEF_FUNCTION && def->details->role == ROLE_SPECIFICATION;
}

void items_link_functions(Program *program) {
    FOR_EACH (def, program->resolver->declared)
        if (is_function_specification(def) && !def->details->subject)
            link_function(program, def);
    Map seen = {0};
    FOR_EACH (def, program->resolver->declared)
        if (is_function_specification(def))
            check_impl_complete(program, def, &seen);
}
