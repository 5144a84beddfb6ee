/// `decreases_to!(a => b)`: a recursion may go from `a` to `b`. Lists are compared in order.
macro_rules! decreases_to {
    ($from:expr => $to:expr) => { $crate::verus_builtin::is_smaller_than($to, $from) };
    ($($from:expr),+ => $($to:expr),+) => {
        $crate::verus_builtin::is_smaller_than_lexicographic(($($to,)+), ($($from,)+))
    };
}
