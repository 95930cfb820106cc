"""Follows a result back to the facts and values that it rests on."""

from collections.abc import Hashable, Iterable, Iterator

from timberlint.language.display import Display
from timberlint.language.functions import Call
from timberlint.language.node import Node
from timberlint.language.scope import Entity, Scope
from timberlint.language.tables import Row
from timberlint.language.unknown import Datum, Missing, Unknown
from timberlint.language.values import Case, Definition, FactRead, ValueRead
from timberlint.problems import FieldPath


class FactUsed:
    """A fact or a table's cell that was read. ``element`` is the entity whose rule or value read it."""

    __slots__ = ("element", "holder", "key", "read")

    def __init__(self, holder: Entity, read: FactRead, element: Entity) -> None:
        self.holder, self.read, self.element = holder, read, element
        self.key: Hashable = (holder, read.name) if isinstance(holder, Row) else self


class ValueUsed:
    """A value that was read, with the case that gave it and what that case read in turn."""

    __slots__ = ("after", "arguments", "before", "case", "definition", "scope")

    def __init__(self, definition: Definition, entity: Entity, arguments: tuple[Datum, ...]) -> None:
        self.definition, self.arguments = definition, arguments
        scope = self.scope = definition.scope(entity, arguments)
        self.case: Case | None = None
        self.before: list[Need] = []
        self.after: list[Need] = []
        """The values that are shown beside it."""
        for case in definition.cases:
            if case.when:
                _gather(case.when, scope, self.before)
            applies = case.when is None or case.when.evaluate(scope)
            if applies is not False:
                self.case = case if applies is True else None
                break
        if self.case and self.case.result:
            _gather(self.case.result, scope, self.before)
        for node in definition.beside:
            if not isinstance(node.evaluate(scope), Unknown):
                _gather(node, scope, self.after)


Need = FactUsed | ValueUsed | Missing | str
"""What a result rests on directly. A missing fact here could earn a relief, and text is a reading's id."""


def needs_of(node: Node | None, scope: Scope) -> list[Need]:
    """Return what an expression's result rests on directly."""
    needs: list[Need] = []
    if node:
        _gather(node, scope, needs)
    return needs


def value_used(definition: Definition, entity: Entity, arguments: tuple[Datum, ...] = ()) -> ValueUsed:
    """Return the trace of a value, which is made once for each entity."""
    key = (definition, *arguments) if arguments else definition
    used: ValueUsed = entity.uses.get(key) or entity.uses.setdefault(
        key, ValueUsed(definition, entity, arguments)
    )
    return used


def _gather(node: Node, scope: Scope, needs: list[Need]) -> None:
    entity = scope.entity
    for each in node.sources:
        if type(each) is FactRead:
            holder = entity if each.owner is None else each.owner.evaluate(scope)
            if type(holder) is Row:
                key = (holder, each.name)
                needs.append(
                    entity.uses.get(key) or entity.uses.setdefault(key, FactUsed(holder, each, entity))
                )
                needs += holder.readings[""] + holder.readings.get(each.name, ())
            elif not isinstance(holder, Unknown):
                uses = holder.uses
                needs.append(
                    uses.get(each.name) or uses.setdefault(each.name, FactUsed(holder, each, holder))
                )
        elif type(each) is ValueRead:
            holder = entity if each.owner is None else each.owner.evaluate(scope)
            if isinstance(holder, Unknown):
                continue
            if each.arguments:
                called = each.key(scope)
                needs.append(holder.uses.get(called) or value_used(each.definition, holder, called[1:]))
            else:
                needs.append(holder.uses.get(each.definition) or value_used(each.definition, holder))
        elif type(each) is Call:
            claim = each.operands[0].evaluate(scope)
            needs += claim.missing if isinstance(claim, Unknown) else ()
        else:
            for part, inner in each.parts(scope):
                _gather(part, inner, needs)


class Trail:
    """Everything that some results rest on, each thing after those that it needs.

    ``known`` gains each value's own trail, which makes the next finding that reads the value quick.
    One trail over a whole building visits each value once, and so does without it.
    """

    __slots__ = ("_known", "overruled", "readings", "unearned", "used")

    def __init__(self, needs: Iterable[Need] = (), known: dict[ValueUsed, "Trail"] | None = None) -> None:
        self.used: dict[Hashable, FactUsed | ValueUsed] = {}
        self.readings: dict[str, None] = {}
        self.unearned: dict[Missing, None] = {}
        """Unstated facts that could earn a relief."""
        self.overruled: dict[ValueUsed, None] = {}
        """Values that other facts proved, against a stated figure."""
        self._known = known
        if needs:
            self.add(needs)

    @property
    def is_amended(self) -> bool:
        return any(
            used.definition.is_amendment
            if isinstance(used, ValueUsed)
            else getattr(used.holder, "is_amendment", False)
            for used in self.used.values()
        )

    def fields(self) -> set[FieldPath]:
        """Return the fields that were read, whether or not the file states them."""
        facts = (used for used in self.used.values() if isinstance(used, FactUsed))
        return {used.holder.path_of(used.read.name) for used in facts if not isinstance(used.holder, Row)}

    def overrulings(self, display: Display) -> Iterator[tuple[Entity, str]]:
        """Yield each stated figure that was not used: whose it is, and why."""
        for used in self.overruled:
            if used.case and used.case.overruling:
                yield used.scope.entity, used.case.overruling.fill(used.scope, display)

    def add(self, needs: Iterable[Need]) -> None:
        used = self.used
        for need in needs:
            if type(need) is FactUsed:
                used.setdefault(need.key, need)
            elif type(need) is ValueUsed:
                if need not in used:
                    self._visit(need) if self._known is None else self._merge(need, self._known)
            elif isinstance(need, str):
                self.readings[need] = None
            elif isinstance(need, Missing):
                self.unearned[need] = None

    def _visit(self, value: ValueUsed) -> None:
        self.add(value.before)
        self.used[value] = value
        if case := value.case:
            if case.result and case.readings:
                self.add(case.readings)
            if case.overruling:
                self.overruled[value] = None
        if value.after:
            self.add(value.after)

    def _merge(self, value: ValueUsed, known: dict[ValueUsed, "Trail"]) -> None:
        if (own := known.get(value)) is None:
            own = Trail((), known)
            own._visit(value)
            # Or each would hold the other, and only the garbage collector could free them.
            own._known, known[value] = None, own
        self.used |= own.used
        self.readings |= own.readings
        if own.unearned or own.overruled:
            self.unearned |= own.unearned
            self.overruled |= own.overruled
