/// The operations on resources that work through `&mut`, for each edition of the trait `PCM`.
/// `$parts_are_valid` is its law that a part of a valid value is valid.
macro_rules! pcm_in_place {
    ($parts_are_valid:ident) => {
        pub open spec fn combine_values<P: PCM>(shares: Seq<P>) -> P
            decreases shares.len(),
        {
            if shares.len() > 0 { P::op(shares[0], combine_values(shares.skip(1))) } else { P::unit() }
        }

        pub proof fn lemma_pcm_properties<P: PCM>()
            ensures
                P::unit().valid(),
                forall|x: P| #[trigger] P::op(x, P::unit()) == x,
                forall|x: P, y: P| #[trigger] P::op(x, y) == P::op(y, x),
                forall|x: P, y: P| (#[trigger] P::op(x, y)).valid() ==> x.valid(),
        {
            P::unit_valid();
            assert forall|x: P| #[trigger] P::op(x, P::unit()) == x by {
                P::op_unit(x);
            }
            assert forall|x: P, y: P| #[trigger] P::op(x, y) == P::op(y, x) by {
                P::commutative(x, y);
            }
            assert forall|x: P, y: P| (#[trigger] P::op(x, y)).valid() implies x.valid() by {
                P::$parts_are_valid(x, y);
            }
        }

        pub proof fn copy_duplicable_part<P: PCM>(tracked source: &Resource<P>, part: P)
            -> (tracked copy: Resource<P>)
            requires P::op(source.value(), part) == source.value(),
            ensures copy.loc() == source.loc(), copy.value() == part,
        {
            P::commutative(part, source.value());
            source.duplicate_previous(part)
        }

        pub proof fn duplicate<P: PCM>(tracked source: &Resource<P>) -> (tracked copy: Resource<P>)
            requires P::op(source.value(), source.value()) == source.value(),
            ensures copy.loc() == source.loc(), copy.value() == source.value(),
        {
            copy_duplicable_part(source, source.value())
        }

        pub proof fn incorporate<P: PCM>(tracked held: &mut Resource<P>, tracked more: Resource<P>)
            requires more.loc() == old(held).loc(),
            ensures
                final(held).loc() == more.loc(),
                final(held).value() == P::op(old(held).value(), more.value()),
        {
            let tracked mut sum = held.extract().join(more);
            vstd::modes::tracked_swap(held, &mut sum);
        }

        pub proof fn split_mut<P: PCM>(tracked held: &mut Resource<P>, kept: P, given: P)
            -> (tracked part: Resource<P>)
            requires P::op(kept, given) == old(held).value(),
            ensures
                final(held).loc() == old(held).loc() && final(held).value() == kept,
                part.loc() == old(held).loc() && part.value() == given,
        {
            let tracked (mut rest, part) = held.extract().split(kept, given);
            vstd::modes::tracked_swap(held, &mut rest);
            part
        }

        pub proof fn update_mut<P: PCM>(tracked held: &mut Resource<P>, after: P)
            requires frame_preserving_update(old(held).value(), after),
            ensures final(held).loc() == old(held).loc(), final(held).value() == after,
        {
            let tracked mut updated = held.extract().update(after);
            vstd::modes::tracked_swap(held, &mut updated);
        }

        pub proof fn update_and_redistribute<P: PCM>(
            tracked first: &mut Resource<P>, tracked second: &mut Resource<P>, for_first: P, for_second: P,
        )
            requires
                old(first).loc() == old(second).loc(),
                frame_preserving_update(
                    P::op(old(first).value(), old(second).value()), P::op(for_first, for_second)),
            ensures
                final(first).loc() == old(first).loc() && final(first).value() == for_first,
                final(second).loc() == old(first).loc() && final(second).value() == for_second,
        {
            incorporate(first, second.extract());
            update_mut(first, P::op(for_first, for_second));
            let tracked mut part = split_mut(first, for_first, for_second);
            vstd::modes::tracked_swap(second, &mut part);
        }

        pub proof fn redistribute<P: PCM>(
            tracked first: &mut Resource<P>, tracked second: &mut Resource<P>, for_first: P, for_second: P,
        )
            requires
                old(first).loc() == old(second).loc(),
                P::op(old(first).value(), old(second).value()) == P::op(for_first, for_second),
            ensures
                final(first).loc() == old(first).loc() && final(first).value() == for_first,
                final(second).loc() == old(first).loc() && final(second).value() == for_second,
        {
            update_and_redistribute(first, second, for_first, for_second);
        }

        spec fn same<P: PCM>(after: Resource<P>, before: Resource<P>) -> bool {
            after.loc() == before.loc() && after.value() == before.value()
        }

        pub proof fn validate_3<P: PCM>(
            tracked a: &mut Resource<P>, tracked b: &mut Resource<P>, tracked beside: &Resource<P>,
        )
            requires old(a).loc() == beside.loc(), old(b).loc() == beside.loc(),
            ensures
                final(a).loc() == beside.loc() && final(a).value() == old(a).value(),
                final(b).loc() == beside.loc() && final(b).value() == old(b).value(),
                P::op(old(a).value(), P::op(old(b).value(), beside.value())).valid(),
        {
            let (first, second) = (a.value(), b.value());
            incorporate(a, b.extract());
            a.validate_2(beside);
            P::associative(first, second, beside.value());
            let tracked mut part = split_mut(a, first, second);
            vstd::modes::tracked_swap(b, &mut part);
        }

        /// Whether `held` has a share at `at` of each of `values`, from `start` on, under its index.
        pub open spec fn holds_each<P: PCM>(held: Map<int, Resource<P>>, at: Loc, values: Seq<P>, start: int) -> bool {
            &&& forall|i: int| start <= i < values.len() ==> #[trigger] held.dom().contains(i)
            &&& forall|i: int| start <= i < values.len()
                ==> (#[trigger] held[i]).loc() == at && held[i].value() == values[i]
        }

        // Gathers the shares into `sum` one by one, and puts each back on the way out.
        proof fn validate_from<P: PCM>(
            tracked held: &mut Map<int, Resource<P>>, values: Seq<P>, start: int,
            tracked sum: &mut Resource<P>, tracked beside: &Resource<P>,
        )
            requires
                0 <= start <= values.len(),
                old(sum).loc() == beside.loc(),
                holds_each(*old(held), beside.loc(), values, start),
            ensures
                same(*final(sum), *old(sum)),
                holds_each(*final(held), beside.loc(), values, start),
                P::op(P::op(old(sum).value(), combine_values(values.skip(start))), beside.value()).valid(),
            decreases values.len() - start,
        {
            let before = sum.value();
            if start == values.len() {
                P::op_unit(before);
                sum.validate_2(beside);
            } else {
                incorporate(sum, held.tracked_remove(start));
                validate_from(held, values, start + 1, sum, beside);
                held.tracked_insert(start, split_mut(sum, before, values[start]));
                assert(values.skip(start).skip(1) =~= values.skip(start + 1));
                P::associative(before, values[start], combine_values(values.skip(start + 1)));
            }
        }

        proof fn validate_all<P: PCM>(
            tracked held: &mut Map<int, Resource<P>>, values: Seq<P>, tracked beside: &Resource<P>,
        )
            requires holds_each(*old(held), beside.loc(), values, 0),
            ensures
                holds_each(*final(held), beside.loc(), values, 0),
                P::op(combine_values(values), beside.value()).valid(),
        {
            let tracked mut sum = Resource::create_unit(beside.loc());
            validate_from(held, values, 0, &mut sum, beside);
            assert(values.skip(0) =~= values);
            P::commutative(P::unit(), combine_values(values));
            P::op_unit(combine_values(values));
        }
    };
}
