"""A running `weld-reviewer serve`, and a browser to open it in. The benchmark uses them too."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

_COMMANDS = ("chromium", "chromium-browser", "google-chrome", "chrome", "microsoft-edge", "msedge")
# Windows and macOS keep their browsers off the PATH.
_USUAL_PLACES = (
    r"%ProgramFiles%\Google\Chrome\Application\chrome.exe",
    r"%ProgramFiles(x86)%\Microsoft\Edge\Application\msedge.exe",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
_OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
_DROP = """(files) => {
  const dataTransfer = new DataTransfer();
  for (const name in files) dataTransfer.items.add(new File([new Uint8Array(files[name])], name));
  document.querySelector("h1").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""
NO_BROWSER = "no Chromium, Chrome or Edge was found, so the page was not tried in a browser"


def find_browser():
    places = (os.path.expandvars(each) for each in _USUAL_PLACES)
    found = [*map(shutil.which, _COMMANDS), *(each for each in places if Path(each).is_file())]
    return next(filter(None, found), None)


@contextmanager
def launched(program):
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=_OFFLINE)
        yield browser
        browser.close()


@contextmanager
def serving(*options):
    """The page's address, with no final slash."""
    command = [sys.executable, "-m", "reviewer", "serve", "--port", "0", "--no-browser", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield process.stdout.readline().split()[-1].rstrip("/")
        finally:
            process.kill()  # it is given no chance to save anything


def start(page):
    page.get_by_role("link", name="Review", exact=True).click()
    page.wait_for_url("**/review")


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name).click()


def press(page, name):
    """A button that leads to another screen."""
    with page.expect_navigation():
        page.get_by_role("button", name=name).click()


def drop(page, files):
    encoded = {name: list(text.encode() if isinstance(text, str) else text) for name, text in files.items()}
    with page.expect_navigation():
        page.evaluate(_DROP, encoded)


def save(page, button, folder):
    if not page.get_by_role("button", name=button).is_visible():
        page.get_by_text("Download", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path
