//! What a listing of the paper can name without importing it.
pub use super::cell::{InvCell, PCell};
pub use super::pervasive::modes::{Proof, Spec};
pub use super::ptr::{PPtr, PermData};
pub use verus_builtin::*;
pub use vstd::map::Map;
pub use vstd::pervasive::{affirm, arbitrary, proof_from_false, unreached};
pub use vstd::seq::Seq;
pub use vstd::set::Set;

#[verusc::methods(ext_equal)]
pub use super::pervasive::ExtEqual;
#[verusc::methods(proof_empty, proof_insert, proof_remove, proof_borrow)]
pub use super::pervasive::map::ProofMap;
#[verusc::methods(index)]
pub use super::pervasive::vec::Indexed;
#[verusc::methods(view)]
pub use vstd::view::View;
