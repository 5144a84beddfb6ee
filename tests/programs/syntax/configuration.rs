// flags: --cfg=fast --cfg='level="2"'
use vstd::prelude::*;

verus! {

#[cfg(all(fast, level = "2", not(test)))]
spec fn chosen() -> int { 1 }

#[cfg(any(slow, level = "3"))]
spec fn chosen() -> int { 2 }

struct Pair(#[cfg(slow)] bool, u8);

#[cfg_attr(fast, verifier::opaque)]
spec fn hidden() -> int { 3 }

fn removes_statements(pair: Pair) -> (value: u8)
    ensures value == pair.0, chosen() == 1,
{
    let mut value = pair.0;
    #[cfg(slow)]
    value = 0;
    if cfg!(slow) { value = 0; }
    value
}

proof fn is_opaque() {
    assert(hidden() == 3); //~ verification: assertion failed
}

}
