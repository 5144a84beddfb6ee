//! The one to four bytes of a single character.
use super::encode_scalar;
use vstd::seq::Seq;

// A kind of byte: the `marker` in its high bits, and the `mask` of the bits that carry data.
macro_rules! byte_kind {
    ($is:ident $bits:ident: $marker:literal $mask:literal, $($make:ident $shift:literal),*) => {
        pub open spec fn $is(byte: u8) -> bool { $marker <= byte <= $marker + $mask }

        pub open spec fn $bits(byte: u8) -> u32 { (byte & $mask) as u32 }

        $(pub open spec fn $make(code: u32) -> u8 { $marker | ((code >> $shift) & $mask) as u8 })*
    };
}

byte_kind!(is_leading_byte_width_1 leading_bits_width_1: 0 0x7f,);
byte_kind!(is_leading_byte_width_2 leading_bits_width_2: 0xc0 0x1f, leading_byte_width_2 6);
byte_kind!(is_leading_byte_width_3 leading_bits_width_3: 0xe0 0x0f, leading_byte_width_3 12);
byte_kind!(is_leading_byte_width_4 leading_bits_width_4: 0xf0 0x07, leading_byte_width_4 18);
byte_kind!(is_continuation_byte continuation_bits: 0x80 0x3f,
    second_last_continuation_byte 6, third_last_continuation_byte 12);

pub open spec fn leading_byte_width_1(code: u32) -> u8 { (code & 0x7f) as u8 }
pub open spec fn last_continuation_byte(code: u32) -> u8 { 0x80 | (code & 0x3f) as u8 }

pub open spec fn codepoint_width_1(a: u8) -> u32 { leading_bits_width_1(a) }

pub open spec fn codepoint_width_2(a: u8, b: u8) -> u32 {
    leading_bits_width_2(a) << 6 | continuation_bits(b)
}

pub open spec fn codepoint_width_3(a: u8, b: u8, c: u8) -> u32 {
    leading_bits_width_3(a) << 12 | continuation_bits(b) << 6 | continuation_bits(c)
}

pub open spec fn codepoint_width_4(a: u8, b: u8, c: u8, d: u8) -> u32 {
    leading_bits_width_4(a) << 18 | continuation_bits(b) << 12 | continuation_bits(c) << 6
        | continuation_bits(d)
}

pub open spec fn not_surrogate(code: u32) -> bool { code < 0xd800 || code >= 0xe000 }
pub open spec fn is_scalar(code: u32) -> bool { code < 0x11_0000 && not_surrogate(code) }
pub open spec fn has_width_1_encoding(code: u32) -> bool { code < 0x80 }
pub open spec fn has_width_2_encoding(code: u32) -> bool { 0x80 <= code < 0x800 }
pub open spec fn has_width_4_encoding(code: u32) -> bool { 0x1_0000 <= code < 0x11_0000 }

pub open spec fn has_width_3_encoding(code: u32) -> bool {
    0x800 <= code < 0x1_0000 && not_surrogate(code)
}

/// Fewer bytes would not do.
pub open spec fn not_overlong_encoding(code: u32, width: int) -> bool {
    if width == 4 {
        has_width_4_encoding(code)
    } else {
        code >= if width == 3 { 0x800int } else if width == 2 { 0x80 } else { 0 }
    }
}

pub open spec fn length_of_first_codepoint(bytes: Seq<u8>) -> int {
    let lead = bytes[0];
    if lead < 0x80 { 1 } else if !(0xc0 <= lead < 0xf0) { 4 } else if lead < 0xe0 { 2 } else { 3 }
}

/// A leading byte, and then as many continuation bytes as it announces.
pub open spec fn valid_leading_and_continuation_bytes_first_codepoint(bytes: Seq<u8>) -> bool {
    let width = length_of_first_codepoint(bytes);
    &&& width <= bytes.len() && bytes[0] < 0xf8 && !is_continuation_byte(bytes[0])
    &&& width < 2 || is_continuation_byte(bytes[1])
    &&& width < 3 || is_continuation_byte(bytes[2])
    &&& width < 4 || is_continuation_byte(bytes[3])
}

/// The code point in the `width` bytes from `at` on.
#[verifier::inline]
pub open spec fn codepoint_at(bytes: Seq<u8>, at: int, width: int) -> u32 {
    if width == 1 {
        codepoint_width_1(bytes[at])
    } else if width == 2 {
        codepoint_width_2(bytes[at], bytes[at + 1])
    } else if width == 3 {
        codepoint_width_3(bytes[at], bytes[at + 1], bytes[at + 2])
    } else {
        codepoint_width_4(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3])
    }
}

pub open spec fn decode_first_codepoint(bytes: Seq<u8>) -> u32 {
    codepoint_at(bytes, 0, length_of_first_codepoint(bytes))
}

pub open spec fn decode_first_scalar(bytes: Seq<u8>) -> u32 { decode_first_codepoint(bytes) }
pub open spec fn length_of_first_scalar(bytes: Seq<u8>) -> int { length_of_first_codepoint(bytes) }

pub open spec fn valid_first_scalar(bytes: Seq<u8>) -> bool {
    let code = decode_first_codepoint(bytes);
    valid_leading_and_continuation_bytes_first_codepoint(bytes) && not_surrogate(code)
        && not_overlong_encoding(code, length_of_first_codepoint(bytes))
}

pub open spec fn take_first_scalar(bytes: Seq<u8>) -> Seq<u8> {
    bytes.take(length_of_first_scalar(bytes))
}

pub open spec fn pop_first_scalar(bytes: Seq<u8>) -> Seq<u8> {
    bytes.skip(length_of_first_scalar(bytes))
}

macro_rules! hide_masks {
    () => {
        hide_masks!(leading_byte_width_1 leading_byte_width_2 leading_byte_width_3
            leading_byte_width_4 last_continuation_byte second_last_continuation_byte
            third_last_continuation_byte codepoint_width_1 codepoint_width_2 codepoint_width_3
            codepoint_width_4);
    };
    ($($function:ident)+) => { $(hide($function);)+ };
}

// For one width: the bytes that are made of a code point decode to it, and no others do.
macro_rules! one_width {
    ($encodes:ident $decodes:ident: $width:literal $has:ident $codepoint:ident $leads:ident,
     $first:ident $make_first:ident $(, $byte:ident $make:ident)*) => {
        proof fn $encodes(code: u32) by (bit_vector)
            requires $has(code),
            ensures
                $leads($make_first(code)) $(&& is_continuation_byte($make(code)))*,
                $codepoint($make_first(code) $(, $make(code))*) == code,
        {
        }

        proof fn $decodes(code: u32, $first: u8 $(, $byte: u8)*) by (bit_vector)
            requires
                $leads($first) $(&& is_continuation_byte($byte))*,
                $codepoint($first $(, $byte)*) == code,
                not_surrogate(code) && not_overlong_encoding(code, $width),
            ensures $has(code), $make_first(code) == $first $(, $make(code) == $byte)*,
        {
        }
    };
}

one_width!(encodes_1 decodes_1: 1 has_width_1_encoding codepoint_width_1 is_leading_byte_width_1,
    a leading_byte_width_1);
one_width!(encodes_2 decodes_2: 2 has_width_2_encoding codepoint_width_2 is_leading_byte_width_2,
    a leading_byte_width_2, b last_continuation_byte);
one_width!(encodes_3 decodes_3: 3 has_width_3_encoding codepoint_width_3 is_leading_byte_width_3,
    a leading_byte_width_3, b second_last_continuation_byte, c last_continuation_byte);
one_width!(encodes_4 decodes_4: 4 has_width_4_encoding codepoint_width_4 is_leading_byte_width_4,
    a leading_byte_width_4, b third_last_continuation_byte, c second_last_continuation_byte,
    d last_continuation_byte);

proof fn bytes_of(code: u32) -> (bytes: Seq<u8>)
    requires is_scalar(code),
    ensures
        bytes == encode_scalar(code),
        1 <= bytes.len() <= 4 && (bytes.len() > 1) == (code >= 0x80),
        (bytes.len() > 2) == (code >= 0x800) && (bytes.len() > 3) == (code >= 0x1_0000),
        bytes.len() == 1 ==> bytes[0] == leading_byte_width_1(code),
        bytes.len() == 2 ==> bytes[0] == leading_byte_width_2(code),
        bytes.len() == 3 ==> bytes[0] == leading_byte_width_3(code),
        bytes.len() == 4 ==> bytes[0] == leading_byte_width_4(code),
        bytes.len() >= 2 ==> bytes[bytes.len() - 1] == last_continuation_byte(code),
        bytes.len() >= 3 ==> bytes[bytes.len() - 2] == second_last_continuation_byte(code),
        bytes.len() == 4 ==> bytes[1] == third_last_continuation_byte(code),
{
    hide_masks!();
    masks_divide(code);
    encode_scalar(code)
}

pub(super) proof fn decoding_inverts_encoding(code: u32, rest: Seq<u8>)
    requires is_scalar(code),
    ensures
        valid_first_scalar(encode_scalar(code) + rest),
        decode_first_scalar(encode_scalar(code) + rest) == code,
        length_of_first_scalar(encode_scalar(code) + rest) == encode_scalar(code).len(),
        pop_first_scalar(encode_scalar(code) + rest) =~= rest,
{
    hide(encode_scalar);
    hide_masks!();
    bytes_of(code);
    if code < 0x80 {
        encodes_1(code);
    } else if code < 0x800 {
        encodes_2(code);
    } else if code < 0x1_0000 {
        encodes_3(code);
    } else {
        encodes_4(code);
    }
}

pub(super) proof fn encoding_inverts_decoding(bytes: Seq<u8>)
    requires valid_first_scalar(bytes),
    ensures
        is_scalar(decode_first_scalar(bytes)),
        encode_scalar(decode_first_scalar(bytes)) =~= take_first_scalar(bytes),
{
    hide(encode_scalar);
    hide_masks!();
    let (code, width) = (decode_first_scalar(bytes), length_of_first_scalar(bytes));
    if width == 1 {
        decodes_1(code, bytes[0]);
    } else if width == 2 {
        decodes_2(code, bytes[0], bytes[1]);
    } else if width == 3 {
        decodes_3(code, bytes[0], bytes[1], bytes[2]);
    } else {
        decodes_4(code, bytes[0], bytes[1], bytes[2], bytes[3]);
    }
    bytes_of(code);
}

pub broadcast proof fn char_is_scalar(c: char)
    ensures #[trigger] is_scalar(c as u32),
{
}

pub broadcast proof fn char_u32_cast(c: char, code: u32)
    requires code == c as u32,
    ensures #![trigger is_scalar(c as u32), is_scalar(code)] code as char == c,
{
}

pub broadcast proof fn utf8_byte_ranges_bitwise(byte: u8) by (bit_vector)
    ensures
        #![trigger byte & 0x80] #![trigger byte & 0xc0] #![trigger byte & 0xe0]
        #![trigger byte & 0xf0] #![trigger byte & 0xf8]
        (byte & 0x80 == 0) == (byte < 0x80),
        (byte & 0xc0 == 0x80) == (0x80 <= byte < 0xc0),
        (byte & 0xe0 == 0xc0) == (0xc0 <= byte < 0xe0),
        (byte & 0xf0 == 0xe0) == (0xe0 <= byte < 0xf0),
        (byte & 0xf8 == 0xf0) == (0xf0 <= byte < 0xf8),
{
}

/// Ties the bytes that are made here by masking to those that `encode_scalar` makes by dividing.
#[verusc::default_broadcast]
pub broadcast proof fn masks_divide(code: u32) by (bit_vector)
    ensures
        #![trigger encode_scalar(code)]
        code < 0x80 ==> leading_byte_width_1(code) == code,
        code < 0x800 ==> leading_byte_width_2(code) == 0xc0 + code / 0x40,
        code < 0x1_0000 ==> leading_byte_width_3(code) == 0xe0 + code / 0x1000,
        code < 0x11_0000 ==> leading_byte_width_4(code) == 0xf0 + code / 0x4_0000,
        last_continuation_byte(code) == 0x80 + code % 0x40,
        second_last_continuation_byte(code) == 0x80 + code / 0x40 % 0x40,
        third_last_continuation_byte(code) == 0x80 + code / 0x1000 % 0x40,
{
}
