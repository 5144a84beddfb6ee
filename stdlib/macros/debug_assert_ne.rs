macro_rules! debug_assert_ne {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => { debug_assert!($left != $right) };
}
