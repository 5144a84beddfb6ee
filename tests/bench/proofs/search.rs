// Binary search: the place of the key, or the length if it is absent.
use vstd::prelude::*;

verus! {

fn search(items: &Vec<u64>, key: u64) -> (place: usize)
    requires
        forall|i: int, j: int| 0 <= i <= j < items.len() ==> items[i] <= items[j],
    ensures
        place <= items.len(),
        place < items.len() ==> items[place as int] == key,
        place == items.len() ==> forall|i: int| 0 <= i < items.len() ==> items[i] != key,
{
    let mut low = 0;
    let mut high = items.len();
    while low < high
        invariant
            low <= high <= items.len(),
            forall|i: int, j: int| 0 <= i <= j < items.len() ==> items[i] <= items[j],
            forall|i: int| 0 <= i < items.len() && items[i] == key ==> low <= i < high,
        decreases high - low,
    {
        let middle = low + (high - low) / 2;
        if items[middle] < key {
            low = middle + 1;
        } else if items[middle] > key {
            high = middle;
        } else {
            return middle;
        }
    }
    items.len()
}

} // verus!
