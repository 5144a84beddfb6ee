/// Proves two sequences equal, by a block that may reason about one position.
macro_rules! assert_seqs_equal {
    ($a:expr, $b:expr $(,)?) => { assert_seqs_equal!($a, $b, i => {}) };
    ($a:expr, $b:expr, $i:ident => $proof:block $(,)?) => {{
        let (a, b): ($crate::vstd::seq::Seq<_>, $crate::vstd::seq::Seq<_>) = ($a, $b);
        assert(a == b) by {
            assert(a.len() == b.len());
            assert forall|$i: int| #![trigger a[$i]] #![trigger b[$i]]
                0 <= $i < a.len() implies a[$i] == b[$i] by { $proof }
            assert(a =~= b);
        }
    }};
    ($($equation:tt)+) => { split_equation!(assert_seqs_equal [] $($equation)+) };
}
