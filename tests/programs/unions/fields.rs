use vstd::prelude::*;

verus! {

union Word { whole: u16, halves: (u8, u8) }

fn the_active_field_can_be_used() {
    let mut word = Word { halves: (1, 2) };
    unsafe { word.halves.0 = 7; }
    let low = unsafe { word.halves.1 };
    assert(low == 2 && is_variant(word, "halves"));
    assert(get_union_field::<_, (u8, u8)>(word, "halves").0 == 7);
}

fn no_other_can() {
    let word = Word { whole: 0 };
    let halves = unsafe { word.halves }; //~ verification: correct variant
}

proof fn not_in_a_proof_either(word: Word) {
    let whole = unsafe { word.whole }; //~ verification: correct variant
}

}
