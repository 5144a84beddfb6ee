// The method that performs an operation on tokens: which go in, which come out, and what holds of
// them. Parameters and results come in the order of the fields, and then of the statements.
#include "frontend/expand/machine/writer.h"

// One of the results.
typedef struct {
    enum { OUTPUT_INSTANCE, OUTPUT_FIELD, OUTPUT_PIECE, OUTPUT_PEEKED } kind;
    const MachineField *field;
    const Action *action;
} Output;

typedef VECTOR(Output) Outputs;

bool writer_is_input(const Action *action) {
    return action->kind == ACTION_REMOVE || action->kind == ACTION_HAVE ||
           action->kind == ACTION_DEPOSIT;
}

static bool is_init(const Writer *writer) {
    return writer->operation->kind == OPERATION_INIT;
}

static bool is_updated(const Writer *writer, const MachineField *field) {
    return writer->operation->uses[field->index] & USE_UPDATE;
}

static bool takes_variable(const Writer *writer, const MachineField *field) {
    return !is_init(writer) && field->strategy->sharding == SHARDING_VARIABLE &&
           (writer->operation->uses[field->index] & (USE_READ | USE_UPDATE));
}

static Name token_of(const MachineField *field) {
    return writer_variable("token", field);
}

static const char *instance(const Writer *writer) {
    return is_init(writer) ? "instance" : "self";
}

// ---- Facts about tokens ------------------------------------------------------------------------

void writer_read_from_tokens(Writer *writer, const MachineField *field) {
    if (field->strategy->sharding == SHARDING_CONSTANT)
        quote(&writer->code, "self.%m()", field->name.name);
    else if (takes_variable(writer, field))
        quote(&writer->code,
              is_updated(writer, field) ? "$verus_builtin::old(%n).value()" : "%n.value()",
              token_of(field));
    else
        quote(&writer->code, "%n", writer_variable("peeked", field));
}

static bool is_borrowed(const Action *action) {
    return action->kind == ACTION_HAVE || action->kind == ACTION_GUARD;
}

void writer_piece_in_token(Writer *writer, const Action *action) {
    bool is_stored = action->field->strategy->sharding == SHARDING_STORAGE;
    quote(&writer->code, is_stored ? "%n" : "%n.value()", writer_piece_variable(action));
}

// That `token` stands for all of `piece`, which has the field's type, or for at least that.
static void write_whole_fact(Writer *writer, const MachineField *field, bool is_exact) {
    const Collection *collection = field->strategy->collection;
    const char *value = strategy_token(field->strategy)->value;
    Quote *code = &writer->code;
    if (collection && collection->bundle) {
        quote(code, "let held = token.%s(); token.instance_id() == %s.id() && %s",
              collection->bundle_contents, instance(writer),
              is_exact ? "held == piece" : collection->whole->contains);
    } else if (collection && collection->single) {
        quote(code, "if piece %s { token is Some && token->Some_0.instance_id() == %s.id() %s }",
              value ? "is Some" : "", instance(writer),
              value ? "&& token->Some_0.value() == piece->Some_0" : "");
        quote(code, "else { %s }", is_exact ? "token is None" : "true");
    } else {
        quote(code, "token.instance_id() == %s.id() && token.%s() == piece", instance(writer),
              value);
    }
}

static void write_single_fact(Writer *writer, const Action *action) {
    Quote *code = &writer->code;
    quote(code, "token.instance_id() == self.id()");
    if (action->key.first) {
        quote(code, "&& ({ let key:");
        writer_copy(writer, action->field->key_type);
        quote(code, "=");
        writer_copy(writer, action->key);
        quote(code, "; token.key() == key })");
    }
    if (action->value.first)
        quote(code, "&& token.%s() == piece", strategy_token(action->field->strategy)->value);
}

void writer_piece_fact(Writer *writer, const Action *action) {
    const MachineField *field = action->field;
    Quote *code = &writer->code;
    quote(code, "({ let token = %s %n;", is_borrowed(action) ? "*" : "",
          writer_piece_variable(action));
    if (action->value.first)
        writer_bind_piece(writer, action);
    if (field->strategy->sharding == SHARDING_STORAGE)
        quote(code, action->value.first ? "token == piece" : "true");
    else if (action->form == PIECE_WHOLE)
        write_whole_fact(writer, field, !writer_is_input(action));
    else
        write_single_fact(writer, action);
    quote(code, "})");
}

void writer_field_fact(Writer *writer, const MachineField *field, Name value) {
    Quote *code = &writer->code;
    if (field->strategy->sharding == SHARDING_CONSTANT) {
        quote(code, "instance.%m() == %n", field->name.name, value);
    } else if (field->strategy->sharding == SHARDING_STORAGE) {
        quote(code, "%n == %n", token_of(field), value);
    } else {
        quote(code, "({ let token = %s(%n); let piece = %n;", is_init(writer) ? "" : "*final",
              token_of(field), value);
        write_whole_fact(writer, field, true);
        quote(code, "})");
    }
}

// ---- The signature -----------------------------------------------------------------------------

static bool lends(const Operation *operation) {
    FOR_EACH (action, operation->actions)
        if (action->kind == ACTION_GUARD)
            return true;
    return false;
}

// What a guard lends lives no longer than any of the tokens that were shown for it.
static void write_piece_type(Writer *writer, const Action *action) {
    if (is_borrowed(action))
        quote(&writer->code, lends(writer->operation) ? "&'shown" : "&");
    writer_token_type(writer, action->field, action->form == PIECE_WHOLE);
}

static void write_inputs(Writer *writer, const MachineField *field) {
    Quote *code = &writer->code;
    if (takes_variable(writer, field) ||
        (is_init(writer) && field->strategy->sharding == SHARDING_STORAGE)) {
        quote(code, "tracked %n:", token_of(field));
        if (!is_init(writer))
            quote(code, is_updated(writer, field)  ? "&mut"
                        : lends(writer->operation) ? "&'shown"
                                                   : "&");
        writer_token_type(writer, field, true);
        quote(code, ",");
    }
    FOR_EACH (action, writer->operation->actions) {
        if (action->field != field || !writer_is_input(action))
            continue;
        quote(code, "tracked %n:", writer_piece_variable(action));
        write_piece_type(writer, action);
        quote(code, ",");
    }
}

static Outputs outputs_of(const Writer *writer) {
    Arena *arena = writer->machine->expander->arena;
    Outputs outputs = {0};
    if (is_init(writer))
        PUSH(arena, outputs, (Output){.kind = OUTPUT_INSTANCE});
    FOR_EACH (field, writer->machine->fields) {
        if (is_init(writer) && strategy_token(field->strategy))
            PUSH(arena, outputs, (Output){OUTPUT_FIELD, field, NULL});
        if ((writer->operation->uses[field->index] & USE_PEEK) && !takes_variable(writer, field) &&
            field->strategy->sharding != SHARDING_CONSTANT)
            PUSH(arena, outputs, (Output){OUTPUT_PEEKED, field, NULL});
        FOR_EACH (action, writer->operation->actions)
            if (action->field == field && action_moves_piece(action) && !writer_is_input(action))
                PUSH(arena, outputs, (Output){OUTPUT_PIECE, field, action});
    }
    return outputs;
}

static void write_output_type(Writer *writer, Output output) {
    switch (output.kind) {
    case OUTPUT_INSTANCE:
        writer_own_type(writer, "Instance");
        break;
    case OUTPUT_FIELD:
        writer_token_type(writer, output.field, true);
        break;
    case OUTPUT_PIECE:
        write_piece_type(writer, output.action);
        break;
    case OUTPUT_PEEKED:
        writer_field_type(writer, output.field);
        break;
    }
}

// Several results are a tuple of `Tracked` and `Ghost`.
static void write_result(Writer *writer, Outputs outputs) {
    Quote *code = &writer->code;
    if (outputs.count == 0)
        return;
    bool is_ghost = outputs.count == 1 && outputs.items[0].kind == OUTPUT_PEEKED;
    quote(code, "-> (%s made: (", is_ghost ? "" : "tracked");
    FOR_EACH (output, outputs) {
        if (outputs.count > 1)
            quote(code, "$verus_builtin::%s<", output.kind == OUTPUT_PEEKED ? "Ghost" : "Tracked");
        write_output_type(writer, output);
        quote(code, outputs.count > 1 ? ">," : "");
    }
    quote(code, "))");
}

static void write_output_bindings(Writer *writer, Outputs outputs) {
    Quote *code = &writer->code;
    FOR_EACH (output, outputs) {
        if (output.kind == OUTPUT_INSTANCE)
            quote(code, "let instance");
        else
            quote(code, "let %n",
                  output.kind == OUTPUT_PIECE   ? writer_piece_variable(output.action)
                  : output.kind == OUTPUT_FIELD ? token_of(output.field)
                                                : writer_variable("peeked", output.field));
        if (outputs.count == 1)
            quote(code, "= made;");
        else
            quote(code, "= made.%n.view();", name_format("%u", INDEX_OF(output)));
    }
}

// Every other method needs an instance, so only those that make one need wait for the proofs.
void writer_exchange(Writer *writer) {
    Quote *code = &writer->code;
    Outputs outputs = outputs_of(writer);
    quote(code, "%s pub proof fn %i<%s>(%s", is_init(writer) ? "" : "#[verifier::external_body]",
          writer->operation->name, lends(writer->operation) ? "'shown" : "",
          is_init(writer) ? "" : "tracked &self,");
    writer_params(writer, 0);
    FOR_EACH (field, writer->machine->fields)
        write_inputs(writer, field);
    quote(code, ")");
    write_result(writer, outputs);
    quote(code, "requires");
    FOR_EACH (field, writer->machine->fields)
        if (takes_variable(writer, field))
            quote(code, "%s(%n).instance_id() == self.id(),",
                  is_updated(writer, field) ? "$verus_builtin::old" : "", token_of(field));
    writer_formula(writer, FORMULA_PRECONDITION);
    quote(code, "ensures ({");
    write_output_bindings(writer, outputs);
    writer_formula(writer, FORMULA_POSTCONDITION);
    quote(code, "})");
    if (is_init(writer))
        writer_trusted_body(writer);
    else
        quote(code, "{}");
}
