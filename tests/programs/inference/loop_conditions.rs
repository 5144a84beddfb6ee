verus! {

fn a_condition_may_leave_the_loop(stop: bool) {
    let mut i = 0u8;
    'count: while ({ if stop { break 'count; } i < 10 })
        invariant i <= 10,
        decreases 10 - i,
    {
        i += 1;
    }
    assert(i <= 10);
    assert(i == 10); //~ verification: assertion failed
}

}
