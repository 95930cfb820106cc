"""The types that expressions are checked against when a pack loads."""

from dataclasses import dataclass
from typing import Literal

from timberlint.language.unit_spellings import unit_spelt
from timberlint.language.units import PLAIN, UNITS, Dimension, Unit, describe, usual_unit
from timberlint.names import did_you_mean, suggestion
from timberlint.once import once


class ExpressionError(ValueError):
    """An expression cannot be compiled; the message says why."""


@dataclass(frozen=True)
class Type:
    form: Literal["number", "flag", "text", "entity", "list"]
    dimension: Dimension = PLAIN
    unit: Unit | None = None
    """How a number is shown, if that is not the usual way for its dimension."""
    choices: tuple[str, ...] = ()
    """The values that text may take, or the words that may stand in for a number."""
    kind: str = ""
    """What an entity, or each item of a list, is."""
    never_negative: bool = False

    @once
    def shown_in(self) -> Unit:
        return self.unit or usual_unit(self.dimension) or UNITS[""]

    def matches(self, other: "Type") -> bool:
        return (self.form, self.dimension, self.kind) == (other.form, other.dimension, other.kind)

    def __str__(self) -> str:
        return {
            "number": describe(self.dimension),
            "flag": "a yes or no",
            "text": "text",
            "entity": f"one of {self.kind}",
            "list": f"a list of {self.kind}",
        }[self.form]


FLAG = Type("flag")
TEXT = Type("text")
NUMBER = Type("number")
_PLAIN_TYPES = {"number": NUMBER, "flag": FLAG, "text": TEXT}


def measured_in(unit: Unit) -> Type:
    return Type("number", unit.dimension, unit)


def named_type(name: str) -> Type:
    if name in _PLAIN_TYPES:
        return _PLAIN_TYPES[name]
    if name and name in UNITS:
        return measured_in(UNITS[name])
    meant = unit_spelt(name) if name else None
    hint = did_you_mean([meant.name]) if meant else suggestion(name, [*_PLAIN_TYPES, *filter(None, UNITS)])
    raise ExpressionError(f"'{name}' is not a unit.{hint}")


def expect(found: Type, wanted: Type, where: str) -> None:
    if not found.matches(wanted):
        raise ExpressionError(f"{where} needs {wanted}, but this is {found}.")


def expect_form(found: Type, form: str, where: str) -> None:
    if found.form != form:
        raise ExpressionError(f"{where} needs a {form}, but this is {found}.")


def common(types: list[Type], where: str) -> Type:
    """Return the one type that several operands share."""
    first = types[0]
    for other in types[1:]:
        if not first.matches(other):
            raise ExpressionError(f"{where} mixes {first} with {other}.")
    unit = next((each.unit for each in types if each.unit), None)
    closed = first.form == "text" and all(each.choices for each in types)
    choices = tuple(dict.fromkeys(choice for each in types for choice in each.choices)) if closed else ()
    return Type(first.form, first.dimension, unit, choices, first.kind)
