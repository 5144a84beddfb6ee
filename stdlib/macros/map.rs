/// Where keys repeat, the last one counts.
macro_rules! map {
    ($($key:expr => $value:expr),* $(,)?) =>
        { $crate::vstd::map::Map::empty()$(.insert($key, $value))* };
}
