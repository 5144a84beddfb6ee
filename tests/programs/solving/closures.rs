use vstd::prelude::*;

verus! {

struct Token;

fn again<F: Fn(u8) -> u8>(f: F) {}
fn once<F: FnOnce(u8) -> u8>(f: F) {}
fn spend(token: Token) {}
fn same(x: u8) -> u8 { x }

fn fine(token: Token) {
    again(same);
    again(&same);
    again(|x| x);
    once(move |x| { spend(token); x });
}

fn wrong_kind(token: Token) {
    let f = move |x: u8| -> u8 { spend(token); x };
    again(f); //~ type: E0525
}

fn wrong_signature() {
    again(spend); //~ type: E0277
}

}
