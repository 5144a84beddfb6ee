#include "smtlib/sharing.h"

enum { LARGEST_REPEATED_SIZE = 12 };

// A root has come upon a subterm of an earlier one.
typedef struct {
    uint32_t root;
    const Subterm *subterm;
} Crossing;

typedef struct {
    Arena *arena;
    bool of_open;
    uint32_t root;
    Sharing sharing;
    VECTOR(Crossing) crossings;
} Survey;

typedef void ChildVisitor(Survey *survey, Subterm *parent, Term *child);

static void visit_children(Survey *survey, Subterm *parent, ChildVisitor *visit) {
    const Term *term = parent->term;
    if (term_is_quantifier(term)) {
        if (survey->of_open)
            return;
        FOR_EACH (variable, term->binder->variables)
            visit(survey, parent, variable);
        FOR_EACH (pattern, term->binder->patterns)
            FOR_EACH (part, pattern)
                visit(survey, parent, part);
    }
    FOR_EACH (arg, term->args)
        visit(survey, parent, arg);
}

static void count_use(Survey *survey, Subterm *parent, Term *term) {
    (void)parent;
    if (survey->of_open && term_is_closed(term))
        return;
    Subterm *subterm = map_get(&survey->sharing.by_term, term);
    if (!subterm) {
        subterm = MAKE(survey->arena, Subterm, .term = term, .root = survey->root);
        map_put(survey->arena, &survey->sharing.by_term, term, subterm);
        visit_children(survey, subterm, count_use);
        PUSH(survey->arena, survey->sharing.in_order, subterm);
    } else if (subterm->root != survey->root && term->args.count > 0) {
        PUSH(survey->arena, survey->crossings, (Crossing){survey->root, subterm});
    }
    subterm->uses++;
}

static void measure_child(Survey *survey, Subterm *parent, Term *term) {
    const Subterm *child = map_get(&survey->sharing.by_term, term);
    if (parent->size <= LARGEST_REPEATED_SIZE)
        parent->size += child && !child->is_named ? child->size : 1;
    if (child && child->level + child->is_named > parent->level)
        parent->level = child->level + child->is_named;
}

static Sharing survey_roots(Arena *arena, Terms roots, bool of_open) {
    Survey survey = {.arena = arena, .of_open = of_open};
    for (; survey.root < roots.count; survey.root++)
        count_use(&survey, NULL, roots.items[survey.root]);
    FOR_EACH (subterm, survey.sharing.in_order) {
        subterm->size = term_is_quantifier(subterm->term) ? LARGEST_REPEATED_SIZE + 1 : 1;
        visit_children(&survey, subterm, measure_child);
        subterm->is_named = subterm->uses > 1 && subterm->size > LARGEST_REPEATED_SIZE &&
                            term_is_closed(subterm->term) != of_open;
    }
    bool *is_entangled = survey.sharing.is_entangled = NEW_ARRAY(arena, bool, roots.count);
    FOR_EACH (crossing, survey.crossings)
        if (crossing.subterm->is_named || crossing.subterm->level > 0)
            is_entangled[crossing.root] = is_entangled[crossing.subterm->root] = true;
    return survey.sharing;
}

Sharing sharing_of_closed(Arena *arena, Terms roots) {
    return survey_roots(arena, roots, false);
}

Sharing sharing_of_open(Arena *arena, Term *body) {
    return survey_roots(arena, LIST(Terms, body), true);
}

Subterms sharing_sort_by_level(Arena *arena, Subterms named) {
    VECTOR(Subterms) levels = {0};
    FOR_EACH (subterm, named) {
        while (levels.count <= subterm->level)
            PUSH(arena, levels, (Subterms){0});
        PUSH(arena, levels.items[subterm->level], subterm);
    }
    Subterms sorted = {0};
    FOR_EACH (level, levels)
        PUSH_ALL(arena, sorted, level);
    return sorted;
}
