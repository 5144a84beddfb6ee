use vstd::prelude::*;

verus! {

#[derive(PartialEq, Eq)]
struct Loose(u8);

#[derive(PartialEq, Eq, Structural)]
struct Outer {
    inner: Loose, //~ type: Structural
}

}
