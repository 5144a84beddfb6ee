macro_rules! assert_ne {
    ($left:expr, $right:expr $(, $($message:tt)*)?) => { assert!($left != $right) };
}
