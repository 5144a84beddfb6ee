#include "vcgen/logic/trigger_search.h"

#include "vcgen/logic/sorts.h"
#include "vcgen/logic/triggers.h"

enum { MOST_STEPS = 20000, LARGEST_SIZE = 1 << 20 };

// Lower is better, and earlier parts matter more. DEPTH is that of the deepest bound variable below
// the nearest connective or `==`; the operators of an identity of bits all count as being at its
// top.
enum { BIT_OPERATORS, SPECIAL_OPERATORS, LACKS_CALLS, DEPTH, SIZE, SCORE_PARTS };
typedef struct {
    uint32_t parts[SCORE_PARTS];
} Score;

typedef struct {
    Term *term;
    bool is_pure;     // it may stand in a trigger
    uint32_t nesting; // the least number of operators between it and a connective or `==`
    Score score;      // before `nesting` is added
} Candidate;

typedef VECTOR(Candidate *) Candidates;

// Each is tried only if the one before finds nothing.
typedef enum { REACH_OUTSIDE_LETS, REACH_INTO_LETS, REACH_ANYTHING_MATCHABLE } Reach;

typedef struct {
    Arena *arena;
    const OpenBinder *binder;
    bool wants_all;
    Reach reach;

    Map known;       // Term to Candidate
    Candidates seen; // every term met
    Candidates usable;

    Candidates chosen; // so far, on the way to a trigger
    uint32_t steps;
    Score best_score;
    TriggerChoice best;
} Search;

// ---- Candidates --------------------------------------------------------------------------------

static bool has_role(const Term *term, Role role) {
    const Entity *entity = entity_of(term);
    return entity && entity->key.role == role;
}

static bool is_extensional_equality(const Term *term) {
    if (!has_role(term, ROLE_FUNCTION))
        return false;
    Builtin builtin = entity_of(term)->key.type->def->function.builtin;
    return builtin == BUILTIN_EXT_EQUAL || builtin == BUILTIN_EXT_EQUAL_DEEP;
}

static bool is_pure_operator(const Search *search, const Term *term) {
    bool is_lenient = search->reach == REACH_ANYTHING_MATCHABLE &&
                      (search->binder->source->selection != TRIGGERS_UNSTATED ||
                       !binder_is_mentioned(search->binder, term));
    if (term->op != TERM_APPLY)
        return term->args.count == 0 || (is_lenient && triggers_can_match(term));
    if (has_role(term, ROLE_CLIP))
        return is_lenient;
    if (is_extensional_equality(term))
        return search->wants_all;
    return term->symbol->kind != SYMBOL_TESTER && !has_role(term, ROLE_CLOSURE) &&
           !has_role(term, ROLE_CHOICE) && !has_role(term, ROLE_WELL_FORMED);
}

// `*r` and `*final(r)` count for as little as `r` does.
static bool is_dereference(const Term *term) {
    return has_role(term, ROLE_FUTURE) ||
           (term_applies(term, SYMBOL_SELECTOR) &&
            sorts_type(term->args.items[0]->sort)->kind == TYPE_REFERENCE);
}

static uint32_t nesting_inside(const Term *term, uint32_t nesting) {
    if (term->op == TERM_AND || term->op == TERM_OR || term->op == TERM_XOR ||
        term->op == TERM_IMPLIES || term->op == TERM_NOT || term->op == TERM_EQUAL ||
        is_extensional_equality(term))
        return 0;
    bool is_operator =
        term->op != TERM_APPLY || has_role(term, ROLE_CLIP) || has_role(term, ROLE_BIT_OPERATION);
    return is_operator ? 1 : nesting + !is_dereference(term);
}

// `!=` counts as a comparison, and not as a connective around `==`.
static bool is_disequality(const Term *term) {
    return term->op == TERM_NOT && term->args.items[0]->op == TERM_EQUAL;
}

static const Candidate *gather(Search *search, Term *term, uint32_t nesting) {
    Candidate *candidate = map_get(&search->known, term);
    if (candidate && candidate->nesting <= nesting)
        return candidate;
    if (!candidate) {
        candidate = MAKE(search->arena, Candidate, term, .score = {{[LACKS_CALLS] = 1}});
        map_put(search->arena, &search->known, term, candidate);
        PUSH(search->arena, search->seen, candidate);
    }
    candidate->nesting = nesting;
    bool is_hidden =
        search->reach == REACH_OUTSIDE_LETS && map_get(&search->binder->let_terms, term);
    if (is_hidden || term_is_quantifier(term))
        return candidate;

    uint32_t *score = candidate->score.parts;
    uint32_t weight = !is_dereference(term);
    candidate->is_pure = is_pure_operator(search, term);
    score[BIT_OPERATORS] = has_role(term, ROLE_BIT_OPERATION);
    score[SPECIAL_OPERATORS] = is_extensional_equality(term);
    score[LACKS_CALLS] = !term_applies(term, SYMBOL_FUNCTION) || term->args.count == 0 || !weight;
    score[SIZE] = weight;
    Terms args = is_disequality(term) ? term->args.items[0]->args : term->args;
    FOR_EACH (arg, args) {
        const Candidate *part =
            gather(search, arg, is_disequality(term) ? 1 : nesting_inside(term, nesting));
        const uint32_t *own = part->score.parts;
        candidate->is_pure &= part->is_pure;
        score[BIT_OPERATORS] += own[BIT_OPERATORS];
        score[LACKS_CALLS] &= own[LACKS_CALLS];
        if (binder_is_mentioned(search->binder, arg) && own[DEPTH] + weight > score[DEPTH])
            score[DEPTH] = own[DEPTH] + weight;
        if (score[SIZE] < LARGEST_SIZE)
            score[SIZE] += own[SIZE];
    }
    return candidate;
}

// Whether `term` is `pattern` with a larger term for each bound variable, as `f(i + 1)` is `f(i)`.
static bool grows_from(const Search *search, const Term *pattern, const Term *term) {
    if (CONTAINS(search->binder->variables, pattern))
        return term->op != TERM_APPLY || term->symbol->kind != SYMBOL_VARIABLE;
    if (!binder_is_mentioned(search->binder, pattern))
        return pattern == term;
    if (term->op != TERM_APPLY || term->symbol != pattern->symbol)
        return false;
    FOR_EACH (arg, pattern->args)
        if (!grows_from(search, arg, term->args.items[INDEX_OF(arg)]))
            return false;
    return true;
}

static bool may_head_trigger(const Search *search, const Term *term) {
    if (search->reach != REACH_ANYTHING_MATCHABLE)
        return term_applies(term, SYMBOL_FUNCTION) || term_applies(term, SYMBOL_SELECTOR);
    return has_role(term, ROLE_BIT_OPERATION) || term_applies(term, SYMBOL_CONSTRUCTOR);
}

static bool is_usable(const Search *search, const Candidate *candidate) {
    const Term *term = candidate->term;
    if (!candidate->is_pure || !binder_is_mentioned(search->binder, term) ||
        !may_head_trigger(search, term))
        return false;
    FOR_EACH (other, search->seen)
        if (other != candidate && binder_is_mentioned(search->binder, other->term) &&
            grows_from(search, term, other->term))
            return false;
    return true;
}

// ---- Sets of candidates ------------------------------------------------------------------------

static int compare_scores(Score left, Score right) {
    for (int part = 0; part < SCORE_PARTS; part++)
        if (left.parts[part] != right.parts[part])
            return left.parts[part] < right.parts[part] ? -1 : 1;
    return 0;
}

static bool is_subset(Terms part, Terms whole) {
    FOR_EACH (term, part)
        if (!CONTAINS(whole, term))
            return false;
    return true;
}

// Keeps the trigger unless a part of it is one already, and drops those that it is a part of.
static void keep_if_minimal(Search *search, Terms trigger) {
    TermPatterns kept = {0};
    FOR_EACH (pattern, search->best.patterns) {
        if (is_subset(pattern, trigger))
            return;
        if (!is_subset(trigger, pattern))
            PUSH(search->arena, kept, pattern);
    }
    PUSH(search->arena, kept, trigger);
    search->best.patterns = kept;
}

static void consider(Search *search, Terms trigger) {
    Score score = {0};
    FOR_EACH (candidate, search->chosen) {
        for (int part = 0; part < SCORE_PARTS; part++)
            score.parts[part] += candidate->score.parts[part];
        if (!has_role(candidate->term, ROLE_BIT_OPERATION))
            score.parts[DEPTH] += candidate->nesting;
    }

    TriggerChoice *best = &search->best;
    if (!search->wants_all) {
        bool is_shorter = best->patterns.count == 0 || trigger.count < LAST(best->patterns).count;
        int order = is_shorter ? -1 : compare_scores(score, search->best_score);
        best->is_doubtful = !is_shorter && (best->is_doubtful || order != 0);
        if (order > 0)
            return;
        if (order < 0)
            best->patterns.count = 0;
        search->best_score = score;
    }
    keep_if_minimal(search, trigger);
}

static void extend(Search *search) {
    Terms trigger = {0};
    FOR_EACH (candidate, search->chosen)
        PUSH(search->arena, trigger, candidate->term);
    Term *missing = NULL;
    FOR_EACH_REVERSED (variable, search->binder->variables)
        if (!triggers_cover(trigger, LIST(Terms, variable)))
            missing = variable;
    if (!missing) {
        consider(search, trigger);
        return;
    }
    FOR_EACH (candidate, search->usable) {
        TermPatterns best = search->best.patterns;
        bool may_win = search->wants_all || best.count == 0 || trigger.count < LAST(best).count;
        if (may_win && CONTAINS(candidate->term->free_variables, missing) &&
            search->steps++ < MOST_STEPS) {
            PUSH(search->arena, search->chosen, candidate);
            extend(search);
            search->chosen.count--;
        }
    }
}

// ---- Loops -------------------------------------------------------------------------------------

// If `term` is `pattern` with a call in place of one bound variable, that call.
static Term *growth_of(const Search *search, const Term *pattern, const Term *term) {
    if (term->op != TERM_APPLY || term->symbol != pattern->symbol)
        return NULL;
    Term *growth = NULL;
    FOR_EACH (arg, pattern->args) {
        Term *other = term->args.items[INDEX_OF(arg)];
        if (other == arg)
            continue;
        if (growth || !CONTAINS(search->binder->variables, arg) ||
            !CONTAINS(other->free_variables, arg) || !term_applies(other, SYMBOL_FUNCTION))
            return NULL;
        growth = other;
    }
    return growth;
}

// With `has(rest(s), x)` in the body, the trigger `has(s, x)` would fire for ever. It is made to
// wait for `rest(s)`, and the larger term becomes a trigger too.
static void break_loops(Search *search) {
    TermPatterns chosen = CLONE(search->arena, search->best.patterns);
    FOR_EACH (trigger, chosen)
        FOR_EACH (other, search->usable) {
            Term *growth =
                trigger.count == 1 ? growth_of(search, trigger.items[0], other->term) : NULL;
            if (!growth)
                continue;
            PUSH(search->arena, search->best.patterns.items[INDEX_OF(trigger)], growth);
            PUSH(search->arena, search->best.patterns,
                 CLONE(search->arena, LIST(Terms, other->term)));
        }
}

TriggerChoice trigger_search(Encoder *encoder, const OpenBinder *binder, Term *body) {
    Arena *arena = encoder->scratch;
    for (Reach reach = REACH_OUTSIDE_LETS;; reach++) {
        Search search = {arena, binder, binder->source->selection == TRIGGERS_ALL, .reach = reach};
        gather(&search, body, 0);
        FOR_EACH (candidate, search.seen)
            if (is_usable(&search, candidate))
                PUSH(arena, search.usable, candidate);
        extend(&search);
        break_loops(&search);
        if (search.best.patterns.count > 0 || reach == REACH_ANYTHING_MATCHABLE)
            return search.best;
    }
}
