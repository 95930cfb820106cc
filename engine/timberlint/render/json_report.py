"""The report for programs."""

import json

from timberlint.report import Report


def render(report: Report, *, list_all: bool = False) -> str:
    # ASCII only, so that no console or shell can change the bytes.
    return json.dumps(report.to_dict(), indent=1, allow_nan=False) + "\n"
