// Looking at an exec value in a proof block does not move it.
use vstd::prelude::*;

verus! {

struct Key(u8);

fn consume(key: Option<Key>) {}

fn inspect(key: Option<Key>) {
    proof {
        let copy = key;
        match key {
            Some(inner) => assert(inner.0 <= 255),
            None => {}
        }
    }
    consume(key);
}

}
