"""Works out what a number format makes a cell say. The codes are those of ECMA-376 Part 1, 18.8.30-31."""

import math
import re
from fractions import Fraction

from timberlint.inputs.workbook.grid import DATE_ADVICE, Unreadable

_EAST_ASIAN_DATES = (*range(27, 37), *range(50, 59))
_THAI_DATES = range(71, 82)
REGIONAL_CODES = {
    # Each language has its own code for these, but all are dates or times.
    **dict.fromkeys((*_EAST_ASIAN_DATES, *_THAI_DATES), "m/d"),
    67: "0%",
    68: "0.00%",
    69: "# ?/?",
    70: "# ??/??",
}
"""Built-in formats, by id, that openpyxl lacks and that change what a cell says."""

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_DIGITS = re.compile(r"/\d+|[0#?@]|General", re.IGNORECASE)
_DATE_PART = re.compile(r"[dmhysวดปชนท]|^[^0#?@]*(?:[beg]|aaa)[^0#?@]*$", re.IGNORECASE)
_ELAPSED_TIME = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)
_FRACTION = re.compile(r"(?P<whole>[0#?][ -]+)?[0#?]+ */ *(?:(?P<fixed>[1-9]\d{0,8})|(?P<places>[0#?]{1,9}))")
_TYPED_FIGURE = re.compile(r"[-+]?[\d¼-¾⅐-⅞.](?:(?:[\d¼-¾⅐-⅞.,/⁄ '′’-]|ft)*[\d¼-¾⅐-⅞])?")
_LONGEST_CODE = 255
# Above this, the top of a fraction is not the feet of a door.
_MOST_FEET = 20
_DATE = Unreadable(DATE_ADVICE)
_DISGUISED = Unreadable(
    "This cell's format shows another figure than it holds. Format it as Text, and retype it."
)


class ShownFraction(str):
    """A number in a fraction format. Excel may have reduced what was typed, as 6/8 to 3/4."""

    __slots__ = ()


class NumberFormat:
    """A cell's format. A percent sign, a fraction or a unit that it shows is part of what the cell says."""

    def __init__(self, code: str) -> None:
        sections = _sections(code[:_LONGEST_CODE])
        symbols = _symbols(sections[0])
        self._unit = _unit(sections[0])
        self._is_percentage = "%" in symbols
        self._fraction = _FRACTION.search(symbols)
        self._fault: Unreadable | None = None
        if _DATE_PART.search(re.sub("(?i)general", "0", symbols)) or _ELAPSED_TIME.match(code):
            self._fault = _DATE
        elif re.search(r"\[[<>=]", code) or (self._unit is None and not self._is_percentage):
            self._fault = _DISGUISED
        self._text_unit = _unit(sections[-1]) if "@" in _symbols(sections[-1]) else ""

    def number(self, number: float) -> str:
        if self._fault:
            return self._fault
        if self._is_percentage:
            return f"{number * 100:.15g}%"
        if self._fraction:
            return ShownFraction(f"{_as_fraction(number, self._fraction)} {self._unit}".strip())
        return f"{number:.15g} {self._unit}".strip()

    def text(self, text: str) -> str:
        """Return what a text cell says: a typed figure with the format's unit, and other text as it is.

        A column's format covers its heading and its words too.
        """
        if self._text_unit == "" or not _TYPED_FIGURE.fullmatch(text):
            return text
        return _DISGUISED if self._text_unit is None else f"{text} {self._text_unit}"


def _symbols(code: str) -> str:
    """Return the code with spaces in place of its literal text and bracketed parts."""
    return _LITERAL.sub(lambda literal: " " * len(literal[0]), code)


def _sections(code: str) -> list[str]:
    """Split a code into its sections: for positive numbers, negative numbers, zero and text.

    Text may instead have the last of fewer.
    """
    return [code[slice(*each.span(1))] for each in re.finditer("(?:^|;)([^;]*)", _symbols(code))]


def _unit(section: str) -> str | None:
    """Return what a section shows after the figure, or None if it makes it look like another figure."""
    end = len(section) - len(_DIGITS.split(_symbols(section))[-1])
    before, after = (_LITERAL.sub(_shown, part).strip(" .") for part in (section[:end], section[end:]))
    return None if re.search("['′]|ft", before) or re.match(r"[\d/,]", after) else after


def _shown(literal: re.Match[str]) -> str:
    return literal[1] or literal[2] or ""


def _as_fraction(number: float, form: re.Match[str]) -> str:
    """Return the number as the fraction that the cell shows, or as a decimal if that fraction is rounded."""
    if not math.isfinite(number):
        return str(number)
    size = Fraction(abs(number))
    bottom = int(form["fixed"] or size.limit_denominator(10 ** len(form["places"]) - 1).denominator)
    top = round(size * bottom)
    # A workbook may keep only 15 digits of a third.
    if not math.isclose(top / bottom, size, rel_tol=1e-14):
        return f"{number:.15g}"
    whole, top = divmod(top, bottom) if form["whole"] or top > _MOST_FEET or bottom == 1 else (0, top)
    parts = [str(whole)] * bool(whole or not top) + [f"{top}/{bottom}"] * bool(top)
    return "-" * (number < 0) + " ".join(parts)
