use vstd::prelude::*;

verus! {

struct Point { x: u8, y: u8 }

fn initialised() {
    let count = 1u8;
    count = 2; //~ ownership: E0384
}

fn deferred(again: bool) {
    let count: u8;
    count = 1;
    if again {
        count = 2; //~ ownership: E0384
    }
}

fn field(point: Point) {
    point.x = 0; //~ ownership: E0594
}

fn borrowed(point: Point) {
    let _y = &mut point.y; //~ ownership: E0596
}

fn through_shared(point: &&mut Point) {
    point.x = 0; //~ ownership: behind a `&` reference
}

fn through_counted(mut point: std::rc::Rc<Point>) {
    point.x = 0; //~ ownership: E0594
}

proof fn ghost_parameter(n: int) {
    n = 0; //~ ownership: E0384
}

} // verus!
