#include "vcgen/logic/lemmas.h"

#include "vcgen/logic/contracts.h"
#include "vcgen/logic/heights.h"
#include "vcgen/logic/sorts.h"
#include "vcgen/logic/triggers.h"

typedef struct {
    Term *fact;
    TermPatterns triggers;
} Statement;

static Statement statement_of(Encoder *encoder, Def *lemma, Types type_args) {
    const Contract *contract = def_contract(encoder->program, lemma);
    Entity *generic = ENTITY(encoder, ROLE_LEMMA, .detail = lemma, .number = 1);
    if (!generic->data)
        generic->data = MAKE(encoder->arena, Binder, contract->params, NULL, contract->triggers,
                             contract->trigger_selection);

    Scope scope = scope_new(encoder, lemma, type_args);
    OpenBinder binder;
    binder_open(&scope, &binder, generic->data, lemma->span);
    Callee callee = {lemma, .type_args = type_args, .is_abstract = true};
    Term *premise =
        contracts_conjoin(encoder, contracts_requires(&scope, callee, binder.variables));
    Term *conclusion = contracts_conjoin(
        encoder, contracts_ensures(&scope, callee, binder.variables, sorts_unit(encoder)));
    binder_close(&scope, &binder);

    Term *body = term_implies(encoder->terms, premise, conclusion);
    Statement statement = {binder_quantify(&scope, &binder, TERM_FORALL, body),
                           triggers_marked(encoder, &binder)};
    if (statement.triggers.count == 0 && binder.variables.count > 0 &&
        term_is_quantifier(statement.fact))
        statement.triggers = statement.fact->binder->patterns;
    return statement;
}

static void explain_instance(Encoder *encoder, Entity *entity) {
    Def *lemma = entity->key.type->def;
    const char *name =
        encoder_name(encoder, def_path(encoder->program, lemma), entity->key.type->args);
    ScriptFact fact = {
        .term = statement_of(encoder, lemma, entity->key.type->args).fact,
        .comment = arena_format(encoder->arena, "the broadcast lemma %s", name),
        .span = lemma->span,
        .trusted = !lemma->function.has_body || lemma->attributes.external_body,
    };
    PUSH(encoder->arena, entity->facts, fact);
}

Entity *lemmas_instance(Encoder *encoder, Def *lemma, Types type_args) {
    Type instance =
        TYPE(encoder->program->types, .kind = TYPE_FUNCTION, .def = lemma, .args = type_args);
    Entity *entity = ENTITY(encoder, ROLE_LEMMA, instance);
    if (entity->facts.count == 0)
        entity->explain = explain_instance;
    return entity;
}

// ---- Topics ------------------------------------------------------------------------------------

Type lemmas_topic_of(const Symbol *symbol) {
    switch (symbol->kind) {
    case SYMBOL_FUNCTION:
        return symbol->origin ? ((const Entity *)symbol->origin)->topic : NULL;
    case SYMBOL_CONSTRUCTOR:
        return sorts_type(symbol->range);
    case SYMBOL_SELECTOR:
    case SYMBOL_TESTER:
        return sorts_type(symbol->domain.items[0]);
    case SYMBOL_VARIABLE:
        return NULL;
    }
    UNREACHABLE();
}

static void add_topics(Encoder *encoder, const Term *term, Map *visited, Types *topics) {
    if (!map_add(encoder->scratch, visited, term))
        return;
    Type topic = term->op == TERM_APPLY ? lemmas_topic_of(term->symbol) : NULL;
    if (topic && !CONTAINS(*topics, topic))
        PUSH(encoder->arena, *topics, topic);
    FOR_EACH (arg, term->args)
        add_topics(encoder, arg, visited, topics);
}

// A query may reach the height of a part only through the lemma that is about it, so it is the
// height of the whole that counts.
static Types topics_of_trigger(Encoder *encoder, Terms trigger) {
    Types topics = {0};
    Map visited = {0};
    FOR_EACH (term, trigger) {
        if (heights_is_comparison(term)) {
            add_topics(encoder, term->args.items[0]->args.items[0], &visited, &topics);
            term = term->args.items[1];
        }
        add_topics(encoder, term, &visited, &topics);
    }
    return topics;
}

TopicSets lemmas_topics(Encoder *encoder, Def *lemma) {
    Entity *entity = ENTITY(encoder, ROLE_LEMMA, .detail = lemma);
    if (entity->data)
        return *(TopicSets *)entity->data;

    Environment *outer = encoder->environment;
    encoder->environment = solve_environment(encoder->program, lemma);
    Statement statement =
        statement_of(encoder, lemma, def_generics(encoder->program, lemma)->identity);
    encoder->environment = outer;

    TopicSets *sets = entity->data = NEW(encoder->arena, TopicSets);
    FOR_EACH (trigger, statement.triggers)
        PUSH(encoder->arena, *sets, topics_of_trigger(encoder, trigger));
    if (sets->count == 0) {
        bool is_generic = def_generics(encoder->program, lemma)->params.count > 0;
        Terms whole = is_generic ? LIST(Terms, statement.fact) : (Terms){0};
        PUSH(encoder->arena, *sets, topics_of_trigger(encoder, whole));
    }
    return *sets;
}
