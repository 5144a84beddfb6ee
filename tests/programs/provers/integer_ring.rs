use vstd::prelude::*;

verus! {

proof fn cube(a: int, b: int, c: int) by (integer_ring)
    ensures
        (a + b + c) * (a * a + b * b + c * c - a * b - b * c - c * a)
            == a * a * a + b * b * b + c * c * c - 3 * a * b * c,
        (a + b) * (a + b) == a * a + b * b, //~ verification: postcondition not satisfied
{}

proof fn inverses_are_unique(a: int, u: int, v: int, m: int) by (integer_ring)
    requires m != 0, (a * u - 1) % m == 0, (a * v - 1) % m == 0,
    ensures u % m == v % m,
{}

proof fn congruent_is_not_equal(a: int, b: int, m: int) by (integer_ring)
    requires m != 0, (a - b) % m == 0,
    ensures a % m == b, //~ verification: postcondition not satisfied
{}

proof fn coprime_moduli(x: int) by (integer_ring)
    requires x % 35 == 0, x % 6 == 0,
    ensures (x * x) % 44100 == 0,
{}

proof fn no_cancelling(x: int, y: int) by (integer_ring)
    requires (2 * x * y) % 6 == 0,
    ensures (x * y) % 6 == 0, //~ verification: postcondition not satisfied
{}

// No hypothesis defines a variable, so this takes a Groebner basis.
proof fn circles(x: int, y: int) by (integer_ring)
    requires x * x * y == 1, x * y * y == 1,
    ensures x == y, x * x * x == 1,
{}

proof fn quotients(a: int, d: int, c: int) by (integer_ring)
    requires d != 0,
    ensures a % d == 0 ==> c * (a / d) * d == a * c,
{}

spec fn double(x: int) -> int { 2 * x }

proof fn calls_are_unknowns(x: int, y: int) by (integer_ring)
    requires double(x) == 2 * x,
    ensures
        double(x) * y == x * y + y * x,
        double(y) == 2 * y, //~ verification: postcondition not satisfied
{}

#[verifier::integer_ring]
proof fn multiple(a: int, m: int)
    ensures (a * m) % m == 0,
{}

proof fn nothing_of_division_by_zero(a: int, m: int) {
    multiple(a, m);
    assert(m != 0 ==> (a * m) % m == 0);
    assert((a * m) % m == 0); //~ verification: assertion failed
}

broadcast proof fn everywhere(a: int, m: int) by (integer_ring)
    ensures #[trigger] ((a * m) % m) == 0, //~ verification: postcondition not satisfied
{}

}
