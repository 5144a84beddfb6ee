//! Floating-point numbers, as patterns of bits. Rust does not promise that their arithmetic is
//! deterministic, so nothing is assumed of it: a program states the axioms that it needs.
pub use verus_builtin::{f32_to_bits, f64_to_bits};

pub trait FloatBitsProperties {
    type Bits;

    spec fn to_bits_spec(&self) -> Self::Bits;
    /// The bits without the sign.
    spec fn to_bits_abs_spec(&self) -> Self::Bits;
    spec fn is_sign_negative_spec(&self) -> bool;
    spec fn is_finite_spec(&self) -> bool;
    spec fn is_infinite_spec(&self) -> bool;
    spec fn is_nan_spec(&self) -> bool;
}

macro_rules! float {
    ($float:ident $bits:ident $to_bits:ident $literal:ident $with_bits:ident, $sign:literal, $infinity:literal) => {
        impl FloatBitsProperties for $float {
            type Bits = $bits;

            open spec fn to_bits_spec(&self) -> $bits { $to_bits(*self) }
            open spec fn to_bits_abs_spec(&self) -> $bits { $to_bits(*self) % $sign }
            open spec fn is_sign_negative_spec(&self) -> bool { $to_bits(*self) >= $sign }
            open spec fn is_finite_spec(&self) -> bool { self.to_bits_abs_spec() < $infinity }
            open spec fn is_infinite_spec(&self) -> bool { self.to_bits_abs_spec() == $infinity }
            open spec fn is_nan_spec(&self) -> bool { self.to_bits_abs_spec() > $infinity }
        }

        /// What the compiler makes of a literal.
        #[verifier::when_used_as_spec($with_bits)]
        pub const fn $literal(bits: $bits) -> $float
            returns $with_bits(bits),
            opens_invariants none
            no_unwind;

        pub uninterp spec fn $with_bits(bits: $bits) -> $float;
    };
}

float!(f32 u32 f32_to_bits f32_literal f32_with_bits, 0x8000_0000, 0x7f80_0000);
float!(f64 u64 f64_to_bits f64_literal f64_with_bits, 0x8000_0000_0000_0000, 0x7ff0_0000_0000_0000);

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_f32_with_bits(bits: u32)
    ensures f32_to_bits(#[trigger] f32_with_bits(bits)) == bits;

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_f64_with_bits(bits: u64)
    ensures f64_to_bits(#[trigger] f64_with_bits(bits)) == bits;

/// Whether `as` may turn the one into the other.
pub uninterp spec fn float_cast_spec<From, To>(from: From, to: To) -> bool;

/// What the compiler makes of a cast to or from a float.
pub fn float_cast<From: Copy, To: Number>(from: From) -> (to: To)
    ensures float_cast_spec(from, to),
    opens_invariants none
    no_unwind;

pub(crate) trait Number {}

macro_rules! numbers {
    ($($t:ty)*) => { $(impl Number for $t {})* };
}

numbers!(f32 f64 u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);
