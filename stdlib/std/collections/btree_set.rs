//! Ordered sets. Their contracts hold for elements whose order is known to be lawful.
#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verifier::reject_recursive_types(A)]
#[verusc::covariant]
#[verusc::methods_in(std::collections::unspecified)]
pub struct BTreeSet<K, A: Allocator = Global>(K, A);

keyed_set!(BTreeSet[], keys: [Ord], where: [], lawful: key_obeys_cmp_spec::<K>(),
    cloning: clones_exactly::<K>(),
    order: |keys| increasing_seq(keys) && increasing_seq(keys.as_ref()));
