//! Whether to go on or stop early.
#[verifier::accept_recursive_types(B)]
#[verifier::reject_recursive_types_in_ground_variants(C)]
pub enum ControlFlow<B, C = ()> {
    Continue(C),
    Break(B),
}
