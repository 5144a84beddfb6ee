/// The methods of one machine integer of the library, given the type of the other signedness.
macro_rules! integer_methods {
    // Functions that never panic, which ghost code may call too.
    (total $t:ty { $($name:ident($($parameters:tt)*) -> $result:ty = $value:expr;)* }) => {
        impl $t { $(
            #[verifier::allow_in_spec]
            pub const fn $name($($parameters)*) -> $result
                returns ($value)
                opens_invariants none
                no_unwind;
        )* }
    };
    (common $t:ty) => {
        use $crate::std::num::{truncated_div, truncated_rem};

        pub const MIN: $t = <$t>::MIN;
        pub const MAX: $t = <$t>::MAX;

        #[verifier::inline]
        pub open spec fn checked(exact: int) -> Option<$t> {
            if <$t>::MIN <= exact <= <$t>::MAX { Some(exact as $t) } else { None }
        }

        #[verifier::inline]
        pub open spec fn saturated(exact: int) -> $t {
            if exact > <$t>::MAX {
                <$t>::MAX } else if exact < <$t>::MIN { <$t>::MIN
            } else {
                exact as $t
            }
        }

        /// The number of values of the type.
        #[verifier::inline]
        pub open spec fn modulus() -> int { <$t>::MAX - <$t>::MIN + 1 }

        /// Wraps a value that is less than one modulus out of range.
        #[verifier::inline]
        pub open spec fn wrapped(exact: int) -> $t {
            if exact > <$t>::MAX {
                (exact - modulus()) as $t
            } else if exact < <$t>::MIN {
                (exact + modulus()) as $t
            } else {
                exact as $t
            }
        }

        #[verifier::inline]
        pub open spec fn divisible(a: $t, b: $t) -> bool { b != 0 && !(a == <$t>::MIN && b == -1) }

        pub open spec fn wrapping_add(a: $t, b: $t) -> $t { wrapped(a + b) }
        pub open spec fn wrapping_sub(a: $t, b: $t) -> $t { wrapped(a - b) }
        pub open spec fn wrapping_mul(a: $t, b: $t) -> $t { wrapped((a * b) as int % modulus()) }
        pub open spec fn wrapping_shl(a: $t, count: u32) -> $t { a << (count % <$t>::BITS) }
        pub open spec fn wrapping_shr(a: $t, count: u32) -> $t { a >> (count % <$t>::BITS) }

        integer_methods!(total $t {
            wrapping_add(self, rhs: $t) -> $t = wrapping_add(self, rhs);
            wrapping_sub(self, rhs: $t) -> $t = wrapping_sub(self, rhs);
            wrapping_mul(self, rhs: $t) -> $t = wrapping_mul(self, rhs);
            wrapping_shl(self, count: u32) -> $t = wrapping_shl(self, count);
            wrapping_shr(self, count: u32) -> $t = wrapping_shr(self, count);
            saturating_add(self, rhs: $t) -> $t = saturated(self + rhs);
            saturating_sub(self, rhs: $t) -> $t = saturated(self - rhs);
            saturating_mul(self, rhs: $t) -> $t = saturated(self * rhs);
            checked_add(self, rhs: $t) -> Option<$t> = checked(self + rhs);
            checked_sub(self, rhs: $t) -> Option<$t> = checked(self - rhs);
            checked_mul(self, rhs: $t) -> Option<$t> = checked(self * rhs);
            checked_div_euclid(self, rhs: $t) -> Option<$t> =
                if divisible(self, rhs) { Some((self / rhs) as $t) } else { None };
            checked_rem_euclid(self, rhs: $t) -> Option<$t> =
                if divisible(self, rhs) { Some((self % rhs) as $t) } else { None };
        });
    };
    (unsigned $t:ty, $signed:ty) => {
        integer_methods!(common $t);

        pub open spec fn wrapping_add_signed(a: $t, b: $signed) -> $t { wrapped(a + b) }

        integer_methods!(total $t {
            wrapping_add_signed(self, rhs: $signed) -> $t = wrapping_add_signed(self, rhs);
            checked_add_signed(self, rhs: $signed) -> Option<$t> = checked(self + rhs);
            checked_div(self, rhs: $t) -> Option<$t> =
                if rhs == 0 { None } else { Some(self / rhs) };
            checked_rem(self, rhs: $t) -> Option<$t> =
                if rhs == 0 { None } else { Some(self % rhs) };
            is_multiple_of(self, rhs: $t) -> bool =
                if rhs == 0 { self == 0 } else { self % rhs == 0 };
            checked_next_multiple_of(self, rhs: $t) -> Option<$t> = if rhs == 0 {
                None
            } else {
                checked($crate::std::num::next_multiple_of(self as int, rhs as int))
            };
        });
    };
    (signed $t:ty, $unsigned:ty) => {
        integer_methods!(common $t);

        pub open spec fn wrapping_add_unsigned(a: $t, b: $unsigned) -> $t { wrapped(a + b) }

        integer_methods!(total $t {
            wrapping_add_unsigned(self, rhs: $unsigned) -> $t = wrapping_add_unsigned(self, rhs);
            checked_add_unsigned(self, rhs: $unsigned) -> Option<$t> = checked(self + rhs);
            checked_sub_unsigned(self, rhs: $unsigned) -> Option<$t> = checked(self - rhs);
            checked_div(self, rhs: $t) -> Option<$t> =
                if divisible(self, rhs) {
                    Some(truncated_div(self as int, rhs as int) as $t)
                } else {
                    None
                };
            checked_rem(self, rhs: $t) -> Option<$t> =
                if divisible(self, rhs) {
                    Some(truncated_rem(self as int, rhs as int) as $t)
                } else {
                    None
                };
        });
    };
}
