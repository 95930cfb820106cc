"""The public routes."""

from typing import Annotated, Literal, get_args

from fastapi import APIRouter, Depends, Query, Request, Response

from timberlint import Report
from timberlint.api import buildings
from timberlint.api.checking import FORMATS, check_building, writer
from timberlint.api.messages import unknown_parameter
from timberlint.api.review import LETTER_FORMATS, LetterFormat, addressed, new_review, write_letter
from timberlint.web import media, openapi
from timberlint.web.abandoning import stops_if_abandoned
from timberlint.web.requests import Body, SiteOf, Wanted

Paper = Literal["letter", "a4"]
BuildingForm = Literal["yaml", "json", "xlsx"]


def _known_parameters(request: Request) -> None:
    """Refuse an unknown parameter. A misspelt one, such as `standards`, would leave a standard unchecked."""
    routes = {
        path: [each["name"] for each in route["post"]["parameters"]]
        for path, route in request.app.openapi()["paths"].items()
    }
    path = request.scope["route"].path
    for name in sorted(request.query_params.keys() - routes[path]):
        raise unknown_parameter(name, path, routes[path], [each for each in routes if name in routes[each]])


router = APIRouter(
    prefix="/api",
    dependencies=[Depends(_known_parameters)],
    responses=openapi.ERRORS,
    default_response_class=Response,
)


def _with_verdict(content: bytes, media_type: str, report: Report) -> Response:
    return Response(content, media_type=media_type, headers={openapi.VERDICT_HEADER: report.verdict})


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
    format_: Annotated[str, Query(alias="format", json_schema_extra={"enum": [*FORMATS]})] = "json",
    paper: Paper | None = None,
) -> Response:
    """Check a building. The status is 200 whatever the verdict, which is also in `X-Timberlint-Verdict`."""
    write = writer(format_, wanted.but(paper=paper))
    report = check_building(body, wanted)
    return _with_verdict(write(report), media.of_report(format_), report)


@router.post(
    "/letter",
    openapi_extra=openapi.BUILDING,
    responses=openapi.success(
        "The letter, as `format` asks.", map(media.of_letter, LETTER_FORMATS), has_verdict=True
    ),
)
@stops_if_abandoned
def letter(
    body: Body,
    wanted: Wanted,
    format_: Annotated[LetterFormat, Query(alias="format")] = "pdf",
    paper: Paper | None = None,
    department: Annotated[str, Query(max_length=200)] = "",
    reviewer: Annotated[str, Query(max_length=200)] = "",
    addressee: Annotated[
        str, Query(max_length=1000, description="Who the letter is to, on one line or several.")
    ] = "",
) -> Response:
    """Write the correction letter. `department` and `reviewer` replace those of the server's settings."""
    report = check_building(body, wanted)
    review = addressed(new_review(report), addressee, department=department, reviewer=reviewer)
    content = write_letter(report, review, format_, wanted.but(paper=paper))
    return _with_verdict(content, media.of_letter(format_), report)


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
def convert(
    body: Body,
    site: SiteOf,
    to: BuildingForm,
    elements: Annotated[
        bool, Query(description="Write out the house, included files and typical facts as elements.")
    ] = False,
) -> Response:
    """Write a building in another form."""
    content = buildings.convert(body, f".{to}", site.choices, as_elements=elements)
    return Response(content, media_type=media.BY_SUFFIX[f".{to}"])
