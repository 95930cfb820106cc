"""Turns a report and a review into the comments that the letter prints."""

from collections.abc import Iterable, Iterator
from typing import Literal

from timberlint.inputs.review_file import DECLARED, Entry, Numbered, OwnComment, Review
from timberlint.names import a_few
from timberlint.report import Finding, Report
from timberlint.review.causes import causes, rule_name
from timberlint.review.comments import Closed, Comment, Reviewed, recalled, subject_and_text
from timberlint.review.numbering import is_comment
from timberlint.review.points import checks_of, name_of
from timberlint.review.submittals import project_of
from timberlint.review.updating import updated
from timberlint.review.verdicts import verdict_of
from timberlint.review.waivers import waive

OWN = "own/"
"""How the key of an own comment starts. Its position follows."""
_RECHECK = "The figures have changed since this comment was reworded, so the letter has the usual wording."
_LAPSED = (
    "The alternate does not hold for {}. "
    "The figures, the design or the project differ from those that were accepted, or a figure is missing."
)


def new_review(report: Report) -> Review:
    return Review(review_of=project_of(report))


def with_alternates(report: Report, review: Review) -> Report:
    """Return the report with each failure waived that the review accepts as an alternate."""
    if not (waivers := review.waivers()):
        return report
    findings, uses = waive(report.findings, waivers, report.project, report.elements)
    # The same review may have been the check's waiver file already.
    known = {each.model_copy(update={"state": "used", "changed": ()}) for each in report.waivers}
    others = (each for each in uses if each.model_copy(update={"state": "used", "changed": ()}) not in known)
    update = {"findings": tuple(findings), "waivers": (*report.waivers, *others)}
    return report.model_copy(update=update | {"verdict": verdict_of(findings)})


def reviewed(report: Report, review: Review | None = None) -> Reviewed:
    """Return a report's comments. Without a review, each is kept as it is."""
    review = updated(review or new_review(report), report)
    judged = with_alternates(report, review)
    entries = {each.key: each for each in review.entries}
    # The causes are those of the check itself, so that accepting an alternate regroups nothing.
    as_judged = dict(zip(map(id, report.findings), judged.findings, strict=True))
    found = [
        (_with_waived(each, [as_judged[id(it)] for it in each.findings]), entries[each.key])
        for each in causes(report)
    ]
    comments = [_decided(*pair, review) for pair in found if is_comment(pair[1]) and not pair[1].resolved]
    return Reviewed(
        judged,
        tuple(sorted((*comments, *_unseen(review), *_own(review)), key=lambda each: each.number)),
        tuple(sorted(_closed(review, comments))),
        review.submittal,
        review.addressee.strip(),
        tuple(cause for cause, entry in found if not is_comment(entry) or entry.resolved),
    )


def _with_waived(cause: Comment, findings: list[Finding]) -> Comment:
    waived = tuple(each for each in findings if each.status == "waived")
    if not waived:
        return cause
    failing = tuple(each for each in findings if each.status != "waived")
    return cause._replace(
        kind="failure" if failing else "alternate", findings=failing, waived=(*cause.waived, *waived)
    )


def _outcome(comment: Numbered, review: Review) -> Literal["new", "remains"]:
    has_come_back = (comment.closed_in or review.submittal) < review.submittal
    return "new" if comment.raised_in == review.submittal or has_come_back else "remains"


def _decided(cause: Comment, entry: Entry, review: Review) -> Comment:
    failing = {(rule_name(each.rule), each.element, each.member) for each in cause.findings}
    unmet = [each for each in entry.approved if name_of(each) in failing]
    lapsed = list(dict.fromkeys(each.element for each in unmet))
    is_changed = bool(unmet) and not set(unmet) <= set(review.points()[entry.key])
    return cause._replace(
        number=entry.number or 0,
        not_on_plans=entry.decision == "not-on-plans" or entry.key.startswith(DECLARED),
        # What is waived is told with its reason and its approver.
        wording="" if entry.recheck or cause.kind == "alternate" else entry.wording.strip(),
        outcome=_outcome(entry, review),
        caution=_RECHECK if entry.recheck else _LAPSED.format(a_few(lapsed)) if lapsed else "",
        has_lapsed=is_changed and entry.raised_in != review.submittal,
    )


def _unseen(review: Review) -> Iterator[Comment]:
    for each in review.comments:
        if each.awaits_the_drawings:
            yield Comment(
                each.key,
                "unseen",
                number=each.number or 0,
                not_on_plans=True,
                outcome="remains",
                said=each.says,
            )


def _own(review: Review) -> Iterator[Comment]:
    for position, own in enumerate(review.own_comments):
        if own.wording.strip() and not own.resolved:
            yield Comment(
                f"{OWN}{position}",
                "own",
                number=own.number or 0,
                wording=own.wording.strip(),
                citation=own.citation.strip(),
                outcome=_outcome(own, review),
            )


def _closed(review: Review, comments: Iterable[Comment]) -> Iterator[Closed]:
    recorded = review.points()
    checks = {
        each.number: checks_of(it for it in recorded[each.key] if not it.is_former) for each in comments
    }
    earlier: tuple[Entry | OwnComment, ...] = (*review.comments, *review.own_comments)
    for each in earlier:
        is_news = each.raised_in != review.submittal and each.closed_in in (None, review.submittal)
        if not (each.has_ended and is_news):
            continue
        if not isinstance(each, Entry):
            yield Closed(each.number or 0, each.wording.strip(), "resolved")
        elif each.ended != "withdrawn":
            own = checks_of(recorded[each.key]) if each.ended == "undecided" else set()
            heirs = tuple(sorted(number for number, theirs in checks.items() if not own.isdisjoint(theirs)))
            yield Closed(each.number or 0, _as_sent(each), each.ended or "resolved", heirs)


def _as_sent(entry: Entry) -> str:
    """Return what a comment said. It may have been reworded since its ``says`` was written."""
    if entry.decision != "reword" or entry.recheck:
        return entry.says
    return recalled(subject_and_text(entry.says)[0], entry.wording.strip())
