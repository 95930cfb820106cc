"""The public routes."""

import datetime
from typing import Annotated, Literal, get_args

from fastapi import APIRouter, Depends, Query, Request, Response

from timberlint.assemble.sources import building_model, check_document
from timberlint.inputs.converting import write_building
from timberlint.inputs.ifc.forms import is_model
from timberlint.names import listed, quoted, suggestion
from timberlint.problems import refusal
from timberlint.render.documents import letter as letters
from timberlint.render.formats import FORMATS
from timberlint.render.style import Style
from timberlint.report import Report
from timberlint.web import media, openapi
from timberlint.web.abandoning import stops_if_abandoned
from timberlint.web.requests import Body, SiteOf, Wanted

Paper = Literal["letter", "a4"]
LetterFormat = Literal["text", "html", "pdf"]
BuildingForm = Literal["yaml", "json", "xlsx"]


def _known_parameters(request: Request) -> None:
    """A misspelt one, such as `standards`, would otherwise leave a standard unchecked."""
    routes = {
        path: [each["name"] for each in route["post"]["parameters"]]
        for path, route in request.app.openapi()["paths"].items()
    }
    path = request.scope["route"].path
    for name in sorted(request.query_params.keys() - routes[path]):
        owners = listed(other for other in routes if name in routes[other])
        advice = f" It belongs to {owners}." if owners else suggestion(name, routes[path])
        raise refusal(f"{quoted(name)} is not a parameter of {path}.{advice}")


router = APIRouter(
    prefix="/api",
    dependencies=[Depends(_known_parameters)],
    responses=openapi.ERRORS,
    default_response_class=Response,
)


def _with_verdict(content: bytes, format_: str, report: Report) -> Response:
    headers = {openapi.VERDICT_HEADER: report.verdict}
    return Response(content, media_type=media.of_report(format_), headers=headers)


@router.post(
    "/check",
    openapi_extra=openapi.BUILDING,
    responses=openapi.success(
        "The report, as `format` asks.", map(media.of_report, FORMATS), has_verdict=True, model=Report
    ),
)
@stops_if_abandoned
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
    return _with_verdict(form.whole(report, style), format_, report)


@router.post(
    "/letter",
    openapi_extra=openapi.BUILDING,
    responses=openapi.success(
        "The letter, as `format` asks.", map(media.of_report, get_args(LetterFormat)), has_verdict=True
    ),
)
@stops_if_abandoned
def letter(
    body: Body,
    wanted: Wanted,
    site: SiteOf,
    format_: Annotated[LetterFormat, Query(alias="format")] = "pdf",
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
    return _with_verdict(content, format_, report)


@router.post(
    "/convert",
    openapi_extra=openapi.BUILDING,
    responses=openapi.success(
        "The building, as `to` asks.",
        (media.BY_SUFFIX[f".{each}"] for each in get_args(BuildingForm)),
        has_verdict=False,
    ),
)
@stops_if_abandoned
def convert(body: Body, to: BuildingForm) -> Response:
    """Write a building in another form."""
    if is_model(body.content, body.name):
        raise refusal(
            "A model is imported, not converted, so that what is skipped is said. Use the page or `import`."
        )
    content = write_building(body.document, f".{to}", building_model(body.rules))
    return Response(content, media_type=media.BY_SUFFIX[f".{to}"])
