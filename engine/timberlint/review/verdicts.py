"""Gives the verdict that a building's findings add up to."""

from collections.abc import Iterable

from timberlint.report import Finding, Verdict


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    statuses = {finding.status for finding in findings} - {"not_applicable"}
    if "fail" in statuses:
        return "fail"
    if "needs_info" in statuses or not statuses:
        return "incomplete"
    return "conditional" if statuses & {"review", "waived"} else "pass"
