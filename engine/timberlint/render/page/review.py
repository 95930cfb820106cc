"""Describes a review for the page: a card for each comment, and what became of the earlier ones."""

from operator import itemgetter
from typing import Any, get_args

from timberlint.inputs.review_file import Decision, Entry, Review
from timberlint.render import wording
from timberlint.render.documents.letter_wording import accepted, worded
from timberlint.render.documents.review_summary import tally
from timberlint.render.labels import element_name, in_trade_words
from timberlint.report import Finding, Report
from timberlint.review.causes import causes, rule_name
from timberlint.review.comments import Comment, Kind, Reviewed
from timberlint.review.points import name_of
from timberlint.review.reviewing import OWN

_BADGES: dict[Kind, tuple[str, str]] = {
    "failure": ("fail", "FAIL"),
    "alternate": ("waived", "WAIVED"),
    "question": ("needs_info", "MISSING"),
    "declaration": ("needs_info", "MISSING"),
    "undecided": ("needs_info", "NEEDS INFO"),
    "doubt": ("needs_info", "IN DOUBT"),
    "verify": ("review", "TO VERIFY"),
    "declared": ("needs_info", "NOT ON THE PLANS"),
    "unseen": ("needs_info", "NOT ON THE PLANS"),
}
_USUAL = ("keep", "reword", "not-on-plans")
_CHOICES = {"alternate": ("keep", "not-on-plans"), "declared": ("reword", "not-on-plans"), "unseen": ()}
_VERDICTS = {
    "fail": "Corrections are needed",
    "incomplete": "More information is needed",
    "conditional": "No corrections, with items to note",
    "pass": "No corrections",
}


def describe(reviewed: Reviewed, review: Review, checked: Report) -> dict[str, Any]:
    """Return the view. ``checked`` is the report without the review's alternates."""
    usual = {each.key: each for each in causes(checked)}
    report, entries = reviewed.report, {each.key: each for each in review.entries}
    # What the reviewer has marked as resolved keeps its card, so that it can be opened again.
    answered = [each for each in reviewed.declared if entries[each.key].resolved]
    answered += (
        Comment(each.key, "unseen", said=each.says)
        for each in review.comments
        if each.resolved and each.ended == "resolved" and each.closed_in in (None, review.submittal)
    )
    cards = [
        _card(each, entries[each.key], report, review.submittal)
        | {"usual": worded(usual.get(each.key, each), checked).text}
        for each in (*reviewed.comments, *answered)
        if each.kind != "own"
    ]
    cards += (
        own.model_dump() | {"key": f"{OWN}{at}", "kind": "own", "is_new": own.raised_in == review.submittal}
        for at, own in enumerate(review.own_comments)
    )
    return {
        "verdict": {"kind": reviewed.verdict, "label": _VERDICTS[reviewed.verdict]},
        "tally": tally(reviewed),
        "designer": report.project.designer,
        "submittal": reviewed.submittal,
        "is_presumed": review.record.is_presumed,
        "comments": sorted(cards, key=lambda each: each["number"]),
        "closed": [
            each._asdict() | {"label": each.label, "pointer": each.pointer} for each in reviewed.closed
        ],
        "declared": [
            {"key": each.key, "title": each.findings[0].title, "subject": _subjects(each.findings, report)}
            for each in reviewed.declared
            if not entries[each.key].resolved
        ],
    }


def _card(comment: Comment, entry: Entry, report: Report, submittal: int) -> dict[str, Any]:
    usual = worded(comment, report)
    kind, label = ("pass", "RESOLVED") if entry.resolved else _BADGES[comment.kind]
    findings = (*comment.findings, *comment.waived)
    places = [each.location for each in comment.questions] + [each.location for each in findings]
    first = next((each for each in places if each.path), None)
    # Whoever keeps a waiver file has already decided what it waives.
    can_accept = comment.kind == "failure" or entry.decision == "alternate"
    choices = {entry.decision, *(get_args(Decision) if can_accept else _CHOICES.get(comment.kind, _USUAL))}
    is_deletable = comment.kind == "declared" and entry.raised_in == submittal
    return {
        **entry.model_dump(
            include={"key", "number", "decision", "wording", "reason", "approver", "resolved"}
        ),
        **usual._asdict(),
        "waived": accepted(comment.waived, report)._asdict() if comment.findings and comment.waived else None,
        "kind": comment.kind,
        "badge": {"kind": kind, "label": label},
        "is_new": comment.outcome == "new",
        "can_resolve": entry.resolved
        or comment.kind in ("verify", "unseen")
        or (comment.kind == "declared" and not is_deletable),
        "choices": [each for each in get_args(Decision) if each in choices],
        "can_delete": is_deletable,
        "caution": comment.caution,
        "place": first and {"path": first.path, "file": first.file},
        "findings": sorted((_finding(each, entry, report) for each in findings), key=itemgetter("label"))
        if can_accept
        else [],
    }


def _finding(finding: Finding, entry: Entry, report: Report) -> dict[str, Any]:
    name = rule_name(finding.rule), finding.element, finding.member
    return {
        "name": name,
        "label": f"{_subjects((finding,), report)}: {in_trade_words(finding.title, report)}",
        "is_approved": name in map(name_of, entry.approved),
    }


def _subjects(findings: tuple[Finding, ...], report: Report) -> str:
    names = (
        " in ".join(element_name(name, report) for name in (each.element, each.member) if name)
        for each in findings
    )
    text = wording.some(names)
    return text[:1].upper() + text[1:]
