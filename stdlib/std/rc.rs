//! Reference counting within one thread.
use std::ops::Deref;

#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(T)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Rc<T: ?Sized>(T);

counted_pointer!(Rc);

impl<T: ?Sized> !Send for Rc<T> {}
impl<T: ?Sized> !Sync for Rc<T> {}
