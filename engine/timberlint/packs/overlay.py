"""Lays a pack over the one that it extends."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from timberlint.names import did_you_mean, listed, near_spellings, suggestion
from timberlint.packs.csv_tables import TableFile
from timberlint.packs.doubts import as_rule
from timberlint.packs.folder import Folder
from timberlint.packs.list_rules import asking_for
from timberlint.packs.placed import Placed
from timberlint.packs.source import (
    AlternativeSource,
    BasisSource,
    CalculatorSource,
    ClauseSource,
    DefaultSource,
    DoubtSource,
    ExceptionSource,
    FactSource,
    ListSource,
    ReadingSource,
    RoleSource,
    RuleSource,
    ScheduleSource,
    TableSource,
    ValueSource,
    VocabularySource,
    WithdrawalSource,
)
from timberlint.problems import Problem


@dataclass
class Contents:
    """Everything in a pack and those beneath it. A later entry replaces an earlier one of the same name."""

    rules: dict[str, Placed[RuleSource]] = field(default_factory=dict)
    values: dict[tuple[str, str], Placed[ValueSource]] = field(default_factory=dict)
    defaults: dict[tuple[str, str, str], Placed[DefaultSource]] = field(default_factory=dict)
    bases: dict[tuple[str, str, str], Placed[BasisSource]] = field(default_factory=dict)
    exceptions: dict[str, Placed[ExceptionSource]] = field(default_factory=dict)
    tables: dict[str, Placed[TableSource]] = field(default_factory=dict)
    vocabularies: dict[str, Placed[VocabularySource]] = field(default_factory=dict)
    readings: dict[str, Placed[ReadingSource]] = field(default_factory=dict)
    clauses: dict[str, Placed[ClauseSource]] = field(default_factory=dict)
    alternatives: dict[str, Placed[AlternativeSource]] = field(default_factory=dict)
    facts: dict[tuple[str, str], Placed[FactSource]] = field(default_factory=dict)
    lists: dict[str, Placed[ListSource]] = field(default_factory=dict)
    schedules: dict[str, Placed[ScheduleSource]] = field(default_factory=dict)
    roles: dict[tuple[str, str], Placed[RoleSource]] = field(default_factory=dict)
    calculators: dict[str, Placed[CalculatorSource]] = field(default_factory=dict)
    replaced: set[object] = field(default_factory=set)
    withdrawn: list[str] = field(default_factory=list)
    table_files: dict[str, list[TableFile | Placed[WithdrawalSource]]] = field(default_factory=dict)
    symbols: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def borrow(self, entries: Iterable[Placed[Any]]) -> None:
        """Take in entries of another pack, which this one's own may replace."""
        for entry in entries:
            shelf, keys = self._place(entry.source)
            shelf |= dict.fromkeys(keys, entry)

    def add(self, folder: Folder) -> None:
        self.symbols |= folder.manifest.source.symbols
        entries = list(self._with_implied_rules(folder))
        own = set(entries)
        for entry in entries:
            if isinstance(entry.source, WithdrawalSource):
                self._withdraw(Placed(entry.source, entry.document, entry.path), folder.manifest.cite)
                continue
            shelf, keys = self._place(entry.source)
            for key in keys:
                # A list is never replaced, since buildings are written to it.
                if (first := shelf.get(key)) and (first in own or shelf is self.lists):
                    where = first.problem("")
                    self.problems.append(
                        entry.problem(f"This is already defined at {where.file}:{where.line}.")
                    )
                elif first and shelf is self.values and _is_namesake(first, entry):
                    self.values[key[0], built_in_name(key[1])] = _unreported(first)
                elif first:
                    self.replaced.add(key)
                    self.problems += _narrowed(first, entry)
                    entry = _keeping_schedule(first, entry)
                    own.add(entry)
                shelf[key] = entry
        for name, file in folder.tables.items():
            if name not in self.tables:
                message = f"No table of this name is declared.{suggestion(name, self.tables)}"
                self.problems.append(Problem(file[0], None, "", message))
            self.table_files.setdefault(name, []).append(TableFile(*file, folder.is_amendment))

    def _with_implied_rules(self, folder: Folder) -> Iterator[Placed[Any]]:
        """Yield the entries, with each doubt as a rule, and a rule that asks for each list."""
        for entry in folder.entries:
            if isinstance(entry.source, ListSource):
                yield replace(entry, source=asking_for(entry.source))
            try:
                yield (
                    replace(entry, source=as_rule(entry.source))
                    if isinstance(entry.source, DoubtSource)
                    else entry
                )
            except ValueError as error:
                self.problems.append(entry.problem(str(error)))

    def _withdraw(self, entry: Placed[WithdrawalSource], by: str) -> None:
        name = entry.source.withdraw
        kind, _, value = name.partition(".")
        if entry.source.row and name in self.tables:
            self.table_files.setdefault(name, []).append(entry)
        elif rule := self.rules.pop(name, None):
            self.withdrawn.append(f"{rule.source.section}, {rule.source.title}: withdrawn by {by}.")
            for key, clause in self.clauses.items():
                others = tuple(each for each in clause.source.by if each != name)
                source = clause.source.model_copy(update={"by": others})
                if key == rule.source.section and not any(
                    each.source.section == key for each in self.rules.values()
                ):
                    source = source.model_copy(
                        update={"handling": "not-checked", "reason": f"Withdrawn by {by}."}
                    )
                self.clauses[key] = replace(clause, source=source)
        elif not (self.values.pop((kind, value), None) or self._withdraw_layout(name)):
            known = [*self.rules, *map(".".join, self.values), *(f"schedule/{it}" for it in self.schedules)]
            elsewhere = (each for each in self.rules if each.rpartition("/")[2] == name.rpartition("/")[2])
            hint = did_you_mean(elsewhere) or suggestion(name, known)
            self.problems.append(entry.problem(f"There is no rule '{name}', and no such value or row.{hint}"))

    def _withdraw_layout(self, name: str) -> bool:
        """Remove a schedule, a role or the calculator, and return whether there was one."""
        sort, _, own_name = name.partition("/")
        if sort == "role":
            return bool([self.roles.pop(key) for key in list(self.roles) if key[0] == own_name])
        shelves: dict[str, dict[str, Any]] = {"schedule": self.schedules, "calculator": self.calculators}
        return bool(shelves.get(sort, {}).pop(own_name, None))

    def _place(self, source: Any) -> tuple[dict[Any, Any], list[Any]]:
        match source:
            case RuleSource():
                return self.rules, [f"{source.section}/{source.rule}"]
            case ValueSource():
                return self.values, [(kind, source.value) for kind in source.for_]
            case DefaultSource():
                return self.defaults, [(kind, source.default, source.section) for kind in source.for_]
            case BasisSource():
                return self.bases, [(kind, source.topic, source.basis) for kind in source.for_]
            case ExceptionSource():
                return self.exceptions, [source.exception]
            case TableSource():
                return self.tables, [source.table]
            case VocabularySource():
                return self.vocabularies, [source.vocabulary]
            case FactSource():
                return self.facts, [(kind, source.fact) for kind in source.for_]
            case ListSource():
                return self.lists, [source.list]
            case ScheduleSource():
                return self.schedules, [source.schedule]
            case RoleSource():
                return self.roles, [(source.role, kind) for kind in source.for_]
            case CalculatorSource():
                return self.calculators, [source.calculator]
            case ClauseSource():
                return self.clauses, [source.clause]
            case AlternativeSource():
                return self.alternatives, [source.alternative]
        return self.readings, [source.reading]


def _keeping_schedule(first: Placed[Any], entry: Placed[Any]) -> Placed[Any]:
    """Return a replacement rule in the schedule of the one that it replaces, unless it says otherwise."""
    if not isinstance(first.source, RuleSource) or "schedule" in entry.source.model_fields_set:
        return entry
    return replace(entry, source=entry.source.model_copy(update={"schedule": first.source.schedule}))


def built_in_name(name: str) -> str:
    """Return the key of a built-in value whose name an amendment uses for a value of its own."""
    return f"{name} (built in)"


def _is_namesake(first: Placed[Any], entry: Placed[Any]) -> bool:
    """Return whether an amendment may have chosen a value's name before a built-in pack did."""
    return bool(
        first.source.since and not first.is_amendment and entry.is_amendment and not entry.source.since
    )


def _unreported(first: Placed[ValueSource]) -> Placed[ValueSource]:
    """Return a built-in value that leaves its name in reports to an amendment's value."""
    return replace(first, source=first.source.model_copy(update={"report": False}))


def _narrowed(first: Placed[Any], entry: Placed[Any]) -> Iterator[Problem]:
    if isinstance(first.source, ScheduleSource) and not any(
        near_spellings(kind, first.source.for_) for kind in entry.source.for_
    ):
        message = f"This would replace the schedule of {listed(first.source.for_)}. Choose another name."
        yield entry.problem(message, "schedule")
    if isinstance(first.source, RuleSource) and (lost := sorted({*first.source.for_} - {*entry.source.for_})):
        advice = "Keep them here, or withdraw that rule first, so that reports say so."
        yield entry.problem(f"The rule that this replaces also checks {listed(lost)}. {advice}", "for")
