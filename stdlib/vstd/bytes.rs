//! Unsigned integers as little-endian bytes.
use super::arithmetic::power::pow;
use vstd::prelude::*;

spec fn byte_at(n: int, position: int) -> u8
    decreases position,
{
    if position > 0 { byte_at(n / 256, position - 1) } else { (n % 256) as u8 }
}

spec fn encode(n: int, width: nat) -> Seq<u8> {
    Seq::new(width, |position: int| byte_at(n, position))
}

spec fn decode(bytes: Seq<u8>) -> int
    decreases bytes.len(),
{
    if bytes.len() == 0 { 0 } else { bytes[0] + 256 * decode(bytes.subrange(1, bytes.len() as int)) }
}

proof fn decode_inverts_encode(n: int, width: nat)
    requires 0 <= n < pow(256, width),
    ensures decode(encode(n, width)) == n,
    decreases width,
{
    reveal(pow);
    if width > 0 {
        let fewer = (width - 1) as nat;
        decode_inverts_encode(n / 256, fewer);
        assert(encode(n, width).subrange(1, width as int) =~= encode(n / 256, fewer));
    }
}

proof fn encode_inverts_decode(bytes: Seq<u8>)
    ensures 0 <= decode(bytes) < pow(256, bytes.len()), encode(decode(bytes), bytes.len()) == bytes,
    decreases bytes.len(),
{
    reveal(pow);
    let n = decode(bytes);
    if bytes.len() > 0 {
        let rest = bytes.subrange(1, bytes.len() as int);
        encode_inverts_decode(rest);
        assert forall|i: int| 0 < i < bytes.len() implies byte_at(n, i) == bytes[i] by {
            assert(encode(n / 256, rest.len())[i - 1] == rest[i - 1]);
        }
    }
    assert(encode(n, bytes.len()) =~= bytes);
}

macro_rules! little_endian {
    ($t:ty, $width:literal, $encode:ident, $decode:ident, $to:ident, $from:ident, $lemma:ident) => {
        pub closed spec fn $encode(value: $t) -> Seq<u8> { encode(value as int, $width) }

        pub closed spec fn $decode(bytes: Seq<u8>) -> $t
            recommends bytes.len() == $width,
        {
            decode(bytes) as $t
        }

        pub fn $to(value: $t) -> (bytes: Vec<u8>)
            ensures bytes@ == $encode(value), bytes@.len() == $width;

        pub fn $from(bytes: &[u8]) -> $t
            requires bytes@.len() == $width,
            returns $decode(bytes@);

        pub proof fn $lemma()
            ensures
                forall|value: $t| #![trigger $encode(value)]
                    $encode(value).len() == $width && $decode($encode(value)) == value,
                forall|bytes: Seq<u8>|
                    bytes.len() == $width ==> #[trigger] $encode($decode(bytes)) == bytes,
        {
            assert(pow(256, $width) == <$t>::MAX + 1) by (compute_only);
            assert forall|value: $t| $decode(#[trigger] $encode(value)) == value by {
                decode_inverts_encode(value as int, $width);
            }
            assert forall|bytes: Seq<u8>| bytes.len() == $width implies
                #[trigger] $encode($decode(bytes)) == bytes by {
                encode_inverts_decode(bytes);
            }
        }
    };
}

little_endian!(u16, 2, spec_u16_to_le_bytes, spec_u16_from_le_bytes,
    u16_to_le_bytes, u16_from_le_bytes, lemma_auto_spec_u16_to_from_le_bytes);

little_endian!(u32, 4, spec_u32_to_le_bytes, spec_u32_from_le_bytes,
    u32_to_le_bytes, u32_from_le_bytes, lemma_auto_spec_u32_to_from_le_bytes);

little_endian!(u64, 8, spec_u64_to_le_bytes, spec_u64_from_le_bytes,
    u64_to_le_bytes, u64_from_le_bytes, lemma_auto_spec_u64_to_from_le_bytes);

little_endian!(u128, 16, spec_u128_to_le_bytes, spec_u128_from_le_bytes,
    u128_to_le_bytes, u128_from_le_bytes, lemma_auto_spec_u128_to_from_le_bytes);

/// `spec_u64_to_le_bytes`, spelled out for proofs about bits.
pub open spec fn spec_u64_to_le_bytes_open(value: u64) -> Seq<u8> {
    seq![
        (value & 0xff) as u8, ((value >> 8) & 0xff) as u8,
        ((value >> 16) & 0xff) as u8, ((value >> 24) & 0xff) as u8,
        ((value >> 32) & 0xff) as u8, ((value >> 40) & 0xff) as u8,
        ((value >> 48) & 0xff) as u8, ((value >> 56) & 0xff) as u8,
    ]
}

proof fn byte_by_shifting(value: u64, position: u64)
    requires position < 8,
    ensures byte_at(value as int, position as int) == (value >> (8 * position) as u64) & 0xff,
    decreases position,
{
    let places = (8 * position) as u64;
    if position == 0 {
        assert((value >> 0) & 0xff == value % 256) by (bit_vector);
    } else {
        let fewer = (places - 8) as u64;
        byte_by_shifting(value / 256, (position - 1) as u64);
        assert((value / 256) >> fewer == value >> places) by (bit_vector)
            requires places == fewer + 8, places < 64;
    }
}

pub proof fn spec_u64_to_le_bytes_to_open(value: u64)
    ensures spec_u64_to_le_bytes(value) == spec_u64_to_le_bytes_open(value),
{
    assert(value >> 0 == value) by (bit_vector);
    assert forall|i: int| 0 <= i < 8 implies
        spec_u64_to_le_bytes(value)[i] == spec_u64_to_le_bytes_open(value)[i] by {
        byte_by_shifting(value, i as u64);
    }
    assert(spec_u64_to_le_bytes(value) =~= spec_u64_to_le_bytes_open(value));
}
