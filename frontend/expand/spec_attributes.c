#include "frontend/expand/spec_attributes.h"

#include "frontend/expand/configure.h"
#include "frontend/expand/quote.h"
#include "frontend/syntax/visit.h"

// `binding => with extras clauses`. Any part may be empty.
typedef struct {
    Span span;
    Tokens binding, extras, clauses;
} Spec;

static void refuse(Expander *expander, Span span, const char *message) {
    diagnostic_error(expander->diagnostics, KIND_WELLFORMED, span, "%s", message);
}

static bool is_empty(Tokens tokens) {
    return tokens.first >= tokens.end;
}

static bool starts_clause(const Token *token) {
    static const char *const KEYWORDS[] = {
        "requires",         "recommends", "ensures",   "default_ensures",  "returns",
        "decreases",        "no_unwind",  "invariant", "opens_invariants", "invariant_except_break",
        "invariant_ensures"};
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
        if (token_is_word(token, KEYWORDS[i]))
            return !token_is_punctuation(token - 1, '.') && !token_is_punctuation(token - 1, ':');
    return false;
}

static Spec split_spec(const AstMeta *attribute) {
    Spec spec = {.span = attribute->span};
    if (!attribute->has_arguments)
        return spec;
    const Token *close = attribute->tokens.end - 1;
    Tokens rest = token_contents(close - close->extent);
    const Token *with = rest.first, *clauses = rest.first;
    while (clauses < rest.end && !starts_clause(clauses))
        clauses = token_skip(clauses);
    while (with < clauses && !token_is_word(with, "with"))
        with = token_skip(with);
    spec.binding = (Tokens){rest.first, tokens_find((Tokens){rest.first, with}, "=>")};
    spec.extras = (Tokens){with + (with < clauses), clauses};
    spec.clauses = (Tokens){clauses, rest.end};
    return spec;
}

static bool take_spec(Expander *expander, AstMetas *attributes, Spec *spec) {
    bool is_found = false;
    FOR_EACH (attribute, *attributes) {
        if (!name_is(attribute->path, "verus_spec"))
            continue;
        if (is_found)
            refuse(expander, attribute->span, "only one `verus_spec` attribute is allowed");
        *spec = split_spec(attribute);
        is_found = true;
    }
    configure_take(attributes, "verus_spec");
    return is_found;
}

// ---- Contracts ---------------------------------------------------------------------------------

typedef struct {
    AstVisitor visitor;
    Expander *expander;
} Marker;

static void mark_as_verus(AstVisitor *visitor, AstExpr *expr) {
    Expander *expander = ((Marker *)visitor)->expander;
    map_add(expander->arena, &expander->verus_exprs, expr);
}

static void adopt_contract(Expander *expander, AstContract *contract, const AstContract *written) {
    Marker marker = {{.expr = mark_as_verus}, expander};
    if (written)
        *contract = *written;
    ast_walk_contract(&marker.visitor, contract);
}

// `pattern` or `pattern: type`
static void bind_result(Expander *expander, AstResult *result, Tokens binding) {
    if (is_empty(binding))
        return;
    const Token *colon = tokens_find(binding, ":");
    result->pattern = parse_pattern(expander->syntax, (Tokens){binding.first, colon});
    AstType *type =
        colon < binding.end ? parse_type(expander->syntax, (Tokens){colon + 1, binding.end}) : NULL;
    if (result->type)
        result->restated_type = type;
    else
        result->type = type;
}

static void specify_loop(Expander *expander, AstLoop *loop, Spec spec) {
    Quote code = quote_new(expander, spec.span);
    quote(&code, "loop %t {}", spec.clauses);
    const AstExpr *parsed = parse_expr(expander->syntax, quote_finish(&code));
    adopt_contract(expander, loop->contract,
                   parsed && parsed->kind == AST_EXPR_LOOP ? parsed->loop->contract : NULL);
    const Token *name = spec.binding.first;
    if (!is_empty(spec.binding))
        loop->iterator_name = (AstIdent){name->text, name->mark, name->span};
    if (!is_empty(spec.binding) && (!loop->iterable || name->kind != TOKEN_IDENTIFIER))
        refuse(expander, name->span, "only a `for` loop has an iterator to name");
}

static void specify_closure(Expander *expander, AstClosure *closure, Spec spec) {
    bind_result(expander, &closure->result, spec.binding);
    if (!closure->result.type && is_empty(spec.binding))
        refuse(expander, spec.span,
               "a closure with a specification must state the type of its result");
    if (is_empty(spec.clauses))
        return;
    Quote code = quote_new(expander, spec.span);
    quote(&code, "|| %t {}", spec.clauses);
    const AstExpr *parsed = parse_expr(expander->syntax, quote_finish(&code));
    adopt_contract(expander, closure->contract,
                   parsed && parsed->kind == AST_EXPR_CLOSURE ? parsed->closure->contract : NULL);
}

// ---- Items -------------------------------------------------------------------------------------

static AstMeta *attribute_of(Expander *expander, const char *path, Span span) {
    return MAKE(expander->arena, AstMeta, .span = span, .path = name_of(path));
}

static AstItem *copy_function(Expander *expander, const AstItem *item) {
    AstItem *copy = arena_copy(expander->arena, item, sizeof *item);
    copy->attributes = (AstMetas){0};
    copy->function = arena_copy(expander->arena, item->function, sizeof *item->function);
    copy->function->params = CLONE(expander->arena, item->function->params);
    copy->function->contract = (AstContract){0};
    PUSH(expander->arena, copy->attributes, attribute_of(expander, "verifier::verify", item->span));
    return copy;
}

static Name name_with_extras(Name name) {
    return name_format("_VERUS_VERIFIED_%s", name->text);
}

// The result becomes a pair of itself and the outputs, which are a tuple if there are several.
static void add_outputs(Expander *expander, AstResult *result, AstParams outputs, Span span) {
    Arena *arena = expander->arena;
    AstPattern *pattern = MAKE(arena, AstPattern, .kind = AST_PATTERN_TUPLE, .span = span);
    AstType *type = MAKE(arena, AstType, .kind = AST_TYPE_TUPLE, .span = span);
    AstResult pair = {.pattern = arena_copy(arena, pattern, sizeof *pattern),
                      .type = arena_copy(arena, type, sizeof *type)};
    PUSH(arena, pair.pattern->elements,
         result->pattern ? result->pattern
                         : MAKE(arena, AstPattern, .kind = AST_PATTERN_WILDCARD, .span = span));
    PUSH(arena, pair.type->elements,
         result->type ? result->type : arena_copy(arena, type, sizeof *type));
    FOR_EACH (output, outputs) {
        PUSH(arena, pattern->elements, output->pattern);
        PUSH(arena, type->elements, output->type);
    }
    PUSH(arena, pair.pattern->elements, outputs.count == 1 ? pattern->elements.items[0] : pattern);
    PUSH(arena, pair.type->elements, outputs.count == 1 ? type->elements.items[0] : type);
    *result = pair;
}

// Returns the function under its own name, which unverified code may call and verified code may
// not.
static AstItem *add_extras(Expander *expander, AstItem *item, Spec spec) {
    Arena *arena = expander->arena;
    AstItem *plain = copy_function(expander, item);
    plain->derived_from = name_of("verus_spec");
    plain->function->result.pattern = NULL;
    PUSH(arena, plain->attributes, attribute_of(expander, "verifier::external_body", spec.span));
    PUSH(arena, plain->function->contract.requires,
         MAKE(arena, AstExpr, .kind = AST_EXPR_LITERAL, .span = spec.span,
              .literal.kind = AST_LITERAL_BOOL));
    const Token *arrow = tokens_find(spec.extras, "->");
    AstParams inputs = parse_params(expander->syntax, (Tokens){spec.extras.first, arrow});
    PUSH_ALL(arena, item->function->params, inputs);
    if (arrow < spec.extras.end)
        add_outputs(expander, &item->function->result,
                    parse_params(expander->syntax, (Tokens){arrow + 2, spec.extras.end}),
                    spec.span);
    item->name.name = name_with_extras(item->name.name);
    return plain;
}

static Tokens without_proofs(Expander *expander, Tokens body) {
    TokenWriter writer = {.arena = expander->arena};
    for (const Token *token = body.first; token < body.end; token++) {
        if ((token_is_word(token, "proof") || token_is_word(token, "proof_decl")) &&
            token_is_punctuation(token + 1, '!'))
            token = token_skip(token + 2) - 1;
        else
            token_write(&writer, *token);
    }
    return token_writer_finish(&writer);
}

// A spec function with the same body, which stands for the function in specifications.
static AstItem *add_dual(Expander *expander, AstItem *item, const AstMeta *request) {
    Arena *arena = expander->arena;
    AstItem *dual = copy_function(expander, item);
    Name given = request->arguments.count == 1 ? request->arguments.items[0]->path : NULL;
    dual->name.name = given ? given : name_format("__VERUS_SPEC_%s", item->name.name->text);
    dual->function->result.pattern = NULL;
    dual->function->is_const = false;
    if (item->function->body_tokens.first)
        dual->function->body_tokens = without_proofs(expander, item->function->body_tokens);
    if (item->visibility.kind != AST_VISIBILITY_PRIVATE)
        dual->function->openness = (AstOpenness){AST_OPENNESS_CLOSED, request->span, NULL};
    PUSH(arena, dual->attributes, attribute_of(expander, "verifier::spec", request->span));
    AstMeta *link = attribute_of(expander, "verifier::when_used_as_spec", request->span);
    link->has_arguments = true;
    PUSH(arena, link->arguments, attribute_of(expander, dual->name.name->text, request->span));
    PUSH(arena, item->attributes, link);
    return dual;
}

// `#[verus_verify(a, b)]` is `#[verifier::verify] #[verifier::a] #[verifier::b]`.
static void spread_verify(Expander *expander, AstItem *item) {
    AstMetas arguments = {0};
    FOR_EACH (attribute, item->attributes)
        if (name_is(attribute->path, "verus_verify"))
            PUSH_ALL(expander->arena, arguments, attribute->arguments);
    configure_take(&item->attributes, "verus_verify");
    const AstMeta *external = ast_attribute(arguments, "external");
    if (external && arguments.count > 1)
        refuse(expander, external->span, "`external` conflicts with every other argument");
    if (!external)
        PUSH(expander->arena, item->attributes,
             attribute_of(expander, "verifier::verify", item->span));
    FOR_EACH (argument, arguments) {
        argument->path = name_format("verifier::%s", argument->path ? argument->path->text : "");
        PUSH(expander->arena, item->attributes, argument);
    }
}

static void specify_item(Expander *expander, AstItem *item, Spec spec, AstItems *further) {
    const AstContract *written =
        is_empty(spec.clauses) ? NULL : parse_contract(expander->syntax, spec.clauses);
    if (item->kind == AST_ITEM_FUNCTION) {
        bind_result(expander, &item->function->result, spec.binding);
        adopt_contract(expander, &item->function->contract, written);
        if (!is_empty(spec.extras))
            PUSH(expander->arena, *further, add_extras(expander, item, spec));
    } else if (item->kind == AST_ITEM_CONST || item->kind == AST_ITEM_STATIC) {
        adopt_contract(expander, &item->constant->contract,
                       written ? MAKE(expander->arena, AstContract, .ensures = written->ensures)
                               : NULL);
    } else {
        refuse(expander, spec.span, "`verus_spec` applies to functions, constants and statics");
    }
}

AstItems spec_attributes_apply_to_item(Expander *expander, const Site *site, AstItem *item) {
    AstItems further = {0};
    if (!ast_attribute(item->attributes, "verus_verify") &&
        !ast_attribute(item->attributes, "verus_spec"))
        return further;
    spread_verify(expander, item);
    const AstMeta *dual = configure_take(&item->attributes, "verifier::dual_spec");
    if (dual && item->kind == AST_ITEM_FUNCTION)
        PUSH(expander->arena, further, add_dual(expander, item, dual));
    else if (dual)
        refuse(expander, dual->span, "`dual_spec` applies to functions");
    Spec spec;
    if (take_spec(expander, &item->attributes, &spec))
        specify_item(expander, item, spec, &further);
    bool has_postcondition =
        item->kind == AST_ITEM_CONST && item->constant->contract.ensures.count > 0;
    if (!site->in_verus && (item->kind == AST_ITEM_STATIC || has_postcondition))
        item->constant->mode = AST_MODE_EXEC;
    return further;
}

// ---- Ghost arguments and results ---------------------------------------------------------------

// `arguments => outputs |= results`. The arguments of a struct literal are fields.
typedef struct {
    Span span;
    Tokens arguments, outputs, results;
} Extras;

static Extras split_extras(Tokens tokens, Span span) {
    const Token *results = tokens_find(tokens, "|=");
    const Token *outputs = tokens_find((Tokens){tokens.first, results}, "=>");
    return (Extras){span,
                    {tokens.first, outputs},
                    {outputs < results ? outputs + 2 : results, results},
                    {results < tokens.end ? results + 2 : results, tokens.end}};
}

// Whether the token is the `x` of `Ghost(x)` or `Tracked(x)`.
static bool names_output(const Token *token) {
    return token->kind == TOKEN_IDENTIFIER && !token_is_word(token, "_") &&
           token_opens(token - 1, '(') &&
           (token_is_word(token - 2, "Ghost") || token_is_word(token - 2, "Tracked"));
}

static AstExpr *moved(Expander *expander, const AstExpr *expr) {
    AstExpr *copy = arena_copy(expander->arena, expr, sizeof *expr);
    copy->attributes = (AstMetas){0};
    return copy;
}

static void replace(AstExpr *expr, const AstExpr *replacement) {
    AstExpr original = *expr;
    *expr = *replacement;
    expr->span = original.span;
    expr->attributes = original.attributes;
}

// `{ let (value, Ghost(fresh)) = call; proof { x = fresh; } value }`
static void receive_outputs(Expander *expander, AstExpr *call, Extras extras) {
    Quote code = quote_new(expander, extras.span);
    quote(&code, "{ let (value,");
    for (const Token *token = extras.outputs.first; token < extras.outputs.end; token++) {
        if (names_output(token))
            quote(&code, "%n", name_format("%s$", token->text->text));
        else
            token_write(&code.writer, *token);
    }
    quote(&code, ") = (); proof {");
    for (const Token *token = extras.outputs.first; token < extras.outputs.end; token++)
        if (names_output(token))
            quote(&code, "%t = %n;", (Tokens){token, token + 1},
                  name_format("%s$", token->text->text));
    quote(&code, "} value }");
    AstExpr *block = parse_expr(expander->syntax, quote_finish(&code));
    if (block) {
        block->block.statements.items[0]->let.value = moved(expander, call);
        replace(call, block);
    }
}

static void pass_arguments(Expander *expander, AstExpr *call, Extras extras) {
    bool is_method = call->kind == AST_EXPR_METHOD_CALL;
    if (!is_method && (call->kind != AST_EXPR_CALL || call->call.callee->kind != AST_EXPR_PATH)) {
        refuse(expander, extras.span,
               "ghost arguments can be given only to a call or a struct literal");
        return;
    }
    AstIdent *name = is_method ? &call->method_call.method->ident
                               : &LAST(call->call.callee->path->segments).ident;
    AstExprs *arguments = is_method ? &call->method_call.arguments : &call->call.arguments;
    AstExprs more = parse_exprs(expander->syntax, extras.arguments);
    name->name = name_with_extras(name->name);
    FOR_EACH (argument, more) {
        map_add(expander->arena, &expander->verus_exprs, argument);
        PUSH(expander->arena, *arguments, argument);
    }
    if (!is_empty(extras.outputs))
        receive_outputs(expander, call, extras);
}

// The fields vanish from the compiled program, so they must be ghost.
static void pass_fields(Expander *expander, AstExpr *literal, Extras extras) {
    Quote code = quote_new(expander, extras.span);
    quote(&code, "Fields { %t }", extras.arguments);
    const AstExpr *parsed = parse_expr(expander->syntax, quote_finish(&code));
    if (!parsed)
        return;
    FOR_EACH (field, parsed->structure.fields) {
        const AstExpr *callee =
            field.value->kind == AST_EXPR_CALL ? field.value->call.callee : NULL;
        Name name = callee && callee->kind == AST_EXPR_PATH
                        ? callee->path->segments.items[0].ident.name
                        : NULL;
        if (!name_is(name, "Ghost") && !name_is(name, "Tracked"))
            refuse(expander, field.value->span, "expected `Ghost(..)` or `Tracked(..)`");
        map_add(expander->arena, &expander->verus_exprs, field.value);
        PUSH(expander->arena, literal->structure.fields, field);
    }
}

static void apply_extras(Expander *expander, AstExpr *expr, Extras extras) {
    AstExpr *target = expr->kind == AST_EXPR_TRY ? expr->operand : expr;
    if (target->kind == AST_EXPR_STRUCT)
        pass_fields(expander, target, extras);
    else if (!is_empty(extras.arguments) || !is_empty(extras.outputs))
        pass_arguments(expander, target, extras);
    AstExpr *results =
        is_empty(extras.results) ? NULL : parse_expr(expander->syntax, extras.results);
    if (!results)
        return;
    AstExpr *value = expr->kind == AST_EXPR_RETURN && expr->jump.value ? expr->jump.value : expr;
    AstExpr pair = {.kind = AST_EXPR_TUPLE};
    map_add(expander->arena, &expander->verus_exprs, results);
    PUSH(expander->arena, pair.elements, moved(expander, value));
    PUSH(expander->arena, pair.elements, results);
    replace(value, &pair);
}

void spec_attributes_apply_to_expr(Expander *expander, AstExpr *expr) {
    Spec spec;
    if (!take_spec(expander, &expr->attributes, &spec))
        return;
    if (expr->kind == AST_EXPR_LOOP || expr->kind == AST_EXPR_WHILE || expr->kind == AST_EXPR_FOR)
        specify_loop(expander, expr->loop, spec);
    else if (expr->kind == AST_EXPR_CLOSURE)
        specify_closure(expander, expr->closure, spec);
    else if (!is_empty(spec.clauses))
        refuse(expander, spec.span, "only a function, a closure or a loop can have these clauses");
    else
        apply_extras(expander, expr, split_extras(spec.extras, spec.span));
}

// The outputs of a call in a `let` are new variables.
static void apply_to_statement(Expander *expander, AstStmt *statement, Extras extras,
                               AstStmts *before) {
    if (statement->kind == AST_STMT_EXPR) {
        apply_extras(expander, statement->expr, extras);
    } else if (statement->kind == AST_STMT_LET && statement->let.value) {
        Quote code = quote_new(expander, extras.span);
        for (const Token *token = extras.outputs.first; token < extras.outputs.end; token++)
            if (names_output(token))
                quote(&code, "let %s mut %t;",
                      token_is_word(token - 2, "Ghost") ? "ghost" : "tracked",
                      (Tokens){token, token + 1});
        const AstExpr *declarations = parse_block(expander->syntax, quote_finish(&code));
        if (declarations)
            PUSH_ALL(expander->arena, *before, declarations->block.statements);
        apply_extras(expander, statement->let.value, extras);
    } else {
        refuse(expander, extras.span, "a call must follow this");
    }
}

static bool is_proof_with(const AstStmt *statement) {
    return statement->kind == AST_STMT_EXPR && statement->expr->kind == AST_EXPR_MACRO &&
           name_is(LAST(statement->expr->macro.path->segments).ident.name, "proof_with");
}

static bool has_extras(const AstStmt *statement) {
    return is_proof_with(statement) || (statement->kind == AST_STMT_LET &&
                                        ast_attribute(statement->let.attributes, "verus_spec"));
}

void spec_attributes_apply_to_block(Expander *expander, AstExpr *block) {
    bool is_needed = false;
    FOR_EACH (statement, block->block.statements)
        is_needed |= has_extras(statement);
    if (!is_needed)
        return;
    AstStmts result = {0};
    Extras pending = {0};
    FOR_EACH (statement, block->block.statements) {
        Spec spec;
        if (statement->kind == AST_STMT_LET &&
            take_spec(expander, &statement->let.attributes, &spec))
            pending = split_extras(spec.extras, spec.span);
        if (pending.span.start)
            apply_to_statement(expander, statement, pending, &result);
        pending = (Extras){0};
        if (is_proof_with(statement))
            pending = split_extras(token_contents(statement->expr->macro.group), statement->span);
        else
            PUSH(expander->arena, result, statement);
    }
    block->block.statements = result;
    if (pending.span.start && block->block.tail)
        apply_extras(expander, block->block.tail, pending);
    else if (pending.span.start)
        refuse(expander, pending.span, "a call must follow this");
}

// ---- `proof_decl!` -----------------------------------------------------------------------------

// A macro may declare variables in turn, so it is not put in a block either.
static bool starts_declaration(Tokens input, const Token *token) {
    bool starts_statement =
        token == input.first || token[-1].character == ';' || token[-1].character == '}';
    return starts_statement &&
           (token_is_word(token, "let") ||
            (token->kind == TOKEN_IDENTIFIER && token_is_punctuation(token + 1, '!') &&
             token[2].kind == TOKEN_OPEN && !token_is_word(token, "if")));
}

Tokens spec_attributes_declarations(Expander *expander, Tokens input, Span call) {
    Quote code = quote_new(expander, call);
    for (const Token *next = input.first; next < input.end;) {
        const Token *first = next;
        if (!starts_declaration(input, first)) {
            while (next < input.end && !starts_declaration(input, next))
                next = token_skip(next);
            quote(&code, "proof { %t; }", (Tokens){first, next});
            continue;
        }
        bool is_let = token_is_word(first, "let");
        if (is_let && !token_is_word(first + 1, "ghost") && !token_is_word(first + 1, "tracked"))
            diagnostic_error(expander->diagnostics, KIND_MODE, first->span,
                             "a variable of `proof_decl!` must be `ghost` or `tracked`");
        next = is_let ? tokens_find((Tokens){first, input.end}, ";") : token_skip(first + 2);
        quote(&code, "%t;", (Tokens){first, next});
        next += next < input.end && token_is_punctuation(next, ';');
    }
    return quote_finish(&code);
}
