/// `vec![a, b, c]`, or `vec![element; len]`.
macro_rules! vec {
    () => { $crate::std::vec::Vec::new() };
    ($element:expr; $len:expr) => { $crate::std::vec::from_elem($element, $len) };
    ($($element:expr),+ $(,)?) => { $crate::std::vec::from_array([$($element),+]) };
}
