#include "vcgen/provers/ideal.h"

// A polynomial, and how it came from the generators. In `origin`, each generator is one more
// variable, numbered after the real ones.
typedef struct {
    Polynomial value, origin;
} Element;

typedef VECTOR(Element) Elements;

// Two elements of the basis, and the degree at which their leading monomials meet.
typedef struct {
    uint32_t first, second, degree;
} Pair;

typedef struct {
    Algebra *algebra;
    Elements basis;
    VECTOR(Pair) pairs; // that are yet to be combined
    Element goal;       // what is left of it
} Search;

enum { WORDS_OF_A_PAIR = 4 };

static Element add_multiple(Algebra *algebra, Element base, Summand factor, Element other) {
    return (Element){polynomial_add_multiple(algebra, base.value, factor, other.value),
                     polynomial_add_multiple(algebra, base.origin, factor, other.origin)};
}

static Summand leader(Element element) {
    return element.value.items[0];
}

// Takes from `target`, a summand of the element, as much as `pivot`, one of the divisor's, can.
static bool divide_out(Algebra *algebra, Element *element, Summand target, Element divisor,
                       Summand pivot) {
    if (!monomial_divides(algebra, pivot.monomial, target.monomial) ||
        mpz_cmpabs(pivot.coefficient, target.coefficient) > 0)
        return false;
    Integer times =
        integer_binary(algebra->arena, mpz_tdiv_q, target.coefficient, pivot.coefficient);
    Summand factor = {integer_unary(algebra->arena, mpz_neg, times),
                      monomial_quotient(algebra, target.monomial, pivot.monomial)};
    *element = add_multiple(algebra, *element, factor, divisor);
    return true;
}

// ---- Definitions -------------------------------------------------------------------------------
//
// Most hypotheses only name a polynomial. Putting it in place of the name is far cheaper than a
// basis that has to discover the same.

// A summand that is a variable or its negation, where no other summand has that variable.
static const Summand *defined_variable(Algebra *algebra, Polynomial polynomial) {
    FOR_EACH_REVERSED (candidate, polynomial) {
        if (candidate.monomial.count != 1 || mpz_cmpabs_ui(candidate.coefficient, 1) != 0 ||
            algebra->effort_left < 0)
            continue;
        uint32_t occurrences = 0;
        FOR_EACH (summand, polynomial)
            occurrences += monomial_divides(algebra, candidate.monomial, summand.monomial);
        if (occurrences == 1)
            return &polynomial.items[INDEX_OF(candidate)];
    }
    return NULL;
}

static void substitute(Algebra *algebra, Element *element, Element definition, Summand variable) {
    for (uint32_t i = 0; i < element->value.count;)
        i = divide_out(algebra, element, element->value.items[i], definition, variable) ? 0 : i + 1;
}

// Leaves zero in the place of each generator that it uses up.
static void eliminate_definitions(Search *search, Elements generators) {
    Algebra *algebra = search->algebra;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        FOR_EACH (definition, generators) {
            const Summand *variable = defined_variable(algebra, definition.value);
            if (!variable)
                continue;
            has_changed = true;
            generators.items[INDEX_OF(definition)] = (Element){0};
            for (uint32_t i = 0; i < generators.count; i++)
                substitute(algebra, &generators.items[i], definition, *variable);
            substitute(algebra, &search->goal, definition, *variable);
        }
    }
}

// ---- Buchberger's algorithm --------------------------------------------------------------------

static bool reduce_summand(Search *search, Element *element, Summand target) {
    FOR_EACH (divisor, search->basis)
        if (divide_out(search->algebra, element, target, divisor, leader(divisor)))
            return true;
    return false;
}

static void reduce(Search *search, Element *element) {
    for (uint32_t i = 0; i < element->value.count && search->algebra->effort_left >= 0;)
        i += !reduce_summand(search, element, element->value.items[i]);
}

static bool is_over(const Search *search) {
    return search->goal.value.count == 0 || search->algebra->effort_left < 0;
}

static void extend_basis(Search *search, Element element) {
    Algebra *algebra = search->algebra;
    reduce(search, &element);
    if (element.value.count == 0 || is_over(search))
        return;
    Monomial own = leader(element).monomial;
    FOR_EACH (other, search->basis) {
        uint32_t degree = own.count + monomial_quotient(algebra, leader(other).monomial, own).count;
        algebra->effort_left -= WORDS_OF_A_PAIR;
        PUSH(algebra->arena, search->pairs, (Pair){INDEX_OF(other), search->basis.count, degree});
    }
    PUSH(algebra->arena, search->basis, element);
    reduce(search, &search->goal);
}

static Pair take_lowest_pair(Search *search) {
    search->algebra->effort_left -= search->pairs.count / 8;
    Pair *lowest = &search->pairs.items[0];
    FOR_EACH (pair, search->pairs)
        if (pair.degree < lowest->degree)
            lowest = &search->pairs.items[INDEX_OF(pair)];
    Pair taken = *lowest;
    *lowest = POP(search->pairs);
    return taken;
}

// Adds multiples of the two whose leading monomials are the same.
static Element align(Algebra *algebra, Integer times_first, Element first, Integer times_second,
                     Element second) {
    Monomial one = leader(first).monomial;
    Monomial other = leader(second).monomial;
    Element sum =
        add_multiple(algebra, (Element){0},
                     (Summand){times_first, monomial_quotient(algebra, other, one)}, first);
    return add_multiple(algebra, sum,
                        (Summand){times_second, monomial_quotient(algebra, one, other)}, second);
}

// One combination leads with the greatest common divisor of the two leading coefficients, and in
// another they cancel. The second is known to reduce to zero if the leaders share no factor.
static void combine_pair(Search *search, Pair pair) {
    Algebra *algebra = search->algebra;
    Element first = search->basis.items[pair.first];
    Element second = search->basis.items[pair.second];
    Summand one = leader(first);
    Summand other = leader(second);
    mpz_t common, times_first, times_second;
    mpz_inits(common, times_first, times_second, NULL);
    mpz_gcdext(common, times_first, times_second, one.coefficient, other.coefficient);
    if (mpz_cmpabs(common, one.coefficient) != 0 && mpz_cmpabs(common, other.coefficient) != 0)
        extend_basis(search, align(algebra, times_first, first, times_second, second));
    if (mpz_cmp_ui(common, 1) != 0 || pair.degree < one.monomial.count + other.monomial.count) {
        mpz_divexact(times_first, other.coefficient, common);
        mpz_divexact(times_second, one.coefficient, common);
        mpz_neg(times_second, times_second);
        extend_basis(search, align(algebra, times_first, first, times_second, second));
    }
    mpz_clears(common, times_first, times_second, NULL);
}

bool ideal_express(Algebra *algebra, uint32_t variable_count, Polynomials generators,
                   Polynomial goal, Polynomials *cofactors) {
    Search search = {algebra, .goal.value = polynomial_subtract(algebra, (Polynomial){0}, goal)};
    Elements elements = {0};
    FOR_EACH (generator, generators)
        PUSH(algebra->arena, elements,
             (Element){generator,
                       polynomial_variable(algebra, variable_count + INDEX_OF(generator))});
    eliminate_definitions(&search, elements);
    FOR_EACH (element, elements)
        extend_basis(&search, element);
    while (search.pairs.count && !is_over(&search))
        combine_pair(&search, take_lowest_pair(&search));
    if (search.goal.value.count || algebra->effort_left < 0)
        return false;

    *cofactors = (Polynomials){NEW_ARRAY(algebra->arena, Polynomial, generators.count),
                               generators.count, generators.count};
    FOR_EACH (summand, search.goal.origin) {
        uint32_t generator = POP(summand.monomial) - variable_count;
        PUSH(algebra->arena, cofactors->items[generator], summand);
    }
    return true;
}
