//! Machine integers. Each type has a module, so that a run expands only the types that it uses.
pub(crate) mod limits;
pub(crate) mod nonzero;
pub(crate) mod unspecified;

pub mod i128;
pub mod i16;
pub mod i32;
pub mod i64;
pub mod i8;
pub mod isize;
pub mod u128;
pub mod u16;
pub mod u32;
pub mod u64;
pub mod u8;
pub mod usize;

pub use self::nonzero::{
    NonZero, NonZeroI128, NonZeroI16, NonZeroI32, NonZeroI64, NonZeroI8, NonZeroIsize, NonZeroU128,
    NonZeroU16, NonZeroU32, NonZeroU64, NonZeroU8, NonZeroUsize,
};
pub use self::unspecified::ParseIntError;

#[verifier::external_body]
pub struct TryFromIntError(());

/// Division as exec code does it, rounding toward zero.
pub open spec fn truncated_div(a: int, b: int) -> int
    recommends b != 0,
{
    if a > 0 { a / b } else if a == 0 { 0 } else { -((-a) / b) }
}

/// The remainder of `truncated_div`, which has the sign of the dividend.
pub open spec fn truncated_rem(a: int, b: int) -> int
    recommends b != 0,
{
    if a > 0 { a % b } else if a == 0 { 0 } else { -((-a) % b) }
}

pub open spec fn next_multiple_of(value: int, unit: int) -> int
    recommends unit > 0,
{
    if value % unit == 0 { value } else { value - value % unit + unit }
}
