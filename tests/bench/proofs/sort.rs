// Insertion sort: the result is in order, and has the same elements as often as before.
use vstd::prelude::*;

verus! {

broadcast use vstd::seq_lib::group_to_multiset_ensures;

fn exchange(items: &mut Vec<u64>, i: usize, j: usize)
    requires
        i < j < old(items).len(),
    ensures
        final(items)@ == old(items)@.update(i as int, old(items)[j as int]).update(
            j as int,
            old(items)[i as int],
        ),
        final(items)@.to_multiset() == old(items)@.to_multiset(),
{
    let first = items[i];
    let second = items[j];
    items[i] = second;
    items[j] = first;
}

fn sort(items: &mut Vec<u64>)
    ensures
        forall|i: int, j: int|
            0 <= i < j < final(items).len() ==> final(items)[i] <= final(items)[j],
        final(items)@.to_multiset() == old(items)@.to_multiset(),
{
    let mut done = 0;
    while done < items.len()
        invariant
            done <= items.len() == old(items).len(),
            forall|i: int, j: int| 0 <= i < j < done ==> items[i] <= items[j],
            items@.to_multiset() == old(items)@.to_multiset(),
        decreases items.len() - done,
    {
        let mut hole = done;
        while hole > 0 && items[hole - 1] > items[hole]
            invariant
                hole <= done < items.len() == old(items).len(),
                forall|i: int, j: int| 0 <= i < j <= done && j != hole ==> items[i] <= items[j],
                items@.to_multiset() == old(items)@.to_multiset(),
            decreases hole,
        {
            exchange(items, hole - 1, hole);
            hole -= 1;
        }
        done += 1;
    }
}

} // verus!
