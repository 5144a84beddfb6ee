use vstd::prelude::*;

verus! {

fn casts_keep_the_address(p: *mut u64) {
    let constant: *const u64 = p;
    let bytes = constant as *mut u8;
    let address = bytes as usize;
    assert(constant == p && address == p as int);
    assert(address == 0); //~ verification: assertion failed
}

}
