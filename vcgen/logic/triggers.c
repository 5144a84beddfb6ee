#include "vcgen/logic/triggers.h"

#include "vcgen/logic/heights.h"
#include "vcgen/logic/trigger_search.h"

bool triggers_is_arithmetic(TermOp op) {
    return op == TERM_ADD || op == TERM_SUBTRACT || op == TERM_MULTIPLY || op == TERM_DIV ||
           op == TERM_MOD;
}

bool triggers_can_match(const Term *term) {
    return term->op == TERM_APPLY || term->op == TERM_NUMERAL || term->op == TERM_TRUE ||
           term->op == TERM_FALSE ||
           (triggers_is_arithmetic(term->op) && term->sort->kind == SORT_INT);
}

static Term *first_uncovered(Terms terms, Terms variables) {
    FOR_EACH (variable, variables) {
        bool is_covered = false;
        FOR_EACH (term, terms)
            is_covered |= CONTAINS(term->free_variables, variable);
        if (!is_covered)
            return variable;
    }
    return NULL;
}

bool triggers_cover(Terms terms, Terms variables) {
    return !first_uncovered(terms, variables);
}

// Returns NULL if the fault is not to be reported here.
static Diagnostic *complain(Scope *scope, const OpenBinder *binder, Span span,
                            const char *message) {
    Encoder *encoder = scope->encoder;
    if (!scope_is_original(scope) || !encoder_should_report(encoder, binder->source))
        return NULL;
    return diagnostic_error(encoder->program->diagnostics, KIND_WELLFORMED, span, "%s", message);
}

// ---- Marked triggers ---------------------------------------------------------------------------

TermPatterns triggers_marked(Encoder *encoder, const OpenBinder *binder) {
    TermPatterns patterns = {0};
    VECTOR(uint32_t) groups = {0};
    FOR_EACH (mark, binder->marks) {
        uint32_t i = 0;
        while (i < groups.count && groups.items[i] != mark.group)
            i++;
        if (i == groups.count) {
            PUSH(encoder->scratch, groups, mark.group);
            PUSH(encoder->scratch, patterns, (Terms){0});
        }
        if (!CONTAINS(patterns.items[i], mark.term))
            PUSH(encoder->scratch, patterns.items[i], mark.term);
    }
    return patterns;
}

// Whether a solver can match all those parts of the term that mention the binder's variables.
static bool is_matchable(Arena *arena, const OpenBinder *binder, const Term *term, Map *visited) {
    if (!binder_is_mentioned(binder, term) || !map_add(arena, visited, term))
        return true;
    FOR_EACH (arg, term->args)
        if (!is_matchable(arena, binder, arg, visited))
            return false;
    return triggers_can_match(term);
}

// NULL if the term may be a trigger.
static const char *fault_of(Encoder *encoder, const OpenBinder *binder, const Term *term) {
    if (heights_is_comparison(term))
        term = term->args.items[0];
    if (!triggers_can_match(term) || term_applies(term, SYMBOL_VARIABLE))
        return "trigger must be a function call, a field access, or arithmetic operator";
    if (!is_matchable(encoder->scratch, binder, term, &(Map){0}))
        return "triggers cannot contain boolean operators, comparisons, `if` or quantifiers";
    return NULL;
}

// The terms that do the matching. `decreases_to!(a => b)` fires on the height of `b`.
static Terms pattern_of(Encoder *encoder, const OpenBinder *binder, Terms trigger) {
    Terms pattern = {0};
    FOR_EACH (term, trigger) {
        Term *matched = heights_is_comparison(term) ? term->args.items[0] : term;
        if (binder_is_mentioned(binder, matched))
            PUSH(encoder->scratch, pattern, matched);
    }
    FOR_EACH (term, trigger)
        if (heights_is_comparison(term) && !triggers_cover(pattern, binder->variables))
            PUSH(encoder->scratch, pattern, term->args.items[1]);
    return pattern;
}

TermPatterns triggers_valid_marked(Scope *scope, const OpenBinder *binder) {
    Encoder *encoder = scope->encoder;
    Map faulty = {0};
    FOR_EACH (mark, binder->marks) {
        const char *fault = fault_of(encoder, binder, mark.term);
        if (fault && mark.is_cast) // it changes no value, so nothing is left of it to match
            encoder_should_report(encoder, binder->source);
        if (fault) {
            complain(scope, binder, mark.span, fault);
            map_add(encoder->scratch, &faulty, mark.term);
        }
    }
    TermPatterns patterns = {0};
    TermPatterns marked = triggers_marked(encoder, binder);
    FOR_EACH (trigger, marked) {
        bool is_valid = true;
        FOR_EACH (term, trigger)
            is_valid &= !map_get(&faulty, term);
        Terms pattern = pattern_of(encoder, binder, trigger);
        const Term *uncovered = first_uncovered(pattern, binder->variables);
        if (is_valid && uncovered)
            complain(scope, binder, binder->span,
                     arena_format(encoder->scratch, "trigger does not cover variable `%s`",
                                  uncovered->symbol->name));
        else if (is_valid)
            PUSH(encoder->scratch, patterns, pattern);
    }
    return patterns;
}

// ---- Chosen triggers ---------------------------------------------------------------------------

static void show_choice(Scope *scope, const OpenBinder *binder, TriggerChoice choice) {
    Encoder *encoder = scope->encoder;
    bool is_doubtful = choice.is_doubtful && binder->source->selection == TRIGGERS_UNSTATED;
    bool is_wanted = encoder->options.show_triggers == SHOW_TRIGGERS_ALL ||
                     (encoder->options.show_triggers == SHOW_TRIGGERS_DOUBTFUL && is_doubtful);
    if (!is_wanted || !scope_is_original(scope) || !encoder_should_report(encoder, binder->source))
        return;
    Diagnostic *note =
        diagnostic_report(encoder->program->diagnostics, LEVEL_NOTE, KIND_WELLFORMED, binder->span,
                          "automatically chose triggers for this expression");
    FOR_EACH (pattern, choice.patterns)
        FOR_EACH (term, pattern) {
            const Span *source = map_get(&binder->sources, term);
            if (source)
                diagnostic_label(note, *source, "trigger %u of %u", INDEX_OF(pattern) + 1,
                                 choice.patterns.count);
        }
    if (is_doubtful)
        diagnostic_help(note, "others would do as well; choose with `#[trigger]`, or accept this "
                              "choice with `#![auto]`");
}

TermPatterns triggers_choose(Scope *scope, const OpenBinder *binder, Term *body) {
    TermPatterns patterns = triggers_valid_marked(scope, binder);
    if (patterns.count > 0)
        return patterns;

    TriggerChoice choice = trigger_search(scope->encoder, binder, body);
    bool is_constant = body->op == TERM_TRUE || body->op == TERM_FALSE;
    if (choice.patterns.count == 0 && !is_constant) {
        Diagnostic *error = complain(scope, binder, binder->span,
                                     "could not automatically infer triggers for this quantifier");
        if (error)
            diagnostic_help(error, "mark calls that together mention every bound variable with "
                                   "`#[trigger]`, or list them in `#![trigger ..]`");
    }
    if (choice.patterns.count > 0)
        show_choice(scope, binder, choice);
    return choice.patterns;
}
