use vstd::prelude::*;

verus! {

struct Pixel { level: u8 }

spec fn level_of(pixel: Pixel) -> nat { pixel.level as nat }

proof fn a_quantifier_ranges_over_its_type() {
    assert(forall|pixel: Pixel| #[trigger] level_of(pixel) < 256);
}

uninterp spec fn is_small(i: int) -> bool;

proof fn and_over_nothing_else()
    requires forall|byte: u8| #[trigger] is_small(byte as int),
{
    assert(is_small(255u8 as int));
    assert(is_small(256)); //~ verification: assertion failed
}

proof fn a_choice_has_its_type() {
    let nothing = choose|byte: u8| #[trigger] is_small(byte as int) && byte > 300;
    assert(nothing <= 255);
    assert(false); //~ verification: assertion failed
}

uninterp spec fn tag<T>() -> int;

proof fn instances_are_apart() {
    assert(tag::<u8>() == tag::<u8>());
    assert(tag::<u8>() == tag::<u16>()); //~ verification: assertion failed
}

proof fn a_reference_is_another_instance() {
    assert(tag::<&Pixel>() == tag::<Pixel>()); //~ verification: assertion failed
}

mod left { pub struct Same; }
mod right { pub struct Same; }

proof fn namesakes_are_apart() {
    assert(tag::<left::Same>() == tag::<right::Same>()); //~ verification: assertion failed
}

proof fn an_index_must_be_in_range(items: Seq<int>, i: int) {
    assert(0 <= i < items.len() ==> items.push(7)[i] == items[i]);
    assert(items.update(i, 7)[i] == 7); //~ verification: assertion failed
}

}
