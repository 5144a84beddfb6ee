use vstd::prelude::*;

verus! {

enum Light { Off, Dim(u8), Colour { warm: bool } }

fn a_variant(light: Light) {
    match light { Light::Off => {} Light::Colour { .. } => {} } //~ type: `Light::Dim(_)` not covered
}

fn a_number(light: Light) {
    match light { //~ type: `Light::Dim(7)` not covered
        Light::Off | Light::Dim(0..7) | Light::Dim(8..) | Light::Colour { .. } => {}
    }
}

fn a_guard(flag: bool, other: bool) {
    match flag { true => {} false if other => {} } //~ type: `false` not covered
}

spec fn an_int(x: int) -> bool {
    match x { 0.. => true } //~ type: `-1` not covered
}

fn a_let(x: Option<u8>) {
    let Some(y) = x; //~ type: E0005
}

fn an_empty_range(x: u8) {
    match x { 5..=4 => {} _ => {} } //~ type: E0030
}

}
