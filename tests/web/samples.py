"""Inputs that the page's tests share, and ways to read what comes back."""

from contextlib import closing
from pathlib import Path

import pypdfium2

from reviewer.intake.loading import load_bytes

EXAMPLES = Path(__file__).parents[2] / "examples"
CASES = Path(__file__).parents[1] / "cases"

# The spread reaches 4 + 2 (6 + 2) tan 30° = 13.2 in. of the 18, so the factor applies:
# D = 1.25 × 400 / (2 × 1.5 × 1.392 × 18) = 6.65, or 7/16 in., and the 3/8 in. weld has a ratio of 1.11.
# With a gap of 8 it reaches 20.2 in., so there is no factor: D = 5.32, or 3/8 in., and the ratio is 0.89.
HANGER = {
    "loads.0.axial": "400",
    "weld.size": "3/8",
    "weld.length": "18",
    "element.thickness": "1 1/4",
    "element.grade": "A572-50",
    "whitmore.0.width": "4",
    "whitmore.0.length": "6",
    "whitmore.0.gap": "2",
}
ASKED_HANGER = {"type": "hanger", "design_method": "LRFD", **HANGER}

# In shear alone, D = V / (2 × 1.392 × 20): 3.59 for 200 kips, and 4.67 for 260, against the 4 provided.
SCHEDULE = """\
id,type,design_method,element.thickness,element.grade,weld.size,weld.length,loads.shear
G-1,corner_gusset,LRFD,3/4,A572-50,1/4,20,200
G-2,corner_gusset,LRFD,3/4,A572-50,1/4,20,260
G-3,corner_gusset,LRFD,3/4,A572-50,1/4,,200
"""


def text_of(page, element_id):
    return " ".join(page.get_element_by_id(element_id).text_content().split())


def form_values(page):
    """What a browser would send. lxml reads a radio button's empty value as "on"."""
    return {name: text for name, text in page.get_element_by_id("sheet").form_values() if text != "on"}


def verdicts(page):
    """Each row's mark and verdict, in the table's order."""
    rows = page.xpath("//*[@id='connections']//tbody/tr[th]")
    return [(row.findtext("th/a"), row.findtext("td/span")) for row in rows]


def completed(visitor, job):
    return load_bytes("job.json", visitor.download(job, "input.json").data)


def alert(page):
    return " ".join(page.xpath("string(//main//*[@role='alert'])").split())


def pdf_text(content):
    with closing(pypdfium2.PdfDocument(content)) as pdf:
        return " ".join(" ".join(page.get_textpage().get_text_range() for page in pdf).split())
