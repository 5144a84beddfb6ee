#include "frontend/expand/machine/machine.h"

#include <string.h>

#include "frontend/expand/machine/writer.h"

// What is trusted lies in a module of its own, out of the reach of the machine's lemmas.
static Tokens write_machine(const Machine *machine) {
    Writer writer = {.code = quote_new(machine->expander, machine->name.span), .machine = machine};
    Quote *code = &writer.code;
    quote(code, "pub mod %i { use super::*;", machine->name);
    writer_state(&writer);
    code->span = machine->name.span;
    quote(code, "pub use self::__generated::{show, take_step,");
    if (machine->is_tokenized)
        writer_token_exports(&writer);
    quote(code, "};");
    quote(code, "#[%n] mod __generated { use super::*;", name_of(DERIVED_ATTRIBUTE));
    if (machine->is_tokenized)
        writer_token_types(&writer);
    writer_step_lemmas(&writer);
    quote(code, "} }");
    return quote_finish(code);
}

Tokens machine_expand(Expander *expander, Tokens input, Span call, bool is_tokenized) {
    Machine machine = {.expander = expander, .is_tokenized = is_tokenized};
    uint32_t earlier_errors = expander->diagnostics->error_count;
    machine_read(&machine, input, call);
    if (expander->diagnostics->error_count == earlier_errors)
        machine_check(&machine);
    return expander->diagnostics->error_count == earlier_errors ? write_machine(&machine)
                                                                : (Tokens){0};
}

// ---- Proofs by cases ---------------------------------------------------------------------------

typedef struct {
    Quote code;
    Tokens states; // `pre, post, label,`
    Tokens module;
    Tokens arguments; // `::<T>`
    const char *relation;
    const char *step_type;
} Cases;

static void write_case(Cases *cases, const Token *name, const Token *body) {
    Quote *code = &cases->code;
    AstIdent operation = {name->text, name->mark, name->span};
    Tokens params = token_contents(name + 1);
    code->span = name->span;
    quote(code, "%t::%s::%i(%t) => {", cases->module, cases->step_type, operation, params);
    quote(code, "assert(%t::State %t::%n(%t %t))", cases->module, cases->arguments,
          name_format("%s%s", name->text->text, strstr(cases->relation, "strong") ? "_strong" : ""),
          cases->states, params);
    quote(code, "by { reveal(%t::State::%n); } %t }", cases->module,
          name_format("%s_by", cases->relation), (Tokens){body, token_skip(body)});
}

static bool write_cases(Cases *cases, Tokens arms) {
    while (arms.first < arms.end) {
        const Token *name = arms.first;
        if (name->kind != TOKEN_IDENTIFIER || !token_opens(name + 1, '('))
            return false;
        const Token *body =
            tokens_after_punctuation((Tokens){token_skip(name + 1), arms.end}, "=>");
        if (!body || !token_opens(body, '{'))
            return false;
        write_case(cases, name, body);
        arms.first = token_skip(body);
        arms.first += token_is_punctuation(arms.first, ',');
    }
    return true;
}

// Splits `states, Module::<T>` and returns whether it has that form.
static bool read_subject(Cases *cases, Tokens tokens) {
    const Token *module = NULL, *token = tokens.first;
    for (; token < tokens.end && !tokens_after_punctuation((Tokens){token, tokens.end}, "::<");
         token = token_skip(token))
        if (token_is_punctuation(token, ','))
            module = token + 1;
    cases->states = (Tokens){tokens.first, module};
    cases->module = (Tokens){module, token};
    cases->arguments = (Tokens){token, tokens.end};
    return module && module < token;
}

Tokens machine_expand_cases(Expander *expander, Name name, Tokens input, Span call) {
    Cases cases = {.code = quote_new(expander, call), .relation = name->text + strlen("case_on_")};
    Quote *code = &cases.code;
    Name by = name_format("%s_by", cases.relation);
    cases.step_type = strcmp(cases.relation, "init") == 0 ? "Config" : "Step";
    const Token *arrow = tokens_find(input, "=>");
    if (arrow < input.end && token_opens(arrow + 2, '{') && token_skip(arrow + 2) == input.end &&
        read_subject(&cases, (Tokens){input.first, arrow})) {
        quote(code, "reveal(%t::State::%s);", cases.module, cases.relation);
        quote(code, "match (choose|step: %t::%s %t| #[trigger] %t::State %t::%n(%t step)) {",
              cases.module, cases.step_type, cases.arguments, cases.module, cases.arguments, by,
              cases.states);
        quote(code,
              "%t::%s::dummy_to_use_type_params(_) => { assert(false) by { reveal(%t::State::%n); "
              "} }",
              cases.module, cases.step_type, cases.module, by);
        if (write_cases(&cases, token_contents(arrow + 2))) {
            quote(code, "}");
            return quote_finish(code);
        }
    }
    diagnostic_error(expander->diagnostics, KIND_SYNTAX, call,
                     "expected `%s!{ states, Machine => { operation(names) => { .. } } }`",
                     name->text);
    return (Tokens){0};
}
