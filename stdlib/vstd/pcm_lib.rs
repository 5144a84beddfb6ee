//! The older form of the functions in `resource`.
use vstd::pcm::*;
use vstd::prelude::*;

pcm_in_place!(closed_under_incl);

pub proof fn extract<P: PCM>(tracked held: &mut Resource<P>) -> (tracked taken: Resource<P>)
    ensures
        taken == *old(held),
        final(held).loc() == old(held).loc() && final(held).value() == P::unit(),
{
    held.extract()
}

pub proof fn validate_multiple<P: PCM>(tracked held: &mut Map<int, Resource<P>>, at: Loc, values: Seq<P>)
    requires holds_each(*old(held), at, values, 0),
    ensures holds_each(*final(held), at, values, 0), combine_values(values).valid(),
{
    let tracked nothing = Resource::create_unit(at);
    validate_all(held, values, &nothing);
    P::op_unit(combine_values(values));
}

pub proof fn validate_4<P: PCM>(
    tracked a: &mut Resource<P>, tracked b: &mut Resource<P>, tracked c: &mut Resource<P>,
    tracked d: &mut Resource<P>,
)
    requires old(b).loc() == old(a).loc(), old(c).loc() == old(a).loc(), old(d).loc() == old(a).loc(),
    ensures
        final(a).loc() == old(a).loc() && final(a).value() == old(a).value(),
        final(b).loc() == old(a).loc() && final(b).value() == old(b).value(),
        final(c).loc() == old(a).loc() && final(c).value() == old(c).value(),
        final(d).loc() == old(a).loc() && final(d).value() == old(d).value(),
        P::op(old(a).value(), P::op(old(b).value(), P::op(old(c).value(), old(d).value()))).valid(),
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
    tracked d: &mut Resource<P>, tracked e: &mut Resource<P>,
)
    requires old(b).loc() == old(a).loc(), old(c).loc() == old(a).loc(), old(d).loc() == old(a).loc(), old(e).loc() == old(a).loc(),
    ensures
        final(a).loc() == old(a).loc() && final(a).value() == old(a).value(),
        final(b).loc() == old(a).loc() && final(b).value() == old(b).value(),
        final(c).loc() == old(a).loc() && final(c).value() == old(c).value(),
        final(d).loc() == old(a).loc() && final(d).value() == old(d).value(),
        final(e).loc() == old(a).loc() && final(e).value() == old(e).value(),
        P::op(old(a).value(), P::op(old(b).value(), P::op(old(c).value(), P::op(old(d).value(), old(e).value())))).valid(),
{
    let (first, second) = (a.value(), b.value());
    P::associative(first, second, P::op(c.value(), P::op(d.value(), e.value())));
    incorporate(a, b.extract());
    validate_4(a, c, d, e);
    let tracked mut part = split_mut(a, first, second);
    vstd::modes::tracked_swap(b, &mut part);
}
