"""Words the help, and lists the choices, that a workbook offers."""

from functools import cache

from timberlint.building.containers import Group, Items, Reference
from timberlint.building.facts import NONE, Choice, YesNo
from timberlint.building.measures import Measure
from timberlint.building.supports import Spans, Supports
from timberlint.inputs.workbook.layout import IGNORED, OWNER, PRESENT, Column, Sheet
from timberlint.packs.library import built_in_pack, pack_ids

HOW_TO_STEPS = (
    ("1. Fill in what you know", "Start with Building, Logs, Walls and Openings. Each element takes a row, "
     "and needs only an ID. Help stands above each heading."),
    ("2. Check it", "Save the workbook. Run timberlint check with its name, or drop it on the web page."),
    ("3. Answer the questions", "The report names the sheet and cell of each fact that it still needs."),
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
    ("Formulas", "Cells are formatted as Text, so that Excel leaves 1/2 alone. "
     "To use a formula, first format its cell as General."),
    ("Grey tabs", "These sheets are for other standards. Name those under Standards on the Building sheet."),
)  # fmt: skip


def help_for(sheet: Sheet, column: Column) -> str:
    field_kind = column.field_kind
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
    elif isinstance(field_kind, Supports):
        one, several = "girder at 4 ft", "north, girder at 4 ft, none"
        advice = f"Give IDs from Walls, Posts or Beams, as in: {one if sheet.kind == 'posts' else several}."
    elif isinstance(field_kind, Reference) and column.keys != OWNER:
        sheets = " or ".join(sheet.of(kind).name for kind in field_kind.kinds)
        advice = f"An ID from {sheets}{', or none' * field_kind.may_be_none}."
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
