//! Values that can be awaited.
use std::marker::PhantomData;
use vstd::future::{is_awaited, output_of};

pub trait Future {
    type Output;
}

/// What a call of an async function yields: a `T` to come. It holds the arguments until then.
#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
#[verifier::reject_recursive_types(Args)]
#[verusc::covariant]
pub struct Suspended<T, Args>(PhantomData<(*const T, Args)>);

// What the body holds across an `await` is not known.
impl<T, Args> !Send for Suspended<T, Args> {}
impl<T, Args> !Sync for Suspended<T, Args> {}

impl<T, Args> Future for Suspended<T, Args> {
    type Output = T;
}

impl<T, Args> Drop for Suspended<T, Args> {
    fn drop(&mut self)
        opens_invariants none
        no_unwind;
}

/// `future.await`. Other tasks may run meanwhile, and this one may be dropped.
fn finish<F: Future>(future: F) -> (output: F::Output)
    ensures is_awaited(&future), output == output_of(&future);
