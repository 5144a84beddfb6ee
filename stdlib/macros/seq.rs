/// `seq![a, b, c]`, or `seq![element; len]`.
macro_rules! seq {
    () => { $crate::vstd::seq::Seq::empty() };
    ($only:expr $(,)?) => { $crate::vstd::seq::Seq::empty().push($only) };
    ($element:expr; $len:expr) => { $crate::vstd::seq::Seq::new($len, |_i: int| $element) };
    ($($element:expr),+ $(,)?) => { $crate::vstd::array::array_view([$($element),+]) };
}
