//! Interior mutability. The types here are the older forms of those in the submodules.
use verus_builtin::Ghost;

pub mod invcell;
pub mod pcell;
pub mod pcell_maybe_uninit;

pub use self::pcell_maybe_uninit::{option_from_mem_contents, PCell, PointsTo, PointsToData};
pub use std::mem::maybe_uninit::MemContents;

#[verifier::external_body]
pub struct CellId(());

/// A cell whose contents always satisfy the function that it was made with.
#[verifier::external_body]
#[verifier::reject_recursive_types(T)]
pub struct InvCell<T>(T);

impl<T> !Sync for InvCell<T> {}

impl<T> InvCell<T> {
    pub uninterp spec fn inv(&self, value: T) -> bool;

    pub fn new(value: T, Ghost(allowed): Ghost<spec_fn(T) -> bool>) -> (cell: Self)
        requires allowed(value),
        ensures
            forall|x: T| #![trigger cell.inv(x)] #![trigger allowed(x)] cell.inv(x) == allowed(x);

    pub fn get(&self) -> (value: T) where T: Copy
        ensures self.inv(value);

    pub fn replace(&self, value: T) -> (replaced: T)
        requires self.inv(value),
        ensures self.inv(replaced);
}
