"""The tasks of a plan review: a correction letter, the comparison of a resubmittal, and waivers."""

import datetime
from pathlib import Path
from typing import Literal, get_args

from timberlint.api.checking import check_building
from timberlint.api.choices import Choices
from timberlint.inputs.saved_report import saved_report
from timberlint.inputs.text.reading import read_bytes
from timberlint.report import Report

LetterFormat = Literal["text", "html", "pdf"]
LETTER_FORMATS: tuple[str, ...] = get_args(LetterFormat)


def report_of(path: Path, choices: Choices) -> Report:
    """Return a saved JSON report as it stands, or else check the file as a building."""
    saved = saved_report(read_bytes(path), str(path)) if path.suffix.lower() == ".json" else None
    return saved or check_building(path, choices)


def write_letter(
    report: Report, format_: str, choices: Choices, date: datetime.date | None = None, **letterhead: str
) -> bytes:
    """Return the correction letter, dated today by default. ``letterhead`` replaces that of the settings."""
    from timberlint.render.documents import letter

    given = {name: text for name, text in letterhead.items() if text}
    sender = choices.settings.letter.model_copy(update=given)
    return letter.render(report, sender, date or datetime.date.today(), format_, choices.style())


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
