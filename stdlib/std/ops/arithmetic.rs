//! The arithmetic and bitwise operators. The extension of each gives its precondition, its result,
//! and whether the impl obeys that result.

macro_rules! unary {
    ($Trait:ident $Spec:ident $Impl:ident $method:ident $obeys:ident $requires:ident $result:ident)
        => {
        #[verusc::impls_in(std::ops::integers)]
        #[verifier::external_trait_extension($Spec via $Impl)]
        pub trait $Trait: Sized {
            type Output;

            fn $method(self) -> (result: Self::Output)
                requires self.$requires(),
                ensures Self::$obeys() ==> result == self.$result();

            spec fn $obeys() -> bool;
            spec fn $requires(self) -> bool;
            spec fn $result(self) -> Self::Output;
        }
    };
}

macro_rules! binary {
    ($Trait:ident $Spec:ident $Impl:ident $method:ident $obeys:ident $requires:ident $result:ident)
        => {
        #[verusc::impls_in(std::ops::integers)]
        #[verifier::external_trait_extension($Spec via $Impl)]
        pub trait $Trait<Rhs = Self>: Sized {
            type Output;

            fn $method(self, rhs: Rhs) -> (result: Self::Output)
                requires self.$requires(rhs),
                ensures Self::$obeys() ==> result == self.$result(rhs);

            spec fn $obeys() -> bool;
            spec fn $requires(self, rhs: Rhs) -> bool;
            spec fn $result(self, rhs: Rhs) -> Self::Output;
        }
    };
}

macro_rules! assigning {
    ($Trait:ident $Spec:ident $Impl:ident $method:ident $obeys:ident $requires:ident $result:ident)
        => {
        #[verusc::impls_in(std::ops::integers)]
        #[verifier::external_trait_extension($Spec via $Impl)]
        pub trait $Trait<Rhs = Self> {
            fn $method(&mut self, rhs: Rhs)
                requires (*old(self)).$requires(rhs),
                ensures Self::$obeys() ==> &*final(self) == (*old(self)).$result(rhs);

            spec fn $obeys() -> bool;
            spec fn $requires(&self, rhs: Rhs) -> bool;
            spec fn $result(&self, rhs: Rhs) -> &Self;
        }
    };
}

unary!(Neg NegSpec NegSpecImpl neg obeys_neg_spec neg_req neg_spec);
unary!(Not NotSpec NotSpecImpl not obeys_not_spec not_req not_spec);

binary!(Add AddSpec AddSpecImpl add obeys_add_spec add_req add_spec);
binary!(Sub SubSpec SubSpecImpl sub obeys_sub_spec sub_req sub_spec);
binary!(Mul MulSpec MulSpecImpl mul obeys_mul_spec mul_req mul_spec);
binary!(Div DivSpec DivSpecImpl div obeys_div_spec div_req div_spec);
binary!(Rem RemSpec RemSpecImpl rem obeys_rem_spec rem_req rem_spec);
binary!(Shl ShlSpec ShlSpecImpl shl obeys_shl_spec shl_req shl_spec);
binary!(Shr ShrSpec ShrSpecImpl shr obeys_shr_spec shr_req shr_spec);
binary!(BitAnd BitAndSpec BitAndSpecImpl bitand obeys_bitand_spec bitand_req bitand_spec);
binary!(BitOr BitOrSpec BitOrSpecImpl bitor obeys_bitor_spec bitor_req bitor_spec);
binary!(BitXor BitXorSpec BitXorSpecImpl bitxor obeys_bitxor_spec bitxor_req bitxor_spec);

assigning!(AddAssign AddAssignSpec AddAssignSpecImpl add_assign
    obeys_add_assign_spec add_assign_req add_assign_spec);
assigning!(SubAssign SubAssignSpec SubAssignSpecImpl sub_assign
    obeys_sub_assign_spec sub_assign_req sub_assign_spec);
assigning!(MulAssign MulAssignSpec MulAssignSpecImpl mul_assign
    obeys_mul_assign_spec mul_assign_req mul_assign_spec);
assigning!(DivAssign DivAssignSpec DivAssignSpecImpl div_assign
    obeys_div_assign_spec div_assign_req div_assign_spec);
assigning!(RemAssign RemAssignSpec RemAssignSpecImpl rem_assign
    obeys_rem_assign_spec rem_assign_req rem_assign_spec);
assigning!(ShlAssign ShlAssignSpec ShlAssignSpecImpl shl_assign
    obeys_shl_assign_spec shl_assign_req shl_assign_spec);
assigning!(ShrAssign ShrAssignSpec ShrAssignSpecImpl shr_assign
    obeys_shr_assign_spec shr_assign_req shr_assign_spec);
assigning!(BitAndAssign BitAndAssignSpec BitAndAssignSpecImpl bitand_assign
    obeys_bitand_assign_spec bitand_assign_req bitand_assign_spec);
assigning!(BitOrAssign BitOrAssignSpec BitOrAssignSpecImpl bitor_assign
    obeys_bitor_assign_spec bitor_assign_req bitor_assign_spec);
assigning!(BitXorAssign BitXorAssignSpec BitXorAssignSpecImpl bitxor_assign
    obeys_bitxor_assign_spec bitxor_assign_req bitxor_assign_spec);
