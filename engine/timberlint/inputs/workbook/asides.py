"""Tells a schedule's subheadings, footnotes, totals and typical row from its elements."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress

from timberlint.building.containers import Reference
from timberlint.building.model import Building
from timberlint.building.support_notation import Bearers, read_supports
from timberlint.building.supports import Supports
from timberlint.inputs.workbook.cells import split_list
from timberlint.inputs.workbook.layout import IGNORED, Keys, sheet_named, sheets_of
from timberlint.names import fold, words
from timberlint.trade_words import trade_words

Values = Mapping[Keys, str]
ID = ("id",)
ADVICE = (
    f"To have the row ignored, start it with {IGNORED} and a space. "
    "If it is an element, give it a shorter name or fill in another of its cells."
)
TYPICAL_ROW = "** Typical unless noted"
# It starts as a footnote does, and so no workbook that could be read has such an element.
_TYPICAL_ROW = re.compile(r"[*†‡]+ ?typ(ical)? (unless noted( otherwise)?|u\.?n\.?o)[ .:*†‡]*", re.IGNORECASE)
_FOOTNOTE = re.compile(
    r"([*†‡¹²³]|\(\w\)|\d[.)] |notes? ?\d*[:.]).*[^\W\d]{3}.*|.*(:|[^\W\d]{3}\.)", re.I | re.S
)
_START_OF_NOTE = re.compile(r"[*†‡]+ ?\w+ \w|notes? ?\d*:", re.IGNORECASE)
_RULED_LINE = re.compile(r"([`*=_~-])\1{2,}")
_WORDS_OF_A_SENTENCE = 5


def is_marked_aside(first_cell: str) -> bool:
    """Return whether a row's first cell starts with # and a word. A mark such as #1 or # 1 is an id."""
    return bool(re.match(rf"{IGNORED}\s+\D", first_cell))


def is_typical(first_cell: str) -> bool:
    """Return whether one of the ``asides`` holds the facts that are typical of its schedule."""
    return bool(_TYPICAL_ROW.fullmatch(first_cell))


def is_title(first_cell: str) -> bool:
    return first_cell.endswith(":") or not set(words(first_cell)).isdisjoint(trade_words().titles)


def asides(sheets: Mapping[Keys, Sequence[Values]], building: type[Building]) -> Iterator[tuple[Keys, int]]:
    """Yield the sheet and position of each row that looks like a subheading, a footnote or a total.

    A row that another row refers to is an element, however it looks.
    """
    suspects = [
        (keys, number)
        for keys, rows in sheets.items()
        if len(keys) == 1
        for number in _suspects(rows, building)
    ]
    named = set(_named(sheets, building)) if suspects else set()
    return (each for each in suspects if sheets[each[0]][each[1]][ID] not in named)


def _suspects(rows: Sequence[Values], building: type[Building]) -> Iterator[int]:
    filled = [row[ID] for row in rows if ID in row and len(row) > 1 and not is_typical(row[ID])]
    all_numbered = bool(filled) and all(map(_has_digit, filled))
    any_in_capitals = any(map(_is_in_capitals, filled))
    for number, row in enumerate(rows):
        text = row.get(ID, "")
        if is_total(text) or _RULED_LINE.fullmatch(text) or _START_OF_NOTE.match(text):
            yield number
        elif text and len(row) == 1:
            is_unlike = (all_numbered and re.match(r"[A-Z]\w\w", text) and not _has_digit(text)) or (
                _is_in_capitals(text) and not any_in_capitals
            )
            if _FOOTNOTE.fullmatch(text) or (filled and (is_unlike or _is_worded_as_aside(text, building))):
                yield number


def _has_digit(text: str) -> bool:
    return any(map(str.isdecimal, text))


def _is_in_capitals(text: str) -> bool:
    return text.isupper() and bool(re.search(r"[^\W\d]{4}", text))


def is_total(text: str) -> bool:
    spaced = f"{' '.join(words(text))} " if "tal" in text.casefold() else ""
    return any(spaced.startswith(f"{each} ") for each in trade_words().totals)


def _is_worded_as_aside(text: str, building: type[Building]) -> bool:
    named = [word for word in words(text) if not word.isdecimal()]
    if not named or " " not in text:
        return fold(text) in trade_words().subheadings and text[0].isupper()
    is_a_list = named[-1].endswith("s") and sheet_named(named[-1], building) is not None
    return len(named) >= _WORDS_OF_A_SENTENCE or named[-1] in trade_words().subheadings or is_a_list


def _named(sheets: Mapping[Keys, Iterable[Values]], building: type[Building]) -> Iterator[str]:
    for keys, rows in sheets.items():
        sheet = sheets_of(building)[keys]
        columns = [
            each for each in sheet.columns.values() if isinstance(each.field_kind, Reference | Supports)
        ]
        for column, text in ((each, row[each.keys]) for row in rows for each in columns if each.keys in row):
            listed = split_list(text, ())
            yield from (text, *(listed if isinstance(listed, list) else ()))
            if isinstance(column.field_kind, Supports):
                with suppress(ValueError):
                    yield from (each.name for each in read_supports(text, Bearers({})) if each.name)
