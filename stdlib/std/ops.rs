//! The traits behind operators, calls and indexing.
pub(crate) mod arithmetic;
pub(crate) mod control_flow;
pub(crate) mod integers;
pub(crate) mod range;
pub(crate) mod range_bounds;

pub use self::arithmetic::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
pub use self::control_flow::ControlFlow;
pub use self::range::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};
pub use self::range_bounds::{Bound, RangeBounds};

pub trait Drop {
    fn drop(&mut self)
        opens_invariants none
        no_unwind;
}

pub trait FnOnce<Args> {
    type Output;
}

pub trait FnMut<Args>: FnOnce<Args> {}
pub trait Fn<Args>: FnMut<Args> {}

pub trait Deref {
    type Target: ?Sized;

    fn deref(&self) -> &Self::Target;
}

pub trait DerefMut: Deref {
    fn deref_mut(&mut self) -> &mut Self::Target;
}

impl<T: ?Sized> Deref for &T {
    type Target = T;

    fn deref(&self) -> &T returns *self;
}

impl<T: ?Sized> Deref for &mut T {
    type Target = T;

    fn deref(&self) -> (target: &T) ensures *target == verus_builtin::mut_ref_current(*self);
}

impl<T: ?Sized> DerefMut for &mut T {
    fn deref_mut(&mut self) -> (target: &mut T)
        ensures
            *target == **old(self),
            *final(target) == **final(self),
            *final(*final(self)) == *final(*old(self));
}

#[verusc::impls_in(std::slice::index)]
#[verifier::external_trait_extension(IndexSpec via IndexSpecImpl)]
pub trait Index<Idx> {
    type Output: ?Sized;

    fn index(&self, index: Idx) -> &Self::Output
        requires self.index_req(&index);

    spec fn index_req(&self, index: &Idx) -> bool;
}

#[verusc::impls_in(std::slice::index)]
pub trait IndexMut<Idx>: Index<Idx> {
    fn index_mut(&mut self, index: Idx) -> &mut Self::Output
        requires (*old(self)).index_req(&index);
}
