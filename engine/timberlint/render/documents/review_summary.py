"""Lists a review's comments for the terminal, with what a resubmittal has made of the earlier ones."""

from collections.abc import Iterator
from textwrap import fill, shorten

from timberlint.render.documents.review_file import says
from timberlint.render.inert import in_text
from timberlint.render.plain import one_line
from timberlint.review.comments import Comment, Reviewed

_WIDTH, _LONGEST = 100, 185


def render(reviewed: Reviewed) -> str:
    parts: dict[str, list[tuple[int, str]]] = {}
    for closed in sorted(reviewed.closed, key=lambda each: each.outcome != "resolved"):
        parts.setdefault(closed.label, []).append((closed.number, f"{closed.pointer} {closed.says}"))
    for comment in sorted(
        reviewed.comments, key=lambda each: (each.kind == "alternate", each.outcome == "new")
    ):
        text = comment.wording if comment.kind == "own" else says(comment, reviewed.report)
        parts.setdefault(_title(comment, reviewed.submittal), []).append((comment.number, text))
    lines = [line for title, comments in parts.items() for line in _part(title, comments)]
    return in_text("\n".join((*lines, tally(reviewed))) + "\n")


def _title(comment: Comment, submittal: int) -> str:
    if comment.kind == "alternate":
        return "Waived as alternates"
    if submittal == 1:
        return "Comments"
    return "New" if comment.outcome == "new" else "Remaining"


def _part(title: str, comments: list[tuple[int, str]]) -> Iterator[str]:
    yield f"{title} ({len(comments)})"
    for number, text in comments:
        brief = shorten(one_line(text), _LONGEST, placeholder=" ...")
        yield fill(brief, _WIDTH, initial_indent=f"{number:>4}. ", subsequent_indent=" " * 6)
    yield ""


def tally(reviewed: Reviewed) -> str:
    """Return a sentence that counts the comments."""
    waived = sum(each.kind == "alternate" for each in reviewed.comments)
    outcomes = [each.outcome for each in reviewed.comments if each.kind != "alternate"]
    if reviewed.submittal == 1:
        counted = [f"{len(outcomes) or 'no'} open comment{'s' * (len(outcomes) != 1)}"]
    else:
        resolved = sum(each.outcome == "resolved" for each in reviewed.closed)
        counted = [
            f"{resolved} resolved",
            f"{outcomes.count('remains')} remaining",
            f"{outcomes.count('new')} new",
        ]
        if others := len(reviewed.closed) - resolved:
            counted.append(f"{others} gone but not resolved")
    counted += [f"{waived} waived"] * bool(waived)
    return f"Submittal {reviewed.submittal}: {', '.join(counted)}."
