"""The pattern files' own examples, and an office's patterns."""

import json

import pytest

import reviewer
from reviewer.scanner.notation import compile_pattern
from reviewer.scanner.patterns import Patterns, built_in_patterns
from tests.scanner.packages.build import kinds, scan_text

OURS = built_in_patterns().file


@pytest.mark.parametrize("entry", OURS.hits, ids=lambda entry: entry.id)
def test_each_pattern_finds_its_example(entry):
    assert entry.id in {name for hit in scan_text(entry.example).hits for name in hit.patterns}


@pytest.mark.parametrize("entry", OURS.look_alikes, ids=lambda entry: entry.id)
def test_each_look_alike_is_recognised_and_not_reported(entry):
    assert compile_pattern(entry.match, OURS.terms).search(entry.example)
    assert kinds(scan_text(entry.example)) == []


def test_all_of_the_vocabulary_compiles():
    patterns = Patterns(OURS)
    cues = [cue for listed in OURS.cues.values() for cue in listed]
    worded = [
        getattr(cue, key)
        for cue in cues
        for key in ("symbol", "label", "after", "words", "caption", "near", "unless")
    ]
    assert all(patterns.words(source) for source in filter(None, [*OURS.vocabulary.values(), *worded]))
    assert all(patterns.regex(cue.formula) for cue in cues if cue.formula)


@pytest.fixture
def office(tmp_path):
    def write(text, encoding="utf-8"):
        (path := tmp_path / "office.yaml").write_text(text, encoding=encoding)
        return path

    return write


PHRASE = "hits:\n  - {id: edge-bump, kind: ductility_factor, phrase: edge bump (std), factor: 1.25}\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_office_adds_a_plain_phrase(office, encoding):
    assert kinds(scan_text("Edge  Bump (std): on")) == []
    (hit,) = scan_text("Edge  Bump (std): on", patterns=office(PHRASE, encoding)).hits
    assert (hit.kind, hit.factor, hit.patterns) == ("ductility_factor", 1.25, ("edge-bump",))


def test_an_office_widens_a_term_adds_a_value_and_a_look_alike(office):
    patterns = office(
        "terms: {name: 'spread allowance'}\n"
        "values: [{field: weld.length, match: 'run of weld {length}'}]\n"
        "look_alikes: [{id: legend, kinds: [eq_9_2], match: '^Legend.*'}]\n"
    )
    text = "Run of weld 18 in.\nSpread allowance = 1.25\nLegend: tmin = 3.09D/Fu"
    assert kinds(scan_text(text)) == ["eq_9_2"]
    scan = scan_text(text, patterns=patterns)
    assert kinds(scan) == ["ductility_factor"]
    assert scan.draft.connections[0].weld.length == 18


def test_an_office_adds_its_own_symbol_and_its_own_word_for_a_part(office):
    patterns = office("cues: {weld length: [{weight: 5, symbol: Zed}]}\nparts: {gusset: '\\bkite\\b'}\n")
    text = (
        "Connection G-1: corner gusset\nZed = 18 in.\nStiffener t = 1/4 in.\n"
        "Kite t = 5/8 in.\nUse 1/4 in. fillet welds."
    )
    assert scan_text(text).draft.connections[0].weld.length is None
    (drafted,) = scan_text(text, patterns=patterns).draft.connections
    assert (drafted.weld.length, drafted.element.thickness) == (18, 5 / 8)


def test_a_released_file_may_set_headings_roles_and_a_parts_values(office):
    patterns = office(
        "headings: ['^Ticket (?P<mark>\\d+)']\n"
        "roles: [{types: [hanger], element: [plate], support: [chord]}]\n"
        "values:\n"
        "  - {field: type, set: hanger, match: dropper}\n"
        "  - {field: part.thickness, match: 'gauge {size}'}\n"
        "  - {field: loads.axial, match: 'heave {force}', types: [hanger]}\n"
    )
    sheet = "Ticket {}\nA dropper on a W8x31 chord.\nPlate gauge 3/8 in.\nHeave {} kips\n"
    sheet += "Weld ductility factor = 1.25\n"
    drafts = scan_text(sheet.format(7, 30) + sheet.format(8, 45), patterns=patterns).draft.connections
    read = [
        (each.id, each.type, each.element.thickness, each.support.shape, each.loads[0].axial)
        for each in drafts
    ]
    assert read == [("7", "hanger", 3 / 8, "W8x31", 30), ("8", "hanger", 3 / 8, "W8x31", 45)]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("hits: [{id: a, kind: eq_9_2, match: '(x'}]", "hits.a: this is not a regular expression"),
        ("hits: [{id: a, kind: eq_9_2, match: '{wled}'}]", "there is no term {wled}"),
        ("hits: [{id: a, kind: eq_9_2, match: 'x*'}]", "matches empty text"),
        ("hits: [{id: a, kind: eq_9_2}]", "give either `phrase`"),
        ("hits: [{id: a, kind: eq92, phrase: x}]", "hits.1.kind"),
        ("hit: []", "there is no such key"),
        ("hits: [", "not valid YAML"),
        ("- a list", "expected keys such as hits"),
        ("values: [{field: weld.length, match: run}]", r"needs a group"),
        ("values: [{field: weld.lenght, match: 'run {length}'}]", "there is no field weld.lenght"),
        ("cues: {weld lenght: [{weight: 4, symbol: L}]}", "there is no such quantity"),
        ("vocabulary: {weld: '(bead'}", "vocabulary.weld: this is not a regular expression"),
        ("terms: {a: '{b}', b: '{a}'}", "defined by itself"),
    ],
)
def test_a_faulty_office_file_is_named_with_the_cause(office, text, said):
    with pytest.raises(reviewer.InputError) as error:
        scan_text("weld", patterns=office(text))
    assert "office.yaml" in str(error.value)
    assert said in str(error.value)


def test_the_command_takes_an_office_file(cli, office, tmp_path):
    (calc := tmp_path / "calc.txt").write_text("Edge bump (std)", encoding="utf-8")
    run = cli("scan", calc, "--patterns", office(PHRASE), "--format", "json")
    assert [hit["kind"] for hit in json.loads(run.out)["hits"]] == ["ductility_factor"]
