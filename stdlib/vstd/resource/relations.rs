//! Inclusion, and the updates that no other holder can notice.
use super::algebra::ResourceAlgebra;
use super::pcm::PCM;
use vstd::prelude::*;

pcm_relations!(ResourceAlgebra);

/// For an algebra with no unit, where others may also hold nothing.
pub open spec fn frame_preserving_update_opt<A: ResourceAlgebra>(before: A, after: A) -> bool {
    forall|frame: Option<A>|
        #![trigger Option::op(Some(before), frame), Option::op(Some(after), frame)]
        Option::op(Some(before), frame).valid() ==> Option::op(Some(after), frame).valid()
}

pub open spec fn frame_preserving_update_nondeterministic_opt<A: ResourceAlgebra>(
    before: A, choices: ISet<A>,
) -> bool {
    forall|frame: Option<A>| (#[trigger] Option::op(Some(before), frame)).valid()
        ==> exists|after: A| #[trigger] choices.contains(after) && Option::op(Some(after), frame).valid()
}

pub proof fn lemma_incl_transitive<A: ResourceAlgebra>(small: A, middle: A, large: A)
    requires incl(small, middle), incl(middle, large),
    ensures incl(small, large),
{
    let first = choose|rest: A| A::op(small, rest) == middle;
    let second = choose|rest: A| A::op(middle, rest) == large;
    A::associative(small, first, second);
}

pub proof fn lemma_frame_preserving_opt<A: ResourceAlgebra>(before: A, after: A)
    requires frame_preserving_update_opt(before, after),
    ensures frame_preserving_update(Some(before), Some(after)),
{}

pub proof fn lemma_frame_preserving_update_nondeterministic_opt<A: ResourceAlgebra>(
    before: A, choices: ISet<A>,
)
    requires frame_preserving_update_nondeterministic_opt(before, choices),
    ensures frame_preserving_update_nondeterministic(Some(before), choices.map(|after: A| Some(after))),
{
    assert forall|after: A| #[trigger] choices.contains(after)
        implies choices.map(|after: A| Some(after)).contains(Some(after)) by {}
}
