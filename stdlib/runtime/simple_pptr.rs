//! Each `unsafe` here is safe by the precondition that the library gives its function.
use crate::vstd::ghost::Ghost;
use std::marker::PhantomData;
use std::mem::MaybeUninit;

pub struct PPtr<V>(pub usize, pub PhantomData<V>);

impl<V> Clone for PPtr<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for PPtr<V> {}

impl<V> PPtr<V> {
    pub fn addr(self) -> usize {
        self.0
    }

    pub fn from_addr(addr: usize) -> Self {
        PPtr(addr, PhantomData)
    }

    pub fn from_usize(addr: usize) -> Self {
        PPtr(addr, PhantomData)
    }

    pub fn empty() -> (Self, Ghost) {
        let block = Box::into_raw(Box::new(MaybeUninit::<V>::uninit()));
        (PPtr(block as usize, PhantomData), Ghost)
    }

    pub fn new(value: V) -> (Self, Ghost) {
        (PPtr(Box::into_raw(Box::new(value)) as usize, PhantomData), Ghost)
    }

    pub fn free(self, _: Ghost) {
        drop(unsafe { Box::from_raw(self.0 as *mut MaybeUninit<V>) });
    }

    pub fn into_inner(self, _: Ghost) -> V {
        unsafe { *Box::from_raw(self.0 as *mut V) }
    }

    pub fn put(self, _: Ghost, value: V) {
        unsafe { (self.0 as *mut V).write(value) }
    }

    pub fn write(self, _: Ghost, value: V) {
        self.put(Ghost, value)
    }

    pub fn take(self, _: Ghost) -> V {
        unsafe { (self.0 as *mut V).read() }
    }

    pub fn read(self, _: Ghost) -> V where V: Copy {
        self.take(Ghost)
    }

    pub fn replace(self, _: Ghost, value: V) -> V {
        unsafe { (self.0 as *mut V).replace(value) }
    }

    pub fn borrow<'a>(self, _: Ghost) -> &'a V {
        unsafe { &*(self.0 as *const V) }
    }

    pub fn borrow_mut<'a>(self, _: Ghost) -> &'a mut V {
        unsafe { &mut *(self.0 as *mut V) }
    }
}
