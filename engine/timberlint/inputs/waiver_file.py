"""Reads the file of waivers, which are approved alternates."""

import datetime
from pathlib import Path
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from timberlint.building.facts import NONE, Evidence
from timberlint.building.validation import spell_key
from timberlint.inputs.text.reading import read_bytes, read_document
from timberlint.language.quantities import parse_quantity
from timberlint.packs.folder import validated
from timberlint.packs.source import Source, Text
from timberlint.problems import InputError, refusal

REVIEW_OF = "review_of"
"""The key that marks a review, whose accepted alternates are waivers too."""


def _filled_in(text: str) -> str:
    if Evidence().parse(text) in (None, NONE):
        raise ValueError("Fill this in. A placeholder does not count")
    return text.strip()


def _quantity(text: str) -> str:
    parse_quantity(text)
    return text


def _date(text: str) -> str:
    try:
        return datetime.date.fromisoformat(text).isoformat()
    except ValueError:
        raise ValueError("Write the date as year, month and day, as in 2030-06-30") from None


FilledIn = Annotated[Text, AfterValidator(_filled_in)]
Figure = Annotated[Text, AfterValidator(_quantity)]
RuleId = Annotated[str, Field(pattern=r"^[^/*]+/[^/*]+/[^/*]+$")]


class Waiver(Source):
    """An approved alternate: one failure of one element of one project, as it stood when it was approved."""

    project: FilledIn = Field(description="The project's permit number or, if it has none, its name.")
    address: Text | None = Field(
        default=None, description="The project's address. It is needed beside a name, if the project has one."
    )
    rule: RuleId = Field(description="The rule's full id.")
    element: Text = Field(description="The element's id.")
    member: Text | None = Field(
        default=None, description="For a cut, the beam or wall that it is approved in."
    )
    provided: Figure | None = Field(default=None, description="The figure that was approved.")
    limit: Figure | None = Field(default=None, description="The limit that it was approved against.")
    facts: str | None = Field(
        default=None, description="For a failure that is not a figure, what was approved."
    )
    design: tuple[str, ...] = Field(
        default=(), description="The other facts of the element, its member and its log type, as approved."
    )
    reason: FilledIn = Field(description="Why it was approved.")
    approver: FilledIn = Field(description="Who approved it.")
    expires: Annotated[Text, AfterValidator(_date)] | None = Field(
        default=None, description="The last day that it holds, as 2027-06-30."
    )


class WaiverFile(Source):
    """Approved alternates."""

    format: Literal[1] = Field(default=1, description="Version of the waiver file format.")
    waivers: tuple[Waiver, ...] = Field(description="The waivers.")


def load_waivers(path: Path) -> tuple[Waiver, ...]:
    """Return the waivers of a waiver file, or the alternates that a review accepts."""
    document = read_document(read_bytes(path), str(path), spell_key)
    problems = list(document.problems)
    data = document.data
    if not isinstance(data, dict):
        raise refusal(
            "A waiver file has a list under the key waivers. `timberlint waive` drafts one.", str(path)
        )
    if REVIEW_OF in data:
        from timberlint.inputs.review_reading import review_in

        return review_in(document).waivers()
    if data.get("format") == "1":
        data["format"] = 1
    if not isinstance(data.get("waivers", []), list):
        message = "This must be a list. Start each waiver with a dash, or write [] if there are none."
        raise InputError([*problems, document.problem(("waivers",), message)])
    file = validated(WaiverFile, data, document, (), problems)
    for number, waiver in enumerate(file.waivers if file else ()):
        if (waiver.provided is None) != (waiver.limit is None) or not (waiver.provided or waiver.facts):
            message = (
                "Say what was approved, with provided and limit, or facts. `timberlint waive` drafts them."
            )
            problems.append(document.problem(("waivers", number), message))
    if file is None or problems:
        raise InputError(problems)
    return file.waivers
