macro_rules! iset {
    ($($element:expr),* $(,)?) => { $crate::vstd::iset::ISet::empty()$(.insert($element))* };
}
