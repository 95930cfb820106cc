"""Fills in the schedules that the packs declare, as plain data for the documents and the page."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from timberlint.building.base import BUILDING_ID
from timberlint.layout import MEMBERS, SETTLING, Column, Schedule
from timberlint.render import wording
from timberlint.render.figures import Figures, amended_minimum, percent_used, provides, worst
from timberlint.report import Finding

NOT_USED = "not used"
"""Stands for a value that a pack has withdrawn."""
_NOTHING = "–"
_STYLES = {"text": "text", "section": "tight"}
_MOST_ROOMY_COLUMNS = 5
_SPANS_IN_A_LINE = 2
# A template that was written for rows with a status still finds one.
_NO_BADGE = {"kind": "not_applicable", "label": _NOTHING}


class _Row(NamedTuple):
    element: str
    findings: list[Finding]
    worst: Finding | None

    @property
    def standard(self) -> str:
        return self.worst.standard if self.worst else ""


def schedules(figures: Figures, kind: str | None = None) -> list[dict[str, Any]]:
    """Return each schedule that has rows. With a kind, only its elements are given rows."""
    filled: list[dict[str, Any]] = []
    for schedule in figures.report.layout.schedules:
        rows = list(_rows(figures, schedule, [it for it in schedule.kinds if kind in (None, it)]))
        if any(row.worst for row in rows):
            has_own_anchor = schedule.name in (SETTLING, MEMBERS) and all(
                each["name"] != schedule.name for each in filled
            )
            anchor = schedule.name if has_own_anchor else f"schedule-{len(filled) + 1}"
            filled.append({"anchor": anchor, **_filled(figures, schedule, rows)})
    return filled


def _rows(figures: Figures, schedule: Schedule, kinds: Sequence[str]) -> Iterator[_Row]:
    apart = {each.name for each in figures.report.layout.schedules if each.only_named}
    elements = figures.ids(*kinds)
    if schedule.when and elements:
        elements = list(filter(set(figures.report.exhibits.listed_in(schedule)).__contains__, elements))
    for element in elements:
        findings = figures.findings_anywhere(element) + [
            each for cut in figures.naming("cuts", element) for each in figures.findings(cut, element)
        ]
        if schedule.only_named:
            findings = [each for each in findings if each.schedule == schedule.name]
        else:
            findings = [each for each in findings if each.schedule not in apart]
        if findings or not schedule.has_status:
            yield _Row(element, findings, worst(findings))


def _filled(figures: Figures, schedule: Schedule, rows: list[_Row]) -> dict[str, Any]:
    columns = [each for column in schedule.columns for each in _spread(figures, schedule, column, rows)]
    has_shares = any(each.shows == "shares" for each in schedule.columns)
    return {
        "name": schedule.name,
        "title": schedule.title,
        "note": schedule.note,
        "heading": schedule.heading,
        "has_status": schedule.has_status,
        "is_dense": has_shares or len(columns) > _MOST_ROOMY_COLUMNS,
        "columns": [
            {"name": each.name, "heading": each.heading, "style": _STYLES.get(each.shows, "figure")}
            for each in columns
        ],
        "rows": [
            {
                "element": row.element,
                "cells": _cells(figures, columns, row, has_gaps=schedule.name == SETTLING),
                "badge": wording.badge(row.worst) if schedule.has_status else _NO_BADGE,
            }
            for row in rows
        ],
        "totals": [{"heading": heading, "text": _total(figures, name)} for name, heading in schedule.totals],
    }


def _total(figures: Figures, name: str) -> str:
    found = figures.figure(BUILDING_ID, name)
    return figures.written(found) if found else "unknown"


def _spread(figures: Figures, schedule: Schedule, column: Column, rows: list[_Row]) -> list[Column]:
    """Return the column or, if it shows shares, one for each heading that the rows' rules name."""
    if column.shows != "shares":
        return [column]
    names = {each.name for each in figures.report.layout.schedules}
    by_kind = sorted(rows, key=lambda row: schedule.kinds.index(figures.kinds[row.element]))
    headings = dict.fromkeys(each.schedule for row in by_kind for each in row.findings)
    return [column._replace(heading=each) for each in headings if each and each not in names]


def _cells(figures: Figures, columns: list[Column], row: _Row, *, has_gaps: bool) -> list[dict[str, Any]]:
    compared = _compared(figures, columns, row, has_gaps)
    return [
        _of_facts(figures, each, row, compared.get(each.name))
        if each.reads
        else _of_findings(figures, each, row)
        for each in columns
    ]


def _cell(text: str, *, fails: bool = False, aside: str | None = None) -> dict[str, Any]:
    return {"text": text, "fails": fails, "aside": aside}


def _number(figures: Figures, column: Column, row: _Row) -> float | None:
    return figures.number(row.element, dict(column.reads).get(figures.kinds[row.element]), row.standard)


def _compared(figures: Figures, columns: list[Column], row: _Row, has_gaps: bool) -> dict[str, str]:
    """Return the texts of each figure and its minimum, by column, written so as to show which is greater."""
    texts, by_name = {}, {each.name: each for each in columns}
    both = figures.gaps if has_gaps else figures.amounts
    for column in columns:
        if other := by_name.get(column.least_of or ""):
            provided, least = _number(figures, other, row), _number(figures, column, row)
            minima = (amended_minimum(each, provided, column.unit) for each in row.findings)
            least = max((each for each in minima if each is not None), default=least)
            if provided is None or least is None:
                if has_gaps and least is not None:
                    texts[column.name] = figures.required_gap(least)
                continue
            is_held = other.declared or any(provides(each, provided) for each in row.findings)
            if provided < least and not is_held and row.worst and row.worst.status in ("pass", "review"):
                # No rule holds this element to the minimum, so it must not stand beside a pass.
                texts[column.name] = _NOTHING
            else:
                texts[other.name], texts[column.name] = both(provided, least, column.unit)
    return texts


def _of_facts(figures: Figures, column: Column, row: _Row, compared: str | None) -> dict[str, Any]:
    element, kind, reads = row.element, figures.kinds[row.element], dict(column.reads)
    name = reads.get(kind)
    if name is None:
        return _cell(compared or (NOT_USED if kind in reads else _NOTHING))
    if figures.fact(element, name.partition(".")[0]) == "none" and ("." in name or column.shows == "figure"):
        return _cell("none")
    if column.declared and row.worst and (row.worst.status, row.worst.basis) == ("pass", "declared"):
        return _cell(column.declared)
    if (number := _number(figures, column, row)) is not None:
        return _cell(compared or figures.amount(number, column.unit_for(kind)))
    if name == "span" and figures.items(element, "spans"):
        return _cell(_spans(figures, element))
    stated = figures.figure(element, name)
    text = compared or (figures.written(stated) if stated else column.blank)
    return _cell(text, aside=_size(figures, figures.text(element, name)) if column.log_size else None)


def _spans(figures: Figures, beam: str) -> str:
    """Return the spans as a sum, in short lines. More than two alike in a row are counted."""
    terms: list[str] = []
    for text, alike in groupby(map(figures.length, figures.spans(beam))):
        number = len(list(alike))
        terms += [f"{number} × {text}"] if number > _SPANS_IN_A_LINE else [text] * number
    lines = (terms[at : at + _SPANS_IN_A_LINE] for at in range(0, len(terms), _SPANS_IN_A_LINE))
    return " +\n".join(" + ".join(line) for line in lines)


def _of_findings(figures: Figures, column: Column, row: _Row) -> dict[str, Any]:
    if column.shows == "section":
        return _cell(row.worst.section if row.worst else _NOTHING)
    if column.shows == "shares":
        finding = worst(each for each in row.findings if each.schedule == column.heading)
    else:
        finding = worst(each for each in row.findings if each.rule.partition("/")[2] in column.rules)
    if finding is None:
        return _cell(_NOTHING if column.shows == "shares" else column.blank)
    fails = finding.status == "fail"
    if column.shows in ("provided", "limit"):
        is_limit = column.shows == "limit"
        return _cell(figures.sides(finding)[is_limit] or column.blank, fails=fails and not is_limit)
    without_share = "fails" if fails else "?" if column.shows == "shares" else wording.status(finding)
    return _cell(percent_used(finding) or without_share, fails=fails)


def _size(figures: Figures, log: str) -> str:
    for prefix in ("inscribed.", ""):
        width, height = (figures.number(log, prefix + each) for each in ("width", "height"))
        if width and height:
            return f"{figures.length(width)} × {figures.length(height)}"
    width, height = (figures.number(log, each) for each in ("width", "stack_height"))
    if width and height:
        return f"{figures.length(width)} × {figures.length(height)} {figures.text(log, 'shape')}"
    diameter = figures.number(log, "diameter")
    return f"{figures.length(diameter)} {figures.text(log, 'shape')}" if diameter else ""
