#include "vcgen/code/observation.h"

#include "vcgen/logic/functions.h"
#include "vcgen/logic/sorts.h"

enum { MOST_VARIABLES = 12, MOST_PROBES = 400, DEEPEST_SHAPE = 4 };
enum { SHORT_SEQUENCE = 3, LONGEST_SEQUENCE = 6, SMALL_NUMBER = 20 };

typedef struct {
    Encoder *encoder;
    Counterexample *counterexample;
    Terms definitions; // of the probes
    Terms lengths, numbers;
} Observer;

static const Shape unknown = {.kind = SHAPE_UNKNOWN};

// ---- Shapes ------------------------------------------------------------------------------------

static Shape *probe(Observer *observer, unsigned kind, Term *value) {
    Encoder *encoder = observer->encoder;
    Terms *probes = &observer->counterexample->probes;
    const char *name = arena_format(encoder->arena, "probe.%u", probes->count);
    PUSH(encoder->arena, *probes, term_constant(encoder->terms, name, value->sort));
    PUSH(encoder->arena, observer->definitions, term_equal(encoder->terms, LAST(*probes), value));
    return MAKE(encoder->arena, Shape, .kind = kind, .probe = probes->count - 1);
}

static Observer new_observer(Encoder *encoder, Counterexample *counterexample, Sort *sort) {
    Observer observer = {.encoder = encoder, .counterexample = counterexample};
    probe(&observer, SHAPE_INTEGER,
          term_numeral(encoder->terms, sort, integer_of(encoder->arena, 1)));
    return observer;
}

static const Shape *shape_of(Observer *observer, Type type, Term *value, uint32_t depth);

static const Shape *shape_of_fields(Observer *observer, Variant variant, Term *value,
                                    uint32_t depth) {
    Encoder *encoder = observer->encoder;
    Shape *shape = MAKE(encoder->arena, Shape, .kind = SHAPE_FIELDS, .variant = variant.def);
    FOR_EACH (selector, variant.selectors)
        PUSH(encoder->arena, shape->parts,
             shape_of(observer, variant.field_types.items[INDEX_OF(selector)],
                      term_apply1(encoder->terms, selector, value), depth + 1));
    return shape;
}

static const Shape *shape_of_variants(Observer *observer, Variants variants, Term *value,
                                      uint32_t depth) {
    TermTable *terms = observer->encoder->terms;
    if (variants.count == 1)
        return shape_of_fields(observer, variants.items[0], value, depth);
    Term *index = term_small_integer(terms, 0);
    for (uint32_t i = 1; i < variants.count; i++)
        index = term_ite(terms, term_apply1(terms, variants.items[i].tester, value),
                         term_small_integer(terms, i), index);
    Shape *shape = probe(observer, SHAPE_VARIANTS, index);
    FOR_EACH (variant, variants)
        PUSH(observer->encoder->arena, shape->parts,
             shape_of_fields(observer, variant, value, depth));
    return shape;
}

// Naming an element also has the solver instantiate the quantifiers about it.
static const Shape *shape_of_sequence(Observer *observer, Type type, Term *value, uint32_t depth) {
    Encoder *encoder = observer->encoder;
    Term *length = functions_call_lang(encoder, LANG_SEQ_LEN, type->args, LIST(Terms, value));
    PUSH(encoder->scratch, observer->lengths, length);
    Shape *shape = probe(observer, SHAPE_SEQUENCE, length);
    for (long i = 0; i < (depth <= 1 ? LONGEST_SEQUENCE : SHORT_SEQUENCE); i++) {
        Terms args = LIST(Terms, value, term_small_integer(encoder->terms, i));
        PUSH(encoder->arena, shape->parts,
             shape_of(observer, type->args.items[0],
                      functions_call_lang(encoder, LANG_SEQ_INDEX, type->args, args), depth + 2));
    }
    return shape;
}

static bool is_sequence(Program *program, Type type) {
    return type->kind == TYPE_DATATYPE && program_is_lang(program, type->def, LANG_SEQ);
}

// The type of `value@`, if that is the only way to look into the value; or NULL.
static Type view_type(Encoder *encoder, Type type) {
    Program *program = encoder->program;
    if (sorts_of(encoder, type)->kind != SORT_UNINTERPRETED || is_sequence(program, type))
        return NULL;
    Def *view = program_lang(program, LANG_VIEW);
    TraitRef has_view = {.trait = view->parent, .args = LIST(Types, type)};
    if (!solve_holds(encoder->environment, has_view))
        return NULL;
    return solve_instantiate(encoder->environment, def_signature(program, view)->result.type,
                             has_view.args);
}

static const Shape *shape_of(Observer *observer, Type type, Term *value, uint32_t depth) {
    Encoder *encoder = observer->encoder;
    TermTable *terms = encoder->terms;
    type = sorts_representative(type);
    if (observer->counterexample->probes.count >= MOST_PROBES)
        return &unknown;
    if (type->kind == TYPE_BOOL)
        return probe(
            observer, SHAPE_BOOL,
            term_ite(terms, value, term_small_integer(terms, 1), term_small_integer(terms, 0)));
    if (type->kind == TYPE_INTEGER)
        PUSH(encoder->scratch, observer->numbers, value);
    if (type->kind == TYPE_INTEGER || type->kind == TYPE_CHAR)
        return probe(observer, type->kind == TYPE_CHAR ? SHAPE_CHAR : SHAPE_INTEGER, value);
    if (depth > DEEPEST_SHAPE)
        return &unknown;
    if (type_is_mutable_reference(type))
        return shape_of(observer, type->args.items[0], sorts_dereference(encoder, type, value),
                        depth);
    if (is_sequence(encoder->program, type))
        return shape_of_sequence(observer, type, value, depth);

    Variants variants = sorts_variants(encoder, type);
    if (variants.count > 0)
        return shape_of_variants(observer, variants, value, depth);
    Type viewed = view_type(encoder, type);
    if (!viewed)
        return &unknown;
    return shape_of(observer, viewed,
                    functions_call_lang(encoder, LANG_VIEW, LIST(Types, type), LIST(Terms, value)),
                    depth + 1);
}

static Term *all_within(Encoder *encoder, Terms values, long bound) {
    TermTable *terms = encoder->terms;
    Terms tests = {0};
    FOR_EACH (value, values) {
        PUSH(encoder->scratch, tests,
             term_binary(terms, TERM_LESS_EQUAL, value, term_small_integer(terms, bound)));
        PUSH(encoder->scratch, tests,
             term_binary(terms, TERM_LESS_EQUAL, term_small_integer(terms, -bound), value));
    }
    return term_and_all(terms, tests);
}

static void add_wishes(Observer *observer) {
    Encoder *encoder = observer->encoder;
    Term *are_short = all_within(encoder, observer->lengths, SHORT_SEQUENCE);
    Term *are_small = all_within(encoder, observer->numbers, SMALL_NUMBER);
    Terms wishes =
        LIST(Terms, term_and(encoder->terms, are_short, are_small), are_short,
             all_within(encoder, observer->lengths, LONGEST_SEQUENCE), term_true(encoder->terms));
    FOR_EACH (wish, wishes)
        if (!CONTAINS(observer->counterexample->wishes, wish))
            PUSH(encoder->arena, observer->counterexample->wishes, wish);
}

// ---- Variables ---------------------------------------------------------------------------------

static void collect_terms(Arena *arena, Map *seen, Terms *constants, Term *term) {
    if (!map_add(arena, seen, term))
        return;
    if (term_applies(term, SYMBOL_FUNCTION) && term->args.count == 0)
        PUSH(arena, *constants, term);
    FOR_EACH (arg, term->args)
        collect_terms(arena, seen, constants, arg);
}

typedef struct {
    const Local *local;
    Term *now, *earlier;
    bool is_shown;
} Candidate;

typedef VECTOR(Candidate) Candidates;

static Term *target_of(Run *run, const Local *local, Term *value) {
    Type type = run_type(run, local->type);
    return value && type_is_mutable_reference(type) ? sorts_dereference(run->encoder, type, value)
                                                    : value;
}

static bool is_users_variable(const Run *run, const Local *local) {
    Program *program = run->encoder->program;
    if (local == def_contract(program, run->function)->result)
        return true;
    const SourceFile *file = source_file_at(program->compilation->sources, local->span.start);
    return local->name && file && !file->in_library;
}

// The variables that the query says anything about, in the order in which they got their values.
static Candidates find_candidates(Run *run, const Map *mentioned) {
    Arena *scratch = run->encoder->scratch;
    Candidates candidates = {0};
    Map numbers = {0};
    FOR_EACH (change, run->trail) {
        Term *now = target_of(run, change.local, map_get(run->scope.values, change.local));
        if (!now || !is_users_variable(run, change.local))
            continue;
        if (!map_get(&numbers, change.local)) {
            map_put(scratch, &numbers, change.local, MAKE(scratch, uint32_t, candidates.count));
            PUSH(scratch, candidates, (Candidate){.local = change.local, .now = now});
        }
        Candidate *candidate = &candidates.items[*(uint32_t *)map_get(&numbers, change.local)];
        Term *replaced = target_of(run, change.local, change.value);
        if (!candidate->earlier && replaced && map_get(mentioned, replaced))
            candidate->earlier = replaced;
    }
    return candidates;
}

// Those of the goal come first, and then the latest. Of several with one name, the latest is meant.
static void choose_candidates(Arena *arena, Candidates candidates, const Map *in_goal,
                              const Map *mentioned) {
    Map names = {0};
    uint32_t count = 0;
    for (int round = 0; round < 2; round++)
        FOR_EACH_REVERSED (candidate, candidates)
            if (count < MOST_VARIABLES &&
                map_get(round == 0 ? in_goal : mentioned, candidate.now) &&
                map_add(arena, &names, name_of(scope_local_name(candidate.local)))) {
                candidates.items[INDEX_OF(candidate)].is_shown = true;
                count++;
            }
}

static void observe_variable(Run *run, Observer *observer, Candidate candidate) {
    Encoder *encoder = run->encoder;
    Type type = run_type(run, candidate.local->type);
    const char *name = candidate.local->name ? candidate.local->name->text : "result";
    bool is_reference = type_is_mutable_reference(type);
    type = sorts_representative(is_reference ? type->args.items[0] : type);
    const Shape *now = shape_of(observer, type, candidate.now, 0);
    if (now == &unknown || (now->kind == SHAPE_FIELDS && now->parts.count == 0))
        return;
    if (view_type(encoder, type))
        name = arena_format(encoder->arena, "%s@", name);
    else if (is_reference)
        name = arena_format(encoder->arena, "*%s", name);
    const Shape *earlier =
        candidate.earlier ? shape_of(observer, type, candidate.earlier, 0) : NULL;
    PUSH(encoder->arena, observer->counterexample->variables,
         (ObservedVariable){name, now, earlier});
}

void observation_check(Run *run, Term *condition, Obligation obligation) {
    Arena *scratch = run->encoder->scratch;
    if (run->counterexample->wishes.count > 0 || !run->point ||
        !run_is_same_obligation(run->observed, &obligation))
        return;
    Map in_goal = {0};
    Map mentioned = {0};
    Terms constants = {0};
    collect_terms(scratch, &in_goal, &constants, condition);
    collect_terms(scratch, &mentioned, &constants, condition);
    FOR_EACH (step, run->flow->steps)
        collect_terms(scratch, &mentioned, &constants, step->condition);
    Candidates candidates = find_candidates(run, &mentioned);
    choose_candidates(scratch, candidates, &in_goal, &mentioned);

    Observer observer =
        new_observer(run->encoder, run->counterexample, sort_int(run->encoder->terms));
    FOR_EACH (candidate, candidates)
        if (candidate.is_shown)
            observe_variable(run, &observer, candidate);
    add_wishes(&observer);
    run_assume(run, term_and_all(run->encoder->terms, observer.definitions));
    run->point = flow_check(run->flow, run->point, condition, obligation);
}

void observation_of_bits(Encoder *encoder, const Query *failed, uint32_t goal,
                         Counterexample *counterexample) {
    Arena *arena = encoder->arena;
    Script *script = &counterexample->script;
    *script = failed->script;
    script->facts = CLONE(arena, script->facts);
    Map seen = {0};
    Terms constants = {0};
    FOR_EACH (fact, script->facts)
        collect_terms(arena, &seen, &constants, fact.term);

    Observer observer = new_observer(encoder, counterexample, sort_bit_vector(encoder->terms, 1));
    FOR_EACH (constant, constants)
        if (constant->sort->kind == SORT_BIT_VECTOR &&
            counterexample->variables.count < MOST_VARIABLES)
            PUSH(arena, counterexample->variables,
                 (ObservedVariable){constant->symbol->name,
                                    .now = probe(&observer, SHAPE_BITS, constant)});
    PUSH(arena, observer.definitions, script->goals.items[goal].term);
    PUSH(arena, script->facts,
         (ScriptFact){.term = term_and_all(encoder->terms, observer.definitions)});
    PUSH(arena, counterexample->wishes, term_true(encoder->terms));
}
