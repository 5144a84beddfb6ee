//! Ghost state of the user's own design: an algebra says how shares of it add up, and which sums
//! are valid.
pub mod agree;
pub mod algebra;
pub mod auth;
pub mod exclusive;
pub mod frac;
pub mod frac_opt;
pub mod ghost_var;
pub mod imap;
pub mod iset;
pub mod map;
pub mod option;
pub mod pcm;
pub mod product;
pub mod relations;
pub mod seq;
pub mod set;
pub mod storage_protocol;
pub mod sum;

use self::algebra::ResourceAlgebra;
use self::pcm::{Resource, PCM};
use self::relations::frame_preserving_update;
use vstd::prelude::*;

/// Where a piece of ghost state lives.
#[verifier::external_body]
pub struct Loc(int);

pcm_in_place!(valid_op);

pub proof fn lemma_pcm_associative<P: PCM>()
    ensures forall|x: P, y: P, z: P| #[trigger] P::op(x, P::op(y, z)) == P::op(P::op(x, y), z),
{
    assert forall|x: P, y: P, z: P| #[trigger] P::op(x, P::op(y, z)) == P::op(P::op(x, y), z) by {
        P::associative(x, y, z);
    }
}

pub proof fn validate_multiple<P: PCM>(
    tracked held: &mut Map<int, Resource<P>>, values: Seq<P>, tracked beside: &Resource<P>,
)
    requires values.len() > 0, holds_each(*old(held), beside.loc(), values, 0),
    ensures
        holds_each(*final(held), beside.loc(), values, 0),
        P::op(combine_values(values), beside.value()).valid(),
{
    validate_all(held, values, beside);
}

pub proof fn validate_4<P: PCM>(
    tracked a: &mut Resource<P>, tracked b: &mut Resource<P>, tracked c: &mut Resource<P>,
    tracked d: &Resource<P>,
)
    requires old(a).loc() == d.loc(), old(b).loc() == d.loc(), old(c).loc() == d.loc(),
    ensures
        final(a).loc() == d.loc() && final(a).value() == old(a).value(),
        final(b).loc() == d.loc() && final(b).value() == old(b).value(),
        final(c).loc() == d.loc() && final(c).value() == old(c).value(),
        P::op(old(a).value(), P::op(old(b).value(), P::op(old(c).value(), d.value()))).valid(),
{
    let (first, second) = (a.value(), b.value());
    P::associative(first, second, P::op(c.value(), d.value()));
    incorporate(a, b.extract());
    validate_3(a, c, d);
    let tracked mut part = split_mut(a, first, second);
    vstd::modes::tracked_swap(b, &mut part);
}

pub proof fn validate_5<P: PCM>(
    tracked a: &mut Resource<P>, tracked b: &mut Resource<P>, tracked c: &mut Resource<P>,
    tracked d: &mut Resource<P>, tracked e: &Resource<P>,
)
    requires old(a).loc() == e.loc(), old(b).loc() == e.loc(), old(c).loc() == e.loc(), old(d).loc() == e.loc(),
    ensures
        final(a).loc() == e.loc() && final(a).value() == old(a).value(),
        final(b).loc() == e.loc() && final(b).value() == old(b).value(),
        final(c).loc() == e.loc() && final(c).value() == old(c).value(),
        final(d).loc() == e.loc() && final(d).value() == old(d).value(),
        P::op(old(a).value(), P::op(old(b).value(), P::op(old(c).value(), P::op(old(d).value(), e.value())))).valid(),
{
    let (first, second) = (a.value(), b.value());
    P::associative(first, second, P::op(c.value(), P::op(d.value(), e.value())));
    incorporate(a, b.extract());
    validate_4(a, c, d, e);
    let tracked mut part = split_mut(a, first, second);
    vstd::modes::tracked_swap(b, &mut part);
}
