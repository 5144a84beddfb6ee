verus! {

fn clear(x: &mut u8) {}

fn shared_is_not_mutable(x: &u8) {
    clear(x); //~ type: E0308
}

fn integers_do_not_widen(x: u8) -> u64 {
    let y: u64 = x; //~ type: E0308
    y
}

fn branches_differ(flag: bool) {
    let x = if flag { 1u8 } else { true }; //~ type: E0308
}

fn else_is_missing(flag: bool) -> u8 {
    if flag { 1 } //~ type: E0317
}

}
