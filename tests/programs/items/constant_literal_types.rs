// A literal in a type takes the type of the other operand, or else is an `i32`.
use vstd::prelude::*;

verus! {

fn shifted(a: [u8; if (1 << 31) as i64 == -2147483648 { 1 } else { 2 }]) -> [u8; 1] { a }

fn inverted(a: [u8; (!0 / 51u8) as usize]) -> [u8; 5] { a }

fn as_if_unbounded(a: [u8; (!0 / 51u8) as usize]) -> [u8; 0] { a } //~ type: E0308

}
