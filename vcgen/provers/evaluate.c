#include "vcgen/provers/evaluate.h"

#include "frontend/types/exhaustive.h"
#include "vcgen/provers/simplify.h"

// In the measure of `ValueTable.work`.
enum {
    WORK_PER_RLIMIT = 3 * 1000 * 1000,
    LARGEST_RLIMIT = 100,
    LONGEST_REPEAT = 1 << 16,
    LINKS_PER_WORD = 8
};

// What recurses over expressions and values must fit on the stack.
enum { DEEPEST_NESTING = 300000, TALLEST_VALUE = 100000 };

Evaluator *evaluate_new(Arena *arena, const ProverSite *site, uint32_t word_bits) {
    double rlimit = site->rlimit < LARGEST_RLIMIT ? site->rlimit : LARGEST_RLIMIT;
    return MAKE(arena, Evaluator, .site = site, .program = site->program, .arena = arena,
                .environment = solve_environment(site->program, site->function),
                .table = value_table_new(arena, site->program, word_bits,
                                         (uint64_t)(rlimit * WORK_PER_RLIMIT)));
}

void evaluate_report_stop(const Evaluator *evaluator, Span span) {
    Diagnostics *diagnostics = evaluator->program->diagnostics;
    switch (evaluator->stop) {
    case STOP_NONE:
        UNREACHABLE();
    case STOP_TOO_DEEP:
        diagnostic_note(
            diagnostic_error(diagnostics, KIND_VERIFICATION, span,
                             "computation exceeded maximum recursion depth"),
            "calls may be nested %d deep, values %d, and the expressions being evaluated %d",
            EVALUATE_DEEPEST_CALLS, TALLEST_VALUE, DEEPEST_NESTING);
        break;
    case STOP_OUT_OF_BUDGET:
        diagnostic_help(diagnostic_error(diagnostics, KIND_VERIFICATION, span,
                                         "computation exceeded the resource limit (rlimit)"),
                        "raise it with `#[verifier::rlimit(..)]` or `--rlimit`");
        break;
    case STOP_AT_EFFECT:
        diagnostic_unsupported(diagnostics, span,
                               "evaluating code that assigns, loops or may get stuck");
        break;
    }
}

// Returns whether it may go on.
static bool spend(Evaluator *evaluator, uint64_t work) {
    if (!value_table_spend(evaluator->table, work) && !evaluator->stop)
        evaluator->stop = STOP_OUT_OF_BUDGET;
    if ((evaluator->nesting > DEEPEST_NESTING || evaluator->table->tallest > TALLEST_VALUE) &&
        !evaluator->stop)
        evaluator->stop = STOP_TOO_DEEP;
    return !evaluator->stop;
}

Type evaluate_type(Evaluator *evaluator, const Scope *scope, Type type) {
    if (!(type->flags & HAS_PARAM) || !scope->frame->function)
        return type;
    return solve_instantiate(evaluator->environment, type, scope->frame->type_args);
}

const Scope *evaluate_bind(Evaluator *evaluator, const Scope *scope, const Local *local,
                           Value value) {
    evaluator->table->work += sizeof(Scope) / sizeof(Value);
    return MAKE(evaluator->arena, Scope, local, value, scope, scope->frame);
}

// A value about which nothing is known, not even that it is the same as the last time.
static Value opaque(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return VALUE(evaluator->table, .kind = VALUE_OPAQUE, .expr = expr,
                 .type = evaluate_type(evaluator, scope, expr->type),
                 .index = evaluator->opaque_count++);
}

static Value unit(Evaluator *evaluator) {
    return VALUE(evaluator->table, .kind = VALUE_CONSTRUCT,
                 .type = evaluator->program->types->unit);
}

// Evaluates code that is reached only if `condition` holds.
static Value evaluate_if(Evaluator *evaluator, Value condition, const Scope *scope,
                         const Expr *expr) {
    if (condition->kind == VALUE_BOOL)
        return condition->index ? evaluate(evaluator, scope, expr) : evaluator->table->never;
    Value path = evaluator->returns.path;
    evaluator->returns.path = simplify_and(evaluator->table, path, condition);
    evaluator->guards++;
    Value value = evaluate(evaluator, scope, expr);
    evaluator->guards--;
    evaluator->returns.path = path;
    return value;
}

// ---- Places ------------------------------------------------------------------------------------

static Value read_local(Evaluator *evaluator, const Scope *scope, Local *local) {
    uint32_t distance = 0;
    for (const Scope *link = scope; link->outer; link = link->outer) {
        if (link->local == local)
            return link->value;
        evaluator->table->work += ++distance % LINKS_PER_WORD == 0;
    }
    if (scope->frame->function) {
        evaluator->stop = STOP_AT_EFFECT;
        return evaluator->table->never;
    }
    return VALUE(evaluator->table, .kind = VALUE_VARIABLE, .type = local->type, .local = local);
}

static Value dereference(Evaluator *evaluator, Type pointer, Type target, Value value) {
    if (!type_is_mutable_reference(pointer))
        return value;
    return VALUE(evaluator->table, .kind = VALUE_DEREF, .type = target,
                 .args = LIST(Values, value));
}

static Value read_place(Evaluator *evaluator, const Scope *scope, const Place *place) {
    Value base = place->base ? read_place(evaluator, scope, place->base) : NULL;
    if (base == evaluator->table->never)
        return base;
    switch (place->kind) {
    case PLACE_LOCAL:
        return read_local(evaluator, scope, place->local);
    case PLACE_TEMPORARY:
        return evaluate(evaluator, scope, place->value);
    case PLACE_FIELD:
        return simplify_field(evaluator->table, evaluate_type(evaluator, scope, place->type), base,
                              place->variant, place->field);
    case PLACE_DEREF:
        return dereference(evaluator, place->base->type,
                           evaluate_type(evaluator, scope, place->type), base);
    case PLACE_INDEX:
        return simplify_element(evaluator->table, evaluate_type(evaluator, scope, place->type),
                                base, evaluate(evaluator, scope, place->value));
    }
    UNREACHABLE();
}

// ---- Patterns ----------------------------------------------------------------------------------

// One way in which a pattern may match. An or-pattern that binds gives several, in order.
typedef struct {
    Value condition;
    const Scope *scope;
} Match;

typedef VECTOR(Match) Matches;

static void add_match(Evaluator *evaluator, Matches *matches, Match match, Value condition) {
    ValueTable *table = evaluator->table;
    match.condition = simplify_and(table, match.condition, condition);
    if (!spend(evaluator, sizeof(Match)) || value_is_bool(match.condition, false))
        return;
    if (matches->count && LAST(*matches).scope == match.scope)
        LAST(*matches).condition = simplify_or(table, LAST(*matches).condition, match.condition);
    else
        PUSH(evaluator->arena, *matches, match);
}

static Value bound_test(Evaluator *evaluator, const Scope *scope, Value value, Operator op,
                        const Expr *bound) {
    if (!bound)
        return evaluator->table->booleans[true];
    return simplify_operation(evaluator->table, op, evaluator->program->types->boolean, value,
                              evaluate(evaluator, scope, bound));
}

static void match_pattern(Evaluator *evaluator, const Pattern *pattern, Value value, Match match,
                          Matches *matches);

static void match_constructor(Evaluator *evaluator, const Pattern *pattern, Value value,
                              Match match, Matches *matches) {
    ValueTable *table = evaluator->table;
    Matches partial = {0};
    add_match(evaluator, &partial, match,
              pattern->variant ? simplify_is_variant(table, value, pattern->variant)
                               : table->booleans[true]);
    FOR_EACH (part, pattern->parts) {
        if (partial.count == 0 || part->kind == PATTERN_WILDCARD)
            continue;
        Value field = simplify_field(table, evaluate_type(evaluator, match.scope, part->type),
                                     value, pattern->variant, INDEX_OF(part));
        Matches extended = {0};
        FOR_EACH (so_far, partial)
            match_pattern(evaluator, part, field, so_far, &extended);
        partial = extended;
    }
    FOR_EACH (whole, partial)
        add_match(evaluator, matches, whole, table->booleans[true]);
}

// Adds the ways in which `match` extends to the pattern.
static void match_pattern(Evaluator *evaluator, const Pattern *pattern, Value value, Match match,
                          Matches *matches) {
    Value condition = evaluator->table->booleans[true];
    switch (pattern->kind) {
    case PATTERN_WILDCARD:
    case PATTERN_UNWRAP:
        break;
    case PATTERN_BINDING:
        if (pattern->binding == BIND_MUTABLE)
            evaluator->stop = STOP_AT_EFFECT;
        match.scope = evaluate_bind(evaluator, match.scope, pattern->local, value);
        break;
    case PATTERN_CONSTRUCTOR:
        match_constructor(evaluator, pattern, value, match, matches);
        return;
    case PATTERN_DEREF:
        value = dereference(evaluator, pattern->type,
                            evaluate_type(evaluator, match.scope, pattern->inner->type), value);
        break;
    case PATTERN_CONSTANT:
        condition = bound_test(evaluator, match.scope, value, OP_EQUAL, pattern->low);
        break;
    case PATTERN_RANGE:
        condition = bound_test(evaluator, match.scope, value, OP_GREATER_EQUAL, pattern->low);
        condition = simplify_and(evaluator->table, condition,
                                 bound_test(evaluator, match.scope, value,
                                            pattern->includes_high ? OP_LESS_EQUAL : OP_LESS,
                                            pattern->high));
        break;
    case PATTERN_OR:
        FOR_EACH (part, pattern->parts)
            match_pattern(evaluator, part, value, match, matches);
        return;
    }
    if (pattern->inner)
        match_pattern(evaluator, pattern->inner, value, match, matches);
    else
        add_match(evaluator, matches, match, condition);
}

static Matches matches_of(Evaluator *evaluator, const Scope *scope, const Pattern *pattern,
                          Value value) {
    Matches matches = {0};
    match_pattern(evaluator, pattern, value, (Match){evaluator->table->booleans[true], scope},
                  &matches);
    return matches;
}

// The last arm that can be reached needs no test, if the match is total.
static Value evaluate_match(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    ValueTable *table = evaluator->table;
    Value scrutinee = read_place(evaluator, scope, expr->match.scrutinee);
    Values conditions = {0};
    Values results = {0};
    Value unmatched = table->booleans[true];
    FOR_EACH (arm, expr->match.arms) {
        if (value_is_bool(unmatched, false))
            break;
        Matches matches = matches_of(evaluator, scope, arm.pattern, scrutinee);
        FOR_EACH (match, matches) {
            Value condition = match.condition;
            Value reached = simplify_and(table, unmatched, condition);
            if (arm.guard && !value_is_bool(reached, false))
                condition = simplify_and(table, condition,
                                         evaluate_if(evaluator, reached, match.scope, arm.guard));
            reached = simplify_and(table, unmatched, condition);
            PUSH(evaluator->arena, conditions, condition);
            PUSH(evaluator->arena, results, evaluate_if(evaluator, reached, match.scope, arm.body));
            unmatched = simplify_and(table, unmatched, simplify_not(table, condition));
        }
    }
    if (!value_is_bool(unmatched, false) && !exhaustive_match_is_total(evaluator->program, expr))
        return opaque(evaluator, scope, expr);
    Type type = evaluate_type(evaluator, scope, expr->type);
    Value value = table->never;
    FOR_EACH_REVERSED (result, results)
        value = simplify_if(table, type, conditions.items[INDEX_OF(result)], result, value);
    return value;
}

// ---- Control -----------------------------------------------------------------------------------

static const Scope *evaluate_let(Evaluator *evaluator, const Scope *scope, const Stmt *let) {
    ValueTable *table = evaluator->table;
    if (!let->initializer)
        return scope;
    Value value = read_place(evaluator, scope, let->initializer);
    if (let->pattern->kind == PATTERN_BINDING && !let->pattern->inner &&
        let->pattern->binding != BIND_MUTABLE)
        return evaluate_bind(evaluator, scope, let->pattern->local, value);

    Matches matches = matches_of(evaluator, scope, let->pattern, value);
    Value matched = table->booleans[false];
    FOR_EACH (match, matches)
        matched = simplify_or(table, matched, match.condition);
    if (let->otherwise)
        evaluate_if(evaluator, simplify_not(table, matched), scope, let->otherwise);
    else if (!value_is_bool(matched, true) &&
             !exhaustive_pattern_is_total(evaluator->program, let->pattern))
        evaluator->stop = STOP_AT_EFFECT;

    Locals locals = {0};
    pattern_bindings(evaluator->arena, let->pattern, &locals);
    FOR_EACH (local, locals) {
        Type type = evaluate_type(evaluator, scope, local->type);
        Value bound = table->never;
        FOR_EACH_REVERSED (match, matches)
            bound = simplify_if(table, type, match.condition,
                                read_local(evaluator, match.scope, local), bound);
        scope = evaluate_bind(evaluator, scope, local, bound);
    }
    return scope;
}

static bool has_surely_returned(const Evaluator *evaluator) {
    Value returned = evaluator->returns.returned;
    return value_is_bool(returned, true) || returned == evaluator->returns.path;
}

static Value evaluate_block(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    uint32_t guards = evaluator->guards;
    FOR_EACH (stmt, expr->block.stmts) {
        if (stmt.kind == STMT_LET)
            scope = evaluate_let(evaluator, scope, &stmt);
        else
            evaluate(evaluator, scope, stmt.expr);
        if (has_surely_returned(evaluator))
            break;
        if (evaluator->returns.returned->kind != VALUE_BOOL)
            evaluator->guards++;
    }
    Value value = evaluator->table->never;
    if (!has_surely_returned(evaluator) && (expr->block.result || type_is_unit(expr->type)))
        value =
            expr->block.result ? evaluate(evaluator, scope, expr->block.result) : unit(evaluator);
    evaluator->guards = guards;
    return value;
}

static Value evaluate_branch(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    ValueTable *table = evaluator->table;
    Value condition = evaluate(evaluator, scope, expr->branch.condition);
    if (condition->kind == VALUE_BOOL)
        return evaluate(evaluator, scope,
                        condition->index ? expr->branch.then : expr->branch.otherwise);
    Value then = evaluate_if(evaluator, condition, scope, expr->branch.then);
    Value otherwise =
        evaluate_if(evaluator, simplify_not(table, condition), scope, expr->branch.otherwise);
    return simplify_if(table, evaluate_type(evaluator, scope, expr->type), condition, then,
                       otherwise);
}

static Value evaluate_return(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    ValueTable *table = evaluator->table;
    Value value = expr->operand ? evaluate(evaluator, scope, expr->operand) : unit(evaluator);
    Returns *returns = &evaluator->returns;
    Type type = expr->operand ? evaluate_type(evaluator, scope, expr->operand->type) : value->type;
    returns->result = simplify_if(table, type, returns->returned, returns->result, value);
    returns->returned = simplify_or(table, returns->returned, returns->path);
    return table->never;
}

Value evaluate_body(Evaluator *evaluator, const Scope *scope, const Expr *body) {
    ValueTable *table = evaluator->table;
    Returns outer = evaluator->returns;
    evaluator->returns = (Returns){table->booleans[true], table->booleans[false], table->never};
    Value value = evaluate(evaluator, scope, body);
    Returns returns = evaluator->returns;
    evaluator->returns = outer;
    if (returns.result == table->never)
        return value;
    return simplify_if(table, evaluate_type(evaluator, scope, body->type), returns.returned,
                       returns.result, value);
}

Value evaluate_claim(Evaluator *evaluator, const Expr *claim) {
    evaluator->running = NEW(evaluator->arena, Frame);
    const Scope *scope = MAKE(evaluator->arena, Scope, .frame = evaluator->running);
    Value value = evaluate_body(evaluator, scope, claim);
    return spend(evaluator, 0) ? value : evaluator->table->never;
}

// ---- Operators ---------------------------------------------------------------------------------

static Value evaluate_connective(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    ValueTable *table = evaluator->table;
    Operator op = expr->operation.op;
    Value left = evaluate(evaluator, scope, expr->operation.left);
    if (value_is_bool(left, op == OP_OR))
        return table->booleans[op != OP_AND];
    Value reached = op == OP_OR ? simplify_not(table, left) : left;
    Value right = evaluate_if(evaluator, reached, scope, expr->operation.right);
    return simplify_operation(table, op, expr->type, left, right);
}

static Value evaluate_operation(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Operator op = expr->operation.op;
    if (op == OP_AND || op == OP_OR || op == OP_IMPLIES)
        return evaluate_connective(evaluator, scope, expr);
    Value left = evaluate(evaluator, scope, expr->operation.left);
    Value right =
        expr->kind == EXPR_BINARY ? evaluate(evaluator, scope, expr->operation.right) : NULL;
    Type type = evaluate_type(evaluator, scope, expr->type);

    // Where checked arithmetic succeeds, only its signed division differs from ghost code's.
    if (expr->operation.is_checked && (op == OP_DIVIDE || op == OP_REMAINDER) &&
        type->kind == TYPE_INTEGER && integer_infos[type->integer].is_signed) {
        Value value = simplify_truncating_division(evaluator->table, op, type, left, right);
        return value ? value : opaque(evaluator, scope, expr);
    }
    return simplify_operation(evaluator->table, op, type, left, right);
}

static Value evaluate_chain(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    ValueTable *table = evaluator->table;
    Values operands = evaluate_all(evaluator, scope, expr->chain.operands);
    Value value = table->booleans[true];
    FOR_EACH (op, expr->chain.ops)
        value = simplify_and(table, value,
                             simplify_operation(table, op, expr->type, operands.items[INDEX_OF(op)],
                                                operands.items[INDEX_OF(op) + 1]));
    return value;
}

static Value evaluate_cast(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return simplify_cast(evaluator->table, evaluate_type(evaluator, scope, expr->type),
                         evaluate(evaluator, scope, expr->operand));
}

// ---- Leaves ------------------------------------------------------------------------------------

static Value evaluate_bool(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    (void)scope;
    return evaluator->table->booleans[expr->boolean];
}

// A literal of type `usize` need not fit in 32 bits.
static Value evaluate_integer(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Type type = expr->type;
    if (type->kind != TYPE_INTEGER && type->kind != TYPE_CHAR)
        return opaque(evaluator, scope, expr);
    Value value = value_integer(evaluator->table, expr->integer);
    return type_is_integer(type, INTEGER_USIZE) ? simplify_cast(evaluator->table, type, value)
                                                : value;
}

static Value evaluate_string(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    (void)scope;
    return VALUE(evaluator->table, .kind = VALUE_LITERAL, .type = expr->type, .name = expr->string);
}

static Value evaluate_param(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Type argument = evaluate_type(evaluator, scope, expr->param->type);
    if (argument->kind == TYPE_PARAM)
        return VALUE(evaluator->table, .kind = VALUE_PARAM, .type = expr->type,
                     .type_args = LIST(Types, argument));
    if (argument->kind != TYPE_CONST)
        return opaque(evaluator, scope, expr);
    return expr->type->kind == TYPE_BOOL ? evaluator->table->booleans[mpz_sgn(argument->value) != 0]
                                         : value_integer(evaluator->table, argument->value);
}

static Value evaluate_read(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return read_place(evaluator, scope, expr->place);
}

static Value evaluate_borrow(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return expr->borrow.is_mutable ? opaque(evaluator, scope, expr)
                                   : read_place(evaluator, scope, expr->borrow.place);
}

static Value evaluate_old(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    if (scope->frame->function)
        return read_local(evaluator, scope, expr->local);
    return VALUE(evaluator->table, .kind = VALUE_OLD, .type = expr->type, .local = expr->local);
}

// ---- Data --------------------------------------------------------------------------------------

static Value evaluate_construct(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Type type = evaluate_type(evaluator, scope, expr->type);
    if (value_plain_type(type) != type)
        return opaque(evaluator, scope, expr);
    Def *variant = expr->construct.variant;
    Fields declared = variant ? def_fields(evaluator->program, variant) : (Fields){0};
    uint32_t count = variant ? declared.count : expr->construct.values.count;
    Values fields = {NEW_ARRAY(evaluator->arena, Value, count), count, count};
    FOR_EACH (value, expr->construct.values)
        fields.items[variant ? expr->construct.fields.items[INDEX_OF(value)] : INDEX_OF(value)] =
            evaluate(evaluator, scope, value);

    Value rest = expr->construct.rest ? read_place(evaluator, scope, expr->construct.rest) : NULL;
    FOR_EACH (field, declared) {
        if (fields.items[field.index])
            continue;
        if (!rest)
            return opaque(evaluator, scope, expr);
        fields.items[field.index] = simplify_field(
            evaluator->table, solve_instantiate(evaluator->environment, field.type, type->args),
            rest, variant, field.index);
    }
    return VALUE(evaluator->table, .kind = VALUE_CONSTRUCT, .type = type, .def = variant,
                 .args = fields);
}

static Value evaluate_array(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return VALUE(evaluator->table, .kind = VALUE_ARRAY,
                 .type = evaluate_type(evaluator, scope, expr->type),
                 .args = evaluate_all(evaluator, scope, expr->elements));
}

static Value evaluate_repeat(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Type type = evaluate_type(evaluator, scope, expr->type);
    Type length = type->args.items[1];
    if (length->kind != TYPE_CONST || mpz_cmp_ui(length->value, LONGEST_REPEAT) > 0)
        return opaque(evaluator, scope, expr);
    Value element = evaluate(evaluator, scope, expr->operand);
    Values elements = {0};
    while (elements.count < mpz_get_ui(length->value))
        PUSH(evaluator->arena, elements, element);
    evaluator->table->work += elements.count;
    return VALUE(evaluator->table, .kind = VALUE_ARRAY, .type = type, .args = elements);
}

static Value evaluate_unsize(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Type type = evaluate_type(evaluator, scope, expr->type);
    if (value_plain_type(type)->kind != TYPE_SLICE)
        return opaque(evaluator, scope, expr);
    return VALUE(evaluator->table, .kind = VALUE_UNSIZE, .type = type,
                 .args = LIST(Values, evaluate(evaluator, scope, expr->operand)));
}

static Value evaluate_is_variant(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return simplify_is_variant(evaluator->table, evaluate(evaluator, scope, expr->test.operand),
                               expr->test.variant);
}

static Value evaluate_wrap(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return evaluate(evaluator, scope, expr->operand);
}

// Ghost code can make a value of type `!` without returning.
static Value evaluate_never(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Value value = evaluate(evaluator, scope, expr->operand);
    return value == evaluator->table->never ? value : opaque(evaluator, scope, expr);
}

// ---- Binders -----------------------------------------------------------------------------------

static Value evaluate_quantifier(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Values parts = {0};
    FOR_EACH (variable, expr->binder.variables) {
        Local *fresh = arena_copy(evaluator->arena, variable, sizeof(Local));
        fresh->type = value_plain_type(evaluate_type(evaluator, scope, variable->type));
        PUSH(evaluator->arena, parts,
             VALUE(evaluator->table, .kind = VALUE_BOUND, .type = fresh->type, .local = fresh));
        scope = evaluate_bind(evaluator, scope, variable, LAST(parts));
    }
    Value body = evaluate_body(evaluator, scope, expr->binder.body);
    if (value_is_bool(body, expr->kind == EXPR_FORALL))
        return body;
    PUSH(evaluator->arena, parts, body);
    return VALUE(evaluator->table, .kind = expr->kind == EXPR_FORALL ? VALUE_FORALL : VALUE_EXISTS,
                 .type = expr->type, .args = parts, .expr = expr);
}

static Value evaluate_trigger(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return evaluate(evaluator, scope, expr->trigger.operand);
}

static Value evaluate_closure(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return VALUE(evaluator->table, .kind = VALUE_CLOSURE, .expr = expr, .scope = scope,
                 .type = evaluate_type(evaluator, scope, expr->type));
}

static Value evaluate_apply(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Value closure = evaluate(evaluator, scope, expr->apply.callee);
    return evaluate_closure_call(evaluator, evaluate_type(evaluator, scope, expr->type), closure,
                                 evaluate_all(evaluator, scope, expr->apply.args));
}

// ---- Any expression ----------------------------------------------------------------------------

static Value evaluate_proof(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    return type_is_unit(expr->type) ? unit(evaluator) : opaque(evaluator, scope, expr);
}

typedef Value Rule(Evaluator *evaluator, const Scope *scope, const Expr *expr);

// A kind that has no rule may have an effect, and stops the evaluator.
static Rule *const rules[] = {
    [EXPR_BOOL] = evaluate_bool,
    [EXPR_INTEGER] = evaluate_integer,
    [EXPR_STRING] = evaluate_string,
    [EXPR_PARAM] = evaluate_param,
    [EXPR_READ] = evaluate_read,
    [EXPR_BORROW] = evaluate_borrow,
    [EXPR_OLD] = evaluate_old,
    [EXPR_UNARY] = evaluate_operation,
    [EXPR_BINARY] = evaluate_operation,
    [EXPR_CHAIN] = evaluate_chain,
    [EXPR_CAST] = evaluate_cast,
    [EXPR_UNSIZE] = evaluate_unsize,
    [EXPR_NEVER_TO_ANY] = evaluate_never,
    [EXPR_WRAP] = evaluate_wrap,
    [EXPR_CONSTRUCT] = evaluate_construct,
    [EXPR_ARRAY] = evaluate_array,
    [EXPR_REPEAT] = evaluate_repeat,
    [EXPR_IS_VARIANT] = evaluate_is_variant,
    [EXPR_CALL] = evaluate_call,
    [EXPR_FUNCTION] = opaque,
    [EXPR_APPLY] = evaluate_apply,
    [EXPR_FORALL] = evaluate_quantifier,
    [EXPR_EXISTS] = evaluate_quantifier,
    [EXPR_CHOOSE] = opaque,
    [EXPR_SPEC_CLOSURE] = evaluate_closure,
    [EXPR_TRIGGER] = evaluate_trigger,
    [EXPR_BLOCK] = evaluate_block,
    [EXPR_IF] = evaluate_branch,
    [EXPR_MATCH] = evaluate_match,
    [EXPR_RETURN] = evaluate_return,
    [EXPR_PROOF_BLOCK] = evaluate_proof,
    [EXPR_REVEAL] = evaluate_proof,
    [EXPR_REVEAL_STRING] = evaluate_proof,
    [EXPR_BROADCAST_USE] = evaluate_proof,
};

Value evaluate(Evaluator *evaluator, const Scope *scope, const Expr *expr) {
    Rule *rule = expr->kind < COUNT_OF(rules) ? rules[expr->kind] : NULL;
    if (!evaluator->stop && !rule)
        evaluator->stop = STOP_AT_EFFECT;
    if (!rule || !spend(evaluator, 1))
        return evaluator->table->never;
    evaluator->nesting++;
    Value value = rule(evaluator, scope, expr);
    evaluator->nesting--;
    return value;
}

Values evaluate_all(Evaluator *evaluator, const Scope *scope, Exprs exprs) {
    Values values = {NEW_ARRAY(evaluator->arena, Value, exprs.count), exprs.count, exprs.count};
    FOR_EACH (expr, exprs)
        values.items[INDEX_OF(expr)] = evaluate(evaluator, scope, expr);
    return values;
}
