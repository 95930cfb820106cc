"""Words the help, and lists the choices, that a workbook offers."""

from functools import cache

from timberlint.building.containers import Group, Items, Reference
from timberlint.building.facts import NONE, Choice, YesNo
from timberlint.building.measures import Measure
from timberlint.building.model import HOUSE, INCLUDE
from timberlint.building.nominal_sizes import NominalSizes
from timberlint.building.postal_codes import PostalCode
from timberlint.building.stories import Stories
from timberlint.building.supports import Spans, Supports
from timberlint.inputs.workbook.asides import TYPICAL_ROW
from timberlint.inputs.workbook.layout import IGNORED, OWNER, PRESENT, Column, Keys, Sheet
from timberlint.inputs.workbook.template import REQUIRED
from timberlint.packs.library import built_in_pack, pack_ids

LEGEND = f"{REQUIRED} marks a required fact. A blank is unknown; write none where there is none. See How to."
_OWN_HELP: dict[Keys, str] = {
    (
        HOUSE,
    ): f"{PRESENT} makes the walls, beams and posts from this sheet. Clear it to list them all yourself.",
    (INCLUDE,): "The file with the maker's logs, fasteners and typical details, by its path from this "
    "workbook's folder. Part several with commas.",
}
HOW_TO_STEPS = (
    ("1. Fill in the house", "Start with the first sheet. Under Log system file, name the maker's file "
     "of logs, fasteners and typical details. Without one, fill in those sheets and Building too."),
    ("2. List what meets the logs", "Each opening, partition, stair and pipe takes a row, with its own ID. "
     "The house makes its own walls, beams and posts, so those sheets are only for additions."),
    ("3. Check it", "Save the workbook, and run: timberlint check NAME.xlsx --output result.xlsx. "
     "That copy has the findings and questions beside their cells. You can correct it, and check it again."),
    (f"{REQUIRED} means required", "If the building has that part, the check needs this fact: in its cell, "
     "the typical row or the log system. It asks for any other fact where that matters."),
    ("Typical unless noted", f"The row marked {TYPICAL_ROW} holds for each element of that sheet whose own "
     "cell is blank, and for those that the house makes. Keep the stars."),
    ("More rows, columns and sheets", "Those that are seldom needed are out of sight, but are read. Press + "
     "at the left or at the top. For a sheet, right-click a tab and choose Unhide, or Show Sheet."),
    ("If a figure is doubted", "Correct it. If it is right, add a column such as Confirmed: Live load, "
     "and write the reason there. The report shows it to the reviewer."),
    ("Blank means unknown", "A blank cell or an empty sheet is never taken to mean that there is none. "
     "Write TBD to be asked for a fact that would otherwise take its default."),
    ("Write none if there is none", "No stairs? Write none under ID on the Stairs sheet. "
     "No kerf? Write none under Kerf."),
    ("Give each figure its unit", "7 1/2 in, 8'-6\", 190 mm, 40 psf, 19%. "
     "Or put the unit in the heading, as in Height (ft), and type plain numbers."),
    ("Several IDs in a cell", "Part them with commas: north, north-upper."),
    ("Make it your own", "Move or delete any column, and delete the sheets that you do not need. "
     f"Start the name of your own column or sheet with {IGNORED}, and it is ignored. "
     f"Start a subheading or a footnote with {IGNORED} and a space."),
    ("Formulas", "Cells are formatted as Text, so that Excel leaves 12:12, 6/12 and 1-2 alone. "
     "To use a formula, first format its cell as General."),
    ("A log system of your own", "Start another workbook. Clear Make the house, give System a name on the "
     "Building sheet, and fill in the declarations, logs, fasteners and typical rows."),
)  # fmt: skip


def help_for(sheet: Sheet, column: Column) -> str:
    field_kind = column.field_kind
    if not sheet.keys and column.keys in _OWN_HELP:
        return _OWN_HELP[column.keys]
    if column.keys == ("id",):
        advice = f"Write none for no {sheet.name.lower()}."
    elif isinstance(field_kind, Items):
        advice = f"Write none, or list them on '{sheet.of(*sheet.keys, *column.keys).name}'."
    elif isinstance(field_kind, Group):
        advice = "Write none if there is none." * (field_kind.may_be_none and NONE not in column.description)
    elif isinstance(field_kind, Measure):
        advice = f"As in {' or '.join((field_kind.example, *field_kind.words))}."
    elif isinstance(field_kind, Spans):
        advice = f"As in {field_kind.example}."
    elif isinstance(field_kind, NominalSizes | PostalCode | Stories):
        advice = f"Give {field_kind.hint()}."
    elif isinstance(field_kind, Supports):
        one, several = "girder at 4 ft", "north, girder at 4 ft, none"
        advice = f"Give IDs from Walls, Posts or Beams, as in: {one if sheet.kind == 'posts' else several}."
    elif isinstance(field_kind, Reference) and column.keys != OWNER:
        sheets = " or ".join(sheet.of(kind).name for kind in field_kind.kinds)
        advice = f"An ID from {sheets}{', or none' * field_kind.may_be_none}."
        advice += " It may be in the log system." * (column.keys[0] == HOUSE)
        advice += " A house has front, back, left and right." * (field_kind.kinds == ("walls",))
    else:
        advice = ""
    return f"{column.description} {advice}".strip()


def choices_for(column: Column) -> tuple[str, ...]:
    field_kind = column.field_kind
    if isinstance(field_kind, Choice):
        return field_kind.choices
    if isinstance(field_kind, YesNo):
        return ("yes", "no")
    if isinstance(field_kind, Items):
        return (NONE,)
    if isinstance(field_kind, Group):
        return (PRESENT, NONE) if field_kind.may_be_none else (PRESENT,)
    if column.keys == ("standards",):
        return tuple(pack_ids())
    return _vocabularies().get((column.kind, column.keys[-1]), ())


@cache
def _vocabularies() -> dict[tuple[str, str], tuple[str, ...]]:
    names: dict[tuple[str, str], tuple[str, ...]] = {}
    for pack in map(built_in_pack, pack_ids()):
        for field, vocabulary in pack.vocabularies.items():
            names[field] = tuple(sorted({*names.get(field, ()), *vocabulary.spellings}, key=str.casefold))
    return names
