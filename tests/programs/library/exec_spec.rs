// An exec counterpart computes what its spec function says, and nothing more is known of it.
use vstd::contrib::exec_spec::*;
use vstd::contrib::make_spec_type;
use vstd::prelude::*;

#[make_spec_type]
pub struct Packet {
    pub tag: u8,
    pub payload: Vec<u8>,
}

verus! {

exec_spec_verified! {
    pub enum Shape {
        Dot,
        Line(u32),
    }

    pub open spec fn is_short(shape: Shape) -> bool {
        match shape {
            Shape::Dot => true,
            Shape::Line(length) => length < 10,
        }
    }

    pub open spec fn all_short(shapes: Seq<Shape>) -> bool {
        forall|i: usize| 0 <= i < shapes.len() ==> is_short(#[trigger] shapes[i as int])
    }

    pub open spec fn head(numbers: Seq<u8>) -> u8
        recommends numbers.len() > 0,
    {
        numbers[0]
    }

    pub open spec fn next(n: u8) -> u8 {
        (n + 1) as u8 //~ verification: possible arithmetic underflow/overflow
    }
}

fn agrees(shapes: &[ExecShape]) {
    let answer = exec_all_short(shapes);
    assert(answer == all_short(shapes.deep_view()));
}

fn may_be_false(shapes: &[ExecShape]) {
    let answer = exec_all_short(shapes);
    assert(answer); //~ verification: assertion failed
}

fn may_be_empty(numbers: &[u8]) {
    exec_head(numbers); //~ verification: precondition not satisfied
}

proof fn views(packet: Packet) {
    assert(packet@.payload.len() == packet.payload.len());
    assert(packet@.tag == 0); //~ verification: assertion failed
}

}
