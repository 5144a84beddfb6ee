/// Must be unreachable, so its message is never built.
macro_rules! unimplemented {
    ($($message:tt)*) => { $crate::std::panicking::panic("unimplemented") };
}
