// flags: --dialect 2025-01-01
// Exec memory never reaches such a parameter, and no other reference is written through.
use vstd::prelude::*;

verus! {

proof fn raise(tracked flag: &mut bool) { *flag = true; }

fn wrap<T>(value: T) -> Tracked<T> { Tracked(value) }

fn by_argument() {
    let mut flag = false;
    proof { raise(&mut flag); } //~ mode: cannot mutate exec-mode place
}

fn by_generic_code() {
    let mut flag = false;
    let Tracked(alias) = wrap(&mut flag);
    proof { *alias = true; } //~ mode: cannot mutate exec-mode place
}

fn by_pattern() {
    let mut flags = (false, false);
    proof {
        match flags {
            (ref mut first, _) => { *first = true; } //~ mode: cannot mutate exec-mode place
        }
    }
}

}
