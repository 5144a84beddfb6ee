use vstd::prelude::*;

macro_rules! plus_ten {
    ($value:expr) => {{ let x = 10u8; $value + x }};
}

macro_rules! declare {
    ($name:ident) => { let $name = 1u8; let hidden = 2u8; };
}

verus! {

fn locals_do_not_meet() {
    let x = 1u8;
    let hidden = 5u8;
    let sum = plus_ten!(x);
    declare!(shown);
    assert(sum == 11 && shown == 1 && hidden == 5);
}

fn a_macro_sees_what_its_definition_saw() {
    let x = 1u8;
    macro_rules! first { () => { x }; }
    let x = 2u8;
    let seen = first!();
    assert(seen == 1);
    assert(seen == x); //~ verification: assertion failed
}

}
