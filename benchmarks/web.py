"""The time from an edit on the web page to its answer, in a real browser. The target is 100 ms.

Run `python -m benchmarks.web`. The clock starts at the field's input event, and stops when the new answer
has been laid out. No two edits are alike. The first edit of each case is given apart, as it fills caches.

It then confirms joints in a package of 100 on 500 pages, with the work saved in a folder. That clock runs
from the key press until the next joint's page picture has loaded.
"""

import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from benchmarks.scan import package
from tests.web.browsing import NO_BROWSER, find_browser, follow, launched, press, serving

EDITS = 40

_PLATE = {
    "design_method": "LRFD",
    "element.thickness": "3/4",
    "element.grade": "A572-50",
    "weld.size": "5/16",
}
_HANGER = {
    **_PLATE,
    "type": "hanger",
    "weld.length": "18",
    "loads.0.axial": "200",
    "whitmore.0.width": "4",
    "whitmore.0.length": "6",
    "whitmore.0.gap": "2",
}
_GUSSET = {
    **_PLATE,
    "type": "corner_gusset",
    "weld.length": "26",
    "support.shape": "W21x83",
    "support.part": "flange",
    "support.grade": "A992",
    **{
        f"loads.{case}.{name}": value * (1 - case / 5)
        for case in range(3)
        for name, value in (("shear", 95), ("axial", 65), ("moment", 1850))
    },
}
_GROUP = {
    **_PLATE,
    "type": "lapped_plate",
    "weld.shape": "C",
    "weld.length": "12",
    "weld.leg": "6",
    "support.thickness": "3/4",
    "support.grade": "A992",
    "loads.0.shear": "60",
    "loads.0.eccentricity": "9",
}
# What is on the form, and the field that is edited.
CASES = {
    "Hanger, Whitmore drawing": (_HANGER, "whitmore.0.gap"),
    "Corner gusset, three load cases": (_GUSSET, "weld.length"),
    "C-shaped group, instantaneous center": (_GROUP, "loads.0.eccentricity"),
    "Corner gusset, Working tab open": (_GUSSET | {"view": "working"}, "weld.length"),
}

_TIME_ONE_EDIT = """([name, text]) => new Promise((done) => {
  const field = document.getElementById(name);
  new MutationObserver((_, observer) => {
    if (document.body.classList.contains("stale")) return;
    observer.disconnect();
    document.body.getBoundingClientRect();
    done(performance.now() - start);
  }).observe(document.body, { attributes: true });
  const start = performance.now();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
})"""
_BETWEEN_KEYS = 100  # milliseconds


def confirming(page: Any, address: str, folder: str) -> Iterator[float]:
    page.goto(f"{address}/review")
    page.get_by_label("Folder for your work").fill(folder)
    press(page, "Use this folder")
    upload = Path(folder, "package.pdf")
    upload.write_bytes(package(500))
    with page.expect_navigation(timeout=0):
        page.locator("[type=file]").set_input_files(upload)
    follow(page, "Go through them")
    for _ in range(EDITS + 1):
        start = time.perf_counter()
        with page.expect_navigation():
            page.keyboard.press("Control+Enter")
        yield 1000 * (time.perf_counter() - start)
    if page.locator("#confirmed-count").inner_text() != f"{EDITS + 1} of 100 confirmed":
        sys.exit("the joints were not confirmed")


def report(title: str, times: list[float]) -> None:
    first, *rest = times
    slow = statistics.quantiles(rest, n=20)[-1]
    print(f"{title:<40}{first:>8.0f}{statistics.median(rest):>8.0f}{slow:>8.0f}")


def main() -> None:
    program = find_browser() or sys.exit(NO_BROWSER)
    with serving() as address, launched(program) as browser:
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        print(f"{'Milliseconds':<40}{'first':>8}{'median':>8}{'95%':>8}")
        for title, (typed, name) in CASES.items():
            page.goto(f"{address}/ask?{urlencode(typed)}")
            times = []
            for step in range(1, EDITS + 2):
                page.wait_for_timeout(_BETWEEN_KEYS)
                times.append(page.evaluate(_TIME_ONE_EDIT, [name, f"{float(typed[name]) + step / 8}"]))
                if not page.locator("#ratio small").count():
                    sys.exit(f"{title}: the edit gave no ratio")
            report(title, times)
        with tempfile.TemporaryDirectory() as folder:
            report("Confirm a joint, and show the next", list(confirming(page, address, folder)))


if __name__ == "__main__":
    main()
