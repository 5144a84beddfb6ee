use vstd::prelude::*;

verus! {

spec fn is_even(i: int) -> bool { i % 2 == 0 }

proof fn a_witness() {
    assert(is_even(4));
    assert(exists|i: int| is_even(i));
    let even = choose|i: int| is_even(i);
    assert(is_even(even) && even == choose|j: int| is_even(j));
    assert(even == 4); //~ verification: assertion failed
}

spec fn adder(amount: int) -> spec_fn(int) -> int { |i: int| i + amount }

proof fn the_same_closure_is_the_same_value(amount: int) {
    assert(adder(2)(3) == 5);
    assert(Seq::new(4, adder(amount)).len() == 4);
    assert(adder(amount) == |other: int| other + amount);
    assert(adder(1) == adder(2)); //~ verification: assertion failed
}

proof fn sequences_are_extensional(items: Seq<int>) {
    assert(items.push(1).drop_last() =~= items);
    assert(items.push(1) =~= items.push(2)); //~ verification: assertion failed
}

}
