use vstd::prelude::*;

verus! {

struct Boxed { next: Option<Box<Boxed>> }

struct InPlace { next: Option<(u8, InPlace)> } //~ type: E0072

trait Chicken: Egg {} //~ termination: E0391
trait Egg: Chicken {}

} // verus!

fn main() {}
