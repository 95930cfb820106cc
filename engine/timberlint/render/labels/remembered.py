"""Keeps what is worked out from a report for as long as the report lives."""

import weakref
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from timberlint.report import Report

T = TypeVar("T")


def for_each_report(work_out: Callable[[Report], T]) -> Callable[[Report], T]:
    """Cache a function by its report's identity. Hashing a report would write all of its workings."""
    kept: dict[int, T] = {}

    @wraps(work_out)
    def remembered(report: Report) -> T:
        key = id(report)
        if key not in kept:
            kept[key] = work_out(report)
            weakref.finalize(report, kept.pop, key, None)
        return kept[key]

    return remembered
