// The compiler runs constant code, which therefore calls only `const fn`.
use vstd::prelude::*;

verus! {

fn at_run_time() -> u8 { 1 }

const fn at_compile_time() -> u8 {
    at_run_time() //~ wellformed: E0015
}

}
