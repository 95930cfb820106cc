"""Turns a report and a review into the comments that the letter prints."""

from collections.abc import Iterator
from typing import Literal

from timberlint.inputs.review_file import DECLARED, Entry, Numbered, Review
from timberlint.names import a_few
from timberlint.report import Report
from timberlint.review.causes import causes, rule_name
from timberlint.review.comments import Closed, Comment, Reviewed
from timberlint.review.numbering import is_comment
from timberlint.review.points import name_of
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
    report = with_alternates(report, review)
    entries = {each.key: each for each in review.entries}
    found = [(each, entries[each.key]) for each in causes(report)]
    comments = [_decided(*pair, review) for pair in found if is_comment(pair[1]) and not pair[1].resolved]
    return Reviewed(
        report,
        tuple(sorted((*comments, *_own(review)), key=lambda each: each.number)),
        tuple(sorted(_closed(review))),
        review.submittal,
        review.addressee.strip(),
        tuple(cause for cause, entry in found if not is_comment(entry) or entry.resolved),
    )


def _outcome(comment: Numbered, review: Review) -> Literal["new", "remains"]:
    has_come_back = (comment.closed_in or review.submittal) < review.submittal
    return "new" if comment.raised_in == review.submittal or has_come_back else "remains"


def _decided(cause: Comment, entry: Entry, review: Review) -> Comment:
    failing = {(rule_name(each.rule), each.element, each.member) for each in cause.findings}
    lapsed = list(dict.fromkeys(each.element for each in entry.approved if name_of(each) in failing))
    return cause._replace(
        number=entry.number or 0,
        not_on_plans=entry.decision == "not-on-plans" or entry.key.startswith(DECLARED),
        # What is waived is told with its reason and its approver.
        wording="" if entry.recheck or cause.kind == "alternate" else entry.wording.strip(),
        outcome=_outcome(entry, review),
        caution=_RECHECK if entry.recheck else _LAPSED.format(a_few(lapsed)) if lapsed else "",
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


def _closed(review: Review) -> Iterator[Closed]:
    for each in (*review.comments, *review.own_comments):
        ended, says = (each.ended, each.says) if isinstance(each, Entry) else (None, each.wording.strip())
        ended = ended or ("resolved" if each.resolved else None)
        is_news = each.raised_in != review.submittal and each.closed_in in (None, review.submittal)
        if ended and ended != "withdrawn" and is_news:
            yield Closed(each.number or 0, says, ended)
