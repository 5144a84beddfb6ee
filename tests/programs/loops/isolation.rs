use vstd::prelude::*;

verus! {

fn isolated(limit: u8)
    requires limit < 100,
{
    let mut i = 0;
    while i < limit
        decreases limit - i,
    {
        assert(limit < 100); //~ verification: assertion failed
        i += 1;
    }
    assert(limit < 100);
}

#[verifier::loop_isolation(false)]
fn open_to_its_context(limit: u8)
    requires limit < 100,
{
    let mut i = 0;
    while i < limit
        decreases limit - i,
    {
        assert(limit < 100);
        i += 1;
    }
}

}
