"""Take the pictures of the web page: `python -m docs.images.web`. It needs Chromium, Chrome or Edge."""

import sys
from pathlib import Path
from urllib.parse import urlencode

from tests.web.browsing import NO_BROWSER, drop, find_browser, follow, launched, serving
from tests.web.samples import ASKED_HANGER, EXAMPLES

HERE = Path(__file__).parent

with serving() as address, launched(find_browser() or sys.exit(NO_BROWSER)) as browser:
    page = browser.new_page(viewport={"width": 1366, "height": 860})
    page.goto(f"{address}/ask?{urlencode(ASKED_HANGER)}")
    page.screenshot(path=HERE / "web-ask.png")
    page.goto(f"{address}/review")
    drop(page, {"calc-package.pdf": (EXAMPLES / "calc-package.pdf").read_bytes()})
    follow(page, "B-2")
    page.wait_for_load_state("networkidle")
    page.screenshot(path=HERE / "web-confirm.png")
