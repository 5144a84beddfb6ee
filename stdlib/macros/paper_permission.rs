/// The paper's permission for some memory, and the methods that `PPtr` and `PCell` have in common.
macro_rules! paper_permission {
    ($Place:ident $Permission:ident $Data:ident $place:ident) => {
        /// The sole right to use the memory, and what it holds.
        #[verifier::external_body]
        #[verifier::accept_recursive_types(V)]
        pub tracked struct $Permission<V>(V);

        pub ghost struct $Data<V> {
            pub $place: int,
            pub value: Option<V>,
        }

        impl<V> $Permission<V> {
            pub uninterp spec fn view(self) -> $Data<V>;
        }

        impl<V> $Place<V> {
            pub uninterp spec fn id(&self) -> int;

            pub open spec fn holding(&self, value: Option<V>) -> $Data<V> {
                $Data { $place: self.id(), value }
            }

            pub fn empty() -> (made: (Self, $crate::paper::pervasive::modes::Proof<$Permission<V>>))
                ensures made.1.0.view() == made.0.holding(None);

            pub fn new(value: V) -> (made: (Self, $crate::paper::pervasive::modes::Proof<$Permission<V>>))
                ensures made.1.0.view() == made.0.holding(Some(value));

            pub fn put(&self, tracked perm: &mut $Permission<V>, value: V)
                requires old(perm).view() == self.holding(None),
                ensures final(perm).view() == self.holding(Some(value)),
                opens_invariants none
                no_unwind;

            pub fn take(&self, tracked perm: &mut $Permission<V>) -> (value: V)
                requires old(perm).view().$place == self.id(), old(perm).view().value is Some,
                ensures old(perm).view().value == Some(value), final(perm).view() == self.holding(None),
                opens_invariants none
                no_unwind;

            pub fn replace(&self, tracked perm: &mut $Permission<V>, value: V) -> (before: V)
                requires old(perm).view().$place == self.id(), old(perm).view().value is Some,
                ensures
                    old(perm).view().value == Some(before),
                    final(perm).view() == self.holding(Some(value)),
                opens_invariants none
                no_unwind;

            pub fn into_inner(self, tracked perm: $Permission<V>) -> (value: V)
                requires perm.view().$place == self.id(), perm.view().value is Some,
                ensures perm.view().value == Some(value);
        }

        impl<V: Copy> $Place<V> {
            pub fn write(&self, tracked perm: &mut $Permission<V>, value: V)
                requires old(perm).view().$place == self.id(),
                ensures final(perm).view() == self.holding(Some(value)),
                opens_invariants none
                no_unwind;

            pub fn read(&self, tracked perm: &$Permission<V>) -> (value: V)
                requires perm.view().$place == self.id(), perm.view().value is Some,
                ensures perm.view().value == Some(value),
                opens_invariants none
                no_unwind;
        }
    };
}
