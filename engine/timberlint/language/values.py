"""Derived values, and the nodes that read facts and values from an entity."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from timberlint.language.display import Display
from timberlint.language.node import Constant, Node, Part, Translated, Translation, Variable, nodes_within
from timberlint.language.scope import Entity, Scope
from timberlint.language.types import Type
from timberlint.language.unknown import Absent, Datum, Missing, Unknown, one_of
from timberlint.once import once

if TYPE_CHECKING:
    from timberlint.language.template import Template


class Read(Node):
    """Reads from the entity in hand or, given an ``owner``, from the entity that it evaluates to."""

    is_traced = True

    def __init__(self, owner: Node | None, name: str, symbol: str, type_: Type) -> None:
        self.owner = owner
        self.name = name
        self.symbol = symbol
        self.type = type_
        self.operands = (owner,) if owner else ()

    def holder(self, scope: Scope) -> Entity | Unknown:
        holder: Entity | Unknown = scope.entity if self.owner is None else self.owner.evaluate(scope)
        return holder

    def _through(self, holder: Unknown) -> Unknown:
        if isinstance(holder, Absent):
            return holder
        return Unknown(holder.missing, 0.0 if self.type.never_negative else -math.inf)


class FactRead(Read):
    def evaluate(self, scope: Scope) -> Datum:
        if self.owner is None:
            return scope.entity.facts[self.name]
        holder = self.owner.evaluate(scope)
        return self._through(holder) if isinstance(holder, Unknown) else holder.facts[self.name]

    def read_from(self, holder: Entity | Unknown) -> Datum:
        return self._through(holder) if isinstance(holder, Unknown) else holder.facts[self.name]

    def missing(self, scope: Scope, reason: str) -> tuple[Missing, ...]:
        holder = self.holder(scope)
        return (
            holder.missing if isinstance(holder, Unknown) else (Missing(holder.path_of(self.name), reason),)
        )


class Ask(Node):
    """An unknown that asks for a field and says why, whether or not the file states it."""

    def __init__(self, field: FactRead, reason: str, suggestion: "Template | None" = None) -> None:
        self.field = field
        self.reason = reason
        self.suggestion = suggestion
        self.type = field.type

    def evaluate(self, scope: Scope) -> Datum:
        reason = f"{self.reason} {self.suggestion.fill(scope, Display())}" if self.suggestion else self.reason
        return Unknown(self.field.missing(scope, reason), 0.0 if self.type.never_negative else -math.inf)


@dataclass(frozen=True, eq=False)
class Case:
    when: Node | None
    result: Node | None
    """None where the value does not exist."""
    section: str
    readings: tuple[str, ...] = ()
    assumption: str = ""
    overruling: "Template | None" = None
    """Why a stated figure is not used."""


@dataclass(frozen=True, eq=False)
class Definition(Translated):
    """A named value: the first case that applies gives it, and with none it is absent."""

    name: str
    title: str
    symbol: str
    type: Type
    cases: tuple[Case, ...]
    parameters: tuple[tuple[str, Type], ...] = ()
    beside: tuple[Node, ...] = ()
    shown: bool = True
    is_amendment: bool = False
    worked_in: str = ""
    """The title of the finding that has its working."""

    @property
    def expressions(self) -> list[Node | None]:
        """The condition and the result of each case."""
        return [node for case in self.cases for node in (case.when, case.result)]

    def value(self, entity: Entity, arguments: tuple[Datum, ...] = ()) -> Datum:
        return entity.values[(self, *arguments) if arguments else self]

    @once
    def translation(self) -> Translation:
        from timberlint.language.translating import translate_definition

        return translate_definition(self)

    def scope(self, entity: Entity, arguments: tuple[Datum, ...]) -> Scope:
        if not arguments:
            return entity.scope
        return Scope(entity, dict(zip(self._names, arguments, strict=True)))

    @once
    def _names(self) -> list[str]:
        return [name for name, _ in self.parameters]

    @once
    def _takes_text(self) -> bool:
        return any(type_.form == "text" for _, type_ in self.parameters)

    def picked(self, entity: Entity, arguments: tuple[Datum, ...]) -> Part | None:
        """Return the one figure that it picks by a word, as ``load("dead")`` picks the dead load.

        A working shows that figure in its place.
        """
        if not self._takes_text:
            return None
        scope, bare = self.scope(entity, arguments), Constant if self.worked_in else (Read, Constant)
        for case in self.cases:
            if (applies := case.when is None or case.when.evaluate(scope)) is not False:
                is_bare = applies is True and not case.overruling and isinstance(case.result, bare)
                return (case.result, scope) if is_bare and case.result else None
        return None

    def evaluate(self, entity: Entity, arguments: tuple[Datum, ...]) -> Datum:
        """Work the value out on the tree, which can handle unknowns."""
        scope = self.scope(entity, arguments)
        undecided: list[Unknown] = []
        candidates = []
        for case in self.cases:
            applies = case.when is None or case.when.evaluate(scope)
            if applies is False:
                continue
            candidates.append(case.result.evaluate(scope) if case.result else Absent())
            if isinstance(applies, Unknown):
                undecided.append(applies)
            else:
                break
        else:
            candidates.append(Absent())
        return one_of(undecided, candidates) if undecided else candidates[0]


class ValueRead(Read):
    def __init__(self, owner: Node | None, definition: Definition, arguments: Sequence[Node] = ()) -> None:
        super().__init__(owner, definition.name, definition.symbol, definition.type)
        self.definition = definition
        self.arguments = arguments
        self.operands = (*self.operands, *arguments)

    def key(self, scope: Scope) -> tuple[Datum, ...]:
        """Return the definition and the arguments, by which an entity keeps the value."""
        if len(self.arguments) == 1 and type(argument := self.arguments[0]) is Variable:
            return self.definition, scope.variables[argument.name]
        return self.definition, *[each.evaluate(scope) for each in self.arguments]

    def evaluate(self, scope: Scope) -> Datum:
        holder = scope.entity if self.owner is None else self.owner.evaluate(scope)
        if isinstance(holder, Unknown):
            return self._through(holder)
        return holder.values[self.key(scope) if self.arguments else self.definition]

    def read_from(self, holder: Entity | Unknown, *arguments: Datum) -> Datum:
        if isinstance(holder, Unknown):
            return self._through(holder)
        return holder.values[(self.definition, *arguments) if arguments else self.definition]


def values_read(expressions: Iterable[Node | None]) -> list[Definition]:
    """Return the values that some expressions read directly, each once and in order."""
    reads = (node for node in nodes_within(expressions) if isinstance(node, ValueRead))
    return list(dict.fromkeys(each.definition for each in reads))


def values_reached(
    start: Iterable[Definition], through: Callable[[Definition], bool] = lambda _: True
) -> set[Definition]:
    """Return some values, and all that they read directly or ``through`` others. They may form a circle."""
    seen = set(start)
    waiting = list(seen)
    while waiting:
        found = set(values_read(waiting.pop().expressions)) - seen
        seen |= found
        waiting += filter(through, found)
    return seen
