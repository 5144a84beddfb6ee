"""`verusc audit` and `--smoke`."""

import json

from harness import FIBONACCI, ROOT, VerusCase

TRUSTING = """
axiom fn postulate() ensures 1int + 1 == 2;
proof fn guess(n: int) { assume(n > 0); postulate(); }
proof fn give_up() { admit(); }
#[verifier::external_body]
fn read() -> u8 { 0 }
#[verifier::external]
fn write(byte: u8) {}
assume_specification[write](byte: u8);
fn echo() { write(read()); }
fn serve() { echo(); proof { guess(1); } }
fn honest(bytes: &mut Vec<u8>) { bytes.push(1); assert(bytes@.len() > 0); }
"""


class Audit(VerusCase):
    def test_each_assumption_has_its_place_and_dependents(self) -> None:
        report = json.loads(self.verusc("audit", "--output-json", self.crate(TRUSTING)).stdout)
        found = [(entry["kind"], entry["file"], entry["line"], entry["item"], entry["dependents"])
                 for entry in report["assumptions"]]
        self.assertEqual(found, [
            ("axiom", "crate.rs", 4, "postulate", ["guess", "serve"]),
            ("assume", "crate.rs", 5, "guess", ["serve"]),
            ("admit", "crate.rs", 6, "give_up", []),
            ("external_body", "crate.rs", 8, "read", ["echo", "serve"]),
            ("assumed specification", "crate.rs", 11, "write", ["echo", "serve"]),
        ])

    def test_the_library_is_summarised_apart(self) -> None:
        report = json.loads(self.verusc("audit", "--output-json", self.crate(TRUSTING)).stdout)
        contracts = [name for use in report["library"] for name in use["contracts"]]
        self.assertEqual([name.split("::")[-1] for name in contracts], ["push"])
        self.assertTrue(any(use["axiom_lines"] for use in report["library"]))

    def test_text_names_file_and_line(self) -> None:
        self.verusc("audit", self.crate(TRUSTING),
                    says="crate.rs:5:26: assume in `guess`\n    used by serve\n")

    def test_dependence_passes_through_impls_and_broadcasts(self) -> None:
        crate = self.crate("""
            trait Claim { proof fn absurd() ensures false; }
            impl Claim for u8 { proof fn absurd() { admit(); } }
            proof fn generic<C: Claim>() ensures false { C::absurd(); }
            proof fn by_impl() { generic::<u8>(); }
            uninterp spec fn holds(n: int) -> bool;
            broadcast axiom fn always(n: int) ensures #[trigger] holds(n);
            proof fn by_broadcast() { broadcast use always; }""")
        report = json.loads(self.verusc("audit", "--output-json", crate).stdout)
        self.assertEqual([entry["dependents"] for entry in report["assumptions"]],
                         [["by_impl"], ["by_broadcast"]])

    def test_a_crate_can_trust_nothing_of_its_own(self) -> None:
        self.verusc("audit", FIBONACCI, says="0 assumptions in the crate")

    def test_an_illegal_crate_gets_no_audit(self) -> None:
        run = self.verusc("audit", self.crate("fn wrong() -> u8 { true }"), status=1, says="E0308")
        self.assertEqual(run.stdout, "")


class Smoke(VerusCase):
    def test_the_end_of_each_function_of_the_examples_can_be_reached(self) -> None:
        for example in sorted((ROOT / "examples").glob("*.rs")):
            with self.subTest(example=example.name):
                self.assertNotIn("warning", self.verusc("--smoke", str(example)).stderr)
