"""The output formats. A new one needs a module with ``render(report, style)``, and a line here.

A module whose output can hold several reports may also have:

- ``SEPARATOR``, which goes between them;
- ``OPENING``, which goes before them, or ``frame(tally)``, for an opening and a closing that need the totals;
- ``refused(error, style)``, which stands for a file that could not be used.
"""

from collections import Counter
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from timberlint.problems import InputError, Problem
from timberlint.render import design_basis, wording
from timberlint.render.style import Style
from timberlint.report import Report


class Tally:
    """What is kept of a run's reports once each has been written."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.verdicts: Counter[str] = Counter()
        """An unusable file counts as ``error``."""
        self.problems: list[Problem] = []
        self.waived_projects: set[str] = set()
        self.idle_waivers: list[str] = []
        self.cautions: dict[str, None] = {}
        self.empty = 0
        """How many buildings had nothing checked."""
        self.rules: dict[str, tuple[str, str]] = {}
        """By id: the title and the citation."""
        self.design_bases: list[tuple[str, list[str]]] = []
        """Each building's file name, and its design basis."""

    def count(self, result: Report | InputError) -> None:
        """Count what every run needs for its closing words and its exit code."""
        if isinstance(result, InputError):
            self.verdicts["error"] += 1
            self.problems += result.problems
            return
        self.verdicts[result.verdict] += 1
        self.waived_projects |= {each.project for each in result.waivers}
        self.idle_waivers += wording.idle_waivers(result)

    def count_for_frame(self, report: Report) -> None:
        """Count what only a format's frame shows."""
        self.counts.update(each.status for each in report.findings)
        self.rules |= {each.rule: (each.title, f"{each.rests_on} {each.section}") for each in report.findings}
        cautions = (wording.partial(report), *wording.idle_waivers(report), *wording.amendments(report))
        self.cautions |= dict.fromkeys(filter(None, cautions))
        self.empty += wording.is_empty(report)
        self.design_bases.append((report.input.name, design_basis.lines(report)))

    def add(self, other: "Tally") -> None:
        self.counts += other.counts
        self.verdicts += other.verdicts
        self.empty += other.empty
        self.idle_waivers += other.idle_waivers
        self.design_bases += other.design_bases
        self.rules |= other.rules
        self.problems += other.problems
        self.cautions |= other.cautions
        self.waived_projects |= other.waived_projects


class Format(NamedTuple):
    """An output format. Its module is imported when it is first used."""

    module: str
    suffixes: tuple[str, ...] = ()
    many: bool = False
    """Whether one output can hold several reports."""
    binary: bool = False

    def _part(self, name: str, default: Any = None) -> Any:
        return getattr(import_module(f"timberlint.render.{self.module}"), name, default)

    def render(self, result: Report | InputError, style: Style) -> bytes:
        write = self._part("refused" if isinstance(result, InputError) else "render")
        content: str | bytes = write(result, style) if write else b""
        return content.encode(errors="backslashreplace") if isinstance(content, str) else content

    @property
    def separator(self) -> bytes:
        return str(self._part("SEPARATOR", "")).encode()

    @property
    def needs_totals(self) -> bool:
        return self._part("frame") is not None

    def frame(self, tally: Tally) -> tuple[bytes, bytes]:
        """Return what goes before the reports, and what goes after them."""
        opening, closing = (
            self._part("frame")(tally) if self.needs_totals else (self._part("OPENING", ""), "")
        )
        return opening.encode(), closing.encode()

    def tally(self, result: Report | InputError) -> Tally:
        """Return one result's tally. Most is kept only for a frame, so a streamed run's memory stays flat."""
        tally = Tally()
        tally.count(result)
        if self.needs_totals and isinstance(result, Report):
            tally.count_for_frame(result)
        return tally

    def whole(self, report: Report, style: Style) -> bytes:
        """Return the complete output for one report."""
        return self.render(report, style).join(self.frame(self.tally(report)))


FORMATS = {
    "text": Format("documents.text", (".txt",), many=True),
    "json": Format("gates.json_report", (".json",)),
    "jsonl": Format("gates.jsonl", (".jsonl",), many=True),
    "html": Format("documents.html", (".html", ".htm")),
    "pdf": Format("documents.pdf", (".pdf",), binary=True),
    "markdown": Format("documents.markdown", (".md", ".markdown"), many=True),
    "csv": Format("gates.csv_report", (".csv",), many=True),
    "sarif": Format("gates.sarif", (".sarif",), many=True),
    "junit": Format("gates.junit", (".xml",), many=True),
    "github": Format("gates.github", many=True),
    "bcf": Format("gates.bcf", (".bcf", ".bcfzip"), binary=True),
}


def format_for(output: Path | None) -> str:
    """Return the format that a file's suffix names, or else text."""
    suffix = output.suffix.lower() if output else ""
    return next((name for name, each in FORMATS.items() if suffix in each.suffixes), "text")
