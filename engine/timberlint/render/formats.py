"""The output formats. A new one needs a module with ``render(report, style)``, and a line here.

A module whose output can hold several reports may also have:

- ``SEPARATOR``, which goes between them;
- ``OPENING``, which goes before them, or ``frame(tally)``, for an opening and a closing that need the totals;
- ``refused(error, style)``, which stands for a file that could not be used.
"""

from collections import Counter
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

from timberlint.problems import InputError, Problem
from timberlint.render import design_basis, wording
from timberlint.render.style import Style
from timberlint.report import Report


@dataclass
class Tally:
    """What is kept of a run's reports once each has been written."""

    counts: Counter[str] = field(default_factory=Counter)
    verdicts: Counter[str] = field(default_factory=Counter)
    """An unusable file counts as ``error``."""
    rules: dict[str, tuple[str, str]] = field(default_factory=dict)
    """By id: the title and the citation."""
    problems: list[Problem] = field(default_factory=list)
    cautions: dict[str, None] = field(default_factory=dict)
    waived_projects: set[str] = field(default_factory=set)
    empty: int = 0
    """How many buildings had nothing checked."""
    idle_waivers: list[str] = field(default_factory=list)
    design_bases: list[tuple[str, list[str]]] = field(default_factory=list)
    """Each building's file name, and its design basis."""

    @classmethod
    def of(cls, result: Report | InputError) -> "Tally":
        if isinstance(result, InputError):
            return cls(verdicts=Counter(["error"]), problems=list(result.problems))
        rules = {each.rule: (each.title, f"{each.rests_on} {each.section}") for each in result.findings}
        idle = wording.idle_waivers(result)
        cautions = dict.fromkeys(filter(None, (wording.partial(result), *idle, *wording.amendments(result))))
        counts, projects = (
            Counter[str](each.status for each in result.findings),
            {each.project for each in result.waivers},
        )
        empty = int(wording.is_empty(result))
        return cls(counts, Counter([result.verdict]), rules, [], cautions, projects, empty, idle)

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


@dataclass(frozen=True)
class Format:
    module: str
    suffixes: tuple[str, ...] = ()
    many: bool = False
    """Whether one output can hold several reports."""
    binary: bool = False
    brief: bool = False
    """Whether it can do without the working of a pass, unless it is to list all."""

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
        opening, closing = (
            self._part("frame")(tally) if self.needs_totals else (self._part("OPENING", ""), "")
        )
        return opening.encode(), closing.encode()

    def tally(self, result: Report | InputError) -> Tally:
        """The design basis is kept only for a frame, so that a streamed run's memory stays flat."""
        tally = Tally.of(result)
        if self.needs_totals and isinstance(result, Report):
            tally.design_bases.append((result.input.name, design_basis.lines(result)))
        return tally

    def whole(self, report: Report, style: Style) -> bytes:
        return self.render(report, style).join(self.frame(self.tally(report)))


FORMATS = {
    "text": Format("documents.text", (".txt",), many=True, brief=True),
    "json": Format("gates.json_report", (".json",)),
    "jsonl": Format("gates.jsonl", (".jsonl",), many=True),
    "html": Format("documents.html", (".html", ".htm")),
    "pdf": Format("documents.pdf", (".pdf",), binary=True),
    "markdown": Format("documents.markdown", (".md", ".markdown"), many=True, brief=True),
    "csv": Format("gates.csv_report", (".csv",), many=True),
    "sarif": Format("gates.sarif", (".sarif",), many=True, brief=True),
    "junit": Format("gates.junit", (".xml",), many=True, brief=True),
    "github": Format("gates.github", many=True, brief=True),
    "bcf": Format("gates.bcf", (".bcf", ".bcfzip"), binary=True),
}


def format_for(output: Path | None) -> str:
    suffix = output.suffix.lower() if output else ""
    return next((name for name, each in FORMATS.items() if suffix in each.suffixes), "text")
