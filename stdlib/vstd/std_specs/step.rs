//! Stepping through the integers of a type, where a step may leave it.

pub trait StepSpec: Sized {
    spec fn spec_is_lt(self, other: Self) -> bool;
    spec fn spec_steps_between_int(self, end: Self) -> int;
    spec fn spec_steps_between(self, end: Self) -> Option<usize>;
    spec fn spec_forward_checked_int(self, count: int) -> Option<Self>;
    spec fn spec_forward_checked(self, count: usize) -> Option<Self>;
    spec fn spec_backward_checked_int(self, count: int) -> Option<Self>;
    spec fn spec_backward_checked(self, count: usize) -> Option<Self>;
}

macro_rules! stepping {
    ($($t:ty)*) => { $(
        impl StepSpec for $t {
            open spec fn spec_is_lt(self, other: $t) -> bool { self < other }

            open spec fn spec_steps_between_int(self, end: $t) -> int { end - self }

            open spec fn spec_steps_between(self, end: $t) -> Option<usize> {
                if 0 <= end - self <= usize::MAX { Some((end - self) as usize) } else { None }
            }

            open spec fn spec_forward_checked_int(self, count: int) -> Option<$t> {
                if self + count > <$t>::MAX { None } else { Some((self + count) as $t) }
            }

            open spec fn spec_forward_checked(self, count: usize) -> Option<$t> {
                self.spec_forward_checked_int(count as int)
            }

            open spec fn spec_backward_checked_int(self, count: int) -> Option<$t> {
                if self - count < <$t>::MIN { None } else { Some((self - count) as $t) }
            }

            open spec fn spec_backward_checked(self, count: usize) -> Option<$t> {
                self.spec_backward_checked_int(count as int)
            }
        }
    )* };
}

stepping!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
