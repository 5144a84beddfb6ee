#include "frontend/types/solve/environment.h"

struct TraitSolver {
    Map environments; // by item, and by the tuple of what they assume
    Map requirements; // by item
    Map roles;        // by trait
    Map promises;     // from an abstract type to its Facts
};

static struct TraitSolver *solver_of(Program *program) {
    if (!program->solver)
        program->solver = NEW(program->arena, struct TraitSolver);
    return program->solver;
}

Bound bound_of(Program *program, Def *trait, Types args) {
    return TYPE(program->types, .kind = TYPE_DYN, .def = trait, .args = args)->erased;
}

static TraitRole find_role(Program *program, Def *trait) {
    static const struct {
        LangItem item;
        TraitRole role;
    } roles[] = {
        {LANG_SIZED, ROLE_SIZED}, {LANG_COPY, ROLE_COPY},       {LANG_CLONE, ROLE_CLONE},
        {LANG_TUPLE, ROLE_TUPLE}, {LANG_INTEGER, ROLE_INTEGER}, {LANG_STRUCTURAL, ROLE_STRUCTURAL},
        {LANG_FN, ROLE_FN},       {LANG_FN_MUT, ROLE_FN_MUT},   {LANG_FN_ONCE, ROLE_FN_ONCE},
        {LANG_SEND, ROLE_AUTO},   {LANG_SYNC, ROLE_AUTO},       {LANG_POINTEE, ROLE_POINTEE},
    };
    for (size_t i = 0; i < COUNT_OF(roles); i++)
        if (program_is_lang(program, trait, roles[i].item))
            return roles[i].role;
    return trait->trait.is_auto ? ROLE_AUTO : ROLE_PLAIN;
}

TraitRole environment_trait_role(Program *program, Def *trait) {
    Map *roles = &solver_of(program)->roles;
    TraitRole *role = map_get(roles, trait);
    if (!role) {
        role = NEW(program->arena, TraitRole);
        *role = find_role(program, trait);
        map_put(program->arena, roles, trait, role);
    }
    return *role;
}

// ---- Elaboration -------------------------------------------------------------------------------

static Fact fact_of(Program *program, const Predicate *predicate) {
    if (predicate->kind == PREDICATE_TRAIT && predicate->bound.trait)
        return (Fact){bound_of(program, predicate->bound.trait, predicate->bound.args), NULL};
    if (predicate->kind == PREDICATE_PROJECTION && predicate->projection->kind == TYPE_PROJECTION)
        return (Fact){predicate->projection->erased, predicate->type->erased};
    return (Fact){0};
}

Fact environment_substitute(Program *program, Fact fact, Types args) {
    return (Fact){type_substitute(program->types, fact.subject, args)->erased,
                  fact.type ? type_substitute(program->types, fact.type, args)->erased : NULL};
}

Facts environment_instantiate(Program *program, Predicates predicates, Types args) {
    Facts facts = {0};
    FOR_EACH (predicate, predicates) {
        Fact fact = fact_of(program, &predicate);
        if (fact.subject)
            PUSH(program->arena, facts, environment_substitute(program, fact, args));
    }
    return facts;
}

const Requirements *environment_requirements(Program *program, Def *item) {
    static const Requirements none = {0};
    Predicates predicates = def_predicates(program, item);
    if (predicates.count == 0)
        return &none;
    Requirements *requirements = map_get(&solver_of(program)->requirements, item);
    if (requirements)
        return requirements;

    Facts all = environment_instantiate(program, predicates, (Types){0});
    requirements = MAKE(program->arena, Requirements, .all = all);
    FOR_EACH (fact, all)
        if (fact.type)
            PUSH(program->arena, requirements->others, fact);
    FOR_EACH (fact, all) {
        Type self = fact.subject->args.items[0];
        if (self->kind == TYPE_PARAM && program_is_lang(program, fact.subject->def, LANG_SIZED))
            PUSH(program->arena, requirements->sized, self);
        else if (!fact.type)
            PUSH(program->arena, requirements->others, fact);
    }
    map_put(program->arena, &solver_of(program)->requirements, item, requirements);
    return requirements;
}

static bool add_fact(Program *program, Facts *facts, Fact fact) {
    FOR_EACH (known, *facts)
        if (known.subject == fact.subject && known.type == fact.type)
            return false;
    PUSH(program->arena, *facts, fact);
    return true;
}

// A trait's predicate is implied by the trait if it is about Self or Self's associated types.
static bool is_about_self(Type subject) {
    Type self = subject->args.items[0];
    while (self->kind == TYPE_PROJECTION)
        self = self->args.items[0];
    return self->kind == TYPE_PARAM && self->param->index == 0;
}

// The traits whose supertraits are being listed. None is entered twice, so a cycle ends.
typedef struct Lineage {
    Def *trait;
    const struct Lineage *subtrait;
} Lineage;

static void elaborate(Program *program, Fact fact, const Lineage *lineage, Facts *facts) {
    if (!add_fact(program, facts, fact) || fact.type || facts->count >= IMPLIED_BOUND_LIMIT)
        return;
    Def *trait = fact.subject->def;
    for (const Lineage *outer = lineage; outer; outer = outer->subtrait)
        if (outer->trait == trait)
            return;
    Predicates predicates = def_predicates(program, trait);
    FOR_EACH (predicate, predicates) {
        Fact implied = fact_of(program, &predicate);
        if (implied.subject && is_about_self(implied.subject))
            elaborate(program, environment_substitute(program, implied, fact.subject->args),
                      &(Lineage){trait, lineage}, facts);
    }
}

void environment_elaborate(Program *program, Fact fact, Facts *facts) {
    elaborate(program, fact, NULL, facts);
}

// ---- Assumptions -------------------------------------------------------------------------------

static void assume_only(Environment *environment, Facts facts) {
    Program *program = environment->program;
    *environment = (Environment){.program = program};
    FOR_EACH (fact, facts) {
        Facts *known = map_get(&environment->facts, fact.subject->def);
        if (!known) {
            known = NEW(program->arena, Facts);
            map_put(program->arena, &environment->facts, fact.subject->def, known);
        }
        add_fact(program, known, fact);
    }
}

// Normalises the arguments of each subject. Returns whether any changed.
static bool normalize_subjects(Environment *environment, Facts facts) {
    Program *program = environment->program;
    bool changed = false;
    FOR_EACH (fact, facts) {
        Types args = CLONE(program->arena, fact.subject->args);
        FOR_EACH (arg, args)
            args.items[INDEX_OF(arg)] = solve_normalize(environment, arg);
        changed |= !types_equal(args, fact.subject->args);
        facts.items[INDEX_OF(fact)].subject = type_with_args(program->types, fact.subject, args);
    }
    return changed;
}

// Assumptions are normalised by one another, and each round can enable one more level of nesting.
enum { NORMALIZING_ROUNDS = 4 };

static Environment *assume(Program *program, Facts facts) {
    Facts implied = {0};
    FOR_EACH (fact, facts)
        environment_elaborate(program, fact, &implied);

    Environment *environment = MAKE(program->arena, Environment, .program = program);
    assume_only(environment, implied);
    for (int round = 0; round < NORMALIZING_ROUNDS && normalize_subjects(environment, implied);
         round++)
        assume_only(environment, implied);
    return environment;
}

Environment *environment_new(Program *program, Facts facts) {
    Types parts = {0};
    FOR_EACH (fact, facts) {
        PUSH(program->arena, parts, fact.subject);
        if (fact.type)
            PUSH(program->arena, parts, fact.type);
    }
    Type key = type_tuple(program->types, parts);
    Map *environments = &solver_of(program)->environments;
    if (!map_get(environments, key))
        map_put(program->arena, environments, key, assume(program, facts));
    return map_get(environments, key);
}

Environment *solve_environment(Program *program, Def *item) {
    Facts facts = environment_requirements(program, item)->all;
    const void *key = facts.count ? (const void *)item : program->types->unit;
    Map *environments = &solver_of(program)->environments;
    Environment *environment = map_get(environments, key);
    if (!environment) {
        environment = environment_new(program, facts);
        map_put(program->arena, environments, key, environment);
    }
    return environment;
}

Facts environment_assumptions(Environment *environment, Def *def) {
    Facts *facts = map_get(&environment->facts, def);
    return facts ? *facts : (Facts){0};
}

// ---- Promises ----------------------------------------------------------------------------------

static bool makes_promises(Type type) {
    return type->kind == TYPE_PROJECTION || type->kind == TYPE_OPAQUE || type->kind == TYPE_DYN;
}

static void collect_promises(Program *program, Type type, Facts *facts) {
    if (type->kind == TYPE_DYN) {
        Types args = {0};
        PUSH(program->arena, args, type);
        PUSH_ALL(program->arena, args, type->args);
        environment_elaborate(program, (Fact){bound_of(program, type->def, args), NULL}, facts);
        return;
    }
    Facts declared = environment_instantiate(program, def_bounds(program, type->def), type->args);
    FOR_EACH (fact, declared)
        environment_elaborate(program, fact, facts);

    // In `type Outer: Trait<Inner: Bound>`, it is Outer that makes the promise for Inner.
    if (type->kind == TYPE_PROJECTION && makes_promises(type->args.items[0]))
        collect_promises(program, type->args.items[0], facts);
}

Facts environment_promises(Environment *environment, Def *def, Type self) {
    Program *program = environment->program;
    Facts relevant = {0};
    if (!makes_promises(self))
        return relevant;

    Map *promises = &solver_of(program)->promises;
    Facts *all = map_get(promises, self);
    if (!all) {
        all = NEW(program->arena, Facts);
        collect_promises(program, self, all);
        map_put(program->arena, promises, self, all);
    }
    FOR_EACH (fact, *all)
        if (fact.subject->def == def && fact.subject->args.items[0] == self)
            PUSH(program->arena, relevant, fact);
    return relevant;
}
