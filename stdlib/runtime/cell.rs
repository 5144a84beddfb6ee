//! Each `unsafe` here is safe by the precondition that the library gives its function.
use crate::vstd::ghost::Ghost;

pub struct InvCell<T>(std::cell::Cell<T>);

impl<T> InvCell<T> {
    pub fn new(value: T, _: Ghost) -> Self {
        InvCell(std::cell::Cell::new(value))
    }

    pub fn get(&self) -> T where T: Copy {
        self.0.get()
    }

    pub fn replace(&self, value: T) -> T {
        self.0.replace(value)
    }
}

pub mod invcell {
    use super::Ghost;
    use std::{cell::Cell, marker::PhantomData};

    pub struct InvCell<T, Pred>(Cell<T>, PhantomData<fn() -> Pred>);

    impl<T, Pred> InvCell<T, Pred> {
        pub fn new(value: T, _: Ghost) -> Self {
            InvCell(Cell::new(value), PhantomData)
        }

        pub fn get(&self) -> T where T: Copy {
            self.0.get()
        }

        pub fn set(&self, value: T) {
            self.0.set(value)
        }

        pub fn replace(&self, value: T) -> T {
            self.0.replace(value)
        }

        pub fn into_inner(self) -> T {
            self.0.into_inner()
        }
    }
}

pub mod pcell {
    use super::Ghost;
    use std::{cell::UnsafeCell, mem::ManuallyDrop};

    /// The value belongs to the permission, so the cell never drops it.
    pub struct PCell<T: ?Sized>(UnsafeCell<ManuallyDrop<T>>);

    unsafe impl<T: ?Sized> Send for PCell<T> {}
    unsafe impl<T: ?Sized> Sync for PCell<T> {}

    impl<T: ?Sized> PCell<T> {
        pub fn borrow(&self, _: Ghost) -> &T {
            unsafe { &*self.0.get() }
        }

        pub fn borrow_mut(&self, _: Ghost) -> &mut T {
            unsafe { &mut *self.0.get() }
        }
    }

    impl<T> PCell<T> {
        pub const fn new(value: T) -> (Self, Ghost) {
            (PCell(UnsafeCell::new(ManuallyDrop::new(value))), Ghost)
        }

        pub fn into_inner(self, _: Ghost) -> T {
            ManuallyDrop::into_inner(self.0.into_inner())
        }

        pub fn read(&self, _: Ghost) -> T where T: Copy {
            *self.borrow(Ghost)
        }

        pub fn write(&self, _: Ghost, value: T) {
            self.replace(Ghost, value);
        }

        pub fn replace(&self, _: Ghost, value: T) -> T {
            std::mem::replace(self.borrow_mut(Ghost), value)
        }
    }
}

pub mod pcell_maybe_uninit {
    use super::Ghost;
    use std::{cell::UnsafeCell, mem::MaybeUninit};

    pub struct PCell<V>(UnsafeCell<MaybeUninit<V>>);

    unsafe impl<V> Send for PCell<V> {}
    unsafe impl<V> Sync for PCell<V> {}

    impl<V> PCell<V> {
        fn contents(&self) -> *mut V {
            self.0.get().cast()
        }

        pub const fn empty() -> (Self, Ghost) {
            (PCell(UnsafeCell::new(MaybeUninit::uninit())), Ghost)
        }

        pub const fn new(value: V) -> (Self, Ghost) {
            (PCell(UnsafeCell::new(MaybeUninit::new(value))), Ghost)
        }

        pub fn into_inner(self, _: Ghost) -> V {
            self.take(Ghost)
        }

        pub fn put(&self, _: Ghost, value: V) {
            unsafe { self.contents().write(value) }
        }

        pub fn write(&self, _: Ghost, value: V) {
            self.put(Ghost, value)
        }

        pub fn take(&self, _: Ghost) -> V {
            unsafe { self.contents().read() }
        }

        pub fn read(&self, _: Ghost) -> V where V: Copy {
            self.take(Ghost)
        }

        pub fn replace(&self, _: Ghost, value: V) -> V {
            unsafe { self.contents().replace(value) }
        }

        pub fn borrow(&self, _: Ghost) -> &V {
            unsafe { &*self.contents() }
        }

        pub fn borrow_mut(&self, _: Ghost) -> &mut V {
            unsafe { &mut *self.contents() }
        }
    }
}
