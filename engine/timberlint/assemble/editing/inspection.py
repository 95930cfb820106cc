"""Checks a building that is being edited, and keeps the decisions behind its findings."""

from collections.abc import Iterator
from typing import NamedTuple

from timberlint.assemble.editing.bad_entries import Intake
from timberlint.assemble.editing.unproven import made_unknown, put_in_doubt
from timberlint.assemble.run import Check
from timberlint.assemble.values import reported_value
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.options import Options
from timberlint.evaluate.rules import Decided
from timberlint.evaluate.selection import check_selectors
from timberlint.language.values import Definition
from timberlint.once import once
from timberlint.report import Finding, Input, Report, Value

_SOUND = ("pass", "exempt", "review", "waived")


class Outcome(NamedTuple):
    finding: Finding
    decided: Decided
    is_unproven: bool
    """Whether it may change once the bad entries are corrected."""


class Inspection:
    """While an entry is bad, nothing that may rest on it passes, and nor does the building.

    What reads the entry does not fail either, since a default has stood in for it.
    """

    def __init__(self, intake: Intake, source: Input, options: Options) -> None:
        assert intake.taken
        self.files, self.options = intake.files, options
        self.index, self.packs = intake.taken
        check_selectors(self.packs, options.select, source.name)
        check = Check(self.index.making.document, self.index, self.packs, options)
        self.graphs, self.as_decided = check.graphs, check.findings
        self._unknown = made_unknown(intake, self.index)
        self.in_doubt = put_in_doubt(intake, self.index, self._unknown)
        self.outcomes = list(self._outcomes(check))
        findings = (*(each.finding for each in self.outcomes), *check.findings[len(self.outcomes) :])
        verdict = check.verdict
        if intake.bad:
            verdict = "fail" if any(each.status == "fail" for each in findings) else "incomplete"
        self.report = Report.later(check, input=source, findings=findings, verdict=verdict)

    def values(self, element: str, name: str) -> Iterator[Value]:
        """Yield what the report's values would have under that name, from each pack that gives one."""
        entry = self.index.by_id.get(element)
        for graph, definition in self._reported.get((entry.kind if entry else element, name), ()):
            members = getattr(entry.element, "member", None) if entry else None
            records = (graph.by_id(element, it) for it in members or (None,)) if entry else (graph.building,)
            yield from filter(None, (reported_value(each, definition) for each in records))

    @once
    def _reported(self) -> dict[tuple[str, str], list[tuple[Graph, Definition]]]:
        found: dict[tuple[str, str], list[tuple[Graph, Definition]]] = {}
        for graph in self.graphs:
            for value in (each for each in graph.pack.values if each.entry.source.report):
                found.setdefault((value.kind, value.definition.name), []).append((graph, value.definition))
        return found

    def _outcomes(self, check: Check) -> Iterator[Outcome]:
        for finding, decided in zip(check.findings, check.decided, strict=False):
            may_change = bool(self.in_doubt.paths) and finding.status in (*_SOUND, "fail")
            is_unproven = may_change and self.in_doubt.are_behind(decided)
            if is_unproven and (finding.status in _SOUND or self._unknown.are_behind(decided)):
                finding = Finding.later(finding, status="needs_info", ratio=None, provided=None, limit=None)
            yield Outcome(finding, decided, is_unproven)
