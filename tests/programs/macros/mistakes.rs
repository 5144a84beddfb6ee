use vstd::prelude::*;

macro_rules! pair { ($a:expr, $b:expr) => { ($a, $b) }; }
macro_rules! zip { ($($a:expr)*; $($b:expr)*) => { [$(($a, $b)),*] }; }
macro_rules! unrepeated { ($($a:expr)*) => { $a }; } //~ syntax: still repeating
macro_rules! unspecified { ($a) => {}; } //~ syntax: fragment specifier
macro_rules! nothing { () => {}; }

verus! {

fn calls() {
    let a = pair!(1); //~ syntax: no rules of the macro `pair` match
    let b = zip!(1 2; 3); //~ syntax: different numbers of times
    let c = unrepeated!(1);
    let d = later!(); //~ resolve: cannot find macro `later`
    let e = nothing!(); //~ syntax: expands to nothing
    compile_error!("stop here"); //~ syntax: stop here
}

}

macro_rules! later { () => { 1 }; }
