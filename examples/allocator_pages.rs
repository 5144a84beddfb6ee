// A page allocator. A `Page` cannot be copied or forged, so whoever holds one is its only owner:
// Rust's ownership rules out a double free, and the proof only has to account for the free list.
use vstd::prelude::*;

verus! {

mod pages {
    use vstd::prelude::*;

    pub struct Page {
        number: u32,
    }

    impl Page {
        // `closed` hides a definition from other modules. They can name a page's number, but only
        // the contracts below tell them anything about it.
        pub closed spec fn view(&self) -> u32 {
            self.number
        }
    }

    pub struct Allocator {
        free: Vec<Page>,
    }

    impl Allocator {
        // The numbers of the free pages. The last is the next to be handed out.
        pub closed spec fn view(&self) -> Seq<u32> {
            Seq::new(self.free@.len(), |i: int| self.free@[i]@)
        }

        pub fn new(count: u32) -> (allocator: Allocator)
            ensures
                allocator@ == Seq::new(count as nat, |i: int| i as u32),
        {
            let mut free: Vec<Page> = Vec::new();
            let mut number = 0;
            while number < count
                invariant
                    free@.len() == number <= count,
                    forall|i: int| 0 <= i < number ==> (#[trigger] free@[i])@ == i,
                decreases count - number,
            {
                free.push(Page { number });
                number += 1;
            }
            Allocator { free }
        }

        // `old(self)` is the allocator before the call, and `final(self)` the one after it.
        pub fn allocate(&mut self) -> (page: Page)
            requires
                old(self)@.len() > 0,
            ensures
                page@ == old(self)@.last(),
                final(self)@ == old(self)@.drop_last(),
        {
            self.free.pop().unwrap()
        }

        // The page is moved in, so its caller cannot use it, or free it, again.
        pub fn free(&mut self, page: Page)
            ensures
                final(self)@ == old(self)@.push(page@),
        {
            self.free.push(page);
        }
    }
}

fn main() {
    let mut allocator = pages::Allocator::new(2);
    let first = allocator.allocate();
    let second = allocator.allocate();
    assert(first@ != second@);

    allocator.free(first);
    let again = allocator.allocate();

    // Ghost code can still speak of the value that `first` had before it was moved.
    assert(again@ == first@);
}

} // verus!
