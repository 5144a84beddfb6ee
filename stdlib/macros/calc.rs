/// A chain of steps, each proved by its own block: `calc! { (<=) a; (==) { .. } b; { .. } c; }`.
/// A step without a relation has that of the whole chain. Only the conclusion is kept.
macro_rules! calc {
    (@fits [$($relation:tt)+] [==]) => {};
    (@fits [<] [$(<)? $(<=)?]) => {};
    (@fits [<=] [$(<)? $(<=)?]) => {};
    (@fits [>] [$(>)? $(>=)?]) => {};
    (@fits [>=] [$(>)? $(>=)?]) => {};
    (@fits [==>] [$(==>)? $(<==>)?]) => {};
    (@fits [<==>] [<==>]) => {};
    (@fits [=~=] [=~=]) => {};
    (@fits $relation:tt $step:tt) => {
        broken_rule!("a step of this `calc!` has a relation that does not fit the whole chain's")
    };

    (($($relation:tt)+) $first:expr; $($steps:tt)+) => {
        calc!(@chain [$($relation)+] $first, $first, [] $($steps)+)
    };
    (@chain [$($relation:tt)+] $first:expr, $last:expr, [$($proved:tt)*]) => {
        assert($first $($relation)+ $last) by { $($proved)* }
    };
    (@chain [$($relation:tt)+] $first:expr, $last:expr, [$($proved:tt)*]
     ($($step:tt)+) $proof:block $next:expr $(; $($steps:tt)*)?) => {
        calc!(@chain [$($relation)+] $first, $next,
            [$($proved)* calc!(@fits [$($relation)+] [$($step)+]); assert($last $($step)+ $next) by
                { $proof };] $($($steps)*)?)
    };
    (@chain [$($relation:tt)+] $first:expr, $last:expr, [$($proved:tt)*] $($steps:tt)+) => {
        calc!(@chain [$($relation)+] $first, $last, [$($proved)*] ($($relation)+) $($steps)+)
    };
}
