//! Ordered sets. Their contracts hold for elements whose order is known to be lawful.
#[verifier::external_body]
#[verifier::accept_recursive_types(K)]
#[verusc::covariant]
pub struct BTreeSet<K>(K);

keyed_set!(BTreeSet[], keys: [Ord], where: [], lawful: key_obeys_cmp_spec::<K>(),
    cloning: clones_exactly::<K>(),
    order: |keys| increasing_seq(keys) && increasing_seq(keys.as_ref()));
