"""The comparisons as a Markdown page."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from validation import callele, design_examples, fortney, guides, quiz, williams
from validation.comparison import ROOT, Comparison, Grid, Section

PAGE = ROOT / "docs" / "validation.md"

_INTRODUCTION = """\
# Validation

Each published value stands beside the one that this tool computes, through `reviewer.review` or
`reviewer.solve_weld_group`. Williams' statistics come from his data. `python -m validation` writes this
page from a checkout, and the tests hold the same comparisons.

A difference is ours over the published value, less one. The usual tolerance, 0.5%, is the most that
rounding to three figures can cause. Where a publication is wrong or superseded, ours is held to the
value that its own numbers give once corrected. Checks for which there is no published example here, such
as PJP welds, long end-loaded welds and the rectangular bearing block, are tested against separate
calculations in `tests/checks/`."""


@cache
def sections() -> tuple[Section, ...]:
    return (
        quiz.quiz(),
        fortney.paper(),
        fortney.webinar(),
        williams.statistics(),
        guides.design_guide(),
        design_examples.supports_and_member_ends(),
        design_examples.braces_and_gussets(),
        guides.lecture(),
        callele.examples(),
        callele.tables(),
        quiz.c_groups(),
    )


def every_comparison() -> list[Comparison]:
    return [each for section in sections() for each in section.comparisons]


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ["---"] * len(headings), *rows))


def _ours(comparison: Comparison) -> str:
    # Rounded twice, so that the last bits of a float cannot tip a tie on one platform and not on another.
    value = float(f"{comparison.ours:.8g}")
    return f"{value:,.0f}" if value >= 1000 else f"{value:#.4g}"


def _percent(share: float) -> str:
    return f"{round(share, 8):+z.1%}".replace("+0.0%", "0.0%")


def _result(comparison: Comparison) -> str:
    if not comparison.holds:
        return "**Does not hold**"
    return "See below" if comparison.misprint else "Agrees"


def _values(comparisons: list[Comparison]) -> Iterator[str]:
    yield _table(
        ("Quantity", "Published", "Ours", "Difference", "Tolerance", "Result"),
        (
            (
                each.quantity,
                each.published,
                _ours(each),
                _percent(each.difference),
                f"{each.tolerance:.1%}",
                _result(each),
            )
            for each in comparisons
        ),
    )
    yield from dict.fromkeys(each.misprint.evidence for each in comparisons if each.misprint)


def _grid(grid: Grid) -> Iterator[str]:
    def cell(each: Comparison) -> str:
        text = f"{each.published} / {_ours(each)} ({_percent(each.difference)})"
        return text if each.holds else f"**{text}**"

    yield f"### {grid.caption}"
    tolerances = ("Tolerance", *(f"{each.tolerance:.1%}" for each in grid.rows[0][1]))
    yield _table(grid.headings, [*((label, *map(cell, row)) for label, row in grid.rows), tolerances])


def _overview(section: Section) -> tuple[str, ...]:
    comparisons = section.comparisons
    agree = sum(each.holds and not each.misprint for each in comparisons)
    wrong = sum(each.holds and bool(each.misprint) for each in comparisons)
    return section.title, *map(str, (agree, wrong, len(comparisons) - agree - wrong))


def page() -> str:
    headings = ("Source", "Agree", "Wrong or superseded in the source", "Do not hold")
    blocks = [_INTRODUCTION, _table(headings, map(_overview, sections()))]
    for section in sections():
        blocks += [f"## {section.title}", section.about]
        if section.values:
            blocks += _values(section.values)
        if section.grids:
            blocks.append("In the tables that follow, a cell is the published value / ours (difference).")
        for grid in section.grids:
            blocks += _grid(grid)
    return "\n\n".join(blocks) + "\n"
