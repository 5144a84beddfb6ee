// Expressions, but for those that end in a block.
//
// Ghost code may be all that fixed the type of a number, so a literal gets a suffix
// unless its place gives it a type.
#include <string.h>

#include "frontend/erase/eraser.h"

// From the loosest. A cast, and an expression that ends in a block, is never a bare operand.
typedef enum {
    LEVEL_ANY,
    LEVEL_RANGE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_COMPARISON,
    LEVEL_BIT_OR,
    LEVEL_BIT_XOR,
    LEVEL_BIT_AND,
    LEVEL_SHIFT,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_PREFIX,
    LEVEL_POSTFIX,
} Level;

static const Level operator_levels[] = {
    [AST_BINARY_ADD] = LEVEL_SUM,
    [AST_BINARY_SUBTRACT] = LEVEL_SUM,
    [AST_BINARY_MULTIPLY] = LEVEL_PRODUCT,
    [AST_BINARY_DIVIDE] = LEVEL_PRODUCT,
    [AST_BINARY_REMAINDER] = LEVEL_PRODUCT,
    [AST_BINARY_BIT_AND] = LEVEL_BIT_AND,
    [AST_BINARY_BIT_OR] = LEVEL_BIT_OR,
    [AST_BINARY_BIT_XOR] = LEVEL_BIT_XOR,
    [AST_BINARY_SHIFT_LEFT] = LEVEL_SHIFT,
    [AST_BINARY_SHIFT_RIGHT] = LEVEL_SHIFT,
    [AST_BINARY_AND] = LEVEL_AND,
    [AST_BINARY_OR] = LEVEL_OR,
    [AST_BINARY_IMPLIES] = LEVEL_OR,
    [AST_BINARY_EQUIVALENT] = LEVEL_COMPARISON,
    [AST_BINARY_EQUAL] = LEVEL_COMPARISON,
    [AST_BINARY_NOT_EQUAL] = LEVEL_COMPARISON,
    [AST_BINARY_LESS] = LEVEL_COMPARISON,
    [AST_BINARY_LESS_EQUAL] = LEVEL_COMPARISON,
    [AST_BINARY_GREATER] = LEVEL_COMPARISON,
    [AST_BINARY_GREATER_EQUAL] = LEVEL_COMPARISON,
    [AST_BINARY_IDENTICAL] = LEVEL_COMPARISON,
    [AST_BINARY_EXTENSIONAL] = LEVEL_COMPARISON,
    [AST_BINARY_DEEP_EXTENSIONAL] = LEVEL_COMPARISON,
};

static Level level_of(const Eraser *eraser, const AstExpr *expr) {
    AstExprKind kind = expr->kind;
    if (kind == AST_EXPR_BINARY)
        return operator_levels[expr->binary.op];
    if (kind == AST_EXPR_UNARY || kind == AST_EXPR_BORROW)
        return LEVEL_PREFIX;
    if (kind == AST_EXPR_LET)
        return LEVEL_COMPARISON;
    if (kind == AST_EXPR_STRUCT)
        return eraser->in_condition ? LEVEL_ANY : LEVEL_POSTFIX;
    bool is_tight = kind == AST_EXPR_LITERAL || kind == AST_EXPR_PATH || kind == AST_EXPR_CALL ||
                    kind == AST_EXPR_METHOD_CALL || kind == AST_EXPR_FIELD ||
                    kind == AST_EXPR_INDEX || kind == AST_EXPR_TRY || kind == AST_EXPR_AWAIT ||
                    kind == AST_EXPR_TUPLE || kind == AST_EXPR_ARRAY || kind == AST_EXPR_REPEAT ||
                    kind == AST_EXPR_MACRO;
    return is_tight ? LEVEL_POSTFIX : LEVEL_ANY;
}

static void erase_bare(Eraser *eraser, AstExpr *expr, bool has_known_type);

static void erase_operand(Eraser *eraser, AstExpr *expr, Level least, bool has_known_type) {
    bool needs_parentheses = level_of(eraser, expr) < least;
    put(eraser, needs_parentheses ? "(" : "");
    erase_bare(eraser, expr, has_known_type);
    put(eraser, needs_parentheses ? ")" : "");
}

void erase_expr(Eraser *eraser, AstExpr *expr) {
    erase_bare(eraser, expr, false);
}

void erase_expr_of_known_type(Eraser *eraser, AstExpr *expr) {
    erase_bare(eraser, expr, true);
}

void erase_condition(Eraser *eraser, AstExpr *expr) {
    bool was_in_condition = eraser->in_condition;
    eraser->in_condition = true;
    erase_operand(eraser, expr, expr->kind == AST_EXPR_RANGE ? LEVEL_ANY : LEVEL_RANGE, false);
    eraser->in_condition = was_in_condition;
}

// ---- Operators ---------------------------------------------------------------------------------

static bool is_only_literals(const AstExpr *expr) {
    while (expr->kind == AST_EXPR_UNARY || expr->kind == AST_EXPR_BINARY)
        expr = expr->kind == AST_EXPR_UNARY ? expr->unary.operand : expr->binary.left;
    return expr->kind == AST_EXPR_LITERAL;
}

static void put_suffix(Eraser *eraser, const AstExpr *expr, Span span) {
    const AstLiteral *literal = &expr->literal;
    if (literal->suffix ||
        (literal->kind != AST_LITERAL_INTEGER && literal->kind != AST_LITERAL_FLOAT))
        return;
    Type type = typed_literal(eraser, expr->span, literal->kind);
    type = type ? type : typed_literal(eraser, span, literal->kind);
    if (type && type->kind == TYPE_INTEGER && type->integer != INTEGER_I32 &&
        !ghost_is_type(eraser, type))
        put(eraser, integer_infos[type->integer].name);
    else if (type && type->kind == TYPE_FLOAT && type->float_bits == 32)
        put(eraser, eraser->out->bytes[eraser->out->length - 1] == '.' ? "0f32" : "f32");
}

static void erase_unary(Eraser *eraser, const AstExpr *expr, bool has_known_type) {
    AstExpr *operand = expr->unary.operand;
    put(eraser, expr->unary.op == AST_UNARY_NEGATE ? "-"
                : expr->unary.op == AST_UNARY_NOT  ? "!"
                                                   : "*");
    bool is_literal = operand->kind == AST_EXPR_LITERAL;
    bool is_negated_twice = expr->unary.op == AST_UNARY_NEGATE && operand->kind == AST_EXPR_UNARY &&
                            operand->unary.op == AST_UNARY_NEGATE;
    erase_operand(eraser, operand, LEVEL_PREFIX + is_negated_twice, is_literal);
    if (is_literal && !has_known_type)
        put_suffix(eraser, operand, expr->span);
}

// The left operand gives its type to the right one, or else the right one to a literal.
static void erase_binary(Eraser *eraser, const AstExpr *expr, bool has_known_type) {
    AstBinaryOperator op = expr->binary.op;
    Level level = operator_levels[op];
    bool is_comparison = level == LEVEL_COMPARISON;
    bool takes_right_type = level != LEVEL_SHIFT && !is_only_literals(expr->binary.right);
    put(eraser, op == AST_BINARY_IMPLIES ? "!" : "");
    erase_operand(eraser, expr->binary.left,
                  op == AST_BINARY_IMPLIES ? LEVEL_PREFIX : level + is_comparison,
                  (has_known_type && !is_comparison) || takes_right_type);
    text_format(eraser->out, " %s ",
                op == AST_BINARY_IMPLIES      ? "||"
                : op == AST_BINARY_EQUIVALENT ? "=="
                                              : ast_binary_spelling(op));
    erase_operand(eraser, expr->binary.right, level + 1,
                  !takes_right_type &&
                      (level != LEVEL_SHIFT || expr->binary.right->kind == AST_EXPR_LITERAL));
}

static void erase_assignment(Eraser *eraser, const AstExpr *expr) {
    erase_operand(eraser, expr->binary.left,
                  expr->binary.left->kind == AST_EXPR_UNDERSCORE ? LEVEL_ANY : LEVEL_RANGE, true);
    text_format(eraser->out,
                " %s= ", expr->kind == AST_EXPR_ASSIGN ? "" : ast_binary_spelling(expr->binary.op));
    erase_bare(eraser, expr->binary.right, expr->kind != AST_EXPR_ASSIGN);
}

static void erase_range(Eraser *eraser, const AstExpr *expr) {
    AstExpr *high = expr->range.high;
    if (expr->range.low)
        erase_operand(eraser, expr->range.low, LEVEL_OR, high && !is_only_literals(high));
    put(eraser, expr->range.inclusive ? "..=" : "..");
    if (high)
        erase_operand(eraser, high, LEVEL_OR, expr->range.low && is_only_literals(high));
}

// ---- Calls and constructions -------------------------------------------------------------------

static void erase_list(Eraser *eraser, const char *open, AstExprs exprs, const char *close) {
    put(eraser, open);
    FOR_EACH (expr, exprs) {
        put_separator(eraser, INDEX_OF(expr));
        erase_expr(eraser, expr);
    }
    put(eraser, close);
}

// A value for a parameter or a field, which may be ghost. `declared` is NULL where that is unknown.
static void erase_value_for(Eraser *eraser, AstExpr *value, const Parameter *declared) {
    if (!declared || declared->mode == MODE_EXEC)
        return erase_bare(eraser, value, declared && !(declared->type->flags & HAS_PARAM));
    bool runs = value->kind != AST_EXPR_PATH && !erase_is_ghost_code(eraser, value);
    if (runs) {
        put(eraser, "{ ");
        erase_expr(eraser, value);
        put(eraser, "; ");
    }
    runtime_put_ghost(eraser);
    put(eraser, runs ? " }" : "");
}

static const Signature *signature_of(Eraser *eraser, const Expr *use) {
    static const Signature unknown;
    if (!use)
        return &unknown;
    return def_signature(eraser->program,
                         use->kind == EXPR_CALL ? use->call.function : use->construct.variant);
}

static void erase_call_arguments(Eraser *eraser, AstExprs arguments, const Expr *use) {
    const Signature *signature = signature_of(eraser, use);
    put(eraser, "(");
    FOR_EACH (argument, arguments) {
        uint32_t from_end = arguments.count - INDEX_OF(argument);
        put_separator(eraser, INDEX_OF(argument));
        erase_value_for(eraser, argument,
                        from_end <= signature->params.count
                            ? &signature->params.items[signature->params.count - from_end]
                            : NULL);
    }
    put(eraser, ")");
}

// The library's macros of `std` call functions that Rust's own `std` does not have. Where such a
// call is all that is left of the macro, the macro is printed as it was written.
static bool erase_library_macro(Eraser *eraser, const AstExpr *call, const AstPath *callee) {
    if (callee->root != AST_ROOT_LIBRARY || callee->segments.count < 3)
        return false;
    Name module = callee->segments.items[1].ident.name;
    Name function = callee->segments.items[2].ident.name;
    AstExprs arguments = call->call.arguments;
    if (name_is(module, "vec") && name_is(function, "from_array")) {
        put(eraser, "vec!");
        erase_expr(eraser, arguments.items[0]);
    } else if (name_is(module, "vec") && name_is(function, "from_elem")) {
        put(eraser, "vec![");
        erase_expr(eraser, arguments.items[0]);
        put(eraser, "; ");
        erase_expr_of_known_type(eraser, arguments.items[1]);
        put(eraser, "]");
    } else if (name_is(module, "panicking")) {
        put(eraser, "unreachable!()");
    } else if (name_is(module, "io") || name_is(module, "fmt")) {
        const char *written = source_snippet(eraser->program->compilation->sources, call->span);
        if (strchr(written, '$'))
            diagnostic_unsupported(eraser->program->diagnostics, call->span,
                                   "compiling verified formatting inside a macro");
        put(eraser, written);
    } else {
        return false;
    }
    return true;
}

static Name variable_named(Eraser *eraser, const AstExpr *expr) {
    const AstIdent *name = expr->kind == AST_EXPR_PATH ? ast_path_ident(expr->path) : NULL;
    return name ? variables_find(eraser, *name) : NULL;
}

static void erase_call(Eraser *eraser, const AstExpr *expr) {
    AstExpr *callee = expr->call.callee;
    const Expr *use = NULL;
    if (callee->kind != AST_EXPR_PATH || variable_named(eraser, callee)) {
        erase_operand(eraser, callee,
                      callee->kind == AST_EXPR_FIELD ? LEVEL_POSTFIX + 1 : LEVEL_POSTFIX, true);
    } else if (erase_library_macro(eraser, expr, callee->path)) {
        return;
    } else {
        use = typed_call(eraser, expr->span, LAST(callee->path->segments).ident.name);
        use = use ? use : typed_construction(eraser, expr->span);
        erase_value_path(eraser, callee->path, NAMESPACE_VALUE, use);
    }
    erase_call_arguments(eraser, expr->call.arguments, use);
}

static void erase_method_call(Eraser *eraser, const AstExpr *expr) {
    const AstSegment *method = expr->method_call.method;
    const Expr *call = typed_call(eraser, expr->span, method->ident.name);
    erase_operand(eraser, expr->method_call.receiver, LEVEL_POSTFIX, false);
    put(eraser, ".");
    erase_method(eraser, method, call);
    erase_call_arguments(eraser, expr->method_call.arguments, call);
}

static void erase_field_value(Eraser *eraser, AstFieldValue field, const Signature *signature) {
    const Parameter *declared = NULL;
    FOR_EACH (param, signature->params)
        if (param.name == field.name.name)
            declared = &signature->params.items[INDEX_OF(param)];
    erase_attributes(eraser, field.attributes, ATTRIBUTES_BESIDE);
    put_name(eraser, field.name.name);
    if (variable_named(eraser, field.value) == field.name.name &&
        (!declared || declared->mode == MODE_EXEC))
        return;
    put(eraser, ": ");
    erase_value_for(eraser, field.value, declared);
}

static void erase_structure(Eraser *eraser, const AstExpr *expr) {
    const Expr *use = typed_construction(eraser, expr->span);
    AstExpr *base = expr->structure.base;
    erase_value_path(eraser, expr->structure.path, NAMESPACE_TYPE, use);
    put(eraser, " {");
    FOR_EACH (field, expr->structure.fields) {
        put(eraser, INDEX_OF(field) ? ", " : " ");
        erase_field_value(eraser, field, signature_of(eraser, use));
    }
    if (base)
        put(eraser, expr->structure.fields.count ? ", .." : " ..");
    if (base && base->kind != AST_EXPR_UNDERSCORE)
        erase_expr(eraser, base);
    put(eraser, base || expr->structure.fields.count ? " }" : "}");
}

static void erase_path(Eraser *eraser, const AstExpr *expr) {
    Name variable = variable_named(eraser, expr);
    if (variable)
        put_name(eraser, variable);
    else
        erase_value_path(eraser, expr->path, NAMESPACE_VALUE,
                         typed_construction(eraser, expr->span));
}

// ---- The rest ----------------------------------------------------------------------------------

static void erase_closure(Eraser *eraser, const AstClosure *closure) {
    put(eraser, closure->is_async ? "async " : "");
    put(eraser, closure->is_move ? "move |" : "|");
    FOR_EACH (param, closure->params) {
        put_separator(eraser, INDEX_OF(param));
        erase_pattern(eraser, param->pattern);
        if (param->type) {
            put(eraser, ": ");
            erase_type(eraser, param->type);
        }
    }
    put(eraser, "| ");
    if (!closure->result.type)
        return erase_expr(eraser, closure->body);
    put(eraser, "-> ");
    erase_type(eraser, closure->result.type);
    put(eraser, " ");
    erase_block(eraser, closure->body);
}

static void erase_jump(Eraser *eraser, const AstExpr *expr) {
    put(eraser, expr->kind == AST_EXPR_BREAK    ? "break"
                : expr->kind == AST_EXPR_RETURN ? "return"
                                                : "continue");
    if (expr->jump.label.name) {
        Name renamed = variables_find(eraser, expr->jump.label);
        text_format(eraser->out, " %s", (renamed ? renamed : expr->jump.label.name)->text);
    }
    if (expr->jump.value) {
        put(eraser, " ");
        erase_expr(eraser, expr->jump.value);
    }
}

static void erase_postfix(Eraser *eraser, AstExpr *base, const char *text) {
    erase_operand(eraser, base, LEVEL_POSTFIX, false);
    put(eraser, text);
}

static bool is_proof_statement(const AstExpr *expr) {
    AstExprKind kind = expr->kind;
    if (kind == AST_EXPR_MACRO)
        return name_is(LAST(expr->macro.path->segments).ident.name, "proof");
    return kind == AST_EXPR_ASSUME || kind == AST_EXPR_ASSERT || kind == AST_EXPR_ASSERT_FORALL ||
           kind == AST_EXPR_REVEAL || kind == AST_EXPR_BROADCAST_USE ||
           (kind == AST_EXPR_BLOCK && expr->block.kind == AST_BLOCK_PROOF);
}

bool erase_is_ghost_code(Eraser *eraser, const AstExpr *expr) {
    const AstExpr *callee = expr->kind == AST_EXPR_CALL ? expr->call.callee : NULL;
    if (callee && callee->kind == AST_EXPR_PATH && !variable_named(eraser, callee) &&
        erase_names_ghost(eraser, callee->path))
        return true;
    return is_proof_statement(expr) || typed_is_ghost(eraser, expr->span);
}

bool erase_is_ghost_statement(Eraser *eraser, const AstExpr *expr) {
    return is_proof_statement(expr) ||
           (typed_is_ghost(eraser, expr->span) && typed_is_unit(eraser, expr->span));
}

static void erase_bare(Eraser *eraser, AstExpr *expr, bool has_known_type) {
    if (erase_is_ghost_statement(eraser, expr))
        return put(eraser, "()");
    if (erase_is_ghost_code(eraser, expr))
        return runtime_put_ghost(eraser);
    erase_attributes(eraser, expr->attributes, ATTRIBUTES_BESIDE);
    switch (expr->kind) {
    case AST_EXPR_LITERAL:
        erase_literal(eraser, expr);
        if (!has_known_type)
            put_suffix(eraser, expr, expr->span);
        return;
    case AST_EXPR_PATH:
        return erase_path(eraser, expr);
    case AST_EXPR_UNDERSCORE:
        return put(eraser, "_");
    case AST_EXPR_UNARY:
        return erase_unary(eraser, expr, has_known_type);
    case AST_EXPR_BINARY:
        return erase_binary(eraser, expr, has_known_type);
    case AST_EXPR_ASSIGN:
    case AST_EXPR_COMPOUND_ASSIGN:
        return erase_assignment(eraser, expr);
    case AST_EXPR_BORROW:
        put(eraser, expr->borrow.is_raw ? "&raw " : "&");
        put(eraser, expr->borrow.is_mutable ? "mut " : expr->borrow.is_raw ? "const " : "");
        return erase_operand(eraser, expr->borrow.operand, LEVEL_PREFIX, false);
    case AST_EXPR_CAST:
        erase_operand(eraser, expr->cast.operand, LEVEL_PREFIX, false);
        put(eraser, " as ");
        return erase_type(eraser, expr->cast.type);
    case AST_EXPR_RANGE:
        return erase_range(eraser, expr);
    case AST_EXPR_CALL:
        return erase_call(eraser, expr);
    case AST_EXPR_METHOD_CALL:
        return erase_method_call(eraser, expr);
    case AST_EXPR_FIELD:
        erase_postfix(eraser, expr->field.base, ".");
        return put_name(eraser, expr->field.name.name);
    case AST_EXPR_INDEX:
        erase_postfix(eraser, expr->index.base, "[");
        erase_expr_of_known_type(eraser, expr->index.index);
        return put(eraser, "]");
    case AST_EXPR_TRY:
    case AST_EXPR_AWAIT:
        return erase_postfix(eraser, expr->operand, expr->kind == AST_EXPR_TRY ? "?" : ".await");
    case AST_EXPR_TUPLE:
        return erase_list(eraser, "(", expr->elements, expr->elements.count == 1 ? ",)" : ")");
    case AST_EXPR_ARRAY:
        return erase_list(eraser, "[", expr->elements, "]");
    case AST_EXPR_REPEAT:
        erase_list(eraser, "[", LIST(AstExprs, expr->repeat.element), "; ");
        erase_expr_of_known_type(eraser, expr->repeat.length);
        return put(eraser, "]");
    case AST_EXPR_STRUCT:
        return erase_structure(eraser, expr);
    case AST_EXPR_CLOSURE:
        return erase_closure(eraser, expr->closure);
    case AST_EXPR_LET:
        put(eraser, "let ");
        erase_pattern(eraser, expr->let.pattern);
        put(eraser, " = ");
        return erase_operand(eraser, expr->let.value, LEVEL_COMPARISON, false);
    case AST_EXPR_BREAK:
    case AST_EXPR_CONTINUE:
    case AST_EXPR_RETURN:
        return erase_jump(eraser, expr);
    case AST_EXPR_MACRO:
        return erase_macro_call(eraser, expr->macro);
    case AST_EXPR_BLOCK:
    case AST_EXPR_IF:
    case AST_EXPR_MATCH:
    case AST_EXPR_LOOP:
    case AST_EXPR_WHILE:
    case AST_EXPR_FOR:
        return erase_control(eraser, expr);
    case AST_EXPR_CHAIN:
    case AST_EXPR_VIEW:
    case AST_EXPR_VARIANT_FIELD:
    case AST_EXPR_IS:
    case AST_EXPR_FINAL:
    case AST_EXPR_QUANTIFIER:
    case AST_EXPR_ASSUME:
    case AST_EXPR_ASSERT:
    case AST_EXPR_ASSERT_FORALL:
    case AST_EXPR_REVEAL:
    case AST_EXPR_BROADCAST_USE:
    case AST_EXPR_GHOST:
    case AST_EXPR_MATCHES:
        return runtime_put_ghost(eraser);
    }
}
