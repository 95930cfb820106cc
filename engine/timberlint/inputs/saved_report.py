"""Reads a saved JSON report."""

import json

from pydantic import ValidationError

from timberlint.inputs.text.reading import decode
from timberlint.problems import InputError, Problem, format_path, refusal
from timberlint.report import Report

_MOST_PROBLEMS = 10


def saved_report(content: bytes, name: str) -> Report | None:
    """Return the report that a file holds, or None if it is anything else, such as a building."""
    try:
        data = json.loads(decode(content, name))
    except (ValueError, RecursionError):
        return None
    if not isinstance(data, dict) or "findings" not in data:
        return None
    if data.get("format") != 1:
        raise refusal("This release reads reports of format 1. Upgrade timberlint.", name)
    try:
        return Report.model_validate(data)
    except ValidationError as error:
        faults = error.errors()[:_MOST_PROBLEMS]
        raise InputError(
            Problem(name, None, format_path(each["loc"]), f"The report is damaged: {each['msg']}.")
            for each in faults
        ) from None
