// The rules that a state machine must keep for its tokens to be sound.
#include <ctype.h>
#include <string.h>

#include "frontend/expand/configure.h"
#include "frontend/expand/machine/model.h"
#include "frontend/expand/macro_call.h"
#include "frontend/syntax/filter.h"
#include "frontend/syntax/visit.h"

// Whether a field is set on the paths through an operation so far.
typedef enum { SET_NEVER, SET_SOMETIMES, SET_ALWAYS } Setness;

typedef struct {
    AstVisitor visitor; // over patterns
    Machine *machine;
    Operation *operation;
    Map bound_names;
    uint8_t *last_moves; // for each field, an ActionKind
    bool is_nested;
    const Action *unknown_binding; // in scope, and with a value that no token tells
    bool asserted_unknown;         // an `assert` in such a scope came before
} Checker;

static const char *word_of(const Action *action) {
    return action->keyword->text->text;
}

// ---- Variables ---------------------------------------------------------------------------------

static void bind(Checker *checker, AstIdent name) {
    if (name_is(name.name, "pre") || name_is(name.name, "post"))
        machine_error(checker->machine, name.span, "`%s` is a reserved identifier",
                      name.name->text);
    else if (!map_add(checker->machine->expander->arena, &checker->bound_names, name.name))
        machine_error(checker->machine, name.span,
                      "an operation cannot have two bound variables with the same name");
}

// A name with a capital is taken for a variant. Were it not, nothing unsound would come of it.
static void bind_names(AstVisitor *visitor, AstPattern *pattern) {
    if (pattern->kind == AST_PATTERN_BINDING &&
        !isupper((unsigned char)pattern->binding.name.name->text[0]))
        bind((Checker *)visitor, pattern->binding.name);
    if (pattern->kind == AST_PATTERN_OR)
        ast_visit_pattern(visitor, pattern->elements.items[0]);
    else
        ast_walk_pattern(visitor, pattern);
}

static void bind_pattern(Checker *checker, Tokens tokens) {
    if (tokens.first)
        ast_visit_pattern(&checker->visitor,
                          parse_pattern(checker->machine->expander->syntax, tokens));
}

static bool is_variable(Tokens within, const Token *token, const char *name) {
    bool is_member = token > within.first && token_is_punctuation(token - 1, '.') &&
                     !(token - 1 > within.first && token_is_punctuation(token - 2, '.'));
    return token->kind == TOKEN_IDENTIFIER && name_is(token->text, name) && !is_member;
}

bool machine_is_pre(const Operation *operation, Tokens within, const Token *token) {
    return is_variable(within, token, "pre") && token->mark == operation->pre.mark;
}

static void check_read(Checker *checker, const Token *pre, FieldUse use) {
    Machine *machine = checker->machine;
    const Token *name = pre + 2;
    if (!token_is_punctuation(pre + 1, '.') || !name->text || token_opens(name + 1, '(')) {
        machine_error(machine, pre->span,
                      "in a tokenized state machine, `pre` cannot be used opaquely: name a field");
        return;
    }
    const MachineField *field = map_get(&machine->fields_by_name, name->text);
    Sharding sharding = field ? field->strategy->sharding : SHARDING_NONE;
    if (!field)
        machine_error(machine, name->span, "`%s` is not a field of the state", name->text->text);
    else if (use == USE_READ && sharding != SHARDING_VARIABLE && sharding != SHARDING_CONSTANT)
        machine_error(machine, name->span,
                      "a field with the `%s` strategy cannot be directly referenced here",
                      field->strategy->name);
    else
        checker->operation->uses[field->index] |= use;
}

// An exchange reads `pre.field` from a token, which a macro of the crate could tell apart.
static void check_macro_input(Checker *checker, const Token *name) {
    Machine *machine = checker->machine;
    if (!machine->is_tokenized || (macro_call_library_has(name->text) &&
                                   !map_get(&machine->expander->latest_macros, name->text)))
        return;
    Tokens input = token_contents(name + 2);
    for (const Token *token = input.first; token < input.end; token++)
        if (machine_is_pre(checker->operation, input, token))
            machine_error(
                machine, token->span,
                "`pre` cannot be passed to a macro here: bind its field with `let` first");
}

// `use` is 0 for an expression that plays no part in the exchange of tokens.
static void check_expr(Checker *checker, Tokens tokens, unsigned use) {
    Machine *machine = checker->machine;
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        bool is_pre = machine_is_pre(checker->operation, tokens, token);
        if (token->kind == TOKEN_IDENTIFIER && token_is_punctuation(token + 1, '!') &&
            token[2].kind == TOKEN_OPEN && !filter_is_reserved(machine->expander->syntax, token) &&
            use)
            check_macro_input(checker, token);
        if (is_variable(tokens, token, "self") && !token_is_punctuation(token + 1, ':'))
            machine_error(machine, token->span, "`self` is meaningless in an operation: use `pre`");
        else if (is_variable(tokens, token, "post") && token_is_punctuation(token + 1, '.'))
            machine_error(machine, token->span, "an operation cannot refer directly to `post`");
        else if (is_pre && checker->operation->kind == OPERATION_INIT)
            machine_error(machine, token->span, "an `init!` has no previous state to refer to");
        else if (is_pre && use && machine->is_tokenized)
            check_read(checker, token, use);
    }
}

static void check_exprs(Checker *checker, const Action *action) {
    const Strategy *strategy = action->field ? action->field->strategy : NULL;
    bool is_private = strategy && strategy->sharding == SHARDING_NONE;
    bool is_stored = strategy && strategy->sharding == SHARDING_STORAGE;
    check_expr(checker, action->value, is_private ? 0 : action->is_birds_eye ? USE_PEEK : USE_READ);
    check_expr(checker, action->selectors, is_private ? 0 : USE_READ);
    check_expr(checker, action->key, is_stored ? 0 : USE_READ);
}

// ---- Statements --------------------------------------------------------------------------------

static bool is_allowed_in(ActionKind action, OperationKind operation) {
    bool only_looks = operation == OPERATION_READONLY || operation == OPERATION_PROPERTY;
    switch (action) {
    case ACTION_LET:
    case ACTION_REQUIRE:
    case ACTION_BRANCH:
        return true;
    case ACTION_INIT:
        return operation == OPERATION_INIT;
    case ACTION_ASSERT:
    case ACTION_HAVE:
        return operation != OPERATION_INIT;
    case ACTION_GUARD:
        return only_looks;
    case ACTION_UPDATE:
    case ACTION_REMOVE:
    case ACTION_ADD:
    case ACTION_WITHDRAW:
    case ACTION_DEPOSIT:
        return operation == OPERATION_TRANSITION;
    }
    UNREACHABLE();
}

// What is wrong with using the statement on its field, or NULL.
static const char *misuse_of_field(const Action *action) {
    const Strategy *strategy = action->field->strategy;
    bool is_persistent = strategy->sharding == SHARDING_PERSISTENT;
    if (action->kind == ACTION_INIT)
        return NULL;
    if (action->kind == ACTION_UPDATE)
        return strategy->collection || strategy->sharding == SHARDING_CONSTANT
                   ? "it cannot be updated"
                   : NULL;
    if (!strategy->collection)
        return "it has no pieces";
    if ((action->kind >= ACTION_WITHDRAW) != (strategy->sharding == SHARDING_STORAGE))
        return "`deposit`, `withdraw` and `guard` are for storage, and only they are";
    if (action->form != PIECE_WHOLE && action->form != strategy->collection->single_form)
        return "its elements are not written in this form";
    if (is_persistent && action->kind == ACTION_REMOVE)
        return "a persistent field's value can only grow";
    if (action->kind == ACTION_ADD && action->merges != is_persistent)
        return is_persistent ? "use `(union)=` instead of `+=`" : "use `+=` instead of `(union)=`";
    return NULL;
}

const char *machine_safety_condition(const Action *action) {
    const Strategy *strategy = action->field->strategy;
    const Algebra *algebra = machine_algebra(action);
    if (action->kind == ACTION_WITHDRAW || action->kind == ACTION_GUARD)
        return algebra->contains;
    if (action->kind == ACTION_ADD || action->kind == ACTION_DEPOSIT)
        return strategy->sharding == SHARDING_PERSISTENT ? algebra->agrees : algebra->fits;
    return NULL;
}

static void check_move(Checker *checker, const Action *action) {
    Machine *machine = checker->machine;
    uint8_t *last = &checker->last_moves[action->field->index];
    bool takes_out = action->kind == ACTION_REMOVE || action->kind == ACTION_HAVE ||
                     action->kind == ACTION_WITHDRAW;
    if (checker->is_nested)
        machine_error(machine, action->span,
                      "`%s` cannot stand inside a conditional: move a piece of the form `(value)`",
                      word_of(action));
    if (action->pattern.first && !takes_out)
        machine_error(machine, action->span, "pattern-binding cannot be used in `%s`",
                      word_of(action));
    if (action->proof.first && !machine_safety_condition(action))
        machine_error(machine, action->span,
                      "this statement has no safety condition, so a proof body is meaningless");
    if (action->kind <= ACTION_ADD && action->kind < *last)
        machine_error(machine, action->span,
                      "the statements on one field must come in the order remove -> have -> add");
    *last = action->kind;
    checker->operation->uses[action->field->index] |= USE_PIECES;
}

static void check_assignment(Checker *checker, const Action *action, uint8_t *setness) {
    uint32_t index = action->field->index;
    if (setness[index] != SET_NEVER && !action->selectors.first)
        machine_error(checker->machine, action->span, "field `%s` might be %s multiple times",
                      action->field->name.name->text,
                      action->kind == ACTION_INIT ? "initialized" : "updated");
    setness[index] = SET_ALWAYS;
    checker->operation->uses[index] |= USE_UPDATE;
}

// A caller must be able to tell from its tokens whether it may call, and what a guard lends it.
static void check_determinism(Checker *checker, const Action *action) {
    Machine *machine = checker->machine;
    bool is_precondition = action->kind == ACTION_REQUIRE || action->kind == ACTION_REMOVE ||
                           action->kind == ACTION_HAVE || action->kind == ACTION_DEPOSIT;
    if (action->is_birds_eye && !machine->is_tokenized)
        machine_error(machine, action->span,
                      "`birds_eye` only makes sense for tokenized state machines");
    else if (action->is_birds_eye && checker->operation->kind == OPERATION_INIT)
        machine_error(machine, action->span, "`birds_eye` has no effect in an `init!`");
    if (action->is_birds_eye || (action->kind == ACTION_WITHDRAW && action->pattern.first))
        checker->unknown_binding = action;
    const Action *unknown = checker->unknown_binding;
    const char *binder = unknown && unknown->is_birds_eye ? "birds_eye" : "withdraw";
    if (unknown && action->kind == ACTION_GUARD)
        machine_error(machine, action->span,
                      "a guarded value must be determined by the inputs, so it cannot be in the "
                      "scope of a `%s` binding",
                      binder);
    else if (unknown && is_precondition)
        machine_error(machine, action->span, "`%s` cannot be in the scope of a `%s` binding",
                      word_of(action), binder);
    else if (checker->asserted_unknown && is_precondition)
        machine_error(machine, action->span,
                      "`%s` cannot follow an `assert` in the scope of a `birds_eye` binding",
                      word_of(action));
    checker->asserted_unknown |= unknown && action->kind == ACTION_ASSERT;
}

static void check_actions(Checker *checker, Actions actions, uint8_t *setness);

static void check_branch(Checker *checker, Branch branch, uint8_t *setness) {
    Checker outer = *checker;
    const Token *guard = branch.pattern.first;
    while (guard < branch.pattern.end && !token_is_word(guard, "if"))
        guard = token_skip(guard);
    bind_pattern(checker, (Tokens){branch.pattern.first, guard});
    check_expr(checker, (Tokens){guard, branch.pattern.end}, USE_READ);
    checker->is_nested = true;
    check_actions(checker, branch.actions, setness);
    checker->is_nested = outer.is_nested;
    checker->unknown_binding = outer.unknown_binding;
}

static void check_branches(Checker *checker, const Action *action, uint8_t *setness) {
    Arena *arena = checker->machine->expander->arena;
    uint32_t count = checker->machine->fields.count;
    const uint8_t *before = arena_copy(arena, setness, count);
    FOR_EACH (branch, action->branches) {
        uint8_t *after = arena_copy(arena, before, count);
        check_branch(checker, branch, after);
        for (uint32_t i = 0; i < count; i++)
            setness[i] = INDEX_OF(branch) == 0 || setness[i] == after[i] ? after[i] : SET_SOMETIMES;
    }
}

static void check_action(Checker *checker, const Action *action, uint8_t *setness) {
    static const char *const MACROS[] = {"an `init!`", "a `transition!`", "a `readonly!`",
                                         "a `property!`"};
    Machine *machine = checker->machine;
    if (!is_allowed_in(action->kind, checker->operation->kind)) {
        machine_error(machine, action->span, "`%s` is not allowed in %s", word_of(action),
                      MACROS[checker->operation->kind]);
        return;
    }
    if (action->field && misuse_of_field(action)) {
        machine_error(machine, action->span, "`%s` is not allowed for this `%s` field: %s",
                      word_of(action), action->field->strategy->name, misuse_of_field(action));
        return;
    }
    if (action->proof.first && action->kind != ACTION_ASSERT && !action_moves_piece(action))
        machine_error(machine, action->span, "`%s` takes no proof body", word_of(action));
    check_exprs(checker, action);
    check_determinism(checker, action);
    bind_pattern(checker, action->pattern);
    if (action->kind == ACTION_BRANCH)
        check_branches(checker, action, setness);
    else if (action_moves_piece(action))
        check_move(checker, action);
    else if (action->field)
        check_assignment(checker, action, setness);
}

static void check_actions(Checker *checker, Actions actions, uint8_t *setness) {
    FOR_EACH (action, actions)
        check_action(checker, action, setness);
}

// ---- Declarations ------------------------------------------------------------------------------

static bool is_label_type(const AstType *type, const AstItem *label) {
    if (type->kind != AST_TYPE_PATH || type->path->segments.count != 1)
        return false;
    const AstSegment *segment = &type->path->segments.items[0];
    if (segment->ident.name != label->name.name ||
        segment->arguments.count != label->generics.params.count)
        return false;
    FOR_EACH (argument, segment->arguments) {
        const AstType *given = argument->type;
        const AstIdent *name =
            given && given->kind == AST_TYPE_PATH ? ast_path_ident(given->path) : NULL;
        if (!name || name->name != label->generics.params.items[INDEX_OF(argument)]->name.name)
            return false;
    }
    return true;
}

static void check_operation(Machine *machine, Operation *operation) {
    Arena *arena = machine->expander->arena;
    const AstItem *label = machine_label(machine, operation->kind);
    if (label &&
        (operation->params.count == 0 || !is_label_type(operation->params.items[0]->type, label)))
        machine_error(machine, operation->name.span, "the first parameter must be of the type `%s`",
                      label->name.name->text);
    Checker checker = {.visitor.pattern = bind_names,
                       .machine = machine,
                       .operation = operation,
                       .last_moves = NEW_ARRAY(arena, uint8_t, machine->fields.count)};
    FOR_EACH (param, operation->params)
        bind(&checker, param->name);
    uint8_t *setness = NEW_ARRAY(arena, uint8_t, machine->fields.count);
    check_actions(&checker, operation->actions, setness);
    FOR_EACH (field, machine->fields)
        if (operation->kind == OPERATION_INIT && setness[field->index] != SET_ALWAYS)
            machine_error(machine, operation->name.span, "this `init!` does not initialize `%s`%s",
                          field->name.name->text,
                          setness[field->index] == SET_SOMETIMES ? " in every branch" : "");
}

static void check_label(Machine *machine, const AstItem *label) {
    for (uint32_t i = 0; label && i < label->generics.params.count; i++) {
        AstIdent name = label->generics.params.items[i]->name;
        bool is_known = false;
        FOR_EACH (param, machine->generics.params)
            is_known |= param->name.name == name.name;
        if (!is_known)
            machine_error(machine, name.span, "invalid generic parameter: the machine has no `%s`",
                          name.name->text);
    }
}

static void check_function(Machine *machine, AstItem *item, AstMode mode, const char *role) {
    AstMode labelled = AST_MODE_DEFAULT;
    configure_mode(machine->expander, &item->attributes, &labelled);
    if (labelled != AST_MODE_DEFAULT)
        machine_error(machine, item->name.span, "%s should not be explicitly labelled", role);
    if (item->function->mode != AST_MODE_DEFAULT && item->function->mode != mode)
        machine_error(machine, item->name.span, "%s should be `%s`", role,
                      mode == AST_MODE_SPEC ? "spec" : "proof");
    if (item->generics.params.count > 0 || item->generics.predicates.count > 0)
        machine_error(machine, item->name.span, "%s should have no generic parameters", role);
    if (!item->function->body_tokens.first)
        machine_error(machine, item->name.span, "%s needs a body", role);
}

static bool is_named(const AstType *type, const char *name) {
    const AstIdent *ident = type && type->kind == AST_TYPE_PATH ? ast_path_ident(type->path) : NULL;
    return ident && name_is(ident->name, name);
}

static void check_invariant(Machine *machine, AstItem *item) {
    check_function(machine, item, AST_MODE_SPEC, "an invariant");
    if (!item->function->has_self || item->function->params.count != 1)
        machine_error(machine, item->name.span, "an invariant must take only `self`");
    if (!is_named(item->function->result.type, "bool"))
        machine_error(machine, item->name.span, "an invariant must return a `bool`");
}

// The types are checked where the lemma is used.
static bool has_params_of(const AstFunction *lemma, const Operation *operation) {
    uint32_t states = operation->kind == OPERATION_INIT ? 1 : 2;
    FOR_EACH (param, lemma->params) {
        uint32_t index = INDEX_OF(param);
        if (param->pattern->kind != AST_PATTERN_BINDING || param->mode != AST_MODE_DEFAULT ||
            index >= states + operation->params.count)
            return false;
        Name name = param->pattern->binding.name.name;
        if (index < states ? !name_is(name, index + 1 == states ? "post" : "pre")
                           : name != operation->params.items[index - states]->name.name)
            return false;
    }
    return lemma->params.count == states + operation->params.count;
}

static bool has_contract(const Lemma *lemma) {
    const Token *body = lemma->function.item->function->body_tokens.first;
    return body && (token_skip(lemma->function.keyword + 2) != body ||
                    token_is_word(body + 1, "requires") || token_is_word(body + 1, "ensures"));
}

static void check_lemma(Machine *machine, const Map *operations, const Lemma *lemma) {
    AstItem *item = lemma->function.item;
    AstMetas arguments = lemma->attribute->arguments;
    Name name = arguments.count == 1 ? arguments.items[0]->path : NULL;
    Operation *operation = name ? map_get(operations, name) : NULL;
    Span span = lemma->attribute->span;
    check_function(machine, item, AST_MODE_PROOF, "an inductiveness lemma");
    if (item->function->result.type)
        machine_error(machine, item->name.span,
                      "an inductiveness lemma should have no return type");
    else if (has_contract(lemma))
        machine_error(machine, item->name.span,
                      "the precondition and postcondition of an inductiveness lemma are implicit");
    if (!operation)
        machine_error(machine, span, "could not find the operation that this lemma is for");
    else if (operation->kind > OPERATION_TRANSITION)
        machine_error(machine, span,
                      "an operation that changes nothing needs no `inductive` lemma");
    else if (operation->lemma)
        machine_error(machine, span, "duplicate `inductive` lemma for `%s`", name->text);
    else if (!has_params_of(item->function, operation))
        machine_error(machine, item->name.span,
                      "the parameters of this lemma should be %s, and then those of `%s`",
                      operation->kind == OPERATION_INIT ? "`post`" : "`pre` and `post`",
                      name->text);
    if (operation)
        operation->lemma = lemma;
}

void machine_check(Machine *machine) {
    Map operations = {0};
    FOR_EACH (param, machine->generics.params)
        if (param->kind == AST_GENERIC_LIFETIME)
            machine_error(machine, param->span, "a state machine cannot have lifetime parameters");
    check_label(machine, machine->label);
    check_label(machine, machine->init_label);
    FOR_EACH (operation, machine->operations) {
        if (map_get(&operations, operation->name.name))
            machine_error(machine, operation->name.span, "duplicate name of an operation");
        map_put(machine->expander->arena, &operations, operation->name.name, operation);
        check_operation(machine, operation);
    }
    FOR_EACH (invariant, machine->invariants)
        check_invariant(machine, invariant.item);
    FOR_EACH (lemma, machine->lemmas)
        check_lemma(machine, &operations, lemma);
    FOR_EACH (operation, machine->operations)
        if (machine->invariants.count > 0 && operation->kind <= OPERATION_TRANSITION &&
            !operation->lemma)
            machine_error(machine, operation->name.span,
                          "missing inductiveness proof: add a lemma marked `#[inductive(%s)]`",
                          operation->name.name->text);
}
