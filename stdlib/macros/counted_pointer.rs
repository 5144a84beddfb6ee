/// What the library's `Rc` and `Arc` have in common.
macro_rules! counted_pointer {
    ($Pointer:ident) => {
        smart_pointer!($Pointer);

        impl<T, A: Allocator> $Pointer<T, A> {
            pub fn try_unwrap(this: Self) -> (result: Result<T, Self>)
                ensures result == Ok::<T, Self>(*this) || result == Err::<T, Self>(this);

            pub fn into_inner(this: Self) -> (inner: Option<T>)
                ensures inner is Some ==> inner->0 == *this;
        }

        #[verifier::external]
        impl<T: ?Sized, A: Allocator> $Pointer<T, A> {
            pub fn as_ptr(this: &Self) -> *const T;
            pub fn ptr_eq(this: &Self, other: &Self) -> bool;
            pub fn strong_count(this: &Self) -> usize;
            pub fn get_mut(this: &mut Self) -> Option<&mut T>;
        }

        impl<T: ?Sized, A: Allocator + Clone> Clone for $Pointer<T, A> {
            fn clone(&self) -> Self returns *self;
        }
    };
}
