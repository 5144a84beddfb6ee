"""`--emit ir`."""

from harness import VerusCase

PROGRAM = """
fn bump(values: &mut Vec<u8>, by: &u8)
    requires old(values).len() > 0, old(values)[0] + by < 256,
{
    values[0] += by;
}
"""


class EmitIr(VerusCase):
    def test_what_was_inferred_is_spelled_out(self) -> None:
        text = self.verusc("--emit", "ir", self.crate(PROGRAM)).stdout
        self.assertIn("spec_index", text)
        self.assertIn("index_mut::<Vec<u8, Global>, usize>(&mut (*values), 0usize)", text)
        self.assertIn("+?= (*by)", text)
