/// Turns `a == b, rest` into the arguments `a, b, rest` of one of the library's macros.
macro_rules! split_equation {
    ($rule:ident [$($left:tt)+] == $($rest:tt)+) => { $rule!($($left)+, $($rest)+) };
    ($rule:ident [$($left:tt)*] $next:tt $($rest:tt)+) => {
        split_equation!($rule [$($left)* $next] $($rest)+)
    };
}
