use vstd::prelude::*;

verus! {

fn forges() {
    vstd::atomic::update::begin_call::<(), (), ()>(); //~ resolve: private
}

}
