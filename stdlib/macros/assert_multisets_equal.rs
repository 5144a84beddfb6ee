/// Proves two multisets equal, by a block that may reason about one element.
macro_rules! assert_multisets_equal {
    ($a:expr, $b:expr $(,)?) => { assert_multisets_equal!($a, $b, x => {}) };
    ($a:expr, $b:expr, $x:ident $(: $t:ty)? => $proof:block $(,)?) => {{
        let (a, b) = ($a, $b);
        assert(a == b) by {
            assert forall|$x $(: $t)?| #![trigger a.count($x)] #![trigger b.count($x)]
                a.count($x) == b.count($x) by { $proof }
            assert(a =~= b);
        }
    }};
    ($($equation:tt)+) => { split_equation!(assert_multisets_equal [] $($equation)+) };
}
