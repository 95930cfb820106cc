"""Reads what is pasted into a schedule on the web page."""

from typing import Any

from pydantic import ValidationError

from timberlint.api.choices import Choices
from timberlint.inputs.sources import Upload, building_model
from timberlint.problems import refusal
from timberlint.render.page.pasted import Paste, read_paste


def pasted_rows(request: Upload, choices: Choices) -> dict[str, Any]:
    """Return the rows of a paste, each cell with the field that it is for."""
    try:
        paste = Paste.model_validate_json(request.content)
    except ValidationError:
        raise refusal("This is not text from a spreadsheet.") from None
    return read_paste(paste, building_model(choices.settings.rules))
