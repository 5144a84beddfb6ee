/// Proves two sets equal, by a block that may reason about one element.
macro_rules! assert_sets_equal {
    ($a:expr, $b:expr $(,)?) => { assert_sets_equal!($a, $b, x => {}) };
    ($a:expr, $b:expr, $x:ident $(: $t:ty)? => $proof:block $(,)?) => {{
        let (a, b) = ($a, $b);
        assert(a == b) by {
            assert forall|$x $(: $t)?| #![trigger a.contains($x)] #![trigger b.contains($x)]
                a.contains($x) == b.contains($x) by { $proof }
            assert(a =~= b);
        }
    }};
    ($($equation:tt)+) => { split_equation!(assert_sets_equal [] $($equation)+) };
}
