"""The files that a new building starts from."""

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
beams:
cuts:                       # notches and holes
"""


def starter(suffix: str) -> bytes:
    if suffix.lower() in (".yaml", ".yml"):
        return _YAML.encode()
    if suffix.lower() != ".xlsx":
        raise refusal(f"End the name with .xlsx for a workbook, or .yaml for text, not {quoted(suffix)}.")
    with needing("excel", "Writing a workbook"):
        from timberlint.inputs.workbook.writing import write_workbook
    return write_workbook({})
