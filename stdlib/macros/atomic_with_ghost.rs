/// One atomic operation, and a proof that updates the atomic's ghost state in the same step:
///
///     atomic_with_ghost!(&atomic => swap(1); update before -> after;
///         returning result; ghost state => { .. })
///
/// `update` and `returning` are optional. The operation `no_op()` only looks.
macro_rules! atomic_with_ghost {
    (@read $call:tt $update:tt $result:tt update $before:tt -> $after:tt; $($rest:tt)+) => {
        atomic_with_ghost!(@read $call [$before $after] $result $($rest)+)
    };
    (@read $call:tt $update:tt $unnamed:tt returning $result:tt; $($rest:tt)+) => {
        atomic_with_ghost!(@read $call $update $result $($rest)+)
    };
    (@read [$atomic:expr, $($call:tt)+] $update:tt $result:tt ghost $state:ident =>
        $proof:block $(;)?) => {{
        let atomic = &$atomic;
        atomic_with_ghost!(@run atomic $($call)+, $update $result $state $proof)
    }};

    (@run $atomic:ident no_op(), [$before:tt $after:tt] $result:tt $state:ident $proof:block) => {
        open_atomic_invariant!($atomic.atomic_inv.borrow() => contents => {
            let tracked (permission, mut $state) = contents;
            let ghost ($before, $after, $result) =
                (permission.value(), permission.value(), permission.value());
            proof { $proof; contents = (permission, $state); }
        })
    };
    (@run $atomic:ident load(), $($rest:tt)+) => {
        atomic_with_ghost!(@after $atomic permission load(Tracked(&permission)), $($rest)+)
    };
    (@run $atomic:ident fetch_add($operand:expr), $($rest:tt)+) => {
        atomic_with_ghost!(@before $atomic fetch_add + $operand, $($rest)+)
    };
    (@run $atomic:ident fetch_sub($operand:expr), $($rest:tt)+) => {
        atomic_with_ghost!(@before $atomic fetch_sub - $operand, $($rest)+)
    };
    (@run $atomic:ident $operation:ident($operand:expr), $($rest:tt)+) => {{
        let operand = $operand;
        atomic_with_ghost!(@after $atomic permission $operation(Tracked(&mut permission), operand),
            $($rest)+)
    }};
    (@run $atomic:ident $operation:ident($expected:expr, $value:expr), $($rest:tt)+) => {{
        let (expected, value) = ($expected, $value);
        atomic_with_ghost!(@after $atomic permission $operation(Tracked(&mut permission), expected,
            value), $($rest)+)
    }};

    (@after $atomic:ident $permission:ident $operation:ident $arguments:tt,
     [$before:tt $after:tt] $result:tt $state:ident $proof:block) => {{
        let result;
        open_atomic_invariant!($atomic.atomic_inv.borrow() => contents => {
            let tracked (mut $permission, mut $state) = contents;
            let ghost $before = $permission.value();
            result = $atomic.patomic.$operation $arguments;
            let ghost ($after, $result) = ($permission.value(), result);
            proof { $proof; contents = ($permission, $state); }
        });
        result
    }};

    // The proof comes first, since it may be what shows that the operation does not overflow.
    (@before $atomic:ident $operation:ident $sign:tt $operand:expr,
     [$before:tt $after:tt] $result:tt $state:ident $proof:block) => {{
        let operand = $operand;
        let result;
        open_atomic_invariant!($atomic.atomic_inv.borrow() => contents => {
            let tracked (mut permission, mut $state) = contents;
            let ghost value = permission.value() as int;
            let ghost ($before, $after, $result) = (value, value $sign operand as int, value);
            proof { $proof; }
            result = $atomic.patomic.$operation(Tracked(&mut permission), operand);
            proof { contents = (permission, $state); }
        });
        result
    }};

    ($atomic:expr => $operation:ident($($operand:expr),* $(,)?); $($clauses:tt)+) => {
        atomic_with_ghost!(@read [$atomic, $operation($($operand),*)] [_ _] _ $($clauses)+)
    };
}
