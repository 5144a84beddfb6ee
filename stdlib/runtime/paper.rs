//! The paper's pointers and cells, which are today's under other names.

pub mod ptr {
    use crate::vstd::ghost::Ghost;
    use crate::vstd::simple_pptr;

    pub struct PPtr<V>(simple_pptr::PPtr<V>);

    impl<V> Clone for PPtr<V> {
        fn clone(&self) -> Self {
            *self
        }
    }

    impl<V> Copy for PPtr<V> {}

    impl<V> PPtr<V> {
        pub fn empty() -> (Self, Ghost) {
            (PPtr(simple_pptr::PPtr::empty().0), Ghost)
        }

        pub fn new(value: V) -> (Self, Ghost) {
            (PPtr(simple_pptr::PPtr::new(value).0), Ghost)
        }

        pub fn to_usize(&self) -> usize {
            self.0.addr()
        }

        pub fn from_usize(address: usize) -> Self {
            PPtr(simple_pptr::PPtr::from_addr(address))
        }

        pub fn put(&self, _: Ghost, value: V) {
            self.0.put(Ghost, value)
        }

        pub fn write(&self, _: Ghost, value: V) {
            self.0.write(Ghost, value)
        }

        pub fn take(&self, _: Ghost) -> V {
            self.0.take(Ghost)
        }

        pub fn read(&self, _: Ghost) -> V where V: Copy {
            self.0.read(Ghost)
        }

        pub fn replace(&self, _: Ghost, value: V) -> V {
            self.0.replace(Ghost, value)
        }

        pub fn borrow<'a>(&self, _: Ghost) -> &'a V {
            self.0.borrow(Ghost)
        }

        pub fn into_inner(self, _: Ghost) -> V {
            self.0.into_inner(Ghost)
        }

        /// A value that is still there is leaked.
        pub fn free(&self, _: Ghost) {
            self.0.free(Ghost)
        }

        pub fn dispose(&self, _: Ghost) {
            self.0.free(Ghost)
        }
    }
}

pub mod cell {
    pub use crate::vstd::cell::{pcell_maybe_uninit::PCell, InvCell};
}
