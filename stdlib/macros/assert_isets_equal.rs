macro_rules! assert_isets_equal {
    ($($arguments:tt)+) => { assert_sets_equal!($($arguments)+) };
}
