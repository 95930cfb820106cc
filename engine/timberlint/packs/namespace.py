"""The names in a pack. A value is compiled when it is first used, which also finds cycles."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from functools import cache

from timberlint.building.base import BUILDING_ID
from timberlint.building.kinds import NEWER_NAMES, UPWARD_LINKS, links_of, models_of, types_of
from timberlint.building.model import Building, element_lists
from timberlint.language.compiler import RESERVED, compile_expression
from timberlint.language.functions import Call
from timberlint.language.logic import Not
from timberlint.language.node import Node
from timberlint.language.tables import Table
from timberlint.language.template import Template
from timberlint.language.types import FLAG, ExpressionError, Type, common, expect, named_type
from timberlint.language.values import Ask, Case, Definition, FactRead
from timberlint.names import suggestion
from timberlint.packs.local_facts import LOCAL, LocalFact, local_kind
from timberlint.packs.overlay import Contents, built_in_name
from timberlint.packs.placed import Placed
from timberlint.packs.source import CaseSource, Source, ValueSource
from timberlint.problems import InputError

_LONGEST_CHAIN = 40
# An amendment may be older than a name that a built-in entry uses, and mean something else by it.
_IN_BUILT_IN_ENTRY = ContextVar("in_built_in_entry", default=False)
_building_types = cache(types_of)


@contextmanager
def at(entry: Placed[Source], *path: str | int) -> Iterator[None]:
    """Compile within an entry: its errors get its file and line, and its names their meaning."""
    outer = _IN_BUILT_IN_ENTRY.set(not entry.is_amendment)
    try:
        yield
    except ExpressionError as error:
        raise InputError([entry.problem(str(error), *path)]) from None
    except RecursionError:
        raise InputError([entry.problem("The values are nested too deeply.", *path)]) from None
    finally:
        _IN_BUILT_IN_ENTRY.reset(outer)


class PackNamespace:
    def __init__(
        self, contents: Contents, tables: Mapping[str, Table], building: type[Building] = Building
    ) -> None:
        self._contents = contents
        self.building = building
        """The model of a building that has the pack's own lists."""
        self.tables = tables
        self.local_facts: dict[str, dict[str, LocalFact]] = {}
        self.read: set[tuple[str, str]] = set()
        """The values that have been asked for by name."""
        self._definitions: dict[tuple[str, str], Definition] = {}
        self._in_progress: list[tuple[str, str]] = []
        self._promised: dict[tuple[str, str], Definition] = {}
        """Values that are read up the load path, and so far have only their types."""

    def types(self, kind: str) -> Mapping[str, Type]:
        if kind in self.tables:
            return self.tables[kind].columns
        if kind in self.local_facts:
            return {name: each.kind.type for name, each in self.local_facts[kind].items()}
        if local_kind(kind) in self.local_facts:
            return {**_building_types(kind, self.building), LOCAL: Type("entity", kind=local_kind(kind))}
        return _building_types(kind, self.building) if kind in models_of(self.building) else {}

    def check_kinds(self, kinds: Iterable[str]) -> None:
        lists = element_lists(self.building)
        for kind in kinds:
            if kind != BUILDING_ID and kind not in lists:
                raise ExpressionError(f"'{kind}' is not a list of elements.{suggestion(kind, lists)}")

    def fact(self, kind: str, name: str) -> tuple[Type, str] | None:
        type_ = self.types(kind).get(name)
        return (type_, self._contents.symbols.get(f"{kind}.{name}", name)) if type_ else None

    def takes_arguments(self, kind: str, name: str) -> bool:
        entry = self._contents.values.get((kind, name))
        return bool(entry and entry.source.takes and not (entry.is_amendment and _IN_BUILT_IN_ENTRY.get()))

    def table(self, name: str) -> Table | None:
        entry = self._contents.tables.get(name)
        is_new = entry and entry.is_amendment and name not in self._contents.replaced
        return None if is_new and _IN_BUILT_IN_ENTRY.get() else self.tables.get(name)

    def names(self, kind: str) -> Iterable[str]:
        return [
            *self.types(kind),
            *(name for owner, name in self._contents.values if owner == kind),
            *self.tables,
        ]

    def _key(self, kind: str, name: str) -> tuple[str, str]:
        if _IN_BUILT_IN_ENTRY.get() and (kind, built_in_name(name)) in self._contents.values:
            name = built_in_name(name)
        self.read.add((kind, name))
        return kind, name

    def value(self, kind: str, name: str) -> Definition | None:
        if _IN_BUILT_IN_ENTRY.get() and name in NEWER_NAMES.get(kind, ()):
            entry = self._contents.values.get((kind, name))
            if entry and not entry.source.since:
                return None
        return self.definition(*self._key(kind, name))

    def leads_up(self, kind: str, link: str) -> bool:
        return link in UPWARD_LINKS and link in links_of(kind, self.building)

    def value_above(self, kind: str, name: str) -> Definition | None:
        """Return a value whose cases may be compiled later, if its unit gives its type."""
        key = self._key(kind, name)
        entry = self._contents.values.get(key)
        if key in self._definitions or not (self._in_progress and entry and entry.source.unit):
            return self.definition(*key)
        if key not in self._promised:
            source = entry.source
            with at(entry):
                type_, parameters = named_type(entry.source.unit), tuple(self._parameters(source).items())
            symbol = source.symbol or source.value
            self._promised[key] = Definition(source.value, source.title, symbol, type_, (), parameters)
        return self._promised[key]

    def definition(self, kind: str, name: str) -> Definition | None:
        key = (kind, name)
        if key in self._definitions or key not in self._contents.values:
            return self._definitions.get(key)
        if key in self._in_progress:
            circle = [each for _, each in self._in_progress[self._in_progress.index(key) :]]
            hint = f" For the field, write given.{name}." if name in self.types(kind) else ""
            raise ExpressionError(f"These values form a cycle: {' -> '.join([*circle, name])}.{hint}")
        if len(self._in_progress) >= _LONGEST_CHAIN:
            raise ExpressionError(f"More than {_LONGEST_CHAIN} values rest one on another.")
        self._in_progress.append(key)
        try:
            definition = self._define(kind, self._contents.values[key])
        finally:
            self._in_progress.pop()
            promised = self._promised.pop(key, None)
        if promised:
            vars(promised).update(vars(definition))
        self._definitions[key] = promised or definition
        while self._promised and not self._in_progress:
            self.definition(*next(iter(self._promised)))
        return self._definitions[key]

    def expression(self, text: str, kind: str, variables: Mapping[str, Type] | None = None) -> Node:
        return compile_expression(text, kind, self, variables)

    def condition(
        self, text: str | None, kind: str, variables: Mapping[str, Type] | None = None
    ) -> Node | None:
        if text is None:
            return None
        node = self.expression(text, kind, variables)
        expect(node.type, FLAG, "A condition")
        return node

    def template(self, text: str, kind: str, variables: Mapping[str, Type] | None = None) -> Template:
        return Template.parse(text, lambda inner: self.expression(inner, kind, variables))

    def check_readings(self, readings: tuple[str, ...]) -> None:
        for reading in readings:
            if reading not in self._contents.readings:
                raise ExpressionError(
                    f"There is no reading '{reading}'.{suggestion(reading, self._contents.readings)}"
                )

    def field(self, text: str, kind: str) -> FactRead:
        owner, dot, name = text.rpartition(".")
        node = self.expression(f"{owner}{dot}given.{name}", kind)
        if not isinstance(node, FactRead):
            raise ExpressionError(f"'{text}' is not a field.")
        return node

    def _define(self, kind: str, entry: Placed[ValueSource]) -> Definition:
        source = entry.source
        with at(entry):
            if source.value in RESERVED or self.table(source.value):
                raise ExpressionError(f"'{source.value}' is already the name of a function or a table.")
            if (source.is_ is None) == (not source.cases):
                raise ExpressionError("A value needs either 'is' or 'cases'.")
            self.check_readings(source.readings)
            parameters = self._parameters(source)
        cases = self._cases(kind, entry, parameters)
        with at(entry, "unit" if source.unit else "value"):
            results = [case.result for case in cases if case.result]
            type_ = common(
                [each.type for each in results if not isinstance(each, Ask)] or [FLAG], "This value"
            )
            if source.unit is not None:
                expect(type_, named_type(source.unit), f"The unit '{source.unit}'")
                type_ = replace(type_, unit=named_type(source.unit).shown_in)
            if source.report and (source.unit is None or type_.form != "number" or parameters):
                raise ExpressionError("A reported value is a number, with a unit and no arguments.")
        with at(entry, "beside"):
            beside = tuple(self.expression(name, kind) for name in source.beside)
        symbol = source.symbol or source.value
        return Definition(
            source.value,
            source.title,
            symbol,
            type_,
            tuple(cases),
            tuple(parameters.items()),
            beside,
            source.shown,
            entry.is_amendment,
            source.worked_in,
        )

    def _parameters(self, source: ValueSource) -> dict[str, Type]:
        return {
            name: Type("entity", kind=written) if self.types(written) else named_type(written)
            for name, written in source.takes.items()
        }

    def _cases(self, kind: str, entry: Placed[ValueSource], parameters: Mapping[str, Type]) -> list[Case]:
        source = entry.source
        cases = []
        if source.is_ is not None:
            with at(entry, "is"):
                cases.append(Case(None, self.expression(source.is_, kind, parameters), source.section))
        for number, case in enumerate(source.cases):
            with at(entry, "cases", number):
                if cases and cases[-1].when is None:
                    raise ExpressionError("This case is never reached, because the one before has no 'when'.")
                cases.append(self._case(case, kind, source.section, parameters))
        if source.input is not None:
            with at(entry, "input"):
                field = self.field(source.input, kind)
            given = Call("known", [field])
            cases = [Case(given, field, source.section), *cases, Case(None, Ask(field, ""), source.section)]
        with at(entry, "when"):
            exists = self.condition(source.when, kind, parameters)
        if exists:
            cases.insert(0, Case(Not(exists), None, source.section))
        return [replace(case, readings=(*source.readings, *case.readings)) for case in cases]

    def _case(self, case: CaseSource, kind: str, section: str, parameters: Mapping[str, Type]) -> Case:
        self.check_readings(case.readings)
        result: Node
        suggestion, overruling = (
            self.template(text, kind, parameters) if text else None
            for text in (case.suggests, case.overrules)
        )
        if case.is_ is not None and case.ask is None:
            result = self.expression(case.is_, kind, parameters)
        elif case.ask is not None and case.is_ is None:
            result = Ask(self.field(case.ask, kind), case.because, suggestion)
        else:
            raise ExpressionError("A case needs either 'is' or 'ask'.")
        when = self.condition(case.when, kind, parameters)
        return Case(when, result, case.section or section, case.readings, case.assumes, overruling)
