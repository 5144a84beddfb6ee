"""What is installed beside the program: the man page and bash completion."""

import re
import subprocess

from harness import ROOT, VerusCase


class Packaging(VerusCase):
    def output_of(self, *command: str, text: str = "") -> str:
        return subprocess.run(command, input=text, cwd=self.folder, env=self.environment, text=True,
                              capture_output=True, check=True).stdout

    def completions(self, *words: str) -> list[str]:
        script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _verusc "$1"; '
                  'printf "%s\\n" "${COMPREPLY[@]}"')
        return self.output_of("bash", "-c", script, str(ROOT / "packaging/verusc.bash"), self.program,
                              *words).split()

    def test_the_version_is_that_of_the_packages(self) -> None:
        name, version = self.verusc("--version").stdout.split()
        self.assertIn(f"AC_INIT([{name}], [{version}])", (ROOT / "configure.ac").read_text())
        self.assertTrue((ROOT / "packaging/debian/changelog").read_text().startswith(f"{name} ({version})"))

    def test_the_man_page_has_every_option(self) -> None:
        usage = self.verusc("--help").stdout
        page = self.output_of("awk", "-f", str(ROOT / "packaging/manual.awk"), text=usage)
        options = set(re.findall(r"--[a-z-]+", usage))
        self.assertGreater(len(options), 40)
        self.assertEqual(options - set(re.findall(r"--[a-z-]+", page.replace("\\-", "-"))), set())

    def test_bash_completes_commands_options_values_and_crates(self) -> None:
        self.write("report.rs", "")
        self.write("report.txt", "")
        self.assertEqual(self.completions("rep"), ["replay", "report.rs"])
        self.assertEqual(self.completions("--num"), ["--num-threads"])
        self.assertEqual(self.completions("--stop-after", "t"), ["types"])
        self.assertEqual(self.completions("--color", "=", "n"), ["never"])
        self.assertEqual(self.completions("--solver", "cv"), ["cvc5"])
