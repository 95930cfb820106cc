"""Checks and compiles what a pack declares for its schedules, drawings and calculator.

A pack's own declarations must fit it. An inherited one loses whatever the pack has withdrawn or changed in
kind, since the pack's author never wrote it.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

from timberlint.building.base import BUILDING_ID
from timberlint.building.member_parts import Bay, Seat
from timberlint.language.bundles import LOADING, LOADS, MEMBER
from timberlint.language.types import FLAG, NUMBER, TEXT, ExpressionError, Type, common, expect, named_type
from timberlint.layout import Calculator, Column, Layout, Role, RoleName, Schedule, Standing
from timberlint.names import listed, suggestion, within
from timberlint.packs.folder import Folder
from timberlint.packs.local_facts import LOCAL
from timberlint.packs.namespace import PackNamespace, at
from timberlint.packs.overlay import Contents, built_in_name
from timberlint.packs.placed import Placed
from timberlint.packs.readable import Readable, readable
from timberlint.packs.source import CalculatorSource, ColumnSource, RoleSource, ScheduleSource
from timberlint.problems import InputError

T = TypeVar("T")

_LENGTH = named_type("in")
# The list whose drawing needs each role. The two gaps are for any list.
_DRAWN_FOR: dict[RoleName, str] = {
    "wall-settling": "walls",
    "log-depth": "logs",
    "log-width": "logs",
    "log-course": "logs",
    "log-seam": "logs",
    "notch-zone-length": "beams",
    "notch-zone-depth": "beams",
    "hole-zone-margin": "beams",
}
# The roles of a beam's diagrams, with the kind and type of each. No report carries their values.
_OF_STATICS: dict[RoleName, tuple[str, Type]] = {
    "member": ("beams", MEMBER),
    "span-notch-zone": (Bay.__name__, _LENGTH),
    "own-loads": ("beams", LOADS),
    "wall-loads": ("beams", LOADS),
    "carried-loads": ("beams", LOADS),
    "strength-loading": ("beams", LOADING),
    "deflection-loading": ("beams", LOADING),
    "shear-factor": ("beams", NUMBER),
    "design-shear": ("beams", named_type("lb")),
    "modulus": ("beams", named_type("psi")),
    "inertia": ("beams", named_type("in4")),
    "reaction": (Seat.__name__, named_type("lb")),
    "uplift": (Seat.__name__, named_type("lb")),
    "loads-note": ("beams", TEXT),
    "forces-note": ("beams", TEXT),
}
_OF_A_FINDING = (None, "share", "provided", "limit")


class LayoutCompiler:
    """Compiles a pack's layout, and adds the faults that it finds to those of the contents."""

    def __init__(self, contents: Contents, names: PackNamespace, folders: Sequence[Folder]) -> None:
        self._contents, self._names, self._top = contents, names, folders[-1]
        self._homes = {entry: folder for folder in folders for entry in folder.entries}
        self._roles: dict[tuple[str, str], Readable] = {}
        self.values_read: set[tuple[str, str]] = set()
        """The values, by kind and name, that reports must carry."""

    def layout(self) -> Layout:
        contents = self._contents
        roles = [self._tried(it, partial(self._role, it, key[1])) for key, it in contents.roles.items()]
        schedules = [
            self._tried(it, partial(self._schedule, it), "for") for it in contents.schedules.values()
        ]
        calculators = [self._tried(it, partial(self._calculator, it)) for it in contents.calculators.values()]
        return Layout(
            tuple(filter(None, schedules)), tuple(filter(None, roles)), next(filter(None, calculators), None)
        )

    def _tried(self, entry: Placed[Any], job: Callable[[], T], *path: str) -> T | None:
        """Return the job's result, or None if it finds a fault.

        The fault is reported only if the entry is the pack's own, and not an inherited one.
        """
        try:
            with at(entry, *path):
                return job()
        except InputError as error:
            if self._homes.get(entry) is self._top:
                self._contents.problems += (it for it in error.problems if it not in self._contents.problems)
            return None

    def _standing(self, entry: Placed[Any]) -> Standing:
        if entry not in self._homes:
            return Standing.BORROWED
        return Standing.AMENDED if entry.is_amendment else Standing.BUILT_IN

    def _read(self, kind: str, name: str, wanted: Type | None, by: str) -> Readable:
        found = readable(self._names, kind, name)
        if wanted and not found.type.matches(wanted):
            raise ExpressionError(f"{by} needs {wanted}, but '{name}' of {kind} is {found.type}.")
        if found.is_value:
            self.values_read.add((kind, name))
        return found

    def _check_value(self, kind: str, name: str, wanted: Type, by: str) -> None:
        """Check a value that is worked out only for the documents. Loads are given by a table's row."""
        if (definition := self._names.value(kind, name)) is None:
            raise ExpressionError(
                f"'{name}' is not a value of {kind}.{suggestion(name, self._names.names(kind))}"
            )
        if not definition.type.matches(wanted):
            raise ExpressionError(f"{by} needs {wanted}, but '{name}' of {kind} is {definition.type}.")
        by_row = wanted in (LOADS, LOADING)
        if [each.kind in self._names.tables for _, each in definition.parameters] != [True] * by_row:
            takes = "one row of a table" if by_row else "no arguments"
            raise ExpressionError(f"{by} needs a value that takes {takes}.")

    def _role_of_statics(self, entry: Placed[RoleSource], kind: str) -> Role:
        role, name = entry.source.role, entry.source.is_
        owner, wanted = _OF_STATICS[role]
        with at(entry, "for"):
            if kind != owner:
                raise ExpressionError(f"The role '{role}' is for {owner}.")
        with at(entry, "is"):
            self._check_value(kind, name, wanted, f"The role '{role}'")
        return Role(role, kind, name, self._standing(entry))

    def _role(self, entry: Placed[RoleSource], kind: str) -> Role:
        role, name = entry.source.role, entry.source.is_
        if role in _OF_STATICS:
            return self._role_of_statics(entry, kind)
        with at(entry, "for"):
            self._names.check_kinds([kind])
            if _DRAWN_FOR.get(role, kind) != kind:
                raise ExpressionError(f"The role '{role}' is for {_DRAWN_FOR[role]}.")
        with at(entry, "is"):
            if not entry.is_amendment and (kind, built_in_name(name)) in self._contents.values:
                raise ExpressionError(f"An amendment means something else by '{name}'.")
            found = self._read(kind, name, _LENGTH, f"The role '{role}'")
            if name.startswith(f"{LOCAL}."):
                raise ExpressionError("A local fact cannot fill a role. Define a value that reads it.")
            if role == "gap" and found.is_value and name not in self._names.types(kind):
                raise ExpressionError("The gap is a field, since the size command tries figures in it.")
        self._roles[role, kind] = found
        return Role(role, kind, name, self._standing(entry))

    def _schedule(self, entry: Placed[ScheduleSource]) -> Schedule:
        source, home = entry.source, self._homes.get(entry)
        self._names.check_kinds(source.for_)
        named = {each.source.schedule for each in self._contents.rules.values()}
        if source.findings == "named" and source.schedule not in named and home is self._top:
            raise ExpressionError(f"No rule has 'schedule: {source.schedule}', so this would have no rows.")
        with at(entry, "when"):
            for kind in source.for_ if source.when else ():
                self._check_value(kind, source.when or "", FLAG, "'when'")
        with at(entry, "readings"):
            self._names.check_readings(source.readings)
        readings = (self._contents.readings[each].source.text for each in source.readings)
        totals = [it for it in source.totals if self._tried(entry, partial(self._total, it), "totals", it)]
        columns = (
            self._tried(entry, partial(self._column, entry, name), "columns", name) for name in source.columns
        )
        return Schedule(
            name=source.schedule,
            title=source.title,
            note=" ".join((source.note, *readings)).strip(),
            heading=source.heading,
            kinds=source.for_,
            only_named=source.findings == "named",
            columns=tuple(filter(None, columns)),
            origin=home.manifest.source.id if home else "",
            standing=self._standing(entry),
            when=source.when or "",
            has_status=source.status,
            totals=tuple((name, source.totals[name]) for name in totals),
        )

    def _total(self, name: str) -> Readable:
        found = self._read(BUILDING_ID, name, None, "A total")
        if not found.is_value:
            raise ExpressionError(f"'{name}' is a field, but a total is a value.")
        return found

    def _column(self, entry: Placed[ScheduleSource], name: str) -> Column | None:
        source = entry.source.columns[name]
        _check_shape(source)
        if source.is_ or source.role:
            return self._column_of_facts(entry, name)
        if source.rule or source.section:
            rules = self._rules(source, entry.source.for_)
            blank = "–" if source.blank is None else source.blank
            return Column(name, source.heading, source.shows or "share", rules=rules, blank=blank)
        assert source.shows is not None
        return Column(name, source.heading, source.shows)

    def _column_of_facts(self, entry: Placed[ScheduleSource], name: str) -> Column | None:
        source, kinds = entry.source.columns[name], entry.source.for_
        if isinstance(source.is_, dict):
            for kind in source.is_.keys() - set(kinds):
                raise ExpressionError(f"The schedule is not for '{kind}'.{suggestion(kind, kinds)}")
            kinds = tuple(source.is_)
        units = source.unit if isinstance(source.unit, dict) else dict.fromkeys(kinds, source.unit or "")
        if units.keys() != set(kinds):
            raise ExpressionError(f"'unit' needs one unit for each of {listed(kinds)}, and no others.")
        wanted = {kind: named_type(unit) for kind, unit in units.items() if unit}
        if source.least_of and isinstance(source.unit, dict):
            raise ExpressionError("'least_of' goes with a column that has one unit.")
        found = {
            kind: self._tried(entry, partial(self._cell, source, kind, units[kind]), "columns", name)
            for kind in kinds
        }
        if not (shown := list(filter(None, found.values()))):
            return None
        numbers = [each.type for each in shown if each.type.form == "number"]
        type_ = next(iter(wanted.values()), None)
        if numbers and not type_:
            type_ = common([each.type for each in shown], "This column")
        if source.least_of:
            self._check_least_of(entry, name, type_)
        if source.log_size and any(each.type.kind != "logs" for each in shown):
            raise ExpressionError("'log_size' goes with a field that names a log type.")
        blank = "–" if any(each.is_value for each in shown) else "not stated"
        return Column(
            name,
            source.heading,
            "figure" if numbers else "text",
            reads=tuple((kind, each.name if each else None) for kind, each in found.items()),
            unit=type_.shown_in.name if numbers and type_ else "",
            least_of=source.least_of,
            blank=blank if source.blank is None else source.blank,
            declared=source.declared,
            log_size=source.log_size,
            units=tuple((kind, each.shown_in.name) for kind, each in wanted.items()),
        )

    def _cell(self, source: ColumnSource, kind: str, unit: str) -> Readable:
        name = source.is_.get(kind) if isinstance(source.is_, dict) else source.is_
        if source.role:
            if (source.role, kind) not in self._roles:
                raise ExpressionError(f"Nothing fills the role '{source.role}' for {kind}.")
            name = self._roles[source.role, kind].name
        return self._read(kind, name or "", named_type(unit) if unit else None, f"The unit '{unit}'")

    def _check_least_of(self, entry: Placed[ScheduleSource], name: str, type_: Type | None) -> None:
        columns = entry.source.columns
        others = [key for key, each in columns.items() if (each.is_ or each.role) and not each.least_of]
        if (other := columns[name].least_of or "") not in others:
            raise ExpressionError(f"'{other}' is not another column of figures.{suggestion(other, others)}")
        if type_ is None or type_.form != "number":
            raise ExpressionError("'least_of' goes with a figure.")
        if (column := self._column(entry, other)) is not None:
            for unit in dict(column.units).values() or [column.unit]:
                found = named_type(unit or "number") if column.shows == "figure" else TEXT
                expect(found, type_, f"'least_of: {other}'")

    def _rules(self, source: ColumnSource, kinds: Sequence[str]) -> tuple[str, ...]:
        """Return the rules that a column names, of those that give findings for its rows."""
        reach = {*kinds, "cuts"} if {"beams", "walls"} & {*kinds} else {*kinds}
        rules = {
            key: it.source.section for key, it in self._contents.rules.items() if reach & {*it.source.for_}
        }
        section = source.section or ""
        found = [key for key in rules if key == source.rule or (section and within(rules[key], section))]
        if not found:
            named, known = (source.rule, rules) if source.rule else (section, rules.values())
            what = "rule" if source.rule else "rule in the section"
            raise ExpressionError(f"There is no {what} '{named}' for these rows.{suggestion(named, known)}")
        return tuple(found)

    def _calculator(self, entry: Placed[CalculatorSource]) -> Calculator | None:
        source = entry.source
        for title, choices in source.methods.items():
            for field, choice in choices.items():
                with at(entry, "methods", title, field):
                    if choice not in (known := self._names.field(field, "walls").type.choices):
                        raise ExpressionError(
                            f"'{choice}' is not a choice of {field}.{suggestion(choice, known)}"
                        )
        with at(entry, "cites"):
            for name in (each for each in source.cites if each not in source.columns):
                raise ExpressionError(
                    f"'{name}' is not one of the columns.{suggestion(name, source.columns)}"
                )
        columns = [it for it in source.columns if self._tried(entry, partial(self._part, it), "columns", it)]
        if list(source.columns)[-1] not in columns:
            return None
        return Calculator(
            methods=tuple((title, tuple(choices.items())) for title, choices in source.methods.items()),
            columns=tuple((name, source.columns[name]) for name in columns),
            cites=tuple(name for name in source.cites if name in columns),
            blank=source.blank,
            note=source.note,
            standing=self._standing(entry),
        )

    def _part(self, name: str) -> Readable:
        found = self._read("walls", name, _LENGTH, "The calculator")
        if not found.is_value:
            raise ExpressionError(f"'{name}' is a field, but the calculator shows values.")
        return found


def _check_shape(column: ColumnSource) -> None:
    subjects = [each for each in (column.is_, column.role, column.rule, column.section) if each]
    of_facts = bool(column.is_ or column.role)
    if len(subjects) > 1 or (not subjects and column.shows in _OF_A_FINDING):
        raise ExpressionError(
            "A column needs one of 'is', 'role', 'rule' and 'section', or else shows 'section' or 'shares'."
        )
    if subjects and column.shows not in (_OF_A_FINDING[:1] if of_facts else _OF_A_FINDING):
        raise ExpressionError(f"'shows: {column.shows}' does not go with what this column names.")
    if not of_facts and (column.unit or column.least_of or column.declared or column.log_size):
        raise ExpressionError("'unit', 'least_of', 'declared' and 'log_size' go with 'is' or 'role'.")
    if bool(column.heading) == (column.shows == "shares"):
        raise ExpressionError("A column needs a 'heading', unless it shows shares, whose rules name theirs.")
