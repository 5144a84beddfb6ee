use vstd::prelude::*;

verus! {
fn moved(text: String) {
    let other = text;
    format!("{text}"); //~ ownership: moved
}
}
