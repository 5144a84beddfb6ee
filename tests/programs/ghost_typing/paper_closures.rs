// flags: --dialect=paper
#[spec]
fn twice<F: Fn(int) -> int>(f: F, x: int) -> int {
    f(f(x))
}

#[proof]
fn a_bound_names_a_spec_closure() {
    assert(twice(|x| x + 3, 0) == 6);
    assert(twice(|x| x + 3, 0) == 3); //~ verification: assertion failed
}
