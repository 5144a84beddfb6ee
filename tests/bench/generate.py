"""Programs of any size."""

# Groups of five statements, to be repeated in one function.
STATEMENTS = {
    "moves": "let a{n} = Token(x); let b{n} = a{n}; let c{n} = (b{n}, x); let d{n} = c{n}.0; eat(d{n});",
    "borrows": "let mut a{n} = x; let b{n} = &mut a{n}; *b{n} = x; let c{n} = &a{n}; x = *c{n};",
    "branches": "let a{n} = Token(x); let mut b{n} = x; if x > 1 {{ eat(a{n}); }} else {{ b{n} = 0; }}",
    "loops": "let mut a{n} = x; while a{n} > 0 decreases a{n} {{ let b{n} = &mut a{n}; *b{n} = 0; }} x = a{n};",
    "assertions": "let a{n} = x / 2; let b{n} = a{n} + 1; assert(b{n} > 0); x = b{n}; assert(x > a{n});",
}

# A module of the kind that people write: data, specifications, contracts, loops and matches.
MODULE = """
pub mod part{n} {{
    use vstd::prelude::*;

    pub enum Entry {{
        Empty,
        Full {{ key: u64, value: u32 }},
    }}

    pub struct Table {{
        pub entries: Vec<Entry>,
        pub limit: usize,
    }}

    impl Entry {{
        pub open spec fn holds(self, wanted: u64) -> bool {{
            match self {{
                Entry::Empty => false,
                Entry::Full {{ key, .. }} => key == wanted,
            }}
        }}

        pub fn value_for(&self, wanted: u64) -> (result: Option<u32>)
            ensures
                result is Some == self.holds(wanted),
        {{
            match self {{
                Entry::Full {{ key, value }} if *key == wanted => Some(*value),
                _ => None,
            }}
        }}
    }}

    impl Table {{
        pub fn insert(&mut self, key: u64, value: u32) -> (added: bool)
            ensures
                final(self).limit == old(self).limit,
                added ==> final(self).entries@.last().holds(key),
        {{
            if self.entries.len() >= self.limit {{
                return false;
            }}
            let entry = Entry::Full {{ key, value: value / 2 + {n} }};
            self.entries.push(entry);
            true
        }}

        pub fn find(&self, key: u64) -> (result: Option<u32>)
            ensures
                result is None ==> forall|i: int|
                    0 <= i < self.entries.len() ==> !(#[trigger] self.entries[i]).holds(key),
        {{
            let mut next = 0;
            while next < self.entries.len()
                invariant
                    forall|i: int| 0 <= i < next ==> !(#[trigger] self.entries[i]).holds(key),
                decreases self.entries.len() - next,
            {{
                let entry = &self.entries[next];
                if let Some(value) = entry.value_for(key) {{
                    return Some(value);
                }}
                next += 1;
            }}
            None
        }}
    }}
}}
"""


def crate(items: str) -> str:
    return f"use vstd::prelude::*;\nverus! {{\n{items}\n}}\n"


def long_function(shape: str, statements: int) -> str:
    body = "\n".join(STATEMENTS[shape].format(n=n) for n in range(statements // 5))
    return crate(f"struct Token(u64);\nfn eat(t: Token) {{}}\nfn long(mut x: u64) {{\n{body}\n}}")


def large_crate(lines: int) -> str:
    return crate("".join(MODULE.format(n=n) for n in range(lines // MODULE.count("\n") + 1)))
