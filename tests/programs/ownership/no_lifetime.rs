// flags: --no-lifetime
use vstd::prelude::*;

verus! {

proof fn duplicate<T>(tracked value: T) -> (tracked pair: (T, T)) {
    (value, value)
}

fn mutability_is_still_checked(n: u8) {
    let _writer = &mut n; //~ ownership: E0596
}

} // verus!
