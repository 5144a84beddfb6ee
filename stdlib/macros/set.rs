macro_rules! set {
    ($($element:expr),* $(,)?) => { $crate::vstd::set::Set::empty()$(.insert($element))* };
}
