// The operators of ghost code: arithmetic that widens to `int` or `nat`, and comparisons that mix
// integer types. On anything but numbers, `a + b` is `a.spec_add(b)`, and so on.
#include "frontend/types/body/checker.h"

static Type integer_type(Checker *checker, IntegerKind kind) {
    return checker->types->integers[kind];
}

static bool is_looked_through(Checker *checker, Type type, bool through_mutable) {
    if (type_is_mutable_reference(type))
        return through_mutable || checker_has_old_references(checker);
    return type->kind == TYPE_REFERENCE || place_is_transparent(type);
}

static Type loaded_type(Checker *checker, Type type, bool through_mutable) {
    type = checker_known(checker, type);
    while (is_looked_through(checker, type, through_mutable))
        type = checker_known(checker, type->args.items[0]);
    return type;
}

static Expr *load(Checker *checker, Expr *operand, bool through_mutable) {
    while (is_looked_through(checker, checker_known(checker, operand->type), through_mutable))
        operand = build_read(checker, place_deref(checker, build_place(checker, operand)));
    return operand;
}

Expr *ghost_load(Checker *checker, Expr *operand) {
    return load(checker, operand, false);
}

bool ghost_is_number(Checker *checker, Type type) {
    type = checker_known(checker, type);
    if (type->kind == TYPE_PARAM || type->kind == TYPE_PROJECTION)
        return infer_must_hold(checker->inference,
                               checker_bound(checker, LANG_INTEGER, LIST(Types, type)));
    return type->kind == TYPE_CHAR || operation_is_integer(checker, type);
}

// An operand whose type the operator does not tie to any other. A literal there is a `nat`.
Expr *ghost_operand(Checker *checker, AstExpr *syntax) {
    if (real_is_literal(syntax))
        return check_expr(checker, syntax, checker->types->real);
    if (!literal_is_integer(syntax) || !checker->context.widens)
        return operation_operand(checker, syntax, NULL);
    IntegerKind kind = syntax->kind == AST_EXPR_LITERAL ? INTEGER_NAT : INTEGER_INT;
    return check_expr(checker, syntax, integer_type(checker, kind));
}

// ---- Equality ----------------------------------------------------------------------------------

// Brings the operands of an equality to one type, unless both are numbers.
static bool equate(Checker *checker, Span span, Expr **left, Expr **right, bool insists) {
    Type left_type = loaded_type(checker, (*left)->type, false);
    Type right_type = loaded_type(checker, (*right)->type, false);
    if (!insists &&
        (checker_is_unknown(checker, left_type) || checker_is_unknown(checker, right_type)))
        return false;
    *left = ghost_load(checker, *left);
    *right = ghost_load(checker, *right);
    if (left_type->kind == TYPE_RAW_POINTER && right_type->kind == TYPE_RAW_POINTER) {
        *right = cast_pointer_mutability(checker, *right, left_type->is_mutable);
        right_type = (*right)->type;
    }
    if (checker->context.widens && ghost_is_number(checker, left_type) &&
        ghost_is_number(checker, right_type))
        return true;
    if (infer_unify(checker->inference, left_type, right_type) ||
        (ghost_is_number(checker, left_type) && ghost_is_number(checker, right_type)) ||
        checker_is_erroneous(checker, left_type) || checker_is_erroneous(checker, right_type))
        return true;
    Diagnostic *error =
        diagnostic_coded(checker->program->diagnostics, KIND_TYPE, "E0308", span,
                         "mismatched types; types must be compatible to use == or !=");
    diagnostic_label(error, (*left)->span, "type is `%s`", checker_show(checker, left_type));
    diagnostic_label(error, (*right)->span, "type is `%s`", checker_show(checker, right_type));
    return true;
}

static bool complete_equality(Checker *checker, Expr *expr, bool insists) {
    return equate(checker, expr->span, &expr->operation.left, &expr->operation.right, insists);
}

static bool complete_extensional(Checker *checker, Expr *expr, bool insists) {
    Expr **sides = expr->call.args.items;
    if (!equate(checker, expr->span, &sides[0], &sides[1], insists))
        return false;
    if (ghost_is_number(checker, sides[0]->type))
        *expr = *build_binary(checker, expr->span, OP_EQUAL, sides[0], sides[1], expr->type);
    else
        PUSH(checker->arena, expr->call.type_args, sides[0]->type);
    return true;
}

// The right side of an equality. A closure there learns the types of its parameters from the left.
static Expr *check_other_side(Checker *checker, AstExpr *syntax, const Expr *left) {
    Type type = loaded_type(checker, left->type, false);
    return type->kind == TYPE_SPEC_FN || type->kind == TYPE_FLOAT
               ? check_expr(checker, syntax, type)
               : ghost_operand(checker, syntax);
}

Expr *check_spec_equality(Checker *checker, AstExpr *syntax) {
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    Expr *left = ghost_operand(checker, syntax->binary.left);
    Expr *right = check_other_side(checker, syntax->binary.right, left);
    Type boolean = checker->types->boolean;
    Expr *expr = NULL;
    if (syntax->binary.op == AST_BINARY_EXTENSIONAL ||
        syntax->binary.op == AST_BINARY_DEEP_EXTENSIONAL) {
        bool is_deep = syntax->binary.op == AST_BINARY_DEEP_EXTENSIONAL;
        Def *function =
            program_lang(checker->program, is_deep ? LANG_EXT_EQUAL_DEEP : LANG_EXT_EQUAL);
        Exprs sides = LIST(Exprs, left, right);
        expr = BUILD(checker, EXPR_CALL, syntax->span, boolean,
                     .call = {.function = function, .args = CLONE(checker->arena, sides)});
        checker_defer(checker, expr, complete_extensional);
    } else {
        Operator op = operation_operator(syntax->binary.op);
        expr = build_binary(checker, syntax->span, op, left, right, boolean);
        checker_defer(checker, expr, complete_equality);
    }
    checker->context = outer;
    return expr;
}

// ---- Arithmetic, bits and order ----------------------------------------------------------------

static bool is_integer_variable(Checker *checker, Type type) {
    return infer_is_variable(checker->inference, type, VARIABLE_INTEGER);
}

// `nat` for two of them, and otherwise `int`. NULL while that is open.
static Type sum_type(Checker *checker, const Expr *expr, Type left, Type right) {
    Type nat = integer_type(checker, INTEGER_NAT);
    if ((left != nat && !is_integer_variable(checker, left)) ||
        (right != nat && !is_integer_variable(checker, right)))
        return integer_type(checker, INTEGER_INT);
    if (checker_known(checker, expr->type) == nat) {
        infer_unify(checker->inference, left, nat);
        infer_unify(checker->inference, right, nat);
        return nat;
    }
    return left == right && left == nat ? nat : NULL;
}

// That of the operands, except that `MIN / -1` needs more room. NULL while that is open.
static Type quotient_type(Checker *checker, Type operands) {
    operands = checker_known(checker, operands);
    if (operands->kind == TYPE_INFER)
        return NULL;
    bool is_signed = operands->kind == TYPE_INTEGER && integer_infos[operands->integer].is_signed;
    return is_signed ? integer_type(checker, INTEGER_INT) : operands;
}

static Type result_type(Checker *checker, const Expr *expr, Type left, Type right) {
    Operator op = expr->operation.op;
    OperationClass class = operation_of(op)->class;
    bool is_real = left->kind == TYPE_REAL || right->kind == TYPE_REAL;
    if (is_real && !checker_unify(checker, expr->operation.right->span, left, right))
        return checker->types->error;
    if (class == OPERATION_ORDER)
        return checker->types->boolean;
    if (is_real)
        return left;
    if (op == OP_SUBTRACT)
        return integer_type(checker, INTEGER_INT);
    if (op == OP_ADD || op == OP_MULTIPLY)
        return sum_type(checker, expr, left, right);
    if (class != OPERATION_ARITHMETIC) {
        PUSH(checker->scratch, checker->machine_integers, left);
        PUSH(checker->scratch, checker->machine_integers, right);
    }
    if (class != OPERATION_SHIFT &&
        !checker_unify(checker, expr->operation.right->span, left, right))
        return checker->types->error;
    return op == OP_DIVIDE ? quotient_type(checker, left) : left;
}

static bool is_operand(Checker *checker, Operator op, Type type) {
    if (type->kind == TYPE_REAL)
        return op != OP_REMAINDER && (operation_of(op)->class == OPERATION_ARITHMETIC ||
                                      operation_of(op)->class == OPERATION_ORDER);
    return ghost_is_number(checker, type) ||
           (type->kind == TYPE_BOOL && operation_of(op)->class == OPERATION_BITWISE);
}

// `/`, `%` and the bitwise operators have operands of one type.
static bool ties_operands(Operator op) {
    return op == OP_DIVIDE || op == OP_REMAINDER || operation_of(op)->class == OPERATION_BITWISE;
}

static bool complete_binary(Checker *checker, Expr *expr, bool insists) {
    Operator op = expr->operation.op;
    Type left = loaded_type(checker, expr->operation.left->type, true);
    Type right = loaded_type(checker, expr->operation.right->type, false);
    if (insists && ties_operands(op) &&
        (checker_is_unknown(checker, left) || checker_is_unknown(checker, right))) {
        infer_unify(checker->inference, left, right);
        left = right = checker_known(checker, left);
    }
    if (checker_is_unknown(checker, left))
        return false;
    if (!is_operand(checker, op, left)) {
        operation_replace(checker, expr,
                          method_call_named(checker, expr->span, expr->operation.left,
                                            operation_of(op)->spec_method,
                                            LIST(Arguments, {.value = expr->operation.right}),
                                            NULL));
        return true;
    }
    if (checker_is_unknown(checker, right))
        return false;
    if (!is_operand(checker, op, right)) {
        checker_mismatch(checker, expr->operation.right->span, left, right);
        operation_replace(checker, expr, build_error(checker, expr->span));
        return true;
    }
    Type result = result_type(checker, expr, left, right);
    if (!result) {
        if (checker_is_unknown(checker, expr->type))
            infer_unify(checker->inference, expr->type,
                        infer_variable(checker->inference, VARIABLE_INTEGER, expr->span));
        return false;
    }
    expr->operation.left = load(checker, expr->operation.left, true);
    expr->operation.right = ghost_load(checker, expr->operation.right);
    checker_unify(checker, expr->span, expr->type, result);
    return true;
}

Expr *check_ghost_binary(Checker *checker, AstExpr *syntax, Type expected) {
    Operator op = operation_operator(syntax->binary.op);
    const Operation *operation = operation_of(op);
    if (operation->class == OPERATION_EQUALITY)
        return check_spec_equality(checker, syntax);
    bool adapts = ties_operands(op) || operation->class == OPERATION_SHIFT;
    Context outer = checker_enter(checker, MODE_SPEC);
    Expr *left = adapts ? operation_operand(checker, syntax->binary.left, NULL)
                        : ghost_operand(checker, syntax->binary.left);
    Type type = loaded_type(checker, left->type, true);
    Expr *expr = NULL;
    if (!checker_is_unknown(checker, type) && !is_operand(checker, op, type)) {
        expr = method_call_named(checker, syntax->span, left, operation->spec_method,
                                 LIST(Arguments, {.syntax = syntax->binary.right}), expected);
    } else {
        Expr *right = adapts ? operation_operand(checker, syntax->binary.right,
                                                 type->kind == TYPE_REAL ? type : NULL)
                             : ghost_operand(checker, syntax->binary.right);
        Type result = operation->class == OPERATION_ORDER ? checker->types->boolean
                                                          : checker_fresh(checker, syntax->span);
        expr = build_binary(checker, syntax->span, op, left, right, result);
        checker_defer(checker, expr, complete_binary);
    }
    checker->context = outer;
    return expr;
}

static bool complete_negation(Checker *checker, Expr *expr, bool insists) {
    Expr *operand = expr->operation.left;
    Type type = loaded_type(checker, operand->type, true);
    if (checker_is_unknown(checker, type) && !insists)
        return false;
    if (checker_is_unknown(checker, type) || is_operand(checker, OP_SUBTRACT, type)) {
        expr->operation.left = load(checker, operand, true);
        checker_unify(checker, expr->span, expr->type,
                      type->kind == TYPE_REAL ? type : integer_type(checker, INTEGER_INT));
    } else {
        operation_replace(
            checker, expr,
            method_call_named(checker, expr->span, operand, "spec_neg", (Arguments){0}, NULL));
    }
    return true;
}

Expr *check_ghost_negation(Checker *checker, AstExpr *syntax) {
    Expr *operand = ghost_operand(checker, syntax->unary.operand);
    Expr *expr = BUILD(checker, EXPR_UNARY, syntax->span, checker_fresh(checker, syntax->span),
                       .operation = {.op = OP_NEGATE, .left = operand});
    return checker_defer(checker, expr, complete_negation);
}

static bool complete_chain(Checker *checker, Expr *expr, bool insists) {
    (void)insists;
    FOR_EACH (operand, expr->chain.operands)
        if (checker_is_unknown(checker, loaded_type(checker, operand->type, false)))
            return false;
    FOR_EACH (operand, expr->chain.operands) {
        Expr *value = expr->chain.operands.items[INDEX_OF(operand)] = ghost_load(checker, operand);
        Type first = checker_known(checker, expr->chain.operands.items[0]->type);
        if (first->kind == TYPE_REAL)
            checker_unify(checker, value->span, first, value->type);
        else if (!ghost_is_number(checker, value->type) &&
                 !checker_is_erroneous(checker, value->type))
            checker_fail(checker, KIND_TYPE, "E0277", value->span,
                         "a chained comparison needs integers, but this is `%s`",
                         checker_show(checker, value->type));
    }
    return true;
}

Expr *check_chain(Checker *checker, AstExpr *syntax) {
    if (checker->context.mode == MODE_EXEC)
        return checker_fail(checker, KIND_MODE, NULL, syntax->span,
                            "comparison operators cannot be chained in exec code");
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    Expr *chain = BUILD(checker, EXPR_CHAIN, syntax->span, checker->types->boolean);
    FOR_EACH (operand, syntax->chain.operands)
        PUSH(checker->arena, chain->chain.operands, ghost_operand(checker, operand));
    FOR_EACH (op, syntax->chain.operators)
        PUSH(checker->arena, chain->chain.ops, operation_operator(op));
    checker_defer(checker, chain, complete_chain);
    checker->context = outer;
    return chain;
}
