use vstd::prelude::*;

verus! {

spec fn even(x: int) -> bool { x % 2 == 0 }

spec fn spaced(x: Option<int>) -> bool { x ! is Some } //~ wellformed: without a space

spec fn called() -> bool { forall(|x: int| even(x)) } //~ syntax: takes no parentheses

spec fn term() -> bool { forall|x: int| #[trigger even(x)] even(x) } //~ wellformed: invalid trigger

spec fn misspelt() -> bool { forall|x: int| #![autos] even(x) } //~ wellformed: expected `#![trigger

spec fn bullet(x: Option<int>) -> bool { x matches Some(y) &&& even(y) } //~ wellformed: needs a `&&&`

fn declared() { no_method_body() } //~ wellformed: only in the declaration of a trait

}
