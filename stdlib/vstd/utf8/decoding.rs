//! Which bytes are UTF-8, what text they stand for, and where they can be cut.
use super::scalars::*;
use super::{encode_scalar, encode_utf8, is_char_boundary};
use vstd::seq::Seq;

pub open spec fn valid_utf8(bytes: Seq<u8>) -> bool
    decreases bytes.len(),
{
    bytes.len() == 0 || valid_first_scalar(bytes) && valid_utf8(pop_first_scalar(bytes))
}

/// The first `count` bytes are valid.
pub open spec fn partial_valid_utf8(bytes: Seq<u8>, count: int) -> bool {
    0 <= count <= bytes.len() && valid_utf8(bytes.take(count))
}

pub open spec fn decode_utf8(bytes: Seq<u8>) -> Seq<char>
    recommends valid_utf8(bytes),
    decreases bytes.len(),
{
    if valid_first_scalar(bytes) {
        seq![decode_first_scalar(bytes) as char] + decode_utf8(pop_first_scalar(bytes))
    } else {
        seq![]
    }
}

pub open spec fn length_of_last_scalar(bytes: Seq<u8>) -> int {
    let continues = |back: int| is_continuation_byte(bytes[bytes.len() - back]);
    if !continues(1) { 1 } else if !continues(2) { 2 } else if !continues(3) { 3 } else { 4 }
}

pub open spec fn take_last_scalar(bytes: Seq<u8>) -> Seq<u8> {
    bytes.skip(bytes.len() - length_of_last_scalar(bytes))
}

pub open spec fn decode_last_scalar(bytes: Seq<u8>) -> u32 {
    codepoint_at(bytes, bytes.len() - length_of_last_scalar(bytes), length_of_last_scalar(bytes))
}

// Decoding and encoding undo each other.

pub proof fn encode_utf8_first_scalar(text: Seq<char>)
    requires text.len() > 0,
    ensures
        valid_first_scalar(encode_utf8(text)),
        decode_first_scalar(encode_utf8(text)) == text[0] as u32,
        length_of_first_scalar(encode_utf8(text)) == encode_scalar(text[0] as u32).len(),
        pop_first_scalar(encode_utf8(text)) == encode_utf8(text.drop_first()),
{
    decoding_inverts_encoding(text[0] as u32, encode_utf8(text.drop_first()));
}

pub proof fn decode_utf8_first_scalar(bytes: Seq<u8>)
    requires valid_utf8(bytes), bytes.len() > 0,
    ensures encode_scalar(decode_first_scalar(bytes) as char as u32) == take_first_scalar(bytes),
{
    encoding_inverts_decoding(bytes);
}

pub broadcast proof fn encode_utf8_valid_utf8(text: Seq<char>)
    ensures valid_utf8(#[trigger] encode_utf8(text)),
    decreases text.len(),
{
    if text.len() > 0 {
        encode_utf8_first_scalar(text);
        encode_utf8_valid_utf8(text.drop_first());
    }
}

pub broadcast proof fn encode_utf8_decode_utf8(text: Seq<char>)
    ensures #[trigger] decode_utf8(encode_utf8(text)) =~= text,
    decreases text.len(),
{
    hide(encode_utf8);
    hide(decode_first_scalar);
    hide(valid_first_scalar);
    hide(pop_first_scalar);
    if text.len() > 0 {
        encode_utf8_first_scalar(text);
        encode_utf8_decode_utf8(text.drop_first());
    } else {
        reveal(encode_utf8);
        reveal(valid_first_scalar);
    }
}

proof fn first_scalar_and_rest(bytes: Seq<u8>)
    requires valid_first_scalar(bytes),
    ensures
        bytes =~= take_first_scalar(bytes) + pop_first_scalar(bytes),
        pop_first_scalar(bytes).len() < bytes.len(),
{
    hide(decode_first_codepoint);
}

proof fn encode_first_and_rest(first: char, rest: Seq<char>)
    ensures encode_utf8(seq![first] + rest) == encode_scalar(first as u32) + encode_utf8(rest),
{
    hide(encode_scalar);
    assert((seq![first] + rest).drop_first() =~= rest);
}

pub broadcast proof fn decode_utf8_encode_utf8(bytes: Seq<u8>)
    requires valid_utf8(bytes),
    ensures #[trigger] encode_utf8(decode_utf8(bytes)) == bytes,
    decreases bytes.len(),
{
    hide(encode_utf8);
    hide(encode_scalar);
    hide(decode_first_scalar);
    hide(valid_first_scalar);
    hide(pop_first_scalar);
    hide(take_first_scalar);
    if bytes.len() > 0 {
        let (first, rest) = (decode_first_scalar(bytes) as char, pop_first_scalar(bytes));
        decode_utf8_first_scalar(bytes);
        first_scalar_and_rest(bytes);
        decode_utf8_encode_utf8(rest);
        encode_first_and_rest(first, decode_utf8(rest));
    } else {
        reveal(encode_utf8);
        reveal(valid_first_scalar);
        assert(bytes =~= seq![]);
    }
}

// Joining and cutting.

proof fn first_scalar_ignores_the_rest(bytes: Seq<u8>, rest: Seq<u8>)
    requires valid_first_scalar(bytes),
    ensures
        valid_first_scalar(bytes + rest),
        decode_first_scalar(bytes + rest) == decode_first_scalar(bytes),
        pop_first_scalar(bytes + rest) =~= pop_first_scalar(bytes) + rest,
        pop_first_scalar(bytes).len() < bytes.len(),
{
}

proof fn after_valid_bytes(front: Seq<u8>, back: Seq<u8>)
    requires valid_utf8(front),
    ensures
        valid_utf8(front + back) == valid_utf8(back),
        decode_utf8(front + back) =~= decode_utf8(front) + decode_utf8(back),
    decreases front.len(),
{
    if front.len() > 0 {
        first_scalar_ignores_the_rest(front, back);
        after_valid_bytes(pop_first_scalar(front), back);
    }
}

pub broadcast proof fn valid_utf8_concat(front: Seq<u8>, back: Seq<u8>)
    requires #[trigger] valid_utf8(front), #[trigger] valid_utf8(back),
    ensures #[trigger] valid_utf8(front + back),
{
    after_valid_bytes(front, back);
}

pub proof fn partial_valid_partial_invalid_utf8(bytes: Seq<u8>, at: int)
    requires partial_valid_utf8(bytes, at), !valid_utf8(bytes.skip(at)),
    ensures !valid_utf8(bytes),
{
    after_valid_bytes(bytes.take(at), bytes.skip(at));
    assert(bytes =~= bytes.take(at) + bytes.skip(at));
}

pub broadcast proof fn partial_valid_utf8_extend(bytes: Seq<u8>, at: int)
    requires
        #[trigger] partial_valid_utf8(bytes, at), #[trigger] valid_first_scalar(bytes.skip(at)),
    ensures #[trigger] partial_valid_utf8(bytes, at + length_of_first_scalar(bytes.skip(at))),
{
    let next = take_first_scalar(bytes.skip(at));
    assert(valid_first_scalar(next) && valid_utf8(pop_first_scalar(next)));
    after_valid_bytes(bytes.take(at), next);
    assert(bytes.take(at + next.len()) =~= bytes.take(at) + next);
}

pub broadcast proof fn partial_valid_utf8_extend_ascii_block(bytes: Seq<u8>, start: int, end: int)
    requires
        #[trigger] partial_valid_utf8(bytes, start),
        start <= end <= bytes.len(),
        forall|i: int| start <= i < end ==> #[trigger] is_leading_byte_width_1(bytes[i]),
    ensures #[trigger] partial_valid_utf8(bytes, end),
    decreases end - start,
{
    if start < end {
        let byte = bytes[start];
        assert(is_leading_byte_width_1(byte));
        assert(byte & 0x7f < 0x80) by (bit_vector);
        partial_valid_utf8_extend(bytes, start);
        partial_valid_utf8_extend_ascii_block(bytes, start + 1, end);
    }
}

proof fn valid_before_a_boundary(bytes: Seq<u8>, at: int)
    requires valid_utf8(bytes), is_char_boundary(bytes, at),
    ensures valid_utf8(bytes.take(at)),
    decreases at,
{
    if at > 0 {
        let (rest, later) = (pop_first_scalar(bytes), at - length_of_first_scalar(bytes));
        valid_before_a_boundary(rest, later);
        assert(pop_first_scalar(bytes.take(at)) =~= rest.take(later));
    }
}

pub broadcast proof fn valid_utf8_split(bytes: Seq<u8>, at: int)
    requires valid_utf8(bytes), is_char_boundary(bytes, at),
    ensures
        #![trigger is_char_boundary(bytes, at), valid_utf8(bytes.take(at))]
        #![trigger is_char_boundary(bytes, at), valid_utf8(bytes.skip(at))]
        valid_utf8(bytes.take(at)) && valid_utf8(bytes.skip(at)),
{
    valid_before_a_boundary(bytes, at);
    after_valid_bytes(bytes.take(at), bytes.skip(at));
    assert(bytes =~= bytes.take(at) + bytes.skip(at));
}

pub broadcast proof fn decode_utf8_split(bytes: Seq<u8>, at: int)
    requires valid_utf8(bytes), is_char_boundary(bytes, at),
    ensures
        #![trigger is_char_boundary(bytes, at), decode_utf8(bytes.take(at))]
        #![trigger is_char_boundary(bytes, at), decode_utf8(bytes.skip(at))]
        decode_utf8(bytes) == decode_utf8(bytes.take(at)) + decode_utf8(bytes.skip(at)),
{
    valid_before_a_boundary(bytes, at);
    after_valid_bytes(bytes.take(at), bytes.skip(at));
    assert(bytes =~= bytes.take(at) + bytes.skip(at));
}

// What each byte of valid text can be.

proof fn byte_of_valid_text(bytes: Seq<u8>, i: int)
    requires valid_utf8(bytes), 0 <= i < bytes.len(),
    ensures bytes[i] < if i + 1 < bytes.len() { 0xf8int } else { 0xc0 },
    decreases i,
{
    if i >= length_of_first_scalar(bytes) {
        byte_of_valid_text(pop_first_scalar(bytes), i - length_of_first_scalar(bytes));
    }
}

pub broadcast proof fn is_char_boundary_start_end_of_seq(bytes: Seq<u8>)
    ensures
        #![trigger is_char_boundary(bytes, 0)]
        #![trigger is_char_boundary(bytes, bytes.len() as int)]
        is_char_boundary(bytes, 0) && is_char_boundary(bytes, bytes.len() as int),
{
}

pub broadcast proof fn is_char_boundary_iff_not_is_continuation_byte(bytes: Seq<u8>, i: int)
    requires valid_utf8(bytes), 0 <= i < bytes.len(),
    ensures #[trigger] is_char_boundary(bytes, i) != is_continuation_byte(bytes[i]),
{
}

pub broadcast proof fn is_char_boundary_iff_is_leading_byte(bytes: Seq<u8>, i: int)
    requires valid_utf8(bytes), 0 <= i < bytes.len(),
    ensures #[trigger] is_char_boundary(bytes, i) == (bytes[i] < 0x80 || 0xc0 <= bytes[i] < 0xf8),
{
    byte_of_valid_text(bytes, i);
}

pub broadcast proof fn valid_utf8_last(bytes: Seq<u8>)
    requires valid_utf8(bytes), bytes.len() > 0,
    ensures
        #![trigger is_leading_byte_width_1(bytes.last())]
        #![trigger is_continuation_byte(bytes.last())]
        is_leading_byte_width_1(bytes.last()) || is_continuation_byte(bytes.last()),
{
    byte_of_valid_text(bytes, bytes.len() - 1);
}

pub broadcast group group_utf8_lib {
    super::is_ascii_chars_encode_utf8,
    super::is_ascii_chars_concat,
    super::encode_utf8_concat,
    super::encode_utf8_push,
    utf8_byte_ranges_bitwise,
    encode_utf8_valid_utf8,
    encode_utf8_decode_utf8,
    decode_utf8_encode_utf8,
    valid_utf8_concat,
    partial_valid_utf8_extend,
    partial_valid_utf8_extend_ascii_block,
    valid_utf8_split,
    decode_utf8_split,
    is_char_boundary_iff_is_leading_byte,
    valid_utf8_last,
}
