/// Must be unreachable, so its message is never built.
macro_rules! vpanic {
    ($($message:tt)*) => { $crate::std::panicking::panic("vpanic") };
}
