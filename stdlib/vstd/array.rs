//! Arrays as sequences.
use verus_builtin::has_resolved;
use vstd::seq::Seq;
use vstd::view::View;

pub uninterp spec fn array_view<T, const N: usize>(array: [T; N]) -> Seq<T>;

impl<T, const N: usize> [T; N] {
    #[verifier::inline]
    pub open spec fn spec_index(&self, i: int) -> T
        recommends 0 <= i < N,
    {
        self@.index(i)
    }
}

pub uninterp spec fn spec_array_as_slice<T, const N: usize>(array: &[T; N]) -> &[T];

pub broadcast axiom fn array_len_matches_n<T, const N: usize>(array: &[T; N])
    ensures (#[trigger] array@).len() == N;

pub broadcast axiom fn axiom_spec_array_as_slice<T, const N: usize>(array: &[T; N])
    ensures (#[trigger] spec_array_as_slice(array))@ == array@;

pub broadcast axiom fn axiom_array_ext_equal<T, const N: usize>(a: [T; N], b: [T; N])
    ensures
        #[trigger] (a =~= b) == forall|i: int| #![trigger a[i]] #![trigger b[i]] 0 <= i < N ==>
            a[i] == b[i];

pub broadcast axiom fn axiom_array_ext_equal_deep<T, const N: usize>(a: [T; N], b: [T; N])
    ensures #[trigger] (a =~~= b) == (a@ =~~= b@);

pub broadcast axiom fn axiom_array_has_resolved<T, const N: usize>(array: [T; N], i: int)
    requires 0 <= i < N, #[trigger] has_resolved(array),
    ensures has_resolved(#[trigger] array@[i]);

#[verusc::default_broadcast]
pub broadcast group group_array_axioms {
    array_len_matches_n,
    axiom_spec_array_as_slice,
    axiom_array_ext_equal,
    axiom_array_ext_equal_deep,
    axiom_array_has_resolved,
}

#[verifier::when_used_as_spec(spec_array_as_slice)]
pub fn array_as_slice<T, const N: usize>(array: &[T; N]) -> &[T] returns spec_array_as_slice(array);

pub fn ref_mut_array_unsizing_coercion<T, const N: usize>(array: &mut [T; N]) -> (slice: &mut [T])
    ensures slice@ == old(array)@, final(slice)@ == final(array)@,
{
    array
}

pub fn array_index_get<T, const N: usize>(array: &[T; N], i: usize) -> (element: &T)
    requires i < N,
    ensures *element == array[i as int],
{
    &array[i]
}

pub fn array_fill_for_copy_types<T: Copy, const N: usize>(value: T) -> (array: [T; N])
    ensures forall|i: int| 0 <= i < N ==> #[trigger] array[i] == value,
{
    [value; N]
}

// The methods of these two are inherent; the names are for programs that import them.
pub trait ArrayAdditionalSpecFns<T> {}
pub trait ArrayAdditionalExecFns<T> {}
