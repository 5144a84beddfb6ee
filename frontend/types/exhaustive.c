// Maranget's usefulness algorithm ("Warnings for pattern matching"), asked only of a wildcard.
#include "frontend/types/exhaustive.h"

#include "support/text.h"

enum { STEP_LIMIT = 2000000, CONSTANT_DEPTH_LIMIT = 32, EMPTINESS_DEPTH_LIMIT = 4 };

// The patterns of a row, from left to right. A NULL pattern is a wildcard.
typedef struct Cell {
    const Pattern *pattern;
    const struct Cell *next;
} Cell;

typedef VECTOR(const Cell *) Rows;

// Values that no row matches, one a column, with the first column last.
typedef VECTOR(const char *) Witness;

typedef struct {
    Program *program;
    Arena *arena;
    uint32_t steps;
    bool skips_empty_types;
    Witness witness;
} Search;

// ---- Constants ---------------------------------------------------------------------------------

static Integer constant_value(Search *search, const Expr *expr, int depth);

static Integer operation_value(Search *search, const Expr *expr, int depth) {
    Operator op = expr->operation.op;
    Integer left = constant_value(search, expr->operation.left, depth);
    if (left && op == OP_NEGATE)
        return integer_unary(search->arena, mpz_neg, left);
    if (!left || (op != OP_ADD && op != OP_SUBTRACT && op != OP_MULTIPLY))
        return NULL;
    Integer right = constant_value(search, expr->operation.right, depth);
    if (!right || !expr->operation.is_checked || mpz_sizeinbase(left, 2) > 128 ||
        ++search->steps > STEP_LIMIT)
        return NULL;
    return integer_binary(search->arena,
                          op == OP_ADD        ? mpz_add
                          : op == OP_SUBTRACT ? mpz_sub
                                              : mpz_mul,
                          left, right);
}

// NULL where the value is not plain to see. Such a pattern is taken to match nothing.
static Integer constant_value(Search *search, const Expr *expr, int depth) {
    if (expr->kind == EXPR_INTEGER)
        return expr->integer;
    if (expr->kind == EXPR_BOOL)
        return integer_of(search->arena, expr->boolean);
    if (expr->kind == EXPR_UNARY || expr->kind == EXPR_BINARY)
        return operation_value(search, expr, depth);
    if (expr->kind == EXPR_BLOCK && expr->block.stmts.count == 0 && expr->block.result)
        return constant_value(search, expr->block.result, depth);
    if (expr->kind != EXPR_CALL || depth > CONSTANT_DEPTH_LIMIT)
        return NULL;
    Def *constant = expr->call.function;
    if (constant->function.form != FUNCTION_CONST || constant->parent->kind == DEF_TRAIT)
        return NULL;
    const Body *body = def_body(search->program, constant);
    return body ? constant_value(search, body->value, depth + 1) : NULL;
}

// The integers from `low` up to but not including `end`. NULL is no bound.
typedef struct {
    Integer low, end;
} Interval;

static Integer successor(Search *search, Integer value) {
    return integer_binary(search->arena, mpz_add, value, integer_of(search->arena, 1));
}

static bool interval_of(Search *search, const Pattern *pattern, Interval *interval) {
    const Expr *high = pattern->kind == PATTERN_CONSTANT ? pattern->low : pattern->high;
    interval->low = pattern->low ? constant_value(search, pattern->low, 0) : NULL;
    interval->end = high ? constant_value(search, high, 0) : NULL;
    if ((pattern->low && !interval->low) || (high && !interval->end))
        return false;
    if (high && (pattern->kind == PATTERN_CONSTANT || pattern->includes_high))
        interval->end = successor(search, interval->end);
    return true;
}

// As in rustc, only an open range covers the end of `usize` and `isize`.
static Interval values_of(Search *search, Type type) {
    Arena *arena = search->arena;
    Integer zero = integer_of(arena, 0);
    if (type->kind != TYPE_INTEGER)
        return (Interval){zero, integer_of(arena, type->kind == TYPE_BOOL ? 2 : 0x110000)};
    IntegerInfo info = integer_infos[type->integer];
    if (info.bits <= 0)
        return (Interval){info.is_signed ? NULL : zero, NULL};
    Integer end = integer_power_of_two(arena, (unsigned)info.bits - info.is_signed, 0);
    return (Interval){info.is_signed ? integer_unary(arena, mpz_neg, end) : zero, end};
}

static bool contains(Interval interval, Integer value) {
    return (!interval.low || mpz_cmp(interval.low, value) <= 0) &&
           (!interval.end || mpz_cmp(value, interval.end) < 0);
}

// ---- Empty types -------------------------------------------------------------------------------

static bool is_empty(Program *program, Type type, int depth);

static bool variant_is_empty(Program *program, Def *variant, Types args, int depth) {
    Fields fields =
        variant->parent->attributes.external ? (Fields){0} : def_fields(program, variant);
    FOR_EACH (field, fields)
        if (is_empty(program, type_substitute(program->types, field.type, args), depth + 1))
            return true;
    return false;
}

static bool is_empty(Program *program, Type type, int depth) {
    if (type->kind == TYPE_TUPLE && depth < EMPTINESS_DEPTH_LIMIT)
        FOR_EACH (element, type->args)
            if (is_empty(program, element, depth + 1))
                return true;
    if (type->kind != TYPE_DATATYPE || type->def->datatype.form == DATATYPE_UNION ||
        depth >= EMPTINESS_DEPTH_LIMIT)
        return type->kind == TYPE_NEVER;
    FOR_EACH (variant, type->def->members)
        if (!variant_is_empty(program, variant, type->args, depth))
            return false;
    return true;
}

// ---- Rows --------------------------------------------------------------------------------------

static const Cell *prepend(Search *search, const Pattern *pattern, const Cell *rest) {
    return MAKE(search->arena, Cell, pattern, rest);
}

// Adds the row as rows that start with no binding and no alternative.
static void add_row(Search *search, Rows *rows, const Pattern *head, const Cell *rest) {
    while (head && head->kind == PATTERN_BINDING)
        head = head->inner;
    if (head && head->kind == PATTERN_OR) {
        FOR_EACH (part, head->parts)
            add_row(search, rows, part, rest);
        return;
    }
    PUSH(search->arena, *rows,
         prepend(search, head && head->kind != PATTERN_WILDCARD ? head : NULL, rest));
}

static bool matches_anything(const Cell *row) {
    for (; row; row = row->next)
        if (row->pattern && row->pattern->kind != PATTERN_WILDCARD &&
            (row->pattern->kind != PATTERN_BINDING || row->pattern->inner))
            return false;
    return true;
}

static bool is_structured(const Pattern *pattern) {
    return pattern->kind == PATTERN_CONSTRUCTOR || pattern->kind == PATTERN_DEREF ||
           pattern->kind == PATTERN_UNWRAP;
}

static uint32_t arity_of(const Pattern *pattern) {
    return pattern->kind == PATTERN_CONSTRUCTOR ? pattern->parts.count : 1;
}

// The rows that match what has the constructor of `sample`, with its fields as their first columns.
static Rows specialize(Search *search, Rows rows, const Pattern *sample) {
    Rows specialized = {0};
    FOR_EACH (row, rows) {
        const Pattern *head = row->pattern;
        if (head && (head->kind != sample->kind || head->variant != sample->variant ||
                     arity_of(head) != arity_of(sample)))
            continue;
        const Cell *cells = row->next;
        for (uint32_t i = arity_of(sample); i-- > 0;) {
            const Pattern *part = NULL;
            if (head)
                part = head->kind == PATTERN_CONSTRUCTOR ? head->parts.items[i] : head->inner;
            cells = prepend(search, part, cells);
        }
        PUSH(search->arena, specialized, cells);
    }
    return specialized;
}

// ---- Witnesses ---------------------------------------------------------------------------------

static void witness_variant(Search *search, Def *variant, bool fields_are_known) {
    Text text = {.arena = search->arena};
    if (variant->parent->datatype.form == DATATYPE_ENUM)
        text_format(&text, "%s::%s", variant->parent->name->text, variant->name->text);
    else
        text_append(&text, variant->parent->name->text);

    Fields fields = def_fields(search->program, variant);
    bool is_named = variant->variant.form == VARIANT_NAMED;
    FOR_EACH (field, fields) {
        text_append(&text, INDEX_OF(field) > 0 ? ", " : is_named ? " { " : "(");
        if (is_named)
            text_format(&text, "%s: ", field.name->text);
        text_append(&text, fields_are_known ? POP(search->witness) : "_");
    }
    text_append(&text, fields.count == 0 ? "" : is_named ? " }" : ")");
    PUSH(search->arena, search->witness, text_string(&text));
}

// Replaces the witnesses of the fields by that of the whole.
static void witness_constructor(Search *search, const Pattern *sample) {
    if (sample->variant) {
        witness_variant(search, sample->variant, true);
        return;
    }
    Text text = {.arena = search->arena};
    bool is_reference = sample->type->kind == TYPE_REFERENCE;
    if (sample->type->kind == TYPE_DATATYPE)
        text_append(&text, sample->type->def->name->text);
    text_append(&text, !is_reference ? "(" : sample->type->is_mutable ? "&mut " : "&");
    for (uint32_t i = 0; i < arity_of(sample); i++)
        text_format(&text, "%s%s", i > 0 ? ", " : "", POP(search->witness));
    text_append(&text, is_reference ? "" : ")");
    PUSH(search->arena, search->witness, text_string(&text));
}

static const char *scalar_to_string(Search *search, Type type, Integer value) {
    if (type->kind == TYPE_BOOL)
        return mpz_sgn(value) ? "true" : "false";
    if (type->kind == TYPE_CHAR)
        return arena_format(search->arena, "'\\u{%lx}'", mpz_get_ui(value));
    return integer_to_string(search->arena, value);
}

// ---- The search --------------------------------------------------------------------------------

static bool find_missing(Search *search, Rows rows, uint32_t width);

// Looks among the rows whose first pattern is a wildcard.
static bool find_missing_by_default(Search *search, Rows rows, uint32_t width) {
    Rows rest = {0};
    FOR_EACH (row, rows)
        if (!row->pattern)
            PUSH(search->arena, rest, row->next);
    return find_missing(search, rest, width - 1);
}

static bool find_missing_with(Search *search, Rows rows, uint32_t width, const Pattern *sample) {
    if (search->skips_empty_types && sample->variant &&
        variant_is_empty(search->program, sample->variant, sample->type->args, 0))
        return false;
    if (!find_missing(search, specialize(search, rows, sample), width - 1 + arity_of(sample)))
        return false;
    witness_constructor(search, sample);
    return true;
}

static bool find_missing_variant(Search *search, Rows rows, uint32_t width, Type type) {
    Def *datatype = type->def;
    const Pattern **samples = NEW_ARRAY(search->arena, const Pattern *, datatype->members.count);
    FOR_EACH (row, rows)
        if (row->pattern && row->pattern->variant)
            samples[row->pattern->variant->variant.index] = row->pattern;

    FOR_EACH (variant, datatype->members)
        if (!samples[INDEX_OF(variant)] &&
            !(search->skips_empty_types &&
              variant_is_empty(search->program, variant, type->args, 0))) {
            if (!find_missing_by_default(search, rows, width))
                return false;
            witness_variant(search, variant, false);
            return true;
        }
    for (uint32_t i = 0; i < datatype->members.count; i++)
        if (samples[i] && find_missing_with(search, rows, width, samples[i]))
            return true;
    return false;
}

typedef VECTOR(Integer) Integers;
typedef VECTOR(Interval) Intervals;

// A value from each stretch of the type over which no interval begins or ends.
static Integers representatives(Search *search, Type type, Intervals intervals) {
    Arena *arena = search->arena;
    Interval all = values_of(search, type);
    Interval surrogates = {integer_of(arena, 0xD800), integer_of(arena, 0xE000)};
    Integers candidates = {0};
    PUSH(arena, candidates, all.low ? all.low : integer_of(arena, 0));
    PUSH(arena, candidates, type->kind == TYPE_CHAR ? surrogates.end : NULL);
    FOR_EACH (interval, intervals) {
        PUSH(arena, candidates, interval.low);
        PUSH(arena, candidates, interval.end);
        if (!all.low && interval.low)
            PUSH(arena, candidates,
                 integer_binary(arena, mpz_sub, interval.low, integer_of(arena, 1)));
        if (!all.low && interval.end)
            PUSH(arena, candidates,
                 integer_binary(arena, mpz_sub, interval.end, integer_of(arena, 1)));
    }

    Integers values = {0};
    Map seen = {0};
    FOR_EACH (value, candidates)
        if (value && contains(all, value) &&
            !(type->kind == TYPE_CHAR && contains(surrogates, value)) &&
            map_add(arena, &seen, TYPE(search->program->types, .kind = TYPE_CONST, .value = value)))
            PUSH(arena, values, value);
    return values;
}

static bool find_missing_scalar(Search *search, Rows rows, uint32_t width, Type type) {
    Rows known = {0};
    Intervals intervals = {0};
    FOR_EACH (row, rows) {
        Interval interval = {0};
        if (!row->pattern || interval_of(search, row->pattern, &interval)) {
            PUSH(search->arena, known, row);
            PUSH(search->arena, intervals, interval);
        }
    }
    Integers values = representatives(search, type, intervals);
    FOR_EACH (value, values) {
        Rows matching = {0};
        FOR_EACH (interval, intervals)
            if (contains(interval, value))
                PUSH(search->arena, matching, known.items[INDEX_OF(interval)]->next);
        if (find_missing(search, matching, width - 1)) {
            PUSH(search->arena, search->witness, scalar_to_string(search, type, value));
            return true;
        }
    }
    return false;
}

static bool is_scalar(Type type) {
    return type->kind == TYPE_BOOL || type->kind == TYPE_CHAR || type->kind == TYPE_INTEGER;
}

// Whether some values of the `width` columns match no row. If so, they are in `search->witness`.
static bool find_missing(Search *search, Rows rows, uint32_t width) {
    if (rows.count == 0) {
        while (search->witness.count < width)
            PUSH(search->arena, search->witness, "_");
        return true;
    }
    FOR_EACH (row, rows)
        if (matches_anything(row))
            return false;
    search->steps += rows.count;
    if (search->steps > STEP_LIMIT)
        return false;

    Rows plain = {0};
    FOR_EACH (row, rows)
        add_row(search, &plain, row->pattern, row->next);
    const Pattern *sample = NULL;
    FOR_EACH (row, plain)
        if (!sample && row->pattern &&
            (is_structured(row->pattern) || is_scalar(row->pattern->type)))
            sample = row->pattern;

    if (sample && sample->variant)
        return find_missing_variant(search, plain, width, sample->type);
    if (sample && is_structured(sample))
        return find_missing_with(search, plain, width, sample);
    if (sample)
        return find_missing_scalar(search, plain, width, sample->type);
    if (!find_missing_by_default(search, plain, width))
        return false;
    PUSH(search->arena, search->witness, "_");
    return true;
}

// ---- The checks --------------------------------------------------------------------------------

static void check_ranges(Search *search, const Pattern *pattern) {
    Interval interval;
    if (pattern->kind == PATTERN_RANGE && interval_of(search, pattern, &interval) && interval.low &&
        interval.end && mpz_cmp(interval.low, interval.end) >= 0)
        diagnostic_coded(search->program->diagnostics, KIND_TYPE,
                         pattern->includes_high ? "E0030" : "E0579", pattern->span,
                         "lower bound for range pattern must be less than %supper bound",
                         pattern->includes_high ? "or equal to " : "");
    if (pattern->inner)
        check_ranges(search, pattern->inner);
    FOR_EACH (part, pattern->parts)
        check_ranges(search, part);
}

// A value that no row matches, or NULL. Most matches are total, and need no look at any field.
static const char *uncovered(Search *search, Rows rows, Type type, Span span) {
    if (find_missing(search, rows, 1) && !is_empty(search->program, type, 0)) {
        search->witness.count = 0;
        search->skips_empty_types = true;
        if (find_missing(search, rows, 1))
            return LAST(search->witness);
    }
    if (search->steps > STEP_LIMIT)
        diagnostic_error(search->program->diagnostics, KIND_TYPE, span,
                         "these patterns are too complex to check for exhaustiveness");
    return NULL;
}

static Rows unguarded_arms(Search *search, const Expr *match) {
    Rows rows = {0};
    FOR_EACH (arm, match->match.arms)
        if (!arm.guard)
            PUSH(search->arena, rows, prepend(search, arm.pattern, NULL));
    return rows;
}

void exhaustive_check_match(Program *program, const Expr *match) {
    const Place *scrutinee = match->match.scrutinee;
    if (scrutinee->type->flags & HAS_ERROR)
        return;
    Search search = {.program = program, .arena = arena_new()};
    FOR_EACH (arm, match->match.arms)
        check_ranges(&search, arm.pattern);
    Rows rows = unguarded_arms(&search, match);
    const char *witness = uncovered(&search, rows, scrutinee->type, scrutinee->span);
    if (witness) {
        Diagnostic *error =
            diagnostic_coded(program->diagnostics, KIND_TYPE, "E0004", scrutinee->span,
                             "non-exhaustive patterns: `%s` not covered", witness);
        diagnostic_label(error, scrutinee->span, "pattern `%s` not covered", witness);
        if (rows.count < match->match.arms.count)
            diagnostic_note(error, "arms with guards do not count towards exhaustiveness");
    }
    arena_free(search.arena);
}

void exhaustive_check_irrefutable(Program *program, Pattern *pattern, const char *position) {
    const Cell row = {pattern, NULL};
    if (matches_anything(&row) || pattern->type->flags & HAS_ERROR)
        return;
    Search search = {.program = program, .arena = arena_new()};
    check_ranges(&search, pattern);
    const char *witness = uncovered(&search, LIST(Rows, &row), pattern->type, pattern->span);
    if (witness)
        diagnostic_label(diagnostic_coded(program->diagnostics, KIND_TYPE, "E0005", pattern->span,
                                          "refutable pattern in %s", position),
                         pattern->span, "pattern `%s` not covered", witness);
    arena_free(search.arena);
}

// Ends the search.
static bool are_total(Search *search, Rows rows) {
    bool is_total = !find_missing(search, rows, 1) && search->steps <= STEP_LIMIT;
    arena_free(search->arena);
    return is_total;
}

bool exhaustive_match_is_total(Program *program, const Expr *match) {
    Search search = {.program = program, .arena = arena_new()};
    return are_total(&search, unguarded_arms(&search, match));
}

bool exhaustive_pattern_is_total(Program *program, const Pattern *pattern) {
    const Cell row = {pattern, NULL};
    return matches_anything(&row) ||
           are_total(&(Search){.program = program, .arena = arena_new()}, LIST(Rows, &row));
}
