// flags: --no-cheating
use verus_state_machines_macros::tokenized_state_machine;
use vstd::multiset::Multiset;
use vstd::prelude::*;

tokenized_state_machine! { Cloakroom<T> {
    fields {
        #[sharding(constant)] pub hooks: nat,
        #[sharding(variable)] pub used: nat,
        #[sharding(map)] pub tickets: Map<nat, T>,
        #[sharding(storage_map)] pub coats: Map<nat, T>,
        #[sharding(count)] pub tips: nat,
        #[sharding(persistent_bool)] pub opened: bool,
        #[sharding(multiset)] pub notes: Multiset<int>,
    }

    #[invariant]
    pub fn tickets_match(&self) -> bool {
        &&& self.tickets == self.coats
        &&& forall|n: nat| self.coats.dom().contains(n) ==> n < self.used
    }

    init! { start(hooks: nat) {
        init hooks = hooks;
        init used = 0;
        init tickets = Map::empty();
        init coats = Map::empty();
        init tips = 0;
        init opened = false;
        init notes = Multiset::empty();
    } }

    transition! { hand_in(coat: T) {
        require pre.used < pre.hooks;
        update used = pre.used + 1;
        add tickets += [pre.used => coat];
        deposit coats += [pre.used => coat];
        add opened (union)= true;
    } }

    property! { look(number: nat, coat: T) {
        have tickets >= [number => coat];
        guard coats >= [number => coat];
    } }

    transition! { fetch(number: nat) {
        remove tickets -= [number => let coat];
        withdraw coats -= [number => coat];
        add tips += (2);
        birds_eye let written = pre.notes.len();
        add notes += { written as int };
    } }

    #[inductive(start)]
    fn start_keeps(post: Self, hooks: nat) {}

    #[inductive(hand_in)]
    fn hand_in_keeps(pre: Self, post: Self, coat: T) {}

    #[inductive(fetch)]
    fn fetch_keeps(pre: Self, post: Self, number: nat) {}
} }

verus! {

proof fn visit<T>(tracked coat: T) -> (tracked returned: T)
    ensures returned == coat,
{
    let tracked (Tracked(room), Tracked(mut used), _, _, _, _) =
        Cloakroom::Instance::start(1, Map::tracked_empty());
    let tracked (Tracked(ticket), Tracked(opened)) = room.hand_in(coat, &mut used, coat);
    let tracked seen = room.look(0, coat, &ticket);
    assert(*seen == coat && used.value() == 1);
    let tracked (Tracked(returned), Tracked(mut tips), Ghost(notes), Tracked(note)) =
        room.fetch(0, ticket);
    let tracked half = tips.split(1);
    assert(tips.count() == 1 && note.element() == notes.len());
    returned
}

proof fn no_free_hook<T>(tracked coat: T) {
    let tracked (Tracked(room), Tracked(mut used), _, _, _, _) =
        Cloakroom::Instance::start(0, Map::tracked_empty());
    room.hand_in(coat, &mut used, coat); //~ verification: precondition not satisfied
}

proof fn another_room<T>(tracked room: Cloakroom::Instance<T>, tracked ticket: Cloakroom::tickets<T>) {
    room.fetch(ticket.key(), ticket); //~ verification: precondition not satisfied
}

}
