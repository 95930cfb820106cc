"""The form of a review: what a plan reviewer decided about each comment, and what the comments were about."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from timberlint.inputs.waiver_file import Figure, RuleId, Waiver
from timberlint.names import words
from timberlint.packs.source import Source, Text

Decision = Literal["keep", "reword", "not-on-plans", "alternate"]
Ending = Literal["resolved", "removed", "no_longer_checked", "undecided"]
FAILURE, DECLARED, VERIFY = "failure/", "declared/", "verify/"
"""How the keys of three kinds of comment start."""


def _spelt(value: object) -> object:
    if not isinstance(value, str):
        return value
    return "-".join(word for word in words(value) if word != "the")


def _in_lines(value: object) -> object:
    is_lines = isinstance(value, list) and all(isinstance(each, str) for each in value)
    return "\n".join(value) if isinstance(value, list) and is_lines else value


Number = Annotated[int, Field(ge=1, le=1_000_000)]
Lines = Annotated[Text, BeforeValidator(_in_lines)]


class Project(Source):
    """The project that is reviewed, as its building file names it."""

    name: Text = Field(default="", description="Name of the project.")
    address: Text = Field(default="", description="Address of the site.")
    permit: Text = Field(default="", description="Permit or application number.")


class Sender(Source):
    """Who the letter is from. What is left blank comes from the settings."""

    department: Text = Field(default="", description="Name of the building department.")
    address: Lines = Field(default="", description="Its address.")
    reviewer: Text = Field(default="", description="Who signs the letter.")
    contact: Text = Field(default="", description="How to reach the reviewer.")


class Point(Source):
    """One finding or missing fact that a comment is about, as it stood."""

    project: Text = Field(default="", description="For a failure, the project, as a waiver names it.")
    address: Text | None = Field(default=None, description="For a failure, the project's address.")
    rule: RuleId | None = Field(default=None, description="The rule's full id. A missing fact has none.")
    element: Text = Field(description="The element's id.")
    member: Text | None = Field(default=None, description="For a cut, its beam or wall.")
    field: Text = Field(default="", description="The field that is asked for or doubted.")
    provided: Figure | None = Field(default=None, description="The figure that the building had.")
    limit: Figure | None = Field(default=None, description="The limit that it was held to.")
    facts: Text | None = Field(default=None, description="The other facts that failed or were doubted.")
    design: tuple[str, ...] = Field(default=(), description="The element's other facts.")
    waiting: tuple[str, ...] = Field(
        default=(), description="For a missing fact, the checks that wait on it."
    )
    is_former: bool = Field(default=False, description="Whether the comment is no longer about it.")


class Numbered(Source):
    """What every comment has."""

    number: Number | None = Field(default=None, description="Its number in every letter.")
    wording: Text = Field(default="", description="The reviewer's own words.")
    resolved: bool = Field(
        default=False, description="For a comment that no check can close: whether it has been answered."
    )
    raised_in: Number | None = Field(default=None, description="The submittal that it was first made on.")
    closed_in: Number | None = Field(default=None, description="The submittal in which it went away.")


class OwnComment(Numbered):
    """A comment of the reviewer's own. It carries over until it is marked resolved."""

    citation: Text = Field(default="", description="The code section or sheet that it is about.")

    @property
    def has_ended(self) -> bool:
        return self.resolved


class Entry(Numbered):
    """A comment that comes from the check, and what the reviewer decided about it."""

    key: Text = Field(description="Names its cause, in this submittal and the next.")
    says: Text = Field(default="", description="The comment as it was last written. It is not for editing.")
    decision: Annotated[Decision, BeforeValidator(_spelt)] = Field(
        default="keep", description="reword needs a wording. alternate needs a reason and an approver."
    )
    recheck: bool = Field(
        default=False, description="The figures have changed, so the wording is unused until this is deleted."
    )
    reason: Text = Field(default="", description="Why the alternate is accepted.")
    approver: Text = Field(default="", description="Who accepted it.")
    approved: tuple[Point, ...] = Field(
        default=(),
        description="The failures as they were accepted. Delete it to accept them as they are now.",
    )
    ended: Ending | Literal["withdrawn"] | None = Field(default=None, description="How it went away.")

    @property
    def awaits_the_drawings(self) -> bool:
        """Whether the building file now meets it, but the reviewer has yet to find that on the plans."""
        return self.decision == "not-on-plans" and self.ended == "resolved" and not self.resolved

    @property
    def has_ended(self) -> bool:
        return self.resolved or (self.ended not in (None, "withdrawn") and not self.awaits_the_drawings)


class Subject(Source):
    """What one comment is about."""

    key: Text = Field(description="The comment's key.")
    points: tuple[Point, ...] = Field(description="Its findings or missing facts.")
    says: Text = Field(default="", description="A copy of the comment, by which an edit to it is noticed.")


class Record(Source):
    """What timberlint keeps, to tell what a resubmittal has changed. It is not for editing."""

    design: Text = Field(default="", description="A hash of the building's facts, as they were reviewed.")
    last_number: int = Field(default=0, ge=0, le=1_000_000, description="The highest number given out.")
    is_presumed: bool = Field(
        default=False, description="Whether this is taken for a resubmittal only because the facts changed."
    )
    subjects: tuple[Subject, ...] = Field(default=(), description="What each comment is about.")


class Review(Source):
    """A plan reviewer's decisions about one project, from one submittal to the next."""

    format: Literal[1] = Field(default=1, description="Version of the review file format.")
    review_of: Project = Field(description="The project.")
    submittal: Number = Field(default=1, description="1 for the first submittal, 2 for the next, and so on.")
    addressee: Lines = Field(default="", description="Who the letter is to, on one line or several.")
    letterhead: Sender = Field(default=Sender(), description="Who the letter is from.")
    comments: tuple[Entry, ...] = Field(default=(), description="The comments that come from the check.")
    own_comments: tuple[OwnComment, ...] = Field(default=(), description="The reviewer's own comments.")
    declared_facts: tuple[Entry, ...] = Field(
        default=(), description="What passes on the applicant's word. not-on-plans makes a comment of one."
    )
    record: Record = Field(default=Record(), description="What a resubmittal is compared with.")

    @property
    def entries(self) -> tuple[Entry, ...]:
        return (*self.comments, *self.declared_facts)

    def points(self) -> dict[str, tuple[Point, ...]]:
        return {each.key: each.points for each in self.record.subjects}

    def texts(self) -> dict[str, str]:
        return {each.key: each.says for each in self.record.subjects if each.says}

    def waivers(self) -> tuple[Waiver, ...]:
        """Return an ordinary waiver for each failure that is accepted as an alternate."""
        recorded = self.points()
        return tuple(
            Waiver(
                **point.model_dump(exclude={"field", "waiting", "is_former"}),
                reason=entry.reason,
                approver=entry.approver,
            )
            for entry in self.entries
            for point in accepted(entry, recorded.get(entry.key, ()))
        )


def accepted(entry: Entry, recorded: tuple[Point, ...]) -> tuple[Point, ...]:
    """Return the failures that an alternate covers. A new one covers those that the reviewer was shown."""
    if entry.decision != "alternate":
        return ()
    return entry.approved or tuple(each for each in recorded if not each.is_former)
