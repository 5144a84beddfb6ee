// Rust's operators. On primitive types they are operators of the IR, and on any other they are
// calls through the traits of `std::ops` and `std::cmp`.
#include "frontend/types/body/checker.h"

const Operation *operation_of(Operator op) {
    static const Operation operations[] = {
        [OP_EQUAL] = {OPERATION_EQUALITY, LANG_PARTIAL_EQ, .method = "eq"},
        [OP_NOT_EQUAL] = {OPERATION_EQUALITY, LANG_PARTIAL_EQ, .method = "ne"},
        [OP_LESS] = {OPERATION_ORDER, LANG_PARTIAL_ORD, .method = "lt", "spec_lt"},
        [OP_LESS_EQUAL] = {OPERATION_ORDER, LANG_PARTIAL_ORD, .method = "le", "spec_le"},
        [OP_GREATER] = {OPERATION_ORDER, LANG_PARTIAL_ORD, .method = "gt", "spec_gt"},
        [OP_GREATER_EQUAL] = {OPERATION_ORDER, LANG_PARTIAL_ORD, .method = "ge", "spec_ge"},
        [OP_ADD] = {OPERATION_ARITHMETIC, LANG_ADD, LANG_ADD_ASSIGN, "add", "spec_add"},
        [OP_SUBTRACT] = {OPERATION_ARITHMETIC, LANG_SUB, LANG_SUB_ASSIGN, "sub", "spec_sub"},
        [OP_MULTIPLY] = {OPERATION_ARITHMETIC, LANG_MUL, LANG_MUL_ASSIGN, "mul", "spec_mul"},
        [OP_DIVIDE] = {OPERATION_ARITHMETIC, LANG_DIV, LANG_DIV_ASSIGN, "div",
                       "spec_euclidean_div"},
        [OP_REMAINDER] = {OPERATION_ARITHMETIC, LANG_REM, LANG_REM_ASSIGN, "rem",
                          "spec_euclidean_mod"},
        [OP_BIT_AND] = {OPERATION_BITWISE, LANG_BIT_AND, LANG_BIT_AND_ASSIGN, "bitand",
                        "spec_bitand"},
        [OP_BIT_OR] = {OPERATION_BITWISE, LANG_BIT_OR, LANG_BIT_OR_ASSIGN, "bitor", "spec_bitor"},
        [OP_BIT_XOR] = {OPERATION_BITWISE, LANG_BIT_XOR, LANG_BIT_XOR_ASSIGN, "bitxor",
                        "spec_bitxor"},
        [OP_SHIFT_LEFT] = {OPERATION_SHIFT, LANG_SHL, LANG_SHL_ASSIGN, "shl", "spec_shl"},
        [OP_SHIFT_RIGHT] = {OPERATION_SHIFT, LANG_SHR, LANG_SHR_ASSIGN, "shr", "spec_shr"},
    };
    return &operations[op];
}

Operator operation_operator(AstBinaryOperator op) {
    static const Operator operators[] = {
        [AST_BINARY_ADD] = OP_ADD,
        [AST_BINARY_SUBTRACT] = OP_SUBTRACT,
        [AST_BINARY_MULTIPLY] = OP_MULTIPLY,
        [AST_BINARY_DIVIDE] = OP_DIVIDE,
        [AST_BINARY_REMAINDER] = OP_REMAINDER,
        [AST_BINARY_BIT_AND] = OP_BIT_AND,
        [AST_BINARY_BIT_OR] = OP_BIT_OR,
        [AST_BINARY_BIT_XOR] = OP_BIT_XOR,
        [AST_BINARY_SHIFT_LEFT] = OP_SHIFT_LEFT,
        [AST_BINARY_SHIFT_RIGHT] = OP_SHIFT_RIGHT,
        [AST_BINARY_AND] = OP_AND,
        [AST_BINARY_OR] = OP_OR,
        [AST_BINARY_IMPLIES] = OP_IMPLIES,
        [AST_BINARY_EQUIVALENT] = OP_EQUAL,
        [AST_BINARY_EQUAL] = OP_EQUAL,
        [AST_BINARY_NOT_EQUAL] = OP_NOT_EQUAL,
        [AST_BINARY_LESS] = OP_LESS,
        [AST_BINARY_LESS_EQUAL] = OP_LESS_EQUAL,
        [AST_BINARY_GREATER] = OP_GREATER,
        [AST_BINARY_GREATER_EQUAL] = OP_GREATER_EQUAL,
        [AST_BINARY_IDENTICAL] = OP_EQUAL,
        [AST_BINARY_EXTENSIONAL] = OP_EQUAL,
        [AST_BINARY_DEEP_EXTENSIONAL] = OP_EQUAL,
    };
    return operators[op];
}

bool operation_is_integer(Checker *checker, Type type) {
    type = checker_known(checker, type);
    return type->kind == TYPE_INTEGER ||
           infer_is_variable(checker->inference, type, VARIABLE_INTEGER);
}

static bool is_shared_reference(Type type) {
    return type->kind == TYPE_REFERENCE && !type->is_mutable;
}

static Type loaded_type(Checker *checker, Type type) {
    type = checker_known(checker, type);
    while (is_shared_reference(type))
        type = checker_known(checker, type->args.items[0]);
    return type;
}

Expr *operation_load(Checker *checker, Expr *operand) {
    while (is_shared_reference(checker_known(checker, operand->type)))
        operand = build_read(checker, place_deref(checker, build_place(checker, operand)));
    return operand;
}

bool operation_is_primitive(Checker *checker, Operator op, Type left, Type right) {
    left = loaded_type(checker, left);
    right = loaded_type(checker, right);
    OperationClass class = operation_of(op)->class;
    if (operation_is_integer(checker, left))
        return operation_is_integer(checker, right);
    if (left->kind == TYPE_BOOL)
        return left == right && (class == OPERATION_BITWISE || class == OPERATION_EQUALITY);
    return left->kind == TYPE_CHAR && left == right &&
           (class == OPERATION_EQUALITY || class == OPERATION_ORDER);
}

bool operation_awaits_types(Checker *checker, Operator op, Type left, Type right, bool insists) {
    left = loaded_type(checker, left);
    right = loaded_type(checker, right);
    bool is_left_unknown = checker_is_unknown(checker, left);
    if (!is_left_unknown &&
        (!checker_is_unknown(checker, right) ||
         (left->kind != TYPE_FLOAT && !operation_is_primitive(checker, op, left, left))))
        return false;
    if (insists && !(is_left_unknown && checker_is_unknown(checker, right)))
        return !infer_unify(checker->inference, left, right);
    return true;
}

bool operation_check_implemented(Checker *checker, Span span, Operator op, TraitRef bound) {
    Type left = bound.args.items[0];
    Type right = bound.args.items[1];
    if (checker_is_erroneous(checker, left) || checker_is_erroneous(checker, right))
        return false;
    if (infer_may_hold(checker->inference, bound))
        return true;
    checker_fail(checker, KIND_TYPE, "E0369", span,
                 "binary operation `%s` cannot be applied to `%s` and `%s`", operator_spelling(op),
                 checker_show(checker, left), checker_show(checker, right));
    return false;
}

void operation_replace(Checker *checker, Expr *expr, Expr *replacement) {
    checker_unify(checker, expr->span, expr->type, replacement->type);

    *expr = *replacement;
}

// ---- Unary operators ---------------------------------------------------------------------------

static bool complete_unary(Checker *checker, Expr *expr, bool insists) {
    Expr *operand = expr->operation.left;
    Type type = loaded_type(checker, operand->type);
    bool is_negation = expr->operation.op == OP_NEGATE;
    if (checker_is_unknown(checker, type) &&
        !(insists && infer_unify(checker->inference, type, expr->type) &&
          !checker_is_unknown(checker, type)))
        return false;
    if (operation_is_integer(checker, type) ||
        (!is_negation && checker_known(checker, type)->kind == TYPE_BOOL)) {
        if (!is_negation && operation_is_integer(checker, type)) {
            expr->operation.op = OP_BIT_NOT;
            PUSH(checker->scratch, checker->machine_integers, type);
        }
        expr->operation.left = operation_load(checker, operand);
        checker_unify(checker, expr->span, expr->type, type);
        return true;
    }
    LangItem trait = is_negation ? LANG_NEG : LANG_NOT;
    Expr *call = NULL;
    if (checker_is_erroneous(checker, type))
        call = build_error(checker, expr->span);
    else if (infer_may_hold(checker->inference,
                            checker_bound(checker, trait, LIST(Types, operand->type))))
        call = call_on_values(checker, expr->span,
                              checker_lang_member(checker, trait, is_negation ? "neg" : "not"),
                              LIST(Types, operand->type), LIST(Exprs, operand));
    else
        call = checker_fail(checker, KIND_TYPE, "E0600", expr->span,
                            "cannot apply unary operator `%s` to type `%s`",
                            operator_spelling(expr->operation.op), checker_show(checker, type));
    operation_replace(checker, expr, call);
    return true;
}

Expr *check_unary(Checker *checker, AstExpr *syntax, Type expected) {
    if (syntax->unary.op == AST_UNARY_DEREFERENCE)
        return check_deref(checker, syntax);
    if (literal_is_integer(syntax) || real_is_literal(syntax))
        return check_literal(checker, syntax, expected);
    bool is_negation = syntax->unary.op == AST_UNARY_NEGATE;
    if (is_negation && checker->context.widens)
        return check_ghost_negation(checker, syntax);
    Expr *operand = check_expr(checker, syntax->unary.operand, expected);
    Expr *expr =
        BUILD(checker, EXPR_UNARY, syntax->span, checker_fresh(checker, syntax->span),
              .operation = {.op = is_negation ? OP_NEGATE : OP_NOT,
                            .left = operand,
                            .is_checked = is_negation && checker->context.mode == MODE_EXEC});
    return checker_defer(checker, expr, complete_unary);
}

// ---- Binary operators --------------------------------------------------------------------------

static bool is_comparison(Operator op) {
    OperationClass class = operation_of(op)->class;
    return class == OPERATION_EQUALITY || class == OPERATION_ORDER;
}

static void complete_primitive(Checker *checker, Expr *expr) {
    Operator op = expr->operation.op;
    Expr *left = operation_load(checker, expr->operation.left);
    Expr *right = operation_load(checker, expr->operation.right);
    if (operation_of(op)->class != OPERATION_SHIFT) {
        Type wide = coerce_widened_type(checker, left->type, right->type);
        left = wide ? coerce(checker, left, wide) : left;
        right = coerce(checker, right, left->type);
    }
    expr->operation.left = left;
    expr->operation.right = right;
    if (is_comparison(op))
        return;
    checker_unify(checker, expr->span, expr->type, left->type);
    if (operation_of(op)->class != OPERATION_ARITHMETIC)
        PUSH(checker->scratch, checker->machine_integers, left->type);
    expr->operation.is_checked =
        checker->context.mode == MODE_EXEC && operation_of(op)->class != OPERATION_BITWISE;
}

static Expr *borrow_operand(Checker *checker, Expr *operand) {
    return build_borrow(checker, build_place(checker, operand), false);
}

// Whether `PartialEq` is known to be mathematical equality for these types, which it then unifies.
static bool compares_structurally(Checker *checker, Type left, Type right) {
    Snapshot snapshot = infer_snapshot(checker->inference);
    bool is_structural = infer_unify(checker->inference, left, right) &&
                         infer_must_hold(checker->inference, checker_bound(checker, LANG_STRUCTURAL,
                                                                           LIST(Types, left)));
    (is_structural ? infer_commit : infer_rollback)(checker->inference, snapshot);
    return is_structural;
}

static void complete_overloaded(Checker *checker, Expr *expr) {
    Operator op = expr->operation.op;
    const Operation *operation = operation_of(op);
    Expr *left = expr->operation.left;
    Expr *right = expr->operation.right;
    if (is_comparison(op) && is_shared_reference(checker_known(checker, left->type)) &&
        is_shared_reference(checker_known(checker, right->type))) {
        expr->operation.left =
            build_read(checker, place_deref(checker, build_place(checker, left)));
        expr->operation.right =
            build_read(checker, place_deref(checker, build_place(checker, right)));
        complete_overloaded(checker, expr);
        return;
    }
    if (checker_known(checker, left->type)->kind == TYPE_RAW_POINTER)
        right = coerce_towards(checker, right, left->type);
    TraitRef bound = checker_bound(checker, operation->trait, LIST(Types, left->type, right->type));
    if (!operation_check_implemented(checker, expr->span, op, bound)) {
        operation_replace(checker, expr, build_error(checker, expr->span));
        return;
    }
    if (is_comparison(op)) {
        left = expr->operation.left = borrow_operand(checker, left);
        right = expr->operation.right = borrow_operand(checker, right);
    }
    if (operation->class == OPERATION_EQUALITY &&
        compares_structurally(checker, bound.args.items[0], bound.args.items[1])) {
        infer_require(checker->inference, bound, expr->span);
        return;
    }
    Def *method = checker_lang_member(checker, operation->trait, operation->method);
    operation_replace(
        checker, expr,
        call_on_values(checker, expr->span, method, bound.args, LIST(Exprs, left, right)));
}

static bool complete_binary(Checker *checker, Expr *expr, bool insists) {
    Operator op = expr->operation.op;
    Type left = expr->operation.left->type;
    Type right = expr->operation.right->type;
    if (operation_awaits_types(checker, op, left, right, insists))
        return false;
    if (operation_is_primitive(checker, op, left, right))
        complete_primitive(checker, expr);
    else
        complete_overloaded(checker, expr);
    return true;
}

static Expr *check_logical(Checker *checker, AstExpr *syntax) {
    Type boolean = checker->types->boolean;
    Expr *left = check_coerced(checker, syntax->binary.left, boolean);
    bool diverges = checker->diverges;
    Expr *right = check_coerced(checker, syntax->binary.right, boolean);
    checker->diverges = diverges;
    return build_binary(checker, syntax->span, operation_operator(syntax->binary.op), left, right,
                        boolean);
}

Expr *operation_operand(Checker *checker, AstExpr *syntax, Type expected) {
    Expr *operand = check_expr(checker, syntax, expected);
    if (checker_known(checker, operand->type)->kind != TYPE_NEVER)
        return operand;
    return coerce(checker, operand, checker_fresh(checker, syntax->span));
}

Expr *check_binary(Checker *checker, AstExpr *syntax, Type expected) {
    AstBinaryOperator written = syntax->binary.op;
    if (written == AST_BINARY_AND || written == AST_BINARY_OR || written == AST_BINARY_IMPLIES ||
        written == AST_BINARY_EQUIVALENT)
        return check_logical(checker, syntax);
    if (written == AST_BINARY_IDENTICAL || written == AST_BINARY_EXTENSIONAL ||
        written == AST_BINARY_DEEP_EXTENSIONAL)
        return check_spec_equality(checker, syntax);
    Operator op = operation_operator(written);
    if (checker->context.widens ||
        (checker->context.mode != MODE_EXEC && operation_of(op)->class == OPERATION_EQUALITY))
        return check_ghost_binary(checker, syntax, expected);

    Expr *left = operation_operand(checker, syntax->binary.left, NULL);
    Expr *right = operation_operand(checker, syntax->binary.right,
                                    real_is_literal(syntax->binary.right) ? left->type : NULL);
    Type type = is_comparison(op) ? checker->types->boolean : checker_fresh(checker, syntax->span);
    return checker_defer(checker, build_binary(checker, syntax->span, op, left, right, type),
                         complete_binary);
}
