//! The specification names of `HashMap` and `HashSet`.
pub use std::collections::hash_map::entry::{
    axiom_has_resolved_entry, axiom_has_resolved_occupied_entry, axiom_has_resolved_vacant_entry,
};
pub use std::collections::hash_map::{
    axiom_decreases as axiom_hashmap_decreases,
    axiom_deep_view_borrow as axiom_hashmap_deepview_borrow,
    axiom_len as axiom_spec_hash_map_len,
    deep_view_dom as lemma_hashmap_deepview_dom,
    deep_view_entries as lemma_hashmap_deepview_properties,
    deep_view_of as hash_map_deep_view_impl,
    deep_view_values as lemma_hashmap_deepview_values,
    spec_len as spec_hash_map_len,
};
pub use std::collections::hash_set::{
    axiom_decreases as axiom_hashset_decreases,
    axiom_len as axiom_spec_hash_set_len,
    spec_len as spec_hash_set_len,
};
pub use std::collections::keys::{group_key_axioms as group_hash_axioms, *};

keyed_names!(hash_map hash_set into_iter_hash_keys);

macro_rules! key_models {
    ($($name:ident: $Key:ty,)*) => { $(
        pub broadcast proof fn $name()
            ensures #[trigger] obeys_key_model::<$Key>(),
        {
        }
    )* };
}

key_models! {
    axiom_bool_obeys_hash_table_key_model: bool,
    axiom_box_bool_obeys_hash_table_key_model: Box<bool>,
    axiom_u8_obeys_hash_table_key_model: u8,
    axiom_u16_obeys_hash_table_key_model: u16,
    axiom_u32_obeys_hash_table_key_model: u32,
    axiom_u64_obeys_hash_table_key_model: u64,
    axiom_u128_obeys_hash_table_key_model: u128,
    axiom_usize_obeys_hash_table_key_model: usize,
    axiom_i8_obeys_hash_table_key_model: i8,
    axiom_i16_obeys_hash_table_key_model: i16,
    axiom_i32_obeys_hash_table_key_model: i32,
    axiom_i64_obeys_hash_table_key_model: i64,
    axiom_i128_obeys_hash_table_key_model: i128,
    axiom_isize_obeys_hash_table_key_model: isize,
}

// The methods of these are inherent; the names are for programs that import them.
pub trait DefaultHasherAdditionalSpecFns {}
pub trait HashMapAdditionalSpecFns<K, V> {}
pub trait EntrySpecFns<K, V> {}
pub trait OccupiedEntrySpecFns<K, V> {}
pub trait VacantEntrySpecFns<K, V> {}
