"""What the routes take from a request."""

from typing import Annotated, Literal, NamedTuple

from fastapi import Depends, HTTPException, Query, Request
from fastapi.concurrency import run_in_threadpool

from timberlint.api.checking import Upload
from timberlint.api.choices import Choices
from timberlint.web import form_data


class Site(NamedTuple):
    """What whoever runs the server has chosen."""

    choices: Choices
    largest_body: int


def _site(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


SiteOf = Annotated[Site, Depends(_site)]


async def _upload(
    request: Request,
    site: SiteOf,
    name: Annotated[str, Query(max_length=200, description="What to call the building in the report.")] = "",
) -> Upload:
    content = bytearray()
    too_large = HTTPException(413, f"The body is larger than {site.largest_body / 2**20:g} MB.")
    if int(request.headers.get("content-length", 0)) > site.largest_body:
        raise too_large
    async for chunk in request.stream():
        content += chunk
        if len(content) > site.largest_body:
            raise too_large
    content_type = request.headers.get("content-type", "")
    if content_type.lower().startswith(form_data.MEDIA_TYPE):
        return await run_in_threadpool(form_data.read_upload, bytes(content), content_type, name)
    return Upload(bytes(content), name or ("building.json" if "json" in content_type else "building"))


def _choices(
    site: SiteOf,
    standard: Annotated[
        list[str] | None, Query(description="Rule packs, in place of the building's own.")
    ] = None,
    select: Annotated[
        list[str] | None, Query(description="Sections to check. The report is then partial.")
    ] = None,
    units: Annotated[
        Literal["us", "si"] | None, Query(description="The units of messages and workings.")
    ] = None,
    list_all: Annotated[
        bool, Query(alias="all", description="Show every working, and what does not apply.")
    ] = False,
) -> Choices:
    return site.choices.but(
        standards=tuple(standard or ()), select=tuple(select or ()), units=units, list_all=list_all
    )


Body = Annotated[Upload, Depends(_upload)]
Wanted = Annotated[Choices, Depends(_choices)]
