use vstd::prelude::*;

verus! {

struct Counter { count: u8, limit: u8 }

impl Counter {
    fn reset(&mut self) { self.count = 0; }
}

fn clear(value: &mut u8) { *value = 0; }

fn untouched(rounds: u8) {
    let mut counter = Counter { count: 1, limit: 9 };
    for _ in 0..rounds {
        clear(&mut counter.count);
    }
    assert(counter.limit == 9);
}

fn through_an_argument(rounds: u8) {
    let mut value = 1;
    for _ in 0..rounds {
        clear(&mut value);
    }
    assert(value == 1); //~ verification: assertion failed
}

fn through_a_receiver(rounds: u8) {
    let mut counter = Counter { count: 1, limit: 9 };
    for _ in 0..rounds {
        counter.reset();
    }
    assert(counter.count == 1); //~ verification: assertion failed
}

fn through_a_reborrow(value: &mut u8, rounds: u8)
    requires *old(value) == 1,
{
    for _ in 0..rounds {
        let again = &mut *value;
        *again = 0;
    }
    assert(*value == 1); //~ verification: assertion failed
}

fn through_a_pattern(rounds: u8) {
    let mut slot = Some(1u8);
    for _ in 0..rounds {
        if let Some(ref mut value) = slot {
            *value = 0;
        }
    }
    assert(slot == Some(1u8)); //~ verification: assertion failed
}

}
