/// `open_atomic_invariant!` for proof code, which must bring a credit.
macro_rules! open_atomic_invariant_in_proof {
    ($credit:expr => $target:expr => $contents:ident => $body:block) => {{
        let tracked (guard, mut $contents) = $crate::vstd::invariant::open_atomic($credit, $target);
        $body;
        $crate::vstd::invariant::close(guard, $contents);
    }};
}
