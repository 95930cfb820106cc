"""The tasks of the page's review view. The page keeps the review, and sends it with its draft."""

from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ValidationError

from timberlint.api.checking import Upload
from timberlint.api.choices import Choices
from timberlint.api.drafts import check_draft
from timberlint.api.review import write_letter
from timberlint.inputs.review_file import Review, Sender
from timberlint.inputs.review_reading import read_review, review_in
from timberlint.inputs.text.reading import read_mapping
from timberlint.problems import InputError, Problem, refusal
from timberlint.render.documents import review_file
from timberlint.render.page.review import describe
from timberlint.report import Report
from timberlint.review import submittals
from timberlint.review.deciding import Change, decide
from timberlint.review.reviewing import new_review, reviewed, with_alternates

_REVIEW = "The review"


class _Request(BaseModel):
    """What the page sends beside its building."""

    review: dict[str, Any] | None = None
    change: Change | None = None
    step: Literal["send", "resubmittal", "correction", "same-project"] | None = None


class _Opened(NamedTuple):
    report: Report
    review: Review
    request: _Request

    @property
    def is_of_another(self) -> bool:
        """Whether the review has work in it that was done for another project."""
        review = self.review
        is_decided = any(each.decision != "keep" for each in review.entries)
        has_work = is_decided or review.own_comments or review.record.design or review.submittal > 1
        return bool(has_work) and not submittals.is_review_of(review, self.report)

    def of_this_project(self) -> Review:
        if self.is_of_another:
            raise refusal(submittals.mismatch(self.review, self.report))
        return self.review


def _open(draft: Upload, choices: Choices) -> _Opened:
    report = check_draft(draft, choices)
    try:
        request = _Request.model_validate_json(draft.content)
    except ValidationError:
        raise refusal("This is not a draft with its review.") from None
    review = review_in(read_mapping(request.review, _REVIEW)) if request.review else new_review(report)
    return _Opened(report, review, request)


def open_review(file: Upload) -> dict[str, Any]:
    """Return a review file as the page keeps it."""
    return review_file.as_data(read_review(file.content, file.name))


def review_draft(draft: Upload, choices: Choices) -> dict[str, Any]:
    """Make the reviewer's change or take the step that is sent, and return the review with its view."""
    report, review, request = opened = _open(draft, choices)
    if opened.is_of_another and request.step != "same-project":
        return {"mismatch": submittals.mismatch(review, report)}
    # The change comes first, since it is about the figures that the reviewer was shown.
    if request.change:
        review = decide(review, request.change)
    if request.step == "correction":
        review = submittals.one_submittal_back(review)
    review = submittals.at_submittal(review, report, True if request.step == "resubmittal" else None)
    if request.step == "send":
        review = review_file.as_sent(review, report)
    else:
        review = review_file.with_texts(review, report, after=review.record.last_number)
    result = reviewed(report, review)
    if request.change and any(it.key == request.change.key and it.caution for it in result.comments):
        message = "This cannot be accepted as it stands. Give the figures that it rests on, then try again."
        raise InputError([Problem("", None, "decision", message)])
    return {
        "review": review_file.as_data(review),
        "file": review_file.render(review) if request.step == "send" else None,
        "letterhead": choices.settings.letter.model_dump(include=set(Sender.model_fields)),
        **describe(result, review, report),
    }


def draft_letter(draft: Upload, format_: str, choices: Choices) -> bytes:
    opened = _open(draft, choices)
    review = submittals.at_submittal(opened.of_this_project(), opened.report)
    return write_letter(opened.report, review, format_, choices)


def check_reviewed_draft(draft: Upload, choices: Choices) -> Report:
    """Check a draft, and waive what its review accepts as alternates."""
    report, review, _ = _open(draft, choices)
    return with_alternates(report, review)
