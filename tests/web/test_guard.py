"""Calcs are confidential, and what users type is only ever text."""

import json
import tempfile
from itertools import product

import pytest

from reviewer.web import desk
from tests.web.samples import ASKED_HANGER, EXAMPLES, SCHEDULE, text_of, verdicts


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:8125", "Origin": "http://127.0.0.1:8125"}, 200),
        ({"Host": "localhost:8125", "Sec-Fetch-Site": "same-origin"}, 200),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 200),
        ({"Host": "example.com"}, 403),
        ({"Host": "localhost.example.com"}, 403),
        ({"Origin": "http://example.com"}, 403),
        ({"Origin": "null"}, 403),
        ({"Host": "127.0.0.1:8125", "Origin": "http://127.0.0.1:9000"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}, 403),
    ],
)
def test_only_its_own_host_and_origin_are_answered(visitor, headers, status):
    assert visitor.client.get("/review", headers=headers).status_code == status


@pytest.mark.parametrize(
    "headers",
    [{"Origin": "http://example.com"}, {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Dest": "document"}],
)
def test_another_site_cannot_change_a_review(visitor, headers):
    job = visitor.upload("depot.csv", SCHEDULE)
    assert visitor.client.post(job.path, data={"close": ""}, headers=headers).status_code == 403
    assert visitor.get(job.path).status == 200


def test_every_route_refuses_other_sites_and_other_host_names(visitor, app):
    key = visitor.upload("depot.csv", SCHEDULE).path.rpartition("/")[2]
    parts = {"key": key, "number": 1, "page": 1, "rule_id": "weld-overstressed", "filename": "page.js"}
    strangers = (
        {"Host": "example.com"},
        {"Origin": "http://example.com"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "empty"},
    )
    for rule in app.url_map.iter_rules():
        _, path = rule.build({name: parts[name] for name in rule.arguments})
        for method, headers in product(rule.methods, strangers):
            response = visitor.client.open(path, method=method, headers=headers)
            assert (response.status_code, response.mimetype) == (403, "text/plain"), (method, path)


def test_a_link_from_another_site_does_not_replace_the_browsers_cookie(app):
    linked = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    assert "Set-Cookie" not in app.test_client().get("/review", headers=linked).headers
    assert "SameSite=Strict" in app.test_client().get("/review").headers["Set-Cookie"]


def test_an_upload_over_the_limit_is_refused(visitor, app, monkeypatch):
    monkeypatch.setitem(app.config, "MAX_CONTENT_LENGTH", 2000)
    assert visitor.upload("depot.csv", SCHEDULE).status == 200
    page = visitor.upload("depot.csv", SCHEDULE + "\n" * 2000)
    assert page.status == 413
    assert "over the limit" in text_of(page, "main")


def test_a_large_upload_needs_no_temporary_file(visitor, monkeypatch, tmp_path):
    padded = json.dumps({"connections": [{"id": "H-1", "type": "hanger"}]}) + " " * 2_000_000
    part = 'Content-Disposition: form-data; name="file"; filename="job.json"'
    body = f"--edge\r\n{part}\r\n\r\n{padded}\r\n--edge--\r\n"
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    response = visitor.client.post("/review", data=body, content_type="multipart/form-data; boundary=edge")
    assert response.status_code == 303


def test_a_browser_is_told_to_keep_no_copy(visitor):
    job = visitor.upload(EXAMPLES / "calc-package.pdf")
    for path in ("", "/1", "/page-2.png", "/download?file=results.json"):
        response = visitor.client.get(job.path + path)
        assert (response.status_code, response.headers["Cache-Control"]) == (200, "no-store")


def test_a_review_is_listed_for_its_own_browser_only_and_is_gone_once_closed(visitor, app):
    job = visitor.upload("depot.csv", SCHEDULE)
    assert job.path in visitor.client.get("/review").text
    assert job.path not in app.test_client().get("/review").text
    visitor.post(job.path, {"close": ""})
    assert "no longer open" in text_of(visitor.get(job.path), "main")


def test_no_open_review_is_dropped_to_make_room(visitor, monkeypatch):
    monkeypatch.setattr(desk, "MOST_JOBS", 1)
    first = visitor.upload("depot.csv", SCHEDULE)
    assert "close one first" in text_of(visitor.upload("annex.csv", SCHEDULE), "main")
    assert visitor.get(first.path).status == 200


def test_no_path_in_a_request_is_read(visitor, tmp_path):
    private = tmp_path / "private.csv"
    private.write_text(SCHEDULE.replace("G-", "PRIVATE-"), encoding="utf-8")
    job = visitor.upload(str(private).replace("\\", "/"), SCHEDULE)
    assert job.findtext(".//title").startswith("private.csv")
    assert sorted(dict(verdicts(job))) == ["G-1", "G-2", "G-3"]
    assert visitor.post("/review", {"file": str(private)}).status == 422
    assert visitor.download(job, str(private)).status_code == 404
    assert visitor.client.get("/static/../app.py").status_code == 404

    draft = {"id": "H-1", "type": "hanger", "scanned": {"file": str(EXAMPLES / "calc-package.pdf")}}
    job = visitor.upload("draft.json", json.dumps({"connections": [draft]}))
    assert visitor.client.get(f"{job.path}/page-1.png").status_code == 404


def test_a_users_text_stays_text(visitor):
    text = "\"'><mark>{{ 7 * 7 }} & $x$"
    loads = [{"name": text, "axial": 400}, {"name": "other", "axial": 1}]
    reading = {"field": "weld.length", "page": 1, "passage": text}
    connection = {
        **{"id": text, "type": "hanger", "design_method": "LRFD", "description": text, "loads": loads},
        **{"weld": {"size": 0.25, "length": 18}, "element": {"thickness": 0.75, "grade": "A36"}},
        **{"calc": {"reference": text}, "scanned": {"readings": [reading]}},
    }
    data = {"project": {"name": text}, "connections": [connection, {"id": "B", "type": text}]}
    job = visitor.upload("<mark>.json", json.dumps(data))
    visitor.post(f"{job.path}/1/say", {"act": "add", "words": text})
    visitor.post(job.path, {"project.name": text, "office_name": text})
    pages = [
        visitor.get(job.path),
        visitor.send("/review", {"depot.csv": 'Thing,"{}",Qa\nA,1,2\n'.format(text.replace('"', '""'))}),
        *(visitor.get(f"{job.path}/1", {"view": view}) for view in ("answer", "working")),
        visitor.get("/ask", {"type": text, "weld.size": text, "facts.flat_bar": text}),
        visitor.get("/ask", ASKED_HANGER | {"loads.0.name": text, "loads.1.axial": "1"}),
        visitor.get(f"/rules/{text}"),
    ]
    for page in pages:
        assert text in page.text_content()
    for page in (*pages, visitor.get("/review"), visitor.get("/rules", {"q": text})):
        assert not page.xpath("//mark")


@pytest.mark.parametrize("file", ["results.xlsx", "input.xlsx", "memo.docx", "memo.pdf"])
def test_a_download_needs_no_temporary_file(visitor, monkeypatch, tmp_path, file):
    job = visitor.upload("depot.csv", SCHEDULE)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    assert visitor.download(job, file).status_code == 200
