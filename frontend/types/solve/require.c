// The ways in which the checker of a body asks the solver for things.
#include "frontend/types/solve/inference.h"

static Fact goal_of(Inference *inference, TraitRef bound) {
    return (Fact){bound_of(inference->program, bound.trait, bound.args), NULL};
}

Type infer_normalize(Inference *inference, Type type, Span span) {
    if (!(type->flags & HAS_PROJECTION))
        return type->erased;
    Cause cause = {.span = span};
    uint32_t obligations = inference->obligations.count;
    type = obligation_normalize(inference, type->erased, &cause);
    if (inference->obligations.count > obligations)
        infer_progress(inference);
    return infer_resolve(inference, type);
}

Type infer_instantiate(Inference *inference, Type type, Types args, Span span) {
    return infer_normalize(inference,
                           type_substitute(inference->program->types, type->erased, args), span);
}

void infer_require(Inference *inference, TraitRef bound, Span span) {
    obligation_require(inference, goal_of(inference, bound), &(Cause){.span = span});
}

void infer_require_projection(Inference *inference, Type projection, Type type, Span span) {
    obligation_require(inference, (Fact){projection->erased, type->erased}, &(Cause){.span = span});
}

void infer_require_predicates(Inference *inference, Def *item, Types args, Span span) {
    obligation_require_all(inference, item, args, &(Cause){.span = span});
}

void infer_require_sized(Inference *inference, Type type, Span span) {
    obligation_require_sized(inference, type, &(Cause){.span = span});
}

bool infer_may_hold(Inference *inference, TraitRef bound) {
    Probe probe = obligation_begin_probe(inference, NULL);
    obligation_require(inference, goal_of(inference, bound), &probe.cause);
    return obligation_end_probe(inference, &probe) != VERDICT_FAILS;
}

bool infer_predicates_may_hold(Inference *inference, Def *item, Types args) {
    Probe probe = obligation_begin_probe(inference, NULL);
    obligation_require_all(inference, item, args, &probe.cause);
    return obligation_end_probe(inference, &probe) != VERDICT_FAILS;
}

bool infer_must_hold(Inference *inference, TraitRef bound) {
    Fact goal = goal_of(inference, bound);
    Bound before = infer_resolve(inference, goal.subject);
    Probe probe = obligation_begin_probe(inference, NULL);
    obligation_require(inference, goal, &probe.cause);
    bool holds = obligation_probe_verdict(inference, &probe) == VERDICT_HOLDS &&
                 infer_resolve(inference, goal.subject) == before;
    obligation_end_probe(inference, &probe);
    return holds;
}

// ---- What is asked of something callable -------------------------------------------------------

static Facts asked_of_variable(Inference *inference, Type variable) {
    Facts facts = {0};
    for (Waiter *waiter = inference->variables.items[variable->variable].waiters; waiter;
         waiter = waiter->next) {
        Fact goal = waiter->obligation->goal;
        if (waiter->obligation->is_waiting &&
            infer_shallow(inference, goal.subject->args.items[0]) == variable)
            environment_elaborate(inference->program, goal, &facts);
    }
    return facts;
}

static Facts known_of_abstract_type(Inference *inference, Type type) {
    Program *program = inference->program;
    Def *once = program_lang(program, LANG_FN_ONCE);
    Defs subjects = {0};
    PUSH(inference->arena, subjects, program_lang(program, LANG_FN));
    PUSH(inference->arena, subjects, program_lang(program, LANG_FN_MUT));
    PUSH(inference->arena, subjects, once);
    PUSH_ALL(inference->arena, subjects, once->members);

    Facts facts = {0};
    FOR_EACH (def, subjects) {
        Facts assumptions = environment_assumptions(inference->environment, def);
        FOR_EACH (fact, assumptions)
            if (fact.subject->args.items[0] == type)
                PUSH(inference->arena, facts, fact);
        Facts promises = environment_promises(inference->environment, def, type);
        PUSH_ALL(inference->arena, facts, promises);
    }
    return facts;
}

bool infer_callable_bound(Inference *inference, Type type, CallableBound *bound) {
    infer_progress(inference);
    type = infer_resolve(inference, type);
    Facts facts = type->kind == TYPE_INFER ? asked_of_variable(inference, type)
                                           : known_of_abstract_type(inference, type);
    TraitRole strongest = ROLE_FN_ONCE;
    *bound = (CallableBound){0};
    FOR_EACH (fact, facts) {
        Def *trait = fact.type ? fact.subject->def->parent : fact.subject->def;
        TraitRole role = environment_trait_role(inference->program, trait);
        if (!role_is_callable(role))
            continue;
        if (role < strongest)
            strongest = role;
        if (!bound->params || bound->params->kind == TYPE_INFER)
            bound->params = infer_resolve(
                inference, infer_normalize(inference, fact.subject->args.items[1], (Span){0}));
        if (fact.type)
            bound->result =
                infer_resolve(inference, infer_normalize(inference, fact.type, (Span){0}));
    }
    bound->trait = strongest == ROLE_FN       ? LANG_FN
                   : strongest == ROLE_FN_MUT ? LANG_FN_MUT
                                              : LANG_FN_ONCE;
    return bound->params != NULL;
}
