#include "vcgen/logic/encoder.h"

#include "support/text.h"

static bool is_same_entity(const void *value, const void *key) {
    const Entity *known = value;
    const Entity *wanted = key;
    return known->key.role == wanted->key.role && known->key.type == wanted->key.type &&
           known->key.detail == wanted->key.detail && known->key.number == wanted->key.number &&
           known->environment == wanted->environment;
}

Entity *entity_find(Encoder *encoder, EntityKey key) {
    bool is_generic = key.type && key.type->flags & HAS_PARAM;
    Entity wanted = {.key = key,
                     .environment = is_generic ? encoder->environment : encoder->root_environment};
    uint64_t hash = hash_pointer(hash_combine(key.role, key.number), key.type);
    hash = hash_pointer(hash_pointer(hash, key.detail), wanted.environment);
    Entity *entity = intern_find(&encoder->entities, hash, is_same_entity, &wanted);
    if (!entity) {
        entity = arena_copy(encoder->arena, &wanted, sizeof wanted);
        intern_add(encoder->arena, &encoder->entities, hash, entity);
    }
    return entity;
}

void entity_declare(Encoder *encoder, Entity *entity, const char *name, Sorts domain, Sort *range,
                    Explainer *explain) {
    entity->symbol = symbol_function(encoder->terms, name, domain, range);
    entity->symbol->origin = entity;
    entity->explain = explain;
}

void entity_state(Encoder *encoder, Entity *entity, Term *fact, const char *comment) {
    if (fact->op != TERM_TRUE)
        PUSH(encoder->arena, entity->facts, (ScriptFact){.term = fact, .comment = comment});
}

void entity_state_for_all(Encoder *encoder, Entity *entity, Terms variables, Terms trigger,
                          Term *fact, const char *comment) {
    TermBinder binder = {variables, LIST(TermPatterns, trigger), .qid = entity->symbol->name};
    entity_state(encoder, entity, term_quantifier(encoder->terms, TERM_FORALL, binder, fact),
                 comment);
}

Facts entity_facts(Encoder *encoder, Entity *entity) {
    Explainer *explain = entity->explain;
    if (explain) {
        entity->explain = NULL;
        Environment *outer = encoder->environment;
        encoder->environment = entity->environment;
        explain(encoder, entity);
        encoder->environment = outer;
    }
    return entity->facts;
}

Entity *entity_of(const Term *term) {
    return term_applies(term, SYMBOL_FUNCTION) ? term->symbol->origin : NULL;
}

typedef struct {
    Name name;
    Sort *sort;
    uint32_t level;
    Term *term;
} Variable;

static bool is_same_variable(const void *value, const void *key) {
    const Variable *known = value;
    const Variable *wanted = key;
    return known->name == wanted->name && known->sort == wanted->sort &&
           known->level == wanted->level;
}

Term *encoder_variable(Encoder *encoder, const char *name, Sort *sort, uint32_t level) {
    Variable wanted = {name_of(name), sort, level, NULL};
    uint64_t hash = hash_pointer(hash_pointer(level, wanted.name), sort);
    const Variable *known = intern_find(&encoder->variables, hash, is_same_variable, &wanted);
    if (known)
        return known->term;
    wanted.term = term_variable(encoder->terms, wanted.name->text, sort);
    intern_add(encoder->arena, &encoder->variables, hash,
               arena_copy(encoder->arena, &wanted, sizeof wanted));
    return wanted.term;
}

Terms encoder_arguments(Encoder *encoder, const Symbol *symbol) {
    Terms variables = {0};
    FOR_EACH (sort, symbol->domain)
        PUSH(encoder->scratch, variables, encoder_variable(encoder, "x", sort, INDEX_OF(sort)));
    return variables;
}

bool encoder_should_report(Encoder *encoder, const void *node) {
    return map_add(encoder->arena, &encoder->reported, node);
}

Term *encoder_unsupported(Encoder *encoder, const void *node, Span span, const char *feature,
                          Sort *sort) {
    if (encoder_should_report(encoder, node))
        diagnostic_unsupported(encoder->program->diagnostics, span, "%s", feature);
    return term_constant(encoder->terms, "unsupported", sort);
}

const char *encoder_name(Encoder *encoder, const char *prefix, Types args) {
    Text name = {.arena = encoder->scratch};
    text_append(&name, prefix);
    FOR_EACH (arg, args)
        text_format(&name, "%s%s", INDEX_OF(arg) ? "," : "<", type_to_string(name.arena, arg));
    text_append(&name, args.count ? ">" : "");
    return arena_string(encoder->arena, name.bytes, name.length);
}
