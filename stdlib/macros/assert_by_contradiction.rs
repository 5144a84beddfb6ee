/// Proves a claim by a block that derives `false` from its negation.
macro_rules! assert_by_contradiction {
    ($claim:expr, $proof:block $(,)?) => {
        assert($claim) by {
            if !$claim {
                $proof
                assert(false);
            }
        }
    };
}
