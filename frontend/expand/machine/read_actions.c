// Reading the statements of an operation.
#include "frontend/expand/machine/model.h"
#include "frontend/limits.h"

static const char *const KEYWORDS[] = {
    [ACTION_LET] = "let",           [ACTION_REQUIRE] = "require", [ACTION_ASSERT] = "assert",
    [ACTION_BRANCH] = "match",      [ACTION_INIT] = "init",       [ACTION_UPDATE] = "update",
    [ACTION_REMOVE] = "remove",     [ACTION_HAVE] = "have",       [ACTION_ADD] = "add",
    [ACTION_WITHDRAW] = "withdraw", [ACTION_GUARD] = "guard",     [ACTION_DEPOSIT] = "deposit",
};

static bool expected(Machine *machine, const Token *found, const char *what) {
    diagnostic_error(machine->expander->diagnostics, KIND_SYNTAX, found->span, "expected %s", what);
    return false;
}

// Everything is parsed once by itself, so that what the generated code repeats is one whole thing.
static bool read_value(Machine *machine, Tokens *value, Tokens tokens) {
    *value = tokens;
    return parse_expr(machine->expander->syntax, tokens) != NULL;
}

static bool read_pattern(Machine *machine, Action *action, Tokens tokens) {
    action->pattern = tokens;
    return parse_pattern(machine->expander->syntax, tokens) != NULL;
}

// `pattern: type = value`
static bool read_binding(Machine *machine, Action *action, Tokens tokens) {
    const Token *equals = tokens_find(tokens, "=");
    const Token *colon = tokens_find((Tokens){tokens.first, equals}, ":");
    if (equals == tokens.end)
        return expected(machine, equals, "`=` and a value");
    if (colon < equals)
        action->annotation = (Tokens){colon + 1, equals};
    return read_pattern(machine, action, (Tokens){tokens.first, colon}) &&
           read_value(machine, &action->value, (Tokens){equals + 1, tokens.end});
}

static bool read_condition(Machine *machine, Action *action, Tokens tokens) {
    action->is_birds_eye = token_is_word(tokens.first, "birds_eye");
    tokens.first += action->is_birds_eye;
    if (token_is_word(tokens.first, "let"))
        return read_binding(machine, action, (Tokens){tokens.first + 1, tokens.end});
    return action->is_birds_eye ? expected(machine, tokens.first, "`let`")
                                : read_value(machine, &action->value, tokens);
}

static bool read_field(Machine *machine, Action *action, const Token *name) {
    if (name->kind != TOKEN_IDENTIFIER)
        return expected(machine, name, "the name of a field");
    action->field = map_get(&machine->fields_by_name, name->text);
    return action->field ||
           machine_error(machine, name->span, "field `%s` not found", name->text->text);
}

// `field.name[index] = value`
static bool read_assignment(Machine *machine, Action *action, Tokens tokens) {
    if (!read_field(machine, action, tokens.first))
        return false;
    const Token *equals = tokens.first + 1;
    while (action->kind == ACTION_UPDATE &&
           (token_opens(equals, '[') || (token_is_punctuation(equals, '.') && equals[1].text)))
        equals = token_opens(equals, '[') ? token_skip(equals) : equals + 2;
    if (equals > tokens.first + 1)
        action->selectors = (Tokens){tokens.first + 1, equals};
    if (!token_is_punctuation(equals, '='))
        return expected(machine, equals, "`=`");
    return read_value(machine, &action->value, (Tokens){equals + 1, tokens.end});
}

static bool read_value_or_pattern(Machine *machine, Action *action, Tokens tokens) {
    if (token_is_word(tokens.first, "let"))
        return read_pattern(machine, action, (Tokens){tokens.first + 1, tokens.end});
    return read_value(machine, &action->value, tokens);
}

static bool read_piece(Machine *machine, Action *action, Tokens tokens) {
    const Token *first = tokens.first;
    const Token *group = first + (token_is_word(first, "Some") || token_is_word(first, "set"));
    if (token_is_word(first, "true") && first + 1 == tokens.end) {
        action->form = PIECE_TRUE;
        return true;
    }
    char delimiter =
        group < tokens.end && token_skip(group) == tokens.end ? group->character : '\0';
    Tokens inside = token_contents(group);
    if (delimiter == '(' && token_is_word(first, "Some")) {
        action->form = PIECE_SOME;
        return read_value_or_pattern(machine, action, inside);
    }
    if (delimiter == '[' && group == first && tokens_find(inside, "=>") < inside.end) {
        const Token *arrow = tokens_find(inside, "=>");
        action->form = PIECE_ENTRY;
        return read_value(machine, &action->key, (Tokens){inside.first, arrow}) &&
               read_value_or_pattern(machine, action, (Tokens){arrow + 2, inside.end});
    }
    if (delimiter == '{' && !token_is_word(first, "Some"))
        action->form = group == first ? PIECE_COPY : PIECE_MEMBER;
    else if (delimiter != '(' || group != first)
        return expected(
            machine, first,
            "`(value)`, `Some(value)`, `[key => value]`, `{value}`, `set {value}` or `true`");
    return read_value(machine, &action->value, inside);
}

// `field += piece`
static bool read_move(Machine *machine, Action *action, Tokens tokens) {
    bool takes = action->kind == ACTION_REMOVE || action->kind == ACTION_WITHDRAW;
    bool looks = action->kind == ACTION_HAVE || action->kind == ACTION_GUARD;
    const char *sign = takes ? "-=" : looks ? ">=" : "+=";
    if (!read_field(machine, action, tokens.first))
        return false;
    const Token *next = ++tokens.first;
    action->merges = action->kind == ACTION_ADD && token_opens(next, '(') && next->extent == 2 &&
                     token_is_word(next + 1, "union");
    tokens.first += action->merges ? 3 : 0;
    tokens.first = tokens_after_punctuation(tokens, action->merges ? "=" : sign);
    if (!tokens.first)
        return expected(machine, next, arena_format(machine->expander->arena, "`%s`", sign));
    return read_piece(machine, action, tokens);
}

// Takes the statement that ends in `;` or in a proof off `rest`, and returns what precedes those.
static Tokens take_statement(Action *action, Tokens *rest) {
    Tokens statement = {rest->first, rest->first};
    for (; statement.end < rest->end && !token_is_punctuation(statement.end, ';');
         statement.end = token_skip(statement.end)) {
        if (token_is_word(statement.end, "by") && token_opens(statement.end + 1, '{')) {
            action->proof = (Tokens){statement.end + 1, token_skip(statement.end + 1)};
            break;
        }
    }
    rest->first = action->proof.first ? action->proof.end : statement.end;
    action->span = tokens_span((Tokens){statement.first, rest->first});
    return statement;
}

static bool read_simple(Machine *machine, Action *action, Tokens *rest) {
    Tokens tokens = take_statement(action, rest);
    if (action->kind != ACTION_LET)
        tokens.first++;
    if (action->kind <= ACTION_ASSERT)
        return read_condition(machine, action, tokens);
    return action_moves_piece(action) ? read_move(machine, action, tokens)
                                      : read_assignment(machine, action, tokens);
}

static bool read_arms(Machine *machine, Action *action, Tokens arms) {
    while (arms.first < arms.end) {
        const Token *arrow = tokens_find(arms, "=>");
        if (arrow == arms.end || !token_opens(arrow + 2, '{'))
            return expected(machine, arms.first, "`pattern => { .. }`");
        PUSH(machine->expander->arena, action->branches,
             (Branch){{arms.first, arrow},
                      machine_read_actions(machine, token_contents(arrow + 2))});
        arms.first = token_skip(arrow + 2);
        arms.first += token_is_punctuation(arms.first, ',');
    }
    return true;
}

static Action *read_action(Machine *machine, Tokens *rest);

static bool read_branches(Machine *machine, Action *action, Tokens *rest) {
    Arena *arena = machine->expander->arena;
    const Token *block = rest->first;
    for (; block < rest->end && !token_opens(block, '{'); block = token_skip(block)) {
        if (token_is_word(block, "let")) {
            diagnostic_unsupported(machine->expander->diagnostics, block->span,
                                   "`if let` in an operation of a state machine");
            return false;
        }
    }
    if (block == rest->end)
        return expected(machine, block, "`{`");
    action->span = tokens_span((Tokens){rest->first, block});
    if (!read_value(machine, &action->value, (Tokens){rest->first + 1, block}))
        return false;
    rest->first = token_skip(block);
    if (token_is_word(action->keyword, "match"))
        return read_arms(machine, action, token_contents(block));
    PUSH(arena, action->branches,
         (Branch){.actions = machine_read_actions(machine, token_contents(block))});
    Branch otherwise = {0};
    if (token_is_word(rest->first, "else") && token_opens(rest->first + 1, '{')) {
        otherwise.actions = machine_read_actions(machine, token_contents(rest->first + 1));
        rest->first = token_skip(rest->first + 1);
    } else if (token_is_word(rest->first, "else") && token_is_word(++rest->first, "if")) {
        Action *nested = read_action(machine, rest);
        if (!nested)
            return false;
        PUSH(arena, otherwise.actions, nested);
    }
    PUSH(arena, action->branches, otherwise);
    return true;
}

// NULL after an error.
static Action *read_action(Machine *machine, Tokens *rest) {
    const Token *keyword = rest->first;
    if (machine->action_count >= LIMIT_OPERATION_STATEMENTS) {
        expander_give_up(machine->expander, keyword->span,
                         "this operation has more than %d statements", LIMIT_OPERATION_STATEMENTS);
        return NULL;
    }
    Action *action = MAKE(machine->expander->arena, Action, .keyword = keyword,
                          .number = machine->action_count++);
    if (token_is_word(keyword, "if"))
        action->kind = ACTION_BRANCH;
    else if (!token_is_word(keyword, "birds_eye"))
        while (action->kind < COUNT_OF(KEYWORDS) && !token_is_word(keyword, KEYWORDS[action->kind]))
            action->kind++;
    bool succeeded = action->kind == COUNT_OF(KEYWORDS)
                         ? expected(machine, keyword, "a statement such as `require` or `update`")
                     : action->kind == ACTION_BRANCH ? read_branches(machine, action, rest)
                                                     : read_simple(machine, action, rest);
    return succeeded ? action : NULL;
}

Actions machine_read_actions(Machine *machine, Tokens tokens) {
    Actions actions = {0};
    while (tokens.first < tokens.end) {
        if (token_is_punctuation(tokens.first, ';')) {
            tokens.first++;
            continue;
        }
        Action *action = read_action(machine, &tokens);
        if (!action)
            break;
        PUSH(machine->expander->arena, actions, action);
    }
    return actions;
}
