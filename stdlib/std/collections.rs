//! Queues, maps and sets.
pub mod btree_map;
pub mod btree_set;
pub mod hash_map;
pub mod hash_set;
pub(crate) mod keys;
pub(crate) mod unspecified;
pub mod vec_deque;

pub use self::btree_map::BTreeMap;
pub use self::btree_set::BTreeSet;
pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use self::vec_deque::VecDeque;

#[verifier::external_body]
pub struct TryReserveError(());
