// flags: --dialect=paper
#[proof]
fn a_clipped_sum_does_not_widen(byte: u8, i: int) {
    let exact: int = byte as int + 1;
    let clipped: int = byte + 1; //~ type: E0308
}
