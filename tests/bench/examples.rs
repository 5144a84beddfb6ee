// Every example as one crate, for `verusc compare`.
#[path = "../../examples/allocator_pages.rs"]
mod allocator_pages;
#[path = "../../examples/fibonacci.rs"]
mod fibonacci;
#[path = "../../examples/fifo_queue.rs"]
mod fifo_queue;
#[path = "../../examples/interner.rs"]
mod interner;
#[path = "../../examples/inv_cell.rs"]
mod inv_cell;
#[path = "../../examples/memoize.rs"]
mod memoize;
#[path = "../../examples/pcell.rs"]
mod pcell;
#[path = "../../examples/pptr.rs"]
mod pptr;
#[path = "../../examples/rc.rs"]
mod rc;
#[path = "../../examples/rwlock.rs"]
mod rwlock;
#[path = "../../examples/vector.rs"]
mod vector;
#[path = "../../examples/xor_list.rs"]
mod xor_list;
