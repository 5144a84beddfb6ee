// A closure owns what it may consume, and so resolves it where it does not.
use vstd::prelude::*;

verus! {

fn consume<T>(value: T) {}

fn maybe<T>(value: T, wanted: bool) {
    let later = || {
        if wanted {
            assert(has_resolved(value)); //~ verification: assertion failed
            consume(value);
        } else {
            assert(has_resolved(value));
        }
    };
}

}
