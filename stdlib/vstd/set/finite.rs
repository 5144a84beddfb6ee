//! Finite sets, as a copy of the finite `ISet`s. A datatype may recurse through one.
use vstd::iset::ISet;

#[verifier::external_body]
#[verifier::ext_equal]
#[verifier::accept_recursive_types(A)]
#[verusc::methods_in(vstd::set_lib::functions, vstd::set_lib::ranges, vstd::set_lib::finite)]
pub struct Set<A>(A);

pub(crate) uninterp spec fn restricted<A>(s: ISet<A>) -> Set<A>;

impl<A> Set<A> {
    pub uninterp spec fn to_iset(self) -> ISet<A>;

    pub closed spec fn contains(self, element: A) -> bool { self.to_iset().contains(element) }

    pub closed spec fn len(self) -> nat { self.to_iset().len() }

    pub open spec fn finite(self) -> bool { true }

    pub closed spec fn empty() -> Self { restricted(ISet::empty()) }

    pub closed spec fn insert(self, element: A) -> Self {
        restricted(self.to_iset().insert(element))
    }

    pub closed spec fn remove(self, element: A) -> Self {
        restricted(self.to_iset().remove(element))
    }

    pub closed spec fn union(self, other: Self) -> Self {
        restricted(self.to_iset() + other.to_iset())
    }

    pub closed spec fn intersect(self, other: Self) -> Self {
        restricted(self.to_iset() * other.to_iset())
    }

    pub closed spec fn difference(self, other: Self) -> Self {
        restricted(self.to_iset() - other.to_iset())
    }

    pub closed spec fn filter(self, keep: spec_fn(A) -> bool) -> Self {
        restricted(self.to_iset().filter(keep))
    }

    /// `None` where the set is infinite.
    pub closed spec fn new_from_iset(s: ISet<A>) -> Option<Self> {
        if s.finite() { Some(restricted(s)) } else { None }
    }

    pub open spec fn new(member: spec_fn(A) -> bool) -> Option<Self> {
        Self::new_from_iset(ISet::new(member))
    }

    pub open spec fn complement(self) -> Option<Self> { Self::new(|x: A| !self.contains(x)) }

    pub open spec fn congruent(self, other: ISet<A>) -> bool {
        forall|x: A| #![trigger self.contains(x)] #![trigger other.contains(x)]
            self.contains(x) == other.contains(x)
    }
}

pub broadcast axiom fn lemma_to_iset_finite<A>(s: Set<A>)
    ensures (#[trigger] s.to_iset()).finite();

pub(crate) broadcast axiom fn axiom_restricted<A>(s: ISet<A>)
    requires s.finite(),
    ensures (#[trigger] restricted(s)).to_iset() == s;

axiom fn to_iset_injective<A>(a: Set<A>, b: Set<A>)
    requires a.to_iset() == b.to_iset(),
    ensures a == b;

pub broadcast proof fn lemma_to_iset_contains<A>(s: Set<A>, x: A)
    ensures
        #![trigger s.to_iset().contains(x)]
        #![trigger s.to_iset(), s.contains(x)]
        s.to_iset().contains(x) == s.contains(x),
{
}

pub broadcast proof fn lemma_to_iset_len<A>(s: Set<A>)
    ensures #[trigger] s.to_iset().len() == s.len(),
{
}

pub broadcast proof fn lemma_set_new_from_iset<A>(s: ISet<A>)
    ensures
        #![trigger Set::new_from_iset(s)]
        Set::new_from_iset(s) is Some == s.finite(),
        s.finite() ==> Set::new_from_iset(s)->0.to_iset() == s,
{
}

pub broadcast proof fn lemma_set_filter<A>(s: Set<A>, keep: spec_fn(A) -> bool, x: A)
    ensures #[trigger] s.filter(keep).contains(x) == (s.contains(x) && keep(x)),
{
}

proof fn extensionality<A>(a: Set<A>, b: Set<A>)
    requires
        forall|x: A| #![trigger a.contains(x)] #![trigger b.contains(x)]
            a.contains(x) == b.contains(x),
    ensures a == b,
{
    assert_isets_equal!(a.to_iset() == b.to_iset(), x => {
        assert(a.contains(x) == b.contains(x));
    });
    to_iset_injective(a, b);
}

proof fn size<A>(s: Set<A>, x: A)
    ensures Set::<A>::empty().len() == 0, !s.contains(x) ==> s.insert(x).len() == s.len() + 1,
{
}

set_core!(Set);

pub broadcast proof fn lemma_set_new<A>(member: spec_fn(A) -> bool, x: A)
    requires Set::new(member) is Some,
    ensures #[trigger] Set::new(member).unwrap().contains(x) == member(x),
{
}

pub broadcast proof fn lemma_set_new_some<A>(member: spec_fn(A) -> bool)
    requires ISet::new(member).finite(),
    ensures (#[trigger] Set::new(member)) is Some,
{
}

pub broadcast proof fn lemma_set_complement<A>(s: Set<A>, x: A)
    requires s.complement() is Some,
    ensures #[trigger] s.complement().unwrap().contains(x) == !s.contains(x),
{
}

#[verusc::default_broadcast]
pub broadcast group group_set_lemmas {
    group_set_core,
    axiom_restricted,
    lemma_to_iset_finite,
    lemma_to_iset_contains,
    lemma_to_iset_len,
    lemma_set_new_from_iset,
    lemma_set_filter,
}

pub use self::group_set_lemmas as group_set_axioms;
pub use vstd::iset::fold;
