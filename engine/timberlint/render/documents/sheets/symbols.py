"""Gives each meaning one symbol, which nothing else in the document has."""

import re
from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple

from timberlint.building.model import HOUSE
from timberlint.calculations import SUM_OF_ELEMENTS, Amount
from timberlint.language.units import UNITS
from timberlint.render.labels import field_label
from timberlint.report import HOUSE_SECTION

# Two or three capitals are an abbreviation, such as MC. Anything longer is a word, and no symbol.
_DECLARED = re.compile(
    r"(?P<letters>[ΔΣ]?(?:[A-Z]{1,3}|[^\W\d_]))(?:_(?P<lowered>[\w,⊥]{1,12}))?(?P<marks>[′*]?⁻?)"
)
_LETTERS = {
    "": "k",
    "%": "r",
    "in": "l",
    "in2": "A",
    "in3": "S",
    "in4": "I",
    "lb": "P",
    "plf": "w",
    "psi": "f",
    "psf": "q",
    "pcf": "γ",
    "lb-in": "M",
    "hr": "t",
    "deg": "θ",
    "degF": "T",
    "h-ft2-F/Btu": "R",
    "Btu/h-ft2-F": "U",
}
"""The usual letter for what is measured in each unit, or else in another of its dimension."""
_BY_DIMENSION = {tuple(UNITS[unit].dimension): letter for unit, letter in reversed(_LETTERS.items())}
_LONGEST_WORD = 8
_SMALL_WORDS = {"a", "an", "at", "for", "in", "of", "on", "the", "to"}


class Symbol(NamedTuple):
    letters: str
    lowered: str = ""
    marks: str = ""


def title_of(amount: Amount) -> str:
    if amount.title or not (amount.field and amount.field[1]):
        return amount.title or amount.name
    # On a beam's sheet, a bare "Width" would be taken for the beam's.
    return field_label(*amount.field) + " of the house" * (amount.field[1].rpartition(".")[0] == HOUSE)


class Symbols:
    """A declared symbol goes to the first title that asks for it. Others get a subscript that is free."""

    def __init__(self, amounts: Iterable[Amount]) -> None:
        self._symbols: dict[tuple[str, str], Symbol] = {}
        first: dict[tuple[str, str], Amount] = {}
        for each in amounts:
            first.setdefault(_meaning(each), each)
        taken: set[Symbol] = set()
        # What the house is made from gives way, since the standards' own symbols are the better known.
        waiting = sorted(first.items(), key=lambda each: _is_of_the_house(each[1]))
        for meaning, amount in waiting:
            if (wanted := _declared(amount)) and wanted not in taken:
                self._symbols[meaning] = wanted
                taken.add(wanted)
        for meaning, amount in waiting:
            if meaning not in self._symbols:
                self._symbols[meaning] = next(each for each in _others(amount) if each not in taken)
                taken.add(self._symbols[meaning])

    def of(self, amount: Amount) -> Symbol:
        return self._symbols[_meaning(amount)]


def _meaning(amount: Amount) -> tuple[str, str]:
    """Return what two amounts share if they are the same quantity, of whichever elements or cases."""
    # A rule and the making of the house may each have a symbol for one of the house's fields.
    is_of_a_field = amount.field is not None and _is_of_the_house(amount)
    return title_of(amount), (not is_of_a_field and amount.symbol) or str(amount.measure.dimension)


def _is_of_the_house(amount: Amount) -> bool:
    is_stated = amount.field is not None and amount.field[1].startswith(f"{HOUSE}.")
    return is_stated or (amount.section == HOUSE_SECTION and amount.field is None)


def _declared(amount: Amount) -> Symbol | None:
    found = _DECLARED.fullmatch(amount.symbol) if amount.symbol != SUM_OF_ELEMENTS else None
    return found and Symbol(found["letters"], (found["lowered"] or "").replace("_", ","), found["marks"])


def _others(amount: Amount) -> Iterator[Symbol]:
    """Yield symbols for an amount that has none of its own, best first."""
    if amount.symbol == SUM_OF_ELEMENTS:
        yield from (Symbol(SUM_OF_ELEMENTS, str(number)) for number in count(1))
    letter = _LETTERS.get(amount.measure.unit) or _BY_DIMENSION.get(amount.measure.dimension, "X")
    letters, lowered, marks = _declared(amount) or Symbol(letter)
    named = title_of(amount) if _declared(amount) else amount.symbol or amount.name.rpartition(".")[2]
    words = [each for each in re.findall(r"[^\W_]+", named.lower()) if each not in _SMALL_WORDS] or ["x"]
    initials = "".join(each[0] for each in words[:4])
    for word in words:
        hint = word if len(word) <= _LONGEST_WORD else word[:4]
        yield Symbol(letters, ",".join(filter(None, (lowered, hint))), marks)
    yield from (Symbol(letters, f"{lowered or initials}{number}", marks) for number in count(2))
