use vstd::prelude::*;

verus! {

struct Point { x: u8, y: u8 }

fn destructuring() {
    let mut a = 1u8;
    let mut p = Point { x: 2, y: 3 };
    (a, p.x) = (p.x, a);
    assert(a == 2 && p.x == 1);
    Point { y: a, .. } = p;
    assert(a == 3);
    assert(a == 2); //~ verification: assertion failed
}

fn indexing_becomes_mutable(v: &mut Vec<Point>)
    requires old(v).len() > 0,
    ensures final(v)[0].x == 9, final(v)[0].y == old(v)[0].y,
{
    v[0].x = 9;
}

fn update(p: Point) -> (q: Point)
    ensures q.x == 0, q.y == p.y,
{
    Point { x: 0, ..p }
}

fn halve(x: Option<u8>) -> (r: Option<u8>)
    ensures x is None <==> r is None,
{
    Some(x? / 2)
}

}
