// Each mistake is reported, and the rest is still read.
use vstd::prelude::*;

verus! {

struct Point { x u8 } //~ syntax: expected `:`, found `u8`

fn missing_type(x: ) {} //~ syntax: expected a type, found `)`

fn fn() {} //~ syntax: expected an identifier, found keyword `fn`

open struct Open; //~ syntax: cannot have these qualifiers

}

verus! {

fn statements() {
    let a = 1 + ; //~ syntax: expected an expression, found `;`
    let b = f(1 2); //~ syntax: expected `,`, `)` or an operator, found `2`
    let = 3; //~ syntax: expected a pattern
}

}

proof fn outside() {} //~ syntax: allowed only inside `verus!`
