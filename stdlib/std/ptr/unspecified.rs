//! What raw pointers can do, but have no contract for until a program gives one.
#[verifier::external]
pub unsafe fn read<T>(source: *const T) -> T;

#[verifier::external]
pub unsafe fn write<T>(target: *mut T, value: T);

#[verifier::external]
pub unsafe fn read_volatile<T>(source: *const T) -> T;

#[verifier::external]
pub unsafe fn write_volatile<T>(target: *mut T, value: T);

#[verifier::external]
pub unsafe fn copy<T>(source: *const T, target: *mut T, count: usize);

#[verifier::external]
pub unsafe fn copy_nonoverlapping<T>(source: *const T, target: *mut T, count: usize);

#[verifier::external]
pub unsafe fn write_bytes<T>(target: *mut T, byte: u8, count: usize);

#[verifier::external]
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool;

#[verifier::external]
pub fn slice_from_raw_parts<T>(start: *const T, len: usize) -> *const [T];

macro_rules! pointer {
    ($kind:tt) => {
        #[verifier::external]
        impl<T: ?Sized> *$kind T {
            pub fn is_null(self) -> bool;
            pub fn cast<U>(self) -> *$kind U;
            pub unsafe fn add(self, count: usize) -> Self where T: Sized;
            pub unsafe fn sub(self, count: usize) -> Self where T: Sized;
            pub unsafe fn offset(self, count: isize) -> Self where T: Sized;
            pub fn wrapping_add(self, count: usize) -> Self where T: Sized;
            pub fn wrapping_sub(self, count: usize) -> Self where T: Sized;
            pub unsafe fn read(self) -> T where T: Sized;
        }
    };
}

pointer!(const);
pointer!(mut);

#[verifier::external]
impl<T: ?Sized> *const T {
    pub fn cast_mut(self) -> *mut T;
}

#[verifier::external]
impl<T: ?Sized> *mut T {
    pub fn cast_const(self) -> *const T;
    pub unsafe fn write(self, value: T) where T: Sized;
}
