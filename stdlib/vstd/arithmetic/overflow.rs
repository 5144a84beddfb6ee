//! Unsigned integers whose sums and products cannot overflow. Each stands for an exact `nat`, and
//! at run time holds it only while it fits.
use super::mul::*;
use vstd::prelude::*;

macro_rules! checked_integers {
    ($($name:ident($t:ty))*) => { $(
        pub struct $name {
            fitting: Option<$t>,
            /// Where nothing fits: by how much the value exceeds the first that does not.
            excess: Ghost<nat>,
        }

        impl View for $name {
            type V = nat;

            closed spec fn view(&self) -> nat {
                match self.fitting {
                    Some(value) => value as nat,
                    None => (<$t>::MAX + 1 + self.excess@) as nat,
                }
            }
        }

        impl Clone for $name {
            fn clone(&self) -> (copy: Self)
                ensures copy@ == self@,
            {
                $name { fitting: self.fitting, excess: self.excess }
            }
        }

        impl $name {
            pub closed spec fn spec_new(value: $t) -> Self {
                $name { fitting: Some(value), excess: Ghost(0) }
            }

            #[verifier::when_used_as_spec(spec_new)]
            pub fn new(value: $t) -> (checked: Self)
                ensures checked@ == value, checked == Self::spec_new(value),
            {
                $name { fitting: Some(value), excess: Ghost(0) }
            }

            pub fn new_overflowed(exact: Ghost<int>) -> (checked: Self)
                requires exact@ > <$t>::MAX,
                ensures checked@ == exact@,
            {
                Self::standing_for(None, exact)
            }

            fn standing_for(fitting: Option<$t>, exact: Ghost<int>) -> (checked: Self)
                requires if fitting is Some { exact@ == fitting->0 } else { exact@ > <$t>::MAX },
                ensures checked@ == exact@,
            {
                $name { fitting, excess: Ghost((exact@ - <$t>::MAX - 1) as nat) }
            }

            pub open spec fn spec_is_overflowed(&self) -> bool { self@ > <$t>::MAX }

            #[verifier::when_used_as_spec(spec_is_overflowed)]
            pub fn is_overflowed(&self) -> bool
                returns self.spec_is_overflowed(),
            {
                self.fitting.is_none()
            }

            pub fn to_option(&self) -> Option<$t>
                returns if self@ > <$t>::MAX { None } else { Some(self@ as $t) },
            {
                self.fitting
            }

            pub fn unwrap(&self) -> (value: $t)
                requires !self.is_overflowed(),
                ensures value == self@,
            {
                self.fitting.unwrap()
            }

            pub fn add_checked(&self, other: &Self) -> (sum: Self)
                ensures sum@ == self@ + other@,
            {
                let fitting = match (self.fitting, other.fitting) {
                    (Some(a), Some(b)) => a.checked_add(b),
                    _ => None,
                };
                Self::standing_for(fitting, Ghost((self@ + other@) as int))
            }

            pub fn mul_checked(&self, other: &Self) -> (product: Self)
                ensures product@ == self@ as int * other@ as int,
            {
                let ghost (left, right) = (self@ as int, other@ as int);
                proof {
                    lemma_mul_nonzero(left, right);
                    lemma_mul_nonnegative(left, right);
                    if left > 0 && right > 0 {
                        lemma_mul_ordering(left, right);
                    }
                }
                let fitting = match (self.fitting, other.fitting) {
                    (Some(0), _) | (_, Some(0)) => Some(0),
                    (Some(a), Some(b)) => a.checked_mul(b),
                    _ => None,
                };
                Self::standing_for(fitting, Ghost(left * right))
            }

            pub fn add_value(&self, value: $t) -> (sum: Self)
                ensures sum@ == self@ + value,
            {
                self.add_checked(&Self::new(value))
            }

            pub fn mul_value(&self, value: $t) -> (product: Self)
                ensures product@ == self@ as int * value as int,
            {
                self.mul_checked(&Self::new(value))
            }
        }
    )* };
}

checked_integers! {
    CheckedU8(u8) CheckedU16(u16) CheckedU32(u32) CheckedU64(u64) CheckedU128(u128)
    CheckedUsize(usize)
}
