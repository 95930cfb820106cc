"""Numbers the comments. A number that has been saved or sent is never changed, or given again."""

from itertools import count
from math import inf
from typing import TypeVar

from timberlint.inputs.review_file import DECLARED, Entry, Numbered, OwnComment, Review

N = TypeVar("N", Entry, OwnComment)


def is_comment(entry: Entry) -> bool:
    """Return whether an entry is a comment. A declared fact is not, until the reviewer makes it one."""
    return entry.decision != "keep" or entry.raised_in is not None or not entry.key.startswith(DECLARED)


def was_sent(comment: Numbered, review: Review) -> bool:
    return comment.number is not None and comment.number <= review.record.last_number


def last_number(review: Review) -> int:
    numbers = (each.number or 0 for each in (*review.entries, *review.own_comments))
    return max((review.record.last_number, *numbers))


def numbered(review: Review) -> Review:
    """Return the review with its unsent comments numbered in order, after those that have been sent."""
    numbers = count(review.record.last_number + 1)

    def given(comment: N) -> N:
        if isinstance(comment, Entry) and comment.ended == "withdrawn":
            return comment
        number = comment.number if was_sent(comment, review) else next(numbers)
        return comment.model_copy(
            update={"number": number, "raised_in": comment.raised_in or review.submittal}
        )

    comments = [given(each) for each in review.entries if is_comment(each)]
    return review.model_copy(
        update={
            "comments": tuple(sorted(comments, key=lambda each: each.number or inf)),
            "own_comments": tuple(map(given, review.own_comments)),
            "declared_facts": tuple(each for each in review.entries if not is_comment(each)),
        }
    )
