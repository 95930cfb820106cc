"""What an expression is evaluated against."""

from collections.abc import Hashable, Mapping
from typing import Any

from timberlint.language.unknown import Datum
from timberlint.problems import FieldPath


class Entity:
    """Something with facts: an element, a group of its fields, or a table row."""

    __slots__ = ("facts", "label", "path", "scope", "trails", "values")

    def __init__(self, label: str, path: FieldPath) -> None:
        self.label = label
        self.path = path
        self.facts: dict[str, Datum] = {}
        self.values: dict[Hashable, Datum] = {}
        self.trails: dict[Hashable, Any] = {}
        self.scope = Scope(self, _NO_VARIABLES)

    def fact(self, name: str) -> Datum:
        datum = self.facts.get(name)
        if datum is None:
            datum = self.facts[name] = self.read(name)
        return datum

    def read(self, name: str) -> Datum:
        raise NotImplementedError

    def confirmation(self, field: str) -> str | None:
        """What is said to confirm one of its figures that is doubted."""
        return None

    def path_of(self, name: str) -> FieldPath:
        return (*self.path, name)


class Scope:
    __slots__ = ("entity", "variables")

    def __init__(self, entity: Entity, variables: Mapping[str, Datum]) -> None:
        self.entity = entity
        self.variables = variables

    def binding(self, name: str, datum: Datum) -> "Scope":
        return Scope(self.entity, {**self.variables, name: datum})


_NO_VARIABLES: Mapping[str, Datum] = {}
