macro_rules! println {
    () => { print!("\n") };
    ($($arguments:tt)+) => { print!($($arguments)+) };
}
