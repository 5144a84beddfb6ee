#include "tests/unit/fixture.h"

#include "smtlib/structs.h"

#define PAIR "(declare-datatypes ((Pair 0)) (((pair (left Int) (right Int)))))\n"
#define PAIRS "(declare-datatypes ((Pairs!0123456789ab 0)) (\n  ((pairs (a Pair)\n  (b Pair)))))\n"

Test(structs, a_small_struct_or_an_enum_stays_a_datatype) {
    const char *script = PAIR "(declare-datatypes ((E 0)) (((one (a Pair) (b Pair)) (other))))\n";
    cr_assert_eq(structs_as_axioms(test_arena(), script), script);
}

Test(structs, a_struct_is_large_by_the_fields_of_its_fields) {
    const char *weakened = structs_as_axioms(test_arena(), PAIR PAIRS "(assert goal!1)\n");
    ASSERT_CONTAINS(weakened, PAIR "(declare-sort Pairs!!0123456789ab 0)\n");
    ASSERT_CONTAINS(weakened, "(declare-fun pairs (Pair Pair) Pairs!!0123456789ab)\n");
    ASSERT_CONTAINS(weakened, "(= (b (pairs ?0 ?1)) ?1)");
    ASSERT_CONTAINS(weakened, "\n(assert goal!1)\n");
}
