"""Reads a review: what a plan reviewer decided about each comment, and what the comments were about."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from timberlint.building.placeholders import gives_reason, names_something
from timberlint.building.validation import spell_key
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_document
from timberlint.inputs.waiver_file import REVIEW_OF, Figure, RuleId, Waiver
from timberlint.names import quoted, words
from timberlint.packs.folder import validated
from timberlint.packs.source import Source, Text
from timberlint.problems import FieldPath, InputError, refusal

Decision = Literal["keep", "reword", "not-on-plans", "alternate"]
Ending = Literal["resolved", "removed", "no_longer_checked", "undecided"]
FAILURE, DECLARED = "failure/", "declared/"
"""How the keys of two kinds of comment start."""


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
    design: tuple[str, ...] = Field(default=(), description="For a failure, the element's other facts.")
    waiting: tuple[str, ...] = Field(
        default=(), description="For a missing fact, the checks that wait on it."
    )
    is_former: bool = Field(default=False, description="Whether the comment is no longer about it.")


class Numbered(Source):
    """What every comment has."""

    number: Number | None = Field(default=None, description="Its number in every letter.")
    wording: Text = Field(default="", description="The reviewer's own words.")
    resolved: bool = Field(
        default=False, description="For an own comment or a declared fact: whether it has been answered."
    )
    raised_in: Number | None = Field(default=None, description="The submittal that it was first made on.")
    closed_in: Number | None = Field(default=None, description="The submittal in which it went away.")


class OwnComment(Numbered):
    """A comment of the reviewer's own. It carries over until it is marked resolved."""

    citation: Text = Field(default="", description="The code section or sheet that it is about.")


class Entry(Numbered):
    """A comment that comes from the check, and what the reviewer decided about it."""

    key: Text = Field(description="Names its cause, in this submittal and the next.")
    says: Text = Field(default="", description="The comment as it was last written. Editing it does nothing.")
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


class Subject(Source):
    """What one comment is about."""

    key: Text = Field(description="The comment's key.")
    points: tuple[Point, ...] = Field(description="Its findings or missing facts.")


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


def read_review(content: bytes, name: str) -> Review:
    return review_in(read_document(content, name, spell_key))


def review_in(document: Document) -> Review:
    data = document.data
    if not isinstance(data, dict) or REVIEW_OF not in data:
        message = f"This is not a review, which has the key {REVIEW_OF}. `timberlint review` starts one."
        raise refusal(message, document.name)
    if str(data.get("format") or 1) != "1":
        message = "This release reads reviews of format 1. Upgrade timberlint."
        raise InputError([document.problem(("format",), message)])
    problems = list(document.problems)
    plain = {REVIEW_OF: {}} | _without_blanks(data) | {"format": 1}
    if isinstance(own := plain.get("own_comments"), list):
        plain["own_comments"] = [{"wording": each} if isinstance(each, str) else each for each in own]
    review = validated(Review, plain, document, (), problems)
    if review:
        problems += (document.problem(path, message) for path, message in _faults(review))
    if review is None or problems:
        raise InputError(problems)
    return review


def _without_blanks(data: Any) -> Any:
    """Return the data without the keys that are left blank, which then take their defaults."""
    if isinstance(data, dict):
        return {key: _without_blanks(each) for key, each in data.items() if each not in (None, "")}
    return [_without_blanks(each) for each in data] if isinstance(data, list) else data


def _faults(review: Review) -> Iterator[tuple[FieldPath, str]]:
    recorded = review.points()
    seen: set[tuple[str, object]] = set()
    for part in ("comments", "own_comments", "declared_facts"):
        for position, comment in enumerate(getattr(review, part)):
            for name in ("number", "key"):
                if (name, value := getattr(comment, name, None)) in seen and value:
                    yield (part, position, name), f"Another comment has this {name}."
                seen.add((name, value))
            if (comment.raised_in or 0) > review.submittal:
                yield (part, position, "raised_in"), f"This review is only at submittal {review.submittal}."
            if isinstance(comment, Entry):
                faults = faults_of(comment, recorded.get(comment.key, ()))
                yield from (((part, position, name), message) for name, message in faults)


def faults_of(entry: Entry, recorded: tuple[Point, ...]) -> Iterator[tuple[str, str]]:
    """Yield each key that does not fit an entry's decision, with the reason."""
    if not recorded:
        yield "key", "The record has no comment with this key. Put a comment of your own under own_comments."
        return
    if entry.decision == "reword" and not entry.wording.strip():
        yield "decision", "A reworded comment needs its wording."
    if entry.wording.strip() and entry.decision != "reword":
        yield "wording", "To use this wording, write decision: reword. Otherwise delete it."
    if entry.resolved and not entry.key.startswith(DECLARED):
        yield "resolved", "Only a resubmittal resolves this comment, since it comes from the check."
    if entry.decision == "alternate":
        yield from _alternate_faults(entry, accepted(entry, recorded))
    elif entry.reason.strip():
        yield "reason", "To accept an alternate, write decision: alternate. Otherwise delete the reason."


def _alternate_faults(entry: Entry, points: tuple[Point, ...]) -> Iterator[tuple[str, str]]:
    if not entry.key.startswith(FAILURE) or not all(each.rule for each in points):
        yield "decision", "Only a failure can be accepted as an alternate."
        return
    if not gives_reason(entry.reason):
        yield "reason", f"Say why the alternate is accepted.{_not_enough(entry.reason)}"
    if not names_something(entry.approver):
        yield "approver", f"Say who accepts the alternate.{_not_enough(entry.approver)}"
    if not all(gives_reason(each.project) for each in points):
        yield (
            "decision",
            "An alternate holds for one project. Give the project a name or a permit number first.",
        )


def _not_enough(text: str) -> str:
    return f" {quoted(text)} does not say." if text.strip() else ""
