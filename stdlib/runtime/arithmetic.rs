pub mod overflow {
    use crate::vstd::ghost::Ghost;

    macro_rules! checked_integers {
        ($($name:ident($t:ty))*) => { $(
            /// `None` once the value no longer fits.
            #[derive(Clone)]
            pub struct $name(Option<$t>);

            impl $name {
                pub fn new(value: $t) -> Self {
                    Self(Some(value))
                }

                pub fn new_overflowed(_: Ghost) -> Self {
                    Self(None)
                }

                pub fn is_overflowed(&self) -> bool {
                    self.0.is_none()
                }

                pub fn to_option(&self) -> Option<$t> {
                    self.0
                }

                pub fn unwrap(&self) -> $t {
                    self.0.unwrap()
                }

                pub fn add_checked(&self, other: &Self) -> Self {
                    Self(self.0.zip(other.0).and_then(|(a, b)| a.checked_add(b)))
                }

                pub fn mul_checked(&self, other: &Self) -> Self {
                    if self.0 == Some(0) || other.0 == Some(0) {
                        return Self(Some(0));
                    }
                    Self(self.0.zip(other.0).and_then(|(a, b)| a.checked_mul(b)))
                }

                pub fn add_value(&self, value: $t) -> Self {
                    self.add_checked(&Self::new(value))
                }

                pub fn mul_value(&self, value: $t) -> Self {
                    self.mul_checked(&Self::new(value))
                }
            }
        )* };
    }

    checked_integers! {
        CheckedU8(u8) CheckedU16(u16) CheckedU32(u32) CheckedU64(u64) CheckedU128(u128)
        CheckedUsize(usize)
    }
}
