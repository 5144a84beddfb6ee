"""`verusc compare`, `--profile` and `--watch`."""

import csv
import json

from harness import FIBONACCI, SOLVERS, VerusCase

MATCHING_LOOP = """
uninterp spec fn f(x: int) -> int;
uninterp spec fn child(x: int, left: bool) -> int;
proof fn loops(c: int)
    requires
        forall|x: int| #[trigger] child(x, true) > x,
        forall|x: int| #[trigger] f(x) == f(child(x, true)) + f(child(x, false)),
{
    assert(f(c) > 0);
}
"""


class Compare(VerusCase):
    def test_every_solver_found_gets_every_query(self) -> None:
        run = self.verusc("compare", "--seeds=2", "--csv=runs.csv", "--json=runs.json", FIBONACCI)
        self.assertRegex(run.stdout, r"total +4 proved .* 4 proved .*\nbest of all +4 proved")
        self.assertIn("no proof was unstable in 3 runs", run.stdout)
        report = json.loads((self.folder / "runs.json").read_text())
        self.assertEqual({solver["name"] for solver in report["solvers"]}, set(SOLVERS))
        rows = list(csv.DictReader((self.folder / "runs.csv").read_text().splitlines()))
        queries = sum(len(function["queries"]) for function in report["functions"])
        self.assertEqual(len(rows), queries * 2 * 3)
        self.assertTrue(all(row["verdict"] == "proved" and int(row["resources"]) for row in rows))

    def test_a_dump_stands_for_its_crate(self) -> None:
        self.verusc("--no-verify", "--dump-smt=dump", FIBONACCI)
        self.verusc("compare", "--seeds=1", "--solver=z3", self.mock("gives-up"), "dump",
                    says="only z3 proved never_falls")

    def test_a_contradiction_is_an_error(self) -> None:
        crate = self.crate("proof fn wrong(x: int) { assert(x > 0); }")
        self.verusc("compare", "--solver=z3", crate, status=1, says="no solver proved `wrong`")
        self.verusc("compare", "--solver=z3", self.mock("proves"), crate, status=1,
                    says="proves says `unsat` and z3 says `sat`")

    def test_a_proof_that_depends_on_the_seed_is_unstable(self) -> None:
        self.verusc("compare", "--seeds=3", self.mock("proves-unless-seeded"), FIBONACCI,
                    says="unstable: proves-unless-seeded proved main in 1 of 4 runs")

    def test_names_stay_text_in_a_spreadsheet(self) -> None:
        self.verusc("compare", self.mock("proves", '=SUM(1,"2")'), "--csv=runs.csv", FIBONACCI)
        rows = csv.DictReader((self.folder / "runs.csv").read_text().splitlines())
        self.assertEqual({row["solver"] for row in rows}, {'\'=SUM(1,"2")'})

    def test_a_file_that_cannot_be_written_is_named(self) -> None:
        self.verusc("compare", self.mock("proves"), "--csv=/dev/full", FIBONACCI, status=2,
                    says="cannot write `/dev/full`: No space left")


class Profile(VerusCase):
    def test_a_matching_loop_comes_first(self) -> None:
        crate = self.crate(MATCHING_LOOP)
        for solver in SOLVERS:
            self.verusc("--profile", "--rlimit=0.05", f"--solver={solver}", "--error-format=short",
                        crate, status=1, says="crate.rs:9:9: note: quantifier 1 of")

    def test_a_proof_is_ranked_only_on_request(self) -> None:
        self.assertNotIn("instantiations", self.verusc("--profile", FIBONACCI).stderr)
        self.verusc("--profile-all", FIBONACCI, says="instantiations of quantifiers")


class Watch(VerusCase):
    def test_each_save_is_verified(self) -> None:
        self.write("part.rs", "fn unfinished(")
        process = self.start("--watch", self.write("root.rs", "mod part;"))
        assert process.stdout
        self.assertIn("0 verified, 1 errors", process.stdout.readline())
        for claim, counts in [("x == x", "1 verified, 0 errors"), ("x == 1", "0 verified, 1 errors")]:
            draft = self.crate(f"proof fn claim(x: int) {{ assert({claim}); }}", "draft")
            (self.folder / draft).rename(self.folder / "part.rs")
            self.assertIn(counts, process.stdout.readline())
