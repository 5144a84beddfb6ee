use some_crate::Client;
use std::process::Command;
use vstd::prelude::*;

verus! {

fn spawn(command: Command) {} //~ unsupported: `Command`

fn connect(client: Client) {} //~ unsupported: `Client`

} // verus!

fn main() {}
