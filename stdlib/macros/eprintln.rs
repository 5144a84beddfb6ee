macro_rules! eprintln {
    () => { eprint!("\n") };
    ($($arguments:tt)+) => { eprint!($($arguments)+) };
}
