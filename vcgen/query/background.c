#include "vcgen/query/background.h"

#include "vcgen/logic/functions.h"
#include "vcgen/query/broadcast.h"
#include "vcgen/query/witnesses.h"
#include "vcgen/query/wrappers.h"

// Lemmas bring in functions, which call for more lemmas. This bounds the rounds of that.
enum { MOST_ROUNDS = 10 };

typedef struct {
    Encoder *encoder;
    const Flow *flow;
    Def *function;

    Map visited; // terms, entities and sorts
    VECTOR(Entity *) entities;
    Broadcasts *broadcasts;
    Witnesses witnesses;
    Wrappers wrappers;
    Facts facts;

    Map matched; // the parts of patterns
    Terms matched_numerals;
} Background;

static void reach_symbol(Background *background, const Symbol *symbol) {
    Arena *scratch = background->encoder->scratch;
    Entity *entity = symbol->kind == SYMBOL_FUNCTION ? symbol->origin : NULL;
    if (!map_add(scratch, &background->visited, symbol))
        return;
    if (entity)
        PUSH(scratch, background->entities, entity);
    broadcasts_reach(background->broadcasts, symbol);
}

static void note_numerals(Background *background, Term *pattern) {
    Arena *scratch = background->encoder->scratch;
    if (!map_add(scratch, &background->matched, pattern))
        return;
    if (pattern->op == TERM_NUMERAL)
        PUSH(scratch, background->matched_numerals, pattern);
    FOR_EACH (arg, pattern->args)
        note_numerals(background, arg);
}

static void reach_term(Background *background, Term *term) {
    Arena *scratch = background->encoder->scratch;
    if (!map_add(scratch, &background->visited, term))
        return;
    if (term->op == TERM_APPLY)
        reach_symbol(background, term->symbol);
    wrappers_note(&background->wrappers, term);
    FOR_EACH (arg, term->args)
        reach_term(background, arg);
    if (term_is_quantifier(term))
        FOR_EACH (pattern, term->binder->patterns)
            FOR_EACH (part, pattern) {
                reach_term(background, part);
                note_numerals(background, part);
            }
}

static void add_facts(Background *background, Entity *entity, Term *guard) {
    Encoder *encoder = background->encoder;
    Facts facts = entity_facts(encoder, entity);
    FOR_EACH (fact, facts) {
        fact.term = witnesses_rewrite(&background->witnesses,
                                      term_implies(encoder->terms, guard, fact.term));
        PUSH(encoder->arena, background->facts, fact);
        reach_term(background, fact.term);
    }
}

// ---- Definitions -------------------------------------------------------------------------------

static bool is_hidden(const Background *background, Def *function, const Def *declaration) {
    const Def *user = background->function;
    const Body *body = def_body(background->encoder->program, background->function);
    if (body && (CONTAINS(body->hidden, function) || CONTAINS(body->hidden, declaration)))
        return true;
    return function->attributes.opaque || (function->attributes.opaque_outside_module &&
                                           !def_is_visible(function->module, user->module));
}

// Where the query may use the entity's definition: everywhere, nowhere, or after a `reveal`.
static Term *where_defined(const Background *background, const Entity *entity) {
    Encoder *encoder = background->encoder;
    Def *function = entity->key.type->def;
    if (!def_is_visible(function->function.body_visibility, background->function->module) ||
        !call_graph_may_use(encoder->calls, background->function, function))
        return term_false(encoder->terms);

    Def *declaration = def_declaration(encoder->program, function);
    if (entity->key.role == ROLE_FUELED || !is_hidden(background, function, declaration))
        return term_true(encoder->terms);
    Term *revealed = term_false(encoder->terms);
    FOR_EACH (def, background->flow->brought_into_scope)
        if (def == function || def == declaration)
            revealed = term_or(encoder->terms, revealed, functions_in_scope(encoder, def));
    return revealed;
}

static void explain_entities(Background *background, uint32_t *explained) {
    Term *always = term_true(background->encoder->terms);
    for (; *explained < background->entities.count; ++*explained) {
        Entity *entity = background->entities.items[*explained];
        add_facts(background, entity, always);
        Term *guard = entity->definition ? where_defined(background, entity) : NULL;
        if (guard && guard->op != TERM_FALSE)
            add_facts(background, entity->definition, guard);
    }
}

void background_add(const Flow *flow, Query *query) {
    Encoder *encoder = flow->encoder;
    Script *script = &query->script;
    bool is_nonlinear = script->prover == SCRIPT_PROVER_NONLINEAR;
    Background background = {encoder,
                             flow,
                             query->function,
                             .broadcasts = broadcasts_new(flow, query->function),
                             .witnesses = {encoder, .drops_triggers = is_nonlinear},
                             .wrappers = {encoder, .knows_products = is_nonlinear}};
    FOR_EACH (fact, script->facts) {
        Term *term = witnesses_rewrite(&background.witnesses, fact.term);
        script->facts.items[INDEX_OF(fact)].term = term;
        reach_term(&background, term);
    }

    uint32_t explained = 0;
    explain_entities(&background, &explained);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        LemmaUses uses = broadcasts_instantiate(background.broadcasts);
        if (uses.count == 0)
            break;
        FOR_EACH (use, uses)
            add_facts(&background, use.lemma, use.guard);
        explain_entities(&background, &explained);
    }

    // A solver matches `f(x, 63)` with `f(a, n)` where `n` is 63 only if it has seen 63 as an
    // argument.
    if (background.matched_numerals.count > 0)
        PUSH(encoder->arena, background.facts,
             (ScriptFact){.term = witnesses_mention(encoder, background.matched_numerals),
                          .comment = "the numbers in triggers"});
    PUSH_ALL(encoder->arena, background.facts, script->facts);
    wrappers_apply(&background.wrappers, &background.facts);
    script->facts.items = background.facts.items;
    script->facts.count = script->facts.capacity = background.facts.count;
}
