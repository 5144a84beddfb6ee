// The rules that keep impls from contradicting one another or their traits.
#include "frontend/types/solve/coherence.h"

#include "frontend/resolve/resolve.h"
#include "frontend/types/solve/inference.h"

#define REPORT(program, code, span, ...) \
    diagnostic_coded((program)->diagnostics, KIND_TYPE, code, span, __VA_ARGS__)

static Types header_of(Program *program, Def *impl) {
    TraitRef implemented = def_impl_trait(program, impl);
    Types header = {0};
    if (!implemented.trait)
        PUSH(program->arena, header, def_type(program, impl)->erased);
    FOR_EACH (arg, implemented.args)
        PUSH(program->arena, header, arg->erased);
    return header;
}

// ---- Unconstrained parameters ------------------------------------------------------------------

static void mark_constrained(Type type, bool *constrained) {
    if (type->kind == TYPE_PARAM)
        constrained[type->param->index] = true;
    if (type->kind != TYPE_PROJECTION && type->flags & HAS_PARAM)
        FOR_EACH (arg, type->args)
            mark_constrained(arg, constrained);
}

static bool is_determined(Type type, const bool *constrained) {
    if (type->kind == TYPE_PARAM)
        return constrained[type->param->index];
    FOR_EACH (arg, type->args)
        if (!is_determined(arg, constrained))
            return false;
    return true;
}

static bool check_constrained(Program *program, Def *impl, Types header) {
    const Generics *generics = def_generics(program, impl);
    bool *constrained = NEW_ARRAY(program->arena, bool, generics->params.count);
    FOR_EACH (type, header)
        mark_constrained(type, constrained);

    Facts facts = environment_requirements(program, impl)->all;
    for (uint32_t round = 0; round < generics->params.count; round++)
        FOR_EACH (fact, facts)
            if (fact.type && is_determined(fact.subject, constrained))
                mark_constrained(fact.type, constrained);

    FOR_EACH (param, generics->params)
        if (!constrained[INDEX_OF(param)]) {
            REPORT(program, "E0207", param->span,
                   "the parameter `%s` is not constrained by the impl trait, self type, or "
                   "predicates",
                   type_to_string(program->arena, param->type));
            return false;
        }
    return true;
}

static bool holds_region(Type type, const Region *region, bool in_projections) {
    if (!(type->flags & HAS_REGION) || (type->kind == TYPE_PROJECTION && !in_projections))
        return false;
    FOR_EACH (arg, type->args)
        if (holds_region(arg, region, in_projections))
            return true;
    return CONTAINS(type->regions, region);
}

static bool constrains_region(Program *program, Def *impl, const Region *region) {
    TraitRef header = def_impl_trait(program, impl);
    bool is_constrained = CONTAINS(header.regions, region);
    FOR_EACH (arg, header.args)
        is_constrained |= holds_region(arg, region, false);
    Predicates predicates = def_predicates(program, impl);
    FOR_EACH (predicate, predicates)
        is_constrained |=
            predicate.kind == PREDICATE_PROJECTION && holds_region(predicate.type, region, false);
    return is_constrained;
}

// A lifetime that the header leaves open would give one associated type two meanings.
static void check_regions_constrained(Program *program, Def *impl, Def *associated) {
    FOR_EACH (region, def_generics(program, impl)->regions)
        if (holds_region(def_type(program, associated), region, true) &&
            !constrains_region(program, impl, region))
            REPORT(program, "E0207", region->span,
                   "this lifetime is not constrained by the impl trait, self type, or predicates");
}

// ---- The orphan rule ---------------------------------------------------------------------------

// References and boxes belong to the crate that their target belongs to.
static Type peel_fundamental(Program *program, Type type) {
    while (type->kind == TYPE_REFERENCE ||
           (type->kind == TYPE_DATATYPE && program_is_lang(program, type->def, LANG_BOX)))
        type = type->args.items[0];
    return type;
}

static bool is_local(Program *program, Type type) {
    type = peel_fundamental(program, type);
    return (type->kind == TYPE_DATATYPE || type->kind == TYPE_DYN) && !type->def->in_library;
}

static bool check_orphan_rule(Program *program, Def *impl, Def *trait, Types header) {
    if (!trait->in_library || impl->in_library)
        return true;
    const GenericParam *uncovered = NULL;
    FOR_EACH (type, header) {
        if (is_local(program, type) && !uncovered)
            return true;
        Type target = peel_fundamental(program, type);
        if (target->kind == TYPE_PARAM && !target->param->const_type && !uncovered)
            uncovered = target->param;
    }
    if (uncovered)
        REPORT(program, "E0210", uncovered->span,
               "type parameter `%s` must be covered by another type when it appears before the "
               "first local type",
               type_to_string(program->arena, uncovered->type));
    else
        REPORT(program, "E0117", impl->span,
               "only traits defined in the current crate can be implemented for types defined "
               "outside of the crate");
    return false;
}

// ---- Overlap -----------------------------------------------------------------------------------

// Whether another crate could come to implement the bound, so that it cannot be relied on to fail.
static bool is_open_to_others(Inference *inference, Bound bound, bool library_may_grow) {
    Program *program = inference->program;
    bool has_local_type = false;
    FOR_EACH (arg, bound->args) {
        if (peel_fundamental(program, arg)->kind == TYPE_INFER)
            return true;
        has_local_type |= is_local(program, arg);
    }
    TraitRole role = environment_trait_role(program, bound->def);
    return library_may_grow && bound->def->in_library && !has_local_type && role != ROLE_SIZED &&
           !role_is_callable(role);
}

static void require_closed_predicates(Inference *inference, Def *impl, Types args,
                                      bool library_may_grow, Cause *cause) {
    Program *program = inference->program;
    Facts goals = environment_instantiate(program, def_predicates(program, impl), args);
    FOR_EACH (goal, goals)
        if (!is_open_to_others(inference, infer_resolve(inference, goal.subject), library_may_grow))
            obligation_require(inference, goal, cause);
}

static Types instantiate_header(Inference *inference, Def *impl, Types args, Cause *cause) {
    Program *program = inference->program;
    Types header = types_substitute(program->types, header_of(program, impl), args);
    FOR_EACH (type, header)
        header.items[INDEX_OF(type)] = obligation_normalize(inference, type, cause);
    return header;
}

// Where the solver runs into a limit, it has not shown them to be apart.
static bool overlap(Inference *inference, Def *first, Def *second) {
    Probe probe = obligation_begin_probe(inference, NULL);
    Types first_args = infer_fresh_args(inference, first, (Types){0}, first->span);
    Types second_args = infer_fresh_args(inference, second, (Types){0}, second->span);
    Types first_header = instantiate_header(inference, first, first_args, &probe.cause);
    Types second_header = instantiate_header(inference, second, second_args, &probe.cause);
    bool unified = !(type_tuple(inference->program->types, second_header)->flags & HAS_ERROR) &&
                   infer_unify_all(inference, first_header, second_header);
    if (unified) {
        bool in_crate = !first->in_library || !second->in_library;
        require_closed_predicates(inference, first, first_args, in_crate, &probe.cause);
        require_closed_predicates(inference, second, second_args, in_crate, &probe.cause);
    }
    return (obligation_end_probe(inference, &probe) != VERDICT_FAILS && unified) ||
           inference->overflow;
}

// Of two impls of the crate, the one that comes later gets the blame.
static bool comes_before(Program *program, Def *other, Def *impl) {
    if (other == impl || other->in_library != impl->in_library || other->attributes.external)
        return other != impl;
    FOR_EACH (def, program->defs)
        if (def == other || def == impl)
            return def == other;
    return true;
}

// Whether the language implements the trait by itself for some type that the impl may apply to.
static bool overlaps_built_in_rule(Inference *inference, Bound bound) {
    Type self = bound->args.items[0];
    if (self->kind == TYPE_DYN)
        return environment_promises(inference->environment, bound->def, self).count > 0 &&
               select_fact(inference, bound, NULL).kind != CANDIDATE_NONE;
    return environment_trait_role(inference->program, bound->def) == ROLE_CLONE &&
           builtin_is_trivial(inference, bound);
}

static bool check_trait_overlap(Inference *inference, Def *impl, Def *trait) {
    Program *program = inference->program;
    Types args = infer_fresh_args(inference, impl, (Types){0}, impl->span);
    Bound bound = bound_of(program, trait, instantiate_header(inference, impl, args, &(Cause){0}));
    Def *rival = NULL;
    Defs others = select_plausible_impls(inference, bound);
    FOR_EACH (other, others)
        if (!rival && other != impl && overlap(inference, impl, other) &&
            comes_before(program, other, impl))
            rival = other;
    if (!rival && (impl->in_library || !overlaps_built_in_rule(inference, bound)))
        return true;

    Diagnostic *error = REPORT(
        program, "E0119", impl->span, "conflicting implementations of trait `%s` for type `%s`",
        trait->name->text, type_to_string(program->arena, def_type(program, impl)));
    if (rival)
        diagnostic_label(error, rival->span, "first implementation here");
    else
        diagnostic_note(error, "the language implements it for this type");
    return false;
}

static void check_inherent_overlap(Inference *inference, Def *impl, Type self) {
    Program *program = inference->program;
    FOR_EACH (member, impl->members) {
        if (impl->in_library || name_is(member->name, "_"))
            continue;
        Defs rivals = resolve_inherent_members(program, self, member->name);
        FOR_EACH (rival, rivals) {
            if (rival->parent == impl || !overlap(inference, impl, rival->parent) ||
                !comes_before(program, rival->parent, impl))
                continue;
            Diagnostic *error = REPORT(program, "E0592", member->span,
                                       "duplicate definitions with name `%s`", member->name->text);
            diagnostic_label(error, rival->span, "other definition for `%s`", rival->name->text);
            break;
        }
    }
}

// ---- Traits with rules of their own ------------------------------------------------------------

// The first field of the datatype `self` that lacks the trait, or NULL. Of a hidden field whose
// type is unknown, the impl is taken at its word, as the functions of that datatype are.
static const Field *field_without(Program *program, Def *impl, Type self, Def *trait) {
    Environment *environment = solve_environment(program, impl);
    Fields fields = def_written_fields(program, self->def);
    FOR_EACH (field, fields) {
        Type type = field.type ? solve_instantiate(environment, field.type, self->args) : NULL;
        if (type &&
            !solve_holds(environment, (TraitRef){.trait = trait, .args = LIST(Types, type)}))
            return &fields.items[INDEX_OF(field)];
    }
    return NULL;
}

static Def *impl_for_datatype(Program *program, LangItem trait, Type self) {
    return select_impl_for_datatype(program, program_lang(program, trait), self->def);
}

static void check_copy(Program *program, Def *impl, Def *trait, Type self) {
    if (self->kind != TYPE_DATATYPE) {
        REPORT(program, "E0206", impl->span, "the trait `Copy` cannot be implemented for `%s`",
               type_to_string(program->arena, self));
        return;
    }
    const Field *field = field_without(program, impl, self, trait);
    if (field)
        diagnostic_label(REPORT(program, "E0204", impl->span,
                                "the trait `Copy` cannot be implemented for this type"),
                         field->span, "this field does not implement `Copy`");
    else if (impl_for_datatype(program, LANG_DROP, self))
        REPORT(program, "E0184", impl->span,
               "the trait `Copy` cannot be implemented for this type; the type has a destructor");
}

void coherence_check_external_copy(Program *program, Def *datatype) {
    Def *copy = program_lang(program, LANG_COPY);
    Defs impls = program_trait_impls(program, copy, LIST(Types, def_type(program, datatype)));
    FOR_EACH (impl, impls)
        if (impl->attributes.external && def_type(program, impl)->def == datatype)
            check_copy(program, impl, copy, def_type(program, impl)->erased);
}

// A destructor must run for every instance of its type.
static void check_drop(Program *program, Def *impl, Type self) {
    if (self->kind != TYPE_DATATYPE || self->def->in_library != impl->in_library) {
        REPORT(program, "E0120", impl->span,
               "the `Drop` trait may only be implemented for local structs, enums, and unions");
        return;
    }
    Environment *environment = solve_environment(program, self->def);
    Types args;
    if (!solve_match_impl(environment, impl, def_type(program, self->def), &args))
        REPORT(program, "E0366", impl->span, "`Drop` impls cannot be specialized");
    else if (!solve_satisfies(environment, impl, args))
        REPORT(program, "E0367", impl->span,
               "this `Drop` impl requires a bound that the type `%s` does not",
               self->def->name->text);
}

// `Structural` says that exec `==` is equality, which a derived `PartialEq` makes true.
static void check_structural(Program *program, Def *impl, Def *trait, Type self) {
    if (self->kind != TYPE_DATATYPE || !impl->impl.is_derived)
        return;
    const Field *field = field_without(program, impl, self, trait);
    Def *equality = impl_for_datatype(program, LANG_PARTIAL_EQ, self);
    if (field)
        REPORT(program, "E0277", field->span, "the trait bound `%s: Structural` is not satisfied",
               type_to_string(program->arena, field->type));
    else if (!equality || !equality->impl.is_derived)
        diagnostic_help(diagnostic_error(program->diagnostics, KIND_WELLFORMED, impl->span,
                                         "structural impl for non-structural type `%s`",
                                         self->def->name->text),
                        "`Structural` needs `#[derive(PartialEq)]`");
}

static void check_special_trait(Program *program, Def *impl, Def *trait, Type self) {
    TraitRole role = environment_trait_role(program, trait);
    if (impl->in_library || impl->impl.is_negative)
        return;
    if (role == ROLE_COPY)
        check_copy(program, impl, trait, self);
    else if (role == ROLE_STRUCTURAL)
        check_structural(program, impl, trait, self);
    else if (program_is_lang(program, trait, LANG_DROP))
        check_drop(program, impl, self);
    else if (role == ROLE_SIZED || role == ROLE_TUPLE || role == ROLE_POINTEE)
        REPORT(program, "E0322", impl->span, "explicit impls for the `%s` trait are not permitted",
               trait->name->text);
    else if (role_is_callable(role))
        REPORT(program, "E0183", impl->span, "manual implementations of `%s` are not permitted",
               trait->name->text);
}

// ---- What the trait asks of the impl -----------------------------------------------------------

static void require_in(Environment *environment, Facts goals, Span span) {
    Inference *inference = infer_new(environment);
    FOR_EACH (goal, goals)
        obligation_require(inference, goal, &(Cause){.span = span});
    infer_finish(inference);
    infer_free(inference);
}

static bool holds_in(Environment *environment, Fact goal) {
    Inference *inference = infer_new(environment);
    Probe probe = obligation_begin_probe(inference, NULL);
    obligation_require(inference, goal, &probe.cause);
    bool holds = obligation_end_probe(inference, &probe) == VERDICT_HOLDS;
    infer_free(inference);
    return holds;
}

static void check_member(Program *program, Def *impl, Def *member, Types header) {
    Def *declaration = def_declaration(program, member);
    if (!declaration)
        return;
    const Generics *generics = def_generics(program, member);
    Types args = CLONE(program->arena, header);
    for (uint32_t i = generics->inherited_params; i < generics->params.count; i++)
        PUSH(program->arena, args, generics->identity.items[i]);
    if (args.count != def_generics(program, declaration)->params.count)
        return;

    if (member->kind == DEF_ASSOCIATED_TYPE) {
        check_regions_constrained(program, impl, member);
        require_in(solve_environment(program, member),
                   environment_instantiate(program, def_bounds(program, declaration), args),
                   member->span);
    }

    Facts given = environment_requirements(program, impl)->all;
    Facts asked = environment_requirements(program, member)->all;
    if (asked.count == given.count)
        return;
    given = CLONE(program->arena, given);
    Facts declared = environment_instantiate(program, def_predicates(program, declaration), args);
    PUSH_ALL(program->arena, given, declared);
    Environment *environment = environment_new(program, given);
    FOR_EACH (goal, asked)
        if (!holds_in(environment, goal)) {
            diagnostic_label(
                REPORT(program, "E0276", member->span, "impl has stricter requirements than trait"),
                declaration->span, "definition of `%s` from trait", declaration->name->text);
            return;
        }
}

static void check_against_trait(Program *program, Def *impl, Def *trait, Types header) {
    Facts required = {0};
    Facts predicates = environment_instantiate(program, def_predicates(program, trait), header);
    Bound implemented = bound_of(program, trait, header);
    FOR_EACH (fact, predicates)
        if (fact.subject != implemented)
            PUSH(program->arena, required, fact);
    require_in(solve_environment(program, impl), required, impl->span);
    FOR_EACH (member, impl->members)
        check_member(program, impl, member, header);
}

void coherence_check_impl(Program *program, Def *impl) {
    Types header = header_of(program, impl);
    if (type_tuple(program->types, header)->flags & HAS_ERROR ||
        !check_constrained(program, impl, header))
        return;
    Def *trait = def_impl_trait(program, impl).trait;
    if (trait && !check_orphan_rule(program, impl, trait, header))
        return;
    Inference *inference = infer_new(solve_environment(program, program->root));
    if (!trait)
        check_inherent_overlap(inference, impl, header.items[0]);
    bool is_alone = trait && check_trait_overlap(inference, impl, trait);
    infer_free(inference);
    if (!is_alone)
        return;
    check_special_trait(program, impl, trait, header.items[0]);
    if (!impl->impl.is_negative)
        check_against_trait(program, impl, trait, header);
}
