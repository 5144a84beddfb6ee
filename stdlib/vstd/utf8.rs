//! The UTF-8 encoding of text.
use vstd::seq::Seq;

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

pub open spec fn valid_utf8(bytes: Seq<u8>) -> bool {
    exists|text: Seq<char>| #[trigger] encode_utf8(text) == bytes
}

/// In valid UTF-8, a character starts at `i` or the text ends there.
pub open spec fn is_char_boundary(bytes: Seq<u8>, i: int) -> bool {
    i == 0 || i == bytes.len() || 0 < i < bytes.len() && !(0x80 <= bytes[i] < 0xc0)
}

pub broadcast proof fn is_ascii_chars_encode_utf8(text: Seq<char>)
    requires is_ascii_chars(text),
    ensures #[trigger] encode_utf8(text) =~= Seq::new(text.len(), |i: int| text[i] as u8),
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

pub broadcast proof fn encode_utf8_valid_utf8(text: Seq<char>)
    ensures valid_utf8(#[trigger] encode_utf8(text)),
{
}

pub broadcast group group_utf8_lib {
    is_ascii_chars_encode_utf8,
    encode_utf8_concat,
    encode_utf8_push,
    encode_utf8_valid_utf8,
}
