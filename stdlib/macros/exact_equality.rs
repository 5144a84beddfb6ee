/// Gives types of the library an exec `==` that is the equality of specifications.
macro_rules! exact_equality {
    ($($t:ty)*) => { $(
        impl PartialEq for $t {
            fn eq(&self, other: &Self) -> bool;

            open spec fn obeys_eq_spec() -> bool { true }
            open spec fn eq_spec(&self, other: &Self) -> bool { *self == *other }
        }

        impl Eq for $t {}
    )* };
}
