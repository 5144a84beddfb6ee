//! What a specification can say of a future.
use std::future::Future;

pub trait FutureAdditionalSpecFns<T>: Future<Output = T> {
    /// What awaiting it yields, if it is ever awaited to the end.
    #[verifier::prophetic]
    spec fn view(&self) -> T;

    /// Whether it is.
    #[verifier::prophetic]
    spec fn awaited(&self) -> bool;
}

impl<T, F: Future<Output = T>> FutureAdditionalSpecFns<T> for F {
    #[verifier::prophetic]
    open spec fn view(&self) -> T { output_of(self) }

    #[verifier::prophetic]
    open spec fn awaited(&self) -> bool { is_awaited(self) }
}

#[verifier::prophetic]
pub uninterp spec fn output_of<F: Future>(future: &F) -> F::Output;

#[verifier::prophetic]
pub uninterp spec fn is_awaited<F>(future: &F) -> bool;
