use vstd::prelude::*;

verus! {

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Structural)]
struct Point { x: u8, y: u8 }

#[derive(Clone, PartialEq)]
struct Wrapper<'a, T: ?Sized, const N: usize>(&'a T) where T: 'a;

#[is_variant]
enum Shape { Dot(Point), Line { length: nat } }

fn copies(point: Point) {
    let copy = point.clone();
    let same = copy == point;
    assert(same);
}

fn promises_nothing_of_a_generic_clone(wrapper: Wrapper<'_, u8, 1>) {
    let copy = wrapper.clone();
    assert(copy == wrapper); //~ verification: assertion failed
}

proof fn variants() {
    let line = Shape::Line { length: 3 };
    assert(line.is_Line() && !line.is_Dot() && line.get_Line_length() == 3);
}

}
