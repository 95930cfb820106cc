"""Fields that hold other fields, or name other elements."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import BaseModel, GetCoreSchemaHandler, GetJsonSchemaHandler, ValidationError
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from timberlint.building.facts import FLAGS, NONE, FieldKind, as_flag, as_text, is_blank, is_none, spelt_as
from timberlint.inputs.text.limits import MOST_FAULTS
from timberlint.language.types import Type
from timberlint.names import fold, listed, quoted
from timberlint.once import once

_BATCH = 100
NOT_A_LIST = "Expected a list, with a '-' before each entry, or none."


def says_none(value: object) -> bool:
    """Return whether a group's value is none, or a no, which means the same."""
    return as_flag(value) is False or is_none(value)


@dataclass(frozen=True)
class Reference(FieldKind):
    """The id of another element or, with ``several``, a list of ids. Held as a tuple of ids."""

    kinds: tuple[str, ...]
    several: bool = False
    may_be_none: bool = False

    @once
    def type(self) -> Type:
        return Type("list" if self.several else "entity", kind=self.kinds[0])

    def parse(self, value: object) -> tuple[str, ...]:
        if is_none(value):
            if self.may_be_none:
                return ()
            raise ValueError(f"This cannot be none. Give {self.hint()}.")
        items = value if self.several and isinstance(value, list) else [value]
        if any(map(is_blank, items)):
            raise ValueError("The list has a blank entry.")
        ids = tuple(map(as_text, items))
        if len(set(ids)) < len(ids):
            raise ValueError("The list names the same element twice.")
        return ids

    def forms(self) -> list[JsonSchemaValue]:
        one = super().forms()
        return [*one, {"type": "array", "items": one[0]}] if self.several else one

    def hint(self) -> str:
        return f"the id of one of the {listed(self.kinds, 'or')}" + ", or none" * self.may_be_none


@dataclass(frozen=True)
class Group(FieldKind):
    """Named fields that belong together."""

    model: type[BaseModel]
    may_be_none: bool = False

    @once
    def type(self) -> Type:
        return Type("entity", kind=self.model.__name__)

    def hint(self) -> str:
        return listed(self.model.model_fields) + ", or none" * self.may_be_none

    def _forms_of_none(self) -> list[JsonSchemaValue]:
        return [{"enum": [NONE, []]}, spelt_as(*(word for word, answer in FLAGS.items() if not answer))]

    def _inner(self, handler: GetCoreSchemaHandler) -> CoreSchema:
        return handler.generate_schema(self.model)

    def _wrap(self, value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> Any:
        if is_blank(value):
            return None
        if self.may_be_none and says_none(value):
            return NONE
        if not isinstance(value, dict):
            raise ValueError(f"Expected named fields: {self.hint()}.")
        return validate(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_wrap_validator_function(self._wrap, self._inner(handler))

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        nothing = self._forms_of_none() if self.may_be_none else []
        return {"anyOf": [handler(schema), *nothing, {"type": "null"}]}


@dataclass(frozen=True)
class Items(Group):
    """A list of like things. ``kind`` names a list of elements."""

    may_be_none: bool = True
    kind: str = ""

    @once
    def type(self) -> Type:
        return Type("list", kind=self.kind or self.model.__name__)

    def hint(self) -> str:
        return "a list, or none"

    def _forms_of_none(self) -> list[JsonSchemaValue]:
        return [{"enum": [NONE, []]}, spelt_as(NONE)]

    def _inner(self, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.list_schema(handler.generate_schema(self.model))

    def _wrap(self, value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> Any:
        if is_blank(value):
            return None
        if is_none(value):
            return ()
        if not isinstance(value, list):
            raise ValueError(NOT_A_LIST)
        return tuple(validate(value) if len(value) <= _BATCH else _in_batches(value, validate))


def _in_batches(items: list[Any], validate: core_schema.ValidatorFunctionWrapHandler) -> list[Any]:
    """Validate a long list a batch at a time, and stop early if it is full of faults.

    Collecting them all would fill the memory.
    """
    valid, faults = [], 0
    for start in range(0, len(items), _BATCH):
        try:
            valid += validate(items[start : start + _BATCH])
        except ValidationError as error:
            faults += error.error_count()
        if faults > MOST_FAULTS:
            break
    # Validating from the start raises the faults with their true positions.
    return list(validate(items[: start + _BATCH])) if faults else valid


class Local(FieldKind):
    """Facts that only a rule pack knows. They are held as text until the packs are chosen."""

    def parse(self, value: object) -> dict[str, str]:
        if not isinstance(value, dict):
            raise ValueError("Expected named fields, which a rule pack declares.")
        return {name: as_text(each) for name, each in value.items() if not is_blank(each)}

    def forms(self) -> list[JsonSchemaValue]:
        return [{"type": "object", "additionalProperties": {"type": ["string", "number", "boolean", "null"]}}]

    def hint(self) -> str:
        return "named fields"


class Confirmations(Local):
    """For each doubted field, the reason that its figure is right."""

    def parse(self, value: object) -> dict[str, str]:
        if not isinstance(value, dict) or any(isinstance(each, dict | list) for each in value.values()):
            raise ValueError(f"Expected {self.hint()}, as in {{live_load: Attic with no access}}.")
        reasons = super().parse(value)
        for name, reason in reasons.items():
            if FLAGS.get(fold(reason)):
                raise ValueError(f"Say why {quoted(name)} is right, so that a reviewer can judge it.")
        return reasons

    def hint(self) -> str:
        return "fields, each with a reason"


@cache
def field_kinds(model: type[BaseModel]) -> dict[str, FieldKind]:
    return {
        name: marker
        for name, field in model.model_fields.items()
        for marker in field.metadata
        if isinstance(marker, FieldKind)
    }
