use vstd::prelude::*;

verus! {

struct Page { segment: int }

spec fn all_in_first(pages: Set<Page>) -> bool {
    forall|page| #![trigger pages.contains(page)] page.segment != 0 ==> !pages.contains(page)
}

proof fn uses(pages: Set<Page>, page: Page)
    requires all_in_first(pages), pages.contains(page),
{
    assert(page.segment == 0);
    assert(page.segment == 1); //~ verification: assertion failed
}

}
