// Each question is put to an inference context of its own, in which nothing is reported.
#include "frontend/ir/expr.h"
#include "frontend/types/solve/inference.h"

static Inference *begin_question(Environment *environment, Probe *probe) {
    Inference *inference = infer_new(environment);
    inference->is_question = inference->closures_are_analysed = true;
    *probe = obligation_begin_probe(inference, NULL);
    return inference;
}

static Type project(Environment *environment, Type projection) {
    Probe probe;
    Inference *inference = begin_question(environment, &probe);
    Type type = obligation_normalize(inference, projection, &probe.cause);
    bool fails = obligation_probe_verdict(inference, &probe) == VERDICT_FAILS;
    type = infer_resolve(inference, type);
    infer_free(inference);
    return fails || type->flags & HAS_INFER ? projection : type;
}

static Type normalize_part(void *context, Type type) {
    Environment *environment = context;
    Program *program = environment->program;
    if (type->kind != TYPE_PROJECTION)
        return NULL;
    Type normal = map_get(&environment->normal_forms, type);
    if (normal)
        return normal;

    Types args = CLONE(program->arena, type->args);
    FOR_EACH (arg, args)
        args.items[INDEX_OF(arg)] = solve_normalize(environment, arg);
    normal = project(environment, type_with_args(program->types, type, args));
    map_put(program->arena, &environment->normal_forms, type, normal);
    return normal;
}

// A function without a verified body keeps its secret.
static Type reveal_part(void *context, Type type) {
    Program *program = context;
    const Body *body = type->kind == TYPE_OPAQUE ? def_body(program, type->def->parent) : NULL;
    for (uint32_t i = 0; body && i < body->concealed.count; i++) {
        Concealed concealed = body->concealed.items[i];
        if (concealed.opaque != type->def)
            continue;
        Types args = solve_reveal(program, type_tuple(program->types, type->args))->args;
        return type_substitute(program->types, concealed.revealed, args);
    }
    return NULL;
}

Type solve_reveal(Program *program, Type type) {
    return type_fold(program->types, type->erased, HAS_OPAQUE, reveal_part, program);
}

Type solve_normalize(Environment *environment, Type type) {
    Program *program = environment->program;
    if (program->reveals_opaque_types)
        type = solve_reveal(program, type);
    return type_fold(program->types, type->erased, HAS_PROJECTION, normalize_part, environment);
}

Type solve_instantiate(Environment *environment, Type type, Types args) {
    return solve_normalize(environment,
                           type_substitute(environment->program->types, type->erased, args));
}

bool solve_holds(Environment *environment, TraitRef bound) {
    Bound goal = bound_of(environment->program, bound.trait, bound.args);
    if (map_get(&environment->holding, goal))
        return true;
    if (map_get(&environment->failing, goal))
        return false;
    Probe probe;
    Inference *inference = begin_question(environment, &probe);
    obligation_require(inference, (Fact){goal, NULL}, &probe.cause);
    bool holds = obligation_probe_verdict(inference, &probe) == VERDICT_HOLDS;
    infer_free(inference);
    map_add(environment->program->arena, holds ? &environment->holding : &environment->failing,
            goal);
    return holds;
}

bool solve_is_copy(Environment *environment, Type type) {
    Def *copy = program_lang(environment->program, LANG_COPY);
    return solve_holds(environment, (TraitRef){.trait = copy, .args = LIST(Types, type)});
}

static bool asks_nothing(Program *program, Def *item, Types args) {
    const Requirements *requirements = environment_requirements(program, item);
    FOR_EACH (param, requirements->sized)
        if (!builtin_is_plainly_sized(program, type_substitute(program->types, param, args)))
            return false;
    return requirements->others.count == 0;
}

static bool show_predicates(Environment *environment, Def *item, Types args, Defs *impls) {
    Probe probe;
    Inference *inference = begin_question(environment, &probe);
    inference->impls_used = impls;
    obligation_require_all(inference, item, args, &probe.cause);
    bool holds = obligation_probe_verdict(inference, &probe) == VERDICT_HOLDS;
    if (impls && inference->overflow) // the list would be incomplete
        diagnostic_coded(environment->program->diagnostics, KIND_TYPE, "E0275", item->span,
                         "overflow listing the impls that a use of this item rests on");
    infer_free(inference);
    return holds;
}

bool solve_satisfies(Environment *environment, Def *item, Types args) {
    return asks_nothing(environment->program, item, args) ||
           show_predicates(environment, item, args, NULL);
}

void solve_impls_used(Environment *environment, Def *item, Types args, Defs *impls) {
    Program *program = environment->program;
    if (asks_nothing(program, item, args))
        return;
    Type instance = TYPE(program->types, .kind = TYPE_FUNCTION, .def = item, .args = args);
    Defs *used = map_get(&environment->impls_used, instance);
    if (!used) {
        used = NEW(program->arena, Defs);
        show_predicates(environment, item, args, used);
        map_put(program->arena, &environment->impls_used, instance, used);
    }
    FOR_EACH (impl, *used)
        if (!CONTAINS(*impls, impl))
            PUSH(program->arena, *impls, impl);
}

// The impl's arguments, with its own parameter for each that is undetermined.
static Types settle_args(Inference *inference, Def *impl, Types args) {
    Types resolved = infer_resolve_all(inference, args);
    args = CLONE(inference->program->arena, resolved);
    Types identity = def_generics(inference->program, impl)->identity;
    FOR_EACH (arg, args)
        if (arg->flags & HAS_INFER)
            args.items[INDEX_OF(arg)] = identity.items[INDEX_OF(arg)];
    return args;
}

bool solve_match_impl(Environment *environment, Def *impl, Type self, Types *args) {
    Probe probe;
    Inference *inference = begin_question(environment, &probe);
    Types fresh = infer_fresh_args(inference, impl, (Types){0}, impl->span);
    Type header =
        infer_instantiate(inference, def_type(environment->program, impl), fresh, impl->span);
    bool matches = infer_unify(inference, header, self);
    if (matches)
        *args = settle_args(inference, impl, fresh);
    infer_free(inference);
    return matches;
}

// An impl that was selected for a bound; `impl` is NULL where none is sure to apply.
typedef struct {
    Def *impl;
    Types args;
} Selection;

static Selection select_for(Environment *environment, Bound bound) {
    Selection *known = map_get(&environment->selections, bound);
    if (known)
        return *known;

    Probe probe;
    Inference *inference = begin_question(environment, &probe);
    Bound normal = solve_normalize(environment, bound);
    Selection selection = {.impl = select_certain_impl(inference, normal, NULL)};
    if (selection.impl) {
        Candidate candidate = {.kind = CANDIDATE_IMPL, .impl = selection.impl};
        select_confirm(inference, normal, candidate, &probe.cause, &selection.args);
        infer_progress(inference);
        selection.args = settle_args(inference, selection.impl, selection.args);
    }
    infer_free(inference);
    Arena *arena = environment->program->arena;
    map_put(arena, &environment->selections, bound,
            arena_copy(arena, &selection, sizeof selection));
    return selection;
}

Def *solve_impl(Environment *environment, TraitRef bound, Types *impl_args) {
    Selection selection =
        select_for(environment, bound_of(environment->program, bound.trait, bound.args));
    *impl_args = selection.args;
    return selection.impl;
}

Callee solve_callee(Environment *environment, Def *function, Types type_args) {
    Program *program = environment->program;
    Callee callee = {.function = function, .type_args = type_args};
    Def *trait = function->parent;
    if (!trait || trait->kind != DEF_TRAIT)
        return callee;

    Types trait_args = type_args;
    trait_args.count = def_generics(program, trait)->params.count;
    Selection selection = select_for(environment, bound_of(program, trait, trait_args));
    callee.impl = selection.impl;
    callee.impl_args = selection.args;
    callee.is_abstract = !selection.impl;

    Def *member = selection.impl ? def_implementation(program, selection.impl, function) : NULL;
    if (member) {
        callee.function = member;
        callee.type_args = CLONE(program->arena, selection.args);
        for (uint32_t i = trait_args.count; i < type_args.count; i++)
            PUSH(program->arena, callee.type_args, type_args.items[i]);
    }
    return callee;
}
