//! A tuple is seen as the tuple of its fields' views.
use super::{DeepView, View};

macro_rules! tuple {
    ($($n:tt $T:ident)*) => {
        impl<$($T: View),*> View for ($($T,)*) {
            type V = ($($T::V,)*);

            open spec fn view(&self) -> Self::V { ($(self.$n.view(),)*) }
        }

        impl<$($T: DeepView),*> DeepView for ($($T,)*) {
            type V = ($($T::V,)*);

            open spec fn deep_view(&self) -> Self::V { ($(self.$n.deep_view(),)*) }
        }
    };
}

for_each_tuple!(tuple);
