//! Moving tracked values.
pub axiom fn tracked_swap<V>(tracked a: &mut V, tracked b: &mut V)
    ensures *final(a) == *old(b), *final(b) == *old(a);

/// Gives up a value for a reference that lasts for ever.
pub axiom fn tracked_static_ref<V>(tracked value: V) -> (tracked reference: &'static V)
    ensures *reference == value;

pub axiom fn tracked_static_mut_ref<V>(tracked value: V) -> (tracked reference: &'static mut V)
    ensures *reference == value;
