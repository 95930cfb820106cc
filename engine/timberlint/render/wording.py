"""Words the phrases that every format shares, so that they all say the same."""

import datetime
import hashlib
from collections.abc import Iterable, Sequence

from timberlint.names import a_few, listed
from timberlint.report import (
    CONSISTENCY_SECTION,
    IMPORT_SECTION,
    Assumption,
    Finding,
    Question,
    Reading,
    Report,
    Standard,
    Status,
    Step,
    Verdict,
    WaiverUse,
    field_and_place,
    finding_key,
)
from timberlint.review.opposed import agreed_fix, clashes

_VERDICTS: dict[Verdict, str] = {
    "fail": "The building does not meet every requirement checked.",
    "incomplete": "Nothing checked has failed, but the check cannot be finished without more facts.",
    "conditional": "Nothing checked has failed. A person must still decide the items listed for review.",
    "pass": "The building meets every requirement checked.",
}
_COUNTED: dict[Status, str] = {
    "fail": "failed",
    "needs_info": "undecided",
    "review": "to review",
    "waived": "waived",
    "exempt": "exempt",
    "pass": "passed",
    "not_applicable": "not applicable",
}
_IDLE = {
    "unused": "is unused: no such failure was found.",
    "expired": "expired on {0}.",
    "exceeded": "does not hold: the failure is not the one approved ({1}).",
}
BADGES = [
    {"kind": kind, "label": label}
    for kind, label in {
        "fail": "FAIL",
        "needs_info": "NEEDS INFO",
        "review": "REVIEW",
        "waived": "WAIVED",
        "exempt": "EXEMPT",
        "pass": "PASS",
        "declared": "DECLARED",
        "not_applicable": "N/A",
    }.items()
]


def verdict(report: Report) -> str:
    return "Nothing was checked." if is_empty(report) else _VERDICTS[report.verdict]


def counts(report: Report) -> str:
    return (
        ", ".join(f"{number} {_COUNTED[status]}" for status, number in report.counts.items()) or "no findings"
    )


def summary(report: Report) -> str:
    return f"{counts(report)}. {verdict(report)}"


def status(finding: Finding) -> str:
    if finding.status == "pass" and finding.basis == "declared":
        return "pass, declared"
    return finding.status.replace("_", " ")


def subject(finding: Finding) -> str:
    name = f"{finding.element} in {finding.member}" if finding.member else finding.element
    return name + " (amended)" * finding.amended


def some(names: Iterable[str]) -> str:
    """Return a few of the names as a short phrase, without repeats."""
    return a_few(list(dict.fromkeys(names)))


def equation(step: Step) -> str:
    if step.kind == "value" and not step.symbol:
        return f"{step.title}: {step.result}"
    if step.kind in ("check", "condition"):
        return "; ".join(filter(None, (step.formula, step.substituted, step.result)))
    return " = ".join(filter(None, (step.symbol, step.formula, step.substituted, step.result)))


def origin(step: Step, element: str) -> str:
    """Return a phrase that says what a step is and where it comes from.

    ``element`` is that of its finding, and goes without saying.
    """
    if step.kind in ("input", "table"):
        return step.source
    title = step.title if step.symbol else ""
    owner = step.element if step.element != element else ""
    return "; ".join(filter(None, (title, owner, step.section, step.source)))


def with_status(report: Report, *statuses: Status) -> list[Finding]:
    return [finding for finding in report.findings if finding.status in statuses]


def failures(report: Report) -> list[Finding]:
    """Return the failures, with fixes that do not undo one another."""
    failing = with_status(report, "fail")
    if len(failing) < 2 or not (found := clashes(report)):
        return failing
    return [each.model_copy(update={"fix": agreed_fix(each, found) or None}) for each in failing]


def undecidable(report: Report) -> list[Finding]:
    """Return the findings that need information but wait on no one field, and so have no question."""
    return [finding for finding in with_status(report, "needs_info") if not finding.missing]


def doubtful_facts(report: Report) -> list[Question]:
    return [question for question in report.questions if question.is_doubt]


def confirmed_doubts(report: Report) -> list[Finding]:
    return [finding for finding in with_status(report, "review") if finding.section == CONSISTENCY_SECTION]


def from_the_model(report: Report) -> list[str]:
    return [reading.text for reading in report.notes if reading.section == IMPORT_SECTION]


def readings(report: Report) -> list[Reading]:
    return [reading for reading in report.notes if reading.section != IMPORT_SECTION]


def weighty_assumptions(report: Report) -> list[Assumption]:
    return [each for each in report.assumptions if not each.is_routine]


def alike(findings: Sequence[Finding]) -> list[list[Finding]]:
    """Group the findings that say the same thing of different elements."""
    groups: dict[object, list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.rule, finding.message, finding.fix, finding.remedies), []).append(finding)
    return list(groups.values())


def subjects(findings: Iterable[Finding]) -> list[str]:
    return [subject(finding) for finding in findings]


def badge_kind(finding: Finding) -> str:
    """Return the kind of a finding's badge, which is its status. A declared pass has a kind of its own."""
    return "declared" if finding.status == "pass" and finding.basis == "declared" else finding.status


def badge(finding: Finding | None) -> dict[str, str]:
    kind = "not_applicable" if finding is None else badge_kind(finding)
    return next(each for each in BADGES if each["kind"] == kind)


def whereabouts(finding: Finding) -> str:
    return ", ".join(
        filter(None, (field_and_place(finding.location), finding.sheet and f"sheet {finding.sheet}"))
    )


def partial(report: Report) -> str:
    return f"This report is partial. Only {listed(report.selection)} was checked." if report.selection else ""


def includes(report: Report) -> str:
    """Return a phrase, with a space before it, that names the other files that the input's hash covers."""
    names = [each.name for each in report.input.includes]
    return f" (with {listed(names)})" if names else ""


def not_checked(report: Report) -> list[str]:
    return list(dict.fromkeys(text for standard in report.standards for text in standard.not_checked))


def fingerprint(finding: Finding) -> str:
    """Return a hash of a finding's rule, element and member.

    It stays the same wherever the element moves in the file, and whatever its figures.
    """
    return hashlib.sha256(repr(finding_key(finding)).encode()).hexdigest()


def anchor(finding: Finding) -> str:
    return f"f-{fingerprint(finding)[:12]}"


def headline(report: Report) -> str:
    return report.verdict.upper() + ", PARTIAL" * bool(report.selection)


def long_date(date: datetime.date) -> str:
    return f"{date:%B} {date.day}, {date.year}"


def with_fix(finding: Finding) -> str:
    return " ".join(filter(None, (finding.message, finding.fix)))


def caution(standard: Standard) -> str:
    return standard.caution + f" This local pack's SHA-256 is {standard.sha256}." * standard.is_amendment


def amendments(report: Report) -> list[str]:
    """Return a paragraph for each local pack, with its hash and what it does not check.

    It serves a format that has no place of its own for these.
    """
    return [
        f"{each.title}. {caution(each)} Not checked: {' '.join(each.not_checked)}"
        for each in report.standards
        if each.is_amendment
    ]


def is_empty(report: Report) -> bool:
    return not report.counts.keys() - {"not_applicable"}


def idle_waivers(report: Report) -> list[str]:
    """Return a sentence for each waiver that covers nothing, saying why."""
    return [
        f"The waiver of {each.rule} for {each.element}{f' in {each.member}' if each.member else ''} "
        + _why_idle(each)
        for each in report.waivers
        if each.state != "used"
    ]


def _why_idle(waiver: WaiverUse) -> str:
    if waiver.lacking and waiver.state == "unused":
        return f"is not applied. If it was approved for this very project, write {listed(waiver.lacking)}."
    if waiver.changed:
        return f"does not hold: the design has changed ({some(waiver.changed)})."
    approved = " against ".join(filter(None, (waiver.provided, waiver.limit))) or waiver.facts
    return _IDLE[waiver.state].format(waiver.expires, approved)
