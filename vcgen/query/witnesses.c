#include "vcgen/query/witnesses.h"

Term *witnesses_mention(Encoder *encoder, Terms pattern) {
    Terms mentions = {0};
    FOR_EACH (term, pattern) {
        Entity *entity = ENTITY(encoder, ROLE_MENTION, .detail = term->sort);
        if (!entity->symbol)
            entity_declare(encoder, entity, "mention", LIST(Sorts, term->sort),
                           sort_bool(encoder->terms), NULL);
        PUSH(encoder->scratch, mentions, term_apply1(encoder->terms, entity->symbol, term));
    }
    return term_and_all(encoder->terms, mentions);
}

static Term *rewrite(Witnesses *witnesses, Term *term, bool is_asserted);

static Term *rewrite_quantifier(Witnesses *witnesses, Term *quantifier, bool is_asserted) {
    TermTable *terms = witnesses->encoder->terms;
    const TermBinder *binder = quantifier->binder;
    Term *body = rewrite(witnesses, quantifier->args.items[0], is_asserted);
    bool has_witness = is_asserted == (quantifier->op == TERM_EXISTS);
    if (has_witness && witnesses->drops_triggers) {
        TermBinder plain = {binder->variables, .qid = binder->qid, .span = binder->span};
        return term_quantifier(terms, quantifier->op, plain, body);
    }
    if (has_witness && binder->patterns.count > 0) {
        Term *mentioned = witnesses_mention(witnesses->encoder, binder->patterns.items[0]);
        body =
            is_asserted ? term_and(terms, mentioned, body) : term_implies(terms, mentioned, body);
    }
    return term_rebuild(terms, quantifier, LIST(Terms, body));
}

// A definition `f(x) == body` both asserts and denies its body, so it becomes two implications.
static Term *rewrite_definition(Witnesses *witnesses, Term *equation) {
    TermTable *terms = witnesses->encoder->terms;
    Term *call = equation->args.items[0];
    Term *body = equation->args.items[1];
    Term *asserted = rewrite(witnesses, body, true);
    Term *denied = rewrite(witnesses, body, false);
    if (asserted == denied)
        return equation;
    return term_and(terms, term_implies(terms, call, asserted), term_implies(terms, denied, call));
}

static Term *rewrite_connective(Witnesses *witnesses, Term *term, bool is_asserted) {
    Terms args = CLONE(witnesses->encoder->scratch, term->args);
    FOR_EACH (arg, args) {
        bool is_first = INDEX_OF(arg) == 0;
        bool flips = is_first && (term->op == TERM_NOT || term->op == TERM_IMPLIES);
        if (!is_first || term->op != TERM_ITE)
            args.items[INDEX_OF(arg)] = rewrite(witnesses, arg, is_asserted != flips);
    }
    return term_rebuild(witnesses->encoder->terms, term, args);
}

static Term *rewrite(Witnesses *witnesses, Term *term, bool is_asserted) {
    bool is_definition = is_asserted && term->op == TERM_EQUAL &&
                         term->args.items[0]->op == TERM_APPLY &&
                         term->args.items[0]->sort->kind == SORT_BOOL;
    bool is_connective = term->op == TERM_NOT || term->op == TERM_AND || term->op == TERM_OR ||
                         term->op == TERM_IMPLIES || term->op == TERM_ITE;
    if (!is_definition && !is_connective && !term_is_quantifier(term))
        return term;
    Term *result = map_get(&witnesses->rewritten[is_asserted], term);
    if (!result) {
        result = is_definition   ? rewrite_definition(witnesses, term)
                 : is_connective ? rewrite_connective(witnesses, term, is_asserted)
                                 : rewrite_quantifier(witnesses, term, is_asserted);
        map_put(witnesses->encoder->scratch, &witnesses->rewritten[is_asserted], term, result);
    }
    return result;
}

Term *witnesses_rewrite(Witnesses *witnesses, Term *fact) {
    return rewrite(witnesses, fact, true);
}
