use vstd::prelude::*;

macro_rules! constants {
    ($($(#[$meta:meta])* $vis:vis $name:ident: $t:ty = $value:literal),+ $(,)?) => {
        verus! { $($(#[$meta])* $vis const $name: $t = $value;)+ }
    };
}

constants!(pub ONE: u8 = 1, #[allow(unused)] MINUS: i8 = -2,);

macro_rules! sum {
    () => { 0 };
    ($first:expr $(, $rest:expr)*) => { $first + sum!($($rest),*) };
}

macro_rules! table {
    ($([$($cell:expr),*])*) => { 0 $(+ (1 $(* $cell)*))* };
}

macro_rules! is_like {
    ($value:expr, $pattern:pat $(if $guard:expr)?) => {
        match $value { $pattern $(if $guard)? => true, _ => false }
    };
}

macro_rules! pair_of { ($t:ty) => { ($t, $t) }; }
macro_rules! twice { ($statement:stmt) => { $statement; $statement; }; }
macro_rules! labelled { ($label:lifetime $body:block) => { $label: loop $body }; }
macro_rules! claim { ($($tokens:tt)*) => { verus_proof_expr!($($tokens)*) }; }
macro_rules! same { ($item:item) => { verus! { $item } }; }
macro_rules! call { ($function:path) => { $function() }; }

same!(fn three() -> u8 returns 3u8 { 3 });

verus! {

#[verifier::exec_allows_no_decreases_clause]
fn uses() {
    let total: u8 = sum!(ONE, 2, call!(self::three)) * 2;
    assert(total == 12 && MINUS == -2);
    let products: u8 = table!([2, 1 + 2] [] [4]);
    assert(products == 11);
    let both: pair_of!(bool) = (is_like!(total, 1 | 12), is_like!(Some(total), Some(x) if x < 5));
    assert(both == (true, false));
    let mut count = 0u8;
    twice!(count += 1);
    assert(claim!(count == 2 ==> 0 < count <= 2));
    labelled!('done { break 'done; });
    assert(concat!("a", 1, stringify!(b + c)) == "a1b + c");
}

fn keeps_an_expression_whole() {
    let product: u8 = table!([1 + 1, 3]);
    assert(product == 4); //~ verification: assertion failed
}

}
