/// The relations between the values of a resource algebra, for each edition of its trait.
macro_rules! pcm_relations {
    ($Algebra:ident) => {
        /// Whether something can be added to `part` to give `whole`.
        pub open spec fn incl<A: $Algebra>(part: A, whole: A) -> bool {
            exists|rest: A| A::op(part, rest) == whole
        }

        /// Whether every valid value that includes both `first` and `second` includes `implied`.
        pub open spec fn conjunct_shared<A: $Algebra>(first: A, second: A, implied: A) -> bool {
            forall|whole: A| whole.valid() && incl(first, whole) && incl(second, whole)
                ==> #[trigger] incl(implied, whole)
        }

        /// Whether whatever others may hold beside `before`, they may hold beside `after`.
        pub open spec fn frame_preserving_update<P: PCM>(before: P, after: P) -> bool {
            forall|frame: P| #![trigger P::op(before, frame), P::op(after, frame)]
                P::op(before, frame).valid() ==> P::op(after, frame).valid()
        }

        /// Likewise, where the new value may depend on what others hold.
        pub open spec fn frame_preserving_update_nondeterministic<P: PCM>(before: P, choices: ISet<P>) -> bool {
            forall|frame: P| (#[trigger] P::op(before, frame)).valid()
                ==> exists|after: P| #[trigger] choices.contains(after) && P::op(after, frame).valid()
        }

        pub open spec fn set_op<A: $Algebra>(values: ISet<A>, added: A) -> ISet<A> {
            ISet::new(|sum: A| exists|value: A| values.contains(value) && sum == A::op(value, added))
        }
    };
}
