macro_rules! print {
    ($($arguments:tt)+) => { $crate::std::io::_print(format_args!($($arguments)+)) };
}
