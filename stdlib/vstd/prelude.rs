//! What `use vstd::prelude::*` brings into scope.
pub use verus_builtin::*;
pub use vstd::imap::IMap;
pub use vstd::iset::ISet;
pub use vstd::map::Map;
pub use vstd::pervasive::{affirm, arbitrary, cloned, proof_from_false, spec_affirm, unreached};
pub use vstd::seq::Seq;
pub use vstd::set::Set;

#[verusc::methods(requires, ensures)]
pub use vstd::pervasive::FnWithRequiresEnsures;
#[verusc::methods()]
pub use vstd::std_specs::option::OptionAdditionalFns;
#[verusc::methods(deep_view)]
pub use vstd::view::DeepView;
#[verusc::methods(view)]
pub use vstd::view::View;

pub use vstd::tokens::InstanceId;
#[verusc::methods(instance_id, count, join, split, weaken_shared, arbitrary)]
pub use vstd::tokens::CountToken;
#[verusc::methods(instance_id, element, arbitrary)]
pub use vstd::tokens::ElementToken;
#[verusc::methods(instance_id, key, value, agree, arbitrary)]
pub use vstd::tokens::KeyValueToken;
#[verusc::methods(instance_id, count, weaken, arbitrary)]
pub use vstd::tokens::MonotonicCountToken;
#[verusc::methods(instance_id, arbitrary)]
pub use vstd::tokens::SimpleToken;
#[verusc::methods(instance_id, value, agree, arbitrary)]
pub use vstd::tokens::ValueToken;
