"""Reads a door's or window's size as schedules print it: ``3068``, ``3-0 x 6-8`` or ``36" x 80"``."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from timberlint.building.base import extent
from timberlint.building.facts import FieldKind, as_text
from timberlint.building.measures import OPENING
from timberlint.building.notation import without_marks
from timberlint.names import quoted

_SIDE = extent(OPENING)
_BY = re.compile(r"\s*(?:[x×*]|\bby\b)\s*", re.IGNORECASE)
_UNIT_AT_END = re.compile(r'(?<=\d) ?(?:[cm]?m|in\.?|inches|ft\.?|["″”])$', re.IGNORECASE)
_HAS_FEET = re.compile(r"(?:['′’]|ft).*\d", re.IGNORECASE)
_LETTERED = re.compile(r"(?<![a-z])([wh])(?:ide|igh)?\.?$", re.IGNORECASE)
_RAISED = re.compile(r"(\d+[⁰¹²³⁴⁵⁶⁷⁸⁹]+) ?(\d+[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
# These only tell apart the ways to read five or six digits.
_WIDEST_FEET, _TALLEST_FEET = 20, 12


class NominalSize(NamedTuple):
    width: float
    height: float


def _splits(digits: str) -> Iterator[tuple[str, str]]:
    for cut in (2, 3, 4):
        for wide in _readings(digits[:cut]):
            for tall in _readings(digits[cut:]):
                if wide[0] <= _WIDEST_FEET and tall[0] <= _TALLEST_FEET:
                    yield f"{wide[0]}-{wide[1]}", f"{tall[0]}-{tall[1]}"


def _readings(digits: str) -> list[tuple[int, int]]:
    """Return each way to read digits as feet and then inches: 110 is 11-0 or 1-10."""
    found = (re.fullmatch(rf"([1-9]\d?)({inches})", digits) for inches in (r"\d", "1[01]"))
    return [(int(each[1]), int(each[2])) for each in found if each]


def _sides(text: str) -> tuple[str, str]:
    if re.fullmatch("[0-9]{4,8}", text):
        ways = list(_splits(text))
        if len(ways) > 1:
            either = " or ".join(" x ".join(each) for each in ways)
            raise ValueError(f"{quoted(text)} can be read in more than one way. Write {either}.")
        if ways:
            return ways[0]
    if raised := _RAISED.fullmatch(text):
        return raised[1], raised[2]
    sides = _BY.split(text)
    if len(sides) != 2:
        raise ValueError(f"{quoted(text)} is not a width and a height. Give {NominalSizes().hint()}.")
    letters = "".join(it[1].lower() for each in sides if (it := _LETTERED.search(each)))
    width, height = (_LETTERED.sub("", each).strip() for each in (sides[::-1] if letters == "hw" else sides))
    if letters not in ("", "wh", "hw"):
        raise ValueError(f"{quoted(text)} must give the width and then the height.")
    if (
        re.fullmatch(r"[\d.]+", width)
        and (unit := _UNIT_AT_END.search(height))
        and not _HAS_FEET.search(height)
    ):
        return width + unit[0], height
    if re.fullmatch(r"[\d.]+", width) and re.fullmatch(r"[\d.]+", height):
        raise ValueError(f"{quoted(text)} may be inches, or feet and inches. Give {NominalSizes().hint()}.")
    return width, height


def read_size(value: object) -> NominalSize:
    text = as_text(value)
    if without_marks(text, OPENING) != without_marks(text):
        raise ValueError(f"{quoted(text)} is a rough opening. Give that in the logs as width and height.")
    width, height = (float(_SIDE.parse(each)) for each in _sides(without_marks(text, "size")))
    return NominalSize(width, height)


class NominalSizes(FieldKind):
    """Held as it is written."""

    def parse(self, value: object) -> str:
        read_size(value)
        return as_text(value)

    def hint(self) -> str:
        return "a width and a height such as 3068, 3-0 x 6-8 or 36 x 80 in"
