// flags: --dialect=paper
// Ghost parameters, fields and variables, of which only the attributes say that they are ghost.
struct Meter {
    reading: u64,
    #[spec] total: int,
}

#[proof]
fn is_small(x: u64) {
    requires(x < 10);
    ensures(x < 100);
}

fn advance(meter: Meter, #[spec] by: int) -> Meter {
    requires(meter.reading < 10);
    is_small(meter.reading);
    #[spec] let total = meter.total + by;
    Meter { reading: meter.reading + 1, total }
}

#[verifier(external_body)]
fn expect(reading: u64, expected: u64) {
    assert_eq!(reading, expected);
}

fn main() {
    let meter = advance(Meter { reading: 1, total: 0 }, 5);
    expect(meter.reading, 2);
}
