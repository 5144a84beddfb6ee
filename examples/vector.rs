// A vector is linear, so the verifier can treat it as the plain sequence `v@`: no other name can
// change it behind a function's back, and no contract needs to say so.
use vstd::prelude::*;

verus! {

spec fn is_sorted(values: Seq<u64>) -> bool {
    forall|i: int, j: int| 0 <= i <= j < values.len() ==> values[i] <= values[j]
}

// Every index is proved to be in range, and no arithmetic can overflow.
fn search(values: &Vec<u64>, wanted: u64) -> (found: Option<usize>)
    requires
        is_sorted(values@),
    ensures
        match found {
            Some(index) => index < values@.len() && values@[index as int] == wanted,
            None => !values@.contains(wanted),
        },
{
    let mut low = 0;
    let mut high = values.len();
    // A loop knows only its invariants, so they repeat what it needs from outside.
    while low < high
        invariant
            is_sorted(values@),
            high <= values@.len(),
            forall|i: int| 0 <= i < values@.len() && values@[i] == wanted ==> low <= i < high,
        decreases high - low,
    {
        let middle = low + (high - low) / 2;
        if values[middle] == wanted {
            return Some(middle);
        } else if values[middle] < wanted {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    None
}

// This one takes the vector itself, and needs no `Clone` of its elements.
fn reversed<T>(values: Vec<T>) -> (result: Vec<T>)
    ensures
        result@ == values@.reverse(),
{
    // A ghost variable is a copy for the proof alone. It costs nothing at run time.
    let ghost all = values@;
    let mut rest = values;
    let mut result = Vec::new();
    while rest.len() > 0
        invariant
            rest@.len() + result@.len() == all.len(),
            rest@ == all.take(rest@.len() as int),
            result@ == all.reverse().take(result@.len() as int),
        decreases rest@.len(),
    {
        result.push(rest.pop().unwrap());
    }
    result
}

fn main() {
    let primes = vec![2, 3, 5, 7];
    let found = search(&primes, 5);
    assert(primes@[2] == 5);
    assert(found == Some(2usize));

    let falling = reversed(primes);
    assert(falling@[0] == 7);
}

} // verus!
