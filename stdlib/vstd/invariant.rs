//! Invariants: ghost state that anyone with a shared reference can take out for a while, provided
//! that it is put back in order.
use crate::vstd::prelude::*;
use std::marker::PhantomData;

/// What an invariant with the constant `k` keeps true of its contents `v`.
pub trait InvariantPredicate<K, V> {
    spec fn inv(k: K, v: V) -> bool;
}

/// An invariant that threads can share. It stays open for one atomic operation at most.
#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verifier::accept_recursive_types(Pred)]
pub tracked struct AtomicInvariant<K, V, Pred>(PhantomData<(K, *mut V, Pred)>);

unsafe impl<K, V: Send, Pred> Send for AtomicInvariant<K, V, Pred> {}
unsafe impl<K, V: Send, Pred> Sync for AtomicInvariant<K, V, Pred> {}

/// An invariant that only one thread can reach at a time. It can stay open for any time.
#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verifier::accept_recursive_types(Pred)]
pub tracked struct LocalInvariant<K, V, Pred>(PhantomData<(K, *mut V, Pred)>);

unsafe impl<K, V: Send, Pred> Send for LocalInvariant<K, V, Pred> {}
impl<K, V, Pred> !Sync for LocalInvariant<K, V, Pred> {}

macro_rules! invariant_methods {
    ($Invariant:ident) => {
        impl<K, V, Pred> $Invariant<K, V, Pred> {
            /// What was fixed when the invariant was made.
            pub uninterp spec fn constant(&self) -> K;

            /// Two invariants can be open at once only if their namespaces differ.
            pub uninterp spec fn namespace(&self) -> int;
        }

        impl<K, V, Pred: InvariantPredicate<K, V>> $Invariant<K, V, Pred> {
            /// Whether the invariant may hold these contents.
            pub open spec fn inv(&self, v: V) -> bool { Pred::inv(self.constant(), v) }

            pub axiom fn new(k: K, tracked v: V, ns: int) -> (tracked made: Self)
                requires Pred::inv(k, v),
                ensures made.constant() == k, made.namespace() == ns;
        }
    };
}

invariant_methods!(AtomicInvariant);
invariant_methods!(LocalInvariant);

impl<K, V, Pred: InvariantPredicate<K, V>> AtomicInvariant<K, V, Pred> {
    /// Takes the contents out for good. That counts as opening it.
    pub axiom fn into_inner(tracked self) -> (tracked contents: V)
        ensures self.inv(contents),
        opens_invariants [self.namespace()];
}

impl<K, V, Pred: InvariantPredicate<K, V>> LocalInvariant<K, V, Pred> {
    /// Takes the contents out for good. It cannot be open, since that would borrow it.
    pub axiom fn into_inner(tracked self) -> (tracked contents: V)
        ensures self.inv(contents);
}

/// The right to open one invariant. Only exec code can make one, so a proof cannot open
/// invariants without end.
#[verifier::external_body]
pub tracked struct OpenInvariantCredit;

pub fn create_open_invariant_credit() -> Tracked<OpenInvariantCredit>
    opens_invariants none
    no_unwind;

pub proof fn spend_open_invariant_credit_in_proof(tracked credit: OpenInvariantCredit) {}

pub fn spend_open_invariant_credit(credit: Tracked<OpenInvariantCredit>)
    opens_invariants none
    no_unwind
{
}

/// Stands for an open invariant, which it borrows for `'a`, until the end of the block.
#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verifier::accept_recursive_types(Pred)]
pub tracked struct InvariantBlockGuard<'a, K, V, Pred>(PhantomData<&'a (K, *mut V, Pred)>);

impl<'a, K, V, Pred> InvariantBlockGuard<'a, K, V, Pred> {
    pub uninterp spec fn constant(&self) -> K;
}

/// Only for the macros. The invariant need not stay borrowed: see its `into_inner`.
pub axiom fn open_atomic<K, V, Pred: InvariantPredicate<K, V>>(
    tracked credit: OpenInvariantCredit,
    tracked target: &AtomicInvariant<K, V, Pred>,
) -> (tracked opened: (InvariantBlockGuard<'static, K, V, Pred>, V))
    ensures opened.0.constant() == target.constant(), target.inv(opened.1),
    opens_invariants [target.namespace()];

/// Only for the macros.
pub axiom fn open_local<'a, K, V, Pred: InvariantPredicate<K, V>>(
    tracked credit: OpenInvariantCredit,
    tracked target: &'a LocalInvariant<K, V, Pred>,
) -> (tracked opened: (InvariantBlockGuard<'a, K, V, Pred>, V))
    ensures opened.0.constant() == target.constant(), target.inv(opened.1),
    opens_invariants [target.namespace()];

/// Only for the macros.
pub axiom fn close<'a, K, V, Pred: InvariantPredicate<K, V>>(
    tracked guard: InvariantBlockGuard<'a, K, V, Pred>,
    tracked contents: V,
)
    requires
        #![verifier::custom_err("Cannot show invariant holds at end of block")]
        Pred::inv(guard.constant(), contents);
