//! A ghost variable in two halves. They always agree, and it takes both to change it.
use super::frac::FracGhost;
use super::Loc;
use vstd::prelude::*;

macro_rules! half {
    ($Half:ident) => {
        pub tracked struct $Half<T> {
            tracked half: FracGhost<T>,
        }

        impl<T> $Half<T> {
            #[verifier::type_invariant]
            spec fn is_half(self) -> bool { self.half.frac() + self.half.frac() == 1real }

            pub closed spec fn id(self) -> Loc { self.half.id() }

            pub closed spec fn view(self) -> T { self.half@ }
        }
    };
}

half!(GhostVar);
half!(GhostVarAuth);

impl<T> GhostVarAuth<T> {
    pub proof fn new(value: T) -> (tracked halves: (Self, GhostVar<T>))
        ensures halves.0.id() == halves.1.id(), halves.0@ == value, halves.1@ == value,
    {
        let tracked mut half = FracGhost::new(value);
        let tracked other = half.split();
        (GhostVarAuth { half }, GhostVar { half: other })
    }

    pub proof fn agree(tracked &self, tracked other: &GhostVar<T>)
        requires self.id() == other.id(),
        ensures self@ == other@,
    {
        self.half.agree(&other.half);
    }

    pub proof fn update(tracked &mut self, tracked other: &mut GhostVar<T>, value: T)
        requires old(self).id() == old(other).id(),
        ensures
            old(self)@ == old(other)@,
            final(self).id() == old(self).id() && final(self)@ == value,
            final(other).id() == old(other).id() && final(other)@ == value,
    {
        use_type_invariant(&*self);
        use_type_invariant(&*other);
        self.half.update_with(&mut other.half, value);
    }
}
