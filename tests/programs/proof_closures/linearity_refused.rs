use vstd::prelude::*;

verus! {

tracked struct Token {}

proof fn only_once_may_give_away(tracked token: Token) {
    let tracked give = move proof_fn|| -> tracked Token { token }; //~ ownership: E0507
}

proof fn once_is_once(tracked f: proof_fn[Once]() -> tracked Token) {
    let tracked first = f();
    let tracked second = f(); //~ ownership: E0382
}

proof fn borrows_do_not_escape<'a>(tracked token: &'a Token) -> tracked proof_fn<'a>() -> tracked &'static Token {
    move proof_fn|| -> tracked &Token { token } //~ ownership: lifetime
}

}
