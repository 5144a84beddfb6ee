//! The operator traits on integers and `bool`, for generic code. Between known primitive types the
//! compiler uses the operators themselves.
use super::arithmetic::*;
use std::num::{truncated_div, truncated_rem};

macro_rules! unary {
    ($Trait:ident $method:ident $obeys:ident $requires:ident $result:ident,
     |$a:ident| $defined:expr => $value:expr, $($t:ty)*) => { $(
        impl $Trait for $t {
            type Output = $t;

            fn $method(self) -> $t;

            open spec fn $obeys() -> bool { true }
            open spec fn $requires(self) -> bool { let $a = self; $defined }
            open spec fn $result(self) -> $t { let $a = self; $value }
        }
    )* };
}

// An operator and its assigning form.
macro_rules! binary {
    ($Trait:ident $method:ident $obeys:ident $requires:ident $result:ident,
     $Assign:ident $assign:ident
     $assign_obeys:ident $assign_requires:ident $assign_result:ident,
     |$a:ident, $b:ident| $defined:expr => $value:expr, $($t:ty)*) => { $(
        impl $Trait for $t {
            type Output = $t;

            fn $method(self, rhs: $t) -> $t;

            open spec fn $obeys() -> bool { true }
            open spec fn $requires(self, $b: $t) -> bool { let $a = self; $defined }
            open spec fn $result(self, $b: $t) -> $t { let $a = self; $value }
        }

        impl $Assign for $t {
            fn $assign(&mut self, rhs: $t);

            open spec fn $assign_obeys() -> bool { true }
            open spec fn $assign_requires(&self, $b: $t) -> bool { let $a = *self; $defined }
            open spec fn $assign_result(&self, $b: $t) -> &$t { let $a = *self; &$value }
        }
    )* };
}

macro_rules! on_integers {
    ($rule:ident!($($arguments:tt)*)) => {
        $rule!($($arguments)*, u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}

unary!(Neg neg obeys_neg_spec neg_req neg_spec,
    |a| a != Self::MIN => -a as Self, i8 i16 i32 i64 i128 isize);

unary!(Not not obeys_not_spec not_req not_spec, |a| true => !a, bool);
on_integers!(unary!(Not not obeys_not_spec not_req not_spec, |a| true => !a));

on_integers!(binary!(Add add obeys_add_spec add_req add_spec,
    AddAssign add_assign obeys_add_assign_spec add_assign_req add_assign_spec,
    |a, b| Self::MIN <= a + b <= Self::MAX => (a + b) as Self));

on_integers!(binary!(Sub sub obeys_sub_spec sub_req sub_spec,
    SubAssign sub_assign obeys_sub_assign_spec sub_assign_req sub_assign_spec,
    |a, b| Self::MIN <= a - b <= Self::MAX => (a - b) as Self));

on_integers!(binary!(Mul mul obeys_mul_spec mul_req mul_spec,
    MulAssign mul_assign obeys_mul_assign_spec mul_assign_req mul_assign_spec,
    |a, b| Self::MIN <= a * b <= Self::MAX => (a * b) as Self));

on_integers!(binary!(Div div obeys_div_spec div_req div_spec,
    DivAssign div_assign obeys_div_assign_spec div_assign_req div_assign_spec,
    |a, b| b != 0 && !(a == Self::MIN && b == -1) => truncated_div(a as int, b as int) as Self));

on_integers!(binary!(Rem rem obeys_rem_spec rem_req rem_spec,
    RemAssign rem_assign obeys_rem_assign_spec rem_assign_req rem_assign_spec,
    |a, b| b != 0 && !(a == Self::MIN && b == -1) => truncated_rem(a as int, b as int) as Self));

on_integers!(binary!(Shl shl obeys_shl_spec shl_req shl_spec,
    ShlAssign shl_assign obeys_shl_assign_spec shl_assign_req shl_assign_spec,
    |a, b| 0 <= b < Self::BITS => a << b));

on_integers!(binary!(Shr shr obeys_shr_spec shr_req shr_spec,
    ShrAssign shr_assign obeys_shr_assign_spec shr_assign_req shr_assign_spec,
    |a, b| 0 <= b < Self::BITS => a >> b));

macro_rules! bitwise {
    (|$a:ident, $b:ident| $and:expr, $or:expr, $xor:expr, $($t:ty)*) => {
        binary!(BitAnd bitand obeys_bitand_spec bitand_req bitand_spec,
            BitAndAssign bitand_assign
            obeys_bitand_assign_spec bitand_assign_req bitand_assign_spec,
            |$a, $b| true => $and, $($t)*);
        binary!(BitOr bitor obeys_bitor_spec bitor_req bitor_spec,
            BitOrAssign bitor_assign
            obeys_bitor_assign_spec bitor_assign_req bitor_assign_spec,
            |$a, $b| true => $or, $($t)*);
        binary!(BitXor bitxor obeys_bitxor_spec bitxor_req bitxor_spec,
            BitXorAssign bitxor_assign
            obeys_bitxor_assign_spec bitxor_assign_req bitxor_assign_spec,
            |$a, $b| true => $xor, $($t)*);
    };
}

bitwise!(|a, b| a && b, a || b, a != b, bool);
on_integers!(bitwise!(|a, b| a & b, a | b, a ^ b));
