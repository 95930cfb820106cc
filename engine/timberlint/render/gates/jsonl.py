"""One JSON report a line."""

import json

from timberlint.render.inert import in_json
from timberlint.render.style import Style
from timberlint.report import Report


def render(report: Report, style: Style) -> str:
    return in_json(json.dumps(report.to_dict(), separators=(",", ":"), allow_nan=False)) + "\n"
