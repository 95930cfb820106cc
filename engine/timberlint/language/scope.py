"""What an expression is evaluated against."""

from collections.abc import Hashable, Mapping
from typing import Any

from timberlint.language.unknown import Datum, Missing
from timberlint.problems import FieldPath


class _Facts(dict[str, Datum]):
    """An entity's facts by name. Each is read when it is first wanted."""

    __slots__ = ("entity",)
    entity: "Entity"

    def __missing__(self, name: str) -> Datum:
        return self.setdefault(name, self.entity.read(name))


class _Values(dict[Hashable, Datum]):
    """An entity's values by definition, or by definition and arguments. Each is worked out once."""

    __slots__ = ("entity",)
    entity: "Entity"

    def __missing__(self, key: Any) -> Datum:
        datum = key[0].run(self.entity, *key[1:]) if type(key) is tuple else key.run(self.entity)
        return self.setdefault(key, datum)


class Entity:
    """Something with facts: an element, a group of its fields, or a table row."""

    __slots__ = ("facts", "label", "path", "scope", "uses", "values")

    def __init__(self, label: str, path: FieldPath) -> None:
        self.label = label
        self.path = path
        facts, values = _Facts(), _Values()
        facts.entity = values.entity = self
        self.facts: dict[str, Datum] = facts
        self.values: dict[Hashable, Datum] = values
        self.uses: dict[Hashable, Any] = {}
        """What tracing has found out about its facts and values."""
        self.scope = Scope(self, _NO_VARIABLES)

    def fact(self, name: str) -> Datum:
        return self.facts[name]

    def read(self, name: str) -> Datum:
        raise NotImplementedError

    def asked_for(self, missing: tuple[Missing, ...]) -> tuple[Missing, ...]:
        """Return the fields that the user must give for these, which may be made from others."""
        return missing

    def confirmation(self, field: str) -> str | None:
        """Return the reason that the file gives for a doubted figure."""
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
