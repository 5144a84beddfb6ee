#include "tests/unit/fixture.h"

#include "smtlib/print.h"
#include "smtlib/reply.h"

static TermTable *table;

static void make_table(void) {
    table = term_table_new(test_arena());
}

TestSuite(term, .init = make_table);
TestSuite(print, .init = make_table);

static Term *constant(const char *name) {
    return term_constant(table, name, sort_int(table));
}

static Term *variable(const char *name) {
    return term_variable(table, name, sort_int(table));
}

static Term *less(Term *left, Term *right) {
    return term_binary(table, TERM_LESS, left, right);
}

static Term *forall(Term *bound, Term *body) {
    return term_quantifier(table, TERM_FORALL, (TermBinder){.variables = LIST(Terms, bound)}, body);
}

// A term whose tree has 2^depth leaves.
static Term *doubled(Term *term, int depth) {
    for (int i = 0; i < depth; i++)
        term = term_binary(table, TERM_ADD, term, term);
    return term;
}

static Script script_of(Terms facts) {
    Script script = {0};
    FOR_EACH (fact, facts)
        PUSH(test_arena(), script.facts, (ScriptFact){.term = fact});
    return script;
}

static const char *printed(Terms facts) {
    Script script = script_of(facts);
    return script_print(test_arena(), &script).text;
}

Test(term, is_interned_but_its_symbols_are_not) {
    Term *x = constant("x");
    cr_assert_eq(less(x, term_small_integer(table, 7)), less(x, term_small_integer(table, 7)));
    cr_assert_neq(x, constant("x"));
    Sort *byte = sort_bit_vector(table, 8);
    cr_assert_eq(term_numeral(table, byte, integer_of(test_arena(), -1)),
                 term_numeral(table, byte, integer_of(test_arena(), 255)));
    Term *bits = term_constant(table, "b", byte);
    cr_assert_neq(term_extract(table, 3, 0, bits), term_extract(table, 4, 1, bits));
}

Test(term, drops_truth_values_and_keeps_triggers) {
    Term *x = constant("x");
    Term *p = less(x, x);
    cr_assert_eq(term_and_all(table, LIST(Terms, term_true(table), p)), p);
    cr_assert_eq(term_or(table, p, term_true(table)), term_true(table));
    cr_assert_eq(term_implies(table, p, term_false(table)), term_not(table, p));
    cr_assert_eq(term_implies(table, term_false(table), p), term_true(table));
    cr_assert_eq(term_equal(table, x, x)->op, TERM_EQUAL);
}

Test(term, selects_only_from_the_right_constructor) {
    Sort *either = sort_datatype(table, "Either");
    Symbol *left = sort_add_constructor(table, either, "Left");
    Symbol *right = sort_add_constructor(table, either, "Right");
    Symbol *of_left = sort_add_field(table, left, "0", sort_int(table));
    Symbol *of_right = sort_add_field(table, right, "0", sort_int(table));
    Term *x = constant("x");
    Term *value = term_apply1(table, left, x);
    cr_assert_eq(term_apply1(table, of_left, value), x);
    cr_assert(term_applies(term_apply1(table, of_right, value), SYMBOL_SELECTOR));
    cr_assert_eq(term_apply1(table, right->tester, value), term_false(table));
}

Test(term, substitutes_all_at_once) {
    Term *x = variable("x");
    Term *y = variable("y");
    cr_assert_eq(term_substitute(table, doubled(x, 100), LIST(Terms, x), LIST(Terms, y)),
                 doubled(y, 100));
    cr_assert_eq(term_substitute(table, less(x, y), LIST(Terms, x, y), LIST(Terms, y, x)),
                 less(y, x));
}

Test(term, substitutes_without_capture_or_shadowing) {
    Term *x = variable("x");
    Term *y = variable("y");
    Term *quantified = forall(y, less(x, y));
    cr_assert_eq(term_substitute(table, quantified, LIST(Terms, y), LIST(Terms, constant("c"))),
                 quantified);
    Term *result = term_substitute(table, quantified, LIST(Terms, x), LIST(Terms, y));
    Term *renamed = result->binder->variables.items[0];
    cr_assert_neq(renamed, y);
    cr_assert_eq(result->args.items[0], less(y, renamed));
}

Test(print, makes_any_name_legal_and_unique) {
    Term *hostile = constant("a|b\\) (assert false) ;\n");
    cr_assert_str_eq(printed(LIST(Terms, less(constant("abs"), constant("abs")),
                                  less(hostile, term_small_integer(table, -1)))),
                     "(declare-fun %abs () Int)\n"
                     "(declare-fun %abs!2 () Int)\n"
                     "(declare-fun %a_b_$$assertfalse$__ () Int)\n"
                     "(assert (< %abs %abs!2))\n"
                     "(assert (< %a_b_$$assertfalse$__ (- 1)))\n");
}

Test(print, does_not_depend_on_the_order_of_creation) {
    Term *x = constant("x");
    Term *y = constant("x");
    cr_assert_str_eq(printed(LIST(Terms, less(x, y))), printed(LIST(Terms, less(y, x))));
}

static const char *without_seals(const char *text) {
    char *plain = arena_format(test_arena(), "%s", text);
    for (char *seal = strchr(plain, '!'); seal; seal = strchr(seal, '!'))
        memmove(seal, seal + strcspn(seal, " )"), strlen(seal + strcspn(seal, " )")) + 1);
    return plain;
}

Test(print, groups_mutually_recursive_datatypes) {
    Sort *tree = sort_datatype(table, "Tree");
    Sort *forest = sort_datatype(table, "Forest");
    Sort *unit = sort_datatype(table, "Unit");
    sort_add_constructor(table, unit, "unit");
    Symbol *node = sort_add_constructor(table, tree, "node");
    sort_add_field(table, node, "children", forest);
    sort_add_field(table, node, "label", unit);
    sort_add_constructor(table, forest, "nil");
    sort_add_field(table, sort_add_constructor(table, forest, "one"), "only", tree);
    const char *text =
        printed(LIST(Terms, term_apply1(table, node->tester, term_constant(table, "t", tree))));
    cr_assert_str_eq(
        without_seals(text),
        "(declare-datatypes ((%Unit 0)) (((%unit))))\n"
        "(declare-datatypes ((%Tree 0) (%Forest 0)) "
        "(((%node (%children %Forest) (%label %Unit)))((%nil) (%one (%only %Tree)))))\n"
        "(declare-fun %t () %Tree)\n"
        "(assert ((_ is %node) %t))\n");
}

Test(print, stays_linear_within_and_across_facts) {
    Term *x = variable("x");
    Term *large = doubled(constant("c"), 200);
    Terms facts = {0};
    PUSH(test_arena(), facts, forall(x, less(doubled(x, 200), large)));
    for (long i = 0; i < 200; i++)
        PUSH(test_arena(), facts, less(large, term_small_integer(table, i)));
    cr_assert_lt(strlen(printed(facts)), 20000);
    Script script = script_of(facts);
    SourceMap sources = {.arena = test_arena()};
    cr_assert_lt(strlen(script_print_readable(test_arena(), &script, &sources).text), 30000);
}

Test(print, names_nothing_across_a_rebinding) {
    Term *x = variable("x");
    Term *large = doubled(x, 3);
    Term *fact = forall(x, term_and(table, less(large, large), forall(x, less(large, x))));
    ASSERT_CONTAINS(printed(LIST(Terms, fact)), "(and (< $1 $1) (forall ((?x Int)) (! (< (+ (+");
}

Test(print, keeps_comments_on_their_line) {
    SourceMap sources = {.arena = test_arena()};
    SourceFile *file = source_add(&sources, "a\n.rs", "x\ny", 3);
    Script script = {0};
    PUSH(test_arena(), script.facts,
         (ScriptFact){term_true(table), "one\n(assert false)", {file->start + 2, 0}, true});
    ASSERT_CONTAINS(script_print_readable(test_arena(), &script, &sources).text,
                    "; trusted: one (assert false), at a .rs:2:1\n(assert true)");
}

Test(reply, reads_what_solvers_print) {
    Replies replies = {0};
    cr_assert(reply_read_all(test_arena(),
                             "sat ; why\n((|a b| (- 3)) (c #x1f) (d (_ bv7 8)))\n"
                             "(error \"an \"\"odd\"\" ) one\")",
                             &replies));
    cr_assert(replies.count == 3 && reply_is(replies.items[0], "sat"));
    cr_assert_eq(mpz_get_si(reply_integer(test_arena(), reply_find(replies, "a b"))), -3);
    cr_assert_eq(mpz_get_si(reply_integer(test_arena(), reply_find(replies, "c"))), 31);
    cr_assert_eq(mpz_get_si(reply_integer(test_arena(), reply_find(replies, "d"))), 7);
    cr_assert_str_eq(reply_find(replies, "error")->atom, "an \"odd\" ) one");
}

Test(reply, refuses_what_is_not_balanced) {
    const char *texts[] = {"(a", "a)", "\"a", "(|a)"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        cr_assert_not(reply_read_all(test_arena(), texts[i], &(Replies){0}), "%s", texts[i]);
}
