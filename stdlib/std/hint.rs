//! Hints to the compiler, none of which changes a value.
pub fn likely(condition: bool) -> bool returns condition;

pub fn unlikely(condition: bool) -> bool returns condition;

pub fn must_use<T>(value: T) -> T returns value;

pub unsafe fn unreachable_unchecked() -> ! requires false;

#[verifier::external]
pub fn spin_loop();

#[verifier::external]
pub fn black_box<T>(value: T) -> T;

#[verifier::external]
pub unsafe fn assert_unchecked(condition: bool);
