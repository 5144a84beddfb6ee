/// The condition must hold, but a build need not evaluate it.
macro_rules! debug_assert {
    ($($arguments:tt)+) => {
        if $crate::std::panicking::has_debug_assertions() { assert!($($arguments)+) }
    };
}
