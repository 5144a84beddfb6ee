/// Where keys repeat, the last one counts.
macro_rules! imap {
    ($($key:expr => $value:expr),* $(,)?) =>
        { $crate::vstd::imap::IMap::empty()$(.insert($key, $value))* };
}
