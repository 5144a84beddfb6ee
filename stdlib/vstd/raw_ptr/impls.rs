//! The standard traits on raw pointers.
use super::{as_mut, ptr_data, PtrData};
use std::ptr::Pointee;
use vstd::view::View;

macro_rules! pointer {
    ($Pointer:ty, |$this:ident| $as_mut:expr) => {
        impl<T: ?Sized + Pointee> View for $Pointer {
            type V = PtrData<T>;

            #[verifier::inline]
            open spec fn view(&$this) -> PtrData<T> { ptr_data($as_mut) }
        }

        impl<T: ?Sized> Clone for $Pointer {
            fn clone(&self) -> Self returns *self;
        }

        // Exec code cannot see provenance.
        impl<T: ?Sized + Pointee> PartialEq for $Pointer {
            fn eq(&self, other: &Self) -> bool;

            open spec fn obeys_eq_spec() -> bool { true }

            open spec fn eq_spec(&self, other: &Self) -> bool {
                self@.addr == other@.addr && self@.metadata == other@.metadata
            }
        }
    };
}

pointer!(*mut T, |self| *self);
pointer!(*const T, |self| as_mut(*self));
