//! The library that every program sees: Rust's `std`, Verus's `vstd`, and the names that belong to
//! the language. An exec function without a body is trusted to meet its contract.
#![verusc::methods_in(
    integer(std::num::limits),
    u8(std::num::u8, vstd::std_specs::bits),
    u16(std::num::u16, vstd::std_specs::bits),
    u32(std::num::u32, vstd::std_specs::bits),
    u64(std::num::u64, vstd::std_specs::bits),
    u128(std::num::u128),
    usize(std::num::usize),
    i8(std::num::i8),
    i16(std::num::i16),
    i32(std::num::i32),
    i64(std::num::i64),
    i128(std::num::i128),
    isize(std::num::isize),
    integer(std::num::unspecified),
    real(verus_builtin::reals),
    bool(std::bool),
    char(std::char),
    str(std::str, std::str::unspecified),
    slice(vstd::slice, std::slice::methods, std::slice::unspecified),
    array(vstd::array, std::array),
    pointer(vstd::raw_ptr, std::ptr::unspecified),
)]
#![verusc::impls_in(f32(std::float), f64(std::float), pointer(vstd::raw_ptr::impls), tuple(vstd::view::tuples))]

pub mod paper;
pub mod std;
pub mod verus_builtin;
pub mod vstd;
