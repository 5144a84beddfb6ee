#include "frontend/expand/macro_rules.h"

#include <string.h>

#include "frontend/limits.h"

typedef struct Matcher Matcher;
typedef VECTOR(Matcher *) Matchers;

struct Matcher {
    enum { MATCH_TOKEN, MATCH_GROUP, MATCH_VARIABLE, MATCH_REPETITION } kind;
    Tokens tokens; // the token itself, the group, or the repetition's separator
    FragmentKind fragment;
    char repeat; // `*`, `+` or `?`
    Matchers parts;
    uint32_t first_variable, end_variable; // the rule's variables that it binds
};

typedef struct MacroRule {
    Matchers matchers;
    Names variables;
    Tokens body;
} MacroRule;

// What a variable matched: tokens, or one binding for each round of a repetition.
typedef struct Binding {
    bool repeats;
    FragmentKind fragment;
    Tokens tokens;
    VECTOR(struct Binding) rounds;
} Binding;

// ---- Reading rules -----------------------------------------------------------------------------

static FragmentKind fragment_named(const Token *token) {
    static const char *const NAMES[] = {
        [FRAGMENT_BLOCK] = "block",
        [FRAGMENT_EXPR] = "expr",
        [FRAGMENT_IDENT] = "ident",
        [FRAGMENT_ITEM] = "item",
        [FRAGMENT_LIFETIME] = "lifetime",
        [FRAGMENT_LITERAL] = "literal",
        [FRAGMENT_META] = "meta",
        [FRAGMENT_PAT] = "pat",
        [FRAGMENT_PAT_PARAM] = "pat_param",
        [FRAGMENT_PATH] = "path",
        [FRAGMENT_STMT] = "stmt",
        [FRAGMENT_TT] = "tt",
        [FRAGMENT_TY] = "ty",
        [FRAGMENT_VIS] = "vis",
    };
    for (FragmentKind kind = FRAGMENT_BLOCK; kind < COUNT_OF(NAMES); kind++)
        if (token_is_word(token, NAMES[kind]))
            return kind;
    return token_is_word(token, "expr_2021") ? FRAGMENT_EXPR : FRAGMENT_NONE;
}

static bool fail(Expander *expander, Span span, const char *message) {
    diagnostic_error(expander->diagnostics, KIND_SYNTAX, span, "%s", message);
    return false;
}

// The `*`, `+` or `?` that ends the repetition whose group is given, or NULL.
static const Token *repetition_operator(const Token *group) {
    const Token *token = token_skip(group);
    for (; token->kind != TOKEN_OPEN && token->kind != TOKEN_CLOSE; token++) {
        if (token->kind == TOKEN_PUNCTUATION && strchr("*+?", token->character))
            return token;
        if (token > token_skip(group) && !token[-1].joint)
            break;
    }
    return NULL;
}

static bool read_matchers(Expander *expander, MacroRule *rule, Tokens tokens, Matchers *matchers);

static bool read_variable(Expander *expander, MacroRule *rule, Matcher *matcher) {
    const Token *name = matcher->tokens.first + 1;
    matcher->kind = MATCH_VARIABLE;
    if (token_is_punctuation(name + 1, ':'))
        matcher->fragment = fragment_named(name + 2);
    if (matcher->fragment == FRAGMENT_NONE)
        return fail(expander, name->span, "expected a fragment specifier such as `:expr`");
    if (CONTAINS(rule->variables, name->text))
        return fail(expander, name->span, "duplicate matcher binding");
    PUSH(expander->arena, rule->variables, name->text);
    return true;
}

// Moves `tokens->first` past the matcher.
static bool read_matcher(Expander *expander, MacroRule *rule, Tokens *tokens, Matcher *matcher) {
    const Token *first = tokens->first, *next = first + 1;
    bool is_dollar = token_is_punctuation(first, '$');
    matcher->tokens = (Tokens){first, tokens_after_tree(*tokens)};
    tokens->first = matcher->tokens.end;
    if (is_dollar && next->kind == TOKEN_IDENTIFIER) {
        tokens->first = first + 4;
        return read_variable(expander, rule, matcher);
    }
    if (is_dollar && token_opens(next, '(')) {
        const Token *repeat = repetition_operator(next);
        if (!repeat)
            return fail(expander, next->span, "expected `*`, `+` or `?` after this repetition");
        matcher->kind = MATCH_REPETITION;
        matcher->tokens = (Tokens){token_skip(next), repeat};
        matcher->repeat = repeat->character;
        tokens->first = repeat + 1;
        return read_matchers(expander, rule, token_contents(next), &matcher->parts);
    }
    if (first->kind != TOKEN_OPEN)
        return true;
    matcher->kind = MATCH_GROUP;
    return read_matchers(expander, rule, token_contents(first), &matcher->parts);
}

static bool read_matchers(Expander *expander, MacroRule *rule, Tokens tokens, Matchers *matchers) {
    while (tokens.first < tokens.end) {
        Matcher *matcher = MAKE(expander->arena, Matcher, .first_variable = rule->variables.count);
        if (!read_matcher(expander, rule, &tokens, matcher))
            return false;
        matcher->end_variable = rule->variables.count;
        PUSH(expander->arena, *matchers, matcher);
    }
    return true;
}

Macro *macro_rules_new(Expander *expander, const AstItem *definition, bool in_library) {
    Macro *macro = MAKE(expander->arena, Macro, .definition = definition, .in_library = in_library);
    Tokens rest = token_contents(definition->macro.group);
    while (rest.first < rest.end) {
        const Token *pattern = rest.first;
        const Token *body = tokens_after_punctuation((Tokens){token_skip(pattern), rest.end}, "=>");
        if (pattern->kind != TOKEN_OPEN || !body || body->kind != TOKEN_OPEN) {
            fail(expander, pattern->span, "expected a rule of the form `(..) => {..}`");
            break;
        }
        MacroRule *rule = MAKE(expander->arena, MacroRule, .body = token_contents(body));
        if (read_matchers(expander, rule, token_contents(pattern), &rule->matchers))
            PUSH(expander->arena, macro->rules, rule);
        rest.first = token_skip(body);
        rest.first += token_is_punctuation(rest.first, ';');
    }
    return macro;
}

// ---- Matching ----------------------------------------------------------------------------------

// Each of these moves `input->first` past what it matched, which means nothing after a failure.
static bool match_sequence(Expander *expander, Matchers matchers, Tokens *input, Binding *bindings);

static bool match_tokens(Tokens expected, Tokens *input) {
    for (const Token *token = expected.first; token < expected.end; token++, input->first++)
        if (input->first == input->end || token->kind != input->first->kind ||
            token->character != input->first->character || token->text != input->first->text)
            return false;
    return true;
}

// A repetition takes as many rounds as it can. rustc refuses the rules for which that is not right.
static bool match_repetition(Expander *expander, const Matcher *matcher, Tokens *input,
                             Binding *bindings) {
    uint32_t first = matcher->first_variable, count = matcher->end_variable - first, rounds = 0;
    Binding *gathered = NEW_ARRAY(expander->arena, Binding, count);
    while (input->first < input->end && !(matcher->repeat == '?' && rounds == 1)) {
        Tokens rest = *input;
        if ((rounds > 0 && !match_tokens(matcher->tokens, &rest)) ||
            !match_sequence(expander, matcher->parts, &rest, bindings) ||
            rest.first == input->first)
            break;
        for (uint32_t i = 0; i < count; i++)
            PUSH(expander->arena, gathered[i].rounds, bindings[first + i]);
        *input = rest;
        rounds++;
    }
    for (uint32_t i = 0; i < count; i++)
        bindings[first + i] = (Binding){.repeats = true, .rounds = gathered[i].rounds};
    return rounds > 0 || matcher->repeat != '+';
}

static bool match_one(Expander *expander, const Matcher *matcher, Tokens *input,
                      Binding *bindings) {
    const Token *first = input->first;
    if (++expander->syntax->tokens_matched > LIMIT_MACRO_MATCHING)
        return false;
    switch (matcher->kind) {
    case MATCH_TOKEN:
        return match_tokens(matcher->tokens, input) &&
               tokens_after_tree((Tokens){first, input->end}) == input->first;
    case MATCH_GROUP: {
        if (first == input->end || !token_opens(first, matcher->tokens.first->character))
            return false;
        Tokens inside = token_contents(first);
        input->first = token_skip(first);
        return match_sequence(expander, matcher->parts, &inside, bindings) &&
               inside.first == inside.end;
    }
    case MATCH_VARIABLE:
        input->first = parse_fragment_end(expander->syntax, matcher->fragment, *input);
        bindings[matcher->first_variable] =
            (Binding){.fragment = matcher->fragment, .tokens = {first, input->first}};
        return input->first != NULL;
    case MATCH_REPETITION:
        return match_repetition(expander, matcher, input, bindings);
    }
    UNREACHABLE();
}

static bool match_sequence(Expander *expander, Matchers matchers, Tokens *input,
                           Binding *bindings) {
    FOR_EACH (matcher, matchers)
        if (!match_one(expander, matcher, input, bindings))
            return false;
    return true;
}

// ---- Writing the result ------------------------------------------------------------------------

typedef struct {
    Expander *expander;
    const Macro *macro;
    const MacroRule *rule;
    Span call;
    bool hides_itself;
    TokenWriter writer;
    Map marks; // from the mark that a token had, or the macro for none, to the one that it gets
} Transcription;

static void write_own(Transcription *transcription, Token token) {
    Arena *arena = transcription->expander->arena;
    const void *key = token.mark ? (const void *)token.mark : transcription->macro;
    Mark mark = map_get(&transcription->marks, key);
    if (!mark) {
        mark = MAKE(arena, struct HygieneMark, token.mark, transcription->macro->definition);
        map_put(arena, &transcription->marks, key, mark);
    }
    token.mark = mark;
    if (transcription->hides_itself)
        token.span = transcription->call;
    token_write(&transcription->writer, token);
}

// The index of the variable that the token starts, or -1.
static int variable_at(const MacroRule *rule, const Token *token) {
    if (token_is_punctuation(token, '$') && token[1].kind == TOKEN_IDENTIFIER)
        FOR_EACH (variable, rule->variables)
            if (variable == token[1].text)
                return (int)INDEX_OF(variable);
    return -1;
}

static void write_binding(Transcription *transcription, const Binding *binding,
                          const Token *dollar) {
    FragmentKind kind = binding->fragment;
    if (kind == FRAGMENT_TT || kind == FRAGMENT_IDENT || kind == FRAGMENT_LIFETIME) {
        token_write_all(&transcription->writer, binding->tokens);
        return;
    }
    Token delimiter = {.kind = TOKEN_OPEN,
                       .fragment = kind,
                       .span = span_join(dollar->span, dollar[1].span),
                       .mark = dollar->mark};
    Tokens inside = binding->tokens;
    if (inside.first->fragment == kind)
        inside = tokens_unwrap(inside);
    write_own(transcription, delimiter);
    token_write_all(&transcription->writer, inside);
    delimiter.kind = TOKEN_CLOSE;
    write_own(transcription, delimiter);
}

static bool transcribe(Transcription *transcription, Tokens body, const Binding *bindings);

static bool count_rounds(Transcription *transcription, const Token *group, const Binding *bindings,
                         uint32_t *rounds) {
    bool found = false;
    for (const Token *token = group; token < token_skip(group); token++) {
        int variable = variable_at(transcription->rule, token);
        if (variable < 0 || !bindings[variable].repeats)
            continue;
        if (found && *rounds != bindings[variable].rounds.count)
            return fail(transcription->expander, transcription->call,
                        "variables of this macro repeat different numbers of times");
        *rounds = bindings[variable].rounds.count;
        found = true;
    }
    return found || fail(transcription->expander, group->span, "no variable repeats here");
}

static bool transcribe_repetition(Transcription *transcription, const Token *group,
                                  const Token *repeat, const Binding *bindings) {
    uint32_t rounds = 0, count = transcription->rule->variables.count;
    if (!count_rounds(transcription, group, bindings, &rounds))
        return false;
    Binding *current = NEW_ARRAY(transcription->expander->arena, Binding, count);
    for (uint32_t round = 0; round < rounds; round++) {
        for (uint32_t i = 0; i < count; i++)
            current[i] =
                round < bindings[i].rounds.count ? bindings[i].rounds.items[round] : bindings[i];
        if (round > 0 && !transcribe(transcription, (Tokens){token_skip(group), repeat}, current))
            return false;
        if (!transcribe(transcription, token_contents(group), current))
            return false;
    }
    return true;
}

static void write_crate(Transcription *transcription, Token word) {
    if (transcription->macro->in_library)
        word.kind = TOKEN_LIBRARY_ROOT;
    write_own(transcription, word);
}

static bool transcribe(Transcription *transcription, Tokens body, const Binding *bindings) {
    Expander *expander = transcription->expander;
    for (const Token *token = body.first; token < body.end; token++) {
        if (expander->tokens_made + transcription->writer.tokens.count > LIMIT_MACRO_TOKENS)
            return expander_give_up(expander, transcription->call,
                                    "this macro expands to too much code");
        const Token *next = token + 1;
        bool is_dollar = token_is_punctuation(token, '$');
        int variable = variable_at(transcription->rule, token);
        if (variable >= 0) {
            if (bindings[variable].repeats)
                return fail(expander, next->span, "this variable is still repeating at this depth");
            write_binding(transcription, &bindings[variable], token++);
        } else if (is_dollar && token_is_word(next, "crate")) {
            write_crate(transcription, *++token);
        } else if (is_dollar && token_opens(next, '(') && repetition_operator(next)) {
            token = repetition_operator(next);
            if (!transcribe_repetition(transcription, next, token, bindings))
                return false;
        } else {
            Token own = *token;
            own.joint = token->joint && next < body.end && !token_is_punctuation(next, '$');
            write_own(transcription, own);
        }
    }
    return true;
}

Tokens macro_rules_apply(Expander *expander, const Macro *macro, const Token *group, Span call,
                         bool hides_itself) {
    FOR_EACH (rule, macro->rules) {
        Tokens input = token_contents(group);
        Binding *bindings = NEW_ARRAY(expander->arena, Binding, rule->variables.count);
        bool matches =
            match_sequence(expander, rule->matchers, &input, bindings) && input.first == input.end;
        if (expander->syntax->tokens_matched > LIMIT_MACRO_MATCHING) {
            expander_give_up(expander, call, "matching the rules of this macro takes too long");
            return (Tokens){0};
        }
        if (!matches)
            continue;
        Transcription transcription = {expander, macro,        rule,
                                       call,     hides_itself, .writer.arena = expander->arena};
        return transcribe(&transcription, rule->body, bindings)
                   ? token_writer_finish(&transcription.writer)
                   : (Tokens){0};
    }
    diagnostic_error(expander->diagnostics, KIND_SYNTAX, call,
                     "no rules of the macro `%s` match this call",
                     macro->definition->name.name->text);
    return (Tokens){0};
}
