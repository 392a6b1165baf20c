"""A memo of values that were read from a calc package."""

import re

import reviewer

READINGS = [
    {"field": "weld.size", "page": 3, "passage": "5/16 fillet", "standing": "corroborated"},
    {"field": "weld.length", "page": 3, "passage": "L = 18", "standing": "read"},
    {"field": "element.grade", "page": 1, "passage": "Gr. 50", "standing": "inferred", "ocr": True},
    {"field": "loads.1.shear", "page": 4, "passage": "Vu = 120"},
    {"field": "type", "page": 2, "passage": "Corner gusset"},
]


def memo(count, confirmed=False, **options):
    gusset = {
        "type": "corner_gusset",
        "element": {"thickness": 0.75, "grade": "A572-50"},
        "weld": {"size": "5/16", "length": 18},
        "loads": [{"shear": 100}, {"shear": 120}],
        "scanned": {"file": "calc.pdf", "confirmed": confirmed, "readings": READINGS},
    }
    job = {"design_method": "LRFD", "connections": [gusset | {"id": f"G-{n}"} for n in range(count)]}
    written = reviewer.render_memo(reviewer.review(job), "md", **options).decode()
    return re.sub(r"[\\*]", "", written).replace("\u00a0", " ")


def test_each_unconfirmed_value_has_its_page_and_standing():
    text = memo(1)
    for marked in (
        "size 5/16 in. [p. 3, agrees]",
        "18 in. long [p. 3];",
        "A572-50 [p. 1, inferred, OCR]",
        "| 100 |",
        "| 120 [p. 4] |",
        "Also read: type [p. 2]",
        "“inferred” means",
    ):
        assert marked in text


def test_confirmation_is_asked_for_once_and_each_verdict_shows_what_it_will_be():
    text = memo(6)
    assert text.count("have not been confirmed") == text.count("Do they match their pages?") == 1
    assert "Once they are confirmed as read: all 6 connections are acceptable." in text
    # 120 / (2 × 18 × 5 × 1.392)
    assert text.count("| 0.48 | Incomplete | Accept |") == 6
    assert "G-5: corner gusset — Incomplete; accept once confirmed" in text


def test_confirmed_values_have_no_marks():
    text = memo(1, confirmed=True)
    assert "[p. " not in text and "Once confirmed" not in text
    assert "read from calc.pdf (p. 1, p. 2, p. 3 and p. 4), and have been confirmed" in text


def test_a_full_memo_quotes_the_passages():
    assert "Vu = 120" in memo(1, full=True) and "Vu = 120" not in memo(1)
