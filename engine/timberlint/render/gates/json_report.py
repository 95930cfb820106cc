"""The report for programs."""

import json

from timberlint.render.inert import in_json
from timberlint.render.style import Style
from timberlint.report import Report


def render(report: Report, style: Style) -> str:
    # ASCII only, so that no console or shell can change the bytes.
    return in_json(json.dumps(report.to_dict(), indent=1, allow_nan=False)) + "\n"
