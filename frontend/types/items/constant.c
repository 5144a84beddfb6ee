// Constant expressions in types: array lengths, const arguments and discriminants.
//
// These are needed before any body can be typed, so they are evaluated on the syntax: literals,
// operators, casts, `if`, `size_of`, and other constants.
#include "frontend/types/items/lowering.h"

// `number` is NULL after an error. `type` is NULL for a variant, which can only be cast.
typedef struct {
    Integer number;
    Type type;
} Value;

static Value evaluate(Lowering *lowering, const AstExpr *expr, Type expected);

static Value refuse(Program *program, Span span) {
    diagnostic_unsupported(program->diagnostics, span, "this expression as a constant in a type");
    return (Value){0};
}

static Value fail(Program *program, Span span, const char *cause) {
    diagnostic_coded(program->diagnostics, KIND_TYPE, "E0080", span,
                     "evaluation of constant value failed: %s", cause);
    return (Value){0};
}

static bool has_type(Program *program, Type type, Type expected, Span span) {
    if (!type || !expected || type == expected || (type->flags | expected->flags) & HAS_ERROR)
        return true;
    diagnostic_label(
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0308", span, "mismatched types"), span,
        "expected `%s`, found `%s`", type_to_string(program->arena, expected),
        type_to_string(program->arena, type));
    return false;
}

// ---- Machine integers --------------------------------------------------------------------------

// 0 for anything but a machine integer. Where the word size is open, a constant must mean the same
// at both, so it is held to the smaller.
static unsigned bits_of(const Program *program, Type type) {
    int bits = type && type->kind == TYPE_INTEGER ? integer_infos[type->integer].bits : 0;
    return bits != WORD_BITS ? (unsigned)bits : program->word_bits ? program->word_bits : 32;
}

static bool is_open_word(const Program *program, Type type) {
    return type && type->kind == TYPE_INTEGER && integer_infos[type->integer].bits == WORD_BITS &&
           !program->word_bits;
}

static Integer wrap(Program *program, Integer number, Type type, unsigned bits) {
    Arena *arena = program->arena;
    Integer modulus = integer_power_of_two(arena, bits, 0);
    Integer wrapped = integer_binary(arena, mpz_mod, number, modulus);
    bool is_negative = integer_infos[type->integer].is_signed && mpz_tstbit(wrapped, bits - 1);
    return is_negative ? integer_binary(arena, mpz_sub, wrapped, modulus) : wrapped;
}

static Value truncated(Program *program, Value value, Span span) {
    unsigned bits = bits_of(program, value.type);
    if (!bits)
        return value;
    Integer wrapped = wrap(program, value.number, value.type, bits);
    if (is_open_word(program, value.type) &&
        mpz_cmp(wrapped, wrap(program, value.number, value.type, 64)) != 0) {
        diagnostic_unsupported(program->diagnostics, span,
                               "a constant in a type that depends on the size of `usize`");
        return (Value){0};
    }
    return (Value){wrapped, value.type};
}

static Value checked(Program *program, Value value, Span span) {
    unsigned bits = is_open_word(program, value.type) ? 64 : bits_of(program, value.type);
    if (bits && mpz_cmp(wrap(program, value.number, value.type, bits), value.number) != 0)
        return fail(program, span, "the result does not fit its type");
    return value;
}

static Value boolean(Program *program, bool truth) {
    return (Value){integer_of(program->arena, truth), program->types->boolean};
}

// ---- Expressions -------------------------------------------------------------------------------

static const AstExpr *without_braces(const AstExpr *expr) {
    while (expr->kind == AST_EXPR_BLOCK && expr->block.statements.count == 0 && expr->block.tail)
        expr = expr->block.tail;
    return expr;
}

static Value evaluate_literal(Program *program, const AstExpr *expr, Type expected) {
    const AstLiteral *literal = &expr->literal;
    TypeTable *types = program->types;
    if (literal->kind == AST_LITERAL_BOOL)
        return boolean(program, literal->boolean);
    if (literal->kind == AST_LITERAL_CHAR)
        return (Value){literal->integer, types->character};
    if (literal->kind == AST_LITERAL_BYTE)
        return (Value){literal->integer, types->integers[INTEGER_U8]};
    if (literal->kind != AST_LITERAL_INTEGER)
        return refuse(program, expr->span);
    if (literal->suffix)
        return (Value){literal->integer, map_get(&program->resolver->primitives, literal->suffix)};
    bool suits = expected && expected->kind == TYPE_INTEGER;
    return (Value){literal->integer, suits ? expected : types->integers[INTEGER_I32]};
}

static Value evaluate_unary(Lowering *lowering, const AstExpr *expr, Type expected) {
    Program *program = lowering->program;
    const AstExpr *operand = expr->unary.operand;
    Value value = operand->kind == AST_EXPR_LITERAL ? evaluate_literal(program, operand, expected)
                                                    : evaluate(lowering, operand, expected);
    if (!value.number)
        return value;
    if (expr->unary.op == AST_UNARY_NEGATE)
        return (Value){integer_unary(program->arena, mpz_neg, value.number), value.type};
    if (expr->unary.op != AST_UNARY_NOT)
        return refuse(program, expr->span);
    if (value.type == program->types->boolean)
        return boolean(program, mpz_sgn(value.number) == 0);
    value.number = integer_unary(program->arena, mpz_com, value.number);
    return truncated(program, value, expr->span);
}

static Value shift(Program *program, const AstExpr *expr, Value left, Value right) {
    unsigned bits = is_open_word(program, left.type) ? 64 : bits_of(program, left.type);
    if (mpz_sgn(right.number) < 0 || mpz_cmp_ui(right.number, bits ? bits : 32) >= 0)
        return fail(program, expr->span, "attempt to shift with overflow");
    Integer factor = integer_power_of_two(program->arena, mpz_get_ui(right.number), 0);
    bool is_left = expr->binary.op == AST_BINARY_SHIFT_LEFT;
    left.number =
        integer_binary(program->arena, is_left ? mpz_mul : mpz_fdiv_q, left.number, factor);
    return is_left ? truncated(program, left, expr->span) : left;
}

typedef void Operation(mpz_ptr, mpz_srcptr, mpz_srcptr);

static Operation *const operations[] = {
    [AST_BINARY_ADD] = mpz_add,          [AST_BINARY_SUBTRACT] = mpz_sub,
    [AST_BINARY_MULTIPLY] = mpz_mul,     [AST_BINARY_DIVIDE] = mpz_tdiv_q,
    [AST_BINARY_REMAINDER] = mpz_tdiv_r, [AST_BINARY_BIT_AND] = mpz_and,
    [AST_BINARY_BIT_OR] = mpz_ior,       [AST_BINARY_BIT_XOR] = mpz_xor,
    [AST_BINARY_AND] = mpz_and,          [AST_BINARY_OR] = mpz_ior,
};

// For each comparison, whether it holds of a left side that is less, equal and greater.
static const char *const comparisons[] = {
    [AST_BINARY_EQUAL] = "010",   [AST_BINARY_NOT_EQUAL] = "101",
    [AST_BINARY_LESS] = "100",    [AST_BINARY_LESS_EQUAL] = "110",
    [AST_BINARY_GREATER] = "001", [AST_BINARY_GREATER_EQUAL] = "011",
};

// Whether only the context can give the expression a type, as with `1 << 4`.
static bool is_untyped(const AstExpr *expr) {
    expr = without_braces(expr);
    if (expr->kind == AST_EXPR_LITERAL)
        return expr->literal.kind == AST_LITERAL_INTEGER && !expr->literal.suffix;
    if (expr->kind == AST_EXPR_UNARY)
        return is_untyped(expr->unary.operand);
    if (expr->kind == AST_EXPR_IF)
        return expr->branch.otherwise && is_untyped(expr->branch.then) &&
               is_untyped(expr->branch.otherwise);
    if (expr->kind != AST_EXPR_BINARY)
        return false;
    size_t op = expr->binary.op;
    bool is_shift = op == AST_BINARY_SHIFT_LEFT || op == AST_BINARY_SHIFT_RIGHT;
    return (is_shift ||
            (op < COUNT_OF(operations) && operations[op] && is_untyped(expr->binary.right))) &&
           is_untyped(expr->binary.left);
}

static Value evaluate_binary(Lowering *lowering, const AstExpr *expr, Type expected) {
    Program *program = lowering->program;
    size_t op = expr->binary.op;
    Operation *operation = op < COUNT_OF(operations) ? operations[op] : NULL;
    const char *comparison = op < COUNT_OF(comparisons) ? comparisons[op] : NULL;
    bool is_shift = op == AST_BINARY_SHIFT_LEFT || op == AST_BINARY_SHIFT_RIGHT;
    if (!operation && !comparison && !is_shift)
        return refuse(program, expr->span);

    // The side that has a type of its own goes first, and gives it to the other.
    const AstExpr *operands[] = {expr->binary.left, expr->binary.right};
    Value values[2];
    int first = !is_shift && is_untyped(operands[0]);
    values[first] = evaluate(lowering, operands[first], comparison ? NULL : expected);
    if (!values[first].number)
        return values[first];
    values[!first] = evaluate(lowering, operands[!first], is_shift ? NULL : values[first].type);
    if (!values[!first].number)
        return values[!first];

    Value left = values[0], right = values[1];
    if (is_shift)
        return shift(program, expr, left, right);
    if (comparison) {
        int order = mpz_cmp(left.number, right.number);
        return boolean(program, comparison[(order >= 0) + (order > 0)] == '1');
    }
    if ((op == AST_BINARY_DIVIDE || op == AST_BINARY_REMAINDER) && mpz_sgn(right.number) == 0)
        return fail(program, expr->span, "attempt to divide by zero");
    return (Value){integer_binary(program->arena, operation, left.number, right.number),
                   right.type};
}

static Value evaluate_cast(Lowering *lowering, const AstExpr *expr) {
    Program *program = lowering->program;
    Type type = lower_type(lowering, expr->cast.type);
    if (!bits_of(program, type))
        return type->kind == TYPE_ERROR ? (Value){0} : refuse(program, expr->span);
    const AstExpr *literal = without_braces(expr->cast.operand);
    while (literal->kind == AST_EXPR_UNARY)
        literal = without_braces(literal->unary.operand);
    bool adapts = literal->kind == AST_EXPR_LITERAL && is_untyped(literal);
    Value value = evaluate(lowering, expr->cast.operand, adapts ? type : NULL);
    return value.number ? truncated(program, (Value){value.number, type}, expr->span) : value;
}

static Value evaluate_constant(Program *program, Def *constant, Span span) {
    DefDetails *details = constant->details;
    bool is_known = constant->kind == DEF_FUNCTION && constant->function.form == FUNCTION_CONST &&
                    constant->parent->kind != DEF_TRAIT && details->item->constant->value;
    if (!is_known)
        return refuse(program, span);
    if (details->states.value == QUERY_RUNNING) {
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0391", constant->span,
                         "cycle detected when evaluating `%s`", constant->name->text);
        return (Value){0};
    }
    if (details->states.value == QUERY_UNASKED) {
        details->states.value = QUERY_RUNNING;
        Lowering lowering = {.program = program, .scope = details->scope};
        details->value = evaluate(&lowering, details->item->constant->value,
                                  def_signature(program, constant)->result.type)
                             .number;
        details->states.value = QUERY_ANSWERED;
    }
    return (Value){details->value, def_signature(program, constant)->result.type};
}

static Value evaluate_path(Lowering *lowering, const AstExpr *expr) {
    Program *program = lowering->program;
    Resolution head = resolve_quietly(program, lowering->scope, expr->path, NAMESPACE_VALUE);
    if (head.used == expr->path->segments.count) {
        if (head.kind == RESOLVED_DEF && head.def->kind == DEF_VARIANT)
            return (Value){def_discriminant(program, head.def), NULL};
        if (head.kind == RESOLVED_PARAM) {
            diagnostic_error(program->diagnostics, KIND_TYPE, expr->span,
                             "generic parameters may not be used in const operations");
            return (Value){0};
        }
    }
    Def *constant = lower_item_path(program, lowering->scope, expr->path);
    return constant ? evaluate_constant(program, constant, expr->span) : (Value){0};
}

// The size in bytes of a type that has the same one on every target, or whose layout the crate
// states. NULL for any other.
static Integer size_of(Program *program, Type type) {
    Arena *arena = program->arena;
    FOR_EACH (layout, program->layouts)
        if (layout.type == type && layout.size)
            return layout.size;
    if (type->kind == TYPE_ARRAY && type->args.items[1]->kind == TYPE_CONST) {
        Integer element = size_of(program, type->args.items[0]);
        return element ? integer_binary(arena, mpz_mul, element, type->args.items[1]->value) : NULL;
    }
    unsigned bits = type->kind == TYPE_BOOL    ? 8
                    : type->kind == TYPE_CHAR  ? 32
                    : type->kind == TYPE_FLOAT ? type->float_bits
                                               : bits_of(program, type);
    return bits && !is_open_word(program, type) ? integer_of(arena, bits / 8) : NULL;
}

// The only call that is evaluated is `size_of::<T>()`.
static Value evaluate_call(Lowering *lowering, const AstExpr *expr) {
    Program *program = lowering->program;
    const AstExpr *callee = expr->call.callee;
    if (callee->kind != AST_EXPR_PATH || expr->call.arguments.count > 0)
        return refuse(program, expr->span);
    Def *function = resolve_quietly(program, lowering->scope, callee->path, NAMESPACE_VALUE).def;
    if (!function || !def_is_in_std(function) || !name_is(function->name, "size_of"))
        return refuse(program, expr->span);

    Lowering inner = {.program = program, .scope = lowering->scope};
    Types args = lower_arguments(&inner, function, (Types){0}, &LAST(callee->path->segments));
    if (args.items[0]->flags & HAS_ERROR)
        return (Value){0};
    Integer size = size_of(program, args.items[0]->erased);
    return size ? (Value){size, program->types->integers[INTEGER_USIZE]}
                : refuse(program, expr->span);
}

static Value evaluate_branch(Lowering *lowering, const AstExpr *expr, Type expected) {
    if (!expected && is_untyped(expr->branch.then) != is_untyped(expr->branch.otherwise))
        return refuse(lowering->program, expr->span); // the branch not taken may give the type
    Value condition = evaluate(lowering, expr->branch.condition, lowering->program->types->boolean);
    if (!condition.number)
        return condition;
    return evaluate(
        lowering, mpz_sgn(condition.number) ? expr->branch.then : expr->branch.otherwise, expected);
}

static bool allows_overflowing_literals(const Def *def) {
    for (; def; def = def->parent)
        FOR_EACH (attribute, def->details->item->attributes)
            if (name_is(attribute->path, "allow") &&
                ast_attribute(attribute->arguments, "overflowing_literals"))
                return true;
    return false;
}

static Value evaluate(Lowering *lowering, const AstExpr *expr, Type expected) {
    Program *program = lowering->program;
    expr = without_braces(expr);
    Value value;
    if (expr->kind == AST_EXPR_LITERAL)
        value = evaluate_literal(program, expr, expected);
    else if (expr->kind == AST_EXPR_PATH)
        value = evaluate_path(lowering, expr);
    else if (expr->kind == AST_EXPR_UNARY)
        value = evaluate_unary(lowering, expr, expected);
    else if (expr->kind == AST_EXPR_BINARY)
        value = evaluate_binary(lowering, expr, expected);
    else if (expr->kind == AST_EXPR_CALL)
        value = evaluate_call(lowering, expr);
    else if (expr->kind == AST_EXPR_CAST)
        value = evaluate_cast(lowering, expr);
    else if (expr->kind == AST_EXPR_IF && expr->branch.otherwise)
        value = evaluate_branch(lowering, expr, expected);
    else
        value = refuse(program, expr->span);
    if (!value.number || !has_type(program, value.type, expected, expr->span))
        return (Value){0};
    bool wraps =
        expr->kind == AST_EXPR_LITERAL && allows_overflowing_literals(lowering->scope->owner);
    return (wraps ? truncated : checked)(program, value, expr->span);
}

Type lower_constant(Lowering *lowering, const AstExpr *expr, Type expected) {
    Program *program = lowering->program;
    expr = without_braces(expr);
    if (expr->kind == AST_EXPR_UNDERSCORE)
        return lower_type(lowering, &(AstType){.kind = AST_TYPE_INFER, .span = expr->span});
    if (expr->kind == AST_EXPR_PATH && ast_path_ident(expr->path)) {
        const GenericParam *param =
            resolve_quietly(program, lowering->scope, expr->path, NAMESPACE_VALUE).param;
        if (param)
            return has_type(program, param->const_type, expected, expr->span)
                       ? param->type
                       : program->types->error;
    }
    Value value = evaluate(lowering, expr, expected);
    Integer number = value.number ? truncated(program, value, expr->span).number : NULL;
    return number ? TYPE(program->types, .kind = TYPE_CONST, .value = number)
                  : program->types->error;
}

// ---- Discriminants -----------------------------------------------------------------------------

static Type discriminant_type(Program *program, const Def *datatype) {
    FOR_EACH (attribute, datatype->details->item->attributes)
        if (name_is(attribute->path, "repr"))
            FOR_EACH (argument, attribute->arguments)
                if (argument->path && map_get(&program->resolver->primitives, argument->path))
                    return map_get(&program->resolver->primitives, argument->path);
    return program->types->integers[INTEGER_ISIZE];
}

// Those of an enum are worked out together, since each may follow from the one before.
Integer def_discriminant(Program *program, Def *variant) {
    Def *datatype = variant->parent;
    DefDetails *details = datatype->details;
    if (details->states.discriminant == QUERY_UNASKED) {
        details->states.discriminant = QUERY_RUNNING;
        Lowering lowering = {.program = program, .scope = details->scope};
        Value next = {integer_of(program->arena, 0), discriminant_type(program, datatype)};
        FOR_EACH (member, datatype->members) {
            const AstExpr *written = member->details->variant->discriminant;
            Value value = written ? evaluate(&lowering, written, next.type)
                                  : checked(program, next, member->span);
            member->details->value = value.number ? value.number : next.number;
            next.number = integer_binary(program->arena, mpz_add, member->details->value,
                                         integer_of(program->arena, 1));
        }
        details->states.discriminant = QUERY_ANSWERED;
    }
    if (variant->details->value)
        return variant->details->value;
    diagnostic_coded(program->diagnostics, KIND_TYPE, "E0391", variant->span,
                     "cycle detected when evaluating the discriminant of `%s`",
                     variant->name->text);
    return integer_of(program->arena, 0);
}
