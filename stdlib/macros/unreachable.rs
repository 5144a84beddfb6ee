/// Must be unreachable, so its message is never built.
macro_rules! unreachable {
    ($($message:tt)*) => { $crate::std::panicking::panic("unreachable") };
}
