"""The tasks of a plan review: its file, a correction letter, the comparison of a resubmittal, and waivers."""

import datetime
from pathlib import Path
from typing import Literal, NamedTuple, get_args

from timberlint.api.checking import check_building
from timberlint.api.choices import Choices
from timberlint.inputs import overwriting
from timberlint.inputs.review_file import Review
from timberlint.inputs.review_reading import read_review
from timberlint.inputs.saved_report import saved_report
from timberlint.inputs.text.reading import read_bytes
from timberlint.report import Report
from timberlint.review.reviewing import new_review, reviewed
from timberlint.review.submittals import at_submittal, refuse_another_project

__all__ = [
    "LETTER_FORMATS",
    "LetterFormat",
    "addressed",
    "carry_over",
    "diff",
    "draft_waivers",
    "letter_template",
    "new_review",
    "refuse_overwriting",
    "report_of",
    "write_letter",
    "write_review",
]

LetterFormat = Literal["text", "html", "pdf", "docx"]
LETTER_FORMATS: tuple[str, ...] = get_args(LetterFormat)


def report_of(path: Path, choices: Choices) -> Report:
    """Return a saved JSON report as it stands, or else check the file as a building."""
    saved = saved_report(read_bytes(path), str(path)) if path.suffix.lower() == ".json" else None
    return saved or check_building(path, choices)


class Carried(NamedTuple):
    """A review that has been brought up to date with a building."""

    review: Review
    is_resubmittal: bool
    cautions: list[str]


def carry_over(report: Report, file: Path | None, is_resubmittal: bool | None = None) -> Carried:
    """Return the review in a file at this report's submittal, or else a new review."""
    if file is None:
        return Carried(new_review(report), False, [])
    earlier = read_review(read_bytes(file), str(file))
    refuse_another_project(earlier, report, str(file))
    review = at_submittal(earlier, report, is_resubmittal)
    cautions = [
        f"comment {it.number}: {it.caution}" for it in reviewed(report, review).comments if it.caution
    ]
    return Carried(review, review.submittal > earlier.submittal, cautions)


def refuse_overwriting(output: Path | None, *inputs: Path | None) -> None:
    """Refuse a letter that would replace its review or its template."""
    if output:
        overwriting.refuse_overwriting(output, inputs, ())


def addressed(review: Review, addressee: str, **letterhead: str) -> Review:
    """Return the review with its addressee and letterhead replaced by those that are not blank."""
    sender = review.letterhead.model_copy(update={name: text for name, text in letterhead.items() if text})
    return review.model_copy(update={"addressee": addressee or review.addressee, "letterhead": sender})


def write_review(report: Report, review: Review) -> tuple[str, str]:
    """Return a review's file, and a summary of its comments."""
    from timberlint.render.documents import review_file, review_summary

    review = review_file.as_sent(review, report)
    return review_file.render(review), review_summary.render(reviewed(report, review))


def write_letter(
    report: Report,
    review: Review,
    format_: str,
    choices: Choices,
    date: datetime.date | None = None,
    template: Path | None = None,
) -> bytes:
    """Return the correction letter, dated today by default. A review's letterhead replaces the settings'."""
    from timberlint.render.documents import letter

    given = {name: each for name, each in (*review.letterhead, ("template", template)) if each}
    sender = choices.settings.letter.model_copy(update=given)
    date = date or datetime.date.today()
    return letter.render(reviewed(report, review), sender, date, format_, choices.style())


def letter_template(choices: Choices) -> bytes:
    """Return a Word template of the letter, for a department to make its own."""
    from timberlint.render.documents.word import starter_template

    return starter_template(choices.settings.paper)


def diff(old: Path, new: Path, choices: Choices, *, as_json: bool) -> str:
    """Return what has changed between two submittals. Each is a building or a saved JSON report."""
    from timberlint.render.documents import changes
    from timberlint.review.comparing import compare

    comparison = compare(report_of(old, choices), report_of(new, choices))
    return changes.as_json(comparison) if as_json else changes.as_text(comparison, choices.style())


def draft_waivers(building: Path, choices: Choices) -> str:
    """Return a waiver file with a draft for each of the building's failures."""
    from timberlint.render.documents import waiver_drafts

    return waiver_drafts.render(check_building(building, choices))
