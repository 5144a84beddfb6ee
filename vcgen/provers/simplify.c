#include "vcgen/provers/simplify.h"

// An `int` is not shifted further, since the result would have that many bits.
enum { LONGEST_SHIFT = 1 << 20 };

// How many products of two words count as one word of work.
enum { PRODUCTS_PER_WORD = 32 };

static Value stuck(ValueTable *table, Operator op, Type type, Value left, Value right) {
    Values args = LIST(Values, left, right);
    args.count = right ? 2 : 1;
    return VALUE(table, .kind = VALUE_OPERATION, .type = type, .op = op, .args = args);
}

static Type bool_type(const ValueTable *table) {
    return table->program->types->boolean;
}

// ---- Logic -------------------------------------------------------------------------------------

Value simplify_not(ValueTable *table, Value operand) {
    if (operand->kind == VALUE_BOOL)
        return table->booleans[!operand->index];
    if (operand->kind == VALUE_OPERATION && operand->op == OP_NOT)
        return operand->args.items[0];
    return stuck(table, OP_NOT, bool_type(table), operand, NULL);
}

// `decisive` is the operand that settles the matter: false for `&&`, and true for `||`.
static Value connect(ValueTable *table, bool decisive, Value left, Value right) {
    if (value_is_bool(left, decisive) || value_is_bool(right, !decisive) || left == right)
        return left;
    if (value_is_bool(right, decisive) || value_is_bool(left, !decisive))
        return right;
    return stuck(table, decisive ? OP_OR : OP_AND, bool_type(table), left, right);
}

Value simplify_and(ValueTable *table, Value left, Value right) {
    return connect(table, false, left, right);
}

Value simplify_or(ValueTable *table, Value left, Value right) {
    return connect(table, true, left, right);
}

static Value implies(ValueTable *table, Value left, Value right) {
    if (left == right)
        return table->booleans[true];
    if (left->kind == VALUE_BOOL || right->kind == VALUE_BOOL)
        return simplify_or(table, simplify_not(table, left), right);
    return stuck(table, OP_IMPLIES, bool_type(table), left, right);
}

Value simplify_if(ValueTable *table, Type type, Value condition, Value then, Value otherwise) {
    if (value_is_bool(condition, true) || then == otherwise || otherwise == table->never)
        return then;
    if (value_is_bool(condition, false) || then == table->never)
        return otherwise;
    if (then->kind == VALUE_BOOL && otherwise->kind == VALUE_BOOL)
        return then->index ? condition : simplify_not(table, condition);
    return VALUE(table, .kind = VALUE_IF, .type = type,
                 .args = LIST(Values, condition, then, otherwise));
}

Value simplify_compare(ValueTable *table, Value left, Value right) {
    if (left == right)
        return table->booleans[true];
    if (left->kind != right->kind || left->kind > VALUE_ARRAY)
        return NULL;
    if (left->kind == VALUE_BOOL || left->kind == VALUE_INTEGER || left->def != right->def ||
        left->args.count != right->args.count)
        return table->booleans[false];

    // Parts are shared, so the work is not bounded by the memory that the two take.
    if (left->size == VALUE_SIZE_LIMIT && right->size == VALUE_SIZE_LIMIT &&
        (left->flags | right->flags) != 0)
        return NULL;
    Value verdict = table->booleans[true];
    FOR_EACH (part, left->args) {
        table->work++;
        Value equal = simplify_compare(table, part, right->args.items[INDEX_OF(part)]);
        if (equal && value_is_bool(equal, false))
            return equal;
        if (!equal)
            verdict = NULL;
    }
    return verdict;
}

static Value equal(ValueTable *table, Value left, Value right) {
    Value verdict = simplify_compare(table, left, right);
    return verdict ? verdict : stuck(table, OP_EQUAL, bool_type(table), left, right);
}

// ---- Integer types -----------------------------------------------------------------------------

int simplify_width(ValueTable *table, Type type) {
    int bits = type->kind == TYPE_INTEGER ? integer_infos[type->integer].bits : 0;
    if (bits != WORD_BITS)
        return bits;
    table->word_size_matters = true;
    return table->word_bits ? (int)table->word_bits : WORD_BITS;
}

static bool is_signed(Type type) {
    return type->kind == TYPE_INTEGER && integer_infos[type->integer].is_signed;
}

static Value truncate_to(ValueTable *table, Integer integer, mp_bitcnt_t bits, bool has_sign) {
    mpz_t result;
    mpz_init(result);
    mpz_fdiv_r_2exp(result, integer, bits);
    if (has_sign && mpz_tstbit(result, bits - 1))
        mpz_cdiv_r_2exp(result, result, bits);
    Value value = value_integer(table, result);
    mpz_clear(result);
    return value;
}

static bool is_character(Integer integer) {
    return mpz_sgn(integer) >= 0 && mpz_cmp_ui(integer, 0x10FFFF) <= 0 &&
           (mpz_cmp_ui(integer, 0xD800) < 0 || mpz_cmp_ui(integer, 0xDFFF) > 0);
}

// The integer cast to the type; NULL where that is unspecified or depends on the size of a word.
static Value cast_integer(ValueTable *table, Type type, Integer integer) {
    if (type->kind == TYPE_CHAR)
        return is_character(integer) ? value_integer(table, integer) : NULL;
    int bits = integer_infos[type->integer].bits;
    if (bits == 0)
        return is_signed(type) || mpz_sgn(integer) >= 0 ? value_integer(table, integer) : NULL;
    if (bits != WORD_BITS)
        return truncate_to(table, integer, (mp_bitcnt_t)bits, is_signed(type));

    Value narrow = truncate_to(table, integer, 32, is_signed(type));
    Value wide = truncate_to(table, integer, 64, is_signed(type));
    if (narrow == wide)
        return narrow;
    bits = simplify_width(table, type);
    return bits == WORD_BITS ? NULL : bits == 32 ? narrow : wide;
}

// Whether each value of `from` is one of `to`, whatever the size of a word.
static bool type_fits(Type from, Type to) {
    if (from == to || type_is_integer(to, INTEGER_INT))
        return from->kind == TYPE_INTEGER || from == to;
    if (from->kind != TYPE_INTEGER || to->kind != TYPE_INTEGER ||
        (is_signed(from) && !is_signed(to)))
        return false;
    int from_bits = integer_infos[from->integer].bits;
    int to_bits = integer_infos[to->integer].bits;
    from_bits = from_bits == WORD_BITS ? 64 : from_bits;
    to_bits = to_bits == WORD_BITS ? 32 : to_bits;
    return to_bits == 0 ||
           (from_bits != 0 && from_bits + (is_signed(to) && !is_signed(from)) <= to_bits);
}

Value simplify_cast(ValueTable *table, Type type, Value operand) {
    bool is_to_integer = type->kind == TYPE_INTEGER || type->kind == TYPE_CHAR;
    Value result = NULL;
    if (is_to_integer && operand->kind == VALUE_INTEGER)
        result = cast_integer(table, type, operand->integer);
    else if (is_to_integer && operand->kind == VALUE_BOOL)
        result = value_small_integer(table, operand->index);
    else if (is_to_integer && operand->kind == VALUE_CONSTRUCT && operand->def)
        result = cast_integer(table, type, def_discriminant(table->program, operand->def));
    else if (type_fits(operand->type, type))
        result = operand;
    return result ? result
                  : VALUE(table, .kind = VALUE_CAST, .type = type, .args = LIST(Values, operand));
}

// ---- Arithmetic --------------------------------------------------------------------------------

static bool shift(mpz_ptr result, Operator op, Type type, Integer left, Integer right) {
    if (mpz_sgn(right) < 0)
        return false;
    bool is_long = mpz_cmp_ui(right, LONGEST_SHIFT) > 0;
    bool is_finite = integer_infos[type->integer].bits != 0;
    if (is_long && !is_finite)
        return false;
    mp_bitcnt_t count = is_finite && mpz_cmp_ui(right, 128) > 0 ? 128 : mpz_get_ui(right);
    (op == OP_SHIFT_LEFT ? mpz_mul_2exp : mpz_fdiv_q_2exp)(result, left, count);
    return true;
}

// The mathematical result, unless it is unspecified.
static bool calculate(mpz_ptr result, Operator op, Type type, Integer left, Integer right) {
    static void (*const total[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        [OP_ADD] = mpz_add,     [OP_SUBTRACT] = mpz_sub, [OP_MULTIPLY] = mpz_mul,
        [OP_BIT_AND] = mpz_and, [OP_BIT_OR] = mpz_ior,   [OP_BIT_XOR] = mpz_xor,
    };
    if (op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT)
        return shift(result, op, type, left, right);
    if ((op == OP_DIVIDE || op == OP_REMAINDER) && mpz_sgn(right) == 0)
        return false;
    if (op == OP_NEGATE || op == OP_BIT_NOT)
        (op == OP_NEGATE ? mpz_neg : mpz_com)(result, left);
    else if (op == OP_DIVIDE)
        (mpz_sgn(right) > 0 ? mpz_fdiv_q : mpz_cdiv_q)(result, left, right);
    else if (op == OP_REMAINDER)
        mpz_mod(result, left, right);
    else
        total[op](result, left, right);
    return true;
}

static Value calculate_in(ValueTable *table, Operator op, Type type, Value left, Value right) {
    uint64_t first = mpz_size(left->integer);
    uint64_t second = right ? mpz_size(right->integer) : 0;
    bool is_quadratic = op == OP_MULTIPLY || op == OP_DIVIDE || op == OP_REMAINDER;
    if (!value_table_spend(table,
                           first + second + is_quadratic * first * second / PRODUCTS_PER_WORD))
        return NULL;
    mpz_t exact;
    mpz_init(exact);
    Value result = calculate(exact, op, type, left->integer, right ? right->integer : NULL)
                       ? cast_integer(table, type, exact)
                       : NULL;
    mpz_clear(exact);
    return result;
}

static bool is_number(Value value, long number) {
    return value->kind == VALUE_INTEGER && mpz_cmp_si(value->integer, number) == 0;
}

// The mathematical result by a law of the operator, or NULL.
static Value apply_laws(ValueTable *table, Operator op, Value left, Value right) {
    Value zero = value_small_integer(table, 0);
    bool is_shift = op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT;
    bool zero_is_neutral = op == OP_ADD || op == OP_BIT_OR || op == OP_BIT_XOR;
    if ((op == OP_MULTIPLY || op == OP_BIT_AND) && (left == zero || right == zero))
        return zero;
    if (((op == OP_SUBTRACT || op == OP_BIT_XOR) && left == right) ||
        (op == OP_REMAINDER && is_number(right, 1)))
        return zero;
    if (((zero_is_neutral || is_shift || op == OP_SUBTRACT) && right == zero) ||
        ((op == OP_MULTIPLY || op == OP_DIVIDE) && is_number(right, 1)) ||
        ((op == OP_BIT_AND || op == OP_BIT_OR) && left == right))
        return left;
    if ((zero_is_neutral && left == zero) || (op == OP_MULTIPLY && is_number(left, 1)))
        return right;
    return NULL;
}

static Value arithmetic(ValueTable *table, Operator op, Type type, Value left, Value right) {
    Value result = NULL;
    if (type->kind != TYPE_INTEGER)
        return stuck(table, op, type, left, right);
    if (left->kind == VALUE_INTEGER && (!right || right->kind == VALUE_INTEGER)) {
        result = calculate_in(table, op, type, left, right);
    } else if (right) {
        result = apply_laws(table, op, left, right);
        result = result ? simplify_cast(table, type, result) : NULL;
    }
    return result ? result : stuck(table, op, type, left, right);
}

static Value order(ValueTable *table, Operator op, Value left, Value right) {
    bool is_known = left->kind == VALUE_INTEGER && right->kind == VALUE_INTEGER;
    if (!is_known && (left != right || left->type->kind != TYPE_INTEGER))
        return stuck(table, op, bool_type(table), left, right);
    int sign = is_known ? mpz_cmp(left->integer, right->integer) : 0;
    if (sign == 0)
        return table->booleans[op == OP_LESS_EQUAL || op == OP_GREATER_EQUAL];
    return table->booleans[(sign < 0) == (op == OP_LESS || op == OP_LESS_EQUAL)];
}

Value simplify_operation(ValueTable *table, Operator op, Type type, Value left, Value right) {
    bool is_logical = type->kind == TYPE_BOOL;
    switch (op) {
    case OP_NOT:
        return simplify_not(table, left);
    case OP_AND:
    case OP_BIT_AND:
        return is_logical ? simplify_and(table, left, right)
                          : arithmetic(table, op, type, left, right);
    case OP_OR:
    case OP_BIT_OR:
        return is_logical ? simplify_or(table, left, right)
                          : arithmetic(table, op, type, left, right);
    case OP_NOT_EQUAL:
    case OP_BIT_XOR:
        return is_logical ? simplify_not(table, equal(table, left, right))
                          : arithmetic(table, op, type, left, right);
    case OP_IMPLIES:
        return implies(table, left, right);
    case OP_EQUAL:
        return equal(table, left, right);
    case OP_LESS:
    case OP_LESS_EQUAL:
    case OP_GREATER:
    case OP_GREATER_EQUAL:
        return order(table, op, left, right);
    case OP_BIT_NOT:
    case OP_NEGATE:
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_MULTIPLY:
    case OP_DIVIDE:
    case OP_REMAINDER:
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
        return arithmetic(table, op, type, left, right);
    }
    UNREACHABLE();
}

Value simplify_truncating_division(ValueTable *table, Operator op, Type type, Value left,
                                   Value right) {
    if (left->kind != VALUE_INTEGER || right->kind != VALUE_INTEGER || !mpz_sgn(right->integer))
        return NULL;
    Integer quotient = integer_binary(table->arena, mpz_tdiv_q, left->integer, right->integer);
    if (cast_integer(table, type, quotient) != value_integer(table, quotient))
        return NULL;
    return value_integer(table, op == OP_DIVIDE ? quotient
                                                : integer_binary(table->arena, mpz_tdiv_r,
                                                                 left->integer, right->integer));
}

// ---- Parts -------------------------------------------------------------------------------------

Value simplify_is_variant(ValueTable *table, Value operand, Def *variant) {
    if (operand->kind == VALUE_CONSTRUCT || variant->parent->members.count == 1)
        return table->booleans[operand->kind != VALUE_CONSTRUCT || operand->def == variant];
    return VALUE(table, .kind = VALUE_IS_VARIANT, .type = bool_type(table), .def = variant,
                 .args = LIST(Values, operand));
}

Value simplify_field(ValueTable *table, Type type, Value base, Def *variant, uint32_t index) {
    if (base->kind == VALUE_CONSTRUCT && base->def == variant)
        return base->args.items[index];
    return VALUE(table, .kind = VALUE_FIELD, .type = type, .def = variant, .index = index,
                 .args = LIST(Values, base));
}

bool simplify_index(Value value, uint32_t largest, uint32_t *index) {
    if (value->kind != VALUE_INTEGER || mpz_sgn(value->integer) < 0 ||
        mpz_cmp_ui(value->integer, largest) > 0)
        return false;
    *index = (uint32_t)mpz_get_ui(value->integer);
    return true;
}

Value simplify_element(ValueTable *table, Type type, Value base, Value index) {
    Value array = base->kind == VALUE_UNSIZE ? base->args.items[0] : base;
    uint32_t place;
    if (array->kind == VALUE_ARRAY && simplify_index(index, UINT32_MAX, &place) &&
        place < array->args.count)
        return array->args.items[place];
    return VALUE(table, .kind = VALUE_ELEMENT, .type = type, .args = LIST(Values, base, index));
}
