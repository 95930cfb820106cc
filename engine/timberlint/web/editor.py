"""The routes that only the page uses. They may change with it."""

from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query
from fastapi.responses import JSONResponse

from timberlint.api import drafts
from timberlint.api.checking import Upload
from timberlint.web.abandoning import stops_if_abandoned
from timberlint.web.requests import Body, SiteOf, Wanted

router = APIRouter()


@router.get("/form")
def form(site: SiteOf) -> dict[str, Any]:
    return drafts.describe_form(site.choices)


@router.get("/examples/{name}")
def example(name: str) -> dict[str, Any]:
    if (draft := drafts.example(name)) is None:
        raise HTTPException(404, "There is no such example.")
    return draft


@router.post("/open")
@stops_if_abandoned
def open_file(body: Body, site: SiteOf) -> dict[str, Any]:
    return drafts.open_draft(body, site.choices)


@router.post("/import")
@stops_if_abandoned
def import_model(
    body: Body, site: SiteOf, spec_name: str, spec_bytes: Annotated[int, Query(ge=0)]
) -> dict[str, Any]:
    """Import an IFC model. The body is the spec and then the model."""
    spec, model = Upload(body.content[:spec_bytes], spec_name), Upload(body.content[spec_bytes:], body.name)
    return drafts.import_draft(model, spec, site.choices)


@router.post("/settling")
@stops_if_abandoned
def settling(question: drafts.Question, wanted: Wanted) -> list[dict[str, Any]]:
    return drafts.settling(question, wanted)


@router.post("/preview")
@stops_if_abandoned
def preview(body: Body, wanted: Wanted, focus: str = "") -> JSONResponse:
    """Check a draft, and send all that the page shows at once. ``focus`` is the element that is open."""
    return JSONResponse(drafts.preview_draft(body, wanted, focus))


@router.post("/fixes")
@stops_if_abandoned
def fixes(body: Body, wanted: Wanted) -> JSONResponse:
    """Send the one-click fixes. They take many checks, so the page asks once it has shown the preview."""
    return JSONResponse(drafts.draft_fixes(body, wanted))


@router.post("/details")
@stops_if_abandoned
def details(body: Body, wanted: Wanted, part: drafts.Part, key: str = "", tab: str = "") -> JSONResponse:
    """Send the working of the finding ``key``, the passes, the design basis, or the schedules of ``tab``."""
    return JSONResponse(drafts.draft_details(body, wanted, part, key, tab))
