// The fields of a union share their memory, so none can be erased.
use vstd::prelude::*;

verus! {

union Overlay { ghost hidden: u8, shown: u8 } //~ mode: can only have mode exec

}
