//! Counting the zeros and the ones at either end of an unsigned integer.

macro_rules! bit_counts {
    ($t:ty, $width:literal, leading: $lead:ty,
     $low_zeros:ident, $high_zeros:ident, $low_ones:ident, $high_ones:ident,
     $low_zeros_lemma:ident, $high_zeros_lemma:ident,
     $low_ones_lemma:ident, $high_ones_lemma:ident) => {
        pub closed spec fn $low_zeros(n: $t) -> u32
            decreases n,
        {
            if n % 2 == 1 { 0 } else if n > 0 { ($low_zeros(n / 2) + 1) as u32 } else { $width }
        }

        #[verifier::opaque]
        pub open spec fn $high_zeros(n: $t) -> $lead
            decreases n,
        {
            if n > 0 { ($high_zeros(n / 2) - 1) as $lead } else { $width }
        }

        pub open spec fn $low_ones(n: $t) -> u32 { $low_zeros(!n) }

        pub open spec fn $high_ones(n: $t) -> u32 { $high_zeros(!n) as u32 }

        impl $t {
            #[verifier::allow_in_spec]
            pub const fn trailing_zeros(self) -> u32
                returns $low_zeros(self);

            #[verifier::allow_in_spec]
            pub const fn leading_zeros(self) -> u32
                returns $high_zeros(self) as u32;

            #[verifier::allow_in_spec]
            pub const fn trailing_ones(self) -> u32
                returns $low_ones(self);

            #[verifier::allow_in_spec]
            pub const fn leading_ones(self) -> u32
                returns $high_ones(self);
        }

        #[verusc::default_broadcast]
        pub broadcast proof fn $low_zeros_lemma(n: $t)
            ensures
                #[trigger] $low_zeros(n) <= $width,
                $low_zeros(n) == $width <==> n == 0,
                n != 0 ==> (n >> $low_zeros(n) as $t) & 1 == 1,
                n << ($width - $low_zeros(n)) as $t == 0,
                forall|bit: $t| bit < $low_zeros(n) ==> #[trigger] (n >> bit) & 1 == 0,
            decreases n,
        {
            if n > 0 {
                $low_zeros_lemma(n / 2);
            }
            let (count, of_half) = ($low_zeros(n) as $t, $low_zeros(n / 2) as $t);
            let (rest, rest_of_half) = (($width - count) as $t, ($width - of_half) as $t);
            assert(n << rest == 0 && (n != 0 ==> (n >> count) & 1 == 1)) by (bit_vector)
                requires
                    count + rest == $width,
                    n % 2 == 1 ==> count == 0,
                    n % 2 == 0 && n > 0 ==> count == of_half + 1 && rest_of_half == rest + 1
                        && (n / 2) << rest_of_half == 0 && ((n / 2) >> of_half) & 1 == 1;
            assert(n != 0 ==> count < $width) by (bit_vector)
                requires n != 0 ==> (n >> count) & 1 == 1;
            assert forall|bit: $t| bit < count implies #[trigger] (n >> bit) & 1 == 0 by {
                assert((n >> bit) & 1 == 0) by (bit_vector)
                    requires n << rest == 0, bit + rest < $width;
            }
        }

        #[verusc::default_broadcast]
        pub broadcast proof fn $high_zeros_lemma(n: $t)
            ensures
                0 <= #[trigger] $high_zeros(n) <= $width,
                $high_zeros(n) == $width <==> n == 0,
                n != 0 ==> (n >> ($width - 1 - $high_zeros(n)) as $t) & 1 != 0,
                n >> ($width - $high_zeros(n)) as $t == 0,
                forall|bit: $t|
                    $width - $high_zeros(n) <= bit < $width ==> #[trigger] (n >> bit) & 1 == 0,
            decreases n,
        {
            reveal($high_zeros);
            let length = ($width - $high_zeros(n)) as $t;
            if n == 0 {
                assert(n >> length == 0) by (bit_vector)
                    requires n == 0;
            } else {
                $high_zeros_lemma(n / 2);
                let top = ($width - $high_zeros(n / 2)) as $t;
                let below = (top - 1) as $t;
                assert(top < $width && (n >> top) & 1 != 0 && n >> (top + 1) as $t == 0) by (bit_vector)
                    requires
                        n > 0, top <= $width, (n / 2) >> top == 0,
                        top == 0 || (below + 1 == top && ((n / 2) >> below) & 1 != 0);
            }
            assert forall|bit: $t| length <= bit implies #[trigger] (n >> bit) & 1 == 0 by {
                assert((n >> bit) & 1 == 0) by (bit_vector)
                    requires n >> length == 0, length <= bit;
            }
        }

        #[verusc::default_broadcast]
        pub broadcast proof fn $low_ones_lemma(n: $t)
            ensures
                #[trigger] $low_ones(n) <= $width,
                $low_ones(n) == $width <==> n == <$t>::MAX,
                n != <$t>::MAX ==> (n >> $low_ones(n) as $t) & 1 == 0,
                (!n) << ($width - $low_ones(n)) as $t == 0,
                forall|bit: $t| bit < $low_ones(n) ==> #[trigger] (n >> bit) & 1 == 1,
        {
            $low_zeros_lemma(!n);
            complement!($t, $width, n);
        }

        #[verusc::default_broadcast]
        pub broadcast proof fn $high_ones_lemma(n: $t)
            ensures
                #[trigger] $high_ones(n) <= $width,
                $high_ones(n) == $width <==> n == <$t>::MAX,
                n != <$t>::MAX ==> (n >> ($width - 1 - $high_ones(n)) as $t) & 1 == 0,
                (!n) >> ($width - $high_ones(n)) as $t == 0,
                forall|bit: $t|
                    $width - $high_ones(n) <= bit < $width ==> #[trigger] (n >> bit) & 1 == 1,
        {
            $high_zeros_lemma(!n);
            complement!($t, $width, n);
        }
    };
}

/// Shows that `!n` has each bit of `n` flipped.
macro_rules! complement {
    ($t:ty, $width:literal, $n:ident) => {
        assert(!$n == 0 <==> $n == <$t>::MAX) by (bit_vector);
        assert forall|bit: $t| bit < $width implies
            #[trigger] ($n >> bit) & 1 == if ((!$n) >> bit) & 1 == 0 { 1int } else { 0 } by {
            assert(($n >> bit) & 1 == if ((!$n) >> bit) & 1 == 0 { 1 as $t } else { 0 }) by (bit_vector)
                requires bit < $width;
        }
    };
}

bit_counts!(u8, 8, leading: u32,
    u8_trailing_zeros, u8_leading_zeros, u8_trailing_ones, u8_leading_ones,
    axiom_u8_trailing_zeros, axiom_u8_leading_zeros,
    axiom_u8_trailing_ones, axiom_u8_leading_ones);

bit_counts!(u16, 16, leading: u32,
    u16_trailing_zeros, u16_leading_zeros, u16_trailing_ones, u16_leading_ones,
    axiom_u16_trailing_zeros, axiom_u16_leading_zeros,
    axiom_u16_trailing_ones, axiom_u16_leading_ones);

bit_counts!(u32, 32, leading: u32,
    u32_trailing_zeros, u32_leading_zeros, u32_trailing_ones, u32_leading_ones,
    axiom_u32_trailing_zeros, axiom_u32_leading_zeros,
    axiom_u32_trailing_ones, axiom_u32_leading_ones);

bit_counts!(u64, 64, leading: int,
    u64_trailing_zeros, u64_leading_zeros, u64_trailing_ones, u64_leading_ones,
    axiom_u64_trailing_zeros, axiom_u64_leading_zeros,
    axiom_u64_trailing_ones, axiom_u64_leading_ones);

pub broadcast group group_bits_axioms {
    axiom_u8_trailing_zeros, axiom_u8_leading_zeros,
    axiom_u8_trailing_ones, axiom_u8_leading_ones,
    axiom_u16_trailing_zeros, axiom_u16_leading_zeros,
    axiom_u16_trailing_ones, axiom_u16_leading_ones,
    axiom_u32_trailing_zeros, axiom_u32_leading_zeros,
    axiom_u32_trailing_ones, axiom_u32_leading_ones,
    axiom_u64_trailing_zeros, axiom_u64_leading_zeros,
    axiom_u64_trailing_ones, axiom_u64_leading_ones,
}
