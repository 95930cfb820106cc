"""Brings a review up to date with a report: an entry for each cause, each with its number."""

from collections.abc import Mapping, Sequence

from timberlint.inputs.review_file import (
    DECLARED,
    FAILURE,
    VERIFY,
    Entry,
    Point,
    Review,
    Subject,
    accepted,
)
from timberlint.report import Report
from timberlint.review.causes import causes
from timberlint.review.numbering import N, is_comment, last_number, numbered, was_sent
from timberlint.review.points import Submittal, design_hash, designs_of, figures_of, name_of
from timberlint.review.submittals import project_of

Points = tuple[Point, ...]


def updated(review: Review, report: Report) -> Review:
    """Return the review with this report's causes. No decision is lost, even where its cause has gone."""
    submittal, found = Submittal(report), causes(report)
    present, recorded = {each.key: submittal.points(each) for each in found}, review.points()
    earlier = _matched([each for each in review.entries if is_comment(each)], recorded, present)
    entries: list[tuple[Entry, Points]] = []
    for key, points in present.items():
        entry = earlier.pop(key, None)
        entries.append(
            _continued(entry, key, recorded[entry.key], points, review.submittal)
            if entry
            else (Entry(key=key), points)
        )
    entries += (
        (ended, recorded[entry.key])
        for entry in earlier.values()
        if (ended := _ended(entry, recorded[entry.key], review, submittal))
    )
    subjects = tuple(Subject(key=entry.key, points=points) for entry, points in entries)
    update = {
        "review_of": project_of(report),
        "comments": tuple(entry for entry, _ in entries),
        "declared_facts": (),
        "record": review.record.model_copy(update={"subjects": subjects}),
    }
    return numbered(review.model_copy(update=update))


def _matched(
    entries: Sequence[Entry], recorded: Mapping[str, Points], present: Mapping[str, Points]
) -> dict[str, Entry]:
    """Return the entries by key. One whose findings have moved to a new cause goes by that cause's key."""
    known = {each.key for each in entries}
    heirs = {
        name_of(point): key
        for key, points in present.items()
        if key not in known and not key.startswith(DECLARED)
        for point in points
    }
    matched: dict[str, Entry] = {}
    for entry in entries:
        keys = () if entry.key in present else (heirs.get(name_of(each)) for each in recorded[entry.key])
        fitting = (key for key in keys if key and key not in matched and _can_move(entry, key))
        matched[next(fitting, entry.key)] = entry
    return matched


def _can_move(entry: Entry, key: str) -> bool:
    return not entry.resolved and (entry.decision != "alternate" or key.startswith(FAILURE))


def _continued(entry: Entry, key: str, before: Points, now: Points, submittal: int) -> tuple[Entry, Points]:
    has_changed = key != entry.key or figures_of(before) != figures_of(now)
    raised_in = None if entry.ended == "withdrawn" else entry.raised_in
    is_as_verified = key.startswith(VERIFY) and not has_changed and designs_of(before) == designs_of(now)
    update = {
        "key": key,
        "resolved": entry.resolved and (key.startswith(DECLARED) or is_as_verified),
        "ended": None,
        "raised_in": raised_in,
        "recheck": entry.decision == "reword" and (entry.recheck or has_changed),
        # An alternate stays bound to the figures that it was accepted for.
        "approved": accepted(entry, before),
    }
    # What has left a comment since it was sent still counts, when the comment's ending is told.
    names = set(map(name_of, now))
    left = (each for each in before if name_of(each) not in names and (raised_in or submittal) < submittal)
    return entry.model_copy(update=update), (
        *now,
        *(it.model_copy(update={"is_former": True}) for it in left),
    )


def _ended(entry: Entry, points: Points, review: Review, submittal: Submittal) -> Entry | None:
    """Return the entry of a cause that has gone, or None if it was never sent and has no decision."""
    if entry.has_ended and (entry.closed_in or review.submittal) < review.submittal:
        return entry.model_copy(update={"ended": entry.ended or "resolved"})
    if entry.ended != "withdrawn" and (entry.raised_in or review.submittal) < review.submittal:
        return entry.model_copy(update={"ended": submittal.ending(points)})
    number = entry.number if was_sent(entry, review) else None
    if number or entry.decision != "keep":
        return entry.model_copy(update={"ended": "withdrawn", "number": number})
    return None


def issued(review: Review, report: Report) -> Review:
    """Return the review as it is saved or sent. Its numbers are fixed, and a change is now a resubmittal."""

    def closed(comment: N) -> N:
        # The letter tells of an ending only on a later submittal.
        is_told = comment.has_ended and (comment.raised_in or review.submittal) < review.submittal
        return (
            comment.model_copy(update={"closed_in": comment.closed_in or review.submittal})
            if is_told
            else comment
        )

    record = {"design": design_hash(report), "last_number": last_number(review), "is_presumed": False}
    return review.model_copy(
        update={
            "comments": tuple(map(closed, review.comments)),
            "own_comments": tuple(map(closed, review.own_comments)),
            "record": review.record.model_copy(update=record),
        }
    )
