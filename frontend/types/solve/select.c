// Choosing the rule that shows a goal. As in rustc, assumptions come before promises, and both
// before built-in rules and impls.
#include "frontend/types/solve/inference.h"

static const Candidate no_candidate = {.kind = CANDIDATE_NONE};
static const Candidate ambiguous = {.kind = CANDIDATE_AMBIGUOUS};

// ---- Confirming --------------------------------------------------------------------------------

static bool confirm_promise(Inference *inference, Type subject, Fact promise, Cause *cause) {
    Types args = CLONE(inference->arena, promise.subject->args);
    for (uint32_t i = 1; i < args.count; i++)
        args.items[i] = obligation_normalize(inference, args.items[i], cause);
    return infer_unify_all(inference, subject->args, args);
}

static bool confirm_impl(Inference *inference, Bound bound, Def *impl, Cause *cause, Types *args) {
    Program *program = inference->program;
    *args = infer_fresh_args(inference, impl, (Types){0}, cause->span);
    Types header = CLONE(inference->arena, def_impl_trait(program, impl).args);
    FOR_EACH (arg, header)
        header.items[INDEX_OF(arg)] = obligation_normalize(
            inference, type_substitute(program->types, arg->erased, *args), cause);
    if (!infer_unify_all(inference, bound->args, header))
        return false;
    if (inference->impls_used && !CONTAINS(*inference->impls_used, impl))
        PUSH(program->arena, *inference->impls_used, impl);
    obligation_require_all(inference, impl, *args, cause);
    return true;
}

bool select_confirm(Inference *inference, Type subject, Candidate candidate, Cause *cause,
                    Types *impl_args) {
    switch (candidate.kind) {
    case CANDIDATE_NONE:
    case CANDIDATE_AMBIGUOUS:
        return false;
    case CANDIDATE_ASSUMPTION:
        return infer_unify_all(inference, subject->args, candidate.fact.subject->args);
    case CANDIDATE_PROMISE:
        return confirm_promise(inference, subject, candidate.fact, cause);
    case CANDIDATE_BUILTIN:
        return builtin_confirm(inference, subject, cause);
    case CANDIDATE_IMPL:
        return !candidate.impl->impl.is_negative &&
               confirm_impl(inference, subject, candidate.impl, cause, impl_args);
    }
    UNREACHABLE();
}

static Verdict try_candidate(Inference *inference, Type subject, Candidate candidate,
                             const Obligation *obligation) {
    Probe probe = obligation_begin_probe(inference, obligation);
    Types impl_args;
    if (!select_confirm(inference, subject, candidate, &probe.cause, &impl_args))
        probe.cause.verdict = VERDICT_FAILS;
    return obligation_end_probe(inference, &probe);
}

// ---- Assumptions and promises ------------------------------------------------------------------

static bool fact_applies(Inference *inference, Type subject, Candidate candidate,
                         const Obligation *obligation) {
    if (candidate.kind == CANDIDATE_ASSUMPTION)
        return infer_can_unify(inference, subject, candidate.fact.subject);
    return try_candidate(inference, subject, candidate, obligation) != VERDICT_FAILS;
}

static Candidate select_among(Inference *inference, Type subject, Facts facts, Candidate form,
                              const Obligation *obligation) {
    Candidate chosen = no_candidate;
    FOR_EACH (fact, facts) {
        // An assumption about no parameter, such as `u8: Add<u8>`, must not steer inference.
        bool is_global = !(fact.subject->flags & (HAS_PARAM | HAS_PROJECTION));
        if (form.kind == CANDIDATE_ASSUMPTION && is_global && subject->flags & HAS_INFER)
            continue;
        form.fact = fact;
        if (!fact_applies(inference, subject, form, obligation))
            continue;
        if (!(subject->flags & HAS_INFER))
            return form;
        if (chosen.kind != CANDIDATE_NONE && chosen.fact.subject != fact.subject)
            return ambiguous;
        chosen = form;
    }
    return chosen;
}

Candidate select_fact(Inference *inference, Type subject, const Obligation *obligation) {
    Environment *environment = inference->environment;
    Candidate candidate =
        select_among(inference, subject, environment_assumptions(environment, subject->def),
                     (Candidate){.kind = CANDIDATE_ASSUMPTION}, obligation);
    if (candidate.kind != CANDIDATE_NONE)
        return candidate;
    return select_among(inference, subject,
                        environment_promises(environment, subject->def, subject->args.items[0]),
                        (Candidate){.kind = CANDIDATE_PROMISE}, obligation);
}

// ---- Impls -------------------------------------------------------------------------------------

Defs select_plausible_impls(Inference *inference, Bound bound) {
    Defs impls = program_trait_impls(inference->program, bound->def, bound->args);
    Defs plausible = {0};
    FOR_EACH (impl, impls) {
        Types header = def_impl_trait(inference->program, impl).args;
        bool matches = header.count == bound->args.count;
        for (uint32_t i = 0; matches && i < header.count; i++)
            matches = infer_may_match(inference, header.items[i]->erased, bound->args.items[i]);
        if (matches)
            PUSH(inference->arena, plausible, impl);
    }
    return plausible;
}

Def *select_impl_for_datatype(Program *program, Def *trait, Def *datatype) {
    Defs impls = program_trait_impls(program, trait, LIST(Types, def_type(program, datatype)));
    FOR_EACH (impl, impls)
        if (def_type(program, impl)->def == datatype)
            return impl;
    return NULL;
}

// The library's impls for an integer type may stand in that type's module, which is not loaded
// until the type is known. They are all at hand only if they stand with the trait.
static bool may_miss_impls(Bound bound, Defs impls) {
    Type self = bound->args.items[0];
    while (self->kind == TYPE_REFERENCE)
        self = self->args.items[0];
    if (!bound->def->in_library || self->kind != TYPE_INFER)
        return false;
    FOR_EACH (impl, impls)
        if (impl->module != bound->def->module)
            return true;
    return impls.count == 0;
}

static Candidate select_impl(Inference *inference, Bound bound, Defs impls,
                             const Obligation *obligation) {
    if (may_miss_impls(bound, impls))
        return ambiguous;

    // The conditions of a lone impl make the best explanation of a failure.
    if (impls.count == 1)
        return (Candidate){.kind = CANDIDATE_IMPL, .impl = impls.items[0]};

    Candidate chosen = no_candidate;
    FOR_EACH (impl, impls) {
        Candidate candidate = {.kind = CANDIDATE_IMPL, .impl = impl};
        Verdict verdict = try_candidate(inference, bound, candidate, obligation);
        if (verdict == VERDICT_FAILS)
            continue;
        if (verdict == VERDICT_HOLDS && !(bound->flags & HAS_INFER))
            return candidate;
        if (chosen.kind != CANDIDATE_NONE)
            return ambiguous;
        chosen = candidate;
    }
    return chosen;
}

Candidate select_candidate(Inference *inference, Bound bound, const Obligation *obligation) {
    Candidate candidate = select_fact(inference, bound, obligation);
    if (candidate.kind == CANDIDATE_NONE)
        candidate = builtin_select(inference, bound);
    if (candidate.kind != CANDIDATE_NONE)
        return candidate;

    Defs impls = select_plausible_impls(inference, bound);
    if (impls.count == 0 && builtin_has_auto_rule(inference, bound))
        return (Candidate){.kind = CANDIDATE_BUILTIN};
    return select_impl(inference, bound, impls, obligation);
}

Def *select_certain_impl(Inference *inference, Bound bound, const Obligation *obligation) {
    if (bound->flags & HAS_INFER)
        return NULL;
    Defs impls = select_plausible_impls(inference, bound);
    FOR_EACH (impl, impls) {
        Candidate candidate = {.kind = CANDIDATE_IMPL, .impl = impl};
        if (try_candidate(inference, bound, candidate, obligation) == VERDICT_HOLDS)
            return impl;
    }
    return NULL;
}
