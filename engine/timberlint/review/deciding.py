"""Records what a reviewer decides about one comment."""

from pydantic import BaseModel

from timberlint.inputs.review_file import Decision, Entry, Numbered, OwnComment, Review
from timberlint.inputs.review_reading import faults_of
from timberlint.problems import InputError, Problem, refusal
from timberlint.review.points import Name, name_of
from timberlint.review.reviewing import OWN


class Change(BaseModel):
    """All that is now to hold for a comment."""

    key: str
    decision: Decision = "keep"
    wording: str = ""
    citation: str = ""
    reason: str = ""
    approver: str = ""
    covers: tuple[Name, ...] = ()
    """The failures that an alternate is accepted for."""
    resolved: bool = False
    is_deleted: bool = False


def decide(review: Review, change: Change) -> Review:
    if change.key.startswith(OWN):
        return _with_own(review, change)
    entry = next((each for each in review.entries if each.key == change.key), None)
    if entry is None:
        raise refusal("This comment is no longer in the review.")
    if change.is_deleted:
        _refuse_if_earlier(entry, review)
    decided = Entry(key=entry.key) if change.is_deleted else _decided(entry, change, review)
    parts = {
        part: tuple(decided if each is entry else each for each in getattr(review, part))
        for part in ("comments", "declared_facts")
    }
    return review.model_copy(update=parts)


def _decided(entry: Entry, change: Change, review: Review) -> Entry:
    recorded = review.points()[entry.key]
    is_alternate = change.decision == "alternate"
    shown = (each for each in recorded if not each.is_former)
    approved = tuple(each for each in shown if is_alternate and name_of(each) in change.covers)
    decided = entry.model_copy(
        update={
            "decision": change.decision,
            "wording": change.wording.strip() if change.decision == "reword" else "",
            "recheck": False,
            "reason": change.reason.strip() if is_alternate else "",
            "approver": change.approver.strip() if is_alternate else "",
            "approved": approved,
            "resolved": change.resolved,
        }
    )
    faults = list(faults_of(decided, recorded))
    if is_alternate and not approved:
        faults.append(("covers", "Choose what the alternate is accepted for."))
    if faults:
        raise InputError(Problem("", None, name, message) for name, message in faults)
    return decided


def _refuse_if_earlier(comment: Numbered, review: Review) -> None:
    if (comment.raised_in or review.submittal) < review.submittal:
        message = "This comment was made on an earlier submittal, so it stays. Mark it resolved instead."
        raise InputError([Problem("", None, "wording", message)])


def _with_own(review: Review, change: Change) -> Review:
    """Return the review with an own comment changed or deleted. A key that names none adds one."""
    comments = {f"{OWN}{position}": each for position, each in enumerate(review.own_comments)}
    own = comments.get(change.key, OwnComment())
    comments[change.key] = own.model_copy(
        update=change.model_dump(include={"wording", "citation", "resolved"})
    )
    if change.is_deleted or not change.wording.strip():
        _refuse_if_earlier(own, review)
    if change.is_deleted:
        del comments[change.key]
    return review.model_copy(update={"own_comments": tuple(comments.values())})
