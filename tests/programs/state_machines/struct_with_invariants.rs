use vstd::atomic_ghost::*;
use vstd::prelude::*;

verus! {

struct_with_invariants! {
    struct Gauge {
        limit: u32,
        level: AtomicU32<_, (), _>,
    }

    spec fn wf(&self) -> bool {
        predicate { self.limit > 0 }

        invariant on level with (limit) is (level: u32, unused: ()) { level <= limit }
    }
}

fn make() -> (gauge: Gauge) ensures gauge.wf() {
    Gauge { limit: 10, level: AtomicU32::new(Ghost(10), 3, Tracked(())) }
}

fn read(gauge: &Gauge) -> (level: u32)
    requires gauge.wf(),
    ensures level <= gauge.limit,
{
    atomic_with_ghost!(&gauge.level => load(); ghost g => {})
}

fn too_high() -> Gauge {
    Gauge { limit: 10, level: AtomicU32::new(Ghost(10), 11, Tracked(())) } //~ verification: precondition
}

}
