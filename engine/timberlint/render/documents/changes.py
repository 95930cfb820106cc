"""Writes the comparison of two submittals, as text and as JSON."""

import json
from collections.abc import Iterator
from typing import Any

from timberlint.render.figures import Figures
from timberlint.render.inert import in_json
from timberlint.render.style import Style
from timberlint.render.templates import fill
from timberlint.report import Fact, Finding, Report
from timberlint.review.comparing import OUTCOMES, Comparison


def cautions(comparison: Comparison) -> Iterator[str]:
    old, new = comparison.old, comparison.new
    if old.selection or new.selection:
        yield "At least one of the two reports is partial."
    if [each.id for each in old.standards] != [each.id for each in new.standards]:
        yield "The two were checked against different standards."
    elif [each.sha256 for each in old.standards] != [each.sha256 for each in new.standards]:
        yield "The rules changed between the two checks."


def as_text(comparison: Comparison, style: Style) -> str:
    written = Figures(comparison.new).written
    return fill(
        "diff.txt.jinja", style.templates, c=comparison, cautions=list(cautions(comparison)), written=written
    )


def as_json(comparison: Comparison) -> str:
    data = {
        "format": 1,
        "old": _side(comparison.old),
        "new": _side(comparison.new),
        "cautions": list(cautions(comparison)),
        "findings": {
            outcome: [
                each.latest.model_dump(include={"rule", "section", "element", "member"})
                | {"before": _finding(each.before), "after": _finding(each.after)}
                for each in comparison.findings
                if each.outcome == outcome
            ]
            for outcome in OUTCOMES
        },
        "inputs": [
            {
                "element": each.element,
                "field": each.field,
                "before": _fact(each.before),
                "after": _fact(each.after),
            }
            for each in comparison.inputs
        ],
        "elements": {"added": comparison.added, "removed": comparison.removed},
    }
    return in_json(json.dumps(data, indent=1)) + "\n"


def _side(report: Report) -> dict[str, Any]:
    return {**report.input.model_dump(), "verdict": report.verdict}


def _finding(finding: Finding | None) -> dict[str, Any] | None:
    return finding.model_dump(include={"status", "message", "provided", "limit"}) if finding else None


def _fact(fact: Fact | None) -> dict[str, Any] | None:
    return fact.model_dump(exclude={"field"}) if fact else None
