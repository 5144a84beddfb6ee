// The end of inference: defaults for what is still open, final types written into the IR, and the
// checks that need them.
#include "frontend/ir/walk.h"
#include "frontend/types/body/checker.h"
#include "frontend/types/exhaustive.h"

typedef struct {
    Walker walker;
    Checker *checker;
    const Expr *dereferenced; // the operand of the innermost `*`
} Finisher;

static void apply_default(Checker *checker, Types variables, VariableKind kind, Type fallback) {
    FOR_EACH (variable, variables)
        if (infer_is_variable(checker->inference, variable, kind))
            infer_unify(checker->inference, variable, fallback);
}

static void settle(Checker *checker) {
    infer_progress(checker->inference);
    checker_retry(checker, true);
    infer_progress(checker->inference);
}

static void apply_defaults(Checker *checker) {
    Type *integers = checker->types->integers;
    settle(checker);
    apply_default(checker, checker->machine_integers, VARIABLE_INTEGER, integers[INTEGER_I32]);
    settle(checker);
    apply_default(checker, checker->ghost_integers, VARIABLE_INTEGER, integers[INTEGER_INT]);
    settle(checker);
    infer_default_integers(checker->inference, integers[INTEGER_INT]);
    apply_default(checker, checker->diverging, VARIABLE_GENERAL, checker->types->unit);
    settle(checker);
    if (checker->deferred.count > 0 && !checker_has_failed(checker))
        checker_fail(checker, KIND_TYPE, "E0282", checker->deferred.items[0].expr->span,
                     "type annotations needed");
}

static Type final_type(Checker *checker, Type type) {
    if (type->flags & HAS_INFER)
        type = checker_has_failed(checker) ? checker->types->error
                                           : infer_final(checker->inference, type);
    checker->met_error |= (type->flags & HAS_ERROR) != 0;
    return type;
}

static Types final_types(Checker *checker, Types types) {
    Types finals = types.count ? CLONE(checker->arena, types) : (Types){0};
    FOR_EACH (type, types)
        finals.items[INDEX_OF(type)] = final_type(checker, type);
    return finals;
}

static Type replace_variable(void *context, Type type) {
    return type->kind == TYPE_INFER ? final_type(context, type) : NULL;
}

// ---- Expressions of particular kinds -----------------------------------------------------------

static void finish_block(Checker *checker, Expr *block) {
    for (uint32_t i = 0; i < block->block.stmts.count; i++) {
        Stmt *stmt = &block->block.stmts.items[i];
        if (stmt->annotation)
            stmt->annotation =
                type_fold(checker->types, stmt->annotation, HAS_INFER, replace_variable, checker);
        if (stmt->pattern && !stmt->otherwise && !checker_has_failed(checker))
            exhaustive_check_irrefutable(checker->program, stmt->pattern, "local binding");
    }
}

// `when_used_as_spec`, which an impl can say of a trait's method.
static void use_spec_version(Checker *checker, Expr *call) {
    Callee callee = solve_callee(checker->environment, call->call.function, call->call.type_args);
    Def *version = def_spec_version(checker->program, callee.function);
    Types args = callee.type_args;
    if (!version || version->parent->kind == DEF_TRAIT ||
        def_declaration(checker->program, version)) {
        version = def_spec_version(checker->program, call->call.function);
        args = call->call.type_args;
    }
    if (version && def_generics(checker->program, version)->params.count == args.count) {
        call->call.function = version;
        call->call.type_args = args;
    }
}

// The call of a closure borrowed it, and may have to take it mutably or by value.
static void finish_closure_call(Checker *checker, Expr *call) {
    Expr *callee = call->apply.callee;
    if (call->apply.kind != CALL_SHARED || callee->borrow.place->type->kind != TYPE_CLOSURE)
        return;
    Place *place = callee->borrow.place;
    call->apply.kind = place->type->closure->kind;
    call->apply.callee = call->apply.kind == CALL_ONCE
                             ? build_read(checker, place)
                             : place_borrow(checker, place, call->apply.kind == CALL_MUTABLE);
}

static void note_concealed_impls(Checker *checker, Expr *concealing) {
    FOR_EACH (bound, checker->concealed_bounds)
        solve_impls_used(checker->environment, bound.trait, final_types(checker, bound.args),
                         &concealing->concealed_impls);
}

static void finish_operation(Checker *checker, Expr *expr) {
    Operator op = expr->operation.op;
    Type type = expr->operation.left->type;
    bool is_bitwise = op == OP_BIT_NOT || (op >= OP_BIT_AND && op <= OP_SHIFT_RIGHT);
    if (op == OP_BIT_XOR && type->kind == TYPE_BOOL)
        expr->operation.op = OP_NOT_EQUAL;
    else if (is_bitwise && type->kind != TYPE_BOOL &&
             (type->kind != TYPE_INTEGER || type_is_unbounded_integer(type)))
        checker_fail(checker, KIND_TYPE, "E0277", expr->span,
                     "`%s` needs an integer type of finite width, but this is `%s`",
                     operator_spelling(op), checker_show(checker, type));
    else if (op == OP_NEGATE && expr->operation.is_checked &&
             !integer_infos[type->integer].is_signed)
        checker_fail(checker, KIND_TYPE, "E0600", expr->span,
                     "cannot apply unary operator `-` to type `%s`", checker_show(checker, type));
}

static void finish_by_kind(Checker *checker, Expr *expr) {
    ExprKind kind = expr->kind;
    if (kind == EXPR_INTEGER && expr->type->kind == TYPE_INTEGER)
        literal_check_range(checker, expr->span, expr->integer, expr->type->integer);
    else if (kind == EXPR_CAST && expr->operand->type == expr->type &&
             expr->operand->kind == EXPR_INTEGER)
        *expr = *expr->operand;
    else if (kind == EXPR_UNARY || kind == EXPR_BINARY)
        finish_operation(checker, expr);
    else if (kind == EXPR_CALL && expr->mode != MODE_EXEC &&
             expr->call.function->function.mode == MODE_EXEC)
        use_spec_version(checker, expr);
    else if (kind == EXPR_UNSIZE && expr->type->flags & HAS_OPAQUE)
        note_concealed_impls(checker, expr);
    else if (kind == EXPR_MATCH)
        exhaustive_check_match(checker->program, expr);
    else if (kind == EXPR_CLOSURE)
        capture_analyse(checker, expr->closure);
    else if (kind == EXPR_CALL_VALUE)
        finish_closure_call(checker, expr);
}

static void finish_expr(Walker *walker, Expr *expr) {
    Finisher *finisher = (Finisher *)walker;
    Checker *checker = finisher->checker;
    if (expr->kind == EXPR_CALL && expr->call.function->function.builtin == BUILTIN_FINAL &&
        expr != finisher->dereferenced)
        checker_fail(checker, KIND_WELLFORMED, NULL, expr->span,
                     "the result of `final` must be dereferenced");
    walk_expr_children(walker, expr);
    expr->type = final_type(checker, expr->type);
    if (expr->kind == EXPR_CALL || expr->kind == EXPR_FUNCTION) {
        expr->call.type_args = final_types(checker, expr->call.type_args);
    } else if (expr->kind == EXPR_CLOSURE) {
        expr->closure->param_types = final_types(checker, expr->closure->param_types);
        expr->closure->result_type = final_type(checker, expr->closure->result_type);
    } else if (expr->kind == EXPR_BLOCK) {
        finish_block(checker, expr);
    }
    if (!checker_has_failed(checker))
        finish_by_kind(checker, expr);
    expr->mode = MODE_EXEC;
}

static void finish_place(Walker *walker, Place *place) {
    if (place->kind == PLACE_DEREF)
        ((Finisher *)walker)->dereferenced = place->base->value;
    walk_place_children(walker, place);
    place->type = final_type(((Finisher *)walker)->checker, place->type);
}

static void finish_pattern(Walker *walker, Pattern *pattern) {
    walk_pattern_children(walker, pattern);
    pattern->type = final_type(((Finisher *)walker)->checker, pattern->type);
}

// Rust's own literals are never `int` or `nat`, whatever ghost code does with them.
static void check_exec_literals(Checker *checker) {
    FOR_EACH (literal, checker->exec_literals) {
        Type type = infer_resolve(checker->inference, literal->type);
        if (type_is_unbounded_integer(type))
            checker_fail(checker, KIND_TYPE, "E0308", literal->span,
                         "mismatched types: expected `%s`, which is only for ghost code",
                         checker_show(checker, type));
    }
}

bool checker_finish(Checker *checker, Contract *contract, Expr *body) {
    Finisher finisher = {
        .walker = {.expr = finish_expr, .place = finish_place, .pattern = finish_pattern},
        .checker = checker};
    apply_defaults(checker);
    check_exec_literals(checker);
    FOR_EACH (local, checker->locals)
        local->type = final_type(checker, local->type);
    if (contract)
        walk_contract(&finisher.walker, contract);
    walk_expr(&finisher.walker, body);
    FOR_EACH (pattern, checker->irrefutable) {
        walk_pattern(&finisher.walker, pattern);
        if (!checker_has_failed(checker))
            exhaustive_check_irrefutable(checker->program, pattern, "function argument");
    }
    if (!checker_has_failed(checker)) {
        infer_closures_analysed(checker->inference);
        infer_finish(checker->inference);
    }
    return !checker_has_failed(checker);
}
