"""A sheet of a workbook, or a CSV file, as text in cells."""

from dataclasses import dataclass, field

DATE_ADVICE = (
    "Excel has turned this into a date or time, as it does with 1/2, 8-6 and 12:12. "
    "Format the cell as Text, and type it again."
)
FORMULA_ADVICE = (
    "This cell shows the error #NAME?. If Excel took a figure such as -3 ft for a formula, "
    "format the cell as Text, and type it again."
)
COMMA_ADVICE = "Put quotes around a value that has a comma."


class Unreadable(str):
    """The text that stands in for a cell whose value cannot be used. It says why."""

    __slots__ = ()


Row = dict[int, str]
"""The cells that are not blank, by column, counted from 1."""


@dataclass
class Grid:
    name: str
    rows: dict[int, Row] = field(default_factory=dict)
    decimal_commas: bool = False
    """Whether it was saved where a comma may mark decimals, and a point thousands."""
    run_on: set[tuple[int, int]] = field(default_factory=set)
    """In CSV, the row and column of each cell that may be the start of one figure with the next: 45,000."""

    def cell(self, row: int, column: int | None = None) -> str:
        return f"{self.name}!{column_letters(column)}{row}" if column else f"{self.name} row {row}"


def column_letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + last)
