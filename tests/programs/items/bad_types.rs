use vstd::prelude::*;

verus! {

trait Left { type Item; }
trait Right { type Item; }

struct Wrapper<T>(T);

fn no_such_member<T: Left>(x: T::Other) {} //~ resolve: E0220

fn two_members<T: Left + Right>(x: T::Item) {} //~ type: E0221

fn too_few(x: Wrapper) {} //~ type: E0107

fn too_many(x: Wrapper<u8, u8>) {} //~ type: E0107

fn placeholder(x: Wrapper<_>) {} //~ type: E0121

fn which_lifetime(a: &u8, b: &u8) -> &u8 { a } //~ type: E0106

fn not_a_trait<T: Wrapper<u8>>() {} //~ resolve: E0404

struct Borrowed(&u8); //~ type: E0106

struct Unused<T>(u8); //~ type: E0392

type Endless = (u8, Endless); //~ type: E0391

} // verus!

fn main() {}
