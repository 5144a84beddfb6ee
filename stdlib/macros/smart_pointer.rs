/// What the library's `Box`, `Rc` and `Arc` have in common.
macro_rules! smart_pointer {
    ($Pointer:ident) => {
        use $crate::std::cmp::PartialEqSpec;
        use $crate::vstd::view::{DeepView, View};

        #[verusc::builtin(identity)]
        pub spec fn spec_new<T>(value: T) -> $Pointer<T>;

        impl<T> $Pointer<T> {
            #[verifier::when_used_as_spec(spec_new)]
            pub fn new(value: T) -> (pointer: Self) ensures *pointer == value;
        }

        impl<T: ?Sized, A: Allocator> Deref for $Pointer<T, A> {
            type Target = T;

            fn deref(&self) -> (target: &T) ensures *target == **self;
        }

        impl<T: ?Sized, A: Allocator> AsRef<T> for $Pointer<T, A> {
            fn as_ref(&self) -> (target: &T) ensures *target == **self;
        }

        impl<T: Default> Default for $Pointer<T> {
            fn default() -> (pointer: Self)
                ensures $crate::verus_builtin::call_ensures(T::default, (), *pointer);
        }

        impl<T: ?Sized + View, A: Allocator> View for $Pointer<T, A> {
            type V = T::V;

            #[verifier::inline]
            open spec fn view(&self) -> T::V { T::view(&**self) }
        }

        impl<T: ?Sized + DeepView, A: Allocator> DeepView for $Pointer<T, A> {
            type V = T::V;

            #[verifier::inline]
            open spec fn deep_view(&self) -> T::V { T::deep_view(&**self) }
        }

        impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for $Pointer<T, A> {
            fn eq(&self, other: &Self) -> bool;
        }

        impl<T: ?Sized + Eq, A: Allocator> Eq for $Pointer<T, A> {}
    };
}
