use vstd::prelude::*;

verus! {

struct Point { x: u8, y: u8 }

fn one(x: u8) -> u8 { x }

fn several_errors_in_one_body(p: Point) {
    let a = Point { x: 1 }; //~ type: E0063
    let b = Point { x: 1, y: 2, z: 3 }; //~ resolve: E0560
    let c = p.z; //~ resolve: E0609
    let d = c.anything + 1;
    one(); //~ type: E0061
    one(1) = 2; //~ type: E0070
    let e = p + p; //~ type: E0369
    let f = *p.x; //~ type: E0614
    let g = p.x[0]; //~ type: E0608
    (p.x)(1); //~ type: E0618
    let h = Some(1u8)?; //~ type: E0277
    break; //~ wellformed: E0268
}

}
