"""Mistakes to plant in the examples, and where each must be reported."""

from typing import NamedTuple


class Bug(NamedTuple):
    what: str
    right: str  # stands once in the example
    wrong: str
    message: str
    place: str = ""  # text on a line that the error points at; by default the changed line


PRECONDITION = "precondition not satisfied"
POSTCONDITION = "postcondition not satisfied"
OVERFLOW = "possible arithmetic underflow/overflow"
MOVED = "moved value"
OPEN_INVARIANT = "Cannot show invariant holds at end of block"

BUGS = {
    "allocator_pages": [
        Bug("double free", "allocator.free(first);", "allocator.free(first); allocator.free(first);", MOVED),
        Bug("out of pages", "Allocator::new(2)", "Allocator::new(1)", PRECONDITION, "let second"),
        Bug("one page twice", "Page { number });", "Page { number: 0 });", "invariant not satisfied",
            "free@[i])@ == i"),
    ],
    "fibonacci": [
        Bug("wrong start", "let mut previous: u64 = 0;", "let mut previous: u64 = 1;",
            "invariant not satisfied before loop", "previous == fibonacci"),
        Bug("no bound", "never_falls(index as nat, n as nat);", "", OVERFLOW, "previous + current"),
        Bug("wrong base case", "return 0;", "return 1;", POSTCONDITION),
    ],
    "vector": [
        Bug("midpoint overflows", "low + (high - low) / 2", "(low + high) / 2", OVERFLOW),
        Bug("wrong index", "if values[middle] == wanted", "if values[middle + 1] == wanted", PRECONDITION),
        Bug("no progress", "low = middle + 1;", "low = middle;", "decreases not satisfied",
            "while low < high"),
        Bug("use after move", "assert(falling@[0] == 7);", "search(&primes, 2);", MOVED),
    ],
    "pptr": [
        Bug("use after free", "assert(value == 42);", "alias.read(Tracked(&permission));", MOVED),
        Bug("uninitialised read", "pointer.put(Tracked(&mut permission), 21);", "", PRECONDITION,
            "double(alias"),
        Bug("foreign pointer", "let alias = pointer;", "let alias = PPtr::<u64>::empty().0;",
            PRECONDITION, "double(alias"),
    ],
    "pcell": [
        Bug("write under a reader", "let total = *count;",
            "north.admit(Tracked(&mut permission)); let total = *count;", "cannot borrow"),
        Bug("another cell", "let south = Turnstile { visitors: &visitors };",
            "let south = Turnstile { visitors: &PCell::new(0u32).0 };", PRECONDITION, "south.admit"),
        Bug("counts twice", "*count += 1;", "*count += 2;", OVERFLOW),
    ],
    "memoize": [
        Bug("caches a wrong value", "replace(Some(sum));", "replace(Some(0));", PRECONDITION),
        Bug("starts with a wrong value", "InvCell::new(None,", "InvCell::new(Some(0),", PRECONDITION),
        Bug("returns a wrong value", "Some(sum) => sum,", "Some(sum) => sum / 2,", POSTCONDITION,
            "sum == triangle(self.n as nat)"),
    ],
    "inv_cell": [
        Bug("breaks the user's rule", "writer.replace(4);", "writer.replace(5);", PRECONDITION),
        Bug("stores anything", "requires\n            self.allows(value),", "requires\n            true,",
            OPEN_INVARIANT, "open_local_invariant!"),
        Bug("opens it twice", "value = *self.cell.borrow(Tracked(&permission));",
            "value = *self.cell.borrow(Tracked(&permission)); self.replace(value);", "invariant"),
    ],
    "xor_list": [
        Bug("use after free", "into_inner(Tracked(node));",
            "into_inner(Tracked(node)); PPtr::from_addr(address).borrow(Tracked(&node));", MOVED),
        Bug("dangling link", "Self::toggle_link(neighbour, Tracked(next_node), address);", "",
            "assertion failed", "implies self.is_linked(position)"),
        Bug("wrong node", "tracked_borrow_mut(next);", "tracked_borrow_mut(end);", PRECONDITION),
        Bug("pops too often", "list.push(BACK, 3);\n    list.push(FRONT, 1);\n    assert(list@ == seq![1u32, 2, 3]);",
            "list.push(BACK, 3);", PRECONDITION, "let two"),
    ],
    "interner": [
        Bug("stores a string twice", "if index == self.strings.len() {", "if true {", PRECONDITION,
            ".append(string@"),
        Bug("wrong index", "&self.strings[symbol.index]", "&self.strings[0]", POSTCONDITION),
        Bug("another interner's symbol", "let text = interner.text(&birch);",
            "let other = Interner::new(); let text = other.text(&birch);", PRECONDITION),
    ],
    "rc": [
        Bug("use after release", "let seen = *second.get();", "let seen = *first.get();", MOVED),
        Bug("frees too early", "if before == 1 {", "if before <= 2 {", PRECONDITION,
            "sharing.release_last("),
        Bug("forgets to count", "counter.write(Tracked(&mut count.cell), before + 1);", "",
            OPEN_INVARIANT, "open_local_invariant!(self.keeper"),
    ],
    "rwlock": [
        Bug("writes beside a reader", "compare_exchange(0, WRITING)", "compare_exchange(1, WRITING)",
            PRECONDITION, ".begin_writing(&mut word)"),
        Bug("missing release", "self.locking.borrow().end_reading(token.element(), &mut word, token);", "",
            OPEN_INVARIANT, "fetch_sub(1)"),
        Bug("reads after release", "bank.unlock_reader(guard);",
            "bank.unlock_reader(guard); let late = accounts.0;", "because it is borrowed"),
        Bug("loses money", "accounts.1 += 10;", "", PRECONDITION, "bank.unlock_writer(guard)"),
    ],
    "fifo_queue": [
        Bug("wrong cell", "queue.cell(self.done).put(", "queue.cell(self.done + 1).put(", PRECONDITION),
        Bug("overwrites a message", "if self.done < received + queue.cells.len() {",
            "if self.done <= received + queue.cells.len() {", PRECONDITION, "ring.begin_sending("),
        Bug("publishes too far", "&queue.sent => store(self.done);", "&queue.sent => store(u64::MAX);",
            OPEN_INVARIANT),
        Bug("out of order", "sender.send(2 * message);", "sender.send(2 * (99 - message));", PRECONDITION),
    ],
}
