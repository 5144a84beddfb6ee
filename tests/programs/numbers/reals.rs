use vstd::prelude::*;

verus! {

proof fn fractions_are_exact(x: real, n: nat) {
    assert(0.1real + 0.2 == 0.3);
    assert(1.5e2real == 150real && 25e-2real == 1real / 4real);
    assert((-2.5real).floor() == -3);
    assert(0real <= (n as real) < n as real + 0.5);
    assert(x / 2.0 < x); //~ verification: assertion failed
}

}
