/// `open_local_invariant!` for proof code, which must bring a credit.
macro_rules! open_local_invariant_in_proof {
    ($credit:expr => $target:expr => $contents:ident => $body:block) => {{
        let tracked (guard, mut $contents) = $crate::vstd::invariant::open_local($credit, $target);
        $body;
        $crate::vstd::invariant::close(guard, $contents);
    }};
}
