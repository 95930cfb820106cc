"""Finds a unit however it is spelt."""

import re
from functools import cache

from timberlint.language.units import UNITS, Dimension, Unit
from timberlint.names import near_spellings

# Shorter spellings are symbols, where one letter makes another unit and not a slip.
_SHORTEST_WORD = 4


def _plain(text: str) -> str:
    return re.sub(r"[\s.^·*()-]|°(?=[fc])", "", re.sub(r"\bper\b", "/", text.casefold()))


@cache
def _by_spelling() -> dict[str, Unit]:
    return {_plain(spelling): unit for unit in UNITS.values() for spelling in unit.spellings}


def unit_spelt(text: str) -> Unit | None:
    plain = _plain(text)
    if text and not plain:
        return None
    if plain in _by_spelling():
        return _by_spelling()[plain]
    top, _, bottom = (_by_spelling().get(part) if part else None for part in plain.partition("/"))
    if top is None or bottom is None or not top.dimension.force or not bottom.dimension.length:
        return None
    ratio = (top.size / bottom.size, top.dimension.times(bottom.dimension.power(-1)))
    # N/mm and kN/m are the same size, and each is found above by its own name.
    return next((unit for unit in UNITS.values() if (unit.size, unit.dimension) == ratio), None)


def misspelt_unit(text: str, dimension: Dimension | None) -> Unit | None:
    """Return the one unit whose name in words is nearly ``text``, or None.

    Only units of the dimension are tried, if that is known.
    """
    words = {
        spelling: unit
        for unit in UNITS.values()
        if dimension in (None, unit.dimension)
        for spelling in unit.spellings
        if spelling.isalpha() and len(spelling) >= _SHORTEST_WORD
    }
    found = {words[each] for each in near_spellings(text, words)} if text.isalpha() else set()
    return found.pop() if len(found) == 1 else None
