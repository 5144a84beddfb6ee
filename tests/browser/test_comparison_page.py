"""Drives the page of `verusc compare --html` in Chromium, through ChromeDriver."""

import json
import os
import re
import shutil
import subprocess
import urllib.request
from typing import Any

from harness import VerusCase

HOSTILE_NAME = '<img src=x onerror="document.title=1"><!--'
FUNCTIONS = """
proof fn middle(x: int) { assert(x + 1 > x); }
proof fn zeal(x: int) { assert(x != 1); }
proof fn apple(x: u8) { assert(x < 256); }
"""


class ComparisonPage(VerusCase):
    def setUp(self) -> None:
        super().setUp()
        crate = self.crate(FUNCTIONS, "</script>.rs")
        self.verusc("compare", "--solver=z3", self.mock("gives-up", HOSTILE_NAME), "--solver=cvc5",
                    "--html=page.html", crate, status=1)
        self.start_browser()
        self.send("/url", {"url": (self.folder / "page.html").as_uri()})

    def start_browser(self) -> None:
        driver = subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True)
        self.addCleanup(driver.__exit__, None, None, None)
        self.addCleanup(driver.terminate)
        announcements = (re.search(r"successfully on port (\d+)", line) for line in driver.stdout or [])
        self.address = f"http://127.0.0.1:{next(filter(None, announcements)).group(1)}/session"
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                 "--disable-background-networking", "--disable-component-update",
                 f"--user-data-dir={self.folder / 'browser'}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium does not start as root with its sandbox
        chromium = {"binary": shutil.which("chromium"), "args": flags}
        session = self.send("", {"capabilities": {"alwaysMatch": {"goog:chromeOptions": chromium}}})
        self.address += "/" + session["sessionId"]
        self.addCleanup(self.send, "", {}, "DELETE")

    def send(self, path: str, body: dict[str, Any], method: str = "POST") -> Any:
        request = urllib.request.Request(self.address + path, json.dumps(body).encode(), method=method)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(request, timeout=120) as response:
            return json.load(response)["value"]

    def act(self, selector: str, action: str, **body: str) -> None:
        [element] = self.send("/element", {"using": "css selector", "value": selector}).values()
        self.send(f"/element/{element}/{action}", body)

    def texts(self, selector: str) -> list[str]:
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return list(self.send("/execute/sync", {"script": script, "args": [selector]}))

    def names(self) -> list[str]:
        return self.texts("tbody td:first-child")

    def test_it_draws_both_plots_and_keeps_names_as_text(self) -> None:
        self.assertEqual(self.texts("#subject"), ["</script>.rs"])
        self.assertEqual(self.texts("#totals b")[1], f"{HOSTILE_NAME} 1.0")
        self.assertEqual(self.texts("img"), [])
        self.assertIn("2 of 3 proved", self.texts("#totals li")[3])
        self.assertEqual(len(self.texts("#cactus polyline")), 4)
        self.assertEqual(len(self.texts("#scatter circle.failed")), 3)
        self.act("#vertical option:nth-child(3)", "click")
        self.assertEqual(len(self.texts("#scatter circle")), 3)
        self.assertEqual([text.split()[0] for text in self.texts("#scatter circle.failed")], ["zeal"])

    def test_the_table_sorts_and_filters(self) -> None:
        self.assertEqual(self.names(), ["middle", "zeal", "apple"])
        self.act("th button", "click")
        self.assertEqual(self.names(), ["apple", "middle", "zeal"])
        self.act("th button", "click")
        self.assertEqual(self.names(), ["zeal", "middle", "apple"])
        self.act("#selection option:nth-child(2)", "click")
        self.assertEqual(self.names(), ["middle", "apple"])
        self.act("#search", "value", text="APP")
        self.assertEqual(self.names(), ["apple"])
        self.assertEqual(self.texts("#shown"), ["1 of 3 functions"])
