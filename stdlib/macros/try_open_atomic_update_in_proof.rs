/// Another name for `try_open_atomic_update!`, which serves in proof code too.
macro_rules! try_open_atomic_update_in_proof {
    ($($input:tt)*) => { try_open_atomic_update!($($input)*) };
}
