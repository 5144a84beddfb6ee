"""The command line, the exit status, and what a run prints."""

import json

from harness import FIBONACCI, VerusCase

MODULES = """
proof fn in_root() { assert(true); }
mod outer {
    use vstd::prelude::*;
    proof fn first(x: int) { assert(x == x); }
    proof fn second(x: int) { assert(x <= x); }
    mod inner {
        use vstd::prelude::*;
        proof fn wrong() { assert(false); }
    }
}
"""


class Options(VerusCase):
    def test_wrong_usage_is_named(self) -> None:
        for arguments, message in [
            ((), "no input"),
            (("--frobnicate", FIBONACCI), "unknown option `--frobnicate`"),
            (("--verify-fucntion=f", FIBONACCI), "did you mean `--verify-function`?"),
            (("--dump", "queries", FIBONACCI), "did you mean `--dump-smt`?"),
            (("comapre", FIBONACCI), "did you mean `verusc compare`?"),
            (("--csv=runs.csv", FIBONACCI), "`--csv` goes only with `verusc compare`"),
            (("replay", "--watch", "."), "`--watch` does not go with `verusc replay`"),
            ((FIBONACCI, "--rlimit"), "`--rlimit` needs a value"),
            (("--rlimit=-1", FIBONACCI), "a number above 0"),
            (("-j0", FIBONACCI), "a whole number"),
            (("--color=loud", FIBONACCI), "auto|always|never"),
            (("--no-cache=yes", FIBONACCI), "takes no value"),
            (("--dialect=soon", FIBONACCI), "`--dialect` takes a date"),
            (("--smt-option=a=1) (assert false", FIBONACCI), "each one token"),
            ((FIBONACCI, "other.rs"), "unexpected argument `other.rs`"),
            (("absent.rs",), "cannot read `absent.rs`"),
            ((".",), "Is a directory"),
        ]:
            with self.subTest(arguments):
                self.verusc(*arguments, status=2, says=message)

    def test_values_may_be_attached_or_apart(self) -> None:
        self.verusc("--rlimit", "5", "--edition=2021", "-j", "2", "-V", "cvc5", "--", FIBONACCI)

    def test_one_error_is_the_fewest_to_report(self) -> None:
        crate = self.crate("proof fn wrong(x: int) { assert(x != 1); assert(x != 2); }")
        self.verusc("--multiple-errors=0", crate, status=1, says="due to 1 previous error")

    def test_help_lists_the_options(self) -> None:
        self.verusc("--help", says="--dump-smt DIR")

    def test_standard_output_ends_with_the_counts(self) -> None:
        run = self.verusc(self.crate(MODULES), status=1)
        self.assertEqual(run.stdout, "verification results:: 3 verified, 1 errors\n")
        self.assertIn("aborting due to 1 previous error", run.stderr)

    def test_a_partial_run_says_so(self) -> None:
        crate = self.crate(MODULES)
        self.verusc("--verify-root", crate, says="1 verified, 0 errors (partial")
        self.verusc("--verify-only-module=outer", crate, says="2 verified, 0 errors (partial")
        self.verusc("--verify-module=outer", crate, status=1, says="2 verified, 1 errors (partial")
        self.verusc("--verify-function=*s*", crate, says="2 verified")
        self.verusc("--verify-function=inner::wrong", crate, status=1, says="0 verified")
        self.verusc("--no-verify", crate, says="no proof was checked")

    def test_selecting_nothing_is_an_error(self) -> None:
        crate = self.crate(MODULES)
        self.verusc("--verify-module=inner", crate, status=2, says="`outer::inner`")
        self.verusc("--verify-root", "--verify-function=first", crate, status=2, says="`in_root`")

    def test_each_stage_can_be_the_last(self) -> None:
        for items, last_clean, first_failing in [
            ("fn f() -> u8 { true }", "parse", "types"),
            ("spec fn s() -> u8 { 1 } fn f() -> u8 { s() }", "types", "checks"),
        ]:
            self.verusc(f"--stop-after={last_clean}", self.crate(items))
            self.verusc(f"--stop-after={first_failing}", self.crate(items), status=1)

    def test_colour_is_for_terminals_unless_asked_for(self) -> None:
        crate = self.crate(MODULES)
        self.assertNotIn("\033", self.verusc(crate, status=1).stderr)
        self.assertIn("\033[", self.verusc("--color=always", crate, status=1).stderr)

    def test_json_has_the_results_and_the_times(self) -> None:
        report = json.loads(self.verusc("--output-json", "--time", self.crate(MODULES),
                                        status=1).stdout)
        results = report["verification-results"]
        self.assertEqual((results["success"], results["verified"], results["errors"]), (False, 3, 1))
        failed = [function["function"] for module in report["times-ms"]["smt"]["smt-run-module-times"]
                  for function in module["function-breakdown"] if not function["success"]]
        self.assertEqual(failed, ["crate::outer::inner::wrong"])

    def test_times_name_each_function(self) -> None:
        self.verusc("--time-expanded", FIBONACCI, says="resources  compute_fibonacci")
