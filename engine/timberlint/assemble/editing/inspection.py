"""Checks a building that is being edited, and keeps the decisions behind its findings."""

from collections.abc import Iterator
from typing import NamedTuple

from timberlint.assemble.editing.bad_entries import Intake
from timberlint.assemble.editing.unproven import Unproven
from timberlint.assemble.run import Check
from timberlint.evaluate.options import Options
from timberlint.evaluate.rules import Decided
from timberlint.evaluate.selection import check_selectors
from timberlint.report import Finding, Input, Report

_SOUND = ("pass", "exempt", "review", "waived")


class Outcome(NamedTuple):
    finding: Finding
    decided: Decided
    is_unproven: bool
    """Whether it rests on a bad entry."""


class Inspection:
    """While an entry is bad, nothing that rests on it passes, and nor does the building."""

    def __init__(self, intake: Intake, source: Input, options: Options) -> None:
        assert intake.taken
        self.files, self.options = intake.files, options
        self.index, self.packs = intake.taken
        check_selectors(self.packs, options.select, source.name)
        check = Check(self.index.making.document, self.index, self.packs, options)
        self.graphs, self.as_decided = check.graphs, check.findings
        self.unproven = Unproven(intake, self.index) if intake.bad else None
        self.outcomes = list(self._outcomes(check))
        findings = (*(each.finding for each in self.outcomes), *check.findings[len(self.outcomes) :])
        verdict = "incomplete" if intake.bad and check.verdict != "fail" else check.verdict
        self.report = Report.later(check, input=source, findings=findings, verdict=verdict)

    def _outcomes(self, check: Check) -> Iterator[Outcome]:
        for finding, decided in zip(check.findings, check.decided, strict=False):
            if not (self.unproven and finding.status in (*_SOUND, "fail")):
                yield Outcome(finding, decided, False)
            elif (is_unproven := self.unproven.holds_for(decided)) and finding.status in _SOUND:
                held = Finding.later(finding, status="needs_info", ratio=None, provided=None, limit=None)
                yield Outcome(held, decided, True)
            else:
                yield Outcome(finding, decided, is_unproven)
