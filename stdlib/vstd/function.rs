//! Calling a closure through a mutable reference.
use verus_builtin::{call_ensures, call_requires, mut_ref_current};

pub broadcast axiom fn axiom_fn_mut_call_requires<Args, F: FnMut<Args>>(f: &mut F, args: Args)
    requires call_requires::<Args, F>(mut_ref_current(f), args),
    ensures #[trigger] call_requires::<Args, &mut F>(f, args);

pub broadcast axiom fn axiom_fn_mut_call_ensures<Args, F: FnMut<Args>>(
    f: &mut F,
    args: Args,
    result: F::Output,
)
    requires #[trigger] call_ensures::<Args, &mut F>(f, args, result),
    ensures call_ensures::<Args, F>(mut_ref_current(f), args, result);

pub broadcast group group_function_axioms {
    axiom_fn_mut_call_requires,
    axiom_fn_mut_call_ensures,
}
