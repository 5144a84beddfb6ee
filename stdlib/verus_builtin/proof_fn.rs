//! Proof closures. The type `proof_fn<'a>[Once, Copy](tracked A, B) -> C` is short for
//! `FnProof<'a, FOpts<1, (), 4, 0, 0>, (Trk, ()), (), (A, B), C>`.
use std::marker::PhantomData;
use verus_builtin::{call_ensures, call_requires};

#[verifier::external_body]
#[verifier::reject_recursive_types(Options)]
#[verifier::reject_recursive_types(ArgModes)]
#[verifier::reject_recursive_types(OutMode)]
#[verifier::reject_recursive_types(Args)]
#[verifier::accept_recursive_types(Output)]
pub tracked struct FnProof<'a, Options, ArgModes, OutMode, Args, Output>(
    PhantomData<&'a (Options, ArgModes, OutMode, Args, Output)>,
);

/// `USAGE` is 1 for `Once`, 2 for `Mut` and otherwise 3. The last three are 0 where the option is
/// absent, and else 4, 5 and 6. The pointer keeps it from being `Send` and `Sync` by itself.
#[verifier::reject_recursive_types(Contract)]
pub struct FOpts<const USAGE: u8, Contract, const COPY: u8, const SEND: u8, const SYNC: u8>(
    PhantomData<Contract>,
    *const u8,
);

/// The option `ReqEns<R>`, of a closure with that signature.
#[verifier::external_body]
#[verifier::reject_recursive_types(R)]
#[verifier::reject_recursive_types(Args)]
#[verifier::reject_recursive_types(Output)]
pub struct RqEn<R, Args, Output>(PhantomData<(R, Args, Output)>);

/// The mode `tracked`. `()` is the mode `ghost`.
pub struct Trk;

pub trait ProofFnOnce {}
pub trait ProofFnMut: ProofFnOnce {}
pub trait ProofFn: ProofFnMut {}

/// To speak of a closure's calls is to use the impl that gives its contract, so the termination
/// check refuses a contract that speaks of itself.
pub trait WellFounded {}

impl WellFounded for () {}
impl<R: ProofFnReqEnsDef<Args, Output>, Args, Output> WellFounded for RqEn<R, Args, Output> {}

impl<const U: u8, R: WellFounded, const C: u8, const S: u8, const Y: u8> ProofFnOnce for FOpts<U, R, C, S, Y> {}
impl<R: WellFounded, const C: u8, const S: u8, const Y: u8> ProofFnMut for FOpts<2, R, C, S, Y> {}
impl<R: WellFounded, const C: u8, const S: u8, const Y: u8> ProofFnMut for FOpts<3, R, C, S, Y> {}
impl<R: WellFounded, const C: u8, const S: u8, const Y: u8> ProofFn for FOpts<3, R, C, S, Y> {}

impl<const U: u8, R, const S: u8, const Y: u8> Clone for FOpts<U, R, 4, S, Y> {
    fn clone(&self) -> Self returns *self;
}

impl<const U: u8, R, const S: u8, const Y: u8> Copy for FOpts<U, R, 4, S, Y> {}
unsafe impl<const U: u8, R, const C: u8, const Y: u8> Send for FOpts<U, R, C, 5, Y> {}
unsafe impl<const U: u8, R, const C: u8, const S: u8> Sync for FOpts<U, R, C, S, 6> {}

impl<'a, F: Copy, M, N, Args, Output> Clone for FnProof<'a, F, M, N, Args, Output> {
    fn clone(&self) -> Self returns *self;
}

impl<'a, F: Copy, M, N, Args, Output> Copy for FnProof<'a, F, M, N, Args, Output> {}
unsafe impl<'a, F: Send, M, N, Args, Output> Send for FnProof<'a, F, M, N, Args, Output> {}
unsafe impl<'a, F: Sync, M, N, Args, Output> Sync for FnProof<'a, F, M, N, Args, Output> {}

impl<'a, F: ProofFnOnce, M, N, Args, Output> FnOnce<Args> for FnProof<'a, F, M, N, Args, Output> {
    type Output = Output;
}

/// A contract that is part of a proof closure's type.
pub trait ProofFnReqEnsDef<Args, Output> {
    spec fn req(args: Args) -> bool;
    spec fn ens(args: Args, output: Output) -> bool;
}

pub trait ProofFnReqEnsAssoc {
    type ReqEns;
}

pub trait ProofFnReqEns<R>: ProofFnReqEnsAssoc<ReqEns = R> {}

impl<const U: u8, R, A, O, const C: u8, const S: u8, const Y: u8> ProofFnReqEnsAssoc for FOpts<U, RqEn<R, A, O>, C, S, Y> {
    type ReqEns = R;
}

impl<const U: u8, R, A, O, const C: u8, const S: u8, const Y: u8> ProofFnReqEns<R> for FOpts<U, RqEn<R, A, O>, C, S, Y> {}

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_proof_fn_requires<F, M, N, Args, Output>(f: FnProof<F, M, N, Args, Output>, args: Args)
    where F: ProofFnOnce + ProofFnReqEnsAssoc, F::ReqEns: ProofFnReqEnsDef<Args, Output>,
    requires F::ReqEns::req(args),
    ensures #[trigger] call_requires(f, args);

#[verusc::default_broadcast]
pub broadcast axiom fn axiom_proof_fn_ensures<F, M, N, Args, Output>(f: FnProof<F, M, N, Args, Output>, args: Args, output: Output)
    where F: ProofFnOnce + ProofFnReqEnsAssoc, F::ReqEns: ProofFnReqEnsDef<Args, Output>,
    requires #[trigger] call_ensures(f, args, output),
    ensures F::ReqEns::ens(args, output);
