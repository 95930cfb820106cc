"""Tells 45,000 in a CSV row from two cells that hold 45 and 000."""

import re

from timberlint.building.measures import Measure
from timberlint.building.notation import is_too_small
from timberlint.inputs.workbook.cells import Heading
from timberlint.inputs.workbook.grid import Row
from timberlint.language.unit_spellings import unit_spelt


def is_split(row: Row, at: int, headings: dict[int, Heading | None]) -> bool:
    """Return whether a bare comma between two figures is likelier to mark thousands than to part cells."""
    heading = headings[at]
    if heading is None or not isinstance(heading.column.field_kind, Measure):
        return False
    unit = unit_spelt(heading.unit)
    figure, name = int(row[at]), unit.name if unit else ""
    if re.match(r"0\d\d", row[at + 1]) or is_too_small(figure, name):
        return True
    # The split pushes each later cell along, which may leave a figure among the words.
    later = ((text, headings.get(column)) for column, text in row.items() if column > at)
    return is_too_small(figure, name, is_round=True) and any(_is_astray(*each) for each in later)


def _is_astray(text: str, heading: Heading | None) -> bool:
    """Return whether a cell is a figure under a heading for words.

    A sheet's number or a footnote's is in its place.
    """
    if heading and (isinstance(heading.column.field_kind, Measure) or heading.column.keys == ("sheet",)):
        return False
    is_figure = text[0].isdecimal() and unit_spelt(text.lstrip("0123456789./ ")) is not None
    return is_figure and not re.fullmatch("[1-9][0-9]?", text)
