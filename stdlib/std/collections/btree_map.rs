//! Ordered maps. Their contracts hold for keys whose order is known to be lawful.
#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::accept_recursive_types(V)]
#[verifier::reject_recursive_types(A)]
#[verusc::covariant]
#[verusc::methods_in(std::collections::unspecified)]
pub struct BTreeMap<K, V, A: Allocator = Global>(K, V, A);

keyed_map!(BTreeMap[], keys: [Ord], where: [], lawful: key_obeys_cmp_spec::<K>(),
    cloning: clones_exactly::<K>(),
    order: |keys| increasing_seq(keys) && increasing_seq(keys.as_ref()));
