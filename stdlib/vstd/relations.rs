//! Properties of functions and of binary relations.
use vstd::seq::Seq;
use vstd::set::Set;

pub open spec fn reflexive<T>(related: spec_fn(T, T) -> bool) -> bool {
    forall|a: T| #[trigger] related(a, a)
}

pub open spec fn irreflexive<T>(related: spec_fn(T, T) -> bool) -> bool {
    forall|a: T| !#[trigger] related(a, a)
}

pub open spec fn transitive<T>(related: spec_fn(T, T) -> bool) -> bool {
    forall|a: T, b: T, c: T| #![trigger related(a, b), related(b, c)]
        related(a, b) && related(b, c) ==> related(a, c)
}

// A property of each pair, given whether it is related forward and backward.
macro_rules! of_pairs {
    ($name:ident, |$a:ident, $b:ident, $forward:ident, $backward:ident| $property:expr) => {
        pub open spec fn $name<T>(related: spec_fn(T, T) -> bool) -> bool {
            forall|$a: T, $b: T| #![trigger related($a, $b), related($b, $a)] {
                let ($forward, $backward) = (related($a, $b), related($b, $a));
                $property
            }
        }
    };
}

of_pairs!(symmetric, |a, b, forward, backward| forward == backward);
of_pairs!(asymmetric, |a, b, forward, backward| !(forward && backward));
of_pairs!(antisymmetric, |a, b, forward, backward| forward && backward ==> a == b);
of_pairs!(connected, |a, b, forward, backward| forward || backward || a == b);
of_pairs!(strongly_connected, |a, b, forward, backward| forward || backward);

pub open spec fn pre_ordering<T>(related: spec_fn(T, T) -> bool) -> bool {
    reflexive(related) && transitive(related)
}

pub open spec fn equivalence_relation<T>(related: spec_fn(T, T) -> bool) -> bool {
    pre_ordering(related) && symmetric(related)
}

pub open spec fn partial_ordering<T>(related: spec_fn(T, T) -> bool) -> bool {
    pre_ordering(related) && antisymmetric(related)
}

pub open spec fn total_ordering<T>(related: spec_fn(T, T) -> bool) -> bool {
    partial_ordering(related) && strongly_connected(related)
}

pub open spec fn strict_total_ordering<T>(related: spec_fn(T, T) -> bool) -> bool {
    irreflexive(related) && transitive(related) && antisymmetric(related) && connected(related)
}

pub open spec fn injective<A, B>(f: spec_fn(A) -> B) -> bool {
    forall|a: A, b: A| #![trigger f(a), f(b)] f(a) == f(b) ==> a == b
}

pub open spec fn commutative<T, U>(f: spec_fn(T, T) -> U) -> bool {
    forall|a: T, b: T| #![trigger f(a, b), f(b, a)] f(a, b) == f(b, a)
}

pub open spec fn associative<T>(f: spec_fn(T, T) -> T) -> bool {
    forall|a: T, b: T, c: T| #![trigger f(a, f(b, c)), f(f(a, b), c)] f(a, f(b, c)) == f(f(a, b), c)
}

pub open spec fn sorted_by<T>(s: Seq<T>, before: spec_fn(T, T) -> bool) -> bool {
    forall|i: int, j: int| 0 <= i < j < s.len() ==> #[trigger] before(s[i], s[j])
}

pub proof fn lemma_new_first_element_still_sorted_by<T>(
    first: T,
    s: Seq<T>,
    before: spec_fn(T, T) -> bool,
)
    requires total_ordering(before), sorted_by(s, before), s.len() > 0 ==> before(first, s[0]),
    ensures sorted_by(seq![first] + s, before),
{
    assert(forall|j: int| 0 < j < s.len() ==> before(s[0], #[trigger] s[j]));
}

// Older spellings of methods of `Set`.
macro_rules! extreme {
    ($($name:ident $method:ident)*) => { $(
        #[verifier::inline]
        pub open spec fn $name<T>(at_most: spec_fn(T, T) -> bool, x: T, s: Set<T>) -> bool {
            s.$method(at_most, x)
        }
    )* };
}

extreme!(is_least has_least is_minimal has_minimum is_greatest has_greatest is_maximal has_maximum);

#[verifier::inline]
pub open spec fn injective_on<A, B>(f: spec_fn(A) -> B, s: Set<A>) -> bool { s.injective_on(f) }
