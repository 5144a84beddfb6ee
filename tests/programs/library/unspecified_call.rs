use vstd::prelude::*;

verus! {

fn without_a_contract(n: u32) -> u32 {
    n.pow(40) //~ wellformed: pow
}

}
