//! Interior mutability, of which nothing is specified. `vstd::cell` has cells to reason about.
#[verifier::external]
pub struct UnsafeCell<T: ?Sized>(T);

#[verifier::external]
impl<T: ?Sized> !Sync for UnsafeCell<T> {}

#[verifier::external]
pub struct Cell<T: ?Sized>(UnsafeCell<T>);

#[verifier::external]
pub struct RefCell<T: ?Sized>(UnsafeCell<T>);

#[verifier::external]
impl<T> UnsafeCell<T> {
    pub fn new(value: T) -> Self;
    pub fn into_inner(self) -> T;
}

#[verifier::external]
impl<T: ?Sized> UnsafeCell<T> {
    pub fn get(&self) -> *mut T;
    pub fn get_mut(&mut self) -> &mut T;
}

#[verifier::external]
impl<T> Cell<T> {
    pub fn new(value: T) -> Self;
    pub fn get(&self) -> T where T: Copy;
    pub fn set(&self, value: T);
    pub fn replace(&self, value: T) -> T;
    pub fn into_inner(self) -> T;
}

#[verifier::external]
impl<T> RefCell<T> {
    pub fn new(value: T) -> Self;
    pub fn replace(&self, value: T) -> T;
    pub fn into_inner(self) -> T;
}
