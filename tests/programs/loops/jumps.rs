use vstd::prelude::*;

verus! {

fn position(items: &Vec<u8>, wanted: u8) -> (at: usize)
    ensures at == items.len() || items[at as int] == wanted,
{
    let mut at = 0;
    loop
        invariant at <= items.len(),
        ensures at == items.len() || items[at as int] == wanted,
        decreases items.len() - at,
    {
        if at == items.len() || items[at] == wanted {
            break;
        }
        at += 1;
    }
    at
}

fn leaves_too_early() {
    let mut i = 0u8;
    loop
        invariant i <= 5,
        ensures i == 5, //~ verification: loop invariant not satisfied
        decreases 5 - i,
    {
        if i >= 4 {
            break;
        }
        i += 1;
    }
}

fn labelled() {
    let mut row = 0u8;
    'rows: while row < 3
        invariant row <= 3,
        decreases 3 - row,
    {
        let mut column = 0u8;
        while column < 3
            invariant row < 3,
            decreases 3 - column,
        {
            if column == row {
                break 'rows;
            }
            column += 1;
        }
        row += 1;
    }
    assert(row <= 3);
    assert(row == 3); //~ verification: assertion failed
}

fn skips_without_progress() {
    let mut i = 0u8;
    while i < 9
        decreases 9 - i,
    {
        if i == 4 {
            continue; //~ verification: decreases not satisfied at continue
        }
        i += 1;
    }
}

}
