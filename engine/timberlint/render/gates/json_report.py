"""Writes the report for programs."""

import codecs
import json
from functools import lru_cache

from timberlint.render.inert import in_json
from timberlint.render.style import Style
from timberlint.report import Report

_AS_ESCAPES = "timberlint-json"


def render(report: Report, style: Style) -> str:
    return as_json(report, indent=1)


def as_json(report: Report, indent: int | None = None) -> str:
    """Write a report in ASCII, so that no console or shell can change its bytes.

    pydantic writes it several times as fast as ``json`` does, but leaves other characters as they are.
    """
    written = report.model_dump_json(indent=indent).encode("ascii", _AS_ESCAPES).decode()
    return in_json(written.replace("\x7f", _escaped("\x7f"))) + "\n"


@lru_cache(maxsize=256)
def _escaped(text: str) -> str:
    return json.dumps(text)[1:-1]


def _escape(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return _escaped(error.object[error.start : error.end]), error.end


codecs.register_error(_AS_ESCAPES, _escape)
