"""Runs the examples that rules and values carry."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from timberlint.building.base import BUILDING_ID, CONFIRMED
from timberlint.building.facts import NONE, as_text
from timberlint.evaluate.decide import decide
from timberlint.language.display import Display
from timberlint.language.quantities import QuantityError, parse_quantity
from timberlint.language.scope import Entity
from timberlint.language.types import ExpressionError, Type
from timberlint.language.unknown import Absent, Datum, Missing, Unknown
from timberlint.language.writing import write_datum
from timberlint.names import suggestion
from timberlint.packs.list_rules import ListRuleSource
from timberlint.packs.namespace import PackNamespace
from timberlint.packs.pack import Pack, Rule, Value
from timberlint.packs.source import ExampleSource
from timberlint.problems import FieldPath, Problem, refusal

# A value's example gives about four figures.
_AGREEMENT = 0.001


class Sketch(Entity):
    """An entity with only the facts and values that an example gives it."""

    __slots__ = ("_kind", "_names", "_reasons")

    def __init__(
        self, names: PackNamespace, kind: str, given: Mapping[str, Any], path: FieldPath = ()
    ) -> None:
        super().__init__(kind, path)
        self._names = names
        self._kind = kind
        nested: dict[str, Any] = {}
        for dotted, written in given.items():
            head, _, rest = dotted.partition(".")
            if head == "given" or not rest:
                nested[dotted] = written
            else:
                nested[head] = {**(nested[head] if isinstance(nested.get(head), dict) else {}), rest: written}
        self._reasons: dict[str, str] = nested.pop(CONFIRMED, {})
        for name, written in nested.items():
            if written is not None:
                self._give(name, written)

    def _give(self, name: str, written: Any) -> None:
        field = name.removeprefix("given.")
        if definition := self._names.value(self._kind, name):
            if definition.parameters:
                raise ExpressionError(f"'{name}' takes arguments, so an example cannot give it.")
            self.values[definition] = _datum(self._names, definition.type, written, self.path_of(name))
        elif type_ := self._names.types(self._kind).get(field):
            self.facts[field] = _datum(self._names, type_, written, self.path_of(field))
        else:
            hint = suggestion(field, self._names.names(self._kind))
            raise ExpressionError(f"'{field}' is not a field or value of {self._kind}.{hint}")

    def confirmation(self, field: str) -> str | None:
        return self._reasons.get(field)

    def read(self, name: str) -> Datum:
        if name == BUILDING_ID:
            return Sketch(self._names, BUILDING_ID, {}, self.path_of(name))
        missing = (Missing(self.path_of(name)),)
        return (
            Unknown(missing, 0.0) if self._names.types(self._kind)[name].never_negative else Unknown(missing)
        )


def _datum(names: PackNamespace, type_: Type, written: Any, path: FieldPath) -> Datum:
    if type_.form == "list":
        items = [] if written == NONE else written if isinstance(written, list) else [written]
        return tuple(_datum(names, Type("entity", kind=type_.kind), item, path) for item in items)
    if isinstance(written, dict) and type_.form == "entity":
        return Sketch(names, type_.kind, written, path)
    text = as_text(written)
    if type_.form == "text" and type_.choices:
        if text in type_.choices:
            return text
    elif text == NONE or text in type_.choices:
        return Absent((Missing(path),), text)
    elif type_.form == "text":
        return text
    elif type_.form == "flag" and isinstance(written, bool):
        return written
    elif type_.form == "entity" and (table := names.table(type_.kind)):
        for row in table.rows:
            if row.label == text:
                return row
    elif type_.form == "number" and (quantity := parse_quantity(text)).unit.dimension == type_.dimension:
        return quantity.value
    raise ExpressionError(f"'{text}' does not suit {path[-1]}, which is {type_}.")


class ExampleRun(NamedTuple):
    """What came of running a user's pack's examples."""

    total: int
    failures: list[Problem]
    changed: list[str]
    """The titles of the inherited rules and values whose examples no longer hold."""
    untested: list[str]
    """The ids of the pack's own rules that have no examples."""


def run_own_examples(pack: Pack, folder: str) -> ExampleRun:
    own = [each for each in subjects(pack) if each.entry.is_amendment]
    if not own:
        raise refusal("The pack has no examples of its own, so nothing was tested.", folder)
    inherited = (each for each in subjects(pack) if each not in own)
    written = (it for it in pack.rules if it.entry.is_amendment and not isinstance(it.source, ListRuleSource))
    return ExampleRun(
        total=sum(len(each.entry.source.examples) for each in own),
        failures=[problem for each in own for problem in failures_of(each, pack)],
        changed=[each.entry.source.title for each in inherited if any(failures_of(each, pack))],
        untested=list(dict.fromkeys(each.id for each in written if not each.source.examples)),
    )


def failed_examples(pack: Pack) -> Iterator[Problem]:
    for subject in subjects(pack):
        yield from failures_of(subject, pack)


def subjects(pack: Pack) -> list[Rule | Value]:
    """Return the rules and values that have examples. One that is for several kinds is tried on the first."""
    everything: list[Rule | Value] = [*pack.rules, *pack.values]
    return [
        each for each in everything if each.entry.source.examples and each.kind == each.entry.source.for_[0]
    ]


def failures_of(subject: Rule | Value, pack: Pack) -> Iterator[Problem]:
    for number, example in enumerate(subject.entry.source.examples):
        try:
            entity = sketch(subject, example, pack)
            if isinstance(subject, Rule):
                status = decide(subject, entity.scope).status
                found: str | None = None if status == example.is_ else status
            else:
                found = _value_mismatch(subject, entity, example, pack.namespace)
        except (ExpressionError, QuantityError, ValueError) as error:
            yield subject.entry.problem(str(error), "examples", number)
        else:
            if found:
                yield subject.entry.problem(
                    f"Expected {example.is_}, but it gives {found}.", "examples", number
                )


def sketch(subject: Rule | Value, example: ExampleSource, pack: Pack) -> Sketch:
    # What an example gives replaces all that the typical facts say beneath that name.
    typical = {
        name: written
        for name, written in _dotted(subject.entry.source.typical)
        if not any(name.startswith(f"{other}.") for other in example.given)
    }
    return Sketch(pack.namespace, subject.kind, typical | example.given)


def _dotted(facts: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    for name, written in facts.items():
        if isinstance(written, dict) and written:
            yield from ((f"{name}.{inner}", each) for inner, each in _dotted(written))
        else:
            yield name, written


def _value_mismatch(value: Value, entity: Entity, example: ExampleSource, names: PackNamespace) -> str | None:
    definition = value.definition
    for name in example.with_.keys() - dict(definition.parameters).keys():
        raise ExpressionError(f"'{definition.name}' takes no argument '{name}'.")
    arguments = tuple(
        _datum(names, type_, example.with_.get(name), (name,)) for name, type_ in definition.parameters
    )
    datum = definition.value(entity, arguments)
    shown = "unknown" if type(datum) is Unknown else write_datum(datum, definition.type, Display())
    if isinstance(datum, float) and example.is_ not in (NONE, "unknown"):
        expected = _datum(names, definition.type, example.is_, (definition.name,))
        return None if abs(datum - expected) <= _AGREEMENT * abs(expected) else shown
    return None if (str(datum).lower() if isinstance(datum, bool) else shown) == example.is_ else shown
