// The modes of expressions: the dispatch over their kinds, and those that only compute a value.
#include "modecheck/modes/checker.h"

static Value check_all(ModeChecker *checker, Exprs exprs, Mode wanted) {
    Value value = {.mode = wanted};
    FOR_EACH (expr, exprs)
        value = value_join(value, modes_check_expr(checker, expr, wanted));
    return value;
}

static bool is_short_circuit(Operator op) {
    return op == OP_AND || op == OP_OR || op == OP_IMPLIES;
}

// Implication, and equality of more than exec code can compare, exist only in specifications.
static bool is_spec_operation(const ModeChecker *checker, const Expr *expr) {
    Operator op = expr->operation.op;
    if (op != OP_EQUAL && op != OP_NOT_EQUAL)
        return op == OP_IMPLIES;
    return checker->around.code != MODE_EXEC;
}

static Value check_operation(ModeChecker *checker, Expr *expr, Mode wanted) {
    bool is_spec = is_spec_operation(checker, expr);
    if (is_spec && !modes_in_strict_exec(checker))
        wanted = MODE_SPEC;
    Value value = modes_check_expr(checker, expr->operation.left, wanted);
    if (expr->operation.right) {
        Surroundings outer = checker->around;
        if (is_short_circuit(expr->operation.op))
            modes_enter_branch(checker, value);
        value = value_join(value, modes_check_expr(checker, expr->operation.right, wanted));
        checker->around = outer;
    }
    if (value.mode != MODE_EXEC)
        expr->operation.is_checked = false;
    if (is_spec)
        value.mode = MODE_SPEC;
    return value;
}

static Value check_cast(ModeChecker *checker, Expr *cast, Mode wanted) {
    bool is_unbounded =
        type_is_integer(cast->type, INTEGER_INT) || type_is_integer(cast->type, INTEGER_NAT);
    if (is_unbounded && modes_in_strict_exec(checker))
        MODE_ERROR(checker, cast->span, "types 'nat' and 'int' can only be used in ghost code");
    Type source = cast->operand->type;
    Value tag = {.mode = source->kind == TYPE_DATATYPE ? source->def->datatype.mode : MODE_EXEC};
    return value_join(tag, modes_check_expr(checker, cast->operand, wanted));
}

// `Ghost(e)` and `Tracked(e)` make ghost code of `e`, and are themselves values of any mode.
static Value check_wrap(ModeChecker *checker, Expr *wrap, Mode wanted) {
    Mode inside = modes_of_target(checker->program, wrap->type);
    Expr *operand = wrap->operand;
    if (inside == MODE_EXEC)
        return modes_check_expr(checker, operand, wanted);

    Value value = modes_check_as(checker, operand, MODE_PROOF, mode_join(inside, wanted));
    if (wanted == MODE_SPEC)
        return value;
    if (inside == MODE_SPEC && value.is_prophetic)
        MODE_ERROR(checker, operand->span, "prophetic value not allowed for 'Ghost' wrapper");
    else
        modes_require(checker, operand->span, operand->type, value, inside);
    return (Value){.mode = wanted};
}

// A part of a mode that its field allows does not make the whole any more ghost.
static Value with_part(Value whole, Value part, Mode field) {
    if (part.mode <= field)
        part.mode = whole.mode;
    return value_join(whole, part);
}

// The least ghost of the fields that `..rest` supplies.
static Mode mode_of_remaining_fields(ModeChecker *checker, const Expr *construct) {
    Def *variant = construct->construct.variant;
    Fields fields = def_fields(checker->program, variant);
    bool *is_given = NEW_ARRAY(checker->arena, bool, fields.count);
    FOR_EACH (index, construct->construct.fields)
        is_given[index] = true;
    Mode least = MODE_SPEC;
    FOR_EACH (field, fields) {
        Mode mode = modes_of_field(checker->program, variant, field.index);
        if (!is_given[field.index] && mode < least)
            least = mode;
    }
    return least;
}

// Only trusted code can make a tracked value of an `unforgeable` datatype.
Mode modes_of_constructor(const Def *variant) {
    if (!variant)
        return MODE_EXEC;
    return variant->parent->attributes.unforgeable ? MODE_SPEC : variant->parent->datatype.mode;
}

static Value check_construct(ModeChecker *checker, Expr *expr, Mode wanted) {
    Def *variant = expr->construct.variant;
    bool is_strict = modes_in_strict_exec(checker);
    Value whole = {.mode = mode_join(wanted, modes_of_constructor(variant))};
    FOR_EACH (part, expr->construct.values) {
        uint32_t index = expr->construct.fields.items[INDEX_OF(part)];
        Mode field = modes_of_field(checker->program, variant, index);
        Mode part_wanted = is_strict ? wanted : mode_join(wanted, field);
        whole = with_part(whole, modes_check_expr(checker, part, part_wanted), field);
    }
    if (expr->construct.rest) {
        Mode field = mode_of_remaining_fields(checker, expr);
        // A temporary owns what it is built from, even if only its ghost fields are taken.
        bool is_owned = is_strict || expr->construct.rest->kind == PLACE_TEMPORARY;
        Mode rest_wanted = is_owned ? wanted : mode_join(wanted, field);
        whole =
            with_part(whole, modes_check_place(checker, expr->construct.rest, rest_wanted), field);
    }
    return whole;
}

// Ghost code has no way to make the copies of a tracked value.
static Value check_repeat(ModeChecker *checker, Expr *repeat, Mode wanted) {
    return modes_check_expr(checker, repeat->operand,
                            checker->around.code == MODE_EXEC ? wanted : MODE_SPEC);
}

static Value check_variant_test(ModeChecker *checker, Expr *test) {
    return modes_check_as(checker, test->test.operand, MODE_PROOF, MODE_SPEC);
}

static Value check_kind(ModeChecker *checker, Expr *expr, Mode wanted) {
    switch (expr->kind) {
    case EXPR_BOOL:
    case EXPR_INTEGER:
    case EXPR_STRING:
    case EXPR_PARAM:
        break;
    case EXPR_READ:
        return modes_check_place(checker, expr->place, wanted);
    case EXPR_BORROW:
        return modes_check_borrow(checker, expr, wanted);
    case EXPR_ASSIGN:
        modes_check_assignment(checker, expr);
        break;
    case EXPR_OLD:
        return (Value){.mode = MODE_SPEC};
    case EXPR_UNARY:
    case EXPR_BINARY:
        return check_operation(checker, expr, wanted);
    case EXPR_CHAIN:
        return check_all(checker, expr->chain.operands, MODE_SPEC);
    case EXPR_CAST:
        return check_cast(checker, expr, wanted);
    case EXPR_UNSIZE:
        return modes_check_expr(checker, expr->operand, wanted);
    case EXPR_NEVER_TO_ANY:
        modes_check_expr(checker, expr->operand, wanted);
        break;
    case EXPR_WRAP:
        return check_wrap(checker, expr, wanted);
    case EXPR_CONSTRUCT:
        return check_construct(checker, expr, wanted);
    case EXPR_ARRAY:
        return check_all(checker, expr->elements, wanted);
    case EXPR_REPEAT:
        return check_repeat(checker, expr, wanted);
    case EXPR_IS_VARIANT:
        return check_variant_test(checker, expr);
    case EXPR_CALL:
        return modes_check_call(checker, expr);
    case EXPR_FUNCTION:
        return modes_check_function_value(checker, expr);
    case EXPR_CLOSURE:
        return modes_check_closure(checker, expr);
    case EXPR_CALL_VALUE:
    case EXPR_APPLY:
        return modes_check_application(checker, expr);
    case EXPR_FORALL:
    case EXPR_EXISTS:
    case EXPR_CHOOSE:
    case EXPR_SPEC_CLOSURE:
        return modes_check_binder(checker, &expr->binder);
    case EXPR_TRIGGER:
        return modes_check_expr(checker, expr->trigger.operand, wanted);
    case EXPR_BLOCK:
        return modes_check_block(checker, expr, wanted);
    case EXPR_IF:
        return modes_check_if(checker, expr, wanted);
    case EXPR_MATCH:
        return modes_check_match(checker, expr, wanted);
    case EXPR_LOOP:
        modes_check_loop(checker, expr);
        break;
    case EXPR_BREAK:
    case EXPR_CONTINUE:
    case EXPR_RETURN:
        modes_check_jump(checker, expr);
        break;
    case EXPR_PROOF_BLOCK:
        return modes_check_proof_block(checker, expr, wanted);
    case EXPR_ASSERT:
    case EXPR_ASSUME:
    case EXPR_ASSERT_BY:
    case EXPR_REVEAL:
    case EXPR_REVEAL_STRING:
    case EXPR_BROADCAST_USE:
        modes_check_proof_statement(checker, expr);
        break;
    }
    return (Value){.mode = wanted};
}

// The mode of what the expression does besides yielding a value; MODE_SPEC if it does nothing.
static Mode mode_of_effect(const ModeChecker *checker, const Expr *expr) {
    Mode code = checker->around.code;
    ExprKind kind = expr->kind;
    if (kind == EXPR_CALL)
        return mode_join(code, expr->call.function->function.mode);
    if (kind == EXPR_PROOF_BLOCK || kind == EXPR_ASSERT || kind == EXPR_ASSUME ||
        kind == EXPR_ASSERT_BY || kind == EXPR_REVEAL || kind == EXPR_REVEAL_STRING ||
        kind == EXPR_BROADCAST_USE)
        return MODE_PROOF;
    if (kind == EXPR_ASSIGN || kind == EXPR_LOOP || kind == EXPR_BREAK || kind == EXPR_CONTINUE ||
        kind == EXPR_RETURN || kind == EXPR_CALL_VALUE || kind == EXPR_CLOSURE ||
        (kind == EXPR_BORROW && expr->borrow.is_mutable))
        return code;
    return MODE_SPEC;
}

static void mark(ModeChecker *checker, Expr *expr, Value value, bool has_impure_part) {
    Mode effect = mode_of_effect(checker, expr);
    if (effect != MODE_SPEC)
        expr->mode = effect;
    else if (value.mode == MODE_SPEC && has_impure_part && checker->around.code != MODE_SPEC)
        expr->mode = MODE_PROOF;
    else
        expr->mode = value.mode;
    if (expr->mode != MODE_SPEC)
        checker->impure_count++;
}

// Whether an expression of type `!` has it by not finishing, and not by yielding such a value.
static bool is_control_flow(const Expr *expr) {
    ExprKind kind = expr->kind;
    return kind == EXPR_RETURN || kind == EXPR_BLOCK || kind == EXPR_IF || kind == EXPR_MATCH ||
           kind == EXPR_NEVER_TO_ANY || kind == EXPR_PROOF_BLOCK;
}

Value modes_check_expr(ModeChecker *checker, Expr *expr, Mode wanted) {
    Mode code = checker->around.code;
    bool is_never = expr->type->kind == TYPE_NEVER;
    wanted = is_never ? code : mode_join(code, wanted);
    uint32_t impure_before = checker->impure_count;
    uint32_t errors_before = checker->program->diagnostics->error_count;

    Value value = check_kind(checker, expr, wanted);
    value.mode = mode_join(value.mode, wanted);
    mark(checker, expr, value, checker->impure_count != impure_before);

    // Every type has spec values, so one of type `!` is no evidence that the code is unreachable.
    if (is_never && value.mode == MODE_SPEC && !is_control_flow(expr))
        MODE_ERROR(checker, expr->span, "never-to-any coercion is not allowed in spec mode");
    bool was_reported = checker->program->diagnostics->error_count != errors_before;
    if (!was_reported && modes_in_strict_exec(checker) && value.mode > wanted &&
        !type_is_unit(expr->type) && expr->kind != EXPR_PROOF_BLOCK) {
        MODE_ERROR(checker, expr->span, "cannot use %s-mode expression in executable context",
                   modes_name(value.mode));
        was_reported = true;
    }
    return was_reported || type_is_unit(expr->type) ? (Value){.mode = wanted} : value;
}

Value modes_check_as(ModeChecker *checker, Expr *expr, Mode code, Mode wanted) {
    Surroundings outer = checker->around;
    checker->around.code = mode_join(outer.code, code);
    if (code == MODE_SPEC && outer.code != MODE_SPEC)
        checker->around.no_return = "pure context";
    Value value = modes_check_expr(checker, expr, wanted);
    checker->around = outer;
    return value;
}

Value modes_check_spec(ModeChecker *checker, Expr *expr) {
    if (!expr)
        return (Value){.mode = MODE_SPEC};
    Surroundings outer = checker->around;
    checker->around.no_return = "pure context";
    Value value = modes_check_as(checker, expr, MODE_SPEC, MODE_SPEC);
    checker->around = outer;
    return value;
}
