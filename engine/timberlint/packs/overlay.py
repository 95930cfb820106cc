"""Lays a pack over the one that it extends."""

from dataclasses import dataclass, field
from typing import Any

from timberlint.names import suggestion
from timberlint.packs.folder import Folder, Placed
from timberlint.packs.source import (
    AlternativeSource,
    ClauseSource,
    ExceptionSource,
    ReadingSource,
    RuleSource,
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
    exceptions: dict[str, Placed[ExceptionSource]] = field(default_factory=dict)
    tables: dict[str, Placed[TableSource]] = field(default_factory=dict)
    vocabularies: dict[str, Placed[VocabularySource]] = field(default_factory=dict)
    readings: dict[str, Placed[ReadingSource]] = field(default_factory=dict)
    clauses: dict[str, Placed[ClauseSource]] = field(default_factory=dict)
    alternatives: dict[str, Placed[AlternativeSource]] = field(default_factory=dict)
    table_files: dict[str, list[tuple[str, bytes]]] = field(default_factory=dict)
    symbols: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)

    def add(self, folder: Folder) -> None:
        self.symbols |= folder.manifest.source.symbols
        own = set(folder.entries)
        for entry in folder.entries:
            if isinstance(entry.source, WithdrawalSource):
                name = entry.source.withdraw
                if self.rules.pop(name, None) is None:
                    self.problems.append(
                        entry.problem(f"There is no rule '{name}'.{suggestion(name, self.rules)}")
                    )
                continue
            shelf, keys = self._place(entry.source)
            for key in keys:
                if (first := shelf.get(key)) in own:
                    where = first.problem("")
                    self.problems.append(
                        entry.problem(f"This is already defined at {where.file}:{where.line}.")
                    )
                shelf[key] = entry
        for name, file in folder.tables.items():
            if name not in self.tables:
                message = f"No table of this name is declared.{suggestion(name, self.tables)}"
                self.problems.append(Problem(file[0], None, "", message))
            self.table_files.setdefault(name, []).append(file)

    def _place(self, source: Any) -> tuple[dict[Any, Any], list[Any]]:
        match source:
            case RuleSource():
                return self.rules, [f"{source.section}/{source.rule}"]
            case ValueSource():
                return self.values, [(kind, source.value) for kind in source.for_]
            case ExceptionSource():
                return self.exceptions, [source.exception]
            case TableSource():
                return self.tables, [source.table]
            case VocabularySource():
                return self.vocabularies, [source.vocabulary]
            case ClauseSource():
                return self.clauses, [source.clause]
            case AlternativeSource():
                return self.alternatives, [source.alternative]
        return self.readings, [source.reading]
