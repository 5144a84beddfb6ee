// Each use of the constant would be a new token, and yet all would be equal.
use vstd::prelude::*;

verus! {

tracked struct Ticket {
    ghost number: nat,
}

proof fn issue() -> tracked Ticket {
    Ticket { number: 0 }
}

const TICKET: Tracked<Ticket> = Tracked(issue()); //~ mode: cannot call function `issue`

exec const FRESH_TICKET: Tracked<Ticket> = Tracked(issue());

}
