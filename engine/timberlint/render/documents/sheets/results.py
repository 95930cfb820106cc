"""Writes what a sheet concludes: its checks, its settling gaps, and the findings that have no figures."""

from collections.abc import Hashable, Sequence
from typing import Any

from timberlint.calculations import evaluated
from timberlint.render import wording
from timberlint.render.documents.sheets.checks import NEEDS_A_READER, Check, governing
from timberlint.render.documents.sheets.tables import table
from timberlint.render.documents.sheets.writing import Writer
from timberlint.render.figures import Figures, percent_used
from timberlint.render.labels import in_trade_words

_BRIEFLY = {
    "declared": "Met on the designer's word",
    "exempt": "Exempt",
    "needs_info": "Undecided until more is stated",
}
_REQUIRED = {">": "≤", "<": "≥", "≥": "<", "≤": ">"}
"""What a check requires, by the relation that holds when it is not met."""


def results(
    figures: Figures, writer: Writer, checks: Sequence[Check], hosts: Sequence[str]
) -> dict[str, Any]:
    gaps = [each for each in checks if each.gap]
    others = [each for each in checks if not each.gap]
    listed, chief = [each for each in others if _has_a_row(each)], governing(checks)
    rows: list[dict[str, Any]] = []
    named: dict[str, str] = {}
    for first, *lower in _in_rows(listed):
        row = _check(figures, writer, first, hosts)
        # A pass names a cut's members only if they are not those of its row before.
        brief = _subjects(first, hosts, briefly=True)
        is_repeat = named.get(brief) == row["elements"] and first.first.status == "pass"
        named[brief] = row["elements"]
        shares = [[_subjects(each, hosts, briefly=True), percent_used(each.first)] for each in lower]
        rows.append(
            row | {"governs": first is chief, "lower": shares} | ({"elements": brief} if is_repeat else {})
        )
    return {
        "checks": rows,
        "gaps": _gaps(figures, writer, gaps, hosts, chief) if gaps else None,
        "briefly": _briefly([each for each in others if not _has_a_row(each)]),
    }


def _in_rows(checks: Sequence[Check]) -> list[list[Check]]:
    """Return the checks of each row. Those of a rule that pass unworked share the row of the highest."""
    rows: dict[Hashable, list[Check]] = {}
    for each in checks:
        is_low = not each.is_own and not each.is_worked and each.first.status == "pass" and each.first.ratio
        rows.setdefault((each.first.rule, each.is_as_stated) if is_low else each, []).append(each)
    return [sorted(each, key=lambda it: -it.share) for each in rows.values()]


def _has_a_row(check: Check) -> bool:
    kind = wording.badge_kind(check.first)
    return kind not in _BRIEFLY or check.is_worked


def _subjects(check: Check, hosts: Sequence[str], *, briefly: bool = False) -> str:
    """Return what a check is about. A cut names its members only if it is not in all of the sheet's."""
    if check.is_own:
        named = list(dict.fromkeys(each.element for each in check.findings))
        return "" if len(named) == len(hosts) else ", ".join(named)
    members: dict[str, list[str]] = {}
    for each in check.findings:
        members.setdefault(each.element, []).extend(filter(None, [each.member]))
    return ", ".join(
        f"{element} in {wording.some(some)}" if 0 < len(some) < len(hosts) and not briefly else element
        for element, some in members.items()
    )


def _shared(check: Check, hosts: Sequence[str]) -> dict[str, Any]:
    finding = check.first
    return {
        "section": finding.section,
        "elements": _subjects(check, hosts),
        "used": percent_used(finding),
        "badge": wording.badge(finding),
        "equations": [each.number for each in check.lines],
    }


def _check(figures: Figures, writer: Writer, check: Check, hosts: Sequence[str]) -> dict[str, Any]:
    finding = check.first
    provided, limit = _sides(figures, writer, check)
    needs_words = finding.status in NEEDS_A_READER and not (provided and limit and finding.status == "fail")
    words = finding.message.removeprefix(f"{finding.title}: ") if needs_words else ""
    is_bare = check.is_worked and not check.lines
    return _shared(check, hosts) | {
        "title": finding.title + " (amended)" * finding.amended,
        "provided": provided,
        "limit": limit,
        "message": in_trade_words(words, figures.report),
        "relation": writer.relation(check.tests[0]) if is_bare else None,
        "is_as_stated": bool(check.tests) and check.is_as_stated,
    }


def _sides(figures: Figures, writer: Writer, check: Check) -> tuple[str, str]:
    """Return a check's figure and its limit, which has a sign to say whether it is a most or a least."""
    provided, limit = figures.sides(check.first)
    if not (check.tests and provided and limit):
        return provided, limit
    test = check.tests[0]
    if check.is_calculated and None not in (evaluated(test.left), evaluated(test.right)):
        provided, limit = writer.numerals.sides(test)
    sign = _REQUIRED.get(test.relation, "") if test.holds is False else test.relation
    return provided, f"{sign}\N{NO-BREAK SPACE}{limit}" if sign in _REQUIRED else limit


def _gaps(
    figures: Figures, writer: Writer, checks: Sequence[Check], hosts: Sequence[str], chief: Check | None
) -> dict[str, Any]:
    whole = table(writer, [[each.gap] for each in checks if each.gap])
    rows = []
    for written, check in zip(whole["rows"], checks, strict=True):
        provided, required = (evaluated(side) for side in (check.tests[0].left, check.tests[0].right))
        assert required is not None
        stated = "not stated" if provided is None else figures.length(provided)
        rows.append(
            written
            | _shared(check, hosts)
            | {"required": figures.required_gap(required), "provided": stated}
            | {"elements": _subjects(check, hosts) or ", ".join(hosts), "governs": check is chief}
        )
    return whole | {"rows": rows}


def _briefly(checks: Sequence[Check]) -> list[list[str]]:
    """Return a heading and a run-in list, for each status whose findings have no row."""
    named: dict[str, dict[str, None]] = {}
    for check in checks:
        finding = check.first
        by = f", by {finding.exception}" if finding.exception not in (None, finding.section) else ""
        named.setdefault(wording.badge_kind(finding), {})[f"{finding.title} ({finding.section}{by})"] = None
    return [[heading, "; ".join(named[kind])] for kind, heading in _BRIEFLY.items() if kind in named]
