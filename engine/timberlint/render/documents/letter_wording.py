"""Words each comment of a review for the applicant, who has the drawings and not the building file."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from timberlint.building.base import BUILDING_ID
from timberlint.names import listed, section_order
from timberlint.render import asking
from timberlint.render.labels import element_names, field_label, in_trade_words
from timberlint.render.labels.data import label_data
from timberlint.render.labels.fields import built_in_fields
from timberlint.render.labels.remembered import for_each_report
from timberlint.render.labels.supports import with_supports_named
from timberlint.report import CONSISTENCY_SECTION, HOUSE_SECTION, TOOL, Finding, Inquiry, Report
from timberlint.review.comments import BULLET, Comment, subject_and_text
from timberlint.review.opposed import agreed_fix, clashes

_GENERAL = "General"
_STANDARDS = "standards"
# No code requires these, so they cite no section.
_UNCITED = {CONSISTENCY_SECTION: "Consistency of the plans", HOUSE_SECTION: "Description of the house"}
_NOT_SHOWN = "This was not found on the drawings. Show it there."
_ONLY_DECLARED = "The submittal says that {}, but it was not found on the drawings. Show it there."
_UNSEEN = "The submittal now answers this, but the answer has yet to be found on the drawings. Show it there."
_LAPSED = "The alternate that was accepted earlier does not cover this, since the plans have changed."
_WHETHER = re.compile(r"Whether (.+?)[;.](?: |$)")
_CONFIRM = "Please correct it, or say why it is right."
_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])")
_ONE_ANSWER = re.compile(r": not met \([^:()]+: (?:no|none)\)\.")
_DECLARED = re.compile(r": declared \(.*?\)\. (?=The plans say )")

_clashes = for_each_report(clashes)


class Worded(NamedTuple):
    subject: str
    citation: str
    text: str
    """One paragraph on each line."""


def worded(comment: Comment, report: Report) -> Worded:
    """Return a comment as it reads unless the reviewer rewords it."""
    if comment.kind == "own":
        return Worded(_GENERAL, comment.citation, "")
    if comment.kind == "unseen":
        subject, text = subject_and_text(comment.said)
        earlier = text.removesuffix(_NOT_SHOWN).strip()
        return Worded(
            subject or _GENERAL, "", _UNSEEN + f"\nThe earlier comment was: {earlier}" * bool(earlier)
        )
    if comment.kind == "declared":
        titles = listed(dict.fromkeys(each.title for each in comment.findings))
        said = _of_findings(comment.findings, report, [_ONLY_DECLARED.format(_claim(comment.findings[0]))])
        is_general = said.subject == _GENERAL
        return said._replace(subject=titles) if is_general else said._replace(text=f"{titles}. {said.text}")
    if comment.kind == "alternate":
        said = accepted(comment.waived, report)
    elif comment.inquiry:
        said = _question(comment.inquiry, report)
    elif comment.kind == "doubt":
        said = _doubt(comment.findings, report)
    else:
        said = _of_findings(comment.findings, report, _points(comment.findings, report))
    endings = [_LAPSED] * comment.has_lapsed + [_NOT_SHOWN] * comment.not_on_plans
    return said._replace(text="\n".join((said.text, *endings)))


def _claim(finding: Finding) -> str:
    """Return what a general declaration asserts, since its title alone does not say what to show."""
    field = built_in_fields()[BUILDING_ID].get(finding.location.path)
    claim = _WHETHER.match(field.description) if field else None
    return claim[1] if claim else "this is met"


def accepted(findings: Sequence[Finding], report: Report) -> Worded:
    """Word failures that are accepted as alternates."""
    points = [(each, _message(each.message.partition(" Waived by ")[0], report)) for each in findings]
    approvals = dict.fromkeys(
        f"Accepted as an alternate by {it.approver}{f', until {it.expires}' * bool(it.expires)}: {it.reason}"
        for each in findings
        if (it := each.waiver)
    )
    return _of_findings(findings, report, [*_lines(points, report), *approvals])


def _of_findings(findings: Sequence[Finding], report: Report, lines: Iterable[str]) -> Worded:
    elements = [(each.element, each.member) for each in findings if each.element != BUILDING_ID]
    subject = _capital(element_names(elements, report)) or _GENERAL
    cited = [(each.rests_on, each.section) for each in findings]
    amended = ", as amended" * any(each.amended for each in findings)
    return Worded(subject + _sheets(findings), _citation(cited) + amended, "\n".join(lines))


def _points(findings: Sequence[Finding], report: Report) -> list[str]:
    """Return what is wrong and what would mend it. What all the findings end with is said once."""
    found = _clashes(report)
    advice = [
        _SENTENCE_END.split(
            in_trade_words(" ".join((agreed_fix(each, found), *each.remedies)), report).strip()
        )
        for each in findings
    ]
    shared = [each for each in dict.fromkeys(advice[0]) if all(each in others for others in advice)]
    points = []
    for finding, sentences in zip(findings, advice, strict=True):
        own = sentences[: next((at for at, each in enumerate(sentences) if each in shared), None)]
        points.append((finding, " ".join((_message(finding.message, report), *own))))
    reasons = (it.opposition.joined for it in found if sum(map(it.includes, findings)) > 1)
    # The fix goes with the fault. Other ways out have a paragraph of their own.
    fix = shared.pop(0) if shared and all(each[0] == shared[0] for each in advice) else ""
    further = " ".join(filter(None, (*dict.fromkeys(reasons), *shared)))
    return [*_ended(_lines(points, report), fix), *filter(None, [further])]


def _ended(lines: list[str], ending: str) -> list[str]:
    return [f"{lines[0]} {ending}".strip()] if len(lines) == 1 else [*lines, *filter(None, [ending])]


def _lines(points: Sequence[tuple[Finding, str]], report: Report) -> list[str]:
    """Return a line for each thing that is said, with the elements that it is said of unless that is all."""
    said_of: dict[str, dict[tuple[str, str | None], None]] = {}
    for finding, text in points:
        said_of.setdefault(text, {})[finding.element, finding.member] = None
    if len(said_of) == 1:
        return list(said_of)
    everything = {each for elements in said_of.values() for each in elements}
    lines = []
    for text, elements in said_of.items():
        is_of_all = elements.keys() == everything or (BUILDING_ID, None) in elements
        names = element_names(elements, report, placed=any(member for _, member in elements))
        lines.append(BULLET + (text if is_of_all else f"{_capital(names)}. {text}"))
    return lines


def _message(message: str, report: Report) -> str:
    """Return a message without a lone yes or no, or a quotation that it goes on to repeat."""
    text = with_supports_named(in_trade_words(message, report), report)
    return _ONE_ANSWER.sub(": not met.", _DECLARED.sub(": ", text))


def _question(inquiry: Inquiry, report: Report) -> Worded:
    kind, field = asking.field_asked(inquiry)
    details = (label_data().details.get(each) for each in asking.keys_of(kind, field))
    question, about = asking.in_words(inquiry, report)
    waiting = [each for path in inquiry.fields for each in _waiting(report).get(path, ())]
    if field == _STANDARDS and (overlooked := [it.element for it in waiting if it.element != BUILDING_ID]):
        about = f"Those that were applied do not cover {element_names(overlooked, report, placed=False)}."
    text = " ".join(filter(None, (question, about, next(filter(None, details), ""))))
    cited = [(each.rests_on, each.section) for each in waiting] or [(TOOL, it) for it in inquiry.sections]
    sheets = _sheets([each for each in waiting if each.element in inquiry.elements])
    return Worded(field_label(kind, field) + sheets, _citation(cited), text)


@for_each_report
def _waiting(report: Report) -> dict[str, list[Finding]]:
    """Return the findings that wait on each field."""
    waiting: dict[str, list[Finding]] = {}
    for finding in report.findings:
        for path in finding.missing if finding.status == "needs_info" else ():
            waiting.setdefault(path, []).append(finding)
    return waiting


def _doubt(findings: Sequence[Finding], report: Report) -> Worded:
    lines = _lines([(each, _message(each.message, report)) for each in findings], report)
    return _of_findings(findings, report, _ended(lines, _CONFIRM))


def _citation(cited: Iterable[tuple[str, str]]) -> str:
    """Cite each text once, with its sections. What is no code's is named only if nothing else is."""
    sections: dict[str, set[str]] = {}
    uncited: dict[str, None] = {}
    for text, section in cited:
        if text == TOOL or section in _UNCITED:
            uncited[_UNCITED.get(section, "Scope of the review")] = None
        else:
            sections.setdefault(text, set()).add(section)
    return "; ".join(
        [
            f"{text}, section{'s' * (len(each) > 1)} {listed(sorted(each, key=section_order))}"
            for text, each in sections.items()
        ]
        or uncited
    )


def _sheets(findings: Iterable[Finding]) -> str:
    sheets = list(dict.fromkeys(each.sheet for each in findings if each.sheet))
    return f", sheet{'s' * (len(sheets) > 1)} {listed(sheets)}" if sheets else ""


def _capital(names: str) -> str:
    """Start a heading. A name that starts with its id keeps the id's own case."""
    first = names.partition(" ")[0]
    return names[:1].upper() + names[1:] if first.isalpha() and first != names else names
