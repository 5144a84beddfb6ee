//! What `mod pervasive;` names.
pub use super::{cell, ptr};
pub use vstd::pervasive::{affirm, arbitrary, print_u64, proof_from_false, spec_affirm, unreached};
pub use vstd::{multiset, seq, seq_lib, set, set_lib, thread};

pub mod map;
pub mod modes;

pub mod option {
    pub use std::option::Option;
}

pub mod result {
    pub use std::result::Result;
}

pub mod vec {
    pub use std::vec::Vec;

    /// The paper's spelling of `vec[i]` in a specification.
    pub trait Indexed<T> {
        spec fn index(&self, i: int) -> T;
    }

    impl<T> Indexed<T> for Vec<T> {
        #[verifier::inline]
        open spec fn index(&self, i: int) -> T { self[i] }
    }
}

/// The paper's spelling of `=~=`.
pub trait ExtEqual: Sized {
    spec fn ext_equal(self, other: Self) -> bool;
}

macro_rules! extensional {
    ($([$($T:ident),*] $t:ty),*) => { $(
        impl<$($T),*> ExtEqual for $t {
            #[verifier::inline]
            open spec fn ext_equal(self, other: Self) -> bool { self =~= other }
        }
    )* };
}

extensional!([A] seq::Seq<A>, [A] vstd::iset::ISet<A>, [A] multiset::Multiset<A>, [K, V] vstd::imap::IMap<K, V>);
