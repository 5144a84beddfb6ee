//! What the `?` operator calls.
use std::convert::Infallible;
use verus_builtin::call_ensures;

#[verifier::accept_recursive_types(B)]
#[verifier::reject_recursive_types_in_ground_variants(C)]
pub enum ControlFlow<B, C = ()> {
    Continue(C),
    Break(B),
}

pub trait Try: Sized {
    type Output;
    type Residual;

    fn branch(self) -> ControlFlow<Self::Residual, Self::Output>;
}

pub trait FromResidual<R>: Sized {
    fn from_residual(residual: R) -> Self;
}

/// What `?` keeps of an `Option` that is `None`.
pub struct NoneResidual;

/// What `?` keeps of a `Result` that is an `Err`.
pub struct ErrResidual<E>(pub E);

impl<T> Try for Option<T> {
    type Output = T;
    type Residual = NoneResidual;

    fn branch(self) -> (flow: ControlFlow<NoneResidual, T>)
        ensures
            flow == match self {
                Some(value) => ControlFlow::Continue(value),
                None => ControlFlow::Break(NoneResidual),
            },
        no_unwind;
}

impl<T> FromResidual<NoneResidual> for Option<T> {
    fn from_residual(residual: NoneResidual) -> (option: Self)
        ensures option is None,
        no_unwind;
}

impl<T, E> Try for Result<T, E> {
    type Output = T;
    type Residual = ErrResidual<E>;

    fn branch(self) -> (flow: ControlFlow<ErrResidual<E>, T>)
        ensures
            flow == match self {
                Ok(value) => ControlFlow::Continue(value),
                Err(error) => ControlFlow::Break(ErrResidual(error)),
            },
        no_unwind;
}

impl<T, E, F: From<E>> FromResidual<ErrResidual<E>> for Result<T, F> {
    fn from_residual(residual: ErrResidual<E>) -> (result: Self)
        ensures result is Err, call_ensures(F::from, (residual.0,), result->Err_0),
        no_unwind;
}
