use vstd::prelude::*;

impl Clone for Holder {
    fn clone(&self) -> Holder { unimplemented!() }
}

impl Copy for Holder {} //~ type: E0204

verus! {

tracked struct Token {}
struct Holder(Tracked<Token>);

fn duplicates(holder: Holder) -> (Holder, Holder) { (holder, holder) }

}
