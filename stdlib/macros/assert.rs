macro_rules! assert {
    ($condition:expr $(, $($message:tt)*)?) => {
        if !$condition { $crate::std::panicking::panic("assertion failed") }
    };
}
