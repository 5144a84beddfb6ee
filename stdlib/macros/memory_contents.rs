/// Shorthands for a permission of the library that has a `mem_contents`.
macro_rules! memory_contents {
    ($T:ty) => {
        #[verifier::inline]
        pub open spec fn is_init(&self) -> bool { self.mem_contents() is Init }

        #[verifier::inline]
        pub open spec fn is_uninit(&self) -> bool { self.mem_contents() is Uninit }

        #[verifier::inline]
        pub open spec fn value(&self) -> $T
            recommends self.is_init(),
        {
            self.mem_contents().value()
        }
    };
}
