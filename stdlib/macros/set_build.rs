/// A finite set by comprehension: `set_build! { (x, y + 1): (int, int) | x: int in 0..5, x != 3,
/// exists y: int in s }`. A variable ranges over a `Set`, a range or its whole type. Unless it is
/// marked `exists` it must be a part of the element, so that membership needs no quantifier.
macro_rules! set_build {
    // The clauses, from left to right.
    (@clauses [$($element:tt)+] $T:ty, $(,)?) => {
        $crate::vstd::set::Set::<$T>::empty().insert($($element)+)
    };
    (@clauses $element:tt $T:ty, exists $x:ident: $X:ty $(in $domain:expr)?, $($rest:tt)*) => {
        $crate::vstd::contrib::comprehension::union_over(
            set_build!($x: $X $(in $domain)?),
            |$x: $X| set_build!(@clauses $element $T, $($rest)*),
        )
    };
    (@clauses $element:tt $T:ty, $x:ident: $X:ty $(in $domain:expr)?, $($rest:tt)*) => {
        set_build!($x: $X $(in $domain)?).map_flatten_by(
            |$x: $X| set_build!(@clauses $element $T, $($rest)*),
            |whole: $T| { set_build!(@bind whole $element); $x },
        )
    };
    (@clauses $element:tt $T:ty, $condition:expr, $($rest:tt)*) => {
        if $condition {
            set_build!(@clauses $element $T, $($rest)*)
        } else {
            $crate::vstd::set::Set::<$T>::empty()
        }
    };

    // Binds each variable that is a part of the element to that part of `whole`.
    (@bind $whole:ident [$x:ident]) => { let $x = $whole; };
    (@bind $whole:ident [$($constructor:ident)::* ($($parts:tt)*)]) => {
        set_build!(@split $whole [$($constructor)::*] [] [] $($parts)*,);
    };
    (@bind $whole:ident [$($constructor:ident)::+ { $($parts:tt)* }]) => {
        set_build!(@split $whole [$($constructor)::+] {} [] $($parts)*,);
    };
    (@bind $whole:ident $other:tt) => {};

    (@split $whole:ident $constructor:tt $before:tt [] $(,)?) => {};
    (@split $whole:ident [$($constructor:tt)*] [$($before:tt)*] $part:tt , $($rest:tt)*) => {
        set_build!(@part $whole, |part| $($constructor)* ($($before)* part, ..), $part);
        set_build!(@split $whole [$($constructor)*] [$($before)* _,] [] $($rest)*);
    };
    (@split $whole:ident $constructor:tt {} [$field:ident] , $($rest:tt)*) => {
        set_build!(@split $whole $constructor {} [$field: $field] , $($rest)*);
    };
    (@split $whole:ident [$($constructor:tt)*] {} [$field:ident: $($part:tt)+] , $($rest:tt)*) => {
        set_build!(@part $whole, |part| $($constructor)* { $field: part, .. }, [$($part)+]);
        set_build!(@split $whole [$($constructor)*] {} [] $($rest)*);
    };
    (@split $whole:ident $constructor:tt $before:tt [$($part:tt)*] $next:tt $($rest:tt)*) => {
        set_build!(@split $whole $constructor $before [$($part)* $next] $($rest)*);
    };

    (@part $whole:ident, |$name:ident| $pattern:pat, $part:tt) => {
        let $name =
            if let $pattern = $whole { $name } else { $crate::vstd::pervasive::arbitrary() };
        set_build!(@bind $name $part);
    };

    // The element is all that comes before the first `:`.
    (@element $element:tt : $T:ty | $($clauses:tt)+) => {
        set_build!(@clauses $element $T, $($clauses)+,)
    };
    (@element [$($element:tt)*] $next:tt $($rest:tt)*) => {
        set_build!(@element [$($element)* $next] $($rest)*)
    };

    ($x:ident: $X:ty) => { $crate::vstd::set::Set::<$X>::from_finite_type(|$x: $X| true) };
    ($x:ident: $X:ty in $domain:expr) => {
        $crate::vstd::contrib::comprehension::Domain::<$X>::elements($domain)
    };
    ($first:tt $($rest:tt)+) => { set_build!(@element [$first] $($rest)+) };
}
