// What the statements of an operation mean, as expressions and as a proof.
//
// A list of statements becomes nested expressions, each statement opening a brace that holds the
// rest. The value that a field has so far is a variable. A conditional is not followed by a copy of
// the rest in each branch: it is written once for what it requires, once for what it asserts and
// once for each field that it sets, so that the formula stays small.
#include "frontend/expand/machine/writer.h"

// What is wanted of a list of statements.
typedef enum {
    ASPECT_FORMULA,  // all that the formula takes from it
    ASPECT_ASSERTED, // only what it asserts
    ASPECT_VALUE,    // the value that it leaves in one field
} Aspect;

typedef struct {
    Writer *writer;
    Quote *code;
    Formula formula;
    Aspect aspect;
    const MachineField *field; // of ASPECT_VALUE
    bool is_outermost;
    bool is_last; // nothing that the view says follows the statement at hand
} View;

static Name current(const MachineField *field) {
    return writer_variable("now", field);
}

static void write_parenthesized(Writer *writer, Tokens expr) {
    quote(&writer->code, "(");
    writer_copy(writer, expr);
    quote(&writer->code, ")");
}

// ---- What a statement has to say ---------------------------------------------------------------

typedef bool ActionTest(const Action *action, const MachineField *field);

static bool is_or_holds(const Action *action, ActionTest *test, const MachineField *field) {
    FOR_EACH (branch, action->branches)
        FOR_EACH (inner, branch.actions)
            if (is_or_holds(inner, test, field))
                return true;
    return test(action, field);
}

static bool asserts(const Action *action, const MachineField *field) {
    (void)field;
    return action->kind == ACTION_ASSERT ||
           (action_moves_piece(action) && machine_safety_condition(action));
}

// With no field, whether it sets any.
static bool sets(const Action *action, const MachineField *field) {
    return !action_moves_piece(action) && action->field && (!field || action->field == field);
}

static bool demands(const Action *action, const MachineField *field) {
    (void)field;
    return action->kind == ACTION_REQUIRE ||
           (action_moves_piece(action) && writer_is_input(action));
}

bool writer_has_assertions(Actions actions) {
    FOR_EACH (action, actions)
        if (is_or_holds(action, asserts, NULL))
            return true;
    return false;
}

// How many of the statements there are up to the last that passes the test.
static uint32_t count_through_last(Actions actions, ActionTest *test, const MachineField *field) {
    uint32_t count = actions.count;
    while (count > 0 && !is_or_holds(actions.items[count - 1], test, field))
        count--;
    return count;
}

static bool is_exchange(const View *view) {
    return view->formula == FORMULA_PRECONDITION || view->formula == FORMULA_POSTCONDITION;
}

// Whether the formula says what the field ends up as.
static bool follows_field(const View *view, const MachineField *field) {
    Sharding sharding = field->strategy->sharding;
    bool is_init = view->writer->operation->kind == OPERATION_INIT;
    if (view->formula == FORMULA_PRECONDITION)
        return is_init && sharding == SHARDING_STORAGE;
    if (view->formula == FORMULA_POSTCONDITION)
        return (view->writer->operation->uses[field->index] & USE_UPDATE) &&
               sharding != SHARDING_NONE && sharding != SHARDING_STORAGE;
    return view->formula != FORMULA_ENABLED;
}

// What follows a statement that says nothing in this view may mention what the view cannot name.
static uint32_t count_relevant(const View *view, Actions actions) {
    if (view->aspect == ASPECT_VALUE)
        return count_through_last(actions, sets, view->field);
    if (view->aspect == ASPECT_ASSERTED)
        return count_through_last(actions, asserts, NULL);
    bool is_init = view->writer->operation->kind == OPERATION_INIT;
    if (!view->is_outermost || (view->formula == FORMULA_PRECONDITION && !is_init))
        return count_through_last(actions, demands, NULL);
    return actions.count;
}

// ---- Conditions --------------------------------------------------------------------------------

// A condition either has to hold, or excuses the rest if it does not, or plays no part.
typedef enum { CONDITION_DEMANDED, CONDITION_ASSUMED, CONDITION_IGNORED } Standing;

static Standing standing_of(const View *view, bool is_assertion) {
    if (view->aspect == ASPECT_VALUE)
        return CONDITION_IGNORED;
    if (view->aspect == ASPECT_ASSERTED || view->formula == FORMULA_POSTCONDITION)
        return is_assertion ? CONDITION_DEMANDED : CONDITION_IGNORED;
    return is_assertion && view->formula != FORMULA_STRONG ? CONDITION_ASSUMED : CONDITION_DEMANDED;
}

// Each of these opens the place of the rest, and returns the template that closes it.
static const char *open_rest(const View *view, Standing standing) {
    quote(view->code, standing == CONDITION_DEMANDED ? "&& {" : "==> {");
    return "}";
}

static const char *open_match(const View *view, const Action *action, Standing standing) {
    quote(view->code, "{");
    writer_copy(view->writer, action->pattern);
    quote(view->code, "=> {");
    if (view->aspect == ASPECT_VALUE)
        return "} _ => $vstd::pervasive::arbitrary() }";
    return standing == CONDITION_DEMANDED ? "} _ => false }" : "} _ => true }";
}

// What follows the pattern of a `let`.
static void write_initializer(Writer *writer, const Action *action) {
    if (action->annotation.first) {
        quote(&writer->code, ":");
        writer_copy(writer, action->annotation);
    }
    quote(&writer->code, "=");
    writer_copy(writer, action->value);
    quote(&writer->code, ";");
}

static void write_scrutinee(Writer *writer, const Action *action) {
    quote(&writer->code, "({ let value");
    write_initializer(writer, action);
    quote(&writer->code, "value })");
}

static const char *open_condition(const View *view, const Action *action) {
    Standing standing = standing_of(view, action->kind == ACTION_ASSERT);
    if (action->pattern.first) {
        quote(view->code, "match");
        write_scrutinee(view->writer, action);
        return open_match(view, action, standing);
    }
    if (standing == CONDITION_IGNORED)
        return "";
    write_parenthesized(view->writer, action->value);
    return open_rest(view, standing);
}

// ---- Fields and their pieces -------------------------------------------------------------------

static void write_let(Writer *writer, const Action *action) {
    quote(&writer->code, "let");
    writer_copy(writer, action->pattern);
    write_initializer(writer, action);
}

static void open_field_binding(Writer *writer, const MachineField *field) {
    quote(&writer->code, "let %n:", current(field));
    writer_field_type(writer, field);
    quote(&writer->code, "=");
}

// The variable `whole` with the part that the selectors name replaced.
static void write_replaced(Writer *writer, Tokens selectors, Tokens value) {
    Quote *code = &writer->code;
    if (selectors.first == selectors.end) {
        writer_copy(writer, value);
        return;
    }
    bool is_index = token_opens(selectors.first, '[');
    Tokens selector = {selectors.first,
                       is_index ? token_skip(selectors.first) : selectors.first + 2};
    if (is_index) {
        quote(code, "$vstd::state_machine_internal::Replace::replace(whole,");
        writer_copy(writer, token_contents(selector.first));
        quote(code, ",");
    } else {
        quote(code, "{ let mut changed = whole; changed %t =", selector);
    }
    quote(code, "{ let whole = whole");
    writer_copy(writer, selector);
    quote(code, ";");
    write_replaced(writer, (Tokens){selector.end, selectors.end}, value);
    quote(code, is_index ? "})" : "}; changed }");
}

static void write_assignment(Writer *writer, const Action *action) {
    if (action->selectors.first)
        quote(&writer->code, "let whole = %n;", current(action->field));
    open_field_binding(writer, action->field);
    write_replaced(writer, action->selectors, action->value);
    quote(&writer->code, ";");
}

void writer_bind_piece(Writer *writer, const Action *action) {
    quote(&writer->code, "let piece:");
    if (action->form == PIECE_WHOLE)
        writer_field_type(writer, action->field);
    else
        writer_copy(writer, action->field->value_type);
    quote(&writer->code, "=");
    writer_copy(writer, action->value);
    quote(&writer->code, ";");
}

// Binds the variables of the strategy's formulas.
static void write_piece(Writer *writer, const Action *action) {
    const MachineField *field = action->field;
    quote(&writer->code, "let held = %n;", current(field));
    if (action->key.first) {
        quote(&writer->code, "let key:");
        writer_copy(writer, field->key_type);
        quote(&writer->code, "=");
        writer_copy(writer, action->key);
        quote(&writer->code, ";");
    }
    if (action->pattern.first) {
        quote(&writer->code, "let piece = %s;", field->strategy->collection->occupant);
    } else if (action->value.first) {
        writer_bind_piece(writer, action);
    }
}

static void write_piece_effect(Writer *writer, const Action *action) {
    const Algebra *algebra = machine_algebra(action);
    bool puts_in = action->kind == ACTION_ADD || action->kind == ACTION_DEPOSIT;
    if (action->kind == ACTION_HAVE || action->kind == ACTION_GUARD)
        return;
    open_field_binding(writer, action->field);
    quote(&writer->code, "%s;",
          !puts_in                            ? algebra->without
          : action->merges && algebra->merged ? algebra->merged
                                              : algebra->with);
}

// What must hold of the field, short of matching the action's pattern. May be NULL.
static const char *piece_condition(const Action *action) {
    if (action->pattern.first)
        return action->field->strategy->collection->occupied;
    bool is_required = action->kind == ACTION_REMOVE || action->kind == ACTION_HAVE;
    return is_required ? machine_algebra(action)->contains : machine_safety_condition(action);
}

static const char *open_move(const View *view, const Action *action) {
    Standing standing = standing_of(view, machine_safety_condition(action) != NULL);
    const char *closer = "";
    write_piece(view->writer, action);
    if (piece_condition(action)) {
        quote(view->code, "(%s)", piece_condition(action));
        closer = open_rest(view, standing);
    }
    if (action->pattern.first) {
        quote(view->code, "match piece");
        closer = arena_format(view->code->writer.arena, "%s}", open_match(view, action, standing));
    }
    write_piece_effect(view->writer, action);
    return closer;
}

// In an exchange, a piece is a token that comes in or goes out.
static const char *open_token_move(const View *view, const Action *action) {
    bool is_stated = writer_is_input(action) == (view->formula == FORMULA_PRECONDITION);
    const char *closer = "";
    if (is_stated) {
        writer_piece_fact(view->writer, action);
        closer = open_rest(view, CONDITION_DEMANDED);
    }
    if (!action->pattern.first)
        return closer;
    quote(view->code, "match");
    writer_piece_in_token(view->writer, action);
    return arena_format(
        view->code->writer.arena, "%s%s",
        open_match(view, action, is_stated ? CONDITION_DEMANDED : CONDITION_IGNORED), closer);
}

// ---- Lists of statements -----------------------------------------------------------------------

static void write_actions(const View *outer, Actions actions);

typedef void BranchWriter(const View *view, Actions actions);

static void write_conditional(const View *view, const Action *action, BranchWriter *write_branch) {
    bool is_match = token_is_word(action->keyword, "match");
    quote(view->code, is_match ? "(match" : "(if");
    write_parenthesized(view->writer, action->value);
    quote(view->code, is_match ? "{" : "");
    FOR_EACH (branch, action->branches) {
        writer_copy(view->writer, branch.pattern);
        quote(view->code, is_match ? "=> {" : INDEX_OF(branch) == 0 ? "{" : "else {");
        write_branch(view, branch.actions);
        quote(view->code, "}");
    }
    quote(view->code, is_match ? "})" : ")");
}

static void write_aspect(const View *view, const Action *action, Aspect aspect,
                         const MachineField *field) {
    View inner = {view->writer, view->code, view->formula, aspect, field, false, false};
    write_conditional(&inner, action, write_actions);
}

static bool wants_value(const View *view, const MachineField *field) {
    return view->aspect == ASPECT_VALUE ? field == view->field
                                        : view->is_outermost && follows_field(view, field);
}

static const char *open_branch(const View *view, const Action *action) {
    static const char *const CLOSERS[] = {"", "}", "}}"};
    int opened = 0;
    if (standing_of(view, false) != CONDITION_IGNORED && is_or_holds(action, demands, NULL)) {
        write_aspect(view, action, ASPECT_FORMULA, NULL);
        open_rest(view, CONDITION_DEMANDED);
        opened++;
    }
    Standing asserted = standing_of(view, true);
    if (asserted != CONDITION_IGNORED && is_or_holds(action, asserts, NULL) &&
        !(view->formula == FORMULA_PRECONDITION && view->is_last)) {
        write_aspect(view, action, ASPECT_ASSERTED, NULL);
        open_rest(view, asserted);
        opened++;
    }
    FOR_EACH (field, view->writer->machine->fields) {
        if (wants_value(view, field) && is_or_holds(action, sets, field)) {
            open_field_binding(view->writer, field);
            write_aspect(view, action, ASPECT_VALUE, field);
            quote(view->code, ";");
        }
    }
    return CLOSERS[opened];
}

static const char *open_action(const View *view, const Action *action) {
    switch (action->kind) {
    case ACTION_LET:
        write_let(view->writer, action);
        return "";
    case ACTION_REQUIRE:
    case ACTION_ASSERT:
        return open_condition(view, action);
    case ACTION_BRANCH:
        return open_branch(view, action);
    case ACTION_INIT:
    case ACTION_UPDATE:
        if (wants_value(view, action->field))
            write_assignment(view->writer, action);
        return "";
    case ACTION_REMOVE:
    case ACTION_HAVE:
    case ACTION_ADD:
    case ACTION_WITHDRAW:
    case ACTION_GUARD:
    case ACTION_DEPOSIT:
        return is_exchange(view) ? open_token_move(view, action) : open_move(view, action);
    }
    UNREACHABLE();
}

// States the outcome of each field that has none but the first `done` statements to set it.
static void write_outcomes(const View *view, Actions actions, uint32_t done) {
    FOR_EACH (field, view->writer->machine->fields) {
        uint32_t last = count_through_last(actions, sets, field);
        if (!follows_field(view, field) || (last > 0 ? last : actions.count + 1) != done)
            continue;
        if (is_exchange(view))
            writer_field_fact(view->writer, field, current(field));
        else
            quote(view->code, "post.%i == %n", field->name, current(field));
        quote(view->code, "&&");
    }
}

static void write_actions(const View *outer, Actions actions) {
    View view = *outer;
    VECTOR(const char *) closers = {0};
    uint32_t count = count_relevant(&view, actions);
    for (uint32_t i = 0; i < count; i++) {
        view.code->span = actions.items[i]->span;
        view.is_last = i + 1 == count && view.aspect == ASPECT_FORMULA;
        PUSH(view.code->writer.arena, closers, open_action(&view, actions.items[i]));
        if (view.is_outermost && is_or_holds(actions.items[i], sets, NULL)) {
            write_outcomes(&view, actions, i + 1);
            quote(view.code, "({");
            PUSH(view.code->writer.arena, closers, "})");
        }
    }
    if (view.is_outermost)
        write_outcomes(&view, actions, actions.count + 1);
    if (view.aspect == ASPECT_VALUE)
        quote(view.code, "%n", current(view.field));
    else
        quote(view.code, "true");
    FOR_EACH_REVERSED (closer, closers)
        quote(view.code, "%s", closer);
}

static void write_starting_values(const View *view) {
    Writer *writer = view->writer;
    FOR_EACH (field, writer->machine->fields) {
        bool is_needed =
            follows_field(view, field) ||
            (!is_exchange(view) && (writer->operation->uses[field->index] & USE_PIECES));
        if (!is_needed || writer->operation->kind == OPERATION_INIT)
            continue;
        quote(view->code, "let %n =", current(field));
        if (is_exchange(view))
            writer_read_from_tokens(writer, field);
        else
            quote(view->code, "%i.%i", writer->operation->pre, field->name);
        quote(view->code, ";");
    }
}

void writer_formula(Writer *writer, Formula formula) {
    View view = {.writer = writer, .code = &writer->code, .formula = formula, .is_outermost = true};
    Span span = writer->code.span;
    writer->reads_tokens = is_exchange(&view);
    quote(view.code, "({ #![%n]", name_of(FORMULA_ATTRIBUTE));
    write_starting_values(&view);
    write_actions(&view, writer->operation->actions);
    writer->code.span = span;
    quote(view.code, "})");
    writer->reads_tokens = false;
}

// ---- The proof of the assertions ---------------------------------------------------------------

static void close_assertion(Writer *writer, const Action *action) {
    quote(&writer->code, ") by {");
    writer_copy(writer, action->proof);
    quote(&writer->code, "}");
}

static void write_proof_of_move(Writer *writer, const Action *action) {
    write_piece(writer, action);
    if (!piece_condition(action))
        return;
    if (!machine_safety_condition(action)) {
        quote(&writer->code, "if !(%s) { return; }", piece_condition(action));
        return;
    }
    quote(&writer->code, "assert((%s)", piece_condition(action));
    if (action->pattern.first)
        quote(&writer->code, "&& (piece matches %t)", action->pattern);
    close_assertion(writer, action);
}

static void write_proof_of_condition(Writer *writer, const Action *action) {
    if (action->pattern.first) {
        quote(&writer->code, "let piece =");
        write_scrutinee(writer, action);
        quote(&writer->code, ";");
    }
    if (action->kind == ACTION_ASSERT) {
        quote(&writer->code, "assert(");
        if (action->pattern.first)
            quote(&writer->code, "piece matches %t", action->pattern);
        else
            write_parenthesized(writer, action->value);
        close_assertion(writer, action);
    } else if (!action->pattern.first) {
        quote(&writer->code, "if !");
        write_parenthesized(writer, action->value);
        quote(&writer->code, "{ return; }");
    }
}

// Where a requirement fails there is nothing to prove, so the proof returns.
static void write_proof(const View *view, Actions actions) {
    uint32_t open_matches = 0;
    FOR_EACH (action, actions) {
        view->code->span = action->span;
        if (action->kind == ACTION_LET) {
            write_let(view->writer, action);
            continue;
        }
        if (action->kind == ACTION_BRANCH) {
            write_conditional(view, action, write_proof);
            quote(view->code, ";");
        } else if (action_moves_piece(action)) {
            write_proof_of_move(view->writer, action);
            write_piece_effect(view->writer, action);
        } else if (!action->field) {
            write_proof_of_condition(view->writer, action);
        }
        if (action->pattern.first) {
            quote(view->code, "match piece { %t => {", action->pattern);
            open_matches++;
        }
    }
    while (open_matches-- > 0)
        quote(view->code, "} _ => { return; } }");
}

void writer_safety_proof(Writer *writer) {
    View view = {.writer = writer, .code = &writer->code, .formula = FORMULA_ENABLED};
    Span span = writer->code.span;
    write_starting_values(&view);
    write_proof(&view, writer->operation->actions);
    writer->code.span = span;
}
