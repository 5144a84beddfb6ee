use vstd::endian::{group_endian_nat_axioms, Endian, EndianNat};
use vstd::prelude::*;
use vstd::utf8::{decode_utf8, group_utf8_lib, valid_utf8};

verus! {

fn text_survives_encoding(text: &str) {
    broadcast use group_utf8_lib;
    let bytes = text.as_bytes();
    assert(valid_utf8(bytes@) && decode_utf8(bytes@) == text@);
    assert(bytes@.len() == text@.len()); //~ verification: assertion failed
}

proof fn a_lone_continuation_is_no_text() {
    assert(!valid_utf8(seq![0x80u8]));
    assert(!valid_utf8(seq![0x41u8])); //~ verification: assertion failed
}

proof fn digits_count_from_either_end() {
    reveal_with_fuel(EndianNat::to_nat, 3);
    assert(EndianNat::<u8>::new(Endian::Little, seq![1, 2]).to_nat() == 0x0201);
    assert(EndianNat::<u8>::new(Endian::Big, seq![1, 2]).to_nat() == 0x0201); //~ verification: assertion failed
}

proof fn words_split_into_bytes(words: EndianNat<u64>)
    requires words.is_native(),
{
    broadcast use group_endian_nat_axioms;
    assert(EndianNat::<u8>::from_big(words).to_nat() == words.to_nat());
}

}
