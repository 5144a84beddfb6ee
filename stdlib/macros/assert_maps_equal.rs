/// Proves two maps equal, by a block that may reason about one key.
macro_rules! assert_maps_equal {
    ($a:expr, $b:expr $(,)?) => { assert_maps_equal!($a, $b, key => {}) };
    ($a:expr, $b:expr, $key:ident $(: $t:ty)? => $proof:block $(,)?) => {{
        let (a, b) = ($a, $b);
        assert(a == b) by {
            assert forall|$key $(: $t)?| #![trigger a.contains_key($key)]
                #![trigger b.contains_key($key)]
                a.contains_key($key) == b.contains_key($key)
                    && (a.contains_key($key) ==> a[$key] == b[$key]) by { $proof }
            assert(a =~= b);
        }
    }};
    ($($equation:tt)+) => { split_equation!(assert_maps_equal [] $($equation)+) };
}
