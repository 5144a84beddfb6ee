// A queue from one thread to another: a ring of cells, and two atomic counters of the messages
// sent and received. It takes no lock.
//
// The permissions of the cells are kept in the storage of a state machine. Each side borrows one at
// a time, when the other side's counter shows that it may. The user's `protocol` says what message
// number n may be. The sender must keep to it and the receiver may rely on it, which proves that
// messages arrive once each and in order. Read `rwlock.rs` first.
use std::sync::Arc;
use verus_state_machines_macros::tokenized_state_machine;
use vstd::arithmetic::div_mod::{lemma_mod_add_multiples_vanish, lemma_small_mod};
use vstd::atomic_ghost::{atomic_with_ghost, AtomicInvariantPredicate, AtomicU64};
use vstd::cell::pcell_maybe_uninit::{PCell, PointsTo};
use vstd::cell::CellId;
use vstd::prelude::*;
use vstd::thread::spawn;

verus! {

// How far one side has got, and whether it has the permission for its next message.
pub ghost struct Progress {
    pub done: int,
    pub is_busy: bool,
}

pub open spec fn idle(done: int) -> Progress {
    Progress { done, is_busy: false }
}

pub open spec fn busy(done: int) -> Progress {
    Progress { done, is_busy: true }
}

#[verifier::reject_recursive_types(T)]
pub ghost struct Layout<T> {
    pub cells: Seq<CellId>,
    pub protocol: spec_fn(int, T) -> bool,
}

impl<T> Layout<T> {
    pub open spec fn cell(self, message: int) -> CellId {
        self.cells[message % self.cells.len() as int]
    }

    pub open spec fn awaits(self, message: int, slot: PointsTo<T>) -> bool {
        slot.id() == self.cell(message) && slot.is_uninit()
    }

    pub open spec fn holds(self, message: int, slot: PointsTo<T>) -> bool {
        slot.id() == self.cell(message) && slot.is_init() && (self.protocol)(message, slot.value())
    }
}

} // verus!

tokenized_state_machine! {
#[verifier::reject_recursive_types(T)]
Ring<T> {
    fields {
        #[sharding(constant)]
        pub layout: Layout<T>,

        // Each cell is filed under the number of the next message to pass through it.
        #[sharding(storage_map)]
        pub slots: Map<int, PointsTo<T>>,

        // The tokens for these two go with the atomics.
        #[sharding(variable)]
        pub sent: int,
        #[sharding(variable)]
        pub received: int,

        // The tokens for these two go with the threads.
        #[sharding(variable)]
        pub sender: Progress,
        #[sharding(variable)]
        pub receiver: Progress,
    }

    #[invariant]
    pub fn counters_in_order(&self) -> bool {
        let end = self.received + self.layout.cells.len();
        &&& self.sender.done == self.sent && self.receiver.done == self.received
        &&& self.received <= self.sent <= end
        &&& self.sender.is_busy ==> self.sent < end
        &&& self.receiver.is_busy ==> self.received < self.sent
    }

    #[invariant]
    pub fn slots_in_store(&self) -> bool {
        forall|message: int| #[trigger] self.slots.contains_key(message) <==> {
            &&& self.received <= message < self.received + self.layout.cells.len()
            &&& self.sender != busy(message) && self.receiver != busy(message)
        }
    }

    #[invariant]
    pub fn full_once_sent(&self) -> bool {
        forall|message: int| #[trigger] self.slots.contains_key(message) ==> {
            &&& message < self.sent ==> self.layout.holds(message, self.slots[message])
            &&& message >= self.sent ==> self.layout.awaits(message, self.slots[message])
        }
    }

    init! { start(layout: Layout<T>, slots: Map<int, PointsTo<T>>) {
        require forall|message: int| #[trigger] slots.contains_key(message)
            <==> 0 <= message < layout.cells.len();
        require forall|message: int| #[trigger] slots.contains_key(message)
            ==> layout.awaits(message, slots[message]);
        init layout = layout;
        init slots = slots;
        init sent = 0;
        init received = 0;
        init sender = idle(0);
        init receiver = idle(0);
    } }

    transition! { begin_sending() {
        let message = pre.sender.done;
        require !pre.sender.is_busy && message < pre.received + pre.layout.cells.len();
        update sender = busy(message);
        withdraw slots -= [message => let slot];
        assert pre.layout.awaits(message, slot);
    } }

    transition! { end_sending(slot: PointsTo<T>) {
        let message = pre.sender.done;
        require pre.sender.is_busy && pre.layout.holds(message, slot);
        update sender = idle(message + 1);
        update sent = message + 1;
        deposit slots += [message => slot];
    } }

    transition! { begin_receiving() {
        let message = pre.receiver.done;
        require !pre.receiver.is_busy && message < pre.sent;
        update receiver = busy(message);
        withdraw slots -= [message => let slot];
        assert pre.layout.holds(message, slot);
    } }

    transition! { end_receiving(slot: PointsTo<T>) {
        let message = pre.receiver.done;
        let next_use = message + pre.layout.cells.len();
        require pre.receiver.is_busy && pre.layout.awaits(next_use, slot);
        update receiver = idle(message + 1);
        update received = message + 1;
        deposit slots += [next_use => slot];
    } }

    #[inductive(start)]
    fn start_inductive(post: Self, layout: Layout<T>, slots: Map<int, PointsTo<T>>) {}

    #[inductive(begin_sending)]
    fn begin_sending_inductive(pre: Self, post: Self) {}

    #[inductive(end_sending)]
    fn end_sending_inductive(pre: Self, post: Self, slot: PointsTo<T>) {}

    #[inductive(begin_receiving)]
    fn begin_receiving_inductive(pre: Self, post: Self) {}

    #[inductive(end_receiving)]
    fn end_receiving_inductive(pre: Self, post: Self, slot: PointsTo<T>) {}
} }

verus! {

// Each atomic carries the token for its counter, and the two always agree.
struct CountersAgree;

impl<T> AtomicInvariantPredicate<InstanceId, u64, Ring::sent<T>> for CountersAgree {
    closed spec fn atomic_inv(ring: InstanceId, count: u64, token: Ring::sent<T>) -> bool {
        token.instance_id() == ring && token.value() == count
    }
}

impl<T> AtomicInvariantPredicate<InstanceId, u64, Ring::received<T>> for CountersAgree {
    closed spec fn atomic_inv(ring: InstanceId, count: u64, token: Ring::received<T>) -> bool {
        token.instance_id() == ring && token.value() == count
    }
}

#[verifier::reject_recursive_types(T)]
struct Queue<T> {
    cells: Vec<PCell<T>>,
    sent: AtomicU64<InstanceId, Ring::sent<T>, CountersAgree>,
    received: AtomicU64<InstanceId, Ring::received<T>, CountersAgree>,
    ring: Tracked<Ring::Instance<T>>,
}

impl<T> Queue<T> {
    spec fn well_formed(&self) -> bool {
        &&& self.cells.len() > 0
        &&& self.ring@.layout().cells =~= self.cells@.map_values(|cell: PCell<T>| cell.id())
        &&& self.sent.well_formed() && self.sent.constant() == self.ring@.id()
        &&& self.received.well_formed() && self.received.constant() == self.ring@.id()
    }

    spec fn protocol(&self) -> spec_fn(int, T) -> bool {
        self.ring@.layout().protocol
    }

    fn cell(&self, message: u64) -> (cell: &PCell<T>)
        requires
            self.well_formed(),
        ensures
            cell.id() == self.ring@.layout().cell(message as int),
    {
        &self.cells[(message % self.cells.len() as u64) as usize]
    }
}

#[verifier::reject_recursive_types(T)]
struct Sender<T> {
    queue: Arc<Queue<T>>,
    done: u64,
    token: Tracked<Ring::sender<T>>,
}

impl<T> Sender<T> {
    spec fn well_formed(&self) -> bool {
        &&& self.queue.well_formed()
        &&& self.token@.instance_id() == self.queue.ring@.id()
        &&& self.token@.value() == idle(self.done as int)
    }

    // Waits while the ring is full.
    #[verifier::exec_allows_no_decreases_clause]
    #[verifier::loop_isolation(false)]
    fn send(&mut self, value: T)
        requires
            old(self).well_formed(),
            old(self).done < u64::MAX,
            old(self).queue.protocol()(old(self).done as int, value),
        ensures
            final(self).well_formed(),
            final(self).queue == old(self).queue,
            final(self).done == old(self).done + 1,
    {
        let queue = &*self.queue;
        let tracked ring = queue.ring.borrow();
        loop
            invariant
                self.token == old(self).token && self.done == old(self).done,
        {
            let tracked mut won = None;
            let received = atomic_with_ghost!(&queue.received => load();
                returning received;
                ghost counter => {
                    if self.done < received + queue.cells.len() {
                        won = Some(ring.begin_sending(&counter, self.token.borrow_mut()));
                    }
                }
            );
            if self.done.saturating_sub(received) < queue.cells.len() as u64 {
                let tracked mut slot = won.tracked_unwrap();
                queue.cell(self.done).put(Tracked(&mut slot), value);
                self.done += 1;
                atomic_with_ghost!(&queue.sent => store(self.done);
                    ghost counter => {
                        ring.end_sending(slot, slot, &mut counter, self.token.borrow_mut());
                    }
                );
                return;
            }
        }
    }
}

#[verifier::reject_recursive_types(T)]
struct Receiver<T> {
    queue: Arc<Queue<T>>,
    done: u64,
    token: Tracked<Ring::receiver<T>>,
}

impl<T> Receiver<T> {
    spec fn well_formed(&self) -> bool {
        &&& self.queue.well_formed()
        &&& self.token@.instance_id() == self.queue.ring@.id()
        &&& self.token@.value() == idle(self.done as int)
    }

    // Waits while the ring is empty.
    #[verifier::exec_allows_no_decreases_clause]
    #[verifier::loop_isolation(false)]
    fn receive(&mut self) -> (value: T)
        requires
            old(self).well_formed(),
        ensures
            old(self).queue.protocol()(old(self).done as int, value),
            final(self).well_formed(),
            final(self).queue == old(self).queue,
            final(self).done == old(self).done + 1,
    {
        let queue = &*self.queue;
        let tracked ring = queue.ring.borrow();
        loop
            invariant
                self.token == old(self).token && self.done == old(self).done,
        {
            let tracked mut won = None;
            let sent = atomic_with_ghost!(&queue.sent => load();
                returning sent;
                ghost counter => {
                    if self.done < sent {
                        won = Some(ring.begin_receiving(&counter, self.token.borrow_mut()));
                    }
                }
            );
            if self.done < sent {
                let tracked mut slot = won.tracked_unwrap();
                let value = queue.cell(self.done).take(Tracked(&mut slot));
                proof {
                    lemma_mod_add_multiples_vanish(self.done as int, queue.cells.len() as int);
                }
                self.done += 1;
                atomic_with_ghost!(&queue.received => store(self.done);
                    ghost counter => {
                        ring.end_receiving(slot, slot, &mut counter, self.token.borrow_mut());
                    }
                );
                return value;
            }
        }
    }
}

fn channel<T>(capacity: usize, Ghost(protocol): Ghost<spec_fn(int, T) -> bool>)
    -> (ends: (Sender<T>, Receiver<T>))
    requires
        capacity > 0,
    ensures
        ends.0.well_formed() && ends.0.done == 0 && ends.0.queue.protocol() == protocol,
        ends.1.well_formed() && ends.1.done == 0 && ends.1.queue == ends.0.queue,
{
    let mut cells: Vec<PCell<T>> = Vec::new();
    let tracked mut slots = Map::<int, PointsTo<T>>::tracked_empty();
    while cells.len() < capacity
        invariant
            cells.len() <= capacity,
            forall|i: int| #[trigger] slots.contains_key(i) <==> 0 <= i < cells.len(),
            forall|i: int| #[trigger] slots.contains_key(i) ==> {
                slots[i].is_uninit() && slots[i].id() == cells@[i % capacity as int].id()
                    && i % capacity as int == i
            },
        decreases capacity - cells.len(),
    {
        let (cell, Tracked(slot)) = PCell::empty();
        proof {
            lemma_small_mod(cells.len() as nat, capacity as nat);
            slots.tracked_insert(cells.len() as int, slot);
        }
        cells.push(cell);
    }

    let ghost layout = Layout { cells: cells@.map_values(|cell: PCell<T>| cell.id()), protocol };
    let tracked (
        Tracked(ring), Tracked(sent), Tracked(received), Tracked(sender), Tracked(receiver),
    ) = Ring::Instance::start(layout, slots, slots);
    let sent = AtomicU64::new(Ghost(ring.id()), 0, Tracked(sent));
    let received = AtomicU64::new(Ghost(ring.id()), 0, Tracked(received));
    let queue = Arc::new(Queue { cells, sent, received, ring: Tracked(ring) });
    (
        Sender { queue: queue.clone(), done: 0, token: Tracked(sender) },
        Receiver { queue, done: 0, token: Tracked(receiver) },
    )
}

spec fn counting_by_twos() -> spec_fn(int, u64) -> bool {
    |message: int, value: u64| value == 2 * message
}

fn produce(mut sender: Sender<u64>)
    requires
        sender.well_formed() && sender.done == 0 && sender.queue.protocol() == counting_by_twos(),
{
    for message in 0..100u64
        invariant
            sender.well_formed() && sender.done == message,
            sender.queue.protocol() == counting_by_twos(),
    {
        sender.send(2 * message);
    }
}

fn main() {
    let (sender, mut receiver) = channel(4, Ghost(counting_by_twos()));
    let producer = spawn(move || produce(sender));
    for message in 0..100u64
        invariant
            receiver.well_formed() && receiver.done == message,
            receiver.queue.protocol() == counting_by_twos(),
    {
        let value = receiver.receive();
        assert(value == 2 * message);
    }
    let _ = producer.join();
}

} // verus!
