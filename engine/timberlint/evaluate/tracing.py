"""Follows a result back through the parts of its expression that decided it."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from timberlint.language.aggregates import Aggregate
from timberlint.language.comparison import Comparison
from timberlint.language.display import Display
from timberlint.language.functions import Call
from timberlint.language.logic import Conditional, Junction
from timberlint.language.node import Constant, Node, Part, Variable
from timberlint.language.scope import Entity, Scope
from timberlint.language.tables import Row
from timberlint.language.unknown import Datum, Missing, Unknown
from timberlint.language.values import Case, Definition, FactRead, Read, ValueRead
from timberlint.problems import FieldPath


@dataclass(frozen=True, eq=False)
class FactUsed:
    holder: Entity
    read: FactRead
    element: Entity
    """The entity whose rule or value read it."""


@dataclass(frozen=True, eq=False)
class ValueUsed:
    definition: Definition
    scope: Scope
    arguments: tuple[Datum, ...]
    case: Case | None


@dataclass
class Trail:
    """What a result rests on, each thing after those that it needs."""

    used: dict[Hashable, FactUsed | ValueUsed] = field(default_factory=dict)
    readings: dict[str, None] = field(default_factory=dict)
    unearned: dict[Missing, None] = field(default_factory=dict)
    """Unstated facts that could earn a relief."""
    overruled: dict["ValueUsed", None] = field(default_factory=dict)
    """Values that other facts proved, against a stated figure."""
    remembers: bool = True
    """Whether each value's own trail is kept for other findings. One that they all share need not."""

    @property
    def is_amended(self) -> bool:
        return any(
            used.definition.is_amendment
            if isinstance(used, ValueUsed)
            else getattr(used.holder, "is_amendment", False)
            for used in self.used.values()
        )

    def fields(self) -> set[FieldPath]:
        """The fields that were read, whether or not the file states them."""
        facts = (used for used in self.used.values() if isinstance(used, FactUsed))
        return {used.holder.path_of(used.read.name) for used in facts if not isinstance(used.holder, Row)}

    def overrulings(self, display: Display) -> Iterator[tuple[Entity, str]]:
        """Each stated figure that was not used: whose it is, and why."""
        for used in self.overruled:
            if used.case and used.case.overruling:
                yield used.scope.entity, used.case.overruling.fill(used.scope, display)

    def follow(self, node: Node | None, scope: Scope) -> "Trail":
        if node is None or isinstance(node, (Constant, Variable)):
            return self
        for part in node.parts(scope) if node.operands else ():
            self.follow(*part)
        if isinstance(node, Read) and isinstance(holder := node.holder(scope), Entity):
            if isinstance(node, ValueRead):
                self.follow_value(node.definition, holder, node.bound(scope))
            elif isinstance(node, FactRead) and (holder, node.name) not in self.used:
                self.used[holder, node.name] = FactUsed(holder, node, scope.entity)
                if isinstance(holder, Row):
                    self.readings |= dict.fromkeys(
                        (*holder.readings[""], *holder.readings.get(node.name, ()))
                    )
        elif isinstance(node, Call) and node.name == "proven":
            claim = node.operands[0].evaluate(scope)
            if isinstance(claim, Unknown):
                self.unearned |= dict.fromkeys(claim.missing)
        return self

    def follow_value(self, definition: Definition, entity: Entity, arguments: tuple[Datum, ...] = ()) -> None:
        key = (entity, definition, *arguments)
        if key in self.used:
            return
        if not self.remembers:
            self._trace(definition, entity, arguments)
            return
        own = entity.trails.get(key)
        if own is None:
            own = entity.trails[key] = Trail()
            own._trace(definition, entity, arguments)
        self.used |= own.used
        self.readings |= own.readings
        self.unearned |= own.unearned
        self.overruled |= own.overruled

    def _trace(self, definition: Definition, entity: Entity, arguments: tuple[Datum, ...]) -> None:
        scope = definition.scope(entity, arguments)
        chosen = definition.case(scope)
        for case in definition.cases:
            self.follow(case.when, scope)
            if case.when is None or case.when.evaluate(scope) is not False:
                break
        if chosen and chosen.result:
            self.follow(chosen.result, scope)
            self.readings |= dict.fromkeys(chosen.readings)
        used = self.used[entity, definition, *arguments] = ValueUsed(definition, scope, arguments, chosen)
        if chosen and chosen.overruling:
            self.overruled[used] = None
        for node in definition.beside:
            if not isinstance(node.evaluate(scope), Unknown):
                self.follow(node, scope)


def deciding_tests(node: Node, scope: Scope) -> Iterator[Part]:
    """The single tests that a condition's result comes down to."""
    if isinstance(node, Conditional) and (branch := node.branch(scope)):
        yield from deciding_tests(branch, scope)
    elif _passes_on(node) and (parts := node.parts(scope)):
        for part in parts:
            yield from deciding_tests(*part)
    else:
        yield node, scope


def _passes_on(node: Node) -> bool:
    return isinstance(node, Junction | Aggregate) or (isinstance(node, Call) and node.name == "proven")


def deciding_limits(node: Node, scope: Scope) -> list[tuple[Comparison, Scope]]:
    """The comparisons with a limit among the tests that decided a condition."""
    tests = deciding_tests(node, scope)
    return [(test, inner) for test, inner in tests if isinstance(test, Comparison) and test.is_limit]


def governing(node: Node, scope: Scope) -> tuple[Comparison, Scope] | None:
    """The comparison with a limit that is furthest from being met, among those that decided the result."""
    result = node.evaluate(scope)
    if isinstance(result, Unknown):
        return None

    def severity(candidate: tuple[Comparison, Scope]) -> tuple[bool, float]:
        share = candidate[0].share_used(candidate[1])
        is_exact = not any(isinstance(side, Unknown) for side in candidate[0].sides(candidate[1]))
        return is_exact, round(share, 9) if share is not None else 0.0 if result else math.inf

    return max(deciding_limits(node, scope), key=severity, default=None)
