pub fn unreached<A>() -> A {
    unreachable!()
}

pub fn runtime_assert(claim: bool) {
    assert!(claim);
}

pub fn print_u64(value: u64) {
    println!("{value}");
}
