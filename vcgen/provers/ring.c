#include "vcgen/provers/ring.h"

#include "support/map.h"
#include "vcgen/provers/ideal.h"

enum { EFFORT_PER_UNIT = 1000000, MOST_UNITS = 50 };

typedef struct {
    Term *left, *right;
} Equation;

typedef VECTOR(Equation) Equations;

typedef struct {
    TermTable *table;
    Arena *arena; // of the hints
    RingHints hints;
    int64_t effort; // for each search
    Algebra algebra;

    Terms unknowns;  // the variables: the largest terms that are no sum or product
    Map polynomials; // by term
    Map used;        // the quotients and the conjunctions whose equations are added

    Equations equations;
    Polynomials generators; // the difference of the sides of each
} Ring;

// ---- The laws ----------------------------------------------------------------------------------

static void state(Ring *ring, Term *fact) {
    PUSH(ring->arena, ring->hints.facts, fact);
}

static Term *is_zero(TermTable *table, Term *value) {
    return term_equal(table, value, term_small_integer(table, 0));
}

static Term *is_nearer_zero(TermTable *table, Term *value, Term *bound) {
    return term_binary(table, TERM_LESS, term_unary(table, TERM_ABS, value),
                       term_unary(table, TERM_ABS, bound));
}

static void state_scaling(Ring *ring, Term *factor, Equation equation) {
    TermTable *table = ring->table;
    state(ring,
          term_implies(table, term_equal(table, equation.left, equation.right),
                       term_equal(table, term_binary(table, TERM_MULTIPLY, factor, equation.left),
                                  term_binary(table, TERM_MULTIPLY, factor, equation.right))));
}

// Returns the equation, which holds unless the divisor is zero.
static Equation state_division(Ring *ring, Term *dividend, Term *divisor) {
    TermTable *table = ring->table;
    Term *remainder = term_binary(table, TERM_MOD, dividend, divisor);
    Term *quotient = term_binary(table, TERM_DIV, dividend, divisor);
    Term *rest = term_binary(table, TERM_SUBTRACT, dividend,
                             term_binary(table, TERM_MULTIPLY, divisor, quotient));
    Terms laws = LIST(Terms, term_equal(table, remainder, rest),
                      term_binary(table, TERM_LESS_EQUAL, term_small_integer(table, 0), remainder),
                      is_nearer_zero(table, remainder, divisor));
    state(ring, term_or(table, is_zero(table, divisor), term_and_all(table, laws)));
    return (Equation){remainder, rest};
}

static void state_multiple(Ring *ring, Term *factor, Term *modulus) {
    TermTable *table = ring->table;
    Term *multiple = term_binary(table, TERM_MULTIPLY, factor, modulus);
    state(ring,
          term_implies(table, is_nearer_zero(table, multiple, modulus), is_zero(table, multiple)));
}

// ---- Terms and polynomials ---------------------------------------------------------------------

static void add_equation(Ring *ring, Equation equation);
static Polynomial polynomial_of(Ring *ring, Term *term);

static Polynomial translate(Ring *ring, Term *term) {
    Algebra *algebra = &ring->algebra;
    if (term->op == TERM_NUMERAL)
        return polynomial_constant(algebra, term->value);
    if (term->op == TERM_NEGATE)
        return polynomial_subtract(algebra, (Polynomial){0}, polynomial_of(ring, LAST(term->args)));
    if (term->op != TERM_ADD && term->op != TERM_SUBTRACT && term->op != TERM_MULTIPLY) {
        PUSH(algebra->arena, ring->unknowns, term);
        return polynomial_variable(algebra, ring->unknowns.count - 1);
    }
    Polynomial result = polynomial_of(ring, term->args.items[0]);
    for (uint32_t i = 1; i < term->args.count; i++) {
        Polynomial operand = polynomial_of(ring, term->args.items[i]);
        result = term->op == TERM_ADD        ? polynomial_add(algebra, result, operand)
                 : term->op == TERM_SUBTRACT ? polynomial_subtract(algebra, result, operand)
                                             : polynomial_multiply(algebra, result, operand);
    }
    return result;
}

static Polynomial polynomial_of(Ring *ring, Term *term) {
    Arena *arena = ring->algebra.arena;
    const Polynomial *known = map_get(&ring->polynomials, term);
    if (known)
        return *known;
    Polynomial polynomial = translate(ring, term);
    map_put(arena, &ring->polynomials, term, arena_copy(arena, &polynomial, sizeof polynomial));
    if ((term->op == TERM_DIV || term->op == TERM_MOD) &&
        map_add(arena, &ring->used, term_op(ring->table, TERM_DIV, term->args)))
        add_equation(ring, state_division(ring, term->args.items[0], term->args.items[1]));
    return polynomial;
}

static Term *term_of(Ring *ring, Polynomial polynomial) {
    Arena *arena = ring->algebra.arena;
    Terms summands = {0};
    FOR_EACH (summand, polynomial) {
        Terms factors = {0};
        PUSH(arena, factors, term_integer(ring->table, summand.coefficient));
        FOR_EACH (variable, summand.monomial)
            PUSH(arena, factors, ring->unknowns.items[variable]);
        PUSH(arena, summands,
             factors.count > 1 ? term_op(ring->table, TERM_MULTIPLY, factors) : LAST(factors));
    }
    return summands.count > 1 ? term_op(ring->table, TERM_ADD, summands) : LAST(summands);
}

static Polynomial difference_of(Ring *ring, Equation equation) {
    Polynomial left = polynomial_of(ring, equation.left);
    return polynomial_subtract(&ring->algebra, left, polynomial_of(ring, equation.right));
}

static void add_equation(Ring *ring, Equation equation) {
    Polynomial difference = difference_of(ring, equation);
    PUSH(ring->algebra.arena, ring->equations, equation);
    PUSH(ring->algebra.arena, ring->generators, difference);
}

static bool is_equation(const Term *term) {
    return term->op == TERM_EQUAL && term->args.count == 2 &&
           LAST(term->args)->sort->kind == SORT_INT;
}

static void add_premise(Ring *ring, Term *premise) {
    if (is_equation(premise))
        add_equation(ring, (Equation){premise->args.items[0], premise->args.items[1]});
    else if (premise->op == TERM_AND && map_add(ring->algebra.arena, &ring->used, premise))
        FOR_EACH (conjunct, premise->args)
            add_premise(ring, conjunct);
}

// ---- Claims ------------------------------------------------------------------------------------

// States why the goal is zero, or a multiple of `modulus` if that is not NULL.
static bool explain(Ring *ring, Polynomial goal, Term *modulus) {
    Algebra search = {arena_new(), ring->effort};
    Polynomials generators = CLONE(search.arena, ring->generators);
    if (modulus)
        PUSH(search.arena, generators, polynomial_of(ring, modulus));
    Polynomials cofactors = {0};
    bool is_found = ideal_express(&search, ring->unknowns.count, generators, goal, &cofactors);
    FOR_EACH (cofactor, cofactors) {
        if (cofactor.count && INDEX_OF(cofactor) < ring->equations.count)
            state_scaling(ring, term_of(ring, cofactor), ring->equations.items[INDEX_OF(cofactor)]);
        else if (cofactor.count)
            state_multiple(ring, term_of(ring, cofactor), modulus);
    }
    ring->hints.gave_up |= search.effort_left < 0;
    arena_free(search.arena);
    return is_found;
}

// Two remainders, or a remainder and zero, are equal if they are congruent.
static void explain_equation(Ring *ring, Equation claim) {
    Polynomial goal = difference_of(ring, claim);
    if (ring->algebra.effort_left < 0 || explain(ring, goal, NULL))
        return;
    Term *left = claim.left->op == TERM_MOD ? LAST(claim.left->args) : NULL;
    Term *right = claim.right->op == TERM_MOD ? LAST(claim.right->args) : NULL;
    if (!(left && explain(ring, goal, left)) && right && right != left)
        explain(ring, goal, right);
}

static void explain_claim(Ring *ring, Term *claim, Map *seen) {
    if (!map_add(ring->algebra.arena, seen, claim))
        return;
    if (is_equation(claim)) {
        explain_equation(ring, (Equation){claim->args.items[0], claim->args.items[1]});
    } else if (claim->op == TERM_AND) {
        FOR_EACH (conjunct, claim->args)
            explain_claim(ring, conjunct, seen);
    } else if (claim->op == TERM_IMPLIES) {
        add_premise(ring, claim->args.items[0]);
        explain_claim(ring, LAST(claim->args), seen);
    }
}

RingHints ring_hints(const ProverSite *site, Arena *arena, TermTable *table, Terms premises,
                     Term *claim) {
    double units = site->rlimit < MOST_UNITS ? site->rlimit : MOST_UNITS;
    int64_t effort = (int64_t)(units * EFFORT_PER_UNIT);
    Ring ring = {table, arena, .effort = effort, .algebra = {arena_new(), effort}};
    FOR_EACH (premise, premises)
        add_premise(&ring, premise);
    explain_claim(&ring, claim, &(Map){0});
    ring.hints.gave_up |= ring.algebra.effort_left < 0;
    arena_free(ring.algebra.arena);
    return ring.hints;
}
