macro_rules! format {
    ($($arguments:tt)+) => { $crate::std::fmt::format(format_args!($($arguments)+)) };
}
