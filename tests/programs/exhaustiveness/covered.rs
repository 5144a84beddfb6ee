use vstd::prelude::*;

verus! {

const SPLIT: u8 = 100;

enum Light { Off, Dim(u8), Colour { warm: bool } }

fn variants(light: &Light) -> (n: u8)
    ensures n < 4,
{
    match light {
        Light::Off | Light::Dim(0) => 0,
        Light::Dim(1..SPLIT) => 1,
        Light::Dim(SPLIT..=u8::MAX) => 2,
        Light::Colour { warm: true } | Light::Colour { warm: false } => 3,
    }
}

fn pairs(a: Option<bool>, b: i8) -> u8 {
    match (a, b) {
        (None, _) => 0,
        (_, -128..=-1) => 1,
        (Some(true), 0..) => 2,
        (Some(false), _) => 3,
    }
}

fn characters(c: char) -> bool {
    match c { '\0'..='\u{d7ff}' => true, '\u{e000}'..='\u{10ffff}' => false }
}

}
