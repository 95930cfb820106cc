"""The kinds of field that hold a number."""

import math
import re
from dataclasses import dataclass

from pydantic.json_schema import JsonSchemaValue

from timberlint.building import notation
from timberlint.building.facts import NONE, Choice, FieldKind, any_case, as_text, is_none, spelt_as
from timberlint.language.quantities import Quantity, UnreadableError, parse_quantity
from timberlint.language.types import Type
from timberlint.language.units import LENGTH, PLAIN, UNITS, describe
from timberlint.names import fold, listed, quoted
from timberlint.once import once
from timberlint.trade_words import trade_words

OPENING = "opening"
"""The subject whose lengths may be written as door sizes."""
_NUMBER = {"type": "number"}
_RUN = 12
_LEVEL = ("level", "flat")
_PITCH = (
    r"(?P<rise>(?:\d+[ -])?\d/\d|\d+(?:\.\d+)?|\d* ?[¼-¾])(?: ?(?:\"|in\b\.?))? ?"
    r"(?:(?P<over>:|/|in|on) ?(?P<run>\d+(?:\.\d+)?)(?: ?(?:\"|in\.?))?|(?:/|per) ?(?:ft\.?|foot))"
)
_CLOCK_TIME = r"\d+:\d\d(?::\d\d ?(?:[ap]m)?| ?[ap]m)"
_RETYPE = "Format the cell as Text, and type it again."


@dataclass(frozen=True)
class Measure(FieldKind):
    """A number, held in base units. If zero is allowed, ``none`` is zero unless it is among ``words``.

    ``subject`` names the marks and other words that the trade's vocabulary has for it.
    """

    unit: str
    example: str
    positive: bool = False
    least: float = 0
    most: float = math.inf
    whole: bool = False
    words: tuple[str, ...] = ()
    subject: str = ""
    signed: bool = False

    @once
    def type(self) -> Type:
        unit = UNITS[self.unit]
        never_negative = self.least >= 0 and not self.signed
        return Type("number", unit.dimension, unit, self.words, never_negative=never_negative)

    def parse(self, value: object) -> float | str:
        text = NONE if is_none(value) else as_text(value)
        if self.words and (word := self._words.named(text)):
            return word
        if text == NONE and not self.positive and self.least == 0:
            return 0.0
        return self._in_range(self._amount(self._quantity(text), text), text)

    @once
    def _words(self) -> Choice:
        return Choice(*self.words, subject=self.subject)

    def _quantity(self, text: str) -> Quantity:
        figure, dimension = (
            notation.in_figures(notation.without_marks(text, self.subject)),
            UNITS[self.unit].dimension,
        )
        if not any(character.isnumeric() for character in figure):
            raise ValueError(f"{quoted(text)} is not a number. Write {self.hint()}.")
        if dimension == LENGTH:
            figure = notation.in_feet_and_inches(figure, self.subject == OPENING, is_large=self.least > 0)
        try:
            quantity = parse_quantity(figure, dimension)
        except UnreadableError as error:
            raise ValueError(f"{error} Write {self.hint()}.") from None
        notation.refuse_thousands_point(figure, quantity.unit.name)
        return quantity

    def _amount(self, quantity: Quantity, text: str) -> float:
        wanted = UNITS[self.unit]
        if not quantity.unit.name and wanted.name:
            return self._without_unit(quantity.value, text)
        if quantity.unit.dimension != wanted.dimension or (quantity.unit.name and not wanted.name):
            found = "a percentage" if quantity.unit.name == "%" else describe(quantity.unit.dimension)
            needed = "a percentage" if wanted.name == "%" else describe(wanted.dimension)
            raise ValueError(f"{quoted(text)} is {found}, but this must be {needed}, such as {self.example}.")
        return quantity.value

    def _without_unit(self, number: float, text: str) -> float:
        if number == 0 and not UNITS[self.unit].dimension.temperature:
            return 0.0
        raise ValueError(f"{quoted(text)} needs a unit, as in {self.example}.")

    def _in_range(self, amount: float, text: str) -> float:
        in_unit = UNITS[self.unit].from_base(amount)
        if self.positive and in_unit <= 0:
            raise ValueError(f"{quoted(text)} must be more than zero.")
        if in_unit < self.least and not self.signed:
            bound = f"less than {self.least:g} {self.unit}".rstrip() if self.least else "negative"
            raise ValueError(f"{quoted(text)} cannot be {bound}.")
        if in_unit > self.most:
            raise ValueError(f"{quoted(text)} cannot be more than {f'{self.most:g} {self.unit}'.rstrip()}.")
        if self.whole and not amount.is_integer():
            raise ValueError(f"{quoted(text)} must be a whole number.")
        return amount

    def forms(self) -> list[JsonSchemaValue]:
        written = {"type": "string", "pattern": "[0-9¼-¾⅐-⅞]", "examples": [self.example]}
        zero = not self.positive and self.least == 0
        words = list(dict.fromkeys([*self.words, *[NONE] * zero]))
        bare = (
            [_NUMBER] if UNITS[self.unit].dimension == PLAIN or self.unit == "deg" else [{"const": 0}] * zero
        )
        in_words = {"type": "string", "pattern": f"^({'|'.join(map(any_case, trade_words().numbers))})"}
        named = [{"enum": words}, spelt_as(*Choice(*words, subject=self.subject).names)] if words else []
        return [written, in_words, *bare, *named]

    def hint(self) -> str:
        return listed([f"a figure such as {self.example}", *self.words], "or")


class Percentage(Measure):
    """A moisture content or a shrinkage. A bare number over 1 is taken as percent."""

    def _without_unit(self, number: float, text: str) -> float:
        if 0 < number <= 1:
            raise ValueError(f"{quoted(text)} is ambiguous without its unit. Write it as in {self.example}.")
        return number / 100


class Share(Measure):
    """A part of a whole: ``2/3``, ``0.5`` or ``50%``."""

    def _without_unit(self, number: float, text: str) -> float:
        return number if number <= 1 else super()._without_unit(number, text)


class Angle(Measure):
    """An angle. A bare whole number is degrees; a bare decimal is refused, as it might be radians."""

    def _without_unit(self, number: float, text: str) -> float:
        return number if number.is_integer() else super()._without_unit(number, text)


class Slope(Measure):
    """An angle above the level. It may be written as a rise and a run: ``6:12``, ``6/12`` or ``6 in 12``."""

    def parse(self, value: object) -> float | str:
        text = as_text(value)
        bare = notation.without_marks(text, self.subject)
        if fold(bare) in _LEVEL:
            return 0.0
        if re.fullmatch(_CLOCK_TIME, bare, re.IGNORECASE):
            raise ValueError(f"{quoted(text)} is a time of day, which Excel makes of 12:12. {_RETYPE}")
        if re.match(f"[{notation.MINUS_SIGNS}].*[1-9]", bare):
            raise ValueError(f"{quoted(text)} cannot be negative. Describe the member from its low end.")
        if not (pitch := re.fullmatch(_PITCH, bare, re.IGNORECASE)):
            if re.match(r"\d+ ?[:/] ?\d", bare):
                raise self._not_a_pitch(text)
            return super().parse(value)
        rise, run = (parse_quantity(each, PLAIN).value for each in (pitch["rise"], pitch["run"] or f"{_RUN}"))
        # 12:6 may be a 6:12 roof with its figures swapped, and so is the 1/4 pitch of rise over span.
        if run != _RUN and (rise == _RUN or run == 0 or pitch["over"] == "/" or "pitch" in text.casefold()):
            raise self._not_a_pitch(text)
        return self._in_range(math.degrees(math.atan2(rise, run)), text)

    def _not_a_pitch(self, text: str) -> ValueError:
        return ValueError(f"{quoted(text)} must be the rise over a run of 12, as in 6:12, or an angle.")

    def _without_unit(self, number: float, text: str) -> float:
        if number == 0:
            return 0.0
        # Excel keeps 12:12 as a share of a day, and a YAML 1.1 library as 732 minutes.
        minutes = number * 24 * 60 if number < 1 else number
        if minutes > 60 and abs(minutes % 60 - _RUN) < 0.001:
            pitch = f"{minutes // 60:.0f}:{_RUN}"
            advice = _RETYPE if number < 1 else "Put quotes around it in the file that this was made from."
            raise ValueError(
                f"{quoted(text)} is what becomes of {pitch} when it is taken for a time. {advice}"
            )
        raise ValueError(
            f"{quoted(text)} could be a rise or an angle. Write it as in {self.example} or 45 deg."
        )

    def forms(self) -> list[JsonSchemaValue]:
        return [*(each for each in super().forms() if each != _NUMBER), {"const": 0}, spelt_as(*_LEVEL)]

    def hint(self) -> str:
        return f"a rise and a run such as {self.example}, or an angle such as 45 deg"


class Years(Measure):
    def parse(self, value: object) -> float | str:
        return super().parse(re.sub(r"\s*(years?|yrs?\.?)$", "", as_text(value), flags=re.IGNORECASE))


class SpanRatio(Measure):
    """A deflection limit written as ``L/360``, held as 360."""

    def parse(self, value: object) -> float | str:
        return super().parse(re.sub(r"^(l|span|1)\s*/\s*", "", as_text(value), flags=re.IGNORECASE))


class Lettered(Measure):
    """A figure that may follow its letter, as in ``R-12`` and ``U-0.35``, and is then in US units."""

    def parse(self, value: object) -> float | str:
        text = notation.without_marks(as_text(value)) if isinstance(value, str) else ""
        match = re.fullmatch(rf"{self.example[0]} ?[=-]? ?([0-9.]+)", text, flags=re.IGNORECASE)
        return super().parse(f"{match[1]} {self.unit}" if match else value)


@dataclass(frozen=True)
class UFactor(Lettered):
    """A U-factor. A bare figure is in US units, as on a window's label.

    A bare figure over ``most_bare`` may well be metric, so it is refused.
    """

    most_bare: float = 0

    def _without_unit(self, number: float, text: str) -> float:
        is_us = number <= self.most_bare
        return UNITS[self.unit].to_base(number) if is_us else super()._without_unit(number, text)

    def forms(self) -> list[JsonSchemaValue]:
        return [*super().forms(), {**_NUMBER, "maximum": self.most_bare}]
