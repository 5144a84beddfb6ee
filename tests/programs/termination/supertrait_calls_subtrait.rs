// flags: --stop-after=checks
// The usual `partial_cmp` calls `cmp`, whose trait demands the impl that `partial_cmp` is in.
use vstd::prelude::*;

verus! {

use std::cmp::Ordering;

struct Rank(u8);

impl PartialEq for Rank {
    fn eq(&self, other: &Rank) -> bool { self.0 == other.0 }
}

impl Eq for Rank {}

impl PartialOrd for Rank {
    fn partial_cmp(&self, other: &Rank) -> Option<Ordering> { Some(self.cmp(other)) }
}

impl Ord for Rank {
    fn cmp(&self, other: &Rank) -> Ordering { self.0.cmp(&other.0) }
}

}
