//! The standard traits on raw pointers.
use super::{as_mut, ptr_data, PtrData};
use std::cmp::Ordering;
use vstd::view::View;

macro_rules! pointer {
    ($Pointer:ty, |$this:ident| $as_mut:expr) => {
        impl<T: ?Sized> View for $Pointer {
            type V = PtrData<T>;

            #[verifier::inline]
            open spec fn view(&$this) -> PtrData<T> { ptr_data($as_mut) }
        }

        impl<T: ?Sized> Clone for $Pointer {
            fn clone(&self) -> Self returns *self;
        }

        // Exec code cannot see provenance.
        impl<T: ?Sized> PartialEq for $Pointer {
            fn eq(&self, other: &Self) -> bool;

            open spec fn obeys_eq_spec() -> bool { true }

            open spec fn eq_spec(&self, other: &Self) -> bool {
                self@.addr == other@.addr && self@.metadata == other@.metadata
            }
        }

        impl<T: ?Sized> Eq for $Pointer {}

        #[verifier::external]
        impl<T: ?Sized> PartialOrd for $Pointer {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering>;
            fn lt(&self, other: &Self) -> bool;
            fn le(&self, other: &Self) -> bool;
            fn gt(&self, other: &Self) -> bool;
            fn ge(&self, other: &Self) -> bool;
        }
    };
}

pointer!(*mut T, |self| *self);
pointer!(*const T, |self| as_mut(*self));
