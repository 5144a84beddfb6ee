use std::collections::{BTreeSet, HashMap};
use vstd::hash_map::StringHashMap;
use vstd::prelude::*;

verus! {

fn table() {
    let mut ages = HashMap::<u32, u8>::new();
    ages.insert(1, 30);
    let replaced = ages.insert(1, 31);
    *ages.entry(2).or_insert(0) += 5;
    assert(replaced == Some(30u8) && ages@ == map![1u32 => 31u8, 2 => 5]);
    let absent = ages.get(&3);
    assert(absent is Some); //~ verification: assertion failed
}

#[derive(PartialEq, Eq, Hash)]
struct Name(u8);

fn an_unknown_key_gives_no_facts() {
    let mut table = HashMap::<Name, u8>::new();
    table.insert(Name(1), 1);
    assert(table@.contains_key(Name(1))); //~ verification: assertion failed
}

fn visiting(set: &BTreeSet<u8>)
    requires forall|x: u8| #[trigger] set@.contains(x) ==> x < 10,
{
    for x in it: set.iter()
        invariant
            it.seq().unref().to_set() == set@,
            forall|x: u8| #[trigger] set@.contains(x) ==> x < 10,
    {
        assert(set@.contains(it.seq().unref()[it.index()]));
        assert(*x < 10);
        assert(*x < 9); //~ verification: assertion failed
    }
}

fn text() {
    let mut name = String::new();
    name.push('a');
    let mut table = StringHashMap::new();
    table.insert(name.clone(), 1u8);
    let found = table.contains_key(name.as_str());
    assert(found);
    let second = name.as_str().get_char(1); //~ verification: precondition not satisfied
}

}
