// Constants have no measure, so they cannot be recursive.
use vstd::prelude::*;

verus! {

spec const FIRST: int = SECOND + 1; //~ termination: recursive function must have a decreases clause

spec const SECOND: int = FIRST; //~ termination: recursive function must have a decreases clause

}
