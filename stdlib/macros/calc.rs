/// A chain of steps, each proved by its own block: `calc! { (<=) a; (==) { .. } b; { .. } c; }`.
/// A step without a relation has that of the whole chain. Only the conclusion is kept.
macro_rules! calc {
    (($($relation:tt)+) $first:expr; $($steps:tt)+) => {
        calc!(@chain [$($relation)+] $first, $first, [] $($steps)+)
    };
    (@chain [$($relation:tt)+] $first:expr, $last:expr, [$($proved:tt)*]) => {
        assert($first $($relation)+ $last) by { $($proved)* }
    };
    (@chain [$($relation:tt)+] $first:expr, $last:expr, [$($proved:tt)*]
     ($($step:tt)+) $proof:block $next:expr $(; $($steps:tt)*)?) => {
        calc!(@chain [$($relation)+] $first, $next,
            [$($proved)* assert($last $($step)+ $next) by { $proof };] $($($steps)*)?)
    };
    (@chain [$($relation:tt)+] $first:expr, $last:expr, [$($proved:tt)*] $($steps:tt)+) => {
        calc!(@chain [$($relation)+] $first, $last, [$($proved)*] ($($relation)+) $($steps)+)
    };
}
