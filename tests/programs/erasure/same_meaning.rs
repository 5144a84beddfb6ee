// What only ghost code decides, and what runs beside it, is the same once it is compiled.
use vstd::prelude::*;

verus! {
global layout Pair is size == 4, align == 2;

#[repr(C)]
struct Pair { wide: u16, narrow: u8, note: Ghost<int> }

#[verifier::external_body]
fn expect_size<T>(value: &T, size: usize) { assert_eq!(std::mem::size_of::<T>(), size); }

#[verifier::external_body]
fn expect(found: u64, wanted: u64) requires found == wanted { assert_eq!(found, wanted); }

proof fn wants(byte: u8, single: f32) {}

fn count(calls: &mut u64) -> (u64, Ghost<int>)
    requires *old(calls) < 100,
    ensures *final(calls) == *old(calls) + 1,
{
    *calls += 1;
    (0, Ghost(0))
}

fn main() {
    let (byte, single) = (1, 2.);
    proof { wants(byte, single); }
    expect_size(&byte, 1);
    expect_size(&single, 4);

    let mut calls = 0;
    let Ghost(first) = count(&mut calls).1;
    let (_, Ghost(second)) = count(&mut calls);
    let text = format!("{} {last}", count(&mut calls).0, last = count(&mut calls).0);
    format_args!("{}", count(&mut calls).0);
    expect(calls, 5);
}
}
