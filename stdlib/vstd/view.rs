//! The mathematical value that an exec value stands for: `x@` is `x.view()`.
use vstd::seq::Seq;

pub(crate) mod tuples;

pub trait View {
    type V;

    spec fn view(&self) -> Self::V;
}

/// A view that takes the views of a container's elements too.
pub trait DeepView {
    type V;

    spec fn deep_view(&self) -> Self::V;
}

#[verifier::inline]
pub open spec fn deep_elements<T: DeepView>(elements: Seq<T>) -> Seq<T::V> {
    Seq::new(elements.len(), |i: int| elements[i].deep_view())
}

macro_rules! views {
    ($([$($generics:tt)*] $t:ty),* => |$this:ident| $V:ty { $view:expr }) => { $(
        impl<$($generics)*> View for $t {
            type V = $V;

            #[verifier::inline]
            open spec fn view(&$this) -> Self::V { $view }
        }
    )* };
}

macro_rules! deep_views {
    ($([$($generics:tt)*] $t:ty),* => |$this:ident| $V:ty { $view:expr }) => { $(
        impl<$($generics)*> DeepView for $t {
            type V = $V;

            #[verifier::inline]
            open spec fn deep_view(&$this) -> Self::V { $view }
        }
    )* };
}

macro_rules! own_view {
    ($($t:ty)*) => {
        views!($([] $t),* => |self| Self { *self });
        deep_views!($([] $t),* => |self| Self { *self });
    };
}

own_view!(() bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

views!([T: ?Sized + View] &T => |self| T::V { T::view(*self) });
views!([T] [T] => |self| Seq<T> { vstd::slice::slice_view(self) });
views!([T, const N: usize] [T; N] => |self| Seq<T> { vstd::array::array_view(*self) });
views!([] str => |self| Seq<char> { vstd::string::str_view(self) });

deep_views!([T: ?Sized + DeepView] &T => |self| T::V { T::deep_view(*self) });
deep_views!([T: DeepView] [T], [T: DeepView, const N: usize] [T; N] =>
    |self| Seq<T::V> { deep_elements(self@) });
deep_views!([] str => |self| Seq<char> { self@ });
