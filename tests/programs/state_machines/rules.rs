use verus_state_machines_macros::tokenized_state_machine;
use vstd::prelude::*;

tokenized_state_machine! { Broken {
    fields {
        #[sharding(constant)] pub size: nat,
        #[sharding(variable)] pub level: int,
        #[sharding(option)] pub slot: Option<int>,
        #[sharding(persistent_count)] pub age: nat,
        #[sharding(storage_option)] pub stored: Option<int>,
    }

    init! { start(high: bool) { //~ wellformed: does not initialize `level` in every branch
        init size = 1;
        init slot = None;
        init age = 0;
        init stored = None;
        if high { init level = 1; }
    } }

    transition! { misuse() {
        update size = 2; //~ wellformed: cannot be updated
        remove age -= (1); //~ wellformed: can only grow
        add slot += [1 => 2]; //~ wellformed: not written in this form
        guard stored >= Some(1); //~ wellformed: not allowed in a `transition!`
        require pre.slot is None; //~ wellformed: cannot be directly referenced
        update level = 1;
        update level = 2; //~ wellformed: updated multiple times
    } }

    transition! { order() {
        add slot += Some(1);
        remove slot -= Some(1); //~ wellformed: remove -> have -> add
        birds_eye let all = pre.age;
        require all > 0; //~ wellformed: in the scope of a `birds_eye`
    } }

    #[inductive(order)]
    fn assumes(pre: Self, post: Self) requires false {} //~ wellformed: are implicit
} }

tokenized_state_machine! { Unproved {
    fields { #[sharding(variable)] pub level: int }

    #[invariant]
    pub fn positive(&self) -> bool { self.level > 0 }

    transition! { fall() { update level = 0; } } //~ wellformed: missing inductiveness proof
} }
