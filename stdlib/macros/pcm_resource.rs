/// The ownership of a value of a partial commutative monoid, for each edition of the trait `PCM`.
macro_rules! pcm_resource {
    () => {
        /// A share of the value at a ghost location. All the shares at a location add up to a valid value.
        #[verifier::external_body]
        #[verifier::accept_recursive_types(P)]
        pub tracked struct Resource<P>(std::marker::PhantomData<P>);

        impl<P: PCM> Resource<P> {
            pub uninterp spec fn loc(self) -> Loc;

            pub uninterp spec fn value(self) -> P;

            pub axiom fn alloc(whole: P) -> (tracked made: Self)
                requires whole.valid(),
                ensures made.value() == whole;

            pub axiom fn create_unit(at: Loc) -> (tracked nothing: Self)
                ensures nothing.loc() == at, nothing.value() == P::unit();

            pub axiom fn split(tracked self, first: P, second: P) -> (tracked parts: (Self, Self))
                requires P::op(first, second) == self.value(),
                ensures
                    parts.0.loc() == self.loc() && parts.0.value() == first,
                    parts.1.loc() == self.loc() && parts.1.value() == second;

            pub axiom fn join(tracked self, tracked more: Self) -> (tracked sum: Self)
                requires more.loc() == self.loc(),
                ensures sum.loc() == self.loc(), sum.value() == P::op(self.value(), more.value());

            pub axiom fn validate(tracked &self)
                ensures self.value().valid();

            pub axiom fn validate_2(tracked &mut self, tracked beside: &Self)
                requires beside.loc() == old(self).loc(),
                ensures *final(self) == *old(self), P::op(old(self).value(), beside.value()).valid();

            /// Two borrowed shares may overlap, so they give only some value that includes both.
            pub axiom fn join_shared<'a>(tracked &'a self, tracked more: &'a Self) -> (tracked cover: &'a Self)
                requires more.loc() == self.loc(),
                ensures
                    cover.loc() == self.loc(),
                    incl(self.value(), cover.value()) && incl(more.value(), cover.value());

            pub axiom fn weaken<'a>(tracked &'a self, part: P) -> (tracked less: &'a Self)
                requires incl(part, self.value()),
                ensures less.loc() == self.loc(), less.value() == part;

            pub axiom fn update_nondeterministic_with_shared(
                tracked self, tracked witness: &Self, choices: ISet<P>,
            ) -> (tracked updated: Self)
                requires
                    witness.loc() == self.loc(),
                    frame_preserving_update_nondeterministic(
                        P::op(self.value(), witness.value()), set_op(choices, witness.value())),
                ensures updated.loc() == self.loc(), choices.contains(updated.value());

            pub proof fn update_with_shared(tracked self, tracked witness: &Self, after: P) -> (tracked updated: Self)
                requires
                    witness.loc() == self.loc(),
                    frame_preserving_update(P::op(self.value(), witness.value()), P::op(after, witness.value())),
                ensures updated.loc() == self.loc(), updated.value() == after,
            {
                let choices = ISet::empty().insert(after);
                assert(choices.contains(after));
                assert(set_op(choices, witness.value()).contains(P::op(after, witness.value())));
                self.update_nondeterministic_with_shared(witness, choices)
            }

            pub proof fn update_nondeterministic(tracked self, choices: ISet<P>) -> (tracked updated: Self)
                requires frame_preserving_update_nondeterministic(self.value(), choices),
                ensures updated.loc() == self.loc(), choices.contains(updated.value()),
            {
                let tracked nothing = Self::create_unit(self.loc());
                assert forall|value: P| #[trigger] P::op(value, P::unit()) == value by {
                    P::op_unit(value);
                }
                assert forall|value: P| #[trigger] choices.contains(value)
                    implies set_op(choices, P::unit()).contains(value) by {
                    P::op_unit(value);
                }
                self.update_nondeterministic_with_shared(&nothing, choices)
            }

            pub proof fn update(tracked self, after: P) -> (tracked updated: Self)
                requires frame_preserving_update(self.value(), after),
                ensures updated.loc() == self.loc(), updated.value() == after,
            {
                let tracked nothing = Self::create_unit(self.loc());
                P::op_unit(self.value());
                P::op_unit(after);
                self.update_with_shared(&nothing, after)
            }

            pub proof fn join_shared_to_target<'a>(tracked &'a self, tracked more: &'a Self, implied: P)
                -> (tracked known: &'a Self)
                requires more.loc() == self.loc(), conjunct_shared(self.value(), more.value(), implied),
                ensures known.loc() == self.loc(), known.value() == implied,
            {
                let tracked cover = self.join_shared(more);
                cover.validate();
                cover.weaken(implied)
            }

            /// Takes the whole share, and leaves the unit.
            pub proof fn extract(tracked &mut self) -> (tracked taken: Self)
                ensures
                    taken == *old(self),
                    final(self).loc() == old(self).loc() && final(self).value() == P::unit(),
            {
                let tracked mut taken = Self::create_unit(self.loc());
                vstd::modes::tracked_swap(self, &mut taken);
                taken
            }

            pub proof fn duplicate_previous(tracked &self, spare: P) -> (tracked copy: Self)
                requires frame_preserving_update(self.value(), P::op(spare, self.value())),
                ensures copy.loc() == self.loc(), copy.value() == spare,
            {
                P::op_unit(self.value());
                P::commutative(P::unit(), self.value());
                Self::create_unit(self.loc()).update_with_shared(self, spare)
            }
        }
    };
}
