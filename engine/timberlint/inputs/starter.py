"""Writes the files that a new building starts from."""

import json
from collections.abc import Iterator, Sequence

from timberlint.building.base import Element
from timberlint.building.containers import field_kinds
from timberlint.building.model import ELEMENT_LISTS, HOUSE, Building, element_lists
from timberlint.extras import needing
from timberlint.inputs.workbook.layout import PRESENT, Keys
from timberlint.inputs.workbook.template import Common, common_to
from timberlint.names import quoted
from timberlint.problems import refusal

_HEAD = """\
# A building for timberlint. Fill in what you know, then run: timberlint check FILE
# A blank is unknown, and the report asks for it. Write none where there is none.
# Give each figure its unit: 7 1/2 in, 8'-6", 190 mm, 40 psf, 19%.
format: 1
"""
_PROJECT = """
project:
  name:
  address:
"""
_HOUSE = """
include:                    # the maker's log system: a file of logs, fasteners and typical details
site:
  postal_code:              # in quotes, as in "05401"
  wind_exposure:            # B, C or D

house:                      # makes the walls, beams and posts
  length:                   # along the ridge, between the centres of the walls
  width:
  log:                      # the id of the wall log
  stories:                  # the height of logs in each, as in [9 ft, 8 ft]
  roof:
    pitch:                  # in quotes, as in "8:12"
    gables:                 # log or framed
    eave_overhang:
    gable_overhang:
    dead_load:
    snow_load:
    ridge:                  # none, or as in {log: round12, posts: {at: [16 ft]}}
    purlins:                # none, or as in {log: round12, each_side: 1}
  loft:                     # none, or its dead_load, live_load and joists: {log: round8, spacing: 2 ft}

# Give each a list, or none. The walls are front, back, left and right.
openings:                   # as in [{id: D1, wall: front, size: "3068"}]
abutments:                  # partitions, cabinets and chimneys, as in [{id: flue, stories: 1 to roof}]
stairs:                     # as in [{id: stair, stories: 1}]
services:                   # as in [{id: stack, kind: plumbing, stories: 1 to roof}]
penetrations:               # pipes, conduits and ducts through the logs
logs:                       # any that no log system gives, as in [{id: round8, diameter: 8 in}]
"""


def starter(suffix: str, building: type[Building] = Building, standards: Sequence[str] = ()) -> bytes:
    """Return a building with no figure in it, laid out for these standards or else for the default one."""
    common = common_to(standards)
    has_house = (HOUSE,) in common[()]
    if suffix.lower() in (".yaml", ".yml"):
        named = f"standards: {json.dumps(list(standards))}\n" * bool(standards)
        of_house = common_to(()) if has_house else {}
        others = [keys[0] for keys in common if len(keys) == 1 and keys not in of_house]
        declared = [kind for kind in element_lists(building) if kind not in ELEMENT_LISTS]
        lists = _lists([*others, *declared], common, building)
        return "".join([_HEAD, named, _PROJECT, _HOUSE * has_house, *lists]).encode()
    if suffix.lower() != ".xlsx":
        raise refusal(f"End the name with .xlsx for a workbook, or .yaml for text, not {quoted(suffix)}.")
    with needing("excel", "Writing a workbook"):
        from timberlint.inputs.workbook.writing import write_workbook
    facts: dict[Keys, str] = {("standards",): ", ".join(standards), (HOUSE,): PRESENT * has_house}
    return write_workbook({(): [{keys: text for keys, text in facts.items() if text}]}, building, standards)


def _lists(kinds: Sequence[str], common: Common, building: type[Building]) -> Iterator[str]:
    """Yield each of these lists, with its common fields, or else all its own, in comments."""
    for kind in kinds:
        model = element_lists(building)[kind]
        wanted = {keys[0] for keys in common.get((kind,), ())} | {
            it[-1] for it in common if it[:1] == (kind,)
        }
        yield f"\n{_commented(f'{kind}:', building.model_fields[kind].description)}#  - id:\n"
        for name, field_kind in field_kinds(model).items():
            if name not in Element.model_fields and (name in wanted or not wanted):
                about = f"{model.model_fields[name].description} Give {field_kind.hint()}."
                yield _commented(f"#    {name}:", about)


def _commented(key: str, comment: str | None) -> str:
    legible = "".join(each if each.isprintable() else " " for each in comment or "")
    return f"{key:<27} # {legible.strip()}\n"
