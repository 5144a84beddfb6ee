// Taking an exec value as a tracked one moves it.
use vstd::prelude::*;

verus! {

struct Key(u8);

fn consume(key: Key) {}

proof fn swallow(tracked key: Key) {}

fn duplicate(key: Key) {
    proof {
        swallow(key);
    }
    consume(key); //~ ownership: E0382
}

}
