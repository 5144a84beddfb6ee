// The conditions are evaluated first, which inlines spec functions and takes `let` and `match`
// apart. Each integer that is left becomes a bit vector that is wide enough for its exact value.
#include "vcgen/provers/bit_vector.h"

#include "vcgen/provers/evaluate.h"
#include "vcgen/provers/simplify.h"

enum { WIDEST_VECTOR = 4096, CHARACTER_BITS = 21 };

// An integer, in two's complement if it is signed.
typedef struct {
    Term *term;
    bool is_signed;
} Number;

// What has been encoded so far, by value.
typedef struct {
    Map conditions; // Terms
    Map numbers;    // Numbers
    Map low_bits;   // the Term that was last made of a number's low bits
} Memory;

// A variable that is known to equal a number with fewer bits.
typedef struct {
    Value variable;
    Number number;
} Narrowing;

typedef struct {
    Evaluator *evaluator;
    ValueTable *values;
    Arena *arena;
    TermTable *table;
    Span span; // of the condition at hand
    bool failed;
    Map unknowns; // Terms, by value
    Memory memory;
    VECTOR(Narrowing) narrowings; // by the premises that the value at hand stands under
} Encoder;

static Term *encode_condition(Encoder *encoder, Value value);
static Number encode_number(Encoder *encoder, Value value);
static Term *encode_low_bits(Encoder *encoder, Value value, uint32_t width);

// ---- What cannot be encoded --------------------------------------------------------------------

static void refuse_type(Encoder *encoder, Value value) {
    if (encoder->failed)
        return;
    encoder->failed = true;
    Program *program = encoder->evaluator->program;
    const char *type = type_to_string(encoder->arena, value->type);
    Diagnostic *error =
        value->type->kind == TYPE_INTEGER
            ? diagnostic_error(program->diagnostics, KIND_WELLFORMED, encoder->span,
                               "bit_vector prover expected finite-width integer, found `%s`", type)
            : diagnostic_error(program->diagnostics, KIND_WELLFORMED, encoder->span,
                               "bit_vector prover cannot handle type `%s`", type);
    if (value->local)
        diagnostic_label(error, value->local->span, "this variable has type `%s`", type);
    else if (value->kind == VALUE_CALL)
        diagnostic_note(error, "a call of `%s` could not be unfolded", value->def->name->text);
}

static void refuse(Encoder *encoder, const char *feature) {
    if (!encoder->failed)
        diagnostic_unsupported(encoder->evaluator->program->diagnostics, encoder->span,
                               "%s in `by (bit_vector)`", feature);
    encoder->failed = true;
}

// ---- Widths ------------------------------------------------------------------------------------

static uint32_t width_of(Number number) {
    return number.term->sort->width;
}

static uint32_t larger(uint32_t left, uint32_t right) {
    return left > right ? left : right;
}

// The width of a type whose values all fit in one, and else 0.
static uint32_t type_width(Encoder *encoder, Type type) {
    return (uint32_t)simplify_width(encoder->values, type);
}

static bool type_is_signed(Type type) {
    return type->kind == TYPE_INTEGER && integer_infos[type->integer].is_signed;
}

static Term *numeral(Encoder *encoder, uint32_t width, long value) {
    return term_numeral(encoder->table, sort_bit_vector(encoder->table, width),
                        integer_of(encoder->arena, value));
}

// The low `width` bits of the number.
static Term *resize(Encoder *encoder, Number number, uint32_t width) {
    if (width > WIDEST_VECTOR)
        refuse(encoder, "numbers of more than 4096 bits");
    if (width == width_of(number))
        return number.term;
    if (encoder->failed)
        return numeral(encoder, width, 0);
    if (width < width_of(number))
        return term_extract(encoder->table, width - 1, 0, number.term);
    return term_indexed(encoder->table,
                        number.is_signed ? TERM_BV_SIGN_EXTEND : TERM_BV_ZERO_EXTEND,
                        width - width_of(number), number.term);
}

// Gives both the same form: the least that holds them, signed if asked, with `spare` more bits.
static void align(Encoder *encoder, Number *left, Number *right, bool as_signed, uint32_t spare) {
    bool is_signed = as_signed || left->is_signed || right->is_signed;
    uint32_t width = spare + larger(width_of(*left) + (is_signed && !left->is_signed),
                                    width_of(*right) + (is_signed && !right->is_signed));
    *left = (Number){resize(encoder, *left, width), is_signed};
    *right = (Number){resize(encoder, *right, width), is_signed};
}

static Number choose(Encoder *encoder, Term *condition, Number then, Number otherwise) {
    align(encoder, &then, &otherwise, false, 0);
    return (Number){term_ite(encoder->table, condition, then.term, otherwise.term), then.is_signed};
}

static Term *is_negative(Encoder *encoder, Number number) {
    if (!number.is_signed)
        return term_false(encoder->table);
    return term_binary(encoder->table, TERM_BV_SLT, number.term,
                       numeral(encoder, width_of(number), 0));
}

static Number encode_literal(Encoder *encoder, Integer integer) {
    bool is_signed = mpz_sgn(integer) < 0;
    Integer magnitude = is_signed ? integer_unary(encoder->arena, mpz_com, integer) : integer;
    size_t width = mpz_sizeinbase(magnitude, 2) + is_signed;
    if (width > WIDEST_VECTOR) {
        refuse(encoder, "numbers of more than 4096 bits");
        width = 1;
    }
    Sort *sort = sort_bit_vector(encoder->table, (uint32_t)width);
    return (Number){term_numeral(encoder->table, sort, integer), is_signed};
}

// ---- Unknowns ----------------------------------------------------------------------------------

// An unknown that may depend on the operands of `value`, as it must under a quantifier.
static Term *unknown_of(Encoder *encoder, Value value, const char *name, Sort *sort) {
    if (!(value->flags & HOLDS_BOUND))
        return term_constant(encoder->table, name, sort);
    Sorts domain = {0};
    Terms args = {0};
    FOR_EACH (arg, value->args) {
        TypeKind kind = arg->type->kind;
        if (!(arg->flags & HOLDS_BOUND))
            continue;
        if (kind != TYPE_BOOL && kind != TYPE_INTEGER && kind != TYPE_CHAR) {
            refuse_type(encoder, arg);
            continue;
        }
        PUSH(encoder->arena, args,
             kind == TYPE_BOOL ? encode_condition(encoder, arg) : encode_number(encoder, arg).term);
        PUSH(encoder->arena, domain, LAST(args)->sort);
    }
    return term_apply(encoder->table, symbol_function(encoder->table, name, domain, sort), args);
}

// `defined`, except that nothing is known of it where `is_unspecified`.
static Number unless(Encoder *encoder, Term *is_unspecified, Value value, Number defined) {
    if (is_unspecified->op == TERM_FALSE)
        return defined;
    uint32_t width = type_width(encoder, value->type);
    Sort *sort = sort_bit_vector(encoder->table, width ? width : width_of(defined) + 1);
    Number anything = {unknown_of(encoder, value, "unspecified", sort),
                       type_is_signed(value->type)};
    return choose(encoder, is_unspecified, anything, defined);
}

// A variable, or anything else whose value the evaluator could not see.
static Term *encode_unknown(Encoder *encoder, Value value, Sort *sort) {
    if (value->kind == VALUE_OPAQUE || value->kind == VALUE_NEVER ||
        (value->flags & HOLDS_INEXPRESSIBLE))
        refuse(encoder, "`choose`, closures or expressions that are not mathematical");
    Name name = value->local ? value->local->name : NULL;
    if (value->kind == VALUE_CALL)
        name = value->def->name;
    const char *hint = name ? name->text : "unknown";
    if (value->kind != VALUE_BOUND && value->flags & HOLDS_BOUND)
        return unknown_of(encoder, value, hint, sort);
    if (!map_get(&encoder->unknowns, value))
        map_put(encoder->arena, &encoder->unknowns, value,
                (value->kind == VALUE_BOUND ? term_variable : term_constant)(encoder->table, hint,
                                                                             sort));
    return map_get(&encoder->unknowns, value);
}

static Number encode_unknown_number(Encoder *encoder, Value value) {
    uint32_t width = type_width(encoder, value->type);
    if (value->type->kind == TYPE_CHAR && value->kind != VALUE_BOUND)
        width = CHARACTER_BITS;
    if (width == 0) {
        refuse_type(encoder, value);
        width = 1;
    }
    return (Number){encode_unknown(encoder, value, sort_bit_vector(encoder->table, width)),
                    type_is_signed(value->type)};
}

// ---- Arithmetic --------------------------------------------------------------------------------

// The operators whose low bits depend only on the low bits of their operands.
static bool is_modular(Operator op, TermOp *term_op) {
    static const TermOp term_ops[] = {
        [OP_BIT_NOT] = TERM_BV_NOT,  [OP_NEGATE] = TERM_BV_NEG,   [OP_ADD] = TERM_BV_ADD,
        [OP_SUBTRACT] = TERM_BV_SUB, [OP_MULTIPLY] = TERM_BV_MUL, [OP_BIT_AND] = TERM_BV_AND,
        [OP_BIT_OR] = TERM_BV_OR,    [OP_BIT_XOR] = TERM_BV_XOR,  [OP_SHIFT_RIGHT] = TERM_TRUE,
    };
    *term_op = term_ops[op];
    return *term_op != TERM_TRUE;
}

static Term *apply_modular(Encoder *encoder, TermOp op, Value value, uint32_t width) {
    Terms operands = {0};
    FOR_EACH (arg, value->args)
        PUSH(encoder->arena, operands, encode_low_bits(encoder, arg, width));
    return term_op(encoder->table, op, operands);
}

static Term *encode_low_bits(Encoder *encoder, Value value, uint32_t width) {
    Term *known = map_get(&encoder->memory.low_bits, value);
    if (known && known->sort->width == width)
        return known;
    TermOp op;
    Term *term;
    if (value->kind == VALUE_INTEGER)
        term = term_numeral(encoder->table, sort_bit_vector(encoder->table, width), value->integer);
    else if (value->kind == VALUE_OPERATION && type_is_integer(value->type, INTEGER_INT) &&
             is_modular(value->op, &op))
        term = apply_modular(encoder, op, value, width);
    else
        term = resize(encoder, encode_number(encoder, value), width);
    map_put(encoder->arena, &encoder->memory.low_bits, value, term);
    return term;
}

static Number exact_modular(Encoder *encoder, TermOp op, Value value) {
    Number left = encode_number(encoder, value->args.items[0]);
    Number right = encode_number(encoder, LAST(value->args));
    if (op == TERM_BV_MUL) {
        uint32_t width = width_of(left) + width_of(right);
        return (Number){term_binary(encoder->table, op, resize(encoder, left, width),
                                    resize(encoder, right, width)),
                        left.is_signed || right.is_signed};
    }
    bool may_go_negative = op == TERM_BV_SUB || op == TERM_BV_NEG || op == TERM_BV_NOT;
    align(encoder, &left, &right, may_go_negative,
          op == TERM_BV_ADD || op == TERM_BV_SUB || op == TERM_BV_NEG);
    Terms operands = LIST(Terms, left.term, right.term);
    operands.count = value->args.count;
    return (Number){term_op(encoder->table, op, operands), left.is_signed};
}

// SMT-LIB's signed division truncates. Where its remainder is negative, Euclid's is one step away.
static Number euclidean(Encoder *encoder, Operator op, Number left, Number right) {
    TermTable *table = encoder->table;
    Term *remainder = term_binary(table, TERM_BV_SREM, left.term, right.term);
    Term *truncated =
        op == OP_DIVIDE ? term_binary(table, TERM_BV_SDIV, left.term, right.term) : remainder;
    Term *step = op == OP_DIVIDE ? numeral(encoder, width_of(left), -1) : right.term;
    Term *adjusted = term_ite(table, is_negative(encoder, right),
                              term_binary(table, TERM_BV_SUB, truncated, step),
                              term_binary(table, TERM_BV_ADD, truncated, step));
    return (Number){
        term_ite(table, is_negative(encoder, (Number){remainder, true}), adjusted, truncated),
        true};
}

static Number exact_division(Encoder *encoder, Value value) {
    Value divisor = value->args.items[1];
    Number left = encode_number(encoder, value->args.items[0]);
    Number right = encode_number(encoder, divisor);
    Term *by_zero =
        divisor->kind == VALUE_INTEGER
            ? term_bool(encoder->table, mpz_sgn(divisor->integer) == 0)
            : term_equal(encoder->table, right.term, numeral(encoder, width_of(right), 0));

    // The spare bit is for the least number divided by -1.
    bool is_signed = left.is_signed || right.is_signed;
    align(encoder, &left, &right, false, right.is_signed && value->op == OP_DIVIDE);
    TermOp op = value->op == OP_DIVIDE ? TERM_BV_UDIV : TERM_BV_UREM;
    Number result = is_signed
                        ? euclidean(encoder, value->op, left, right)
                        : (Number){term_binary(encoder->table, op, left.term, right.term), false};
    return unless(encoder, by_zero, value, result);
}

static Number exact_shift(Encoder *encoder, Value value) {
    Value count_value = value->args.items[1];
    Number number = encode_number(encoder, value->args.items[0]);
    Number count = encode_number(encoder, count_value);
    uint32_t width = width_of(number);
    if (value->op == OP_SHIFT_LEFT) {
        uint32_t known_count = 0;
        width = type_width(encoder, value->type);
        if (width == 0 && !simplify_index(count_value, WIDEST_VECTOR, &known_count))
            refuse(encoder, "shifting an `int` or a `nat` left by an unknown count");
        width = width ? width : width_of(number) + known_count;
    }

    uint32_t common = larger(width, width_of(count));
    TermOp op = value->op == OP_SHIFT_LEFT ? TERM_BV_SHL
                : number.is_signed         ? TERM_BV_ASHR
                                           : TERM_BV_LSHR;
    Term *shifted = term_binary(encoder->table, op, resize(encoder, number, common),
                                resize(encoder, count, common));
    Number result = {resize(encoder, (Number){shifted, false}, width), number.is_signed};
    if (value->op == OP_SHIFT_LEFT)
        result.is_signed = type_is_signed(value->type);
    return unless(encoder, is_negative(encoder, count), value, result);
}

static Term *is_no_character(Encoder *encoder, Number number) {
    TermTable *table = encoder->table;
    uint32_t width = larger(width_of(number), CHARACTER_BITS) + 1;
    Term *code = resize(encoder, number, width);
    Term *is_surrogate =
        term_and(table, term_binary(table, TERM_BV_UGE, code, numeral(encoder, width, 0xD800)),
                 term_binary(table, TERM_BV_ULE, code, numeral(encoder, width, 0xDFFF)));
    return term_or(table, is_surrogate,
                   term_binary(table, TERM_BV_UGT, code, numeral(encoder, width, 0x10FFFF)));
}

// Casts an exact result into the type of `value`.
static Number cast(Encoder *encoder, Value value, Number exact) {
    Type type = value->type;
    uint32_t width = type_width(encoder, type);
    if (width)
        return (Number){resize(encoder, exact, width), type_is_signed(type)};
    if (type->kind == TYPE_CHAR)
        return unless(encoder, is_no_character(encoder, exact), value, exact);
    return type_is_signed(type) ? exact
                                : unless(encoder, is_negative(encoder, exact), value, exact);
}

static Number encode_cast(Encoder *encoder, Value value) {
    Value operand = value->args.items[0];
    uint32_t width = type_width(encoder, value->type);
    if (operand->type->kind == TYPE_BOOL)
        return (Number){term_ite(encoder->table, encode_condition(encoder, operand),
                                 numeral(encoder, 1, 1), numeral(encoder, 1, 0)),
                        false};
    if (width)
        return (Number){encode_low_bits(encoder, operand, width), type_is_signed(value->type)};
    return cast(encoder, value, encode_number(encoder, operand));
}

static Number encode_arithmetic(Encoder *encoder, Value value) {
    uint32_t width = type_width(encoder, value->type);
    TermOp op;
    if (is_modular(value->op, &op))
        return width
                   ? (Number){apply_modular(encoder, op, value, width), type_is_signed(value->type)}
                   : cast(encoder, value, exact_modular(encoder, op, value));
    bool is_division = value->op == OP_DIVIDE || value->op == OP_REMAINDER;
    return cast(encoder, value,
                is_division ? exact_division(encoder, value) : exact_shift(encoder, value));
}

static Number encode_new_number(Encoder *encoder, Value value) {
    Value *args = value->args.items;
    if (value->type->kind != TYPE_INTEGER && value->type->kind != TYPE_CHAR)
        refuse_type(encoder, value);
    if (encoder->failed)
        return (Number){numeral(encoder, 1, 0), false};
    if (value->kind == VALUE_INTEGER)
        return encode_literal(encoder, value->integer);
    if (value->kind == VALUE_OPERATION)
        return encode_arithmetic(encoder, value);
    if (value->kind == VALUE_CAST)
        return encode_cast(encoder, value);
    if (value->kind != VALUE_IF)
        return encode_unknown_number(encoder, value);
    Term *condition = encode_condition(encoder, args[0]);
    Number then = encode_number(encoder, args[1]);
    return choose(encoder, condition, then, encode_number(encoder, args[2]));
}

static Number encode_number(Encoder *encoder, Value value) {
    const Number *known = map_get(&encoder->memory.numbers, value);
    if (known)
        return *known;
    Number number = encode_new_number(encoder, value);
    if (encoder->failed)
        number = (Number){numeral(encoder, 1, 0), false};
    map_put(encoder->arena, &encoder->memory.numbers, value,
            arena_copy(encoder->arena, &number, sizeof number));
    return number;
}

// ---- Conditions --------------------------------------------------------------------------------

static Term *encode_comparison(Encoder *encoder, Operator op, Value first, Value second) {
    static const TermOp term_ops[][2] = {
        [OP_EQUAL] = {TERM_EQUAL, TERM_EQUAL},           [OP_LESS] = {TERM_BV_ULT, TERM_BV_SLT},
        [OP_LESS_EQUAL] = {TERM_BV_ULE, TERM_BV_SLE},    [OP_GREATER] = {TERM_BV_UGT, TERM_BV_SGT},
        [OP_GREATER_EQUAL] = {TERM_BV_UGE, TERM_BV_SGE},
    };
    Number left = encode_number(encoder, first);
    Number right = encode_number(encoder, second);
    align(encoder, &left, &right, false, 0);
    return term_binary(encoder->table, term_ops[op][left.is_signed], left.term, right.term);
}

static Term *encode_equality(Encoder *encoder, Value left, Value right) {
    if (left->type->kind == TYPE_BOOL) {
        Term *first = encode_condition(encoder, left);
        return term_equal(encoder->table, first, encode_condition(encoder, right));
    }
    if (left->kind != right->kind || (left->kind != VALUE_CONSTRUCT && left->kind != VALUE_ARRAY))
        return encode_comparison(encoder, OP_EQUAL, left, right);

    // The evaluator has already told different variants apart.
    Terms parts = {0};
    FOR_EACH (part, left->args)
        PUSH(encoder->arena, parts,
             encode_condition(encoder,
                              simplify_operation(encoder->values, OP_EQUAL,
                                                 encoder->evaluator->program->types->boolean, part,
                                                 right->args.items[INDEX_OF(part)])));
    return term_and_all(encoder->table, parts);
}

static Term *encode_quantifier(Encoder *encoder, Value value) {
    TermBinder binder = {.qid = "bit_vector", .span = value->expr->span};
    for (uint32_t i = 0; i + 1 < value->args.count; i++) {
        Value variable = value->args.items[i];
        PUSH(encoder->arena, binder.variables,
             variable->type->kind == TYPE_BOOL ? encode_condition(encoder, variable)
                                               : encode_number(encoder, variable).term);
    }
    Term *body = encode_condition(encoder, LAST(value->args));
    if (encoder->failed)
        return body;
    return term_quantifier(encoder->table, value->kind == VALUE_FORALL ? TERM_FORALL : TERM_EXISTS,
                           binder, body);
}

static Term *encode_connective(Encoder *encoder, TermOp op, Value value) {
    Terms operands = {0};
    FOR_EACH (arg, value->args)
        PUSH(encoder->arena, operands, encode_condition(encoder, arg));
    return term_op(encoder->table, op, operands);
}

static void add_narrowings(Encoder *encoder, Value premise) {
    if (premise->kind != VALUE_OPERATION || premise->size == VALUE_SIZE_LIMIT)
        return;
    FOR_EACH (side, premise->args) {
        if (premise->op == OP_AND)
            add_narrowings(encoder, side);
        if (premise->op != OP_EQUAL || side->kind != VALUE_VARIABLE ||
            side->type->kind != TYPE_INTEGER)
            continue;
        Number other = encode_number(encoder, premise->args.items[1 - INDEX_OF(side)]);
        if (width_of(other) < width_of(encode_number(encoder, side)))
            PUSH(encoder->arena, encoder->narrowings, (Narrowing){side, other});
    }
}

// Where the premise equates a variable with something narrower, the conclusion uses that instead.
// A solver substitutes too, but goes on multiplying and dividing at the full width.
static Term *encode_implication(Encoder *encoder, Value premise, Value conclusion) {
    Term *given = encode_condition(encoder, premise);
    uint32_t count = encoder->narrowings.count;
    add_narrowings(encoder, premise);
    if (encoder->narrowings.count == count)
        return term_implies(encoder->table, given, encode_condition(encoder, conclusion));

    Memory outer = encoder->memory;
    encoder->memory = (Memory){0};
    FOR_EACH (narrowing, encoder->narrowings)
        map_put(encoder->arena, &encoder->memory.numbers, narrowing.variable,
                arena_copy(encoder->arena, &narrowing.number, sizeof(Number)));
    Term *claimed = encode_condition(encoder, conclusion);
    encoder->memory = outer;
    encoder->narrowings.count = count;
    return term_implies(encoder->table, given, claimed);
}

static Term *encode_new_condition(Encoder *encoder, Value value) {
    static const TermOp connectives[] = {
        [OP_NOT] = TERM_NOT, [OP_AND] = TERM_AND, [OP_OR] = TERM_OR};
    Value *args = value->args.items;
    if (value->kind == VALUE_BOOL)
        return term_bool(encoder->table, value->index);
    if (value->kind == VALUE_IF)
        return encode_connective(encoder, TERM_ITE, value);
    if (value->kind == VALUE_FORALL || value->kind == VALUE_EXISTS)
        return encode_quantifier(encoder, value);
    if (value->kind != VALUE_OPERATION)
        return encode_unknown(encoder, value, sort_bool(encoder->table));
    if (value->op == OP_IMPLIES)
        return encode_implication(encoder, args[0], args[1]);
    if (value->op <= OP_OR)
        return encode_connective(encoder, connectives[value->op], value);
    return value->op == OP_EQUAL ? encode_equality(encoder, args[0], args[1])
                                 : encode_comparison(encoder, value->op, args[0], args[1]);
}

static Term *encode_condition(Encoder *encoder, Value value) {
    Term *term = map_get(&encoder->memory.conditions, value);
    if (!term) {
        term = encode_new_condition(encoder, value);
        map_put(encoder->arena, &encoder->memory.conditions, value, term);
    }
    return term;
}

bool bit_vector_encode(const ProverSite *site, TermTable *table, uint32_t word_bits,
                       Exprs conditions, BitVectorQuery *query) {
    Arena *arena = arena_new();
    Evaluator *evaluator = evaluate_new(arena, site, word_bits);
    Encoder encoder = {
        .evaluator = evaluator, .values = evaluator->table, .arena = arena, .table = table};
    *query = (BitVectorQuery){0};
    FOR_EACH (condition, conditions) {
        Value value = evaluate_claim(evaluator, condition);
        if (evaluator->stop) {
            evaluate_report_stop(evaluator, condition->span);
            encoder.failed = true;
            break;
        }
        encoder.span = condition->span;
        PUSH(site->program->arena, query->conditions, encode_condition(&encoder, value));
    }
    query->word_size_matters = evaluator->table->word_size_matters;
    arena_free(arena);
    return !encoder.failed;
}
