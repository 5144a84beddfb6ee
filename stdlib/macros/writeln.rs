macro_rules! writeln {
    ($target:expr $(,)?) => { write!($target, "\n") };
    ($target:expr, $($arguments:tt)+) => { write!($target, $($arguments)+) };
}
