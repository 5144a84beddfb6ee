#include "frontend/expand/contrib/translation.h"
#include "frontend/limits.h"

// Writes the expression between two pieces of template.
static void write_between(Translation *translation, const char *before, const AstExpr *expr,
                          const char *after) {
    quote(&translation->code, before);
    translate_value(translation, expr);
    quote(&translation->code, after);
}

// ---- Places and calls --------------------------------------------------------------------------

static bool is_variable(const AstExpr *expr) {
    return expr->kind == AST_EXPR_PATH && ast_path_ident(expr->path) &&
           !translate_is_capitalised(expr->path);
}

// Where the value is, without cloning more than is needed. Spec code's references mean nothing.
static void write_place(Translation *translation, const AstExpr *expr) {
    Quote *code = &translation->code;
    if (is_variable(expr) && name_is(ast_path_ident(expr->path)->name, "self")) {
        quote(code, "(*self)");
    } else if (is_variable(expr)) {
        quote(code, "%i", translate_variable(*ast_path_ident(expr->path)));
    } else if (expr->kind == AST_EXPR_FIELD) {
        quote(code, "(");
        write_place(translation, expr->field.base);
        quote(code, ". %i)", expr->field.name);
    } else if (expr->kind == AST_EXPR_UNARY && expr->unary.op == AST_UNARY_DEREFERENCE) {
        write_place(translation, expr->unary.operand);
    } else if (expr->kind == AST_EXPR_BORROW) {
        write_place(translation, expr->borrow.operand);
    } else {
        write_between(translation, "(", expr, ")");
    }
}

static void write_clone(Translation *translation, const AstExpr *expr) {
    quote(&translation->code, "$vstd::contrib::exec_spec::deep_clone(&");
    write_place(translation, expr);
    quote(&translation->code, ")");
}

static void write_arguments(Translation *translation, AstExprs arguments) {
    quote(&translation->code, "(");
    FOR_EACH (argument, arguments) {
        quote(&translation->code, "$vstd::contrib::exec_spec::argument(&");
        write_place(translation, argument);
        quote(&translation->code, "),");
    }
    quote(&translation->code, ")");
}

static void write_method_call(Translation *translation, const AstExpr *receiver, AstIdent method,
                              AstExprs arguments) {
    write_place(translation, receiver);
    quote(&translation->code, ".%i", translate_prefixed("exec_", method));
    write_arguments(translation, arguments);
}

static void write_values(Translation *translation, AstExprs values) {
    FOR_EACH (value, values)
        write_between(translation, "", value, ",");
}

static void write_call(Translation *translation, const AstExpr *expr) {
    const AstExpr *callee = expr->call.callee;
    if (callee->kind != AST_EXPR_PATH) {
        translate_refuse(translation, expr->span, "a call of a closure");
        return;
    }
    translate_path(translation, callee->path);
    if (translate_is_capitalised(callee->path)) {
        quote(&translation->code, "(");
        write_values(translation, expr->call.arguments);
        quote(&translation->code, ")");
    } else {
        write_arguments(translation, expr->call.arguments);
    }
}

// Ends a block whose `value` is what the spec code computes, and tells the solver so.
static void close_checked_block(Translation *translation, const AstExpr *expr) {
    if (translation->is_verified) {
        quote(&translation->code, "assert($vstd::view::DeepView::deep_view(&value) =~= (");
        translate_quote(translation, expr->span);
        quote(&translation->code, "));");
    }
    quote(&translation->code, "value }");
}

static void write_sequence(Translation *translation, const AstExpr *expr) {
    Tokens input = token_contents(expr->macro.group);
    if (!name_is(LAST(expr->macro.path->segments).ident.name, "seq") ||
        tokens_find(input, ";") != input.end) {
        translate_refuse(translation, expr->span, "this macro call");
        return;
    }
    quote(&translation->code, "{ let value = $std::vec::from_array([");
    write_values(translation, parse_exprs(translation->expander->syntax, input));
    quote(&translation->code, "]);");
    close_checked_block(translation, expr);
}

// ---- Conditions --------------------------------------------------------------------------------

static void add_conjuncts(Translation *translation, AstExpr *expr, AstExprs *conjuncts) {
    if (expr->kind == AST_EXPR_BINARY && expr->binary.op == AST_BINARY_AND) {
        add_conjuncts(translation, expr->binary.left, conjuncts);
        add_conjuncts(translation, expr->binary.right, conjuncts);
    } else {
        PUSH(translation->expander->arena, *conjuncts, expr);
    }
}

// `then` where the condition holds, seeing what its `matches` bind; and else `otherwise`.
static void write_guarded(Translation *translation, AstExpr *condition, const AstExpr *then,
                          const char *otherwise) {
    Quote *code = &translation->code;
    AstExprs conjuncts = {0};
    add_conjuncts(translation, condition, &conjuncts);
    FOR_EACH (conjunct, conjuncts) {
        bool is_test = conjunct->kind != AST_EXPR_MATCHES;
        write_between(translation, "match (", is_test ? conjunct : conjunct->let.value, ") {");
        if (is_test) {
            quote(code, "true => {");
        } else {
            translate_pattern(translation, conjunct->let.pattern);
            quote(code, "=> {");
            translate_bindings(translation, conjunct->let.pattern);
        }
    }
    if (then)
        translate_value(translation, then);
    else
        quote(code, "true");
    for (uint32_t i = 0; i < conjuncts.count; i++)
        quote(code, "}, _ => %s }", otherwise);
}

static void write_operation(Translation *translation, AstBinaryOperator op, const AstExpr *left,
                            const AstExpr *right) {
    Quote *code = &translation->code;
    bool is_equality = op == AST_BINARY_EQUAL || op == AST_BINARY_EQUIVALENT ||
                       op == AST_BINARY_IDENTICAL || op == AST_BINARY_EXTENSIONAL ||
                       op == AST_BINARY_DEEP_EXTENSIONAL;
    if (is_equality || op == AST_BINARY_NOT_EQUAL) {
        quote(code, "%s $vstd::contrib::exec_spec::exec_eq(&", is_equality ? "" : "!");
        write_place(translation, left);
        quote(code, ", &");
        write_place(translation, right);
        quote(code, ")");
    } else {
        write_between(translation, "(", left, ")");
        quote(code, "%s", ast_binary_spelling(op));
        write_between(translation, "(", right, ")");
    }
}

static void write_binary(Translation *translation, const AstExpr *expr) {
    if (expr->binary.op == AST_BINARY_IMPLIES)
        write_guarded(translation, expr->binary.left, expr->binary.right, "true");
    else if (expr->binary.op == AST_BINARY_AND)
        write_guarded(translation, expr->binary.left, expr->binary.right, "false");
    else
        write_operation(translation, expr->binary.op, expr->binary.left, expr->binary.right);
}

static void write_chain(Translation *translation, const AstExpr *expr) {
    FOR_EACH (op, expr->chain.operators) {
        AstExpr **operands = expr->chain.operands.items + INDEX_OF(op);
        quote(&translation->code, INDEX_OF(op) ? "&&" : "");
        write_operation(translation, op, operands[0], operands[1]);
    }
}

// ---- Quantifiers -------------------------------------------------------------------------------

// Whether the condition is `low <= x < high`, with either comparison in each place.
static bool bounds(const AstExpr *condition, const AstParam *variable) {
    if (condition->kind != AST_EXPR_CHAIN || condition->chain.operands.count != 3 ||
        variable->pattern->kind != AST_PATTERN_BINDING || !variable->type)
        return false;
    FOR_EACH (op, condition->chain.operators)
        if (op != AST_BINARY_LESS && op != AST_BINARY_LESS_EQUAL)
            return false;
    const AstExpr *middle = condition->chain.operands.items[1];
    return is_variable(middle) &&
           ast_path_ident(middle->path)->name == variable->pattern->binding.name.name;
}

// The search has found a value that settles the quantifier, or no value so far does.
static void write_search_invariant(Translation *translation, const AstExpr *expr, AstIdent name) {
    Quote *code = &translation->code;
    const AstParam *variable = expr->quantifier.params.items[0];
    const AstExpr *body = expr->quantifier.body;
    bool is_forall = expr->quantifier.kind == AST_FORALL;
    quote(code, "invariant done || next <= high, found ==> %s(", is_forall ? "!" : "");
    translate_quote(translation, expr->span);
    quote(code, "), forall|");
    translate_quote(translation, (Span){variable->span.start, body->span.start});
    quote(code, "!found && (done || %i < next) ==> %s(", name, is_forall ? "" : "!");
    translate_quote(translation, body->span);
    quote(code, "), decreases if done { 0int } else { high as int - next as int + 1 }");
}

static void open_search(Translation *translation, const AstExpr *expr, const AstParam *variable,
                        const AstExpr *range) {
    Quote *code = &translation->code;
    AstIdent name = variable->pattern->binding.name;
    quote(code, "let mut next:");
    translate_type(translation, variable->type);
    write_between(translation, "=", range->chain.operands.items[0], ";");
    write_between(translation, "let high =", range->chain.operands.items[2], ";");
    quote(code, "let mut done = next > high;");
    quote(code, translation->is_verified ? "#[verifier::loop_isolation(false)]" : "");
    quote(code, "while !done && !found");
    if (translation->is_verified)
        write_search_invariant(translation, expr, name);
    quote(code, "{ let %i = next;", translate_variable(name));
    quote(code, "if next == high { done = true; } else {"
                "next = $vstd::contrib::exec_spec::Successor::successor(next); }");
    translate_bindings(translation, variable->pattern);
}

// Tries every value between the bounds, the bounds included: the body itself rules those out.
static void write_quantifier(Translation *translation, const AstExpr *expr) {
    Quote *code = &translation->code;
    AstParams variables = expr->quantifier.params;
    AstExpr *body = expr->quantifier.body;
    bool is_forall = expr->quantifier.kind == AST_FORALL;
    bool is_implication = body->kind == AST_EXPR_BINARY && body->binary.op == AST_BINARY_IMPLIES;
    AstExprs ranges = {0};
    if (is_forall ? is_implication : expr->quantifier.kind == AST_EXISTS)
        add_conjuncts(translation, is_forall ? body->binary.left : body, &ranges);
    FOR_EACH (variable, variables)
        if (INDEX_OF(variable) >= ranges.count ||
            !bounds(ranges.items[INDEX_OF(variable)], variable)) {
            translate_refuse(translation, expr->span,
                             "a quantifier that does not open with bounds");
            return;
        }
    if (translation->is_verified && variables.count != 1) {
        translate_refuse(translation, expr->span, "a quantifier of several variables, with proof,");
        return;
    }

    quote(code, "{ let mut found = false;");
    FOR_EACH (variable, variables) {
        if (INDEX_OF(variable) > 0)
            write_between(translation, "if", ranges.items[INDEX_OF(variable) - 1], "{");
        open_search(translation, expr, variable, ranges.items[INDEX_OF(variable)]);
    }
    quote(code, "found = %s {", is_forall ? "!" : "");
    write_between(translation, "let value =", body, ";");
    close_checked_block(translation, body);
    for (uint32_t i = 1; i < 2 * variables.count; i++)
        quote(code, "}");
    quote(code, "%s found }", is_forall ? "!" : "");
}

// ---- Other expressions -------------------------------------------------------------------------

static void write_block(Translation *translation, const AstExpr *expr) {
    quote(&translation->code, "{");
    FOR_EACH (statement, expr->block.statements) {
        if (statement->kind != AST_STMT_LET || !statement->let.value || statement->let.otherwise) {
            translate_refuse(translation, statement->span, "this statement");
            continue;
        }
        quote(&translation->code, "let");
        translate_pattern(translation, statement->let.pattern);
        if (statement->let.type) {
            quote(&translation->code, ":");
            translate_type(translation, statement->let.type);
        }
        write_between(translation, "=", statement->let.value, ";");
        translate_bindings(translation, statement->let.pattern);
    }
    if (expr->block.tail)
        write_between(translation, "(", expr->block.tail, ")");
    quote(&translation->code, "}");
}

static void write_arm_part(Translation *translation, const AstArm *arm, const AstExpr *part) {
    quote(&translation->code, "{");
    translate_bindings(translation, arm->pattern);
    write_between(translation, "(", part, ") }");
}

static void write_match(Translation *translation, const AstExpr *expr) {
    write_between(translation, "match (", expr->match.scrutinee, ") {");
    FOR_EACH (arm, expr->match.arms) {
        translate_pattern(translation, arm->pattern);
        if (arm->guard) {
            quote(&translation->code, "if");
            write_arm_part(translation, arm, arm->guard);
        }
        quote(&translation->code, "=>");
        write_arm_part(translation, arm, arm->body);
    }
    quote(&translation->code, "}");
}

static void write_struct(Translation *translation, const AstExpr *expr) {
    translate_path(translation, expr->structure.path);
    quote(&translation->code, "{");
    FOR_EACH (field, expr->structure.fields) {
        quote(&translation->code, "%i:", field.name);
        write_between(translation, "", field.value, ",");
    }
    if (expr->structure.base)
        write_between(translation, ".. ", expr->structure.base, "");
    quote(&translation->code, "}");
}

// Exec arithmetic is checked, so a cast to `int` or `nat` has nothing to do.
static void write_cast(Translation *translation, const AstExpr *expr) {
    const AstType *type = expr->cast.type;
    const AstIdent *name = type->kind == AST_TYPE_PATH ? ast_path_ident(type->path) : NULL;
    write_between(translation, "(", expr->cast.operand, ")");
    if (!name || !(name_is(name->name, "int") || name_is(name->name, "nat"))) {
        quote(&translation->code, "as");
        translate_type(translation, type);
    }
}

static void write_expr(Translation *translation, const AstExpr *expr) {
    Arena *arena = translation->expander->arena;
    AstExprKind kind = expr->kind;
    if (is_variable(expr) || kind == AST_EXPR_FIELD || kind == AST_EXPR_BORROW ||
        (kind == AST_EXPR_UNARY && expr->unary.op == AST_UNARY_DEREFERENCE)) {
        write_clone(translation, expr);
    } else if (kind == AST_EXPR_LITERAL) {
        translate_quote(translation, expr->span);
    } else if (kind == AST_EXPR_VIEW && expr->operand->kind == AST_EXPR_LITERAL) {
        write_between(translation, "$std::string::String::from_str(", expr->operand, ")");
    } else if (kind == AST_EXPR_PATH) {
        translate_path(translation, expr->path);
    } else if (kind == AST_EXPR_UNARY) {
        write_between(translation, expr->unary.op == AST_UNARY_NOT ? "!(" : "-(",
                      expr->unary.operand, ")");
    } else if (kind == AST_EXPR_BINARY) {
        write_binary(translation, expr);
    } else if (kind == AST_EXPR_CHAIN) {
        write_chain(translation, expr);
    } else if (kind == AST_EXPR_MATCHES) {
        write_guarded(translation, arena_copy(arena, expr, sizeof *expr), NULL, "false");
    } else if (kind == AST_EXPR_CAST) {
        write_cast(translation, expr);
    } else if (kind == AST_EXPR_CALL) {
        write_call(translation, expr);
    } else if (kind == AST_EXPR_METHOD_CALL) {
        write_method_call(translation, expr->method_call.receiver, expr->method_call.method->ident,
                          expr->method_call.arguments);
    } else if (kind == AST_EXPR_INDEX) {
        write_method_call(translation, expr->index.base,
                          (AstIdent){name_of("index"), NULL, expr->span},
                          LIST(AstExprs, expr->index.index));
    } else if (kind == AST_EXPR_IS) {
        write_method_call(translation, expr->field.base,
                          translate_prefixed("is_", expr->field.name), (AstExprs){0});
    } else if (kind == AST_EXPR_TUPLE) {
        quote(&translation->code, "(");
        write_values(translation, expr->elements);
        quote(&translation->code, ")");
    } else if (kind == AST_EXPR_STRUCT) {
        write_struct(translation, expr);
    } else if (kind == AST_EXPR_BLOCK) {
        write_block(translation, expr);
    } else if (kind == AST_EXPR_IF && expr->branch.otherwise) {
        write_between(translation, "if (", expr->branch.condition, ")");
        write_between(translation, "{", expr->branch.then, "}");
        write_between(translation, "else {", expr->branch.otherwise, "}");
    } else if (kind == AST_EXPR_MATCH) {
        write_match(translation, expr);
    } else if (kind == AST_EXPR_QUANTIFIER) {
        write_quantifier(translation, expr);
    } else if (kind == AST_EXPR_MACRO) {
        write_sequence(translation, expr);
    } else {
        translate_refuse(translation, expr->span, "this expression");
    }
}

void translate_value(Translation *translation, const AstExpr *expr) {
    if (translation->code.writer.tokens.count > LIMIT_MACRO_TOKENS)
        return; // and the result is refused for its size
    Span outer = translation->code.span;
    translation->code.span = expr->span;
    write_expr(translation, expr);
    translation->code.span = outer;
}
