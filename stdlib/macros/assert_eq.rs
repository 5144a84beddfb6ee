macro_rules! assert_eq {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => { assert!($left == $right) };
}
