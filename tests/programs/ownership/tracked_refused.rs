use vstd::prelude::*;

verus! {

tracked struct Token { ghost serial: int }

proof fn spend(tracked token: Token) {}

proof fn show(tracked token: &Token) {}

proof fn spent_twice(tracked token: Token) {
    spend(token);
    spend(token); //~ ownership: E0382
}

proof fn spent_while_shown(tracked token: Token) {
    let tracked shown = &token;
    spend(token); //~ ownership: E0505
    show(shown);
}

proof fn forged() -> (tracked token: Token) {
    let tracked token: Token;
    token //~ ownership: E0381
}

fn wrapped_twice(Tracked(token): Tracked<Token>) -> (Tracked<Token>, Tracked<Token>) {
    (Tracked(token), Tracked(token)) //~ ownership: E0382
}

} // verus!
