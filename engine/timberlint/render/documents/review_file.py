"""Writes a review as YAML, with the keys that a reviewer edits first."""

from typing import Any

import yaml

from timberlint.inputs.review_file import Entry, Review
from timberlint.render.documents.letter_wording import worded
from timberlint.render.inert import in_yaml
from timberlint.report import Report
from timberlint.review.comments import Comment, recalled
from timberlint.review.reviewing import reviewed
from timberlint.review.updating import issued, updated

_WIDTH = 100
_ORDER = ("number", "says", "decision", "wording", "recheck", "reason", "approver", "citation", "resolved")
_NOTES = {
    "format": "A plan review. Edit it, then give it to `timberlint letter` with --review.\n"
    "Remarks that start with # are not kept when the review is written again.",
    "addressee": "Who the letter is to and from.",
    "comments": "Give each comment one decision, and leave says as it is:\n"
    "  keep\n"
    "  reword         add wording: with your own words\n"
    "  not-on-plans   the letter asks for it to be shown on the drawings\n"
    "  alternate      for a failure; add reason: and approver:",
    "own_comments": "Start each of your own with `- wording:`. Add `resolved: true` once it is answered.",
    "declared_facts": "These pass on the applicant's word. Write not-on-plans for one that you cannot find.",
    "record": "The rest is what a resubmittal is compared with. Do not edit it.",
}


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def represent_text(self, text: str) -> yaml.ScalarNode:
        # In a block, the marks of feet and inches need no escapes.
        style = "|" if "\n" in text else ">" if len(text) > _WIDTH - 20 else None
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)

    def represent_blank(self, _: None) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:null", "")


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(type(None), _Dumper.represent_blank)


def says(comment: Comment, report: Report) -> str:
    """Return a comment on one line, as a later letter recalls it."""
    usual = worded(comment, report)
    return recalled(usual.subject, comment.wording or usual.text)


def with_texts(review: Review, report: Report, after: int = 0) -> Review:
    """Return the review, up to date, with what its comments say. Those up to ``after`` stay as they were."""
    review = updated(review, report)
    result = reviewed(report, review)
    comments = {each.key: each for each in result.comments}
    declared = {each.key: each.findings[0].title for each in result.declared}

    def told(entry: Entry) -> Entry:
        if entry.key in comments and not entry.ended and (entry.number or 0) > after:
            return entry.model_copy(update={"says": says(comments[entry.key], result.report)})
        return entry.model_copy(update={"says": entry.says or declared.get(entry.key, "")})

    parts = {part: tuple(map(told, getattr(review, part))) for part in ("comments", "declared_facts")}
    return review.model_copy(update=parts)


def as_sent(review: Review, report: Report) -> Review:
    return issued(with_texts(review, report), report)


def as_data(review: Review) -> dict[str, Any]:
    return {"format": review.format, **review.model_dump(mode="json", exclude_defaults=True)}


def render(review: Review) -> str:
    said = {each.key: each.says for each in review.entries}
    subjects = tuple(
        each.model_copy(update={"says": said.get(each.key, "")}) for each in review.record.subjects
    )
    review = review.model_copy(update={"record": review.record.model_copy(update={"subjects": subjects})})
    data: dict[str, Any] = as_data(review) | {
        "submittal": review.submittal,
        "addressee": review.addressee or None,
        "letterhead": {name: text or None for name, text in review.letterhead},
    }
    for part in ("comments", "declared_facts"):
        data[part] = [_in_order({"decision": "keep"} | each) for each in data.get(part, ())] or None
    data["own_comments"] = [_in_order(each) for each in data.get("own_comments", ())] or None
    sections = (_note(key) + _dumped({key: data.get(key)}) for key in Review.model_fields)
    return in_yaml("".join(sections).lstrip())


def _in_order(comment: dict[str, Any]) -> dict[str, Any]:
    return {key: comment[key] for key in (*_ORDER, *comment) if key in comment}


def _note(key: str) -> str:
    return "\n" + "".join(f"# {line}\n" for line in _NOTES[key].splitlines()) if key in _NOTES else ""


def _dumped(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=_WIDTH)
