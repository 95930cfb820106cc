"""The tasks of the web page. A draft is a building that is being edited there."""

from typing import Any

from timberlint import collector
from timberlint.api.choices import Choices
from timberlint.assemble.editing.drafting import check_leniently
from timberlint.assemble.sources import check_document
from timberlint.inputs.includes import MOST_FILES, upload_name
from timberlint.inputs.sources import Upload, read_as_written, read_model
from timberlint.packs.library import Library
from timberlint.render.page import calculator, details, drafts, fixes, forms, outline, preview
from timberlint.render.page.calculator import Question
from timberlint.render.page.details import Part
from timberlint.render.page.drafts import example
from timberlint.report import Report

__all__ = [
    "MOST_FILES",
    "Part",
    "Question",
    "check_draft",
    "describe_form",
    "draft_details",
    "draft_fixes",
    "example",
    "import_draft",
    "open_draft",
    "preview_draft",
    "settling",
    "upload_name",
]


def describe_form(choices: Choices) -> dict[str, Any]:
    """Return what the page is built from: the fields, the standards, the examples and the calculator."""
    rules, standards = choices.settings.rules, choices.settings.standards
    library = Library(rules)
    imposed = [pack.id for pack in library.chosen(standards)] if standards else None
    described = forms.describe([library.pack(name) for name in library.ids], library.building)
    return described | {
        "examples": list(drafts.EXAMPLES),
        "imposed": imposed,
        "calculator": calculator.describe(rules),
    }


def open_draft(file: Upload, choices: Choices) -> dict[str, Any]:
    """Return a file in any form as a draft. Of several files, the building is the one that has the others."""
    rules = choices.settings.rules
    building = drafts.building_among(file, rules) if file.includes else file
    return drafts.as_draft(read_as_written(building, rules), rules, building.includes)


def import_draft(model: Upload, spec: Upload, choices: Choices) -> dict[str, Any]:
    """Return an IFC model and its spec as a draft."""
    rules = choices.settings.rules
    return drafts.as_draft(read_model(model.content, model.name, spec.content, spec.name, rules), rules, {})


@collector.paused()
def preview_draft(building: Upload, choices: Choices, focus: str) -> dict[str, Any]:
    """Check a draft despite its bad entries, and return all that the page shows at once."""
    draft = check_leniently(building, choices.options())
    made = draft.inspection.index.making.document if draft.inspection and not draft.bad else None
    outlined = outline.describe(draft.files.own, building.includes, draft.files.model, made)
    return {**preview.describe(draft, focus), "outline": outlined}


def draft_fixes(building: Upload, choices: Choices) -> dict[str, Any]:
    """Return the edits that clear a draft's failures, and those that give its missing gaps and sizes."""
    return fixes.describe(check_leniently(building, choices.options()).inspection)


@collector.paused()
def draft_details(building: Upload, choices: Choices, part: Part, key: str, tab: str) -> dict[str, Any]:
    """Return a part of a draft's results that the page shows only when it is opened."""
    return details.describe(check_leniently(building, choices.options()).inspection, part, key, tab)


def check_draft(draft: Upload, choices: Choices) -> Report:
    """Check a draft. The report keeps what was said when its model was imported."""
    return check_document(*drafts.read_draft(draft, choices.settings.rules), choices.options())


def settling(question: Question, choices: Choices) -> list[dict[str, Any]]:
    """Return the calculator's row for each method of working out settling."""
    return calculator.settling(question, choices.options())
