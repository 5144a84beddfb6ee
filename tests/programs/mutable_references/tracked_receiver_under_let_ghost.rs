use vstd::prelude::*;

verus! {

tracked struct Counter { ghost count: nat }

impl Counter {
    proof fn step(tracked &mut self) -> (before: nat)
        ensures before == old(self).count, final(self).count == before + 1,
    {
        self.count = self.count + 1;
        (self.count - 1) as nat
    }
}

fn steps(Tracked(counter): Tracked<&mut Counter>) {
    let ghost first = counter.step();
    let ghost second = counter.step();
    assert(second == first + 1);
    assert(second == counter.count); //~ verification: assertion failed
}

}
