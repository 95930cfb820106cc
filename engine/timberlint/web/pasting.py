"""The route that reads rows pasted into the page. It may change with the page."""

from typing import Any

from fastapi import APIRouter

from timberlint.api.pasting import pasted_rows
from timberlint.web.abandoning import stops_if_abandoned
from timberlint.web.requests import Body, SiteOf

router = APIRouter()


@router.post("/paste")
@stops_if_abandoned
def paste(body: Body, site: SiteOf) -> dict[str, Any]:
    return pasted_rows(body, site.choices)
