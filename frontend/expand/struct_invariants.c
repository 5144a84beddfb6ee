#include "frontend/expand/struct_invariants.h"

#include "frontend/expand/quote.h"
#include "frontend/limits.h"

// `invariant on field with (..) forall |..| where (..) specifically (..) is (..) { .. }`
typedef struct {
    const AstField *field;
    AstFields dependencies;
    AstFields quantified;
    Tokens condition, subject; // either may be absent
    AstFields params;          // the invariant's contents, or an atomic's value and ghost state
    Tokens body;
    bool is_being_written;
} Declaration;

typedef struct {
    Expander *expander;
    const AstItem *datatype;
    Map fields, declarations; // by name
    Quote code;
    bool is_open; // the function is, and so the predicates are
    bool failed;
} Expansion;

static bool fail(Expansion *expansion, DiagnosticKind kind, Span span, const char *message) {
    if (!expansion->failed)
        diagnostic_error(expansion->expander->diagnostics, kind, span, "%s", message);
    expansion->failed = true;
    return false;
}

// ---- Reading -----------------------------------------------------------------------------------

static AstFields parse_typed_names(Expansion *expansion, Tokens tokens) {
    Quote code = quote_new(expansion->expander, tokens.first->span);
    quote(&code, "struct Names { %t }", tokens);
    const AstItem *items = parse_items(expansion->expander->syntax, quote_finish(&code));
    expansion->failed |= !items;
    return items ? items->module.items.items[0]->datatype.variants.items[0]->fields
                 : (AstFields){0};
}

// If the word and a group are next, takes them and returns what is in the group.
static Tokens take_clause(Tokens *rest, const char *word, char delimiter) {
    if (rest->first >= rest->end || !token_is_word(rest->first, word) ||
        !token_opens(rest->first + 1, delimiter))
        return (Tokens){0};
    const Token *group = rest->first + 1;
    rest->first = token_skip(group);
    return token_contents(group);
}

static AstField *field_named(Expansion *expansion, const Token *name) {
    AstField *field = name->text ? map_get(&expansion->fields, name->text) : NULL;
    if (!field)
        fail(expansion, KIND_RESOLVE, name->span, "the struct has no field of this name");
    return field;
}

// Takes what follows `invariant on`. NULL after an error.
static Declaration *take_declaration(Expansion *expansion, Tokens *rest) {
    Arena *arena = expansion->expander->arena;
    const Token *name = rest->first;
    Declaration *declaration = MAKE(arena, Declaration, .field = field_named(expansion, name));
    if (!declaration->field)
        return NULL;
    rest->first++;
    Tokens with = take_clause(rest, "with", '(');
    for (const Token *token = with.first; token < with.end; token++)
        if (!token_is_punctuation(token, ',') && field_named(expansion, token))
            PUSH(arena, declaration->dependencies, field_named(expansion, token));
    if (token_is_word(rest->first, "forall") && token_is_punctuation(rest->first + 1, '|')) {
        const Token *bar = tokens_find((Tokens){rest->first + 2, rest->end}, "|");
        declaration->quantified = parse_typed_names(expansion, (Tokens){rest->first + 2, bar});
        rest->first = bar + (bar < rest->end);
    }
    declaration->condition = take_clause(rest, "where", '(');
    declaration->subject = take_clause(rest, "specifically", '(');
    Tokens params = take_clause(rest, "is", '(');
    if (!params.first || !token_opens(rest->first, '{')) {
        fail(expansion, KIND_SYNTAX, rest->first->span, "expected `is (parameters) { .. }`");
        return NULL;
    }
    declaration->params = parse_typed_names(expansion, params);
    declaration->body = token_contents(rest->first);
    rest->first = token_skip(rest->first);
    if (declaration->params.count != 1 && declaration->params.count != 2)
        fail(expansion, KIND_WELLFORMED, name->span,
             "an invariant has one parameter, or two for an atomic");
    if (map_get(&expansion->declarations, name->text))
        fail(expansion, KIND_WELLFORMED, name->span, "this field has two invariants");
    map_put(arena, &expansion->declarations, name->text, declaration);
    return declaration;
}

// ---- Writing -----------------------------------------------------------------------------------

static Name predicate_name(const Expansion *expansion, const Declaration *declaration) {
    return name_format("InvariantPredicate_auto_%s_%s", expansion->datatype->name.name->text,
                       declaration->field->name.name->text);
}

static void write_field_type(Expansion *expansion, Quote *code, const AstField *field);

// The constant is a tuple, or its only part, of the dependencies and the quantified variables.
static const char *separator(const Declaration *declaration) {
    return declaration->dependencies.count + declaration->quantified.count == 1 ? "" : ",";
}

static void write_constant_type(Expansion *expansion, Quote *code, Declaration *declaration) {
    if (declaration->is_being_written) {
        fail(expansion, KIND_WELLFORMED, declaration->field->span,
             "the invariants of these fields depend on one another");
        return;
    }
    if (code->writer.tokens.count > LIMIT_MACRO_TOKENS)
        return; // and the result is refused for its size
    declaration->is_being_written = true;
    quote(code, "(");
    FOR_EACH (dependency, declaration->dependencies) {
        write_field_type(expansion, code, dependency);
        quote(code, separator(declaration));
    }
    FOR_EACH (variable, declaration->quantified)
        quote(code, "%t %s", variable->type_tokens, separator(declaration));
    quote(code, ")");
    declaration->is_being_written = false;
}

static void write_constant(Quote *code, const Declaration *declaration, AstIdent owner) {
    quote(code, "(");
    FOR_EACH (dependency, declaration->dependencies) {
        if (owner.name)
            quote(code, "%i.", owner);
        quote(code, "%i %s", dependency->name, separator(declaration));
    }
    FOR_EACH (variable, declaration->quantified)
        quote(code, "%i %s", variable->name, separator(declaration));
    quote(code, ")");
}

// The first `_` is the constant's type, and the second the predicate.
static void write_field_type(Expansion *expansion, Quote *code, const AstField *field) {
    Declaration *declaration = map_get(&expansion->declarations, field->name.name);
    uint32_t blanks = 0;
    for (const Token *token = field->type_tokens.first; token < field->type_tokens.end; token++) {
        if (!token_is_word(token, "_") || !declaration) {
            if (!token_is_stray(token, field->type_tokens))
                token_write(&code->writer, *token);
        } else if (blanks++ == 0) {
            write_constant_type(expansion, code, declaration);
        } else {
            quote(code, "%n", predicate_name(expansion, declaration));
            quote_generic_arguments(code, &expansion->datatype->generics);
        }
    }
    if (declaration && blanks != 2)
        fail(expansion, KIND_WELLFORMED, field->span,
             "a field with an invariant must have a type such as `AtomicBool<_, G, _>`");
}

// It has all the parameters of the struct, since its impl may need any of them.
static void write_predicate_type(Quote *code, const AstGenerics *generics, Name name) {
    quote(code, "pub struct %n", name);
    quote_generic_params(code, generics, NULL);
    quote(code, "(");
    FOR_EACH (param, generics->params)
        if (param->kind != AST_GENERIC_CONST)
            quote(code,
                  param->kind == AST_GENERIC_TYPE ? "$std::marker::PhantomData<%i>," : "&%i (),",
                  param->name);
    quote(code, ")");
    quote_where_clause(code, generics);
    quote(code, ";");
}

static void write_predicate(Expansion *expansion, Declaration *declaration) {
    Quote *code = &expansion->code;
    bool is_atomic = declaration->params.count == 2;
    Name name = predicate_name(expansion, declaration);
    code->span = declaration->field->span;
    const AstGenerics *generics = &expansion->datatype->generics;
    write_predicate_type(code, generics, name);
    quote(code, "impl");
    quote_generic_params(code, generics, NULL);
    quote(code, is_atomic ? "$vstd::atomic_ghost::AtomicInvariantPredicate<"
                          : "$vstd::invariant::InvariantPredicate<");
    write_constant_type(expansion, code, declaration);
    FOR_EACH (param, declaration->params)
        quote(code, ", %t", param->type_tokens);
    quote(code, "> for %n", name);
    quote_generic_arguments(code, generics);
    quote_where_clause(code, generics);
    quote(code, "{ %s spec fn %s(constant:", expansion->is_open ? "open" : "closed",
          is_atomic ? "atomic_inv" : "inv");
    write_constant_type(expansion, code, declaration);
    FOR_EACH (param, declaration->params)
        quote(code, ", %i: %t", param->name, param->type_tokens);
    quote(code, ") -> bool { let");
    write_constant(code, declaration, (AstIdent){0});
    quote(code, "= constant; { %t } } }", declaration->body);
}

static void write_clause(Quote *code, const Declaration *declaration, AstIdent self) {
    quote(code, "&& (");
    if (declaration->quantified.count > 0) {
        quote(code, "forall|");
        FOR_EACH (variable, declaration->quantified)
            quote(code, "%i: %t,", variable->name, variable->type_tokens);
        quote(code, "| #![all_triggers]");
    }
    if (declaration->condition.first)
        quote(code, "(%t) ==>", declaration->condition);
    for (uint32_t part = declaration->params.count == 2 ? 0 : 1; part < 2; part++) {
        if (declaration->subject.first)
            quote(code, "(%t)", declaration->subject);
        else
            quote(code, "%i.%i", self, declaration->field->name);
        quote(code, part == 0 ? ".well_formed() &&" : ".constant() ==");
    }
    write_constant(code, declaration, self);
    quote(code, ")");
}

// Reads the declarations in the function's body, and returns the expression that they stand for.
static Tokens read_body(Expansion *expansion, const AstFunction *function) {
    Tokens rest = token_contents(function->body_tokens.first);
    Quote code = quote_new(expansion->expander, function->signature_span);
    quote(&code, "true");
    while (rest.first < rest.end && !expansion->failed) {
        code.span = rest.first->span;
        Tokens predicate = take_clause(&rest, "predicate", '{');
        if (predicate.first) {
            quote(&code, "&& { %t }", predicate);
        } else if (token_is_word(rest.first, "invariant") && token_is_word(rest.first + 1, "on")) {
            rest.first += 2;
            const Declaration *declaration = take_declaration(expansion, &rest);
            if (declaration)
                write_clause(&code, declaration, function->params.items[0]->pattern->binding.name);
        } else {
            fail(expansion, KIND_SYNTAX, code.span,
                 "expected `predicate { .. }` or `invariant on`");
        }
    }
    return quote_finish(&code);
}

// The struct as it was written, with the blanks in its types filled in.
static void write_struct(Expansion *expansion, Tokens tokens) {
    const Token *next = tokens.first;
    Quote *code = &expansion->code;
    FOR_EACH (field, expansion->datatype->datatype.variants.items[0]->fields) {
        for (; next < field->type_tokens.first; next++)
            token_write(&code->writer, *next);
        write_field_type(expansion, code, field);
        next = field->type_tokens.end;
    }
    for (; next < tokens.end; next++)
        token_write(&code->writer, *next);
}

Tokens struct_invariants_expand(Expander *expander, Tokens input, Span call) {
    const AstItem *parsed = parse_items(expander->syntax, input);
    if (!parsed)
        return (Tokens){0};
    AstItem *const *items = parsed->module.items.items;
    Expansion expansion = {.expander = expander, .code = quote_new(expander, call)};
    if (parsed->module.items.count != 2 || items[0]->kind != AST_ITEM_STRUCT ||
        items[1]->kind != AST_ITEM_FUNCTION || !items[1]->function->has_self ||
        !items[1]->function->body_tokens.first) {
        fail(&expansion, KIND_SYNTAX, call,
             "expected a struct, and then a spec function of `self`");
        return (Tokens){0};
    }
    const AstItem *datatype = expansion.datatype = items[0];
    const AstFunction *function = items[1]->function;
    const Token *struct_end = parse_fragment_end(expander->syntax, FRAGMENT_ITEM, input);
    AstFields fields = datatype->datatype.variants.items[0]->fields;
    Quote *code = &expansion.code;
    expansion.is_open = function->openness.kind == AST_OPENNESS_OPEN;
    FOR_EACH (field, fields)
        map_put(expander->arena, &expansion.fields, field->name.name, field);
    Tokens body = read_body(&expansion, function);
    if (expansion.failed)
        return (Tokens){0};
    write_struct(&expansion, (Tokens){input.first, struct_end});
    quote(code, "impl");
    quote_generic_params(code, &datatype->generics, NULL);
    quote(code, "%i", datatype->name);
    quote_generic_arguments(code, &datatype->generics);
    quote_where_clause(code, &datatype->generics);
    quote(code, "{ %t { %t } }", (Tokens){struct_end, function->body_tokens.first}, body);
    FOR_EACH (field, fields)
        if (map_get(&expansion.declarations, field->name.name))
            write_predicate(&expansion, map_get(&expansion.declarations, field->name.name));
    return expansion.failed ? (Tokens){0} : quote_finish(code);
}
