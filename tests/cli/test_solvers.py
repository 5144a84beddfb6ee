"""Solvers that are missing or misbehave, and several solvers at once."""

import json
import os
import re
import resource
import shutil
import signal

from harness import FIBONACCI, SOLVERS, VerusCase

TRUE_CLAIM = "proof fn claim(x: int) { assert(x + 1 > x); }"


class Solvers(VerusCase):
    def test_a_profile_is_all_that_a_new_solver_needs(self) -> None:
        for behaviour in ("proves", "acknowledges", "chatters"):
            self.verusc(self.mock(behaviour), self.crate(TRUE_CLAIM), says="1 verified, 0 errors")

    def test_only_one_clean_unsat_proves(self) -> None:
        for behaviour, status, message in [
            ("gives-up", 1, "assertion failed"),
            ("out-of-budget", 1, "Resource limit (rlimit) exceeded"),
            ("crashes", 1, "the solver ended without an answer"),
            ("unsat-then-dies", 1, "the solver ended without an answer"),
            ("dies-reading", 1, "the solver ended without an answer"),
            ("floods", 1, "it printed without end"),
            ("cancels", 1, "Resource limit (rlimit) exceeded"),
            ("error-then-unsat", 3, "unknown sort"),
            ("answers-twice", 3, "exactly one answer"),
            ("answers-nothing", 3, "exactly one answer"),
            ("answers-early", 3, "exactly one answer"),
            ("answers-late", 3, "exactly one answer"),
            ("unsat-on-errors", 3, "exactly one answer"),
            ("quotes", 3, "it said: unsat"),
            ("mumbles", 3, "it said: unsatisfiable"),
            ("zeros", 3, "it said: unsat?"),
            ("garbage", 3, "not SMT-LIB"),
        ]:
            with self.subTest(behaviour):
                run = self.verusc(self.mock(behaviour), self.crate(TRUE_CLAIM), status=status,
                                  says=message)
                self.assertIn("0 verified, 1 errors", run.stdout)
        self.assert_no_child_is_left()

    def test_a_solver_that_cannot_start_is_a_problem_of_the_environment(self) -> None:
        crate = self.crate(TRUE_CLAIM)
        self.verusc(self.mock("dead-at-start"), crate, status=2, says="cannot load libsolver.so")
        self.verusc(self.mock("floods-at-start"), crate, status=2, says="it printed without end")
        self.verusc(self.mock("silent-at-start"), "--timeout=1", crate, status=2, says="does not answer")
        (self.folder / self.write("text", "no program")).chmod(0o755)
        self.verusc(self.mock("text", command=["./text"]), crate, status=2, says="Exec format error")
        self.verusc(self.mock("refuses-options"), crate, status=2, says="unsupported")
        self.verusc("--smt-option", "smt.no_such_option=1", crate, status=2, says="no_such_option")

    def test_a_hanging_solver_is_ended_with_its_children(self) -> None:
        for behaviour in ("hangs", "floods-errors"):
            self.verusc(self.mock(behaviour), "--timeout=0.5", self.crate(TRUE_CLAIM), status=1,
                        says="the solver ran out of time")
        self.assert_no_child_is_left()

    def test_no_solver_outlives_a_closed_pipe(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        process = self.start(self.mock("hangs"), "--timeout=0.5", self.crate(TRUE_CLAIM),
                             stdout=writer, stderr=writer)
        os.close(writer)
        self.assertEqual(process.wait(), 2)
        self.assert_no_child_is_left()

    def test_no_solver_outlives_a_signal(self) -> None:
        for ending in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            (self.folder / "pids").write_text("")
            process = self.start(self.mock("hangs"), self.crate(TRUE_CLAIM))
            self.wait_until(lambda: len(self.process_ids()) == 2)
            process.send_signal(ending)
            self.assertEqual(process.wait(), -ending)
            self.assert_no_child_is_left()

    def test_the_solver_dies_with_a_verusc_that_is_killed(self) -> None:
        process = self.start(self.mock("spins"), self.crate(TRUE_CLAIM))
        self.wait_until(lambda: len(self.process_ids()) == 2)
        process.kill()
        self.assert_no_child_is_left()

    def test_a_missing_solver_says_how_to_install_one(self) -> None:
        self.environment["PATH"] = str(self.folder)
        crate = self.crate(TRUE_CLAIM)
        self.verusc(crate, status=2, says="apt install z3")
        self.verusc("--no-verify", "--dump-smt=dump", crate)
        self.verusc("profiles", says="z3 is not installed")

    def test_cvc5_is_the_default_where_only_it_is_installed(self) -> None:
        self.environment["VERUS_CVC5_PATH"] = str(shutil.which("cvc5"))
        self.environment["PATH"] = str(self.folder)
        self.verusc(self.crate(TRUE_CLAIM), "--dump-smt=dump")
        self.assertIn('"solver": "cvc5"', (self.folder / "dump/manifest.json").read_text())

    def test_profiles_come_from_the_user_and_never_from_the_crate(self) -> None:
        self.write("mine.yaml", "extend: z3\n")
        self.verusc("--solver=mine", FIBONACCI, status=2, says="no solver profile named `mine`")
        self.write("config/verusc/solvers/mine.yaml", "extend: z3\n")
        self.write("config/verusc/solvers/z3.yaml", "extend: z3\noptions: {smt.random_seed: 7}\n")
        self.verusc("--solver=mine", FIBONACCI)
        self.verusc("profiles", says="solvers/mine.yaml")

    def test_more_threads_than_the_system_allows_are_no_error(self) -> None:
        def allow_few_files() -> None:
            resource.setrlimit(resource.RLIMIT_NOFILE, (20, 20))

        body = "assert(x + 1 > x);" * 100
        crate = self.crate("\n".join(f"proof fn f{n}(x: int) {{ {body} }}" for n in range(100)))
        process = self.start(self.mock("proves"), "-j1000", "--no-cache", crate, preexec_fn=allow_few_files)
        self.assertIn("100 verified, 0 errors", "".join(process.communicate()))

    def test_the_first_proof_wins_a_race(self) -> None:
        self.verusc(self.mock("hangs"), self.mock("gives-up"), "--solver=z3", FIBONACCI)
        self.assert_no_child_is_left()

    def test_a_cross_check_needs_every_solver(self) -> None:
        self.verusc("--cross-check", FIBONACCI)
        self.verusc("--cross-check", "--solver=z3", self.mock("gives-up"), FIBONACCI, status=1,
                    says="gives-up did not prove it")

    def test_reports_do_not_depend_on_the_solver_or_the_threads(self) -> None:
        body = "assert(x != 1); assert(x != 1); assert(x != 2); assert(x != 3);"
        crate = self.crate("\n".join(f"proof fn f{n}(x: int) {{ {body} }}" for n in range(12)))
        reports = {self.verusc(f"--solver={solver}", threads, "--multiple-errors=2",
                               "--error-format=short", crate, status=1).stderr
                   for solver in SOLVERS for threads in ("-j1", "-j4")}
        self.assertEqual(len(reports), 1)
        self.assertEqual(reports.pop().count("assertion failed"), 24)


class History(VerusCase):
    """What a solver has seen before must not decide a verdict."""

    def test_a_warm_trial_never_has_the_last_word(self) -> None:
        crate = self.crate(TRUE_CLAIM + TRUE_CLAIM.replace("claim", "second"))
        provers = {"default": {"trials": [{"budget": 0.001, "reset": False}]}}
        for trouble in ("gives-up", "hangs", "crashes", "error-then-unsat", "garbage"):
            with self.subTest(trouble):
                self.verusc(self.mock(f"once-used-{trouble}", provers=provers), "-j1", crate,
                            says="2 verified")
        self.assert_no_child_is_left()

    def test_a_trial_ends_where_the_query_has_no_limit(self) -> None:
        crate = self.crate(TRUE_CLAIM + TRUE_CLAIM.replace("claim", "second"))
        provers = {"default": {"trials": [{"budget": 0.001, "reset": False}]}}
        self.verusc(self.mock("once-used-hangs", provers=provers), "-j1", "--rlimit=infinity", crate)

    def test_a_fresh_attempt_does_the_same_work_after_any_other(self) -> None:
        def resources(*flags: str) -> set[tuple[str, str]]:
            run = self.verusc("--solver=fresh.yaml", "--no-cache", "--time-expanded", *flags, FIBONACCI)
            return set(re.findall(r"(\d+) resources +(\w+)", run.stdout))

        for keys in ("extend: z3", "extend: cvc5\nrestart: true"):
            self.write("fresh.yaml", keys + "\nprovers: {default: {trials: []}}")
            whole = resources("-j1")
            self.assertGreater(len(whole), 1)
            for count, function in whole:
                self.assertEqual(resources(f"--verify-function={function}"), {(count, function)})


class Strategies(VerusCase):
    CLAIMS = """struct Pair { left: int, right: int, a: int, b: int, c: int, d: int }
        proof fn claims(p: Pair) requires p.left > 0 {
            assert(p.left > -1); assert(p.right > 0); assert(p == Pair { left: p.left, ..p });
            assert(p.left > 1); assert(p.left + p.right > 2);
        }"""

    def commands(self, solver: str, strategy: dict[str, object]) -> str:
        """What the solver is sent. Each strategy must find the same two false claims."""
        arguments = {"z3": "-in", "cvc5": "--incremental --lang=smt2"}[solver]
        profile = self.write("own.yaml", json.dumps({
            "extend": solver, "restart": False, "command": ["sh", "-c", f"tee -a sent | {solver} {arguments}"],
            "provers": {"default": {"trials": [], "retries": [], "keep-script": False} | strategy}}))
        self.write("sent", "")
        run = self.verusc("--solver", profile, "--error-format=short", self.crate(self.CLAIMS), status=1)
        self.assertEqual(re.findall(r":(\d+):\d+: error", run.stderr), ["5", "6"])
        return (self.folder / "sent").read_text()

    def test_each_goal_is_asked_under_one_script(self) -> None:
        for solver in SOLVERS:
            sent = self.commands(solver, {"trials": [{"goals": 1, "keep-script": True}]})
            trial = sent[:sent.index("(reset)")]
            self.assertEqual((trial.count("(define-fun goal!0 "), trial.count("(assert goal!")), (1, 5))

    def test_a_script_may_be_kept_while_failures_are_traced(self) -> None:
        for solver in SOLVERS:
            kept, resent = (self.commands(solver, {"keep-script": keeps}).count("(define-fun goal!0 ")
                            for keeps in (True, False))
            self.assertLess(kept, resent)

    def test_structs_as_axioms_can_only_prove(self) -> None:
        for solver in SOLVERS:
            sent = self.commands(solver, {"trials": [{"structs": "axioms", "goals": 1, "keep-script": True}]})
            self.assertIn("(declare-sort %Pair", sent)

    def test_a_trial_may_be_for_some_sizes(self) -> None:
        for sizes, is_tried in [({"below-bytes": 10}, False), ({"from-bytes": 10}, True)]:
            sent = self.commands("z3", {"trials": [{"check": "(check-sat )"} | sizes]})
            self.assertEqual("(check-sat )" in sent, is_tried)
