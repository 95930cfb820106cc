"""Writes a correction letter: a review's numbered comments, in the words of the drawings."""

import datetime
from collections.abc import Iterator
from typing import Any

from timberlint.render import wording
from timberlint.render.documents.letter_wording import Worded, accepted, worded
from timberlint.render.documents.package import heading
from timberlint.render.documents.pdf import typeset
from timberlint.render.documents.word import word_letter
from timberlint.render.labels import in_trade_words
from timberlint.render.style import Style
from timberlint.render.templates import fill
from timberlint.review.comments import BULLET, Comment, Reviewed
from timberlint.settings import Letterhead

_TITLE = "Plan review comments"
_OPENINGS = {
    "fail": "The plans cannot be approved as submitted. Please answer each comment below, and resubmit.",
    "incomplete": "The review cannot be finished without more information. Please answer each comment below.",
    "conditional": "Approval of what was checked depends on the items below.",
    "pass": "No corrections were found in what was checked.",
}
_NOTHING_CHECKED = "Nothing in the submittal could be checked."
_SAME_NUMBERS = "Each earlier comment keeps its number."
_ALTERNATES = "Approved alternates"
_INFORMATION, _NOT_FOUND = "Information needed", "Not found on the drawings"
_RESOLVED, _CLOSED = "Resolved comments", "Other earlier comments"
_PARTS = {
    "failure": "Corrections",
    "question": _INFORMATION,
    "undecided": _INFORMATION,
    "declaration": "Please answer yes or no",
    "doubt": "Figures in doubt",
    "verify": "Items to be verified",
    "declared": _NOT_FOUND,
    "unseen": _NOT_FOUND,
    "own": "Further comments",
    "alternate": _ALTERNATES,
}
"""By the kind of comment, in the letter's order."""
_LEADS = {
    _INFORMATION: "Show each answer on the drawings or in the specifications. If there is none, say so.",
    _PARTS["declaration"]: "Where the answer is yes, add it to the notes on the drawings.",
    _PARTS["verify"]: "A calculation cannot settle these. Submit whatever the reviewer needs to check each.",
    _ALTERNATES: "These do not meet the standard as written. Each is accepted for this design alone.",
    _RESOLVED: "These need no further answer. Each recalls the comment on the earlier plans.",
    _CLOSED: "These no longer stand as they were written, but were not shown to be resolved.",
}
_OUTCOMES = {"new": "New", "remains": "Still open"}


def render(
    reviewed: Reviewed, letterhead: Letterhead, date: datetime.date, format_: str, style: Style
) -> bytes:
    data = contents(reviewed, letterhead, date)
    if format_ == "docx":
        return word_letter(data, letterhead.template, style)
    if format_ == "pdf":
        return typeset("letter.typ", data, style)
    return fill(f"letter.{'txt' if format_ == 'text' else format_}.jinja", style.templates, p=data).encode()


def contents(reviewed: Reviewed, letterhead: Letterhead, date: datetime.date) -> dict[str, Any]:
    """Return what every form of the letter lays out."""
    report = reviewed.report
    addressee = reviewed.addressee.strip() or report.project.designer or ""
    about = heading(report)
    checked = f"{about['file']}{about['includes']}, SHA-256 {about['sha256'][:16]}"
    return {
        **about,
        **letterhead.model_dump(exclude={"template"}),
        "date": wording.long_date(date),
        "title": _TITLE + f" on submittal {reviewed.submittal}" * (reviewed.submittal > 1),
        "addressee": "\n".join(_lines(addressee)),
        "against": f"The plans were reviewed against {'; '.join(each.title for each in report.standards)}.",
        "opening": _opening(reviewed),
        "parts": _parts(reviewed),
        "basis_title": "The review rests on this design basis",
        "not_checked_title": "Not covered by this review",
        "source": f"Checked with {about['tool']}: {checked}.",
        "not_checked": [in_trade_words(each, report) for each in wording.not_checked(report)],
    }


def _opening(reviewed: Reviewed) -> str:
    verdict = reviewed.verdict
    if verdict in ("pass", "conditional"):
        verdict = "conditional" if reviewed.comments else "pass"
    is_blank = verdict == "pass" and wording.is_empty(reviewed.report)
    opening = _NOTHING_CHECKED if is_blank else _OPENINGS[verdict]
    return f"{opening} {_SAME_NUMBERS}" if reviewed.submittal > 1 else opening


def _parts(reviewed: Reviewed) -> list[dict[str, Any]]:
    parts: dict[str, list[dict[str, Any]]] = {title: [] for title in (*_PARTS.values(), _RESOLVED, _CLOSED)}
    for comment in reviewed.comments:
        for title, said in _entries(comment, reviewed):
            is_marked = reviewed.submittal > 1 and title != _ALTERNATES
            parts[title].append(_entry(comment.number, said, _OUTCOMES[comment.outcome] * is_marked))
    for closed in reviewed.closed:
        said = Worded(closed.label, "", f"{closed.says}\n{closed.pointer}")
        parts[_RESOLVED if closed.outcome == "resolved" else _CLOSED].append(_entry(closed.number, said, ""))
    return [
        {"title": title, "lead": _LEADS.get(title, ""), "comments": comments}
        for title, comments in parts.items()
        if comments
    ]


def _entries(comment: Comment, reviewed: Reviewed) -> Iterator[tuple[str, Worded]]:
    """Yield a comment under its part, and again among the alternates if only some of it is accepted."""
    said = worded(comment, reviewed.report)
    yield _PARTS[comment.kind], said._replace(text=comment.wording or said.text)
    if comment.waived and comment.findings:
        yield _ALTERNATES, accepted(comment.waived, reviewed.report)


def _entry(number: int, said: Worded, status: str) -> dict[str, Any]:
    lines = [
        {"text": each.removeprefix(BULLET), "is_point": each.startswith(BULLET)} for each in _lines(said.text)
    ]
    after = f" ({said.citation})" * bool(said.citation) + f". {status}." * bool(status)
    return said._asdict() | {"number": number, "status": status, "after": after, "lines": lines}


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.split("\n") if line.strip()]
