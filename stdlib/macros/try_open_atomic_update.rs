/// Takes the caller's input, and gives it the block's `Tracked` output in one atomic step. Yields
/// `Tracked(Ok(()))` if that commits the update, and else the update again.
macro_rules! try_open_atomic_update {
    ($update:expr, $input:pat => $body:block $(,)?) => {{
        let tracked (guard, $input) = $crate::vstd::atomic::update::open($update);
        match $body {
            output => {
                let tracked left =
                    $crate::vstd::atomic::update::close(guard, $crate::verus_builtin::Tracked::get(output));
                Tracked(left)
            },
        }
    }};
}
