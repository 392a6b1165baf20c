"""The starter input file, as YAML or as a workbook. Both hold the same examples."""

import re
import textwrap
from typing import Literal

from reviewer.common.messages import either
from reviewer.common.problems import InputError
from reviewer.export.entries import job_entries
from reviewer.export.text import BARE_UNITS
from reviewer.fields.choices import types_by_family
from reviewer.intake.assembly import read_settings
from reviewer.intake.loading import load_bytes
from reviewer.intake.records import RecordReader
from reviewer.model.units import UnitSystem

# Each <US|SI> pair holds a round value in either system.
_STARTER = """\
# Input for weld-reviewer. Replace the examples, then run: weld-reviewer review FILE -o memo.pdf
# Only `id` and `type` are required. What is missing and matters comes back as a question.
format: 1
project:
  name:
  number:
  submittal:
  consultant:
  reviewer:
  date:                  # of the review, as 2026-12-01; today if empty
design_method: LRFD      # or ASD. It is never assumed
edition: 360-16          # or 360-10, 360-22
units: <US|SI>                # a number with no unit is in {bare}
                         # Any value may carry its own: 5/16", 2'-8", 8 mm, 154 kip-ft

connections:
  # A plate welded on its edge: {types}
  - id: Example-1
    type: corner_gusset
    description: Gusset to beam flange
    element:             # what the weld attaches
      thickness: <3/4|20>
      grade: A572-50     # or Fy and Fu
    support:             # what it is welded to
      shape: W18x50      # or thickness
      part: flange       # web, flange or wall
      grade: A992
      end_distance: <24|600>
    weld:
      size: <5/16|8>
      length: <26|660>
      sides: 2
      electrode: E70
    loads:               # shear acts along the weld and axial force across it, tension positive
      - {name: Wind, shear: <95|420>, axial: <65|290>, moment: <600|68>}
      - {name: Wind reversed, shear: <-95|-420>, axial: <-65|-290>, moment: <-600|-68>}
    calc:                # what the calc under review did. Leave out what you do not know
      reference: Sheet 14
      ductility_factor: 1.25    # 1.0 for none
      ductility_on: average     # or peak
    # comments:          # your say, by the key that the memo prints under a comment
    #   - {key: K7M-4QX-P9M, close: "Your reason"}
    #   - {add: "A comment of your own"}

  - id: Example-2
    type: single_plate
    description: Shear tab on a column flange
    element: {thickness: <3/8|10>, grade: A36}
    support: {shape: W14x53, part: flange, grade: A992}
    weld: {size: <1/4|8>, length: <12|300>, sides: 2, electrode: E70}
    loads:
      - {name: Gravity, shear: <40|180>, eccentricity: <3|75>}

  # A lapped joint: {types}
  - id: Example-3
    type: lapped_plate
    description: Bracket plate on a column flange
    element: {thickness: <1/2|12>, grade: A572-50}
    support: {shape: W14x53, part: flange, grade: A992}
    weld: {size: <1/4|6>, shape: C, length: <10|250>, leg: <5|125>, sides: 1, electrode: E70}
    loads:
      - {name: Gravity, shear: <30|130>, eccentricity: <8|200>}

  # A group that stands on its support: {types}
  - id: Example-4
    type: member_end
    description: Post welded all round to its base plate
    element: {shape: HSS6x6x3/8, grade: A500-C}
    support: {thickness: <3/4|20>, grade: A36}
    weld: {size: <5/16|8>, shape: outline, electrode: E70}
    loads:               # also shear_2 and moment_2, sideways, and torsion
      - {name: Wind, shear: <8|35>, axial: <-20|-90>, moment: <180|20>}
"""


def template_bytes(fmt: Literal["yaml", "xlsx"], units: str = "US") -> bytes:
    reader = RecordReader()
    system: UnitSystem = read_settings({"units": units}, reader).get("units") or "US"
    if reader.faults:
        raise InputError.of(reader.faults[0].message, field="units")
    starter = _starter(system).encode()
    if fmt == "yaml":
        return starter
    from reviewer.export.schedule import schedule_bytes

    entries = job_entries(load_bytes("template.yaml", starter))
    # On the Project sheet, the examples' design method would pass unseen to the user's own rows.
    method = entries.pop("design_method")
    for connection in entries["connections"]:
        connection["design_method"] = method
    return schedule_bytes(entries, every_column=True)


def _starter(system: UnitSystem) -> str:
    chosen = re.sub(r"<(.*?)\|(.*?)>", r"\1" if system == "US" else r"\2", _STARTER)
    for family, names in types_by_family().items():
        listed = "\n  # ".join(textwrap.wrap(either(names), 70))
        chosen = chosen.replace(f"{family}: {{types}}", f"{family}: {listed}")
    return chosen.replace("{bare}", BARE_UNITS[system])
