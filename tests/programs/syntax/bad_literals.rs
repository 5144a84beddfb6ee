use vstd::prelude::*;

verus! {

const SUFFIX: u8 = 1u7; //~ syntax: invalid suffix `u7`
const DIGITS: u8 = 0b12; //~ syntax: invalid digits
const ESCAPE: char = '\q'; //~ syntax: invalid escape
const SURROGATE: char = '\u{D800}'; //~ syntax: invalid escape
const BYTE: u8 = b'é'; //~ syntax: non-ASCII

}
