use vstd::prelude::*;

verus! {

mod left {
    pub fn twin() {}
    fn hidden() {}
    pub struct Sealed(u8);
    pub(super) mod inner {
        pub(in crate::left) fn near() {}
    }
}

mod right {
    pub fn twin() {}
}

use left::*;
use right::*;
use left::nothing; //~ resolve: E0432
use left::hidden; //~ resolve: E0603

fn ambiguous() {
    twin(); //~ resolve: E0659
}

fn constructor_of_private_field() {
    let _ = left::Sealed(1); //~ resolve: E0603
}

fn restricted() {
    left::inner::near(); //~ resolve: E0603
}

fn no_such_type(x: Missing) {} //~ resolve: E0412

fn no_such_lifetime(x: &'a u8) {} //~ resolve: E0261

fn above_the_root() {
    super::f(); //~ resolve: E0433
}

fn outer<T>() {
    fn inner(x: T) {} //~ resolve: E0401
}

} // verus!

fn main() {}
