"""Writes the files that a new building starts from."""

from collections.abc import Iterator

from timberlint.building.base import Element
from timberlint.building.containers import field_kinds
from timberlint.building.model import ELEMENT_LISTS, Building, element_lists
from timberlint.extras import needing
from timberlint.names import quoted
from timberlint.problems import refusal

_YAML = """\
# A building for timberlint. Replace the sample figures with your own, then run: timberlint check FILE
#
# A fact that is blank or left out is unknown, and the report asks for it.
# Write none where there is none.
# Give each figure its unit: 7 1/2 in, 8'-6", 190 mm, 40 psf, 19%.
format: 1

project:
  name:
  address:
  designer:
  permit:

site:
  climate_zone:             # dry, moist, warm-humid or marine
  wind_exposure:            # B, C or D
  termite_hazard:           # none, slight, moderate, heavy or very-heavy

logs:                       # each type of log, once
  - id: wall-log
    species:                # such as Eastern white pine
    grade:                  # as on the grade mark
    shape:                  # round, sawn-round, d-log, rectangular or other
    stack_height: 8 in      # the height that one course adds
    bearing:                # flat, coped or noncontact
    bearing_width:
    cope:                   # none, or {depth: 1 in, width: 4 in}
    kerf:                   # none, or {depth: 2 in}
    design_moisture:        # such as 19%; green if not stated

walls:
  - id: north
    log: wall-log
    height: 9 ft            # of the log courses
    exterior:               # yes or no
    fire:                   # none, or {required_rating: 1 hr}

openings:
  - id: front-door
    wall: north
    width: 3 ft
    height: 7 ft 2 in       # the rough opening, settling space included
    settling_space:         # the gap above the frame
    sliding_joint:          # yes or no

# List each of these as above, or write none.
abutments:                  # frame walls, cabinets and chimneys that meet log walls
posts:
stairs:
services:                   # vertical plumbing, ducts and wiring
penetrations:               # pipes, conduits and ducts through log walls
fasteners:
cuts:                       # notches and holes

beams:                      # joists, rafters, purlins, ridges and headers; or none
#  - id: ridge
#    spans: [16 ft, 16 ft]  # on plan, between the centres of its supports; or span, for one
#    overhangs: {left: 3 ft, right: 3 ft}
#    slope: level           # or a rise and a run, such as "12:12"
#    bears_on: [north, none, none]    # a wall, post or beam for each support, as in girder at 4 ft
"""


def starter(suffix: str, building: type[Building] = Building) -> bytes:
    if suffix.lower() in (".yaml", ".yml"):
        return "".join([_YAML, *_declared_lists(building)]).encode()
    if suffix.lower() != ".xlsx":
        raise refusal(f"End the name with .xlsx for a workbook, or .yaml for text, not {quoted(suffix)}.")
    with needing("excel", "Writing a workbook"):
        from timberlint.inputs.workbook.writing import write_workbook
    return write_workbook({}, building)


def _declared_lists(building: type[Building]) -> Iterator[str]:
    """Yield each list that a pack declares, with its fields in comments."""
    for kind, model in element_lists(building).items():
        if kind not in ELEMENT_LISTS:
            yield f"\n{_commented(f'{kind}:', building.model_fields[kind].description)}#  - id:\n"
            for name, field_kind in field_kinds(model).items():
                if name not in Element.model_fields:
                    about = f"{model.model_fields[name].description} Give {field_kind.hint()}."
                    yield _commented(f"#    {name}:", about)


def _commented(key: str, comment: str | None) -> str:
    legible = "".join(each if each.isprintable() else " " for each in comment or "")
    return f"{key:<27} # {legible.strip()}\n"
