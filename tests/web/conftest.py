import io
import os
from pathlib import Path

import lxml.html
import pytest

from reviewer.web import files
from reviewer.web.app import create_app
from tests.web import scans
from tests.web.browsing import NO_BROWSER, find_browser, launched, serving
from tests.web.samples import form_values

_PATIENCE = 30_000  # milliseconds, for a busy machine


class Visitor:
    """The page through Flask's test client. Each answer is parsed HTML, with its `status`."""

    def __init__(self, app):
        app.testing = True
        self.client = app.test_client()

    def _parsed(self, response):
        page = lxml.html.fromstring(response.text)
        page.status, page.path = response.status_code, response.request.path
        return page

    def get(self, path, fields=None):
        return self._parsed(self.client.get(path, query_string=fields))

    def post(self, path, fields):
        return self._parsed(self.client.post(path, data=fields, follow_redirects=True))

    def upload(self, name, content=None, **fields):
        if content is None:
            name, content = Path(name).name, Path(name).read_bytes()
        content = content.encode() if isinstance(content, str) else content
        return self.post("/review", {"file": (io.BytesIO(content), name), **fields})

    def send(self, path, contents, **fields):
        """Several files, as their contents by name."""
        encoded = {name: text.encode() if isinstance(text, str) else text for name, text in contents.items()}
        return self.post(
            path, {"file": [(io.BytesIO(data), name) for name, data in encoded.items()], **fields}
        )

    def press(self, page, form, **fields):
        """Send one of the page's forms, with its hidden fields and these."""
        form = page.get_element_by_id(form)
        return self.post(form.action, dict(form.form_values()) | fields)

    def edit(self, path, changes):
        """Send a connection's form back as a browser would, with some fields changed."""
        return self.post(path, form_values(self.get(path)) | changes)

    def download(self, job, file):
        return self.client.get(f"{job.path}/download", query_string={"file": file})


@pytest.fixture
def visit():
    """visit(rules=...) starts the page with those settings."""
    return lambda **settings: Visitor(create_app(**settings))


@pytest.fixture(scope="session")
def app():
    return create_app()


@pytest.fixture
def visitor(app):
    yield Visitor(app)
    app.extensions["desk"]._jobs.clear()


@pytest.fixture
def written_scan(monkeypatch):
    """The content of a calc package, which is then scanned as `scans.py` says."""
    monkeypatch.setattr(files, "scan_content", scans.scan_of)
    return scans.package()


@pytest.fixture(scope="session")
def address():
    with serving() as served:
        yield served


@pytest.fixture(scope="module")
def browser():
    program = find_browser()
    if program is None:
        (pytest.fail if os.environ.get("WELD_REVIEWER_REQUIRE_BROWSER") else pytest.skip)(NO_BROWSER)
    from playwright.sync_api import expect

    expect.set_options(timeout=_PATIENCE)
    with launched(program) as running:
        yield running


@pytest.fixture
def tab(browser):
    """The test fails on a script error, or a request to anywhere but this computer."""
    opened = browser.new_page(viewport={"width": 1366, "height": 768})
    opened.set_default_timeout(_PATIENCE)
    faults = []
    opened.on("pageerror", lambda error: faults.append(str(error)))
    opened.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
    opened.on("request", lambda sent: sent.url.startswith("http://127.0.0.1:") or faults.append(sent.url))
    yield opened
    opened.context.close()
    assert not faults


@pytest.fixture
def page(tab, address):
    """A tab on the first screen."""
    tab.goto(address)
    return tab
