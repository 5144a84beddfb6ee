#include "vcgen/query/broadcast.h"

#include "vcgen/logic/functions.h"
#include "vcgen/logic/lemmas.h"
#include "vcgen/logic/sorts.h"

enum { DEEPEST_TYPE_ARGUMENT = 10 };

typedef struct {
    Def *def;
    Term *guard;
} Lemma;

struct Broadcasts {
    Encoder *encoder;
    Def *function;
    VECTOR(Lemma *) lemmas;
    Map lemma_of_def;
    Map seen; // topics, modules and instances

    Map topics_by_head; // to a Types
    LemmaUses found;
};

// ---- Lemmas in scope ---------------------------------------------------------------------------

// The item of its module that a function is, or is a member of.
static const Def *outermost(const Def *function) {
    return function->parent->kind == DEF_MODULE ? function : outermost(function->parent);
}

// The call graph does not know where default lemmas are used. So that the library's proofs cannot
// prove each other, a lemma that has a proof serves only what comes later in its module.
static bool comes_too_late(const Def *lemma, const Def *user) {
    if (!lemma->in_library || !lemma->function.has_body || lemma->module != user->module)
        return false;
    if (lemma->parent != user->parent) {
        lemma = outermost(lemma);
        user = outermost(user);
    }
    FOR_EACH (member, lemma->parent->members)
        if (member == user || member == lemma)
            return member == user;
    return true;
}

static void add_lemma(Broadcasts *broadcasts, Def *def, Term *guard, Map *groups) {
    Encoder *encoder = broadcasts->encoder;
    if (def->kind == DEF_BROADCAST_GROUP) {
        Defs members = def_broadcasts(encoder->program, def);
        if (map_add(encoder->scratch, groups, def))
            FOR_EACH (member, members)
                add_lemma(broadcasts, member, guard, groups);
        return;
    }
    if (def->kind != DEF_FUNCTION || !def->function.is_broadcast ||
        comes_too_late(def, broadcasts->function) ||
        !call_graph_may_use(encoder->calls, broadcasts->function, def))
        return;
    Lemma *lemma = map_get(&broadcasts->lemma_of_def, def);
    if (!lemma) {
        lemma = MAKE(encoder->scratch, Lemma, def, term_false(encoder->terms));
        map_put(encoder->scratch, &broadcasts->lemma_of_def, def, lemma);
        PUSH(encoder->scratch, broadcasts->lemmas, lemma);
    }
    lemma->guard = term_or(encoder->terms, lemma->guard, guard);
}

static void add_everywhere(Broadcasts *broadcasts, Defs defs) {
    Map groups = {0};
    FOR_EACH (def, defs)
        add_lemma(broadcasts, def, term_true(broadcasts->encoder->terms), &groups);
}

Broadcasts *broadcasts_new(const Flow *flow, Def *function) {
    Encoder *encoder = flow->encoder;
    Broadcasts *broadcasts = MAKE(encoder->scratch, Broadcasts, encoder, .function = function);
    add_everywhere(broadcasts, def_broadcasts(encoder->program, function->module));
    FOR_EACH (def, flow->brought_into_scope)
        add_lemma(broadcasts, def, functions_in_scope(encoder, def), &(Map){0});
    return broadcasts;
}

static void reach_module_of(Broadcasts *broadcasts, const Def *def) {
    Encoder *encoder = broadcasts->encoder;
    if (def->in_library && map_add(encoder->scratch, &broadcasts->seen, def->module))
        add_everywhere(broadcasts, program_default_broadcasts(encoder->program, def->module));
}

// Arrays, slices and strings belong to the modules of their views.
static void reach_module_of_type(Broadcasts *broadcasts, Type type) {
    Program *program = broadcasts->encoder->program;
    type = sorts_representative(type);
    if (type->kind == TYPE_DATATYPE)
        reach_module_of(broadcasts, type->def);
    else if (type->kind == TYPE_ARRAY)
        reach_module_of(broadcasts, program_lang(program, LANG_ARRAY_VIEW));
    else if (type->kind == TYPE_SLICE)
        reach_module_of(broadcasts, program_lang(program, LANG_SLICE_VIEW));
    else if (type->kind == TYPE_STR)
        reach_module_of(broadcasts, program_lang(program, LANG_STR_VIEW));
}

// ---- Topics ------------------------------------------------------------------------------------

// Topics that have no definition are few, and share one head.
static const void *head_of(const Broadcasts *broadcasts, Type topic) {
    return topic->def ? (const void *)topic->def : broadcasts;
}

static void reach_topic(Broadcasts *broadcasts, Type topic) {
    Arena *scratch = broadcasts->encoder->scratch;
    if (!topic || !map_add(scratch, &broadcasts->seen, topic))
        return;
    Types *topics = map_get(&broadcasts->topics_by_head, head_of(broadcasts, topic));
    if (!topics) {
        topics = NEW(scratch, Types);
        map_put(scratch, &broadcasts->topics_by_head, head_of(broadcasts, topic), topics);
    }
    PUSH(scratch, *topics, topic);

    if (topic->def)
        reach_module_of(broadcasts, topic->def);
    if (topic->kind == TYPE_FUNCTION || topic->kind == TYPE_RAW_POINTER)
        FOR_EACH (arg, topic->args)
            reach_module_of_type(broadcasts, arg);
}

void broadcasts_reach(Broadcasts *broadcasts, const Symbol *symbol) {
    reach_topic(broadcasts, lemmas_topic_of(symbol));
    const Entity *entity = symbol->kind == SYMBOL_FUNCTION ? symbol->origin : NULL;
    if (entity)
        reach_topic(broadcasts, entity->alias);
}

// ---- Matching ----------------------------------------------------------------------------------

// Extends `args`, where NULL is unknown, so that the pattern becomes the type. A projection says
// nothing about its arguments, and matches anything.
static bool match_type(Type pattern, Type type, Types args) {
    if (!(pattern->flags & HAS_PARAM))
        return pattern == type;
    if (pattern->kind == TYPE_PROJECTION)
        return true;
    if (pattern->kind == TYPE_PARAM) {
        Type *arg = &args.items[pattern->param->index];
        *arg = *arg ? *arg : type;
        return *arg == type;
    }
    if (pattern->kind != type->kind || pattern->def != type->def ||
        pattern->closure != type->closure || pattern->is_mutable != type->is_mutable ||
        pattern->args.count != type->args.count)
        return false;
    FOR_EACH (arg, pattern->args)
        if (!match_type(arg, type->args.items[INDEX_OF(arg)], args))
            return false;
    return true;
}

static bool is_determined(Type type, Types args) {
    if (type->kind == TYPE_PARAM)
        return args.items[type->param->index];
    FOR_EACH (arg, type->args)
        if (!is_determined(arg, args))
            return false;
    return true;
}

// A bound such as `I: Iterator<Item = T>` gives a parameter that no trigger mentions.
static bool complete_from_bounds(Encoder *encoder, Def *lemma, Types args) {
    Predicates predicates = def_predicates(encoder->program, lemma);
    FOR_EACH (predicate, predicates)
        if (predicate.kind == PREDICATE_PROJECTION && is_determined(predicate.projection, args))
            match_type(predicate.type->erased,
                       solve_instantiate(encoder->environment, predicate.projection, args), args);
    FOR_EACH (arg, args)
        if (!arg || arg->depth > DEEPEST_TYPE_ARGUMENT)
            return false;
    return true;
}

// A lemma about all impls of a trait must not help to prove that something is one.
static bool is_circular(const Broadcasts *broadcasts, Def *lemma, Types args) {
    Encoder *encoder = broadcasts->encoder;
    Defs impls = {0};
    solve_impls_used(encoder->environment, lemma, args, &impls);
    FOR_EACH (impl, impls)
        if (!call_graph_may_use(encoder->calls, broadcasts->function, impl))
            return true;
    return false;
}

static void instantiate(Broadcasts *broadcasts, const Lemma *lemma, Types args) {
    Encoder *encoder = broadcasts->encoder;
    if (!complete_from_bounds(encoder, lemma->def, args))
        return;
    Entity *instance = lemmas_instance(encoder, lemma->def, args);
    if (map_add(encoder->scratch, &broadcasts->seen, instance) &&
        solve_satisfies(encoder->environment, lemma->def, args) &&
        !is_circular(broadcasts, lemma->def, args))
        PUSH(encoder->scratch, broadcasts->found, (LemmaUse){instance, lemma->guard});
}

static void match_topics(Broadcasts *broadcasts, const Lemma *lemma, Types topics, Types args) {
    if (topics.count == 0) {
        instantiate(broadcasts, lemma, args);
        return;
    }
    Type pattern = topics.items[0];
    Types rest = {topics.items + 1, topics.count - 1, 0};
    const Types *reached = map_get(&broadcasts->topics_by_head, head_of(broadcasts, pattern));
    for (uint32_t i = 0; reached && i < reached->count; i++) {
        Types extended = CLONE(broadcasts->encoder->scratch, args);
        if (match_type(pattern, reached->items[i], extended))
            match_topics(broadcasts, lemma, rest, extended);
    }
}

LemmaUses broadcasts_instantiate(Broadcasts *broadcasts) {
    Encoder *encoder = broadcasts->encoder;
    broadcasts->found = (LemmaUses){0};
    FOR_EACH (lemma, broadcasts->lemmas) {
        uint32_t count = def_generics(encoder->program, lemma->def)->params.count;
        TopicSets triggers = lemmas_topics(encoder, lemma->def);
        FOR_EACH (topics, triggers)
            match_topics(broadcasts, lemma, topics,
                         (Types){NEW_ARRAY(encoder->scratch, Type, count), count, count});
    }
    return broadcasts->found;
}
