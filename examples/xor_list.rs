// A doubly linked list with one word of links in each node: the addresses of its two neighbours,
// combined by exclusive or. Whoever comes from one neighbour can recover the other.
//
// No node owns another. The list holds the ghost permissions of all its nodes, in a map from their
// positions, and lends them out one at a time. Read `pptr.rs` first.
use vstd::prelude::*;
use vstd::simple_pptr::{PPtr, PointsTo};

verus! {

struct Node<T> {
    links: usize,
    value: T,
}

struct XorList<T> {
    // The addresses of the nodes at the two ends, or 0.
    front: usize,
    back: usize,
    // The nodes are at the positions from `first` to `last`. Pushing at the front makes positions
    // negative, so that no node ever changes its own.
    first: Ghost<int>,
    last: Ghost<int>,
    nodes: Tracked<Map<int, PointsTo<Node<T>>>>,
}

// The default prover knows nothing of bits, so these facts go to one that does.
proof fn xor_laws()
    ensures
        forall|a: usize, b: usize| #[trigger] (a ^ b) == b ^ a,
        forall|a: usize| #[trigger] (a ^ 0) == a,
        forall|a: usize, b: usize| #[trigger] ((a ^ b) ^ b) == a,
{
    assert(forall|a: usize, b: usize| #[trigger] (a ^ b) == b ^ a) by (bit_vector);
    assert(forall|a: usize| #[trigger] (a ^ 0) == a) by (bit_vector);
    assert(forall|a: usize, b: usize| #[trigger] ((a ^ b) ^ b) == a) by (bit_vector);
}

impl<T> XorList<T> {
    spec fn has(&self, position: int) -> bool {
        self.first@ <= position <= self.last@
    }

    spec fn address(&self, position: int) -> usize {
        if self.has(position) { self.nodes@[position].addr() } else { 0 }
    }

    spec fn is_linked(&self, position: int) -> bool {
        let node = self.nodes@[position];
        &&& self.nodes@.contains_key(position)
        &&& node.is_init() && node.addr() != 0
        &&& node.value().links == self.address(position - 1) ^ self.address(position + 1)
    }

    spec fn well_formed(&self) -> bool {
        &&& self.first@ <= self.last@ + 1
        &&& self.front == self.address(self.first@)
        &&& self.back == self.address(self.last@)
        &&& forall|position: int| self.has(position) ==> #[trigger] self.is_linked(position)
    }

    // All that a user sees of the list.
    spec fn view(&self) -> Seq<T> {
        Seq::new(
            (self.last@ + 1 - self.first@) as nat,
            |i: int| self.nodes@[self.first@ + i].value().value,
        )
    }

    fn new() -> (list: Self)
        ensures
            list.well_formed(),
            list@ == Seq::<T>::empty(),
    {
        let nodes = Tracked(Map::tracked_empty());
        XorList { front: 0, back: 0, first: Ghost(0), last: Ghost(-1), nodes }
    }

    // Adds `neighbour` to the links of the node at `address`, or removes it if it is there.
    fn toggle_link(address: usize, Tracked(node): Tracked<&mut PointsTo<Node<T>>>, neighbour: usize)
        requires
            old(node).addr() == address,
            old(node).is_init(),
        ensures
            final(node).addr() == address,
            final(node).is_init(),
            final(node).value().value == old(node).value().value,
            final(node).value().links == old(node).value().links ^ neighbour,
    {
        let node = PPtr::<Node<T>>::from_addr(address).borrow_mut(Tracked(node));
        node.links ^= neighbour;
    }

    // The links are symmetric, so one function serves both ends.
    fn push(&mut self, at_back: bool, value: T)
        requires
            old(self).well_formed(),
        ensures
            final(self).well_formed(),
            final(self)@ == if at_back { old(self)@.push(value) } else { seq![value] + old(self)@ },
    {
        let ghost end = if at_back { self.last@ } else { self.first@ };
        let ghost beyond = if at_back { end + 1 } else { end - 1 };
        assert(self.has(end) ==> self.is_linked(end));

        let neighbour = if at_back { self.back } else { self.front };
        let (pointer, Tracked(node)) = PPtr::new(Node { links: neighbour, value });
        let address = pointer.addr();
        if neighbour != 0 {
            let tracked end_node = self.nodes.borrow_mut().tracked_borrow_mut(end);
            Self::toggle_link(neighbour, Tracked(end_node), address);
        }
        if at_back || neighbour == 0 {
            self.back = address;
        }
        if !at_back || neighbour == 0 {
            self.front = address;
        }

        proof {
            node.is_nonnull();
            self.nodes.borrow_mut().tracked_insert(beyond, node);
            if at_back { self.last@ = beyond; } else { self.first@ = beyond; }
            xor_laws();
            assert forall|position: int| self.has(position) implies self.is_linked(position) by {
                assert(position == beyond || old(self).is_linked(position));
            }
        }
    }

    fn pop(&mut self, at_back: bool) -> (value: T)
        requires
            old(self).well_formed(),
            old(self)@.len() > 0,
        ensures
            final(self).well_formed(),
            at_back ==> value == old(self)@.last() && final(self)@ =~= old(self)@.drop_last(),
            !at_back ==> value == old(self)@.first() && final(self)@ =~= old(self)@.drop_first(),
    {
        let ghost end = if at_back { self.last@ } else { self.first@ };
        let ghost next = if at_back { end - 1 } else { end + 1 };
        proof {
            xor_laws();
            assert(self.is_linked(end) && (self.has(next) ==> self.is_linked(next)));
        }

        // The permission leaves the map, and goes with the node's memory.
        let address = if at_back { self.back } else { self.front };
        let tracked node = self.nodes.borrow_mut().tracked_remove(end);
        let Node { links: neighbour, value } = PPtr::from_addr(address).into_inner(Tracked(node));
        if neighbour != 0 {
            let tracked next_node = self.nodes.borrow_mut().tracked_borrow_mut(next);
            Self::toggle_link(neighbour, Tracked(next_node), address);
        }
        if at_back || neighbour == 0 {
            self.back = neighbour;
        }
        if !at_back || neighbour == 0 {
            self.front = neighbour;
        }

        proof {
            if at_back { self.last@ = next; } else { self.first@ = next; }
            assert forall|position: int| self.has(position) implies self.is_linked(position) by {
                assert(old(self).is_linked(position));
            }
        }
        value
    }
}

const FRONT: bool = false;
const BACK: bool = true;

fn main() {
    let mut list = XorList::new();
    list.push(BACK, 2u32);
    list.push(BACK, 3);
    list.push(FRONT, 1);
    assert(list@ == seq![1u32, 2, 3]);

    let three = list.pop(BACK);
    let one = list.pop(FRONT);
    let two = list.pop(BACK);
    assert(one == 1 && two == 2 && three == 3);
}

} // verus!
