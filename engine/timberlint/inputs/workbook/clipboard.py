"""Splits the text that a spreadsheet puts on the clipboard into its cells."""

import re

from timberlint.inputs.text.spaces import plain_spaces

# Unlike CSV, the clipboard leaves most quote marks bare, so 3'-0" and a ditto mark stand as they are.
# A cell is in quotes only if they close at its end, and a ditto mark opens none.
_CELL = r'(?:"(?![\t\n])((?:[^"{barred}]|"")+)"|([^\t\n]*))([\t\n])'
_WITHOUT_TABS, _WITH_TABS = (re.compile(_CELL.format(barred=each)) for each in (r"\t", ""))


def clipboard_rows(text: str) -> list[list[str]]:
    """Return the cells of each row. A line break within a cell becomes a space."""
    text = re.sub(r"\r\n?", "\n", plain_spaces(text)).removesuffix("\n") + "\n"
    # Quotes around a tab are more often a stray mark and an inch mark, unless they even out the rows.
    readings = [_rows(text, pattern) for pattern in (_WITHOUT_TABS, _WITH_TABS)]
    return next((rows for rows in readings if len(set(map(len, rows))) == 1), readings[0])


def _rows(text: str, pattern: re.Pattern[str]) -> list[list[str]]:
    rows: list[list[str]] = [[]]
    for quoted, bare, end in pattern.findall(text):
        rows[-1].append(" ".join((quoted.replace('""', '"') or bare).split()))
        if end == "\n":
            rows.append([])
    return rows[:-1]
