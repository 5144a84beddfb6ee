#include "vcgen/logic/integers.h"

#include "vcgen/logic/sorts.h"

enum { LAST_BEFORE_SURROGATES = 0xD7FF, FIRST_AFTER_SURROGATES = 0xE000, LAST_CHAR = 0x10FFFF };
enum { WIDEST_INTEGER = 128 };

static Term *number(Encoder *encoder, long value) {
    return term_small_integer(encoder->terms, value);
}

static Term *at_most(Encoder *encoder, Term *left, Term *right) {
    return term_binary(encoder->terms, TERM_LESS_EQUAL, left, right);
}

static Term *between(Encoder *encoder, Term *low, Term *value, Term *high) {
    return term_and(encoder->terms, at_most(encoder, low, value), at_most(encoder, value, high));
}

// ---- Ranges ------------------------------------------------------------------------------------

static Term *limit_of_width(Encoder *encoder, Builtin limit, unsigned long bits) {
    Arena *arena = encoder->scratch;
    if (limit == BUILTIN_WORD_BITS)
        return number(encoder, (long)bits);
    if (limit == BUILTIN_SIGNED_MIN)
        return term_integer(
            encoder->terms,
            integer_unary(arena, mpz_neg, integer_power_of_two(arena, bits - 1, 0)));
    unsigned long value_bits = limit == BUILTIN_SIGNED_MAX ? bits - 1 : bits;
    return term_integer(encoder->terms, integer_power_of_two(arena, value_bits, -1));
}

static Term *word_limit(Encoder *encoder, Builtin limit);

static void explain_word_limit(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Builtin limit = entity->key.number;
    Terms cases = {0};
    for (long bits = 32; bits <= 64; bits *= 2) {
        Term *width =
            term_equal(terms, word_limit(encoder, BUILTIN_WORD_BITS), number(encoder, bits));
        Term *value =
            term_equal(terms, word_limit(encoder, limit), limit_of_width(encoder, limit, bits));
        PUSH(encoder->scratch, cases, width == value ? width : term_and(terms, width, value));
    }
    entity_state(encoder, entity, term_or_all(terms, cases), "a word has 32 or 64 bits");
}

static Term *word_limit(Encoder *encoder, Builtin limit) {
    if (encoder->program->word_bits)
        return limit_of_width(encoder, limit, encoder->program->word_bits);
    Entity *entity = ENTITY(encoder, ROLE_WORD, .number = limit);
    if (!entity->symbol) {
        const char *name = limit == BUILTIN_WORD_BITS      ? "usize.BITS"
                           : limit == BUILTIN_UNSIGNED_MAX ? "usize.MAX"
                           : limit == BUILTIN_SIGNED_MIN   ? "isize.MIN"
                                                           : "isize.MAX";
        entity_declare(encoder, entity, name, (Sorts){0}, sort_int(encoder->terms),
                       explain_word_limit);
    }
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}

Term *integers_bits(Encoder *encoder, Type type) {
    int bits = integer_infos[type->integer].bits;
    return bits == WORD_BITS ? word_limit(encoder, BUILTIN_WORD_BITS) : number(encoder, bits);
}

Term *integers_limit(Encoder *encoder, Builtin limit, Term *bits) {
    if (bits == word_limit(encoder, BUILTIN_WORD_BITS))
        return word_limit(encoder, limit);
    if (bits->op != TERM_NUMERAL || mpz_sgn(bits->value) <= 0 ||
        mpz_cmp_ui(bits->value, WIDEST_INTEGER) > 0)
        return NULL;
    return limit_of_width(encoder, limit, mpz_get_ui(bits->value));
}

bool integers_is_bounded(Type type) {
    return type->kind == TYPE_CHAR || (type->kind == TYPE_INTEGER && type->integer != INTEGER_INT);
}

Term *integers_in_range(Encoder *encoder, Type type, Term *value) {
    Term *zero = number(encoder, 0);
    if (type->kind == TYPE_CHAR)
        return term_or(encoder->terms,
                       between(encoder, zero, value, number(encoder, LAST_BEFORE_SURROGATES)),
                       between(encoder, number(encoder, FIRST_AFTER_SURROGATES), value,
                               number(encoder, LAST_CHAR)));
    if (!integers_is_bounded(type))
        return term_true(encoder->terms);
    if (type->integer == INTEGER_NAT)
        return at_most(encoder, zero, value);
    Term *bits = integers_bits(encoder, type);
    if (!integer_infos[type->integer].is_signed)
        return between(encoder, zero, value, integers_limit(encoder, BUILTIN_UNSIGNED_MAX, bits));
    return between(encoder, integers_limit(encoder, BUILTIN_SIGNED_MIN, bits), value,
                   integers_limit(encoder, BUILTIN_SIGNED_MAX, bits));
}

// The bits that hold a machine integer's magnitude, where a word has `word_bits` if not fixed.
static int magnitude_bits(const Encoder *encoder, Type type, int word_bits) {
    IntegerInfo info = integer_infos[type->integer];
    if (encoder->program->word_bits)
        word_bits = (int)encoder->program->word_bits;
    return (info.bits == WORD_BITS ? word_bits : info.bits) - info.is_signed;
}

// Whether every value of one type is a value of the other, on every target.
static bool always_fits(const Encoder *encoder, Type from, Type to) {
    if (from == to || !integers_is_bounded(to))
        return true;
    if (to->kind == TYPE_CHAR)
        return type_is_integer(from, INTEGER_U8);
    if (from->kind == TYPE_CHAR)
        from = encoder->program->types->integers[INTEGER_U32];
    IntegerInfo source = integer_infos[from->integer];
    IntegerInfo target = integer_infos[to->integer];
    if (source.is_signed && !target.is_signed)
        return false;
    if (source.bits == 0 || target.bits == 0)
        return target.bits == 0;
    return magnitude_bits(encoder, from, 64) <= magnitude_bits(encoder, to, 32);
}

static bool numeral_fits(const Encoder *encoder, Integer value, Type type) {
    if (type->kind == TYPE_CHAR)
        return mpz_sgn(value) >= 0 && mpz_cmp_ui(value, LAST_BEFORE_SURROGATES) <= 0;
    IntegerInfo info = integer_infos[type->integer];
    if (mpz_sgn(value) < 0 && !info.is_signed)
        return false;
    Integer magnitude =
        mpz_sgn(value) < 0 ? integer_unary(encoder->scratch, mpz_com, value) : value;
    return info.bits == 0 || (int)mpz_sizeinbase(magnitude, 2) <= magnitude_bits(encoder, type, 32);
}

// ---- Casts -------------------------------------------------------------------------------------

// Where the crate fixes the size of a word, `usize` has the operators of the type of that size.
static Type by_width(const Encoder *encoder, Type type) {
    const Program *program = encoder->program;
    if (type->kind != TYPE_INTEGER || integer_infos[type->integer].bits != WORD_BITS)
        return type;
    for (int kind = 0; kind < INTEGER_KIND_COUNT; kind++)
        if (program->word_bits && integer_infos[kind].bits == (int)program->word_bits &&
            integer_infos[kind].is_signed == integer_infos[type->integer].is_signed)
            return program->types->integers[kind];
    return type;
}

static void explain_clip(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Type type = entity->key.type;
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *clipped = term_apply(terms, entity->symbol, args);
    Term *keeps = term_implies(terms, integers_in_range(encoder, type, args.items[0]),
                               term_equal(terms, clipped, args.items[0]));
    entity_state_for_all(encoder, entity, args, LIST(Terms, clipped),
                         term_and(terms, integers_in_range(encoder, type, clipped), keeps),
                         "a cast yields its type, and keeps what fits");
}

static Term *clip(Encoder *encoder, Type type, Term *value) {
    bool is_abstract = sorts_of(encoder, type) != value->sort;
    if (!is_abstract && (!integers_is_bounded(type) ||
                         (value->op == TERM_NUMERAL && numeral_fits(encoder, value->value, type))))
        return value;
    type = by_width(encoder, type);
    Entity *entity = ENTITY(encoder, ROLE_CLIP, type);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "as", LIST(Types, type)),
                       LIST(Sorts, value->sort), sorts_of(encoder, type),
                       is_abstract ? NULL : explain_clip);
    return term_apply1(encoder->terms, entity->symbol, value);
}

static Term *discriminant(Encoder *encoder, Type from, Type to, Term *value) {
    Term *result = NULL;
    FOR_EACH_REVERSED (variant, from->def->members) {
        Integer own = def_discriminant(encoder->program, variant);
        Term *cast = clip(encoder, to, term_integer(encoder->terms, own));
        Term *test = sorts_test(encoder, from, variant, value);
        result = result ? term_ite(encoder->terms, test, cast, result) : cast;
    }
    return result ? result : clip(encoder, to, number(encoder, 0));
}

static Term *abstract_to_integer(Encoder *encoder, Type from, Term *value) {
    Entity *entity = ENTITY(encoder, ROLE_TO_INTEGER, from);
    if (!entity->symbol)
        entity_declare(encoder, entity, encoder_name(encoder, "as_int", LIST(Types, from)),
                       LIST(Sorts, value->sort), sort_int(encoder->terms), NULL);
    return term_apply1(encoder->terms, entity->symbol, value);
}

Term *integers_cast(Encoder *encoder, Type from, Type to, Term *value) {
    TermTable *terms = encoder->terms;
    Type unbounded = encoder->program->types->integers[INTEGER_INT];
    from = sorts_representative(from);
    if (from == to)
        return value;
    if (to->kind == TYPE_REAL)
        return term_unary(terms, TERM_TO_REAL, integers_cast(encoder, from, unbounded, value));
    if (from->kind == TYPE_REAL)
        return clip(encoder, to, term_unary(terms, TERM_TO_INT, value));
    if (from->kind == TYPE_BOOL)
        return term_ite(terms, value, clip(encoder, to, number(encoder, 1)),
                        clip(encoder, to, number(encoder, 0)));
    if (from->kind == TYPE_DATATYPE && value->sort->kind == SORT_DATATYPE)
        return discriminant(encoder, from, to, value);
    if (value->sort->kind != SORT_INT)
        return clip(encoder, to, abstract_to_integer(encoder, from, value));
    bool keeps = sorts_of(encoder, to) == value->sort && always_fits(encoder, from, to);
    return keeps ? value : clip(encoder, to, value);
}

// ---- Bitwise operators -------------------------------------------------------------------------

static Term *bit_operation(Encoder *encoder, Operator op, Type type, Terms operands);

// On two's complement numbers of unbounded width, all but `<<` and unsigned `!` stay within a type
// by themselves, so they agree between types. Those two are cast back into the type.
static void explain_bit_operation(Encoder *encoder, Entity *entity) {
    TermTable *terms = encoder->terms;
    Operator op = entity->key.number;
    Type type = entity->key.type;
    Terms args = encoder_arguments(encoder, entity->symbol);
    Term *result = term_apply(terms, entity->symbol, args);
    Term *unbounded = bit_operation(encoder, op, NULL, args);

    Term *agrees = term_equal(terms, result, clip(encoder, type, unbounded));
    if (op != OP_SHIFT_LEFT && (op != OP_BIT_NOT || integer_infos[type->integer].is_signed)) {
        Term *right = op == OP_SHIFT_RIGHT ? at_most(encoder, number(encoder, 0), LAST(args))
                                           : integers_in_range(encoder, type, LAST(args));
        Term *fits = term_and(terms, integers_in_range(encoder, type, args.items[0]), right);
        agrees = term_implies(terms, fits, term_equal(terms, result, unbounded));
    }
    entity_state_for_all(encoder, entity, args, LIST(Terms, result),
                         term_and(terms, integers_in_range(encoder, type, result), agrees),
                         "a bitwise operator yields its type");
}

static Term *bit_operation(Encoder *encoder, Operator op, Type type, Terms operands) {
    static const char *const names[] = {
        [OP_BIT_NOT] = "bit_not", [OP_BIT_AND] = "bit_and",       [OP_BIT_OR] = "bit_or",
        [OP_BIT_XOR] = "bit_xor", [OP_SHIFT_LEFT] = "shift_left", [OP_SHIFT_RIGHT] = "shift_right",
    };
    type = type && integers_is_bounded(type) ? by_width(encoder, type) : NULL;
    Entity *entity = ENTITY(encoder, ROLE_BIT_OPERATION, type, .number = op);
    if (!entity->symbol) {
        Sort *integer = sort_int(encoder->terms);
        Sorts domain = op == OP_BIT_NOT ? LIST(Sorts, integer) : LIST(Sorts, integer, integer);
        entity_declare(encoder, entity,
                       type ? encoder_name(encoder, names[op], LIST(Types, type)) : names[op],
                       domain, integer, type ? explain_bit_operation : NULL);
    }
    return term_apply(encoder->terms, entity->symbol, operands);
}

// ---- Operators ---------------------------------------------------------------------------------

static Term *negate(Encoder *encoder, Term *value) {
    if (value->op == TERM_NUMERAL)
        return term_numeral(encoder->terms, value->sort,
                            integer_unary(encoder->scratch, mpz_neg, value->value));
    Term *zero = term_numeral(encoder->terms, value->sort, integer_of(encoder->scratch, 0));
    return term_binary(encoder->terms, TERM_SUBTRACT, zero, value);
}

static Term *compare(Encoder *encoder, TermOp op, Term *left, Term *right) {
    if (left->sort->kind == SORT_BOOL) {
        left = term_ite(encoder->terms, left, number(encoder, 1), number(encoder, 0));
        right = term_ite(encoder->terms, right, number(encoder, 1), number(encoder, 0));
    }
    return term_binary(encoder->terms, op, left, right);
}

// The mathematical result, which may lie outside `type`.
static Term *operate(Encoder *encoder, Operator op, Type type, Term *left, Term *right) {
    TermTable *terms = encoder->terms;
    bool on_bools = left->sort->kind == SORT_BOOL;
    switch (op) {
    case OP_NOT:
        return term_not(terms, left);
    case OP_NEGATE:
        return negate(encoder, left);
    case OP_AND:
        return term_and(terms, left, right);
    case OP_OR:
        return term_or(terms, left, right);
    case OP_IMPLIES:
        return term_implies(terms, left, right);
    case OP_EQUAL:
        return term_equal(terms, left, right);
    case OP_NOT_EQUAL:
        return term_not(terms, term_equal(terms, left, right));
    case OP_LESS:
        return compare(encoder, TERM_LESS, left, right);
    case OP_LESS_EQUAL:
        return compare(encoder, TERM_LESS_EQUAL, left, right);
    case OP_GREATER:
        return compare(encoder, TERM_GREATER, left, right);
    case OP_GREATER_EQUAL:
        return compare(encoder, TERM_GREATER_EQUAL, left, right);
    case OP_ADD:
        return term_binary(terms, TERM_ADD, left, right);
    case OP_SUBTRACT:
        return term_binary(terms, TERM_SUBTRACT, left, right);
    case OP_MULTIPLY:
        return term_binary(terms, TERM_MULTIPLY, left, right);
    case OP_DIVIDE:
        return term_binary(terms, type->kind == TYPE_REAL ? TERM_REAL_DIVIDE : TERM_DIV, left,
                           right);
    case OP_REMAINDER:
        return term_binary(terms, TERM_MOD, left, right);
    case OP_BIT_NOT:
        return on_bools ? term_not(terms, left)
                        : bit_operation(encoder, op, type, LIST(Terms, left));
    case OP_BIT_AND:
    case OP_BIT_OR:
    case OP_BIT_XOR:
    case OP_SHIFT_LEFT:
    case OP_SHIFT_RIGHT:
        if (!on_bools)
            return bit_operation(encoder, op, type, LIST(Terms, left, right));
        return term_binary(terms,
                           op == OP_BIT_AND  ? TERM_AND
                           : op == OP_BIT_OR ? TERM_OR
                                             : TERM_XOR,
                           left, right);
    }
    UNREACHABLE();
}

// Whether the result of an operator on two values of `type` may lie outside it.
static bool may_leave_type(Operator op, Type type, const Term *right) {
    if (op == OP_ADD || op == OP_MULTIPLY)
        return !type_is_integer(type, INTEGER_NAT);
    if (op == OP_DIVIDE || op == OP_REMAINDER)
        return right->op != TERM_NUMERAL || mpz_sgn(right->value) <= 0;
    return op == OP_SUBTRACT || op == OP_NEGATE;
}

Term *integers_operate(Encoder *encoder, Operator op, Type type, Term *left, Term *right) {
    Term *result = operate(encoder, op, type, left, right);
    bool is_cast = integers_is_bounded(type) && may_leave_type(op, type, right);
    return is_cast ? clip(encoder, type, result) : result;
}

Term *integers_operate_exactly(Encoder *encoder, Operator op, Type type, Term *left, Term *right) {
    Term *euclidean = operate(encoder, op, type, left, right);
    if ((op != OP_DIVIDE && op != OP_REMAINDER) || !integer_infos[type->integer].is_signed)
        return euclidean;
    Term *mirrored = negate(encoder, operate(encoder, op, type, negate(encoder, left), right));
    return term_ite(encoder->terms, at_most(encoder, number(encoder, 0), left), euclidean,
                    mirrored);
}

// ---- Const arguments ---------------------------------------------------------------------------

static void explain_const_param(Encoder *encoder, Entity *entity) {
    Term *value = term_apply(encoder->terms, entity->symbol, (Terms){0});
    entity_state(encoder, entity, sorts_well_formed(encoder, entity->key.detail, value), NULL);
}

Term *integers_const_argument(Encoder *encoder, Type argument, Type type) {
    if (argument->kind == TYPE_CONST)
        return type->kind == TYPE_BOOL ? term_bool(encoder->terms, mpz_sgn(argument->value))
                                       : term_integer(encoder->terms, argument->value);
    Entity *entity = ENTITY(encoder, ROLE_CONST_PARAM, argument, type);
    if (!entity->symbol)
        entity_declare(encoder, entity, type_to_string(encoder->arena, argument), (Sorts){0},
                       sorts_of(encoder, type), explain_const_param);
    return term_apply(encoder->terms, entity->symbol, (Terms){0});
}
