use vstd::prelude::*;

verus! {

const LIMIT: u8 = 9;

fn through_references(pair: &(u8, Option<u8>)) -> (r: u8)
    ensures pair.1 is None ==> r == pair.0,
{
    match pair {
        (_, Some(x)) | (x, None) => *x,
    }
}

fn mutably(slot: &mut Option<u8>)
    ensures *final(slot) matches Some(x) ==> x == 0,
{
    if let Some(x) = slot {
        *x = 0;
    }
}

fn constants_and_ranges(x: u8) -> (r: u8)
    ensures r <= LIMIT,
{
    match x {
        LIMIT => 0,
        small @ 0..=8 => small,
        _ => 1,
    }
}

fn let_else(x: Option<u8>) -> (r: u8)
    ensures x is Some ==> r == x->0,
{
    let Some(value) = x else { return 0 };
    value
}

}
