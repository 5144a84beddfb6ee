// flags: --dialect=paper
#[spec]
fn successor(i: int) -> int {
    i + 1
}

#[proof]
fn machine_integers_widen(byte: u8, n: nat) {
    assert(successor(byte) > byte);
    assert(n + byte >= n);
    assert(byte + 1 > byte); //~ verification: assertion failed
}
