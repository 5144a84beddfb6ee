#include "frontend/expand/builtin_calls.h"

#include <string.h>

// Where a header call may stand.
enum { IN_FUNCTION = 1, IN_LOOP = 2, IN_CLOSURE = 4, IN_ASSERTION = 8 };

typedef enum {
    HEADER_REQUIRES,
    HEADER_ENSURES,
    HEADER_RECOMMENDS,
    HEADER_RECOMMENDS_BY,
    HEADER_RETURNS,
    HEADER_INVARIANT,
    HEADER_INVARIANT_EXCEPT_BREAK,
    HEADER_INVARIANT_ENSURES,
    HEADER_DECREASES,
    HEADER_DECREASES_WHEN,
    HEADER_DECREASES_BY,
    HEADER_OPENS_ANY,
    HEADER_OPENS_NONE,
    HEADER_OPENS,
    HEADER_NO_UNWIND,
    HEADER_NO_UNWIND_WHEN,
    HEADER_DEPENDENCY,
} HeaderKind;

typedef struct {
    const char *name;
    HeaderKind kind;
    uint32_t argument_count;
    unsigned places;
} Header;

static const Header HEADERS[] = {
    {"requires", HEADER_REQUIRES, 1, IN_FUNCTION | IN_CLOSURE | IN_ASSERTION},
    {"ensures", HEADER_ENSURES, 1, IN_FUNCTION | IN_CLOSURE | IN_ASSERTION | IN_LOOP},
    {"recommends", HEADER_RECOMMENDS, 1, IN_FUNCTION},
    {"recommends_by", HEADER_RECOMMENDS_BY, 1, IN_FUNCTION},
    {"returns", HEADER_RETURNS, 1, IN_FUNCTION},
    {"invariant", HEADER_INVARIANT, 1, IN_LOOP},
    {"invariant_except_break", HEADER_INVARIANT_EXCEPT_BREAK, 1, IN_LOOP},
    {"invariant_ensures", HEADER_INVARIANT_ENSURES, 1, IN_LOOP},
    {"decreases", HEADER_DECREASES, 1, IN_FUNCTION | IN_LOOP},
    {"decreases_when", HEADER_DECREASES_WHEN, 1, IN_FUNCTION},
    {"decreases_by", HEADER_DECREASES_BY, 1, IN_FUNCTION},
    {"opens_invariants_any", HEADER_OPENS_ANY, 0, IN_FUNCTION},
    {"opens_invariants_none", HEADER_OPENS_NONE, 0, IN_FUNCTION},
    {"opens_invariants", HEADER_OPENS, 1, IN_FUNCTION},
    {"no_unwind", HEADER_NO_UNWIND, 0, IN_FUNCTION},
    {"no_unwind_when", HEADER_NO_UNWIND_WHEN, 1, IN_FUNCTION},
    {"extra_dependency", HEADER_DEPENDENCY, 1, IN_FUNCTION},
};

// The name of the function that is called, if that may be one of `verus_builtin`.
static Name called_name(const Expander *expander, const AstExpr *expr) {
    if (expr->kind != AST_EXPR_CALL || expr->call.callee->kind != AST_EXPR_PATH)
        return NULL;
    const AstPath *path = expr->call.callee->path;
    uint32_t count = path->segments.count;
    Name name = LAST(path->segments).ident.name;
    if (count == 1)
        return path->root == AST_ROOT_RELATIVE && !map_get(&expander->function_names, name) ? name
                                                                                            : NULL;
    Name module = path->segments.items[count - 2].ident.name;
    bool is_builtin = name_is(module, "builtin") || name_is(module, "verus_builtin") ||
                      name_is(module, "pervasive");
    return is_builtin ? name : NULL;
}

static const Header *header_named(Name name) {
    for (size_t i = 0; name && i < COUNT_OF(HEADERS); i++)
        if (name_is(name, HEADERS[i].name))
            return &HEADERS[i];
    return NULL;
}

const Token *builtin_calls_header_end(Tokens statements) {
    const Token *end = statements.first;
    for (const Token *token = end; token < statements.end; token++) {
        if (token->kind == TOKEN_IDENTIFIER && header_named(token->text) &&
            token_opens(token + 1, '(')) {
            token = token_skip(token + 1);
            end = token_is_punctuation(token, ';') ? token + 1 : token;
        } else if (!token_is_punctuation(token, ':') && !token_is_punctuation(token + 1, ':')) {
            break;
        }
    }
    return end;
}

// ---- Headers -----------------------------------------------------------------------------------

// `[a, b]` is two clauses, and so is `(a, b)` as a measure.
static void add_clauses(Arena *arena, AstExprs *clauses, AstExpr *argument, AstExprKind list_kind) {
    if (argument->kind == list_kind)
        PUSH_ALL(arena, *clauses, argument->elements);
    else
        PUSH(arena, *clauses, argument);
}

static AstExpr *without_braces(AstExpr *expr) {
    while (expr->kind == AST_EXPR_BLOCK && expr->block.statements.count == 0 && expr->block.tail)
        expr = expr->block.tail;
    return expr;
}

// `ensures(|result: T| ..)` names the result. Its type must be the function's.
static AstExpr *bind_result(Expander *expander, AstExpr *argument, AstResult *result) {
    if (argument->kind != AST_EXPR_CLOSURE || argument->closure->params.count != 1 || !result)
        return argument;
    const AstParam *param = argument->closure->params.items[0];
    if (!result->type && !param->type)
        return argument;
    if (result->pattern)
        diagnostic_error(expander->diagnostics, KIND_WELLFORMED, param->span,
                         "the result already has a name");
    result->pattern = param->pattern;
    result->restated_type = param->type;
    return without_braces(argument->closure->body);
}

static void apply_header(Expander *expander, HeaderKind kind, const AstExpr *call,
                         AstContract *contract, AstResult *result) {
    Arena *arena = expander->arena;
    AstExpr *argument = call->call.arguments.count ? call->call.arguments.items[0] : NULL;
    switch (kind) {
    case HEADER_REQUIRES:
        add_clauses(arena, &contract->requires, argument, AST_EXPR_ARRAY);
        break;
    case HEADER_ENSURES:
        add_clauses(arena, &contract->ensures, bind_result(expander, argument, result),
                    AST_EXPR_ARRAY);
        break;
    case HEADER_RECOMMENDS:
        add_clauses(arena, &contract->recommends, argument, AST_EXPR_ARRAY);
        break;
    case HEADER_RECOMMENDS_BY:
        contract->recommends_via = argument;
        break;
    case HEADER_RETURNS:
        contract->returns = argument;
        break;
    case HEADER_INVARIANT:
        add_clauses(arena, &contract->invariants, argument, AST_EXPR_ARRAY);
        break;
    case HEADER_INVARIANT_EXCEPT_BREAK:
        add_clauses(arena, &contract->invariants_except_break, argument, AST_EXPR_ARRAY);
        break;
    case HEADER_INVARIANT_ENSURES:
        add_clauses(arena, &contract->invariant_ensures, argument, AST_EXPR_ARRAY);
        break;
    case HEADER_DECREASES:
        add_clauses(arena, &contract->decreases, argument, AST_EXPR_TUPLE);
        break;
    case HEADER_DECREASES_WHEN:
        contract->decreases_when = argument;
        break;
    case HEADER_DECREASES_BY:
        contract->decreases_via = argument;
        break;
    case HEADER_OPENS_ANY:
    case HEADER_OPENS_NONE:
    case HEADER_OPENS:
        contract->mask_span = call->span;
        contract->mask_kind = kind == HEADER_OPENS_ANY    ? AST_MASK_ANY
                              : kind == HEADER_OPENS_NONE ? AST_MASK_NONE
                                                          : AST_MASK_LIST;
        if (argument)
            add_clauses(arena, &contract->mask, argument, AST_EXPR_ARRAY);
        break;
    case HEADER_NO_UNWIND:
    case HEADER_NO_UNWIND_WHEN:
        contract->no_unwind = true;
        contract->no_unwind_span = call->span;
        contract->no_unwind_when = argument;
        break;
    case HEADER_DEPENDENCY:
        if (argument->kind == AST_EXPR_PATH)
            PUSH(arena, contract->extra_dependencies, argument->path);
        else
            diagnostic_error(expander->diagnostics, KIND_WELLFORMED, argument->span,
                             "expected the name of a function");
        break;
    }
}

typedef struct {
    Expander *expander;
    unsigned place;
    AstContract *contract;
    AstResult *result; // may be NULL
    unsigned seen;     // a bit for each kind
    bool has_ended;
} HeaderReader;

// Returns whether the expression is a header call, which is then in the contract.
static bool take_call(HeaderReader *reader, const AstExpr *call) {
    Name name = call && !reader->has_ended ? called_name(reader->expander, call) : NULL;
    const Header *header = header_named(name);
    if (!header || !(header->places & reader->place) ||
        call->call.arguments.count != header->argument_count) {
        reader->has_ended |= !name_is(name, "hide");
        return false;
    }
    if ((reader->seen & 1U << header->kind) && header->kind != HEADER_DEPENDENCY)
        diagnostic_error(reader->expander->diagnostics, KIND_WELLFORMED, call->span,
                         "only one call to `%s` is allowed", header->name);
    reader->seen |= 1U << header->kind;
    apply_header(reader->expander, header->kind, call, reader->contract, reader->result);
    return true;
}

static void take_header(Expander *expander, AstExpr *body, unsigned place, AstContract *contract,
                        AstResult *result) {
    if (body->kind != AST_EXPR_BLOCK)
        return;
    HeaderReader reader = {expander, place, contract, result, 0, false};
    RETAIN(statement, body->block.statements,
           !take_call(&reader, statement->kind == AST_STMT_EXPR ? statement->expr : NULL));
    if (take_call(&reader, body->block.tail))
        body->block.tail = NULL;
}

bool builtin_calls_take_function_header(Expander *expander, AstFunction *function, AstExpr *body) {
    take_header(expander, body, IN_FUNCTION, &function->contract, &function->result);
    const AstExpr *only = body->block.statements.count == 0 ? body->block.tail : NULL;
    if (!only || !name_is(called_name(expander, only), "no_method_body"))
        return true;
    function->body_tokens = (Tokens){0};
    return false;
}

// ---- Calls that are expressions ----------------------------------------------------------------

typedef struct {
    Expander *expander;
    AstExpr *expr;
    Name name;
    AstExpr **arguments;
    bool in_verus;
} Call;

static void report_form(const Call *call, const char *form) {
    diagnostic_error(call->expander->diagnostics, KIND_WELLFORMED, call->expr->span,
                     "expected `%s(%s)`", call->name->text, form);
}

static void rewrite_assume(const Call *call) {
    call->expr->kind = AST_EXPR_ASSUME;
    call->expr->operand = call->arguments[0];
}

static void rewrite_reveal(const Call *call) {
    AstExpr *expr = call->expr;
    if (call->arguments[0]->kind != AST_EXPR_PATH) {
        report_form(call, "FUNCTION");
        return;
    }
    AstExpr *fuel = expr->call.arguments.count == 2 ? call->arguments[1] : NULL;
    expr->kind = AST_EXPR_REVEAL;
    expr->reveal.path = call->arguments[0]->path;
    expr->reveal.fuel = fuel;
    expr->reveal.hide = name_is(call->name, "hide");
}

static void rewrite_quantifier(const Call *call) {
    AstExpr *expr = call->expr, *argument = call->arguments[0];
    if (argument->kind != AST_EXPR_CLOSURE)
        return;
    if (call->in_verus && expr->call.callee->path->segments.count == 1)
        diagnostic_error(call->expander->diagnostics, KIND_SYNTAX, expr->span,
                         "inside `verus!`, `%s` takes no parentheses: write `%s|x| ..`",
                         call->name->text, call->name->text);
    if (name_is(call->name, "choose") && !call->in_verus && argument->closure->params.count != 1)
        diagnostic_error(call->expander->diagnostics, KIND_WELLFORMED, expr->span,
                         "`choose` has one variable: use `choose_tuple` for several");
    AstQuantifierKind kind = strstr(call->name->text, "forall") ? AST_FORALL
                             : name_is(call->name, "exists")    ? AST_EXISTS
                                                                : AST_CHOOSE;
    PUSH_ALL(call->expander->arena, expr->attributes, argument->attributes);
    expr->kind = AST_EXPR_QUANTIFIER;
    expr->quantifier = (__typeof__(expr->quantifier)){
        .kind = kind, .params = argument->closure->params, .body = argument->closure->body};
}

static void become_assertion(const Call *call, AstExpr *condition, const char *prover,
                             AstExprs requires, AstExpr *proof) {
    AstExpr *expr = call->expr;
    expr->kind = AST_EXPR_ASSERT;
    expr->assertion.condition = condition;
    expr->assertion.prover = (AstIdent){prover ? name_of(prover) : NULL, NULL, expr->span};
    expr->assertion.requires = requires;
    expr->assertion.proof = proof;
}

static AstExpr *as_block(const Call *call, AstExpr *expr) {
    return expr->kind == AST_EXPR_BLOCK
               ? expr
               : MAKE(call->expander->arena, AstExpr, .kind = AST_EXPR_BLOCK, .span = expr->span,
                      .block.tail = expr);
}

// NULL for no clauses.
static AstExpr *conjoin(const Call *call, AstExprs clauses) {
    AstExpr *all = NULL;
    FOR_EACH (clause, clauses)
        all = all ? MAKE(call->expander->arena, AstExpr, .kind = AST_EXPR_BINARY,
                         .span = span_join(all->span, clause->span),
                         .binary = {AST_BINARY_AND, all, clause})
                  : clause;
    return all;
}

static void rewrite_assert(const Call *call) {
    const char *prover = name_is(call->name, "assert_bit_vector") ? "bit_vector" : NULL;
    AstExpr *proof = name_is(call->name, "assert_by") ? as_block(call, call->arguments[1]) : NULL;
    become_assertion(call, call->arguments[0], prover, (AstExprs){0}, proof);
}

static void rewrite_assert_with_prover(const Call *call) {
    AstExpr *proof = call->arguments[0];
    AstContract contract = {0};
    take_header(call->expander, proof, IN_ASSERTION, &contract, NULL);
    if (contract.ensures.count == 0)
        report_form(call, "{ requires(..); ensures(..); .. }");
    else
        become_assertion(call, conjoin(call, contract.ensures),
                         strstr(call->name->text, "nonlinear") ? "nonlinear_arith" : "bit_vector",
                         contract.requires, proof);
}

static void rewrite_assert_forall(const Call *call) {
    AstExpr *expr = call->expr, *argument = call->arguments[0];
    AstContract contract = {0};
    if (argument->kind == AST_EXPR_CLOSURE)
        take_header(call->expander, argument->closure->body, IN_ASSERTION, &contract, NULL);
    if (contract.ensures.count == 0) {
        report_form(call, "|..| { requires(..); ensures(..); .. }");
        return;
    }
    expr->kind = AST_EXPR_ASSERT_FORALL;
    expr->assert_forall =
        (__typeof__(expr->assert_forall)){.params = argument->closure->params,
                                          .hypothesis = conjoin(call, contract.requires),
                                          .conclusion = conjoin(call, contract.ensures),
                                          .proof = argument->closure->body};
}

static const struct {
    const char *name;
    uint32_t argument_count;
    void (*rewrite)(const Call *call);
} CALLS[] = {
    {"assume", 1, rewrite_assume},
    {"reveal", 1, rewrite_reveal},
    {"reveal_with_fuel", 1, rewrite_reveal},
    {"reveal_with_fuel", 2, rewrite_reveal},
    {"hide", 1, rewrite_reveal},
    {"forall", 1, rewrite_quantifier},
    {"forall_arith", 1, rewrite_quantifier},
    {"exists", 1, rewrite_quantifier},
    {"choose", 1, rewrite_quantifier},
    {"choose_tuple", 1, rewrite_quantifier},
    {"assert", 1, rewrite_assert},
    {"assert_by", 2, rewrite_assert},
    {"assert_bit_vector", 1, rewrite_assert},
    {"assert_forall_by", 1, rewrite_assert_forall},
    {"assert_nonlinear_by", 1, rewrite_assert_with_prover},
    {"assert_bitvector_by", 1, rewrite_assert_with_prover},
};

static void rewrite_call(Expander *expander, const Site *site, AstExpr *expr) {
    Name name = called_name(expander, expr);
    for (size_t i = 0; name && i < COUNT_OF(CALLS); i++) {
        if (name_is(name, CALLS[i].name) && expr->call.arguments.count == CALLS[i].argument_count) {
            CALLS[i].rewrite(&(Call){expander, expr, name, expr->call.arguments.items,
                                     site->in_verus && !name_is(name, "choose_tuple")});
            return;
        }
    }
    if (name_is(name, "no_method_body"))
        diagnostic_error(
            expander->diagnostics, KIND_WELLFORMED, expr->span,
            "`no_method_body()` must be all that follows the header calls of a trait's method");
    else if (header_named(name) && expander->compilation->settings.dialect.paper_syntax)
        diagnostic_error(expander->diagnostics, KIND_WELLFORMED, expr->span,
                         "`%s` is allowed only at the start of a body that can have it",
                         name->text);
}

void builtin_calls_rewrite(Expander *expander, const Site *site, AstExpr *expr) {
    bool is_loop =
        expr->kind == AST_EXPR_LOOP || expr->kind == AST_EXPR_WHILE || expr->kind == AST_EXPR_FOR;
    bool is_paper = expander->compilation->settings.dialect.paper_syntax && !site->in_verus;
    if (expr->kind == AST_EXPR_CALL) {
        rewrite_call(expander, site, expr);
    } else if (is_loop && !site->in_library) {
        take_header(expander, expr->loop->body, IN_LOOP, expr->loop->contract, NULL);
    } else if (expr->kind == AST_EXPR_CLOSURE && !site->in_library) {
        take_header(expander, expr->closure->body, IN_CLOSURE, expr->closure->contract,
                    &expr->closure->result);
    } else if (is_paper && expr->kind == AST_EXPR_COMPOUND_ASSIGN &&
               expr->binary.op == AST_BINARY_SHIFT_RIGHT) {
        expr->kind = AST_EXPR_BINARY;
        expr->binary.op = AST_BINARY_IMPLIES;
    }
}
