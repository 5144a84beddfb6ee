macro_rules! eprint {
    ($($arguments:tt)+) => { $crate::std::io::_eprint(format_args!($($arguments)+)) };
}
