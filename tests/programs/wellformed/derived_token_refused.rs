// A derive may not copy a token, nor make one from nothing.
use vstd::prelude::*;

verus! {

tracked struct Token {}

#[derive(Clone)]
struct Copied(Tracked<Token>); //~ type: E0277

#[derive(Default)]
struct Forged(Tracked<Token>); //~ type: E0277

#[derive(Clone)]
struct Remembered(Ghost<Token>, Vec<u8>);

}
