use vstd::prelude::*;

verus! {

fn narrow(wide: u32) -> (narrow: u8)
    requires wide < 200,
    ensures narrow == wide,
{
    wide as u8
}

fn truncate(wide: u32) {
    let narrow = wide as u8;
    assert(narrow <= 255);
    assert(narrow == wide); //~ verification: assertion failed
}

proof fn to_nat(i: int) {
    assert(i as nat >= 0);
    assert(i >= 0 ==> i as nat == i);
    assert(i as nat == i); //~ verification: assertion failed
}

fn from_bool_and_char() {
    let one = true as u8;
    let letter = 'a' as u32;
    assert(one == 1 && letter == 97);
}

}
