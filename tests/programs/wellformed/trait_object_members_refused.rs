// What holds of each impl need not hold of a type that mixes them all.
use vstd::prelude::*;

verus! {

trait Uniform {
    spec fn size(&self) -> int;

    fn inspect(&self) ensures forall|other: &Self| #[trigger] other.size() == self.size();
}

trait Factory { fn make() -> u8; }

trait Compared { spec fn below(&self, other: &Self) -> bool; }

trait Family { type Member; }

trait Indirect<F: Family> { spec fn ask(&self, member: F::Member) -> bool; }

fn quantifies(object: &dyn Uniform) {} //~ wellformed: this contract uses `Self`

fn has_no_receiver(object: &dyn Factory) {} //~ wellformed: has no `self`

fn takes_another(object: &dyn Compared) {} //~ wellformed: elsewhere than in its receiver

fn projects<F: Family>(object: &dyn Indirect<F>) {} //~ wellformed: associated type in its signature

fn has_no_one_type(object: &dyn Family) {} //~ wellformed: no one value

}
