use vstd::prelude::*;

verus! {

tracked struct Token { ghost serial: int }

proof fn spend(tracked token: Token) {}

proof fn show(tracked token: &Token) {}

proof fn remembered(tracked token: Token)
    requires token.serial == 1,
{
    show(&token);
    let snapshot = token;
    spend(token);
    assert(snapshot.serial == token.serial);
}

fn unwrapped(token: Tracked<Token>, now: bool) -> Tracked<Option<Token>> {
    let Tracked(token) = token;
    if now {
        proof { spend(token); }
        return Tracked(None);
    }
    Tracked(Some(token))
}

} // verus!
