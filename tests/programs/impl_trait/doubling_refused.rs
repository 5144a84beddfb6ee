// The limit on a type holds of what stands behind an `impl Trait` too.
use vstd::prelude::*;

verus! {

fn two() -> impl Copy { ((0u8, 0u8), (0u8, 0u8)) }
fn more() -> impl Copy { let part = (two(), two(), two(), two()); (part, part, part, part) }
fn many() -> impl Copy { let part = (more(), more(), more(), more()); (part, part, part, part) }

fn too_many() -> impl Copy { //~ type: this type is too large
    let part = (many(), many(), many(), many());
    (part, part, part, part)
}

}
