macro_rules! write {
    ($target:expr, $($arguments:tt)+) => { $target.write_fmt(format_args!($($arguments)+)) };
}
