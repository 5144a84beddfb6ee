//! Traits without methods. The compiler implements them for the built-in types.
pub trait PointeeSized {}
pub trait MetaSized {}
pub trait Sized {}
pub trait Copy: Clone {}
pub trait Tuple {}
pub unsafe auto trait Send {}
pub unsafe auto trait Sync {}
pub auto trait Unpin {}

#[verifier::external]
pub trait Destruct {}

impl<T: ?Sized> PointeeSized for T {}
impl<T: ?Sized> MetaSized for T {}
impl<T: ?Sized> Destruct for T {}

#[verifier::accept_recursive_types(T)]
#[verusc::covariant]
pub struct PhantomData<T: ?Sized>;

impl<T: ?Sized> Clone for PhantomData<T> {
    fn clone(&self) -> Self returns *self;
}

impl<T: ?Sized> Copy for PhantomData<T> {}
unsafe impl<T: ?Sized + Send> Send for PhantomData<T> {}
unsafe impl<T: ?Sized + Sync> Sync for PhantomData<T> {}

impl<T: ?Sized> Default for PhantomData<T> {
    fn default() -> Self;
}

impl<T: ?Sized> PartialEq for PhantomData<T> {
    fn eq(&self, other: &Self) -> bool returns true;
}

impl<T: ?Sized> Eq for PhantomData<T> {}
