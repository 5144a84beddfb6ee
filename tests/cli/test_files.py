"""Files as people save them, and output that cannot be written."""

import os
import resource
import signal

from harness import FIBONACCI, VerusCase

CLEAN = """// größe, 大きさ
use vstd::prelude::*;
verus! {
proof fn größe(länge: int) {
    /* 大 */ assert(länge > 0);
}
}
"""

HALTING_COMPILER = """#!/bin/sh
for output; do :; done
echo half >"$output"
sleep 600 &
echo $! >>pids
wait
"""


class Files(VerusCase):
    def save(self, name: str, contents: bytes) -> str:
        (self.folder / self.write(name, "")).write_bytes(contents)
        return name

    def test_how_a_source_is_saved_changes_nothing(self) -> None:
        name = "my project/a crate.rs"
        expected = self.verusc(self.save(name, CLEAN.encode()), status=1).stderr
        self.assertIn("a crate.rs:5:20\n", expected)
        self.assertIn("5 |     /* 大 */ assert(länge > 0);\n  |                     ^^^^^^^^^", expected)
        for variant in ["\ufeff" + CLEAN, CLEAN.replace("\n", "\r\n"), CLEAN.rstrip(),
                        CLEAN.replace("// größe, 大きさ", "#!/usr/bin/env verusc")]:
            self.assertEqual(self.verusc(self.save(name, variant.encode()), status=1).stderr, expected)
        tabbed = self.verusc(self.save(name, CLEAN.replace("    ", "\t").encode()), status=1).stderr
        self.assertEqual(tabbed.replace(":5:17", ":5:20"), expected)

    def test_how_a_profile_is_saved_changes_nothing(self) -> None:
        profile = "\ufeff# für mich\r\nextend:\tz3\r\noptions: {smt.random_seed: 3}"
        self.verusc("--solver", self.save("my profiles/mine.yaml", profile.encode()), FIBONACCI)

    def test_other_encodings_are_refused_by_name(self) -> None:
        for encoding in ("utf-16", "utf-16-le", "utf-16-be"):
            self.verusc(self.save("a.rs", CLEAN.encode(encoding)), status=1, says="it is in UTF-16")
        self.verusc(self.save("a.rs", CLEAN.encode("latin-1", "ignore")), status=1,
                    says="line 1 is not valid UTF-8")
        self.verusc("--solver", self.save("a.yaml", "extend: z3".encode("utf-16")), FIBONACCI,
                    status=2, says="it is in UTF-16")

    def test_an_endless_source_meets_a_limit(self) -> None:
        self.verusc("/dev/zero", status=1, says="the limit of 64 MiB")

    def test_lost_output_is_not_a_success(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        for output in (writer, os.open("/dev/full", os.O_WRONLY)):
            process = self.start(FIBONACCI, stdout=output)
            os.close(output)
            self.assertIn(process.wait(), (2, -signal.SIGPIPE))

    def test_a_full_disk_leaves_no_half_written_file(self) -> None:
        def allow_only_small_files() -> None:
            signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        process = self.start("--dump-smt=dump", FIBONACCI, preexec_fn=allow_only_small_files)
        self.assertIn("cannot write `dump/", process.communicate()[1])
        self.assertEqual(process.returncode, 2)
        self.assertEqual(list((self.folder / "dump").iterdir()), [])

        self.write("reports/runs.csv", "earlier")
        process = self.start("compare", "--csv=reports/runs.csv", "--json=reports/runs.json",
                             "--html=reports/runs.html", FIBONACCI, preexec_fn=allow_only_small_files)
        self.assertIn("cannot write `reports/runs.html`", process.communicate()[1])
        self.assertEqual([file.read_text() for file in (self.folder / "reports").iterdir()], ["earlier"])

        self.assertEqual(self.start(FIBONACCI, preexec_fn=allow_only_small_files).wait(), 0)

    def test_a_compiler_that_is_stopped_leaves_the_earlier_output(self) -> None:
        self.environment["RUSTC"] = str(self.folder / self.write("rustc", HALTING_COMPILER))
        (self.folder / "rustc").chmod(0o755)
        self.write("out/program", "earlier")
        for ending in (signal.SIGINT, signal.SIGTERM):
            self.write("pids", "")
            process = self.start("--no-verify", "--compile", "-o", "out/program", FIBONACCI)
            self.wait_until(lambda: len(self.process_ids()) == 1)
            process.send_signal(ending)
            self.assertEqual(process.wait(), -ending)
            self.assert_no_child_is_left()
            self.assertEqual([file.read_text() for file in (self.folder / "out").iterdir()], ["earlier"])
