// A string interner: each distinct string is stored once, and a small `Symbol` stands for it.
//
// A symbol is only an index at run time, yet the verifier knows its text without the interner at
// hand, because the symbol carries ghost evidence. This is the first example with ghost state of
// its own. A state machine describes the state and how it may change, and from that verusc makes
// the types of the evidence and the proof functions that produce it.
use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

tokenized_state_machine! { Table {
    fields {
        // One token stands for this field. The interner holds it, and so may change it.
        #[sharding(variable)]
        pub texts: Seq<Seq<char>>,

        // One token stands for each entry. Entries never change, so their tokens can be copied.
        #[sharding(persistent_map)]
        pub issued: Map<int, Seq<char>>,
    }

    #[invariant]
    pub fn issued_from_texts(&self) -> bool {
        forall|index: int| #[trigger] self.issued.contains_key(index)
            ==> 0 <= index < self.texts.len() && self.issued[index] == self.texts[index]
    }

    #[invariant]
    pub fn each_text_once(&self) -> bool {
        self.texts.no_duplicates()
    }

    init! { start() {
        init texts = Seq::empty();
        init issued = Map::empty();
    } }

    transition! { append(text: Seq<char>) {
        require !pre.texts.contains(text);
        update texts = pre.texts.push(text);
    } }

    transition! { issue(index: int) {
        require 0 <= index < pre.texts.len();
        add issued (union)= [index => pre.texts[index]];
    } }

    // A property changes nothing. It turns tokens into facts, which the invariants must imply.
    property! { look_up(index: int, text: Seq<char>) {
        have issued >= [index => text];
        assert 0 <= index < pre.texts.len() && pre.texts[index] == text;
    } }

    property! { compare(left: int, left_text: Seq<char>, right: int, right_text: Seq<char>) {
        have issued >= [left => left_text];
        have issued >= [right => right_text];
        assert left == right <==> left_text == right_text;
    } }

    // Each step must keep the invariants. Here that takes no help.
    #[inductive(start)]
    fn start_inductive(post: Self) {}

    #[inductive(append)]
    fn append_inductive(pre: Self, post: Self, text: Seq<char>) {}

    #[inductive(issue)]
    fn issue_inductive(pre: Self, post: Self, index: int) {}
} }

verus! {

struct Symbol {
    index: usize,
    table: Tracked<Table::Instance>,
    evidence: Tracked<Table::issued>,
}

impl Symbol {
    spec fn is_from(&self, table: Table::Instance) -> bool {
        &&& self.table@ == table
        &&& self.evidence@.instance_id() == table.id()
        &&& self.evidence@.key() == self.index
    }

    spec fn view(&self) -> Seq<char> {
        self.evidence@.value()
    }

    // One comparison of integers decides whether two texts are the same.
    fn equals(&self, other: &Symbol) -> (same: bool)
        requires
            self.is_from(self.table@),
            other.is_from(self.table@),
        ensures
            same == (self@ == other@),
    {
        proof {
            let (left, right) = (self.index as int, other.index as int);
            let tracked (mine, theirs) = (self.evidence.borrow(), other.evidence.borrow());
            self.table.borrow().compare(left, self@, right, other@, mine, theirs);
        }
        self.index == other.index
    }
}

struct Interner {
    strings: Vec<String>,
    table: Tracked<Table::Instance>,
    texts: Tracked<Table::texts>,
}

impl Interner {
    spec fn well_formed(&self) -> bool {
        &&& self.texts@.instance_id() == self.table@.id()
        &&& self.texts@.value() =~= self.strings@.map_values(|string: String| string@)
    }

    fn new() -> (interner: Interner)
        ensures
            interner.well_formed(),
    {
        let tracked (table, texts, _) = Table::Instance::start();
        Interner { strings: Vec::new(), table: Tracked(table.get()), texts: Tracked(texts.get()) }
    }

    // The index of the string, or the number of strings if it is new.
    fn position(&self, string: &String) -> (index: usize)
        ensures
            index <= self.strings@.len(),
            index < self.strings@.len() ==> self.strings@[index as int]@ == string@,
            forall|i: int| 0 <= i < index ==> (#[trigger] self.strings@[i])@ != string@,
    {
        let mut index = 0;
        while index < self.strings.len() && self.strings[index] != *string
            invariant
                index <= self.strings@.len(),
                forall|i: int| 0 <= i < index ==> (#[trigger] self.strings@[i])@ != string@,
            decreases self.strings@.len() - index,
        {
            index += 1;
        }
        index
    }

    fn intern(&mut self, string: String) -> (symbol: Symbol)
        requires
            old(self).well_formed(),
        ensures
            final(self).well_formed(),
            final(self).table == old(self).table,
            symbol.is_from(old(self).table@),
            symbol@ == string@,
    {
        let index = self.position(&string);
        if index == self.strings.len() {
            proof {
                self.table.borrow().append(string@, self.texts.borrow_mut());
            }
            self.strings.push(string);
        }
        let tracked evidence = self.table.borrow().issue(index as int, self.texts.borrow());
        Symbol { index, table: Tracked(self.table.borrow().clone()), evidence: Tracked(evidence) }
    }

    fn text(&self, symbol: &Symbol) -> (string: &String)
        requires
            self.well_formed(),
            symbol.is_from(self.table@),
        ensures
            string@ == symbol@,
    {
        proof {
            let tracked (texts, evidence) = (self.texts.borrow(), symbol.evidence.borrow());
            self.table.borrow().look_up(symbol.index as int, symbol@, texts, evidence);
        }
        &self.strings[symbol.index]
    }
}

fn main() {
    let mut interner = Interner::new();
    let oak = interner.intern(String::from_str("oak"));
    let birch = interner.intern(String::from_str("birch"));
    let oak_again = interner.intern(String::from_str("oak"));

    proof {
        reveal_strlit("oak");
        reveal_strlit("birch");
    }
    let (same, different) = (oak.equals(&oak_again), oak.equals(&birch));
    let text = interner.text(&birch);
    assert(same && !different && text@ == "birch"@);
}

} // verus!
