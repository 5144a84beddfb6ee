/// Must be unreachable, so its message is never built.
macro_rules! todo {
    ($($message:tt)*) => { $crate::std::panicking::panic("todo") };
}
