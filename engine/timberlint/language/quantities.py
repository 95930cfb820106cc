"""Reads quantities as people write them: ``7 1/2 in``, ``8'-6"``, ``190 mm``, ``1,200 plf``."""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from timberlint.language.unit_spellings import misspelt_unit, unit_spelt
from timberlint.language.units import UNITS, Dimension, Unit
from timberlint.names import quoted

_LONGEST = 80
_LARGEST = 10**12
_SMALLEST = Fraction(1, 10**9)

_FRACTION_SIGN = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+")
_SMALL_BESIDE_DIGIT = re.compile("[0-9][⁰¹²³⁴-⁹₀-₉]|[⁰¹²³⁴-⁹₀-₉][0-9]")
_MARKS = str.maketrans(
    dict.fromkeys("′’‘‛´`ʹʼ", "'")
    | dict.fromkeys("″”“‟ʺ˝", '"')
    | dict.fromkeys("‐‑‒–—−", "-")
    | {"º": "°", "˚": "°"}
)
_DECIMAL = r"(?:[0-9][0-9,]*(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?"
_NUMBER = rf"(?:[0-9]+(?: +| *- *))?[0-9]+ */ *[0-9]+|{_DECIMAL}"
# A digit straight after "ft", with nothing following, is a power: 52 ft2 is an area.
# A point straight after the feet ends an abbreviation: 8 ft.6 is not 8 ft and 0.6 in.
_FEET = r"(?:'|ft\.|(?:ft|feet|foot)(?![0-9]$))(?!\.[0-9])"
_FEET_AND_INCHES = re.compile(
    rf"([0-9]+) *(?:{_FEET})(?: *- *|,? *)({_NUMBER}) *(?:\"|in\.?|ins\.?|inch|inches)?",
    re.IGNORECASE,
)
_NUMBER_AND_UNIT = re.compile(rf"({_NUMBER})(?:-(?=[a-zA-Z]))? *([^0-9.,/+ -].*)?")
_MIXED = re.compile(r"(?:([0-9]+)[ -]+)?([0-9]+) */ *([0-9]+)")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_DECIMAL_COMMA = re.compile(r"[0-9]+,[0-9]+")
# In these units "2,600" is as likely to mean 2.6 as 2600.
_LARGE_METRIC = {"m", "cm", "m2", "kN", "kN/m", "kPa", "MPa", "GPa"}
# Nor does a log building have thousands of these, so a comma in them marks decimals.
_NEVER_THOUSANDS = {"in", "ft", "kip", "klf", "psf", "pcf"}


class QuantityError(ValueError):
    """The text is not a quantity; the message says why."""


class UnreadableError(QuantityError):
    """Nothing can be told of what the text meant, so the caller should add an example to the message."""


class Quantity(NamedTuple):
    value: float
    """In base units."""
    unit: Unit


@lru_cache(maxsize=4096)
def parse_quantity(written: str, expected: Dimension | None = None) -> Quantity:
    """Return the quantity that a text states, or raise QuantityError.

    A bare number gets the unit whose name is empty. ``expected`` only narrows what an error suggests.
    """
    if len(written) > _LONGEST:
        raise QuantityError(f"{quoted(written)} is too long to be a quantity.")
    text = plain_notation(written)
    sign = -1 if text.startswith("-") else 1
    text = text[1:] if text.startswith(("-", "+")) else text
    if match := _FEET_AND_INCHES.fullmatch(text):
        unit = UNITS["in"]
        inches = _number(match[2], unit)
        if inches >= 12:
            raise QuantityError(f"{quoted(written)} has 12 or more inches after the feet.")
        amount = 12 * int(match[1]) + inches
    elif match := _NUMBER_AND_UNIT.fullmatch(text):
        unit = _unit(match[2] or "", expected)
        amount = _number(match[1], unit)
    else:
        raise UnreadableError(f"{quoted(written)} is not a number with a unit.")
    if amount > _LARGEST or 0 < amount < _SMALLEST:
        raise QuantityError(f"{quoted(written)} is too {'large' if amount > 1 else 'small'} to be meant.")
    return Quantity(float(sign * amount * unit.size + unit.zero), unit)


def plain_notation(text: str) -> str:
    """Return the text with plain ticks, dashes, fractions and spaces."""
    # Spaces first, or 7½ would become 71/2, and ½7 would become 1/27.
    spaced = _FRACTION_SIGN.sub(r" \g<0> ", text.translate(_MARKS))
    if _SMALL_BESIDE_DIGIT.search(spaced):
        raise QuantityError(f"{quoted(text)} has a raised or lowered digit in its number.")
    normal = unicodedata.normalize("NFKC", spaced).replace("⁄", "/").replace("''", '"')
    return re.sub(r"^([-+]) ", r"\1", " ".join(normal.split()))


def _unit(text: str, expected: Dimension | None) -> Unit:
    if unit := unit_spelt(text):
        return unit
    if meant := misspelt_unit(text, expected):
        raise QuantityError(f"{quoted(text)} is not a unit. Did you mean '{meant.name}'?")
    raise UnreadableError(f"{quoted(text)} is not a unit.")


def _number(text: str, unit: Unit) -> Fraction:
    if match := _MIXED.fullmatch(text):
        whole, top, bottom = (int(part or 0) for part in match.groups())
        if bottom == 0 or (match[1] and top >= bottom):
            raise QuantityError(f"{quoted(text)} is not a proper fraction.")
        # "11/2 in" is far more often 1 1/2 with its space lost than five and a half.
        if unit.name and top > bottom and top > 10:
            raise QuantityError(f"{quoted(text)} is ambiguous. Put a space before the fraction, as in 1 1/2.")
        return whole + Fraction(top, bottom)
    if "," not in text:
        return Fraction(text)
    if _THOUSANDS.fullmatch(text):
        if _DECIMAL_COMMA.fullmatch(text) and unit.name in _LARGE_METRIC | _NEVER_THOUSANDS:
            either = f"{text.replace(',', '')} or {text.replace(',', '.')}"
            raise QuantityError(f"{quoted(text)} is ambiguous. Write {either}.")
        return Fraction(text.replace(",", ""))
    # With a US unit, "1,20 plf" is more likely 1,200 with a digit lost than 1.2.
    is_decimal = unit.si == unit.name or unit.name in _NEVER_THOUSANDS or text.startswith("0,")
    if _DECIMAL_COMMA.fullmatch(text) and is_decimal:
        return Fraction(text.replace(",", "."))
    raise QuantityError(f"{quoted(text)} has a misplaced comma. Write decimals with a point.")
