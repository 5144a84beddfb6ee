// Expressions, statements and patterns.
#include "frontend/syntax/make.h"

static bool is_chainable(AstBinaryOperator op) {
    return op == AST_BINARY_EQUAL || (op >= AST_BINARY_LESS && op <= AST_BINARY_GREATER_EQUAL);
}

static AstExpr *extend_chain(Parser *parser, Tokens at, AstExpr *left, AstBinaryOperator op,
                             AstExpr *right) {
    AstExpr *chain = left;
    if (left->kind == AST_EXPR_BINARY) {
        chain = MAKE(parser->arena, AstExpr, .kind = AST_EXPR_CHAIN);
        PUSH(parser->arena, chain->chain.operands, left->binary.left);
        PUSH(parser->arena, chain->chain.operands, left->binary.right);
        PUSH(parser->arena, chain->chain.operators, left->binary.op);
    }
    chain->span = tokens_span(at);
    PUSH(parser->arena, chain->chain.operands, right);
    PUSH(parser->arena, chain->chain.operators, op);
    return chain;
}

AstExpr *make_binary(Parser *parser, Tokens at, AstBinaryOperator op, AstExpr *left,
                     AstExpr *right) {
    bool follows_comparison = left->kind == AST_EXPR_CHAIN ||
                              (left->kind == AST_EXPR_BINARY && is_chainable(left->binary.op));
    if (is_chainable(op) && follows_comparison && !left->parenthesized)
        return extend_chain(parser, at, left, op, right);
    return MAKE(parser->arena, AstExpr, .kind = AST_EXPR_BINARY, .span = tokens_span(at),
                .binary = {op, left, right});
}

// The bindings of a `matches` reach the bullets after it, but not out of the bullet that it is in.
AstExpr *make_bullet(Parser *parser, Tokens at, AstBinaryOperator op, AstExpr *left,
                     AstExpr *right) {
    if (left->kind == AST_EXPR_MATCHES && op == AST_BINARY_AND) {
        if (!left->parenthesized)
            parser_broken_rule(parser, left->span,
                               "a `matches` before `&&&` needs a `&&&` in front of it");
        left->parenthesized = false;
    }
    return make_binary(parser, at, op, left, right);
}

AstBinaryOperator make_compound_operator(const Token *first) {
    AstBinaryOperator op = AST_BINARY_ADD;
    while (ast_binary_spelling(op)[0] != first->character)
        op++;
    return op;
}

AstExpr *make_has(Parser *parser, Tokens at, AstExpr *collection, AstExpr *element) {
    Span span = tokens_span(at);
    AstSegment *method =
        MAKE(parser->arena, AstSegment, .ident = {name_of("spec_has"), NULL, span});
    AstExpr *call = MAKE(parser->arena, AstExpr, .kind = AST_EXPR_METHOD_CALL, .span = span,
                         .method_call = {.receiver = collection, .method = method});
    PUSH(parser->arena, call->method_call.arguments, element);
    return call;
}

AstExpr *make_negation(Parser *parser, Tokens at, Tokens sign, AstExpr *operand) {
    if (sign.first + 1 < sign.end && sign.first->span.end < sign.first[1].span.start)
        parser_broken_rule(parser, tokens_span(sign), "this operator is written without a space");
    return MAKE(parser->arena, AstExpr, .kind = AST_EXPR_UNARY, .span = tokens_span(at),
                .unary = {AST_UNARY_NOT, operand});
}

// The attribute is the clause's, so it must not be taken for one of a quantifier that is the
// clause.
AstExpr *make_annotated_clause(Parser *parser, AstMeta *attribute, AstExpr *clause) {
    if (clause->kind == AST_EXPR_QUANTIFIER)
        clause = MAKE(parser->arena, AstExpr, .kind = AST_EXPR_BLOCK, .span = clause->span,
                      .block.tail = clause);
    make_prepend_attribute(parser, &clause->attributes, attribute);
    return clause;
}

AstExpr *make_call(Parser *parser, Tokens at, AstExpr *callee, AstExprs arguments) {
    Span span = tokens_span(at);
    if (callee->kind != AST_EXPR_FIELD || callee->parenthesized ||
        (callee->field.name.name->text[0] >= '0' && callee->field.name.name->text[0] <= '9'))
        return MAKE(parser->arena, AstExpr, .kind = AST_EXPR_CALL, .span = span,
                    .call = {callee, arguments});
    AstSegment *method = MAKE(parser->arena, AstSegment, .ident = callee->field.name);
    *callee = (AstExpr){.kind = AST_EXPR_METHOD_CALL,
                        .span = span,
                        .method_call = {callee->field.base, method, arguments}};
    return callee;
}

AstExpr *make_closure(Parser *parser, Tokens at, AstParams params, const AstResult *result,
                      AstContract *contract, AstExpr *body) {
    AstClosure *closure =
        MAKE(parser->arena, AstClosure, .params = params, .result = *result, .body = body,
             .contract = contract ? contract : NEW(parser->arena, AstContract));
    return MAKE(parser->arena, AstExpr, .kind = AST_EXPR_CLOSURE, .span = tokens_span(at),
                .closure = closure);
}

// An attribute in front of a statement is parsed with its first operand. Only a trigger is meant
// for that operand.
static void hoist_attributes(Parser *parser, AstExpr *statement) {
    AstExpr *first = statement;
    while (!first->parenthesized &&
           (first->kind == AST_EXPR_BINARY || first->kind == AST_EXPR_ASSIGN ||
            first->kind == AST_EXPR_COMPOUND_ASSIGN))
        first = first->binary.left;
    if (first == statement || first->parenthesized || !ast_attribute(first->attributes, "cfg"))
        return;
    PUSH_ALL(parser->arena, statement->attributes, first->attributes);
    first->attributes = (AstMetas){0};
}

AstExpr *make_atomic_call(Parser *parser, Tokens at, AstExpr *call, AstExpr *body,
                          AstAtomicBlock block) {
    AstExpr *last =
        make_closure(parser, at, (AstParams){0}, &parser->syntax->no_result, NULL, body);
    last->closure->atomic = arena_copy(parser->arena, &block, sizeof block);
    if (call->kind == AST_EXPR_CALL)
        PUSH(parser->arena, call->call.arguments, last);
    else if (call->kind == AST_EXPR_METHOD_CALL)
        PUSH(parser->arena, call->method_call.arguments, last);
    else
        parser_error(parser, last->span, "`atomically` must follow a call");
    return call;
}

AstExpr *make_block(Parser *parser, Tokens at, AstMetas attributes, AstStmts statements,
                    AstExpr *tail) {
    if (tail)
        hoist_attributes(parser, tail);
    return MAKE(parser->arena, AstExpr, .kind = AST_EXPR_BLOCK, .span = tokens_span(at),
                .attributes = attributes, .block = {.statements = statements, .tail = tail});
}

AstStmt *make_expr_statement(Parser *parser, AstExpr *expr, bool has_semicolon) {
    hoist_attributes(parser, expr);
    return MAKE(parser->arena, AstStmt, .kind = AST_STMT_EXPR, .span = expr->span, .expr = expr,
                .has_semicolon = has_semicolon);
}

AstArm *make_arm(AstArm *arm, AstExpr *body) {
    arm->body = body;
    if (arm->span.start < body->span.end)
        arm->span.end = body->span.end;
    return arm;
}

AstPattern *make_value_pattern(Parser *parser, AstExpr *value) {
    if (value->kind != AST_EXPR_PATH)
        return MAKE(parser->arena, AstPattern, AST_PATTERN_LITERAL, value->span, .literal = value);
    const AstIdent *name = ast_path_ident(value->path);
    if (!name || name_is(name->name, "Self"))
        return MAKE(parser->arena, AstPattern, AST_PATTERN_PATH, value->span, .path = value->path);
    return MAKE(parser->arena, AstPattern, AST_PATTERN_BINDING, value->span, .binding.name = *name);
}

AstPattern *make_alternative(Parser *parser, Tokens at, AstPattern *earlier, AstPattern *last) {
    AstPattern *either = earlier;
    if (earlier->kind != AST_PATTERN_OR) {
        either = MAKE(parser->arena, AstPattern, .kind = AST_PATTERN_OR);
        PUSH(parser->arena, either->elements, earlier);
    }
    PUSH(parser->arena, either->elements, last);
    either->span = tokens_span(at);
    return either;
}

AstPattern *make_parenthesized_pattern(Parser *parser, Tokens at, AstPatterns elements) {
    if (elements.count == 1 && elements.items[0]->kind != AST_PATTERN_REST)
        return elements.items[0];
    return MAKE(parser->arena, AstPattern, AST_PATTERN_TUPLE, tokens_span(at),
                .elements = elements);
}

// A fragment was read once when the macro matched it, so a probe need not look inside again.
AstExpr *make_expr_fragment(Parser *parser, const Token *open) {
    AstExpr *expr = parser->probing ? NULL : parse_expr(parser->syntax, token_contents(open));
    if (!expr)
        expr = MAKE(parser->arena, AstExpr, .kind = AST_EXPR_TUPLE, .span = open->span);
    expr->parenthesized = true;
    return expr;
}

AstType *make_type_fragment(Parser *parser, const Token *open) {
    AstType *type = parser->probing ? NULL : parse_type(parser->syntax, token_contents(open));
    return type ? type : MAKE(parser->arena, AstType, .kind = AST_TYPE_INFER, .span = open->span);
}

AstPattern *make_pattern_fragment(Parser *parser, const Token *open) {
    AstPattern *pattern =
        parser->probing ? NULL : parse_pattern(parser->syntax, token_contents(open));
    return pattern
               ? pattern
               : MAKE(parser->arena, AstPattern, .kind = AST_PATTERN_WILDCARD, .span = open->span);
}
