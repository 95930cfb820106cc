"""The routes that only the page's review view uses. They may change with it."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response
from fastapi.responses import JSONResponse

from timberlint.api import draft_review
from timberlint.api.checking import writer
from timberlint.web import media
from timberlint.web.abandoning import stops_if_abandoned
from timberlint.web.requests import Body, Wanted

router = APIRouter()


@router.post("/review")
@stops_if_abandoned
def review(body: Body, wanted: Wanted) -> JSONResponse:
    return JSONResponse(draft_review.review_draft(body, wanted))


@router.post("/review/open")
@stops_if_abandoned
def open_review(body: Body) -> JSONResponse:
    return JSONResponse(draft_review.open_review(body))


@router.post("/review/letter")
@stops_if_abandoned
def letter(
    body: Body, wanted: Wanted, format_: Annotated[Literal["pdf", "docx"], Query(alias="format")]
) -> Response:
    return Response(draft_review.draft_letter(body, format_, wanted), media_type=media.of_letter(format_))


@router.post("/review/report")
@stops_if_abandoned
def report(
    body: Body, wanted: Wanted, format_: Annotated[Literal["pdf", "html"], Query(alias="format")]
) -> Response:
    """Write a draft's report, with its review's alternates and what was said when its model was imported."""
    write = writer(format_, wanted.but(list_all=False))
    content = write(draft_review.check_reviewed_draft(body, wanted))
    return Response(content, media_type="application/octet-stream")
