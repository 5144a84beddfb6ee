//! Each `unsafe` here is safe by the precondition that the library gives its function.
use crate::vstd::ghost::Ghost;
use std::alloc::{self, Layout};

pub fn cast_to_const<T: ?Sized>(pointer: *mut T) -> *const T {
    pointer
}

pub fn cast_to_mut<T: ?Sized>(pointer: *const T) -> *mut T {
    pointer as *mut T
}

pub fn cast_ptr_to_usize<T: ?Sized>(pointer: *mut T) -> usize {
    pointer.cast::<u8>() as usize
}

pub fn cast_ptr_to_thin_ptr<T: ?Sized, U>(pointer: *mut T) -> *mut U {
    pointer as *mut U
}

pub fn cast_array_ptr_to_slice_ptr<T, const N: usize>(pointer: *mut [T; N]) -> *mut [T] {
    pointer
}

pub fn ptr_mut_write<T>(pointer: *mut T, _: Ghost, value: T) {
    unsafe { pointer.write(value) }
}

pub fn ptr_mut_read<T>(pointer: *const T, _: Ghost) -> T {
    unsafe { pointer.read() }
}

pub fn ptr_ref<'a, T>(pointer: *const T, _: Ghost) -> &'a T {
    unsafe { &*pointer }
}

pub fn ptr_mut_ref<'a, T>(pointer: *mut T, _: Ghost) -> &'a mut T {
    unsafe { &mut *pointer }
}

pub fn expose_provenance<T>(pointer: *mut T) -> Ghost {
    let _ = pointer as usize;
    Ghost
}

pub fn with_exposed_provenance<T>(addr: usize, _: Ghost) -> *mut T {
    addr as *mut T
}

pub fn allocate(size: usize, align: usize) -> (*mut u8, Ghost, Ghost) {
    let layout = unsafe { Layout::from_size_align_unchecked(size, align) };
    let pointer = unsafe { alloc::alloc(layout) };
    if pointer.is_null() {
        alloc::handle_alloc_error(layout);
    }
    (pointer, Ghost, Ghost)
}

pub fn deallocate(pointer: *mut u8, size: usize, align: usize, _: Ghost, _: Ghost) {
    unsafe { alloc::dealloc(pointer, Layout::from_size_align_unchecked(size, align)) }
}
