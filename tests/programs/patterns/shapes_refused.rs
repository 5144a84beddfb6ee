use vstd::prelude::*;

verus! {

struct Point { x: u8, y: u8 }

fn wrong_shapes(p: Point, o: Option<u8>, pair: (u8, u8)) {
    let Point { x } = p; //~ type: E0027
    let Point { z, .. } = p; //~ resolve: E0026
    let (a, a) = pair; //~ resolve: E0416
    let (b, c, d) = pair; //~ type: E0308
    match o {
        Some(x, y) => {}, //~ type: E0023
        Some(x) | None => {}, //~ resolve: E0408
    }
}

fn refutable(o: Option<u8>) {
    let Some(x) = o; //~ type: E0005
}

}
