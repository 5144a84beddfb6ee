use vstd::prelude::*;

verus! {

tracked struct Token {}

proof fn a_token_cannot_be_copied(tracked token: Token) {
    let tracked give = move proof_fn[Once, Copy]|| -> tracked Token { token }; //~ type: Copy
}

proof fn send<T: Send>(tracked value: T) {}

proof fn send_must_be_asked_for() {
    send(proof_fn[Send]|| {});
    send(proof_fn|| {}); //~ type: E0277
}

}
