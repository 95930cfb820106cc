"""The comments of a plan review, as the letter and the page take them."""

from typing import Literal, NamedTuple

from timberlint.inputs.review_file import Ending
from timberlint.names import listed
from timberlint.report import Finding, Inquiry, Question, Report, Verdict

Kind = Literal[
    "failure",
    "question",
    "undecided",
    "declaration",
    "doubt",
    "verify",
    "declared",
    "unseen",
    "own",
    "alternate",
]
"""The kinds of comment, in the order that they are numbered.

An unseen one was marked as not on the plans, and has since been met in the building file alone.
"""
BULLET = "- "
"""A line of a comment that starts with this is one point of several."""
_AFTER_SUBJECT = ": "
_ENDINGS: dict[Ending, str] = {
    "resolved": "Resolved",
    "removed": "Removed from the plans, in whole or in part",
    "no_longer_checked": "No longer checked",
    "undecided": "Not resolved, and now part of another comment",
}


class Comment(NamedTuple):
    """Everything that has one cause, and what the reviewer makes of it."""

    key: str
    kind: Kind
    findings: tuple[Finding, ...] = ()
    """The open findings or, for a declared fact, those that pass on it."""
    waived: tuple[Finding, ...] = ()
    inquiry: Inquiry | None = None
    questions: tuple[Question, ...] = ()
    number: int = 0
    not_on_plans: bool = False
    wording: str = ""
    """The reviewer's words, which replace the usual ones."""
    citation: str = ""
    outcome: Literal["new", "remains"] = "new"
    caution: str = ""
    """What the reviewer must look at again. It is not for the letter."""
    has_lapsed: bool = False
    """Whether an alternate was accepted for it on an earlier submittal, and no longer holds."""
    said: str = ""
    """For an unseen comment, what it last said."""


class Closed(NamedTuple):
    """A comment on an earlier submittal that this one does not get."""

    number: int
    says: str
    outcome: Ending
    heirs: tuple[int, ...] = ()
    """The numbers of the comments that it is now part of."""

    @property
    def label(self) -> str:
        return _ENDINGS[self.outcome]

    @property
    def pointer(self) -> str:
        """The sentence that sends a reader on to the comments that it is now part of."""
        numbers = listed(map(str, self.heirs))
        return f"See comment{'s' * (len(self.heirs) > 1)} {numbers}." if numbers else ""


def recalled(subject: str, text: str) -> str:
    """Return a comment on one line, as a later letter recalls it."""
    return subject + _AFTER_SUBJECT + " ".join(line.removeprefix(BULLET) for line in text.splitlines())


def subject_and_text(says: str) -> tuple[str, str]:
    subject, _, text = says.partition(_AFTER_SUBJECT)
    return subject, text


class Reviewed(NamedTuple):
    """A report under review. Its accepted alternates are waived."""

    report: Report
    comments: tuple[Comment, ...]
    closed: tuple[Closed, ...] = ()
    submittal: int = 1
    addressee: str = ""
    declared: tuple[Comment, ...] = ()
    """The declared facts that have no comment, and what the reviewer has marked as resolved."""

    @property
    def verdict(self) -> Verdict:
        """The report's verdict, unless that would let the reviewer's own comments go unanswered."""
        asks_more = any(each.kind == "own" or each.not_on_plans for each in self.comments)
        return "incomplete" if asks_more and self.report.verdict != "fail" else self.report.verdict
