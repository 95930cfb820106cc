"""Reads what builders write in and around a figure: marks, number words, door sizes, thousands points."""

import re
from functools import cache, lru_cache

from timberlint.language.unit_spellings import unit_spelt
from timberlint.names import fold, quoted
from timberlint.trade_words import trade_words

MINUS_SIGNS = "-−–"
_LONGEST = 80
_MICRONS_IN_FIVE_MILS = 127
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_DOOR_SIZE = re.compile(r"([-−–]?[0-9]{1,2}) *([-/–]) *([0-9]|0[0-9]|1[01])( [0-9]+/[0-9]+)? *([^0-9/.,].*)?")
_RAISED_DOOR_SIZE = re.compile(rf"([0-9]{{1,2}})([{_RAISED}]|¹[⁰¹])")
_THOUSANDS_POINT = re.compile(r"([-−–]?[1-9][0-9]{0,2})\.([0-9]{3})(?![0-9eE])")


@cache
def _marks(subject: str) -> list[str]:
    return sorted((*trade_words().marks["any"], *trade_words().marks.get(subject, ())), key=len)


@cache
def _mark_pattern(subject: str) -> re.Pattern[str]:
    either = "|".join(re.escape(mark).replace(r"\.", r"\.? ?") for mark in reversed(_marks(subject)))
    before, after = (
        rf"^(?:{either})\.?[ :=-]*(?=[0-9.¼-¾])",
        rf"[ ,]*(?:\((?:{either})\.?\)|(?:{either})\.?)$",
    )
    return re.compile(f"{before}|{after}", re.IGNORECASE)


@lru_cache(maxsize=4096)
def without_marks(text: str, subject: str = "") -> str:
    """Return the text without the trade's marks for this subject: ``24"`` for ``24" o.c. typ.``."""
    # Most figures have no mark, and the patterns are slow to compile.
    if text.isascii() and not any(mark.partition(".")[0].lower() in text.lower() for mark in _marks(subject)):
        return text
    while len(text) <= _LONGEST and (bare := _mark_pattern(subject).sub("", text)) not in (text, ""):
        text = bare
    return text


@cache
def _number_words() -> re.Pattern[str]:
    either = "|".join(word.replace("-", "[ -]") for word in trade_words().numbers)
    return re.compile(rf"({either})(?:[ -]+|$)", re.IGNORECASE | re.ASCII)


def in_figures(text: str) -> str:
    """Return the text with a leading number word in figures: ``1 hour`` for ``one hour``."""
    if not text[:1].isalpha() or not (match := _number_words().match(text)):
        return text
    figure = next(it for word, it in trade_words().numbers.items() if fold(word) == fold(match[1]))
    return f"{figure} {text[match.end() :]}".strip()


def in_feet_and_inches(text: str, is_opening: bool, is_large: bool) -> str:
    """Return a door size such as ``6/8`` or ``6-8`` as ``6'-8"``, and other text as it is.

    Another length that may be meant as feet and inches is refused. ``is_large`` says that the length is
    seldom under a foot.
    """
    if is_opening and (raised := _RAISED_DOOR_SIZE.fullmatch(text)):
        return f"{raised[1]}'-{''.join(str(_RAISED.index(each)) for each in raised[2])}"
    if not (match := _DOOR_SIZE.fullmatch(text)):
        return text
    feet, joint, inches, fraction, written_unit = match.groups("")
    meant, feet = f"{feet}'-{inches}{fraction}\"", feet.lstrip(MINUS_SIGNS)
    unit = unit_spelt(written_unit)
    if fold(written_unit) in map(fold, trade_words().feet_and_inches):
        return meant
    if unit is None or unit.name not in ("", "ft", "in") or not int(feet):
        return text
    is_fraction = joint == "/" and _is_usual_fraction(int(feet), int(inches))
    if is_opening and unit.name != "in" and not (is_fraction and unit.name == "ft"):
        return meant
    if unit.name == "ft" and (is_large or not is_fraction):
        raise ValueError(f"{quoted(text)} may be feet and inches. Write {meant}, or the length in inches.")
    if unit.name == "in" and is_large:
        raise ValueError(f"{quoted(text)} looks like feet and inches. Write {meant}, or the whole in inches.")
    return text


def _is_usual_fraction(top: int, bottom: int) -> bool:
    """Return whether this is halves, thirds, quarters or eighths, under one and in its lowest terms."""
    return top < bottom and (bottom == 3 or (bottom in (2, 4, 8) and top % 2 == 1))


def is_too_small(figure: float, unit: str, is_round: bool = False) -> bool:
    """Return whether a figure is so small for its unit that it may well mean thousands.

    A round figure is doubted up to ten times the size.
    """
    return 0 < figure < float(trade_words().too_small.get(unit, 0)) * (10 if is_round else 1)


def refuse_thousands_point(text: str, unit: str) -> None:
    match = _THOUSANDS_POINT.match(text)
    whole = match[1].lstrip(MINUS_SIGNS) if match else ""
    # 6.350 mm is a quarter of an inch, exactly converted.
    if not match or (unit == "mm" and int(whole + match[2]) % _MICRONS_IN_FIVE_MILS == 0):
        return
    if is_too_small(int(whole), unit, is_round=match[2].endswith("0")):
        decimal = f"{match[0]}0" if match[2][-1] != "0" else match[0].rstrip("0").rstrip(".")
        raise ValueError(
            f"{quoted(text)} is ambiguous, since a point may mark thousands. "
            f"Write {match[1]}{match[2]} {unit} or {decimal} {unit}."
        )
