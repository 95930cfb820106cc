"""What /openapi.json says of the bodies and the answers."""

from collections.abc import Iterable
from typing import Any, get_args

from pydantic import BaseModel

from timberlint import Problem
from timberlint.api.checking import Verdict
from timberlint.web import form_data

VERDICT_HEADER = "X-Timberlint-Verdict"
# Relative to the document, so that it holds under whatever prefix a proxy adds.
SERVERS = [{"url": "."}]


class Refusal(BaseModel):
    """Everything that is wrong with the building or the options."""

    problems: list[Problem]


class TooLarge(BaseModel):
    """Says how large a body may be."""

    detail: str


def _content(*media_types: str) -> dict[str, Any]:
    def schema(media_type: str) -> dict[str, str]:
        if media_type.endswith(("/json", "+json")):
            return {"type": "object"}
        is_text = media_type.startswith("text/") or media_type.endswith(("/jsonl", "/xml", "/yaml"))
        return {"type": "string"} if is_text else {"type": "string", "format": "binary"}

    return {each: {"schema": schema(each)} for each in media_types}


_FILE = {"type": "string", "format": "binary"}
_WITH_INCLUDES = {
    "type": "object",
    "required": [form_data.BUILDING],
    "additionalProperties": False,
    "properties": {
        form_data.BUILDING: _FILE | {"description": "The building."},
        form_data.INCLUDE: {
            "type": "array",
            "items": _FILE,
            "description": "Each file that it includes, directly or not. Its file name identifies it.",
        },
    },
}
BUILDING: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "A building as JSON, YAML or a workbook. `timberlint schema` gives its schema. "
        "One that includes other files is sent with them as a form, since the server opens no path.",
        "content": _content("application/json", "application/yaml", "application/octet-stream")
        | {form_data.MEDIA_TYPE: {"schema": _WITH_INCLUDES}},
    }
}
ERRORS: dict[int | str, dict[str, Any]] = {
    400: {"description": "The server does not answer to this host name.", "content": _content("text/plain")},
    413: {"description": "The body is too large.", "model": TooLarge},
    422: {"description": "The building or a parameter cannot be used.", "model": Refusal},
    500: {"description": "An internal error.", "model": Refusal},
}


def success(
    description: str, media_types: Iterable[str], *, has_verdict: bool, model: type[BaseModel] | None = None
) -> dict[int | str, dict[str, Any]]:
    """Describe a route's answer with status 200. ``model`` describes its JSON."""
    answer: dict[str, Any] = {"description": description, "content": _content(*media_types)}
    if model:
        answer["model"], answer["content"]["application/json"] = model, {}
    if has_verdict:
        schema = {"type": "string", "enum": list(get_args(Verdict))}
        answer["headers"] = {
            VERDICT_HEADER: {"description": "The overall result.", "required": True, "schema": schema}
        }
    return {200: answer}
