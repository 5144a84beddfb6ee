// Pursuing obligations, and taking up again those that waited.
#include "frontend/types/solve/inference.h"

static void worsen(Cause *cause, Verdict verdict) {
    if (verdict > cause->verdict)
        cause->verdict = verdict;
}

static Verdict fail(Inference *inference, Failure failure) {
    inference->held_in_cycle = (Map){0};
    PUSH(inference->arena, inference->failures, failure);
    return VERDICT_FAILS;
}

static Verdict overflow(Inference *inference, const Obligation *obligation) {
    if (!inference->overflow)
        inference->overflow = obligation;
    inference->provisional_steps++;
    return fail(inference, (Failure){FAILURE_OVERFLOW, obligation, NULL});
}

static Verdict wait(Inference *inference, Obligation *obligation) {
    if (obligation->waits++ == 0) {
        obligation->index = inference->obligations.count;
        PUSH(inference->arena, inference->obligations, obligation);
    }
    obligation->is_waiting = true;
    inference->held_in_cycle = (Map){0};
    infer_await(inference, obligation, obligation->goal.subject);
    return VERDICT_UNDECIDED;
}

static Obligation *new_obligation(Inference *inference, Fact goal, const Cause *cause) {
    return MAKE(inference->arena, Obligation, .goal = goal, .span = cause->span,
                .parent = cause->parent, .depth = cause->parent ? cause->parent->depth + 1 : 0);
}

// ---- Bounds ------------------------------------------------------------------------------------

static Verdict check_closure_kind(Inference *inference, Obligation *obligation) {
    obligation->is_about_kind = true;
    if (!inference->closures_are_analysed)
        return wait(inference, obligation);
    if (builtin_kind_allows(inference->program, obligation->goal.subject))
        return VERDICT_HOLDS;
    return fail(inference, (Failure){FAILURE_CLOSURE_KIND, obligation, NULL});
}

static Verdict solve_bound(Inference *inference, Obligation *obligation) {
    Bound bound = obligation->goal.subject;
    if (obligation->is_about_kind)
        return check_closure_kind(inference, obligation);
    if (builtin_is_trivial(inference, bound))
        return VERDICT_HOLDS;

    Candidate candidate = select_candidate(inference, bound, obligation);
    if (candidate.kind == CANDIDATE_AMBIGUOUS)
        return wait(inference, obligation);
    Cause conditions = {obligation->span, obligation, VERDICT_HOLDS};
    Types impl_args;
    if (!select_confirm(inference, bound, candidate, &conditions, &impl_args))
        return fail(inference, (Failure){FAILURE_BOUND, obligation, NULL});

    TraitRole role = environment_trait_role(inference->program, bound->def);
    if (bound->args.items[0]->kind == TYPE_CLOSURE && (role == ROLE_FN || role == ROLE_FN_MUT))
        worsen(&conditions, check_closure_kind(inference, obligation));
    return conditions.verdict;
}

// ---- Projections -------------------------------------------------------------------------------

static Bound projection_bound(Program *program, Type projection) {
    Def *trait = projection->def->parent;
    Types args = projection->args;
    args.count = def_generics(program, trait)->params.count;
    return bound_of(program, trait, args);
}

static Type project_through_impl(Inference *inference, Type projection, Def *impl, Types impl_args,
                                 Cause *cause) {
    Program *program = inference->program;
    Def *member = def_implementation(program, impl, projection->def);
    if (!member)
        return projection;
    Types args = CLONE(inference->arena, impl_args);
    uint32_t inherited = def_generics(program, projection->def->parent)->params.count;
    for (uint32_t i = inherited; i < projection->args.count; i++)
        PUSH(inference->arena, args, projection->args.items[i]);
    Type type = type_substitute(program->types, def_type(program, member)->erased, args);
    return obligation_normalize(inference, type, cause);
}

// The candidate that says what a projection is. A bound that is merely assumed leaves it abstract,
// unless an impl applies as well: then the impl decides, as it does for `solve_callee`.
static Candidate select_projection(Inference *inference, Obligation *obligation, Bound bound) {
    Candidate candidate = select_fact(inference, obligation->goal.subject, obligation);
    if (candidate.kind != CANDIDATE_NONE)
        return candidate;
    if (environment_trait_role(inference->program, bound->def) == ROLE_POINTEE)
        return (Candidate){.kind = CANDIDATE_BUILTIN};
    candidate = select_candidate(inference, bound, obligation);
    if (candidate.kind != CANDIDATE_ASSUMPTION && candidate.kind != CANDIDATE_PROMISE)
        return candidate;
    Def *impl = select_certain_impl(inference, bound, obligation);
    return impl ? (Candidate){.kind = CANDIDATE_IMPL, .impl = impl} : candidate;
}

static Verdict equate(Inference *inference, Obligation *obligation, Type found) {
    if (infer_unify(inference, found, obligation->goal.type))
        return VERDICT_HOLDS;
    return fail(inference, (Failure){FAILURE_MISMATCH, obligation, found});
}

static Verdict solve_projection(Inference *inference, Obligation *obligation) {
    Environment *environment = inference->environment;
    Type projection = obligation->goal.subject;
    uint32_t provisional_steps = inference->provisional_steps;
    Bound bound = projection_bound(inference->program, projection);
    Candidate candidate = select_projection(inference, obligation, bound);
    if (candidate.kind == CANDIDATE_AMBIGUOUS)
        return wait(inference, obligation);

    Cause conditions = {obligation->span, obligation, VERDICT_HOLDS};
    Types impl_args;
    if (!select_confirm(inference, candidate.fact.type ? projection : bound, candidate, &conditions,
                        &impl_args))
        return fail(inference, (Failure){FAILURE_BOUND, obligation, NULL});
    if (conditions.verdict == VERDICT_FAILS)
        return VERDICT_FAILS;

    Type found = projection;
    if (candidate.fact.type && candidate.fact.type != projection)
        found = obligation_normalize(inference, candidate.fact.type, &conditions);
    else if (candidate.kind == CANDIDATE_BUILTIN)
        found = builtin_project(inference, projection, &conditions);
    else if (candidate.kind == CANDIDATE_IMPL)
        found = project_through_impl(inference, projection, candidate.impl, impl_args, &conditions);

    found = infer_resolve(inference, found);
    if (type_is_too_large(found) && !type_is_too_large(projection))
        return overflow(inference, obligation);
    if (conditions.verdict == VERDICT_HOLDS && !((projection->flags | found->flags) & HAS_INFER) &&
        provisional_steps == inference->provisional_steps)
        map_put(inference->program->arena, &environment->projections, projection, found);
    if (conditions.verdict != VERDICT_FAILS)
        worsen(&conditions, equate(inference, obligation, found));
    return conditions.verdict;
}

// ---- Any goal ----------------------------------------------------------------------------------

// A type may be `Sized` or `Send` on the grounds that it is. No other goal may rest on itself.
static bool may_rest_on_itself(Inference *inference, const Obligation *obligation) {
    if (obligation->goal.type)
        return false;
    TraitRole role = environment_trait_role(inference->program, obligation->goal.subject->def);
    return role == ROLE_AUTO || role == ROLE_SIZED;
}

// How a goal ends that is among its own conditions; undecided if it is not.
static Verdict verdict_of_cycle(Inference *inference, const Obligation *obligation) {
    const Obligation *same = obligation->parent;
    while (same && same->goal.subject != obligation->goal.subject)
        same = same->parent;
    if (!same && !map_get(&inference->held_in_cycle, obligation->goal.subject))
        return VERDICT_UNDECIDED;

    inference->provisional_steps++;
    for (const Obligation *step = obligation; same && step != same; step = step->parent)
        if (!may_rest_on_itself(inference, step))
            return fail(inference, (Failure){FAILURE_OVERFLOW, obligation, NULL});
    return VERDICT_HOLDS;
}

// Answers from memory where it can. Outside a snapshot a failure is worked out again, so that the
// report can name its cause.
static bool recall(Inference *inference, Obligation *obligation, Verdict *verdict) {
    Environment *environment = inference->environment;
    Type subject = obligation->goal.subject;
    if (subject->flags & HAS_INFER)
        return false;
    if (inference->impls_used && !map_get(&inference->recorded, subject))
        return false;

    Type known = obligation->goal.type ? map_get(&environment->projections, subject) : NULL;
    if (known)
        *verdict = equate(inference, obligation, known);
    else if (map_get(&environment->holding, subject))
        *verdict = VERDICT_HOLDS;
    else if (inference->open_snapshots && map_get(&environment->failing, subject))
        *verdict = fail(inference, (Failure){FAILURE_BOUND, obligation, NULL});
    else
        return false;
    return true;
}

static Verdict solve_and_remember(Inference *inference, Obligation *obligation) {
    Environment *environment = inference->environment;
    Type subject = obligation->goal.subject;
    uint32_t provisional_steps = inference->provisional_steps;
    Verdict verdict = obligation->goal.type ? solve_projection(inference, obligation)
                                            : solve_bound(inference, obligation);
    if (subject->flags & HAS_INFER)
        return verdict;
    if (provisional_steps != inference->provisional_steps) {
        if (verdict == VERDICT_HOLDS && may_rest_on_itself(inference, obligation))
            map_add(inference->arena, &inference->held_in_cycle, subject);
        return verdict;
    }
    if (inference->impls_used)
        map_add(inference->arena, &inference->recorded, subject);
    if (!obligation->goal.type && verdict != VERDICT_UNDECIDED)
        map_add(inference->program->arena,
                verdict == VERDICT_HOLDS ? &environment->holding : &environment->failing, subject);
    return verdict;
}

static Verdict attempt(Inference *inference, Obligation *obligation) {
    obligation->is_waiting = false;
    Type subject = obligation->goal.subject = infer_resolve(inference, obligation->goal.subject);
    if (subject->flags & HAS_ERROR) {
        if (obligation->goal.type)
            infer_unify(inference, obligation->goal.type, inference->program->types->error);
        return VERDICT_HOLDS;
    }
    Verdict verdict;
    if (recall(inference, obligation, &verdict))
        return verdict;
    inference->steps = obligation->parent ? inference->steps + 1 : 0;
    if (inference->overflow || obligation->depth > SOLVE_DEPTH_LIMIT ||
        inference->steps > SOLVE_STEP_LIMIT)
        return overflow(inference, obligation);
    if (infer_is_variable(inference, subject->args.items[0], VARIABLE_GENERAL))
        return wait(inference, obligation);
    if (!obligation->parent || !may_rest_on_itself(inference, obligation))
        inference->held_in_cycle = (Map){0};
    verdict = verdict_of_cycle(inference, obligation);
    return verdict == VERDICT_UNDECIDED ? solve_and_remember(inference, obligation) : verdict;
}

void obligation_pursue(Inference *inference, Fact goal, Cause *cause) {
    if (goal.type || !builtin_is_trivial(inference, goal.subject))
        worsen(cause, attempt(inference, new_obligation(inference, goal, cause)));
}

// ---- Normalisation -----------------------------------------------------------------------------

static Type normalize_args(Inference *inference, Type type, Cause *cause) {
    bool has_projection = false;
    FOR_EACH (arg, type->args)
        has_projection |= (arg->flags & HAS_PROJECTION) != 0;
    if (!has_projection)
        return type;
    Types args = CLONE(inference->arena, type->args);
    FOR_EACH (arg, args)
        args.items[INDEX_OF(arg)] = obligation_normalize(inference, arg, cause);
    return type_with_args(inference->program->types, type, args);
}

Type obligation_normalize(Inference *inference, Type type, Cause *cause) {
    if (!(type->flags & HAS_PROJECTION))
        return type;
    type = normalize_args(inference, type, cause);
    if (type->kind != TYPE_PROJECTION)
        return type;
    Type known = map_get(&inference->environment->projections, type);
    if (known && !inference->impls_used)
        return known;

    Type result = infer_variable(inference, VARIABLE_GENERAL, cause->span);
    Cause own = {cause->span, cause->parent, VERDICT_HOLDS};
    obligation_pursue(inference, (Fact){type, result}, &own);
    if (own.verdict == VERDICT_FAILS)
        infer_unify(inference, result, inference->program->types->error);
    worsen(cause, own.verdict);
    return infer_resolve(inference, result);
}

void obligation_require(Inference *inference, Fact goal, Cause *cause) {
    goal.subject = normalize_args(inference, goal.subject, cause);
    if (goal.type)
        goal.type = obligation_normalize(inference, goal.type, cause);
    obligation_pursue(inference, goal, cause);
}

void obligation_require_sized(Inference *inference, Type type, Cause *cause) {
    Program *program = inference->program;
    type = infer_shallow(inference, type);
    if (builtin_is_plainly_sized(program, type))
        return;
    Bound bound = bound_of(program, program_lang(program, LANG_SIZED), LIST(Types, type));
    obligation_require(inference, (Fact){bound, NULL}, cause);
}

void obligation_require_all(Inference *inference, Def *item, Types args, Cause *cause) {
    Program *program = inference->program;
    const Requirements *requirements = environment_requirements(program, item);
    FOR_EACH (param, requirements->sized)
        if (cause->verdict != VERDICT_FAILS)
            obligation_require_sized(inference, type_substitute(program->types, param, args),
                                     cause);
    FOR_EACH (goal, requirements->others)
        if (cause->verdict != VERDICT_FAILS)
            obligation_require(inference, environment_substitute(program, goal, args), cause);
}

// ---- Progress ----------------------------------------------------------------------------------

static void wake_waiters(Inference *inference, uint32_t variable) {
    VECTOR(Waiter *) woken = {0};
    for (Waiter *waiter = inference->variables.items[variable].waiters;
         waiter && waiter->obligation->index >= inference->floor; waiter = waiter->next)
        PUSH(inference->arena, woken, waiter);
    FOR_EACH_REVERSED (waiter, woken)
        if (waiter->obligation->is_waiting && waiter->wait == waiter->obligation->waits)
            attempt(inference, waiter->obligation);
}

bool infer_progress(Inference *inference) {
    while (inference->changes_seen < inference->changes.count) {
        Change change = inference->changes.items[inference->changes_seen++];
        if (change.kind == CHANGE_BOUND)
            wake_waiters(inference, change.variable);
    }
    if (inference->open_snapshots)
        return inference->failures.count == inference->failure_floor;

    bool succeeded = inference->failures.count == 0;
    FOR_EACH (failure, inference->failures)
        report_failure(inference, failure);
    inference->failures.count = 0;
    return succeeded;
}

void infer_closures_analysed(Inference *inference) {
    inference->closures_are_analysed = true;
    FOR_EACH (obligation, inference->obligations)
        if (obligation->is_waiting)
            attempt(inference, obligation);
    infer_progress(inference);
}

void infer_finish(Inference *inference) {
    infer_progress(inference);
    FOR_EACH (obligation, inference->obligations)
        if (obligation->is_waiting)
            report_undecided(inference, obligation);
}

// ---- Probes ------------------------------------------------------------------------------------

Probe obligation_begin_probe(Inference *inference, const Obligation *parent) {
    Probe probe = {infer_snapshot(inference), {.parent = parent}, inference->impls_used};
    inference->impls_used = NULL;
    return probe;
}

Verdict obligation_probe_verdict(Inference *inference, Probe *probe) {
    if (probe->cause.verdict == VERDICT_FAILS || !infer_progress(inference))
        return VERDICT_FAILS;
    for (uint32_t i = inference->floor; i < inference->obligations.count; i++)
        if (inference->obligations.items[i]->is_waiting)
            return VERDICT_UNDECIDED;
    return VERDICT_HOLDS;
}

Verdict obligation_end_probe(Inference *inference, Probe *probe) {
    Verdict verdict = obligation_probe_verdict(inference, probe);
    infer_rollback(inference, probe->snapshot);
    inference->impls_used = probe->impls_used;
    return verdict;
}
