"""What the routes take from a request."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal

from fastapi import Depends, HTTPException, Query, Request

from timberlint.assemble.sources import input_of, make_options, read_any
from timberlint.evaluate.options import Options
from timberlint.inputs.text.document import Document
from timberlint.report import Input
from timberlint.settings import Settings


@dataclass(frozen=True)
class Site:
    """What whoever runs the server has chosen."""

    settings: Settings
    largest_body: int


@dataclass(frozen=True)
class Upload:
    content: bytes
    name: str
    rules: Sequence[Path]

    @cached_property
    def document(self) -> Document:
        return read_any(self.content, self.name, self.rules)

    @property
    def source(self) -> Input:
        return input_of(self.name, self.content)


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
    is_json = "json" in request.headers.get("content-type", "")
    return Upload(bytes(content), name or ("building.json" if is_json else "building"), site.settings.rules)


def _options(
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
) -> Options:
    settings = site.settings
    standards = standard or settings.standards
    return make_options(
        standards, select or (), units or settings.units, list_all, settings.rules, settings.waivers
    )


Body = Annotated[Upload, Depends(_upload)]
Wanted = Annotated[Options, Depends(_options)]
