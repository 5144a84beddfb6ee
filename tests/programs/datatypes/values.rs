use vstd::prelude::*;

verus! {

struct Point { x: i8, y: i8 }

enum Shape<T> { Dot(T), Line { from: T, to: T } }

fn shifted(point: Point) -> (moved: Point)
    requires point.x < 100,
    ensures moved.x == point.x + 1, moved.y == point.y,
{
    Point { x: point.x + 1, ..point }
}

fn start<T>(shape: Shape<T>) -> (first: T)
    ensures shape is Line ==> first == shape->from,
{
    match shape {
        Shape::Dot(at) => at,
        Shape::Line { from, .. } => from,
    }
}

fn fields_keep_their_ranges(shape: Shape<Point>) {
    let first = start(shape);
    assert(first.x <= 127);
    assert(first.x <= 126); //~ verification: assertion failed
}

fn nested_update() {
    let mut pair = (Point { x: 1, y: 2 }, Box::new(3u8));
    pair.0.y = 5;
    *pair.1 = 4;
    assert(pair.0 == Point { x: 1, y: 5 } && *pair.1 == 4);
    assert(pair.0.y == 2); //~ verification: assertion failed
}

}
