macro_rules! proof {
    ($($statements:tt)*) => { proof { $($statements)* } };
}
