macro_rules! assert_imaps_equal {
    ($($arguments:tt)+) => { assert_maps_equal!($($arguments)+) };
}
