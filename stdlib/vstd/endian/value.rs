//! The number that some digits stand for, and the digits of a number.
use super::{base_upper_bound_excl as bound, Base, EndianNat};
use vstd::arithmetic::div_mod::{lemma_fundamental_div_mod, lemma_fundamental_div_mod_converse};
use vstd::arithmetic::power::pow;

proof fn one_more_digit<B: Base>(len: nat)
    ensures
        B::base() >= 2,
        bound::<B>(len) == if len == 0 { 1 } else { B::base() * bound::<B>((len - 1) as nat) },
{
    B::base_min();
    reveal(pow);
}

impl<B: Base> EndianNat<B> {
    #[verifier::opaque]
    pub open spec fn to_nat(self) -> nat
        decreases self.len(),
    {
        if self.len() > 0 { self.drop_least().to_nat() * B::base() + self.least() } else { 0 }
    }

    /// `to_nat`, recursing from the other end.
    #[verifier::opaque]
    pub open spec fn to_nat_most(self) -> nat
        decreases self.len(),
    {
        if self.len() > 0 {
            let weight = bound::<B>((self.len() - 1) as nat);
            (self.drop_most().to_nat_most() + self.most() * weight) as nat
        } else {
            0
        }
    }

    /// The `len` lowest digits of `n`, in the machine's order.
    pub open spec fn from_nat(n: nat, len: nat) -> Self
        decreases len,
    {
        if len > 0 {
            Self::from_nat(n / B::base(), (len - 1) as nat).push_least((n % B::base()) as int)
        } else {
            Self::new_default(seq![])
        }
    }

    pub(super) proof fn unfold_to_nat(self)
        ensures
            self.len() == 0 ==> self.to_nat() == 0,
            self.len() > 0 ==>
                self.to_nat() == self.drop_least().to_nat() * B::base() + self.least(),
    {
        reveal(EndianNat::to_nat);
    }

    pub(super) proof fn single_digit(self)
        requires self.len() == 1,
        ensures self.to_nat() == self.first(),
    {
        self.unfold_to_nat();
        self.drop_least().unfold_to_nat();
        assert(0 * B::base() == 0) by (nonlinear_arith);
    }

    pub broadcast proof fn to_nat_properties(self)
        requires self.wf(),
        ensures #[trigger] self.to_nat() < bound::<B>(self.len()),
        decreases self.len(),
    {
        self.unfold_to_nat();
        one_more_digit::<B>(self.len());
        if self.len() > 0 {
            let high = self.drop_least();
            high.to_nat_properties();
            let (value, limit, base) = (high.to_nat(), bound::<B>(high.len()), B::base());
            assert(value < limit ==> value * base + base <= base * limit) by (nonlinear_arith);
        }
    }

    pub proof fn to_nat_append_least(high: Self, low: Self)
        requires high.wf(), low.wf(), high.endian == low.endian,
        ensures
            high.append_least(low).to_nat() == high.to_nat() * bound::<B>(low.len()) + low.to_nat(),
        decreases low.len(),
    {
        let (value, base) = (high.to_nat(), B::base());
        low.unfold_to_nat();
        one_more_digit::<B>(low.len());
        if low.len() > 0 {
            let middle = low.drop_least();
            Self::to_nat_append_least(high, middle);
            high.append_least(low).unfold_to_nat();
            assert(high.append_least(low).drop_least() =~~= high.append_least(middle));
            let (scale, added) = (bound::<B>(middle.len()), middle.to_nat());
            assert((value * scale + added) * base == value * (base * scale) + added * base)
                by (nonlinear_arith);
        } else {
            assert(high.append_least(low) =~~= high);
            assert(value * 1 == value) by (nonlinear_arith);
        }
    }

    pub broadcast proof fn from_nat_properties(n: nat, len: nat)
        ensures
            (#[trigger] Self::from_nat(n, len)).is_native(), Self::from_nat(n, len).len() == len,
        decreases len,
    {
        B::base_min();
        if len > 0 {
            Self::from_nat_properties(n / B::base(), (len - 1) as nat);
        }
    }

    pub broadcast proof fn from_nat_to_nat(n: nat, len: nat)
        requires n < bound::<B>(len),
        ensures #[trigger] Self::from_nat(n, len).to_nat() == n,
        decreases len,
    {
        let base = B::base();
        one_more_digit::<B>(len);
        Self::from_nat(n, len).unfold_to_nat();
        if len > 0 {
            let (high, fewer) = (n / base, (len - 1) as nat);
            let limit = bound::<B>(fewer);
            lemma_fundamental_div_mod(n as int, base as int);
            assert(high < limit && high * base == base * high) by (nonlinear_arith)
                requires base * high < base * limit, base > 0;
            Self::from_nat_to_nat(high, fewer);
            assert(Self::from_nat(n, len).drop_least() =~~= Self::from_nat(high, fewer));
        }
    }

    pub broadcast proof fn to_nat_from_nat(n: Self)
        requires n.is_native(),
        ensures #[trigger] Self::from_nat(n.to_nat(), n.len()) =~~= n,
        decreases n.len(),
    {
        n.unfold_to_nat();
        if n.len() > 0 {
            Self::to_nat_from_nat(n.drop_least());
            let (high, low) = (n.drop_least().to_nat() as int, n.least() as int);
            lemma_fundamental_div_mod_converse(n.to_nat() as int, B::base() as int, high, low);
        }
    }

    pub broadcast proof fn to_nat_injective(a: Self, b: Self)
        requires
            a.is_native() && b.is_native() && a.len() == b.len(),
            #[trigger] a.to_nat() == #[trigger] b.to_nat(),
        ensures a == b,
    {
        Self::to_nat_from_nat(a);
        Self::to_nat_from_nat(b);
    }

    pub broadcast proof fn from_nat_injective(a: nat, a_len: nat, b: nat, b_len: nat)
        requires
            a < bound::<B>(a_len) && b < bound::<B>(b_len),
            #[trigger] Self::from_nat(a, a_len) == #[trigger] Self::from_nat(b, b_len),
        ensures a == b,
    {
        Self::from_nat_to_nat(a, a_len);
        Self::from_nat_to_nat(b, b_len);
    }

    pub broadcast proof fn to_nat_eq_to_nat_most(self)
        requires self.wf(),
        ensures #[trigger] self.to_nat() == #[trigger] self.to_nat_most(),
        decreases self.len(),
    {
        reveal(EndianNat::to_nat_most);
        if self.len() > 0 {
            self.drop_most().to_nat_eq_to_nat_most();
            self.take_most(1).single_digit();
            Self::to_nat_append_least(self.take_most(1), self.drop_most());
            assert(self =~~= self.take_most(1).append_least(self.drop_most()));
        } else {
            self.unfold_to_nat();
        }
    }
}
