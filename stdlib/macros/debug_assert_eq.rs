macro_rules! debug_assert_eq {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => { debug_assert!($left == $right) };
}
