"""SARIF 2.1.0: one run, with a result for each finding that is open."""

import hashlib
import json
from pathlib import Path
from typing import Any
from urllib.parse import quote

from timberlint.render import wording
from timberlint.render.formats import Tally
from timberlint.render.style import Style
from timberlint.report import Finding, Report
from timberlint.version import VERSION

SEPARATOR = ",\n"
_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"fail": "error", "needs_info": "warning", "review": "note", "waived": "note"}
# SARIF allows a level only to a result whose kind is fail.
_KINDS = {"pass": "pass", "exempt": "pass", "not_applicable": "notApplicable"}


def frame(tally: Tally) -> tuple[str, str]:
    rules = [
        {
            "id": rule,
            "shortDescription": {"text": title},
            "fullDescription": {"text": f"{title} ({citation})"},
        }
        for rule, (title, citation) in sorted(tally.rules.items())
    ]
    notices = [
        {
            "level": "error",
            "message": _text(str(each)),
            "locations": [_location(each.file, each.line)] if each.file else [],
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
            "designBasis": [{"file": file, "basis": lines} for file, lines in tally.design_bases],
        },
        "results": [],
    }
    opening, _, closing = json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}).rpartition("[]")
    return f"{opening}[\n", f"\n]{closing}\n"


def render(report: Report, style: Style) -> str:
    findings = (each for each in report.findings if style.list_all or each.status in _LEVELS)
    return SEPARATOR.join(json.dumps(_result(each, style.path or report.input.name)) for each in findings)


def _result(finding: Finding, file: str) -> dict[str, Any]:
    subject = wording.subject(finding)
    cell = f" ({finding.location.cell})" if finding.location.cell else ""
    logical = {
        "logicalLocations": [{"name": subject, "fullyQualifiedName": finding.location.path or subject}]
    }
    fingerprint = hashlib.sha256(f"{_uri(file)} {wording.fingerprint(finding)}".encode()).hexdigest()
    waivers = [finding.waiver] if finding.waiver else []
    return {
        "ruleId": finding.rule,
        "kind": _KINDS.get(finding.status, "fail"),
        "level": _LEVELS.get(finding.status, "none"),
        "message": _text(
            f"{finding.rests_on} {finding.section}, {subject}{cell}. {wording.with_fix(finding)}"
        ),
        "locations": [_location(file, finding.location.line) | logical],
        "partialFingerprints": {"timberlint/v1": fingerprint},
        "suppressions": [
            {"kind": "external", "status": "accepted", "justification": f"{each.reason} ({each.approver})"}
            for each in waivers
        ],
        "properties": {"status": finding.status},
    }


def _text(message: str) -> dict[str, str]:
    """Square brackets would start a link, and braces a placeholder."""
    escaped = (
        message.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]") if "](" in message else message
    )
    return {"text": escaped.replace("{", "{{").replace("}", "}}")}


def _location(file: str, line: int | None) -> dict[str, Any]:
    return {"physicalLocation": {"artifactLocation": {"uri": _uri(file)}, "region": {"startLine": line or 1}}}


def _uri(file: str) -> str:
    path = Path(file)
    return path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
