// No ghost value reaches exec code, as data or by deciding a branch.
use vstd::prelude::*;

verus! {

spec fn secret() -> bool { true }

proof fn lemma() {}

struct Mixed { ghost hint: bool, size: u8 }

fn reads_variable() -> bool {
    let ghost hidden = true;
    hidden //~ mode: cannot access spec-mode place in executable context
}

fn branches() -> u8 {
    if secret() { 1 } else { 2 } //~ mode: with mode spec
}

fn reads_field(mixed: Mixed) -> bool {
    mixed.hint //~ mode: cannot access spec-mode place in executable context
}

fn tests_field(mixed: Mixed) -> u8 {
    match mixed {
        Mixed { hint: true, .. } => 1, //~ mode: cannot test spec-mode data
        _ => 2,
    }
}

fn calls_lemma() {
    lemma(); //~ mode: with mode proof
}

fn casts(n: u8) {
    let wide = n as int; //~ mode: can only be used in ghost code
}

}
