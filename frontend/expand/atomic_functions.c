#include "frontend/expand/atomic_functions.h"

#include "frontend/expand/quote.h"

// A pattern with its type.
typedef struct {
    Tokens pattern, type;
} Typed;

typedef enum { PART_REQUIRES, PART_ENSURES, PART_OUTER_MASK, PART_INNER_MASK, PART_COUNT } Part;

static const char *const PART_NAMES[] = {"requires", "ensures", "outer_mask", "inner_mask"};

typedef struct {
    Expander *expander;
    AstItem *item;
    const AstItem *impl; // NULL for a free function
    Quote code;

    AstIdent update, predicate;
    Typed input, output; // empty where the clause has no arrow
    Tokens parts[PART_COUNT];
    VECTOR(Typed) arguments; // the variables that the parameters bind
    AstGenerics generics;    // the impl's and the function's
    bool has_failed;
} Atomic;

static void complain(Atomic *atomic, Span span, const char *message) {
    if (!atomic->has_failed)
        diagnostic_error(atomic->expander->diagnostics, KIND_SYNTAX, span, "%s", message);
    atomic->has_failed = true;
}

static AstIdent ident_of(const Token *token) {
    return (AstIdent){token->text, token->mark, token->span};
}

// ---- Reading -----------------------------------------------------------------------------------

static Tokens after_comma(Tokens tokens) {
    tokens.first += tokens.first < tokens.end && token_is_punctuation(tokens.first, ',');
    return tokens;
}

static Typed read_typed(Atomic *atomic, const Token *group) {
    Tokens inside = token_contents(group);
    const Token *colon = tokens_find(inside, ":");
    if (colon == inside.first || colon + 1 >= inside.end) {
        complain(atomic, group->span, "expected `(name: Type)`");
        return (Typed){0};
    }
    return (Typed){{inside.first, colon}, {colon + 1, inside.end}};
}

static Tokens read_header(Atomic *atomic, Tokens rest) {
    if (rest.end - rest.first >= 2 && token_is_word(rest.first, "type") &&
        rest.first[1].kind == TOKEN_IDENTIFIER) {
        atomic->predicate = ident_of(rest.first + 1);
        rest = after_comma((Tokens){rest.first + 2, rest.end});
    }
    if (rest.first == rest.end || !token_opens(rest.first, '('))
        return rest;
    const Token *output =
        tokens_after_punctuation((Tokens){token_skip(rest.first), rest.end}, "->");
    if (!output || output == rest.end || !token_opens(output, '(')) {
        complain(atomic, rest.first->span, "expected `(input: X) -> (output: Y)`");
        return rest;
    }
    atomic->input = read_typed(atomic, rest.first);
    atomic->output = read_typed(atomic, output);
    return after_comma((Tokens){token_skip(output), rest.end});
}

static void read_parts(Atomic *atomic, Tokens rest) {
    Tokens *current = NULL;
    for (const Token *token = rest.first; token < rest.end; token = token_skip(token)) {
        bool is_member = token_is_punctuation(token - 1, '.');
        Part part = 0;
        while (part < PART_COUNT && (is_member || !token_is_word(token, PART_NAMES[part])))
            part++;
        if (part < PART_COUNT && atomic->parts[part].first)
            complain(atomic, token->span, "this part of the `atomically` clause is given twice");
        if (part < PART_COUNT)
            *(current = &atomic->parts[part]) = (Tokens){token + 1, token + 1};
        else if (current)
            current->end = token_skip(token);
        else
            complain(atomic, token->span,
                     "expected `requires`, `ensures`, `outer_mask` or `inner_mask`");
    }
}

// The variable of `Tracked(x): Tracked<T>` has the type `T`.
static void read_parameter(Atomic *atomic, const AstParam *param) {
    const Token *colon = tokens_find(param->tokens, ":");
    Tokens type = colon < param->tokens.end ? (Tokens){colon + 1, param->tokens.end} : (Tokens){0};
    const AstPattern *pattern = param->pattern;
    if (pattern->kind == AST_PATTERN_TUPLE_STRUCT && pattern->tuple_struct.elements.count == 1) {
        Name wrapper = LAST(pattern->tuple_struct.path->segments).ident.name;
        const Token *angle = type.first;
        while (angle < type.end && !token_is_punctuation(angle, '<'))
            angle++;
        if ((name_is(wrapper, "Tracked") || name_is(wrapper, "Ghost")) && angle + 1 < type.end) {
            pattern = LAST(pattern->tuple_struct.elements);
            type = (Tokens){angle + 1, type.end - 1};
        }
    }
    if (pattern->kind == AST_PATTERN_WILDCARD)
        return;
    if (pattern->kind != AST_PATTERN_BINDING) {
        diagnostic_unsupported(atomic->expander->diagnostics, pattern->span,
                               "this pattern for a parameter of a logically atomic function");
        atomic->has_failed = true;
        return;
    }
    Quote name = quote_new(atomic->expander, pattern->span);
    Quote implied = quote_new(atomic->expander, pattern->span);
    AstIdent variable = pattern->binding.name;
    token_write(&name.writer, (Token){.kind = TOKEN_IDENTIFIER,
                                      .raw = !name_is(variable.name, "self"),
                                      .span = variable.span,
                                      .text = variable.name,
                                      .mark = variable.mark});
    quote(&implied, param->type->kind != AST_TYPE_REFERENCE ? "Self"
                    : param->type->reference.is_mutable     ? "&mut Self"
                                                            : "&Self");
    PUSH(atomic->expander->arena, atomic->arguments,
         (Typed){quote_finish(&name), type.first ? type : quote_finish(&implied)});
}

// Lifetimes must come first.
static void read_generics(Atomic *atomic) {
    Arena *arena = atomic->expander->arena;
    AstGenerics all = atomic->impl ? atomic->impl->generics : (AstGenerics){0};
    all.params = CLONE(arena, all.params);
    PUSH_ALL(arena, all.params, atomic->item->generics.params);
    FOR_EACH (param, all.params)
        if (param->kind == AST_GENERIC_LIFETIME)
            PUSH(arena, atomic->generics.params, param);
    FOR_EACH (param, all.params)
        if (param->kind != AST_GENERIC_LIFETIME)
            PUSH(arena, atomic->generics.params, param);
    PUSH_ALL(arena, atomic->generics.predicates, all.predicates);
    PUSH_ALL(arena, atomic->generics.predicates, atomic->item->generics.predicates);
}

static void read_clause(Atomic *atomic, Tokens clause) {
    Tokens name = token_contents(clause.first);
    if (name.end != name.first + 1 || name.first->kind != TOKEN_IDENTIFIER)
        complain(atomic, clause.first->span, "expected a name for the atomic update");
    atomic->update = ident_of(name.first);
    atomic->predicate = atomic->item->name;
    atomic->predicate.name = name_format("%s_predicate_%u", atomic->item->name.name->text,
                                         ++atomic->expander->predicates);
    read_parts(atomic, read_header(atomic, token_contents(token_skip(clause.first))));
    FOR_EACH (param, atomic->item->function->params)
        read_parameter(atomic, param);
    read_generics(atomic);
}

// ---- The predicate -----------------------------------------------------------------------------

// Copies text of the function into the predicate's impls, where `self` and `Self` mean another.
static void write_moved(Atomic *atomic, Tokens tokens) {
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        bool leads_path = tokens_after_punctuation((Tokens){token + 1, tokens.end}, "::") != NULL;
        if (atomic->impl && token_is_word(token, "self") && !leads_path)
            quote(&atomic->code, "receiver");
        else if (atomic->impl && token_is_word(token, "Self"))
            quote(&atomic->code, leads_path ? "<%t>" : "%t", atomic->impl->impl.self_tokens);
        else if (!token_is_stray(token, tokens))
            token_write(&atomic->code.writer, *token);
    }
}

static void write_typed(Atomic *atomic, Typed typed) {
    write_moved(atomic, typed.pattern);
    quote(&atomic->code, typed.pattern.first ? ":" : "nothing: ()");
    write_moved(atomic, typed.type);
    quote(&atomic->code, ",");
}

// Each with a comma after it, and `()` for one that is absent.
static void write_each(Atomic *atomic, const Typed *typed, uint32_t count, bool wants_types) {
    for (uint32_t i = 0; i < count; i++) {
        write_moved(atomic, wants_types ? typed[i].type : typed[i].pattern);
        quote(&atomic->code, typed[i].pattern.first ? "," : "(),");
    }
}

static void write_predicate_type(Atomic *atomic) {
    quote(&atomic->code, "%i<", atomic->predicate);
    FOR_EACH (param, atomic->generics.params)
        if (param->kind != AST_GENERIC_LIFETIME)
            quote(&atomic->code, "%i,", param->name);
    quote(&atomic->code, ">");
}

static void write_arguments(Atomic *atomic) {
    quote(&atomic->code, "$vstd::atomic::update::pred_args::<Self, (");
    write_each(atomic, atomic->arguments.items, atomic->arguments.count, true);
    quote(&atomic->code, ")>(self)");
}

// Opens a body in which the function's parameters are in scope.
static void write_body_start(Atomic *atomic, const char *result) {
    quote(&atomic->code, ") -> %s { let (", result);
    write_each(atomic, atomic->arguments.items, atomic->arguments.count, false);
    quote(&atomic->code, ") =");
    write_arguments(atomic);
    quote(&atomic->code, ";");
}

// Writes each expression of a list between the two templates.
static void write_list(Atomic *atomic, Tokens list, const char *before, const char *after) {
    while (list.first < list.end) {
        const Token *end = parse_fragment_end(atomic->expander->syntax, FRAGMENT_EXPR, list);
        if (!end || (end < list.end && !token_is_punctuation(end, ','))) {
            complain(atomic, list.first->span, "expected expressions with commas between them");
            return;
        }
        quote(&atomic->code, "%s", before);
        write_moved(atomic, (Tokens){list.first, end});
        quote(&atomic->code, "%s", after);
        list = after_comma((Tokens){end, list.end});
    }
}

// `none`, `any`, `[a, b]`, `any / [a, b]`, or a set.
static void write_mask(Atomic *atomic, Part part) {
    Tokens mask = atomic->parts[part];
    if (mask.first < mask.end && token_is_punctuation(mask.end - 1, ','))
        mask.end--;
    quote(&atomic->code, "open spec fn %s(self", PART_NAMES[part]);
    write_body_start(atomic, "$vstd::iset::ISet<$verus_builtin::int>");
    bool is_any = mask.first < mask.end && token_is_word(mask.first, "any");
    if (is_any || (mask.end - mask.first == 1 && token_is_word(mask.first, "none")))
        mask.first++;
    if (is_any && mask.first < mask.end && token_is_punctuation(mask.first, '/'))
        mask.first++;
    quote(&atomic->code, "$vstd::iset::ISet::<$verus_builtin::int>::%s()",
          is_any ? "full" : "empty");
    if (mask.first < mask.end && token_opens(mask.first, '[') && token_skip(mask.first) == mask.end)
        write_list(atomic, token_contents(mask.first), is_any ? ".remove((" : ".insert((",
                   ") as $verus_builtin::int)");
    else
        write_list(atomic, mask, is_any ? ".difference(" : ".union(", ")");
    quote(&atomic->code, "}");
}

static void write_condition(Atomic *atomic, Part part) {
    quote(&atomic->code, "open spec fn %s(self,", part == PART_REQUIRES ? "req" : "ens");
    write_typed(atomic, atomic->input);
    if (part == PART_ENSURES && atomic->output.pattern.first)
        write_typed(atomic, atomic->output);
    else if (part == PART_ENSURES)
        quote(&atomic->code, "output: ()");
    write_body_start(atomic, "bool");
    quote(&atomic->code, "true");
    write_list(atomic, atomic->parts[part], "&& (", ")");
    quote(&atomic->code, "}");
}

static void write_impl_header(Atomic *atomic, bool is_for_trait) {
    quote(&atomic->code, "impl<");
    FOR_EACH (param, atomic->generics.params) {
        write_moved(atomic, param->tokens);
        quote(&atomic->code, ",");
    }
    quote(&atomic->code, is_for_trait ? "> $vstd::atomic::update::UpdatePredicate<" : ">");
    if (is_for_trait) {
        write_each(atomic, (Typed[]){atomic->input, atomic->output}, 2, true);
        quote(&atomic->code, "> for");
    }
    write_predicate_type(atomic);
    quote(&atomic->code, "where");
    FOR_EACH (predicate, atomic->generics.predicates) {
        write_moved(atomic, predicate->tokens);
        quote(&atomic->code, ",");
    }
}

static void write_struct(Atomic *atomic) {
    FOR_EACH (param, atomic->generics.params)
        if (param->kind == AST_GENERIC_TYPE)
            quote(&atomic->code, "#[verifier::reject_recursive_types(%i)]", param->name);
    quote(&atomic->code, "#[verifier::external_body] ghost struct %i<", atomic->predicate);
    FOR_EACH (param, atomic->generics.params) {
        if (param->kind == AST_GENERIC_TYPE)
            quote(&atomic->code, "%i: ?$std::marker::Sized,", param->name);
        else if (param->kind == AST_GENERIC_CONST)
            quote(&atomic->code, "%t,", param->tokens);
    }
    quote(&atomic->code, ">($std::marker::PhantomData<(");
    FOR_EACH (param, atomic->generics.params)
        if (param->kind == AST_GENERIC_TYPE)
            quote(&atomic->code, "*mut %i,", param->name);
    quote(&atomic->code, ")>);");
}

// The struct, the impl with `args`, and the impl of the trait. All are as visible as the function.
static AstItems make_predicate(Atomic *atomic) {
    write_struct(atomic);
    write_impl_header(atomic, false);
    quote(&atomic->code, "{ open spec fn args(self,");
    FOR_EACH (argument, atomic->arguments)
        write_typed(atomic, argument);
    quote(&atomic->code, ") -> bool {");
    write_arguments(atomic);
    quote(&atomic->code, "== (");
    write_each(atomic, atomic->arguments.items, atomic->arguments.count, false);
    quote(&atomic->code, ") } }");

    write_impl_header(atomic, true);
    quote(&atomic->code, "{");
    write_condition(atomic, PART_REQUIRES);
    write_condition(atomic, PART_ENSURES);
    write_mask(atomic, PART_OUTER_MASK);
    write_mask(atomic, PART_INNER_MASK);
    quote(&atomic->code, "}");

    Tokens tokens = quote_finish(&atomic->code);
    const AstItem *made = atomic->has_failed ? NULL : parse_items(atomic->expander->syntax, tokens);
    if (!made)
        return (AstItems){0};
    AstItem **items = made->module.items.items;
    AstItem *args = LAST(items[1]->impl.items);
    AstVisibility visibility = atomic->item->visibility;
    items[0]->visibility = args->visibility = visibility;
    AstPath *open_in = args->function->openness.path = visibility.path;
    if (visibility.kind == AST_VISIBILITY_PRIVATE) {
        args->function->openness.kind = AST_OPENNESS_DEFAULT;
        open_in = ast_path_of(atomic->expander->arena, AST_ROOT_RELATIVE, "self", made->span);
    }
    FOR_EACH (member, items[2]->impl.items)
        member->function->openness.path = open_in;
    return made->module.items;
}

// ---- The function ------------------------------------------------------------------------------

// A postcondition sees what was exchanged when the update was committed.
static AstExpr *with_exchange(Atomic *atomic, AstExpr *clause) {
    if (!clause || !atomic->input.pattern.first)
        return clause;
    Quote code = quote_new(atomic->expander, clause->span);
    quote(&code, "let %t = %i.input(); let %t = %i.output();", atomic->input.pattern,
          atomic->update, atomic->output.pattern, atomic->update);
    AstExpr *block = parse_block(atomic->expander->syntax, quote_finish(&code));
    if (!block)
        return clause;
    block->span = clause->span;
    block->block.tail = clause;
    return block;
}

static void rewrite_function(Atomic *atomic, Span span) {
    Expander *expander = atomic->expander;
    AstFunction *function = atomic->item->function;
    atomic->code = quote_new(expander, span);
    quote(&atomic->code,
          "Tracked(%i): $verus_builtin::Tracked<$vstd::atomic::update::AtomicUpdate<",
          atomic->update);
    write_each(atomic, (Typed[]){atomic->input, atomic->output}, 2, true);
    write_predicate_type(atomic);
    quote(&atomic->code, ">>");
    AstParams params = parse_params(expander->syntax, quote_finish(&atomic->code));
    PUSH_ALL(expander->arena, function->params, params);

    Quote code = quote_new(expander, span);
    quote(&code, "requires $vstd::atomic::update::is_made_for(%i, (", atomic->update);
    FOR_EACH (argument, atomic->arguments)
        quote(&code, "%t,", argument.pattern);
    quote(&code, ")), ensures #![verifier::custom_err(%q)] %i.resolves(),",
          "cannot show that the atomic update was committed", atomic->update);
    AstContract *added = parse_contract(expander->syntax, quote_finish(&code));
    if (!added)
        return;
    PUSH_ALL(expander->arena, added->requires, function->contract.requires);
    FOR_EACH (clause, function->contract.ensures)
        PUSH(expander->arena, added->ensures, with_exchange(atomic, clause));
    function->contract.requires = added->requires;
    function->contract.ensures = added->ensures;
    function->contract.returns = with_exchange(atomic, function->contract.returns);
    PUSH(expander->arena, atomic->item->attributes,
         MAKE(expander->arena, AstMeta, span, .path = name_of(AST_ATOMIC_FUNCTION_ATTRIBUTE)));
}

static void expand_function(Expander *expander, const AstItem *impl, AstItem *item,
                            AstItems *made) {
    if (item->kind != AST_ITEM_FUNCTION || item->unverified || !item->name.name ||
        !item->function->contract.atomically.first)
        return;
    Tokens clause = item->function->contract.atomically;
    item->function->contract.atomically = (Tokens){0};
    Span span = span_join(clause.first[-1].span, clause.first[clause.first->extent].span);
    Atomic atomic = {expander, item, impl, .code = quote_new(expander, span)};
    if (item->function->mode != AST_MODE_DEFAULT && item->function->mode != AST_MODE_EXEC)
        complain(&atomic, span, "only an exec function can be logically atomic");
    read_clause(&atomic, clause);
    AstItems predicate = make_predicate(&atomic);
    PUSH_ALL(expander->arena, *made, predicate);
    if (predicate.count)
        rewrite_function(&atomic, span);
}

AstItems atomic_functions_expand(Expander *expander, AstItem *item) {
    AstItems made = {0};
    if (item->kind == AST_ITEM_IMPL && !item->impl.trait)
        FOR_EACH (member, item->impl.items)
            expand_function(expander, item, member, &made);
    else if (!item->site->in_impl && !item->site->in_trait)
        expand_function(expander, NULL, item, &made);
    return made;
}
