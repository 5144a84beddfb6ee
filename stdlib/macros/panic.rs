/// Must be unreachable, so its message is never built.
macro_rules! panic {
    ($($message:tt)*) => { $crate::std::panicking::panic("panic") };
}
