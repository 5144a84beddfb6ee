//! What the code of `state_machine!` and `tokenized_state_machine!` refers to.
use vstd::imap::IMap;
use vstd::seq::Seq;

/// Part of an instance that stores values of `T`, which any thread that has the instance can take
/// out or borrow.
#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
pub tracked struct Storage<T>(std::marker::PhantomData<T>);

impl<T> Clone for Storage<T> {
    fn clone(&self) -> Self returns *self;
}

impl<T> Copy for Storage<T> {}
unsafe impl<T: Send + Sync> Send for Storage<T> {}
unsafe impl<T: Send + Sync> Sync for Storage<T> {}

/// What `update field[index] = value` does.
pub trait Replace<Index, Value>: Sized {
    spec fn replace(self, index: Index, value: Value) -> Self;
}

impl<A> Replace<int, A> for Seq<A> {
    #[verifier::inline]
    open spec fn replace(self, index: int, value: A) -> Self { self.update(index, value) }
}

impl<K, V> Replace<K, V> for IMap<K, V> {
    #[verifier::inline]
    open spec fn replace(self, index: K, value: V) -> Self { self.insert(index, value) }
}

#[cfg(dialect = "finite_sets")]
impl<K, V> Replace<K, V> for vstd::map::Map<K, V> {
    #[verifier::inline]
    open spec fn replace(self, index: K, value: V) -> Self { self.insert(index, value) }
}
