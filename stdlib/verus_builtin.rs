//! The types and functions that are part of the language.
pub use int;
pub use nat;
pub use real;

pub mod proof_fn;
pub(crate) mod reals;
pub use self::proof_fn::{
    FOpts, FnProof, ProofFn, ProofFnMut, ProofFnOnce, ProofFnReqEns, ProofFnReqEnsAssoc, ProofFnReqEnsDef, Trk,
};

/// A value that exists only in specifications, inside exec code.
#[verifier::external_body]
#[verifier::accept_recursive_types(A)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Ghost<A>(std::marker::PhantomData<A>);

impl<A> Ghost<A> {
    #[verusc::builtin(identity)]
    pub spec fn view(self) -> A;

    #[verusc::builtin(identity)]
    pub spec fn new(value: A) -> Self;

    #[verusc::builtin(identity)]
    pub spec fn borrow(&self) -> &A;

    pub axiom fn borrow_mut(tracked &mut self) -> (tracked inner: &mut A)
        ensures *inner == (*old(self))@, *final(inner) == (*final(self))@;

    #[verifier::external]
    pub const fn assume_new() -> Self;
}

impl<A> Clone for Ghost<A> {
    fn clone(&self) -> Self returns *self;
}

impl<A> Copy for Ghost<A> {}
unsafe impl<A> Send for Ghost<A> {}
unsafe impl<A> Sync for Ghost<A> {}

/// A value that is erased like a `Ghost` but owned and borrowed like an exec value.
#[verifier::external_body]
#[verifier::reject_recursive_types_in_ground_variants(A)]
#[verusc::transparent]
#[verusc::covariant]
pub struct Tracked<A>(std::marker::PhantomData<A>);

impl<A> Tracked<A> {
    #[verusc::builtin(identity)]
    pub spec fn view(self) -> A;

    #[verusc::builtin(identity)]
    pub spec fn new(value: A) -> Self;

    pub axiom fn get(tracked self) -> (tracked inner: A)
        ensures inner == self@;

    pub axiom fn borrow(tracked &self) -> (tracked inner: &A)
        ensures *inner == (*self)@;

    pub axiom fn borrow_mut(tracked &mut self) -> (tracked inner: &mut A)
        ensures *inner == (*old(self))@, *final(inner) == (*final(self))@;

    #[verifier::external]
    pub const fn assume_new() -> Self;
}

impl<A: Copy> Clone for Tracked<A> {
    fn clone(&self) -> Self returns *self;
}

impl<A: Copy> Copy for Tracked<A> {}
unsafe impl<A: Send> Send for Tracked<A> {}
unsafe impl<A: Sync> Sync for Tracked<A> {}

/// Types whose exec `==` is the equality of specifications.
pub unsafe trait Structural {}

/// The integer types, `int` and `nat` among them.
pub unsafe trait Integer: Copy {}

/// What the ghost comparisons call on a type parameter.
pub trait SpecOrd<Rhs = Self> {
    spec fn spec_lt(self, rhs: Rhs) -> bool;
    spec fn spec_le(self, rhs: Rhs) -> bool;
    spec fn spec_gt(self, rhs: Rhs) -> bool;
    spec fn spec_ge(self, rhs: Rhs) -> bool;
}

macro_rules! integers {
    ($($t:ty)*) => { $(unsafe impl Integer for $t {} unsafe impl Structural for $t {})* };
}

integers!(int nat u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize char);
unsafe impl Structural for bool {}
unsafe impl Structural for () {}

#[verusc::builtin(equal)]
pub spec fn equal<A>(a: A, b: A) -> bool;

#[verusc::builtin(ext_equal)]
pub spec fn ext_equal<A>(a: A, b: A) -> bool;

#[verusc::builtin(ext_equal_deep)]
pub spec fn ext_equal_deep<A>(a: A, b: A) -> bool;

#[verusc::builtin(is_smaller_than)]
pub spec fn is_smaller_than<A, B>(a: A, b: B) -> bool;

#[verusc::builtin(is_smaller_than_lexicographic)]
pub spec fn is_smaller_than_lexicographic<A, B>(a: A, b: B) -> bool;

#[verusc::builtin(mut_ref_current)]
pub spec fn mut_ref_current<T: ?Sized>(reference: &mut T) -> T;

#[verifier::prophetic]
#[verusc::builtin(mut_ref_future)]
pub spec fn mut_ref_future<T: ?Sized>(reference: &mut T) -> T;

/// No mutable reference inside the value is written through again.
#[verifier::prophetic]
#[verusc::builtin(has_resolved)]
pub spec fn has_resolved<T: ?Sized>(value: T) -> bool;

#[verifier::inline]
#[verifier::prophetic]
pub open spec fn has_resolved_unsized<T: ?Sized>(value: &T) -> bool { has_resolved::<T>(*value) }

#[verusc::builtin(call_requires)]
pub spec fn call_requires<Args, F: FnOnce<Args>>(f: F, args: Args) -> bool;

#[verusc::builtin(call_ensures)]
pub spec fn call_ensures<Args, F: FnOnce<Args>>(f: F, args: Args, result: F::Output) -> bool;

#[verusc::builtin(arch_word_bits)]
pub spec fn arch_word_bits() -> nat;

#[verusc::builtin(unsigned_max)]
pub spec fn unsigned_max(bits: nat) -> nat;

#[verusc::builtin(signed_min)]
pub spec fn signed_min(bits: nat) -> int;

#[verusc::builtin(signed_max)]
pub spec fn signed_max(bits: nat) -> nat;

#[verifier::inline]
pub open spec fn array_index<T, const N: usize>(array: [T; N], i: int) -> T { array[i] }

/// The value that a variable has once every borrow of it has ended.
#[verifier::prophetic]
#[verusc::builtin(after_borrow)]
pub spec fn after_borrow<A>(value: A) -> A;

#[verusc::builtin(final)]
pub spec fn final_<T: ?Sized>(reference: &mut T) -> &mut T;

// The compiler gives calls of these their meaning as it types them.
pub uninterp spec fn old<A>(parameter: A) -> A;
pub uninterp spec fn add<A>(a: A, b: A) -> A;
pub uninterp spec fn sub<A>(a: A, b: A) -> A;
pub uninterp spec fn mul<A>(a: A, b: A) -> A;
pub uninterp spec fn imply(premise: bool, conclusion: bool) -> bool;
pub uninterp spec fn is_variant<A>(value: A, variant: &str) -> bool;
pub uninterp spec fn get_variant_field<A, F>(value: A, variant: &str, field: &str) -> F;
pub uninterp spec fn get_union_field<A, F>(value: A, field: &str) -> F;
pub uninterp spec fn spec_cast_integer<From, To>(value: From) -> To;
pub proof fn admit();
pub proof fn assert_(claim: bool);
pub proof fn assume_(claim: bool);
pub uninterp spec fn closure_to_fn_spec<F>(closure: F) -> F;
pub proof fn reveal_strlit<A: ?Sized>(literal: &A);

/// Learns the type invariant of a value that is at hand.
pub axiom fn use_type_invariant<A>(tracked value: A);

/// A byte string is an array literal, whose contents are never hidden.
pub proof fn reveal_byteslit<A: ?Sized>(literal: &A) {}

pub axiom fn mut_ref_tracked<T>(tracked reference: &mut T) -> (tracked wrapped: &mut Tracked<T>)
    ensures (*wrapped)@ == *old(reference), (*final(wrapped))@ == *final(reference),
    opens_invariants none;

pub uninterp spec fn f32_to_bits(value: f32) -> u32;
pub uninterp spec fn f64_to_bits(value: f64) -> u64;

/// Makes a specification of what could be read as exec or tracked code.
#[verusc::builtin(identity)]
pub spec fn as_spec<A>(value: A) -> A;

/// In the paper's language, a value of a type `F: Fn(A) -> B` is a `spec_fn(A) -> B`.
pub uninterp spec fn as_spec_fn<F, Function>(f: F) -> Function;

#[cfg(dialect = "paper_syntax")]
#[verusc::default_broadcast]
pub broadcast axiom fn axiom_as_spec_fn<F>(f: F)
    ensures #[trigger] as_spec_fn::<F, F>(f) == f;

/// Sees a reference to the one tracked field of a datatype as a reference to all of it.
pub proof fn shr_ref_struct_wrap<'a, Part, Whole>(tracked part: &'a Part, whole: &Whole, variant: &str, field: &str)
    -> (tracked wrapped: &'a Whole)
    requires false;

// What the compiler calls instead, once it has checked the datatype. `given` is passed so that
// it cannot be prophetic.
axiom fn shared_as<'a, Part, Whole>(tracked part: &'a Part, given: Whole, whole: Whole)
    -> (tracked wrapped: &'a Whole)
    ensures *wrapped == whole;
