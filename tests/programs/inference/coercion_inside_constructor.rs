use vstd::prelude::*;

verus! {

fn contents(list: &Vec<u8>) -> (found: Option<&[u8]>)
    ensures found is Some, found->0@ == list@,
{
    Some(list)
}

fn pair(array: &[u8; 2]) -> (found: Result<&[u8], ()>)
    ensures found is Ok, found->Ok_0@.len() == 3, //~ verification: postcondition
{
    Ok(array)
}

fn widens_the_error(first: Result<u8, u8>) {
    let step = |given: Result<u8, u8>| {
        let value = given?;
        Ok::<u8, u16>(value)
    };
}

}
