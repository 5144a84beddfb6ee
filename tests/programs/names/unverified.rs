// Plain Rust may name anything: it is resolved only where verified code reaches it.
use some_crate::Client;
use std::net::*;
use std::process::Command;
use vstd::prelude::*;

fn spawn(command: Command, client: &mut Client) -> TcpStream {
    client.connect(command)
}

impl some_crate::Handler for Counter {
    fn handle(&self, _: Client) {}
}

impl Drop for Counter {
    fn drop(&mut self) {}
}

verus! {

pub struct Counter { pub count: u8 }

fn read(counter: &Counter) -> (count: u8) ensures count == counter.count {
    counter.count
}

} // verus!

fn main() {}
