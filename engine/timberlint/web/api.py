"""The public routes."""

import datetime
import mimetypes
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel

from timberlint.checking.sources import check_document, is_model
from timberlint.interchange.writing import write_building
from timberlint.names import quoted, suggestion
from timberlint.problems import Problem, refusal
from timberlint.render import letter as letters
from timberlint.render.formats import FORMATS
from timberlint.render.style import Style
from timberlint.report import Report
from timberlint.web.requests import Body, SiteOf, Wanted


class Refusal(BaseModel):
    """Everything that is wrong with the building or the options."""

    problems: list[Problem]


def _known_parameters(request: Request) -> None:
    """A misspelt one, such as `standards`, would otherwise leave a standard unchecked."""
    routes = request.app.openapi()["paths"].values()
    known = {each["name"] for route in routes for each in route["post"]["parameters"]}
    for name in sorted(request.query_params.keys() - known):
        raise refusal(f"{quoted(name)} is not a parameter.{suggestion(name, known)}")


router = APIRouter(
    dependencies=[Depends(_known_parameters)],
    responses={413: {"description": "The body is too large."}, 422: {"model": Refusal}},
)
_BUILDING: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "description": "A building as JSON, YAML or a workbook. `timberlint schema` gives its schema.",
        "content": {
            "application/json": {"schema": {"type": "object"}},
            "application/yaml": {"schema": {"type": "string"}},
            "application/octet-stream": {"schema": {"type": "string", "format": "binary"}},
        },
    }
}
_TYPES = {".sarif": "application/sarif+json", ".jsonl": "application/jsonl", ".yaml": "application/yaml"}
_TYPES |= {".bcf": "application/zip", ".md": "text/markdown", ".csv": "text/csv", ".xml": "application/xml"}
_TYPES |= {".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
Paper = Literal["letter", "a4"]


def _file(content: bytes, suffix: str, verdict: str = "") -> Response:
    media_type = _TYPES.get(suffix) or mimetypes.types_map.get(suffix, "text/plain")
    return Response(
        content, media_type=media_type, headers={"X-Timberlint-Verdict": verdict} if verdict else {}
    )


@router.post("/check", openapi_extra=_BUILDING, responses={200: {"model": Report}})
def check(
    body: Body,
    wanted: Wanted,
    site: SiteOf,
    format_: Annotated[str, Query(alias="format", json_schema_extra={"enum": [*FORMATS]})] = "json",
    paper: Paper | None = None,
) -> Response:
    """Check a building. The status is 200 whatever the verdict, which is also in `X-Timberlint-Verdict`."""
    form = FORMATS.get(format_)
    if form is None:
        raise refusal(f"The format is one of {', '.join(FORMATS)}.")
    report = check_document(body.document, body.source, wanted)
    style = Style(wanted.list_all, paper or site.settings.paper, site.settings.templates)
    return _file(form.whole(report, style), (*form.suffixes, "")[0], report.verdict)


@router.post("/letter", openapi_extra=_BUILDING)
def letter(
    body: Body,
    wanted: Wanted,
    site: SiteOf,
    format_: Annotated[Literal["text", "html", "pdf"], Query(alias="format")] = "pdf",
    paper: Paper | None = None,
    department: Annotated[str, Query(max_length=200)] = "",
    reviewer: Annotated[str, Query(max_length=200)] = "",
) -> Response:
    """Write the correction letter. `department` and `reviewer` replace those of the server's settings."""
    report, settings = check_document(body.document, body.source, wanted), site.settings
    given = {name: text for name, text in (("department", department), ("reviewer", reviewer)) if text}
    style = Style(paper=paper or settings.paper, templates=settings.templates)
    content = letters.render(
        report, settings.letter.model_copy(update=given), datetime.date.today(), format_, style
    )
    return _file(content, FORMATS[format_].suffixes[0], report.verdict)


@router.post("/convert", openapi_extra=_BUILDING)
def convert(body: Body, to: Literal["yaml", "json", "xlsx"]) -> Response:
    """Write a building in another form."""
    if is_model(body.content, body.name):
        raise refusal(
            "A model is imported, not converted, so that what is skipped is said. Use the page or `import`."
        )
    return _file(write_building(body.document, f".{to}"), f".{to}")
