// Capture-avoiding substitution.
#include "smtlib/term.h"

#include <assert.h>

#include "support/map.h"

typedef struct {
    TermTable *table;
    Arena *scratch;
    Terms from, to;
    bool only_open; // no closed term is replaced, so closed subterms need no visit
    Map results;
} Substitution;

static Term *substitute(Substitution *substitution, Term *term);

static void add_replacement(Substitution *substitution, Term *from, Term *to) {
    assert(from->sort == to->sort);
    PUSH(substitution->scratch, substitution->from, from);
    PUSH(substitution->scratch, substitution->to, to);
    map_put(substitution->scratch, &substitution->results, from, to);
    substitution->only_open &= !term_is_closed(from);
}

static Terms substitute_all(Substitution *substitution, Terms terms) {
    Terms results = {0};
    FOR_EACH (term, terms)
        PUSH(substitution->scratch, results, substitute(substitution, term));
    return results;
}

static bool mentions(Terms terms, const Term *variable) {
    FOR_EACH (term, terms)
        if (CONTAINS(term->free_variables, variable))
            return true;
    return false;
}

// Whether the replaced term can occur under the quantifier with the meaning that it has outside.
static bool can_occur_in(const Term *from, const Term *quantifier) {
    FOR_EACH (variable, from->free_variables)
        if (!CONTAINS(quantifier->free_variables, variable))
            return false;
    return true;
}

// The substitution that applies under a quantifier whose variables clash with `outer`: it leaves
// out what they shadow, and renames those that would capture.
static Substitution *narrow(const Substitution *outer, const Term *quantifier) {
    Substitution *inner = MAKE(outer->scratch, Substitution, .table = outer->table,
                               .scratch = outer->scratch, .only_open = true);
    FOR_EACH (from, outer->from)
        if (can_occur_in(from, quantifier))
            add_replacement(inner, from, outer->to.items[INDEX_OF(from)]);
    FOR_EACH (variable, quantifier->binder->variables)
        if (mentions(inner->to, variable))
            add_replacement(inner, variable,
                            term_variable(inner->table, variable->symbol->name, variable->sort));
    return inner;
}

static Term *substitute_quantifier(Substitution *substitution, Term *quantifier) {
    TermBinder binder = *quantifier->binder;
    FOR_EACH (variable, binder.variables) {
        if (mentions(substitution->from, variable) || mentions(substitution->to, variable)) {
            substitution = narrow(substitution, quantifier);
            break;
        }
    }
    binder.variables = substitute_all(substitution, binder.variables);
    binder.patterns = (TermPatterns){0};
    FOR_EACH (pattern, quantifier->binder->patterns)
        PUSH(substitution->scratch, binder.patterns, substitute_all(substitution, pattern));
    Term *body = substitute(substitution, quantifier->args.items[0]);
    return term_quantifier(substitution->table, quantifier->op, binder, body);
}

static Term *substitute(Substitution *substitution, Term *term) {
    if (substitution->only_open && term_is_closed(term))
        return term;
    Term *result = map_get(&substitution->results, term);
    if (result || term->args.count == 0)
        return result ? result : term;
    if (term_is_quantifier(term))
        result = substitute_quantifier(substitution, term);
    else
        result = term_rebuild(substitution->table, term, substitute_all(substitution, term->args));
    map_put(substitution->scratch, &substitution->results, term, result);
    return result;
}

Term *term_substitute(TermTable *table, Term *term, Terms from, Terms to) {
    assert(from.count == to.count);
    if (from.count == 0)
        return term;
    Substitution substitution = {.table = table, .scratch = arena_new(), .only_open = true};
    FOR_EACH (replaced, from)
        add_replacement(&substitution, replaced, to.items[INDEX_OF(replaced)]);
    Term *result = substitute(&substitution, term);
    arena_free(substitution.scratch);
    return result;
}
