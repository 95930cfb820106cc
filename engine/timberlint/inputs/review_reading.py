"""Reads a review file, and refuses an edit that would be lost or misread."""

from collections.abc import Iterator
from typing import Any

from timberlint.building.placeholders import gives_reason, names_something
from timberlint.building.validation import spell_key
from timberlint.inputs.review_file import (
    DECLARED,
    FAILURE,
    VERIFY,
    Entry,
    OwnComment,
    Point,
    Review,
    accepted,
)
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_document
from timberlint.inputs.waiver_file import REVIEW_OF
from timberlint.names import near_spellings, quoted
from timberlint.packs.folder import validated
from timberlint.problems import FieldPath, InputError, refusal

_OWN, _ENTRIES = "own_comments", ("comments", "declared_facts")
_IS_OWN = f"Put a comment of your own under {_OWN}."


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
    if own := plain.get(_OWN):
        listed = own if isinstance(own, list) else [own]
        plain[_OWN] = [{"wording": each} if isinstance(each, str) else each for each in listed]
    if slips := [document.problem(path, message) for path, message in _slips(plain)]:
        raise InputError([*problems, *slips])
    review = validated(Review, plain, document, (), problems)
    if review:
        problems += (document.problem(path, message) for path, message in _faults(review))
    if review is None or problems:
        raise InputError(problems)
    return _with_recorded_texts(review)


def _slips(data: dict[str, Any]) -> Iterator[tuple[FieldPath, str]]:
    """Yield the usual slips in adding a comment, which the schema would tell of obscurely."""
    for position, own in enumerate(data.get(_OWN, ())):
        key = next(iter(own)) if isinstance(own, dict) and len(own) == 1 else ""
        if (
            key
            and key not in OwnComment.model_fields
            and not near_spellings(key, list(OwnComment.model_fields))
        ):
            yield (_OWN, position), "A colon in text starts another field. Put quotes around the comment."
    comments = data.get("comments")
    for position, entry in enumerate(comments if isinstance(comments, list) else ()):
        if not isinstance(entry, dict) or "key" not in entry:
            yield ("comments", position), f"Each comment here keeps the key that it was given. {_IS_OWN}"


def _with_recorded_texts(review: Review) -> Review:
    """Return the review with each ``says`` as it was written, even if it has been deleted."""
    said = review.texts()
    parts = {
        part: tuple(it.model_copy(update={"says": said.get(it.key, it.says)}) for it in getattr(review, part))
        for part in _ENTRIES
    }
    subjects = tuple(each.model_copy(update={"says": ""}) for each in review.record.subjects)
    return review.model_copy(
        update={**parts, "record": review.record.model_copy(update={"subjects": subjects})}
    )


def _without_blanks(data: Any) -> Any:
    """Return the data without the keys that are left blank, which then take their defaults."""
    if isinstance(data, dict):
        return {key: _without_blanks(each) for key, each in data.items() if each not in (None, "")}
    return [_without_blanks(each) for each in data] if isinstance(data, list) else data


def _faults(review: Review) -> Iterator[tuple[FieldPath, str]]:
    recorded, said = review.points(), review.texts()
    seen: set[tuple[str, object]] = set()
    for part in (*_ENTRIES, _OWN):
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
                if comment.says and comment.says.split() != said.get(comment.key, comment.says).split():
                    advice = "To use your own words, write decision: reword, and change says to wording."
                    yield (
                        (part, position, "says"),
                        f"This was edited, but the letter does not read it. {advice}",
                    )


def faults_of(entry: Entry, recorded: tuple[Point, ...]) -> Iterator[tuple[str, str]]:
    """Yield each key that does not fit an entry's decision, with the reason."""
    if not recorded:
        yield "key", f"The record has no comment with this key. {_IS_OWN}"
        return
    if entry.decision == "reword" and not entry.wording.strip():
        yield "decision", "A reworded comment needs its wording."
    if entry.wording.strip() and entry.decision != "reword":
        yield "wording", "To use this wording, write decision: reword. Otherwise delete it."
    if entry.resolved and not (entry.key.startswith((DECLARED, VERIFY)) or entry.ended):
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
