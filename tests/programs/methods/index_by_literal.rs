use vstd::prelude::*;

verus! {

struct Table;

impl std::ops::Index<usize> for Table {
    type Output = u8;
    fn index(&self, index: usize) -> &u8 { &1 }
}

impl std::ops::Index<i32> for Table {
    type Output = u16;
    fn index(&self, index: i32) -> &u16 { &2 }
}

fn defaults(table: &Table) {
    let found = table[0];
    let other = table[0usize];
    same(&found, &7u16);
    same(&other, &7u16); //~ type: E0308
}

fn same<T>(a: &T, b: &T) {}

}
