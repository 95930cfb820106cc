"""The kinds of field. Each says how it is read, how the schema shows it, and what type rules see."""

import math
import re
from dataclasses import dataclass
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from timberlint.building.placeholders import (
    Placeholder,
    gives_reason,
    has_number,
    is_left_blank,
    names_something,
    says_nothing_exists,
)
from timberlint.formats.spaces import plain_spaces
from timberlint.language.quantities import Quantity, parse_quantity
from timberlint.language.types import FLAG, TEXT, Type
from timberlint.language.units import PLAIN, UNITS, describe
from timberlint.names import fold, listed, quoted, suggestion

NONE = "none"
_LONGEST_TEXT = 10_000
FLAGS = {"true": True, "yes": True, "y": True, "false": False, "no": False, "n": False, NONE: False}
_NULL = {"type": "null"}
_NUMBER = {"type": "number"}


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not plain_spaces(value).strip())


def is_none(value: object) -> bool:
    return value == [] or (isinstance(value, str) and value.strip().casefold() == NONE)


def as_text(value: object) -> str:
    if isinstance(value, dict | list):
        found = "a list" if isinstance(value, list) else "a mapping"
        raise ValueError(f"Expected a single value, but found {found}.")
    text = str(value).lower() if isinstance(value, bool) else plain_spaces(str(value)).strip()
    if len(text) > _LONGEST_TEXT:
        raise ValueError(f"The text is longer than {_LONGEST_TEXT:,} characters.")
    if re.search("[\ud800-\udfff]", text):
        raise ValueError("The text holds half of a Unicode surrogate pair.")
    return text


class Fact:
    """Goes in a field's ``Annotated`` type. A blank value is unknown."""

    @property
    def type(self) -> Type:
        return TEXT

    def parse(self, value: object) -> Any:
        return as_text(value)

    def forms(self) -> list[JsonSchemaValue]:
        """The JSON Schema of each way to write it."""
        return [{"type": ["string", "number"]}]

    def hint(self) -> str:
        """How to write it, for someone who is asked for it."""
        return ""

    def _validate(self, value: object) -> Any:
        return None if is_blank(value) else self.parse(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        return {"anyOf": [*self.forms(), _NULL]}


class Evidence(Fact):
    """Names a document or a person. A placeholder or a denial does not count as one."""

    def parse(self, value: object) -> str | None:
        text = NONE if is_none(value) else as_text(value)
        if says_nothing_exists(text):
            return NONE
        if is_left_blank(text):
            return None
        if FLAGS.get(fold(text)):
            raise ValueError(f"Give {self.hint()}, so that a reviewer can check it.")
        return text if self.counts(text) else Placeholder(text)

    def counts(self, text: str) -> bool:
        return names_something(text)

    def hint(self) -> str:
        return "its name"


class Designation(Evidence):
    """Names a standard or a report. The rules judge any text that has a number, whatever its other words."""

    def counts(self, text: str) -> bool:
        return has_number(text) or names_something(text)

    def hint(self) -> str:
        return "its designation"


class Remark(Evidence):
    """Free text that a rule relies on. It may deny something, but not put the answer off."""

    def counts(self, text: str) -> bool:
        return gives_reason(text)

    def hint(self) -> str:
        return "it in words"


class YesNo(Fact):
    @property
    def type(self) -> Type:
        return FLAG

    def parse(self, value: object) -> bool:
        answer = FLAGS.get(as_text(value).casefold())
        if answer is None:
            raise ValueError(f"{quoted(value)} is neither yes nor no. Write true or false.")
        return answer

    def forms(self) -> list[JsonSchemaValue]:
        return [{"type": "boolean"}, {"enum": ["yes", "no"]}]

    def hint(self) -> str:
        return "true or false"


class Choice(Fact):
    def __init__(self, *choices: str) -> None:
        self.choices = choices

    @property
    def type(self) -> Type:
        return Type("text", choices=self.choices)

    def parse(self, value: object) -> str:
        text = as_text(value)
        for choice in self.choices:
            if fold(choice) == fold(text):
                return choice
        raise ValueError(f"{quoted(text)} is not one of the choices.{suggestion(text, self.choices)}")

    def forms(self) -> list[JsonSchemaValue]:
        return [{"enum": list(self.choices)}]

    def hint(self) -> str:
        return listed(self.choices, "or")


@dataclass(frozen=True)
class Measure(Fact):
    """A number, held in base units. If zero is allowed, ``none`` is zero unless it is among ``words``."""

    unit: str
    example: str
    positive: bool = False
    least: float = 0
    most: float = math.inf
    whole: bool = False
    words: tuple[str, ...] = ()

    @property
    def type(self) -> Type:
        unit = UNITS[self.unit]
        return Type("number", unit.dimension, unit, self.words, never_negative=self.least >= 0)

    def parse(self, value: object) -> float | str:
        text = NONE if is_none(value) else as_text(value)
        for word in self.words:
            if fold(word) == fold(text):
                return word
        if text == NONE and not self.positive and self.least == 0:
            return 0.0
        if not any(character.isnumeric() for character in text):
            raise ValueError(f"{quoted(text)} is not a number. Write {self.hint()}.")
        return self._in_range(self._amount(parse_quantity(text), text), text)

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
        shown = UNITS[self.unit].from_base(amount)
        if self.positive and shown <= 0:
            raise ValueError(f"{quoted(text)} must be more than zero.")
        if shown < self.least:
            bound = f"less than {self.least:g} {self.unit}".rstrip() if self.least else "negative"
            raise ValueError(f"{quoted(text)} cannot be {bound}.")
        if shown > self.most:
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
        return [written, *bare, *[{"enum": words}] * bool(words)]

    def hint(self) -> str:
        return listed([f"a figure such as {self.example}", *self.words], "or")


class Percentage(Measure):
    """A moisture content, which is never given in anything but percent."""

    def _without_unit(self, number: float, text: str) -> float:
        if 0 < number <= 1:
            raise ValueError(f"{quoted(text)} is ambiguous without its unit. Write it as in {self.example}.")
        return number / 100


class Share(Measure):
    """A part of a whole: ``2/3``, ``0.5`` or ``50%``."""

    def _without_unit(self, number: float, text: str) -> float:
        return number if number <= 1 else super()._without_unit(number, text)


class Angle(Measure):
    """A bare whole number is degrees; a bare decimal might be radians or a slope."""

    def _without_unit(self, number: float, text: str) -> float:
        return number if number.is_integer() else super()._without_unit(number, text)


class Years(Measure):
    def parse(self, value: object) -> float | str:
        return super().parse(re.sub(r"\s*(years?|yrs?\.?)$", "", as_text(value), flags=re.IGNORECASE))


class SpanRatio(Measure):
    """A deflection limit written as ``L/360``, held as 360."""

    def parse(self, value: object) -> float | str:
        return super().parse(re.sub(r"^(l|span|1)\s*/\s*", "", as_text(value), flags=re.IGNORECASE))


class Lettered(Measure):
    """``R-12`` and ``U-0.35`` are in US units, as the energy codes write them."""

    def parse(self, value: object) -> float | str:
        match = re.fullmatch(rf"{self.example[0]}[ -]?([0-9.]+)", as_text(value), flags=re.IGNORECASE)
        return super().parse(f"{match[1]} {self.unit}" if match else value)
