//! Regrouping digits between two bases, of which the bigger is a power of the smaller.
use super::{base_upper_bound_excl as bound, Base, BasePow2, CompatibleSmallerBaseFor, EndianNat};
use verus_builtin::Integer;
use vstd::arithmetic::div_mod::{
    lemma_div_minus_one, lemma_div_of0, lemma_fundamental_div_mod,
    lemma_fundamental_div_mod_converse, lemma_mod_sub_multiples_vanish, lemma_small_mod,
};
use vstd::arithmetic::power::lemma_pow_multiplies;
use vstd::arithmetic::power2::lemma_pow2;
use vstd::seq::Seq;

impl<B: Base> EndianNat<B> {
    /// How many digits make up one of `Big`.
    pub open spec fn exp<Big: BasePow2>() -> nat where B: CompatibleSmallerBaseFor<Big> {
        Big::bits() / B::bits()
    }

    pub open spec fn from_big<Big: BasePow2>(n: EndianNat<Big>) -> Self
        where B: CompatibleSmallerBaseFor<Big>
        decreases n.len(),
    {
        if n.len() > 0 {
            let least = Self::from_nat(n.least(), Self::exp::<Big>());
            Self::from_big(n.drop_least()).append_least(least)
        } else {
            Self::new(n.endian, seq![])
        }
    }

    #[verifier::opaque]
    pub open spec fn to_big<Big: BasePow2>(n: Self) -> EndianNat<Big>
        where B: CompatibleSmallerBaseFor<Big>
        decreases n.len(),
    {
        let group = Self::exp::<Big>();
        if 0 < group <= n.len() {
            let least = EndianNat::new(n.endian, seq![n.take_least(group).to_nat() as int]);
            Self::to_big::<Big>(n.skip_least(group)).append_least(least)
        } else {
            EndianNat::new(n.endian, seq![])
        }
    }

    #[verifier::inline]
    pub open spec fn regroups<Big: BasePow2>(self) -> bool where B: CompatibleSmallerBaseFor<Big> {
        self.is_native() && self.len() % Self::exp::<Big>() == 0
    }

    pub broadcast proof fn exp_properties<Big: BasePow2>() where B: CompatibleSmallerBaseFor<Big>
        ensures #[trigger] Self::exp::<Big>() > 0, bound::<B>(Self::exp::<Big>()) == Big::base(),
    {
        let (bits, group) = (B::bits(), Self::exp::<Big>());
        B::compatible();
        B::bits_to_base();
        Big::bits_to_base();
        lemma_fundamental_div_mod(Big::bits() as int, bits as int);
        assert(bits * group > 0 ==> group > 0) by (nonlinear_arith);
        lemma_pow2(bits);
        lemma_pow2(Big::bits());
        lemma_pow_multiplies(2, bits, group);
    }

    pub broadcast proof fn from_big_properties<Big: BasePow2>(n: EndianNat<Big>)
        where B: CompatibleSmallerBaseFor<Big>
        requires n.is_native(),
        ensures
            (#[trigger] Self::from_big(n)).is_native(),
            Self::from_big(n).len() == n.len() * Self::exp::<Big>(),
            Self::from_big(n).to_nat() == n.to_nat(),
        decreases n.len(),
    {
        let (len, group) = (n.len() as int, Self::exp::<Big>());
        assert(len * group == if len == 0 { 0 } else { (len - 1) * group + group })
            by (nonlinear_arith);
        n.unfold_to_nat();
        if len > 0 {
            Self::exp_properties::<Big>();
            Self::from_big_properties(n.drop_least());
            Self::from_nat_properties(n.least(), group);
            Self::from_nat_to_nat(n.least(), group);
            let least = Self::from_nat(n.least(), group);
            Self::to_nat_append_least(Self::from_big(n.drop_least()), least);
        } else {
            Self::from_big(n).unfold_to_nat();
        }
    }

    proof fn cut(digits: Seq<int>, at: int)
        requires Self::in_bounds(digits), 0 <= at <= digits.len(),
        ensures
            Self::in_bounds(digits.take(at)) && Self::in_bounds(digits.skip(at)),
            digits.take(at) + digits.skip(at) == digits,
    {
        digits.lemma_split_at(at);
    }

    proof fn halves(self, count: nat) -> (parts: (Self, Self))
        requires self.is_native(), count <= self.len(),
        ensures
            parts == (self.skip_least(count), self.take_least(count)),
            parts.0.is_native() && parts.0.len() == self.len() - count,
            parts.1.is_native() && parts.1.len() == count,
            self.to_nat() == parts.0.to_nat() * bound::<B>(count) + parts.1.to_nat(),
    {
        hide(EndianNat::in_bounds);
        let (high, low) = (self.skip_least(count), self.take_least(count));
        let at = if self.endian is Little { count as int } else { self.len() - count };
        Self::cut(self.digits, at);
        Self::to_nat_append_least(high, low);
        (high, low)
    }

    proof fn with_one_more_digit(self, digit: nat) -> (longer: Self)
        requires self.is_native(), digit < B::base(),
        ensures
            longer == self.append_least(Self::new(self.endian, seq![digit as int])),
            longer.is_native() && longer.len() == self.len() + 1,
            longer.to_nat() == self.to_nat() * B::base() + digit,
    {
        let longer = self.append_least(Self::new(self.endian, seq![digit as int]));
        assert(longer.wf() && longer.least() == digit);
        assert(longer.drop_least().digits =~= self.digits);
        longer.unfold_to_nat();
        longer
    }

    pub broadcast proof fn to_big_properties<Big: BasePow2>(n: Self)
        where B: CompatibleSmallerBaseFor<Big>
        requires n.regroups::<Big>(),
        ensures
            (#[trigger] Self::to_big::<Big>(n)).is_native(),
            Self::to_big::<Big>(n).len() == n.len() / Self::exp::<Big>(),
            Self::to_big::<Big>(n).to_nat() == n.to_nat(),
        decreases n.len(),
    {
        hide(EndianNat::exp);
        hide(EndianNat::append_least);
        hide(EndianNat::skip_least);
        hide(EndianNat::take_least);
        reveal(EndianNat::to_big);
        let group = Self::exp::<Big>();
        Self::exp_properties::<Big>();
        if n.len() < group {
            lemma_small_mod(n.len(), group);
            lemma_div_of0(group as int);
            n.unfold_to_nat();
            Self::to_big::<Big>(n).unfold_to_nat();
        } else {
            let (high, low) = n.halves(group);
            lemma_mod_sub_multiples_vanish(n.len() as int, group as int);
            lemma_div_minus_one(n.len() as int, group as int);
            Self::to_big_properties::<Big>(high);
            low.to_nat_properties();
            Self::to_big::<Big>(high).with_one_more_digit(low.to_nat());
        }
    }

    pub broadcast proof fn to_big_from_big<Big: BasePow2>(n: Self)
        where B: CompatibleSmallerBaseFor<Big>
        requires n.regroups::<Big>(),
        ensures #[trigger] Self::from_big(Self::to_big::<Big>(n)) == n,
    {
        hide(EndianNat::from_big);
        let (big, group) = (Self::to_big::<Big>(n), Self::exp::<Big>());
        Self::exp_properties::<Big>();
        Self::to_big_properties::<Big>(n);
        Self::from_big_properties(big);
        lemma_fundamental_div_mod(n.len() as int, group as int);
        vstd::arithmetic::mul::lemma_mul_is_commutative(big.len() as int, group as int);
        Self::to_nat_injective(Self::from_big(big), n);
    }

    pub broadcast proof fn from_big_to_big<Big: BasePow2>(n: EndianNat<Big>)
        where B: CompatibleSmallerBaseFor<Big>
        requires n.is_native(),
        ensures #[trigger] Self::to_big::<Big>(Self::from_big(n)) == n,
    {
        hide(EndianNat::from_big);
        let small = Self::from_big(n);
        Self::exp_properties::<Big>();
        Self::from_big_properties(n);
        lemma_fundamental_div_mod_converse(
            small.len() as int, Self::exp::<Big>() as int, n.len() as int, 0);
        Self::to_big_properties::<Big>(small);
        EndianNat::to_nat_injective(Self::to_big::<Big>(small), n);
    }

    pub broadcast proof fn to_big_injective<Big: BasePow2>(a: Self, b: Self)
        where B: CompatibleSmallerBaseFor<Big>
        requires
            a.regroups::<Big>() && b.regroups::<Big>(),
            #[trigger] Self::to_big::<Big>(a) == #[trigger] Self::to_big::<Big>(b),
        ensures a == b,
    {
        Self::to_big_from_big::<Big>(a);
        Self::to_big_from_big::<Big>(b);
    }

    pub broadcast proof fn from_big_injective<Big: BasePow2>(a: EndianNat<Big>, b: EndianNat<Big>)
        where B: CompatibleSmallerBaseFor<Big>
        requires
            a.is_native() && b.is_native(),
            #[trigger] Self::from_big(a) == #[trigger] Self::from_big(b),
        ensures a == b,
    {
        Self::from_big_to_big(a);
        Self::from_big_to_big(b);
    }

    pub proof fn to_big_single<Big: BasePow2>(n: Self) where B: CompatibleSmallerBaseFor<Big>
        requires 0 < n.len() == Self::exp::<Big>(),
        ensures Self::to_big::<Big>(n).digits =~= seq![n.to_nat() as int],
    {
        reveal_with_fuel(EndianNat::to_big, 2);
        assert(n.take_least(n.len()) =~~= n);
    }
}

/// Regroups machine integers that are digits in the machine's order.
pub open spec fn to_big_from_digits<Big, B>(digits: Seq<B>) -> EndianNat<Big>
    where Big: BasePow2, B: Integer + CompatibleSmallerBaseFor<Big>
{
    EndianNat::<B>::to_big(EndianNat::new_default(digits.map(|i: int, digit: B| digit as int)))
}

pub broadcast group group_endian_nat_axioms {
    EndianNat::to_nat_properties,
    EndianNat::from_nat_properties,
    EndianNat::from_nat_to_nat,
    EndianNat::to_nat_from_nat,
    EndianNat::to_nat_injective,
    EndianNat::from_nat_injective,
    EndianNat::to_nat_eq_to_nat_most,
    EndianNat::exp_properties,
    EndianNat::from_big_properties,
    EndianNat::to_big_properties,
    EndianNat::to_big_from_big,
    EndianNat::from_big_to_big,
    EndianNat::to_big_injective,
    EndianNat::from_big_injective,
}
