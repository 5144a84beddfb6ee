// Reading the declarations of a state machine.
#include <string.h>

#include "frontend/expand/configure.h"
#include "frontend/expand/machine/model.h"

bool machine_error(const Machine *machine, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(machine->expander->arena, format, arguments);
    va_end(arguments);
    diagnostic_error(machine->expander->diagnostics, KIND_WELLFORMED, span, "%s", message);
    return false;
}

// NULL after an error.
// NULL only after an error.
static AstItem *parse_one_item(Machine *machine, Tokens tokens) {
    Diagnostics *diagnostics = machine->expander->diagnostics;
    uint32_t earlier_errors = diagnostics->error_count;
    const AstItem *items = parse_items(machine->expander->syntax, tokens);
    if (items && items->module.items.count == 1)
        return items->module.items.items[0];
    if (diagnostics->error_count == earlier_errors)
        diagnostic_error(diagnostics, KIND_SYNTAX, tokens.first->span,
                         "expected one declaration in this part of a state machine");
    return NULL;
}

// Fields and parameters are both written as the fields of a struct are.
static AstFields parse_fields(Machine *machine, const Token *group) {
    Quote code = quote_new(machine->expander, group->span);
    quote(&code, "struct Fields { %t }", token_contents(group));
    const AstItem *item = parse_one_item(machine, quote_finish(&code));
    return item ? item->datatype.variants.items[0]->fields : (AstFields){0};
}

// ---- Fields ------------------------------------------------------------------------------------

static const Strategy *read_strategy(Machine *machine, AstField *field) {
    const Strategy *strategy = NULL;
    FOR_EACH (attribute, field->attributes) {
        if (!name_is(attribute->path, "sharding"))
            continue;
        Name name = attribute->arguments.count == 1 ? attribute->arguments.items[0]->path : NULL;
        if (!machine->is_tokenized)
            machine_error(machine, attribute->span,
                          "a sharding strategy only makes sense for tokenized state machines");
        else if (strategy)
            machine_error(machine, attribute->span, "duplicate sharding attribute");
        else if (!name || !strategy_named(name->text))
            machine_error(machine, attribute->span, "unrecognized sharding strategy");
        else
            strategy = strategy_named(name->text);
    }
    if (machine->is_tokenized && !ast_attribute(field->attributes, "sharding"))
        machine_error(machine, field->span,
                      "a field of a tokenized state machine needs a `#[sharding(..)]` strategy");
    return strategy ? strategy : strategy_named("not_tokenized");
}

// Finds the `K` and `V` of `Map<K, V>` and the like.
static bool read_type_arguments(Machine *machine, MachineField *field) {
    const Collection *collection = field->strategy->collection;
    Tokens rest = tokens_unwrap(field->type);
    if (!token_is_word(rest.first++, collection->type_name))
        return false;
    for (uint32_t i = 0; i < collection->type_argument_count; i++) {
        if (!token_is_punctuation(rest.first++, i == 0 ? '<' : ','))
            return false;
        const Token *end = parse_fragment_end(machine->expander->syntax, FRAGMENT_TY, rest);
        if (!end)
            return false;
        if (i > 0)
            field->key_type = field->value_type;
        field->value_type = (Tokens){rest.first, end};
        rest.first = end;
    }
    rest.first += rest.first < rest.end && token_is_punctuation(rest.first, ',');
    return rest.first + (collection->type_argument_count > 0) == rest.end;
}

static void read_field(Machine *machine, AstField *syntax) {
    static const char *const PLACEHOLDERS[] = {"", "<_>", "<_, _>"};
    configure_mode(machine->expander, &syntax->attributes, &syntax->mode);
    if (syntax->mode != AST_MODE_DEFAULT)
        machine_error(machine, syntax->span,
                      "a field of a state machine is ghost, and should not be explicitly labelled");
    MachineField *field = MAKE(machine->expander->arena, MachineField, .name = syntax->name,
                               .strategy = read_strategy(machine, syntax),
                               .type = syntax->type_tokens, .index = machine->fields.count);
    const Collection *collection = field->strategy->collection;
    if (!collection)
        field->value_type = field->type;
    else if (!read_type_arguments(machine, field))
        machine_error(machine, syntax->type->span,
                      "the type of a field with the `%s` strategy must be of the form `%s%s`",
                      field->strategy->name, collection->type_name,
                      PLACEHOLDERS[collection->type_argument_count]);
    map_put(machine->expander->arena, &machine->fields_by_name, field->name.name, field);
    PUSH(machine->expander->arena, machine->fields, field);
}

// The fields are read first, wherever they stand, because operations refer to them.
static void read_fields(Machine *machine, Tokens body) {
    const Token *found = NULL;
    for (const Token *token = body.first; token < body.end; token = token_skip(token)) {
        if (!token_is_word(token, "fields") || !token_opens(token + 1, '{'))
            continue;
        if (found)
            machine_error(machine, token->span, "a state machine has only one `fields` block");
        found = token;
    }
    if (!found) {
        machine_error(machine, machine->name.span, "this state machine has no `fields` block");
        return;
    }
    AstFields fields = parse_fields(machine, found + 1);
    FOR_EACH (field, fields)
        if (configure(machine->expander, &field->attributes))
            read_field(machine, field);
}

// ---- Operations, functions and labels ----------------------------------------------------------

// Returns whether the tokens start with `transition!` or its like, and then reads that.
static bool read_operation(Machine *machine, const Token *keyword) {
    static const char *const KEYWORDS[] = {[OPERATION_INIT] = "init",
                                           [OPERATION_TRANSITION] = "transition",
                                           [OPERATION_READONLY] = "readonly",
                                           [OPERATION_PROPERTY] = "property"};
    OperationKind kind = OPERATION_INIT;
    while (kind < COUNT_OF(KEYWORDS) && !token_is_word(keyword, KEYWORDS[kind]))
        kind++;
    if (kind == COUNT_OF(KEYWORDS) || !token_is_punctuation(keyword + 1, '!') ||
        keyword[2].kind != TOKEN_OPEN)
        return false;
    Tokens inside = token_contents(keyword + 2);
    const Token *name = inside.first, *params = name + 1;
    if (name->kind != TOKEN_IDENTIFIER || !token_opens(params, '(') ||
        !token_opens(token_skip(params), '{') || token_skip(token_skip(params)) != inside.end) {
        diagnostic_error(machine->expander->diagnostics, KIND_SYNTAX, keyword->span,
                         "expected `%s!{ name(parameters) { .. } }`", KEYWORDS[kind]);
        return true;
    }
    Arena *arena = machine->expander->arena;
    machine->action_count = 0;
    Operation *operation = MAKE(
        arena, Operation, .kind = kind, .name = {name->text, name->mark, name->span},
        .pre = {name_of("pre"), keyword->mark, name->span}, .params = parse_fields(machine, params),
        .actions = machine_read_actions(machine, token_contents(token_skip(params))),
        .uses = NEW_ARRAY(arena, uint8_t, machine->fields.count));
    PUSH(arena, machine->operations, operation);
    return true;
}

static void read_function(Machine *machine, AstItem *item, Tokens tokens) {
    Arena *arena = machine->expander->arena;
    MachineFunction function = {item, tokens.first};
    while (!token_is_word(function.keyword, "fn") && function.keyword < tokens.end)
        function.keyword =
            function.keyword->character ? token_skip(function.keyword) : function.keyword + 1;
    const AstMeta *invariant = configure_take(&item->attributes, "invariant");
    const AstMeta *inductive = configure_take(&item->attributes, "inductive");
    if (invariant && inductive)
        machine_error(machine, inductive->span,
                      "conflicting attributes: a function is an invariant or a lemma, not both");
    else if (invariant)
        PUSH(arena, machine->invariants, function);
    else if (inductive)
        PUSH(arena, machine->lemmas, MAKE(arena, Lemma, function, inductive));
    else
        PUSH(arena, machine->other_functions, tokens);
}

static void read_item(Machine *machine, Tokens tokens) {
    AstItem *item = parse_one_item(machine, tokens);
    // The attributes are written out again as they stand, so `cfg` is applied to a second reading.
    if (!item || (item->attributes.count > 0 &&
                  !configure(machine->expander, &parse_one_item(machine, tokens)->attributes)))
        return;
    bool is_type = item->kind == AST_ITEM_STRUCT || item->kind == AST_ITEM_ENUM ||
                   item->kind == AST_ITEM_TYPE_ALIAS;
    if (item->kind == AST_ITEM_FUNCTION) {
        read_function(machine, item, tokens);
    } else if (is_type &&
               (name_is(item->name.name, "Label") || name_is(item->name.name, "InitLabel"))) {
        *(name_is(item->name.name, "Label") ? &machine->label : &machine->init_label) = item;
        PUSH(machine->expander->arena, machine->label_declarations, tokens);
    } else {
        machine_error(
            machine, item->span,
            "a state machine declares only functions and the types `Label` and `InitLabel`");
    }
}

static void read_body(Machine *machine, Tokens rest) {
    Syntax *syntax = machine->expander->syntax;
    read_fields(machine, rest);
    while (rest.first < rest.end) {
        const Token *first = rest.first, *keyword = first;
        while (token_is_punctuation(keyword, '#') && token_opens(keyword + 1, '[') &&
               !token_is_word(keyword + 2, "cfg"))
            keyword = token_skip(keyword + 1);
        if (token_is_punctuation(first, ';')) {
            rest.first++;
        } else if (token_is_word(first, "fields") && token_opens(first + 1, '{')) {
            rest.first = token_skip(first + 1);
        } else if (read_operation(machine, keyword)) {
            rest.first = token_skip(keyword + 2);
        } else {
            const Token *end = parse_fragment_end(syntax, FRAGMENT_ITEM, rest);
            if (!end) {
                parse_items(syntax, rest); // for its account of the mistake
                machine_error(machine, first->span, "expected an operation or a function");
                return;
            }
            read_item(machine, (Tokens){first, end});
            rest.first = end;
        }
    }
}

void machine_read(Machine *machine, Tokens input, Span call) {
    const Token *name = input.first, *body = input.first;
    while (token_is_punctuation(name, '#') && token_opens(name + 1, '['))
        name = token_skip(name + 1);
    while (body < input.end && token_skip(body) < input.end)
        body = token_skip(body);
    if (name >= body || name->kind != TOKEN_IDENTIFIER || !token_opens(body, '{')) {
        diagnostic_error(machine->expander->diagnostics, KIND_SYNTAX, call,
                         "expected the name of the state machine, and then `{ .. }`");
        return;
    }
    Quote code = quote_new(machine->expander, name->span);
    quote(&code, "struct %t {}", (Tokens){name, body});
    const AstItem *header = parse_one_item(machine, quote_finish(&code));
    if (!header)
        return;
    machine->name = header->name;
    machine->generics = header->generics;
    machine->attributes = (Tokens){input.first, name};
    for (const Token *token = input.first; machine->is_tokenized && token < name; token++)
        if (token_is_word(token, "derive"))
            machine_error(machine, token->span,
                          "the tokens of a state machine cannot derive traits");
    for (const Token *token = body; token < input.end; token++)
        if (token_is_word(token, "super"))
            machine_error(
                machine, token->span,
                "a `super::` path is not allowed here: the machine is a module of its own");
    read_body(machine, token_contents(body));
}
