"""The choices that change how a report looks, and not what it finds."""

import datetime
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Style:
    list_all: bool = False
    paper: str = "letter"
    templates: Path | None = None
    """A folder whose templates replace the built-in ones of the same name."""
    path: str = ""
    """The building's file as it was named, for formats that point at it."""
    explains: bool = False
    """Whether the terminal's report has the failures' workings, the assumptions and the readings."""
    date: datetime.date | None = None
    """The date of a document, if it is not today."""
