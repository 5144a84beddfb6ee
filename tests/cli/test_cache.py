"""The proof cache: which queries are sent to a solver again."""

import json
import os
import shutil
import subprocess

from harness import FIBONACCI, MOCK, VerusCase

DOUBLE = "spec fn double(x: int) -> int { x + x }\n"
LEMMA = "proof fn lemma(x: int) ensures double(x) == 2 * x { }\n"
CLIENT = "proof fn client(y: int) { lemma(y); assert(double(y) - y == y); }\n"
OTHER = "proof fn other(z: int) { assert(z < z + 1); }\n"
ALL = DOUBLE + LEMMA + CLIENT + OTHER


class Cache(VerusCase):
    def sent(self, items: str, *flags: str, status: int = 0) -> set[str]:
        run = self.verusc("--output-json", "--time", *flags, self.crate(items), status=status)
        modules = json.loads(run.stdout)["times-ms"]["smt"]["smt-run-module-times"]
        return {function["function"].removeprefix("crate::") for module in modules
                for function in module["function-breakdown"]
                if function["cached"] < function["queries"]}

    def test_an_edit_sends_only_what_depends_on_it(self) -> None:
        self.assertEqual(self.sent(ALL), {"lemma", "client", "other"})
        self.assertEqual(self.sent("// a comment\n" + OTHER + CLIENT + "\n" + LEMMA + DOUBLE), set())
        self.assertEqual(self.sent(ALL.replace("x { }", "x { assert(x == x); }")), {"lemma"})
        self.assertEqual(self.sent(ALL.replace("2 * x", "x * 2")), {"lemma", "client"})
        self.assertEqual(self.sent(ALL.replace("x + x", "x + x + 0")), {"lemma", "client"})

    def test_other_settings_send_everything(self) -> None:
        self.sent(OTHER)
        for flag in ["--no-cache", "--solver=cvc5", "--smt-option=smt.random_seed=1",
                     "--rlimit=9", "--cache-dir=elsewhere"]:
            self.assertEqual(self.sent(OTHER, flag), {"other"}, flag)

    def test_a_failure_is_not_stored(self) -> None:
        for _ in range(2):
            self.assertEqual(self.sent(OTHER.replace("+", "-"), status=1), {"other"})

    def test_damage_only_costs_time(self) -> None:
        self.sent(OTHER)
        for file in (self.folder / "cache/verusc").iterdir():
            file.write_bytes(b"\xff" * (max(file.stat().st_size - 7, 0)))
        self.assertEqual(self.sent(OTHER), {"other"})
        self.assertEqual(self.sent(OTHER), set())
        self.assertEqual(self.sent(OTHER, "--cache-dir", self.write("file", "")), {"other"})

    def test_a_program_that_passes_for_the_solver_leaves_it_no_proofs(self) -> None:
        version = subprocess.run(["z3", "-in"], input="(get-info :version)", text=True,
                                 capture_output=True, check=True).stdout.strip()
        impostor = self.folder / "z3"
        impostor.write_text(f"""#!/bin/sh\n'{MOCK}' proves | sed -u 's/(:version .*/{version}/'\n""")
        impostor.chmod(0o755)
        self.environment["VERUS_Z3_PATH"] = str(impostor)
        crate = self.crate(OTHER.replace("+", "-"))
        self.verusc(crate)
        impostor.write_text(f"#!/bin/sh\nexec '{shutil.which('z3')}' \"$@\"\n")
        self.verusc(crate, status=1)
        del self.environment["VERUS_Z3_PATH"]
        self.verusc(crate, status=1)

    def test_a_file_that_others_can_write_is_not_believed(self) -> None:
        self.sent(OTHER)
        (self.folder / "cache/verusc/proofs-1").chmod(0o666)
        self.assertEqual(self.sent(OTHER), {"other"})

    def test_pipes_in_its_place_do_not_hang(self) -> None:
        self.sent(OTHER)
        for file in (self.folder / "cache/verusc").iterdir():
            file.unlink()
            os.mkfifo(file)
        self.assertEqual(self.sent(OTHER), {"other"})

    def test_runs_share_it_at_once(self) -> None:
        processes = [self.start(FIBONACCI) for _ in range(4)]
        self.assertEqual([process.wait() for process in processes], [0] * 4)
        self.assertRegex(self.verusc("--time", FIBONACCI).stdout, r" (\d+) queries, \1 of them cached")
