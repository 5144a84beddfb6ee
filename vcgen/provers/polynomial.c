#include "vcgen/provers/polynomial.h"

enum { WORDS_OF_A_SUMMAND = 3, WORDS_OF_AN_INTEGER = 4 };

// ---- Monomials ---------------------------------------------------------------------------------

static int monomial_compare(Monomial left, Monomial right) {
    if (left.count != right.count)
        return left.count > right.count ? 1 : -1;
    for (uint32_t i = left.count; i-- > 0;)
        if (left.items[i] != right.items[i])
            return left.items[i] < right.items[i] ? 1 : -1;
    return 0;
}

static Monomial monomial_with_room(Algebra *algebra, uint32_t degree) {
    algebra->effort_left -= degree + 1;
    return (Monomial){NEW_ARRAY(algebra->arena, uint32_t, degree), 0, degree};
}

static Monomial monomial_product(Algebra *algebra, Monomial left, Monomial right) {
    if (left.count == 0)
        return right;
    Monomial product = monomial_with_room(algebra, left.count + right.count);
    for (uint32_t i = 0, j = 0; i < left.count || j < right.count;) {
        bool takes_left = j == right.count || (i < left.count && left.items[i] < right.items[j]);
        product.items[product.count++] = takes_left ? left.items[i++] : right.items[j++];
    }
    return product;
}

bool monomial_divides(Algebra *algebra, Monomial divisor, Monomial multiple) {
    algebra->effort_left -= 1 + multiple.count / 8;
    uint32_t found = 0;
    FOR_EACH (variable, multiple)
        found += found < divisor.count && divisor.items[found] == variable;
    return found == divisor.count;
}

Monomial monomial_quotient(Algebra *algebra, Monomial dividend, Monomial divisor) {
    Monomial quotient = monomial_with_room(algebra, dividend.count);
    uint32_t next = 0;
    FOR_EACH (variable, dividend) {
        while (next < divisor.count && divisor.items[next] < variable)
            next++;
        if (next < divisor.count && divisor.items[next] == variable)
            next++;
        else
            quotient.items[quotient.count++] = variable;
    }
    return quotient;
}

// ---- Polynomials -------------------------------------------------------------------------------

static Polynomial polynomial_of(Algebra *algebra, Summand summand) {
    Polynomial polynomial = {0};
    if (mpz_sgn(summand.coefficient) != 0)
        PUSH(algebra->arena, polynomial, summand);
    return polynomial;
}

Polynomial polynomial_constant(Algebra *algebra, Integer value) {
    return polynomial_of(algebra, (Summand){.coefficient = value});
}

Polynomial polynomial_variable(Algebra *algebra, uint32_t variable) {
    Monomial monomial = CLONE(algebra->arena, LIST(Monomial, variable));
    return polynomial_of(algebra, (Summand){integer_of(algebra->arena, 1), monomial});
}

static Integer combine(Algebra *algebra, void operation(mpz_ptr, mpz_srcptr, mpz_srcptr),
                       Integer left, Integer right) {
    algebra->effort_left -= WORDS_OF_AN_INTEGER + (int64_t)(mpz_size(left) + mpz_size(right));
    return integer_binary(algebra->arena, operation, left, right);
}

Polynomial polynomial_add_multiple(Algebra *algebra, Polynomial base, Summand factor,
                                   Polynomial other) {
    if (other.count == 0 || mpz_sgn(factor.coefficient) == 0)
        return base;
    uint32_t room = base.count + other.count;
    algebra->effort_left -= (int64_t)room * WORDS_OF_A_SUMMAND;
    if (algebra->effort_left < 0)
        return (Polynomial){0};

    Polynomial sum = {NEW_ARRAY(algebra->arena, Summand, room), 0, room};
    uint32_t next = 0;
    FOR_EACH (summand, other) {
        if (algebra->effort_left < 0)
            return (Polynomial){0};
        Summand added = {combine(algebra, mpz_mul, factor.coefficient, summand.coefficient),
                         monomial_product(algebra, factor.monomial, summand.monomial)};
        while (next < base.count && monomial_compare(base.items[next].monomial, added.monomial) > 0)
            sum.items[sum.count++] = base.items[next++];
        if (next < base.count && monomial_compare(base.items[next].monomial, added.monomial) == 0)
            added.coefficient =
                combine(algebra, mpz_add, added.coefficient, base.items[next++].coefficient);
        if (mpz_sgn(added.coefficient) != 0)
            sum.items[sum.count++] = added;
    }
    while (next < base.count)
        sum.items[sum.count++] = base.items[next++];
    return sum;
}

Polynomial polynomial_add(Algebra *algebra, Polynomial left, Polynomial right) {
    Summand one = {.coefficient = integer_of(algebra->arena, 1)};
    return polynomial_add_multiple(algebra, left, one, right);
}

Polynomial polynomial_subtract(Algebra *algebra, Polynomial left, Polynomial right) {
    Summand minus_one = {.coefficient = integer_of(algebra->arena, -1)};
    return polynomial_add_multiple(algebra, left, minus_one, right);
}

Polynomial polynomial_multiply(Algebra *algebra, Polynomial left, Polynomial right) {
    if (left.count > right.count)
        return polynomial_multiply(algebra, right, left);
    Polynomial product = {0};
    FOR_EACH (summand, left)
        product = polynomial_add_multiple(algebra, product, summand, right);
    return product;
}
