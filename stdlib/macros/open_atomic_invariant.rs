/// Runs a block with the contents of the invariant in a tracked variable, and then puts them back.
macro_rules! open_atomic_invariant {
    ($target:expr => $contents:ident => $body:block) => {{
        let Tracked(credit) = $crate::vstd::invariant::create_open_invariant_credit();
        let tracked (guard, mut $contents) = $crate::vstd::invariant::open_atomic(credit, $target);
        $body;
        proof { $crate::vstd::invariant::close(guard, $contents); }
    }};
    ($credit:expr => $target:expr => $contents:ident => $body:block) => {
        open_atomic_invariant_in_proof!($credit => $target => $contents => $body)
    };
}
