#include "smtlib/term.h"

#include <assert.h>
#include <string.h>

#include "support/diagnostic.h"
#include "support/map.h"

struct TermTable {
    Arena *arena;
    uint32_t sort_count, symbol_count;
    InternTable terms;
    Sort *bool_sort, *int_sort, *real_sort;
    Sorts bit_vector_sorts;
    Term *true_term, *false_term;
};

typedef enum {
    SPECIAL,
    LOGIC,
    EQUALITY,
    NUMERIC,
    ORDER,
    INTEGRAL,
    FRACTIONAL,
    BITS,
    BITS_ORDER,
    CONVERSION,
    INDEXED,
} Signature;

static const struct {
    const char *spelling;
    Signature signature;
} operators[] = {
#define X(op, spelling, signature) {spelling, signature},
    TERM_OPS(X)
#undef X
};

const char *term_op_spelling(TermOp op) {
    return operators[op].spelling;
}

// Sorts and symbols

static const char *keep_name(TermTable *table, const char *name) {
    return name ? arena_string(table->arena, name, strlen(name)) : "";
}

static Sort *new_sort(TermTable *table, SortKind kind, const char *name) {
    return MAKE(table->arena, Sort, .id = table->sort_count++, .kind = kind,
                .name = keep_name(table, name));
}

static Symbol *new_symbol(TermTable *table, SymbolKind kind, const char *name, Sorts domain,
                          Sort *range) {
    return MAKE(table->arena, Symbol, .id = table->symbol_count++, .kind = kind,
                .name = keep_name(table, name), .domain = CLONE(table->arena, domain),
                .range = range);
}

Sort *sort_bool(TermTable *table) {
    return table->bool_sort;
}

Sort *sort_int(TermTable *table) {
    return table->int_sort;
}

Sort *sort_real(TermTable *table) {
    return table->real_sort;
}

Sort *sort_bit_vector(TermTable *table, uint32_t width) {
    assert(width > 0);
    FOR_EACH (sort, table->bit_vector_sorts)
        if (sort->width == width)
            return sort;
    Sort *sort = new_sort(table, SORT_BIT_VECTOR, "BitVec");
    sort->width = width;
    PUSH(table->arena, table->bit_vector_sorts, sort);
    return sort;
}

Sort *sort_uninterpreted(TermTable *table, const char *name) {
    return new_sort(table, SORT_UNINTERPRETED, name);
}

Sort *sort_datatype(TermTable *table, const char *name) {
    return new_sort(table, SORT_DATATYPE, name);
}

Symbol *sort_add_constructor(TermTable *table, Sort *datatype, const char *name) {
    assert(datatype->kind == SORT_DATATYPE);
    Symbol *constructor = new_symbol(table, SYMBOL_CONSTRUCTOR, name, (Sorts){0}, datatype);
    constructor->index = datatype->constructors.count;
    constructor->tester =
        new_symbol(table, SYMBOL_TESTER, name, LIST(Sorts, datatype), table->bool_sort);
    constructor->tester->constructor = constructor;
    PUSH(table->arena, datatype->constructors, constructor);
    return constructor;
}

Symbol *sort_add_field(TermTable *table, Symbol *constructor, const char *name, Sort *sort) {
    Symbol *selector =
        new_symbol(table, SYMBOL_SELECTOR, name, LIST(Sorts, constructor->range), sort);
    selector->constructor = constructor;
    selector->index = constructor->selectors.count;
    PUSH(table->arena, constructor->selectors, selector);
    PUSH(table->arena, constructor->domain, sort);
    return selector;
}

Symbol *symbol_function(TermTable *table, const char *name, Sorts domain, Sort *range) {
    return new_symbol(table, SYMBOL_FUNCTION, name, domain, range);
}

// Interning

static bool same_terms(Terms left, Terms right) {
    return left.count == right.count &&
           (left.count == 0 || memcmp(left.items, right.items, left.count * sizeof(Term *)) == 0);
}

static bool same_binder(const TermBinder *left, const TermBinder *right) {
    if (!same_terms(left->variables, right->variables) ||
        left->patterns.count != right->patterns.count || strcmp(left->qid, right->qid) != 0)
        return false;
    FOR_EACH (pattern, left->patterns)
        if (!same_terms(pattern, right->patterns.items[INDEX_OF(pattern)]))
            return false;
    return true;
}

static bool term_matches(const void *value, const void *key) {
    const Term *left = value;
    const Term *right = key;
    if (left->op != right->op || left->sort != right->sort || !same_terms(left->args, right->args))
        return false;
    if (left->op == TERM_APPLY)
        return left->symbol == right->symbol;
    if (left->op == TERM_NUMERAL)
        return mpz_cmp(left->value, right->value) == 0;
    if (term_is_quantifier(left))
        return same_binder(left->binder, right->binder);
    return !term_is_indexed(left) || left->indices[0] == right->indices[0];
}

static uint64_t term_hash(const Term *term) {
    uint64_t hash = hash_combine(term->op, term->sort->id);
    FOR_EACH (arg, term->args)
        hash = hash_combine(hash, arg->id);
    if (term->op == TERM_APPLY)
        return hash_combine(hash, term->symbol->id);
    return term->op == TERM_NUMERAL ? hash_combine(hash, integer_hash(term->value)) : hash;
}

static bool includes_variables(Terms whole, Terms part) {
    uint32_t found = 0;
    FOR_EACH (variable, whole)
        found += found < part.count && part.items[found] == variable;
    return found == part.count;
}

// Most unions equal one of their operands, and then share its items.
static Terms unite_variables(Arena *arena, Terms left, Terms right) {
    if (includes_variables(left, right))
        return left;
    if (includes_variables(right, left))
        return right;
    Terms united = {0};
    uint32_t next = 0;
    FOR_EACH (variable, left) {
        for (; next < right.count && right.items[next]->id <= variable->id; next++)
            if (right.items[next] != variable)
                PUSH(arena, united, right.items[next]);
        PUSH(arena, united, variable);
    }
    for (; next < right.count; next++)
        PUSH(arena, united, right.items[next]);
    return united;
}

static Terms free_variables_of(Arena *arena, Term *term) {
    Terms variables = {0};
    if (term_applies(term, SYMBOL_VARIABLE))
        PUSH(arena, variables, term);
    FOR_EACH (arg, term->args)
        variables = unite_variables(arena, variables, arg->free_variables);
    if (!term_is_quantifier(term))
        return variables;
    FOR_EACH (pattern, term->binder->patterns)
        FOR_EACH (part, pattern)
            variables = unite_variables(arena, variables, part->free_variables);
    Terms unbound = {0};
    FOR_EACH (variable, variables)
        if (!CONTAINS(term->binder->variables, variable))
            PUSH(arena, unbound, variable);
    return unbound;
}

static TermBinder *keep_binder(TermTable *table, const TermBinder *binder) {
    TermBinder *kept =
        MAKE(table->arena, TermBinder, .qid = keep_name(table, binder->qid),
             .variables = CLONE(table->arena, binder->variables), .span = binder->span);
    FOR_EACH (pattern, binder->patterns)
        PUSH(table->arena, kept->patterns, CLONE(table->arena, pattern));
    return kept;
}

static Term *intern(TermTable *table, Term key) {
    uint64_t hash = term_hash(&key);
    Term *term = intern_find(&table->terms, hash, term_matches, &key);
    if (term)
        return term;
    term = arena_copy(table->arena, &key, sizeof key);
    term->id = table->terms.count;
    term->args = key.args.count ? CLONE(table->arena, key.args) : (Terms){0};
    if (term->op == TERM_NUMERAL)
        term->value = integer_keep(table->arena, key.value);
    if (term_is_quantifier(term))
        term->binder = keep_binder(table, key.binder);
    term->free_variables = free_variables_of(table->arena, term);
    intern_add(table->arena, &table->terms, hash, term);
    return term;
}

TermTable *term_table_new(Arena *arena) {
    TermTable *table = MAKE(arena, TermTable, .arena = arena);
    table->bool_sort = new_sort(table, SORT_BOOL, "Bool");
    table->int_sort = new_sort(table, SORT_INT, "Int");
    table->real_sort = new_sort(table, SORT_REAL, "Real");
    table->true_term = intern(table, (Term){.op = TERM_TRUE, .sort = table->bool_sort});
    table->false_term = intern(table, (Term){.op = TERM_FALSE, .sort = table->bool_sort});
    return table;
}

// Leaves and applications

Term *term_true(TermTable *table) {
    return table->true_term;
}

Term *term_false(TermTable *table) {
    return table->false_term;
}

Term *term_bool(TermTable *table, bool value) {
    return value ? table->true_term : table->false_term;
}

Term *term_numeral(TermTable *table, Sort *sort, Integer value) {
    assert(sort->kind == SORT_INT || sort->kind == SORT_REAL || sort->kind == SORT_BIT_VECTOR);
    if (sort->kind != SORT_BIT_VECTOR)
        return intern(table, (Term){.op = TERM_NUMERAL, .sort = sort, .value = value});
    mpz_t wrapped;
    mpz_init(wrapped);
    mpz_fdiv_r_2exp(wrapped, value, sort->width);
    Term *term = intern(table, (Term){.op = TERM_NUMERAL, .sort = sort, .value = wrapped});
    mpz_clear(wrapped);
    return term;
}

Term *term_integer(TermTable *table, Integer value) {
    return term_numeral(table, table->int_sort, value);
}

Term *term_small_integer(TermTable *table, long value) {
    mpz_t integer;
    mpz_init_set_si(integer, value);
    Term *term = term_integer(table, integer);
    mpz_clear(integer);
    return term;
}

Term *term_constant(TermTable *table, const char *name, Sort *sort) {
    return term_apply(table, symbol_function(table, name, (Sorts){0}, sort), (Terms){0});
}

Term *term_variable(TermTable *table, const char *name, Sort *sort) {
    Symbol *variable = new_symbol(table, SYMBOL_VARIABLE, name, (Sorts){0}, sort);
    return term_apply(table, variable, (Terms){0});
}

Term *term_apply(TermTable *table, Symbol *symbol, Terms args) {
    assert(args.count == symbol->domain.count);
    FOR_EACH (arg, args)
        assert(arg->sort == symbol->domain.items[INDEX_OF(arg)]);
    if (args.count == 1 && term_applies(args.items[0], SYMBOL_CONSTRUCTOR)) {
        Term *constructed = args.items[0];
        if (symbol->kind == SYMBOL_TESTER)
            return term_bool(table, symbol->constructor == constructed->symbol);
        if (symbol->kind == SYMBOL_SELECTOR && symbol->constructor == constructed->symbol)
            return constructed->args.items[symbol->index];
    }
    return intern(table,
                  (Term){.op = TERM_APPLY, .sort = symbol->range, .args = args, .symbol = symbol});
}

Term *term_apply1(TermTable *table, Symbol *symbol, Term *arg) {
    return term_apply(table, symbol, LIST(Terms, arg));
}

// Operators

static Sort *conversion_sort(TermTable *table, TermOp op, Terms args) {
    Sort *first = args.items[0]->sort;
    if (op == TERM_ITE) {
        assert(args.count == 3 && first == table->bool_sort);
        assert(args.items[1]->sort == args.items[2]->sort);
        return args.items[1]->sort;
    }
    if (op == TERM_BV_CONCAT) {
        assert(args.count == 2 && first->width && args.items[1]->sort->width);
        return sort_bit_vector(table, first->width + args.items[1]->sort->width);
    }
    assert(args.count == 1);
    assert(op != TERM_TO_REAL || first->kind == SORT_INT);
    assert(op != TERM_TO_INT || first->kind == SORT_REAL);
    return op == TERM_TO_REAL ? table->real_sort : table->int_sort;
}

static Sort *result_sort(TermTable *table, TermOp op, Terms args) {
    assert(args.count > 0);
    Signature signature = operators[op].signature;
    Sort *first = args.items[0]->sort;
    FOR_EACH (arg, args)
        assert(signature == CONVERSION || arg->sort == first);
    switch (signature) {
    case LOGIC:
        assert(first->kind == SORT_BOOL);
        return first;
    case EQUALITY:
        return table->bool_sort;
    case NUMERIC:
    case ORDER:
        assert(first->kind == SORT_INT || first->kind == SORT_REAL);
        return signature == ORDER ? table->bool_sort : first;
    case INTEGRAL:
    case FRACTIONAL:
        assert(first->kind == (signature == INTEGRAL ? SORT_INT : SORT_REAL));
        return first;
    case BITS:
    case BITS_ORDER:
        assert(first->kind == SORT_BIT_VECTOR);
        return signature == BITS_ORDER ? table->bool_sort : first;
    case CONVERSION:
        return conversion_sort(table, op, args);
    case SPECIAL:
    case INDEXED:
        break;
    }
    UNREACHABLE();
}

static Term *operation(TermTable *table, TermOp op, Terms args) {
    return intern(table, (Term){.op = op, .sort = result_sort(table, op, args), .args = args});
}

static bool is_truth_value(const Term *term) {
    return term->op == TERM_TRUE || term->op == TERM_FALSE;
}

Term *term_not(TermTable *table, Term *operand) {
    if (is_truth_value(operand))
        return term_bool(table, operand->op == TERM_FALSE);
    if (operand->op == TERM_NOT)
        return operand->args.items[0];
    return operation(table, TERM_NOT, LIST(Terms, operand));
}

// A conjunction or a disjunction.
static Term *junction(TermTable *table, TermOp op, Terms operands) {
    Term *unit = term_bool(table, op == TERM_AND);
    Term *last_kept = unit;
    uint32_t kept_count = 0;
    FOR_EACH (operand, operands) {
        assert(operand->sort == table->bool_sort);
        if (operand == unit)
            continue;
        if (is_truth_value(operand))
            return operand;
        last_kept = operand;
        kept_count++;
    }
    if (kept_count <= 1)
        return last_kept;
    if (kept_count == operands.count)
        return operation(table, op, operands);
    Terms kept = {0};
    FOR_EACH (operand, operands)
        if (operand != unit)
            PUSH(table->arena, kept, operand);
    return operation(table, op, kept);
}

Term *term_and_all(TermTable *table, Terms operands) {
    return junction(table, TERM_AND, operands);
}

Term *term_or_all(TermTable *table, Terms operands) {
    return junction(table, TERM_OR, operands);
}

Term *term_and(TermTable *table, Term *left, Term *right) {
    return junction(table, TERM_AND, LIST(Terms, left, right));
}

Term *term_or(TermTable *table, Term *left, Term *right) {
    return junction(table, TERM_OR, LIST(Terms, left, right));
}

Term *term_implies(TermTable *table, Term *premise, Term *conclusion) {
    if (is_truth_value(premise) || is_truth_value(conclusion))
        return term_or(table, term_not(table, premise), conclusion);
    return operation(table, TERM_IMPLIES, LIST(Terms, premise, conclusion));
}

Term *term_ite(TermTable *table, Term *condition, Term *then, Term *otherwise) {
    assert(then->sort == otherwise->sort);
    if (is_truth_value(condition))
        return condition->op == TERM_TRUE ? then : otherwise;
    return operation(table, TERM_ITE, LIST(Terms, condition, then, otherwise));
}

Term *term_equal(TermTable *table, Term *left, Term *right) {
    return operation(table, TERM_EQUAL, LIST(Terms, left, right));
}

Term *term_op(TermTable *table, TermOp op, Terms args) {
    if (op == TERM_AND || op == TERM_OR)
        return junction(table, op, args);
    if (op == TERM_DISTINCT && args.count < 2)
        return table->true_term;
    if (op == TERM_NOT && args.count == 1)
        return term_not(table, args.items[0]);
    if (op == TERM_IMPLIES && args.count == 2)
        return term_implies(table, args.items[0], args.items[1]);
    if (op == TERM_ITE && args.count == 3)
        return term_ite(table, args.items[0], args.items[1], args.items[2]);
    return operation(table, op, args);
}

Term *term_unary(TermTable *table, TermOp op, Term *operand) {
    return term_op(table, op, LIST(Terms, operand));
}

Term *term_binary(TermTable *table, TermOp op, Term *left, Term *right) {
    return term_op(table, op, LIST(Terms, left, right));
}

Term *term_indexed(TermTable *table, TermOp op, uint32_t index, Term *operand) {
    assert(operators[op].signature == INDEXED && op != TERM_BV_EXTRACT);
    assert(operand->sort->kind == SORT_BIT_VECTOR);
    if (index == 0)
        return operand;
    Sort *sort = sort_bit_vector(table, operand->sort->width + index);
    return intern(table,
                  (Term){.op = op, .sort = sort, .args = LIST(Terms, operand), .indices = {index}});
}

Term *term_extract(TermTable *table, uint32_t high, uint32_t low, Term *operand) {
    assert(low <= high && high < operand->sort->width);
    return intern(table, (Term){.op = TERM_BV_EXTRACT,
                                .sort = sort_bit_vector(table, high - low + 1),
                                .args = LIST(Terms, operand),
                                .indices = {high, low}});
}

Term *term_quantifier(TermTable *table, TermOp op, TermBinder binder, Term *body) {
    assert((op == TERM_FORALL || op == TERM_EXISTS) && body->sort == table->bool_sort);
    FOR_EACH (variable, binder.variables)
        assert(term_applies(variable, SYMBOL_VARIABLE));
    if (binder.variables.count == 0 || is_truth_value(body))
        return body;
    binder.qid = binder.qid ? binder.qid : "";
    return intern(
        table, (Term){.op = op, .sort = body->sort, .args = LIST(Terms, body), .binder = &binder});
}

Term *term_rebuild(TermTable *table, Term *term, Terms args) {
    if (same_terms(term->args, args))
        return term;
    if (term->op == TERM_APPLY)
        return term_apply(table, term->symbol, args);
    if (term_is_quantifier(term))
        return term_quantifier(table, term->op, *term->binder, args.items[0]);
    if (term->op == TERM_BV_EXTRACT)
        return term_extract(table, term->indices[0], term->indices[1], args.items[0]);
    if (term_is_indexed(term))
        return term_indexed(table, term->op, term->indices[0], args.items[0]);
    return term_op(table, term->op, args);
}
