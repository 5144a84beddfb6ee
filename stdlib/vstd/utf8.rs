//! The UTF-8 encoding of text.
use vstd::seq::Seq;

pub(crate) mod decoding;
pub(crate) mod scalars;

pub use self::decoding::{
    decode_last_scalar, decode_utf8, decode_utf8_encode_utf8, decode_utf8_first_scalar,
    decode_utf8_split, encode_utf8_decode_utf8, encode_utf8_first_scalar, encode_utf8_valid_utf8,
    group_utf8_lib, is_char_boundary_iff_is_leading_byte,
    is_char_boundary_iff_not_is_continuation_byte, is_char_boundary_start_end_of_seq,
    length_of_last_scalar, partial_valid_partial_invalid_utf8, partial_valid_utf8,
    partial_valid_utf8_extend, partial_valid_utf8_extend_ascii_block, take_last_scalar, valid_utf8,
    valid_utf8_concat, valid_utf8_last, valid_utf8_split,
};
pub use self::scalars::{
    char_is_scalar, char_u32_cast, codepoint_width_1, codepoint_width_2, codepoint_width_3,
    codepoint_width_4, continuation_bits, decode_first_codepoint, decode_first_scalar,
    has_width_1_encoding, has_width_2_encoding, has_width_3_encoding, has_width_4_encoding,
    is_continuation_byte, is_leading_byte_width_1, is_leading_byte_width_2, is_leading_byte_width_3,
    is_leading_byte_width_4, is_scalar, last_continuation_byte, leading_bits_width_1,
    leading_bits_width_2, leading_bits_width_3, leading_bits_width_4, leading_byte_width_1,
    leading_byte_width_2, leading_byte_width_3, leading_byte_width_4, length_of_first_codepoint,
    length_of_first_scalar, not_overlong_encoding, not_surrogate, pop_first_scalar,
    second_last_continuation_byte, take_first_scalar, third_last_continuation_byte,
    utf8_byte_ranges_bitwise, valid_first_scalar,
    valid_leading_and_continuation_bytes_first_codepoint,
};

pub open spec fn is_ascii_chars(text: Seq<char>) -> bool {
    forall|i: int| 0 <= i < text.len() ==> #[trigger] text[i] as int <= 0x7f
}

/// A continuation byte, with the six bits of `code` that start at weight `unit`.
#[verifier::inline]
pub open spec fn continuation(code: u32, unit: int) -> u8 {
    (0x80 + code as int / unit % 0x40) as u8
}

pub open spec fn encode_scalar(code: u32) -> Seq<u8> {
    if code < 0x80 {
        seq![code as u8]
    } else if code < 0x800 {
        seq![(0xc0 + code / 0x40) as u8, continuation(code, 1)]
    } else if code < 0x1_0000 {
        seq![(0xe0 + code / 0x1000) as u8, continuation(code, 0x40), continuation(code, 1)]
    } else {
        seq![(0xf0 + code / 0x4_0000) as u8, continuation(code, 0x1000), continuation(code, 0x40),
            continuation(code, 1)]
    }
}

pub open spec fn encode_utf8(text: Seq<char>) -> Seq<u8>
    decreases text.len(),
{
    if text.len() > 0 {
        encode_scalar(text[0] as u32) + encode_utf8(text.drop_first())
    } else {
        seq![]
    }
}

/// In valid UTF-8, a character starts at `i` or the text ends there.
pub open spec fn is_char_boundary(bytes: Seq<u8>, i: int) -> bool {
    i == 0 || i == bytes.len() || 0 < i < bytes.len() && !(0x80 <= bytes[i] < 0xc0)
}

pub broadcast proof fn is_ascii_chars_encode_utf8(text: Seq<char>)
    requires is_ascii_chars(text),
    ensures
        #![trigger encode_utf8(text)]
        #![trigger is_ascii_chars(text)]
        encode_utf8(text) =~= Seq::new(text.len(), |i: int| text[i] as u8),
    decreases text.len(),
{
    if text.len() > 0 {
        is_ascii_chars_encode_utf8(text.drop_first());
    }
}

pub broadcast proof fn encode_utf8_concat(front: Seq<char>, back: Seq<char>)
    ensures #[trigger] encode_utf8(front + back) =~= encode_utf8(front) + encode_utf8(back),
    decreases front.len(),
{
    if front.len() > 0 {
        encode_utf8_concat(front.drop_first(), back);
        assert((front + back).drop_first() =~= front.drop_first() + back);
    } else {
        assert(front + back =~= back);
    }
}

pub broadcast proof fn encode_utf8_push(text: Seq<char>, last: char)
    ensures
        #[trigger] encode_utf8(text.push(last)) =~= encode_utf8(text) + encode_scalar(last as u32),
{
    assert(text.push(last) =~= text + seq![last]);
    encode_utf8_concat(text, seq![last]);
    reveal_with_fuel(encode_utf8, 2);
}

pub proof fn lemma_encode_utf8_len_strictly_monotonic(text: Seq<char>, fewer: int, more: int)
    requires 0 <= fewer < more <= text.len(),
    ensures encode_utf8(text.take(fewer)).len() < encode_utf8(text.take(more)).len(),
{
    assert(text.take(more) =~= text.take(fewer) + text.subrange(fewer, more));
    encode_utf8_concat(text.take(fewer), text.subrange(fewer, more));
}

pub broadcast proof fn is_ascii_chars_nat_bound(text: Seq<char>)
    ensures
        #[trigger] is_ascii_chars(text) ==>
            forall|i: int| 0 <= i < text.len() ==> (#[trigger] text[i] as nat) < 0x80,
{
}

pub broadcast proof fn is_ascii_chars_concat(whole: Seq<char>, front: Seq<char>, back: Seq<char>)
    requires whole =~= front + back,
    ensures
        #![trigger front + back, is_ascii_chars(whole), is_ascii_chars(front), is_ascii_chars(back)]
        is_ascii_chars(whole) == (is_ascii_chars(front) && is_ascii_chars(back)),
{
    assert(front =~= whole.take(front.len() as int) && back =~= whole.skip(front.len() as int));
}
