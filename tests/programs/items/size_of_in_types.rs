use vstd::prelude::*;

verus! {

use std::mem::size_of;

struct Header { kind: u32, length: u32 }
global size_of Header == 8;

const WORD: usize = size_of::<u64>();

fn word(bytes: [u8; WORD]) -> [u8; 8] { bytes }
fn table(bytes: [u8; size_of::<[Header; 3]>()]) -> [u8; 24] { bytes }
fn short(bytes: [u8; size_of::<u16>()]) -> [u8; 4] { bytes } //~ type: E0308
fn open(bytes: [u8; size_of::<usize>()]) {} //~ unsupported: as a constant in a type
fn unstated(bytes: [u8; size_of::<(u8, u32)>()]) {} //~ unsupported: as a constant in a type

}
