/// A lemma that lists values of a function, which it proves by computing them.
macro_rules! tabulate {
    ($lemma:ident, $function:ident: $($argument:literal => $value:literal),* $(,)?) => {
        pub proof fn $lemma()
            ensures $($function($argument) == $value,)*
        {
            $(assert($function($argument) == $value) by (compute_only);)*
        }
    };
}
