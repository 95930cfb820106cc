"""Writes SARIF 2.1.0: one run, with a result for each finding that is open."""

import hashlib
import json
from pathlib import Path
from typing import Any
from urllib.parse import quote

from timberlint.render import wording
from timberlint.render.formats import Tally
from timberlint.render.gates.places import FaultPlaces, Place, Places
from timberlint.render.inert import in_json, legible
from timberlint.render.style import Style
from timberlint.report import TOOL, Finding, Report
from timberlint.version import VERSION

SEPARATOR = ",\n"
_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"fail": "error", "needs_info": "warning", "review": "note", "waived": "note"}
# SARIF allows a level only to a result whose kind is fail.
_KINDS = {"pass": "pass", "exempt": "pass", "not_applicable": "notApplicable"}
# GitHub's limit.
_LONGEST_DESCRIPTION = 1024


def frame(tally: Tally) -> tuple[str, str]:
    rules = [_rule(rule, title, citation) for rule, (title, citation) in sorted(tally.rules.items())]
    faults = FaultPlaces()
    notices = [
        {
            "level": "error",
            "message": _text(str(each)),
            "locations": [_location(faults.of(each))] if each.file else [],
        }
        for each in tally.problems
    ]
    notices += ({"level": "warning", "message": _text(text)} for text in tally.cautions)
    if tally.empty:
        notices.append(
            {"level": "error", "message": _text(f"Buildings with nothing checked: {tally.empty}.")}
        )
    run = {
        "tool": {"driver": {"name": "timberlint", "version": VERSION, "rules": rules}},
        "invocations": [
            {
                "executionSuccessful": not (tally.problems or tally.empty),
                "toolExecutionNotifications": notices,
            }
        ],
        "properties": {
            "counts": dict(sorted(tally.counts.items())),
            "verdicts": dict(sorted(tally.verdicts.items())),
            "designBasis": [
                {"file": legible(file), "basis": [*map(legible, lines)]} for file, lines in tally.design_bases
            ],
        },
        "columnKind": "unicodeCodePoints",
        "results": [],
    }
    opening, _, closing = json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}).rpartition("[]")
    return f"{in_json(opening)}[\n", f"\n]{closing}\n"


def render(report: Report, style: Style) -> str:
    findings = (each for each in report.findings if style.list_all or each.status in _LEVELS)
    places = Places(style.path, report.input.name)
    return in_json(SEPARATOR.join(json.dumps(_result(each, places)) for each in findings))


def _rule(rule: str, title: str, citation: str) -> dict[str, Any]:
    advice = f"{title}. The rule comes from {citation}. Each result says what was found or what is needed."
    if not rule.startswith(f"{TOOL}/"):
        advice += f" For its formula, examples and readings, run: timberlint explain {rule}"
    return {
        "id": rule,
        "shortDescription": _description(title.strip() or rule),
        "fullDescription": _description(f"{title} ({citation})"),
        "help": _text(advice),
    }


def _description(text: str) -> dict[str, str]:
    """Return the text as a SARIF message that fits GitHub's limit.

    It is cut before it is escaped, so that no escape is left in half.
    """
    kept = text[:_LONGEST_DESCRIPTION]
    while (excess := len(_text(kept)["text"]) - _LONGEST_DESCRIPTION) > 0:
        kept = kept[: -(excess // 10 + 1)]
    return _text(kept)


def _result(finding: Finding, places: Places) -> dict[str, Any]:
    subject, place = legible(wording.subject(finding)), places.of(finding.location)
    cell = f" ({finding.location.cell})" if finding.location.cell else ""
    logical = {
        "logicalLocations": [
            {"name": subject, "fullyQualifiedName": legible(finding.location.path) or subject}
        ]
    }
    fingerprint = hashlib.sha256(
        f"{_uri(places.building)} {wording.fingerprint(finding)}".encode()
    ).hexdigest()
    waivers = [finding.waiver] if finding.waiver else []
    return {
        "ruleId": finding.rule,
        "kind": _KINDS.get(finding.status, "fail"),
        "level": _LEVELS.get(finding.status, "none"),
        "message": _text(
            f"{finding.rests_on} {finding.section}, {subject}{cell}. {wording.with_fix(finding)}"
        ),
        "locations": [_location(place, places.width(place)) | logical],
        # GitHub reads only the second. Left to itself it hashes the line, which many results may share.
        "partialFingerprints": {
            "timberlint/v1": fingerprint,
            "primaryLocationLineHash": f"{fingerprint[:16]}:1",
        },
        "suppressions": [
            {
                "kind": "external",
                "status": "accepted",
                "justification": legible(f"{each.reason} ({each.approver})"),
            }
            for each in waivers
        ],
        "properties": {"status": finding.status},
    }


def _text(message: str) -> dict[str, str]:
    """Return the text as a SARIF message, escaped so that it makes no link or placeholder."""
    message = legible(message)
    escaped = (
        message.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]") if "](" in message else message
    )
    return {"text": escaped.replace("{", "{{").replace("}", "}}")}


def _location(place: Place, width: int = 0) -> dict[str, Any]:
    """Return a place as a SARIF location.

    GitHub requires all four ends of a region, even in a file that has no lines.
    """
    line = place.line or 1
    region = {"startLine": line, "startColumn": 1, "endLine": line, "endColumn": width + 1}
    return {"physicalLocation": {"artifactLocation": {"uri": _uri(place.file)}, "region": region}}


def _uri(file: str) -> str:
    path = Path(file)
    return path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
