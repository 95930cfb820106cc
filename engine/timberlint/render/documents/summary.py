"""Arranges the summary that opens a report. It fits two pages, so that it can be filed alone."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from timberlint.layout import SETTLING
from timberlint.render import asking, design_basis, wording
from timberlint.render.documents.drawings import house_views, status_legend
from timberlint.render.figures import Figures, percent_used, worst
from timberlint.render.labels import in_trade_words
from timberlint.report import Finding, Report

# Heights are in lines of the tables' type. These two pages are of Letter, which is shorter than A4.
_TWO_PAGES = 142
_HEAD_AND_FOOT = 24
_MOST_VIEWS, _VIEWS_ACROSS, _VIEW_WIDTH = 6, 3, 18.5
_TITLE, _BETWEEN_ROWS = 3.6, 0.45
_LETTERS_IN_A_LINE = {"text": 112, "label": 17, "subject": 17, "check": 24, "check alone": 50, "fix": 44}
_FIRST_ROWS = 3


class _Part(NamedTuple):
    name: str
    title: str
    rows: list[dict[str, Any]]
    rest: str = "continued"
    """What becomes of the rows that do not fit: continued, given later in the report, or dropped."""


def summary_pages(figures: Figures, chapters: int, sheet_of: Mapping[str, int]) -> dict[str, Any]:
    """Return the summary's drawings and parts. Each part says how many of its rows are shown there."""
    report = figures.report
    views = _views(figures)
    parts = [each for each in _parts(figures, sheet_of) if each.rows]
    room = _TWO_PAGES - _HEAD_AND_FOOT - 1.4 * chapters - _views_height(views) - len(report.standards)
    shown = _fitting(parts, room)
    return {
        "standards": "; ".join(each.title.partition(",")[0] for each in report.standards),
        "views": views,
        "captions": " ".join(dict.fromkeys(text for each in views for text in each["sentences"])),
        "legend": status_legend(),
        "parts": [
            each._asdict() | {"shown": shown[each.name]}
            for each in parts
            if shown[each.name] or each.rest != "dropped"
        ],
    }


def _views(figures: Figures) -> list[dict[str, Any]]:
    """Return the first views. One that is very tall would push the findings off the summary."""
    return [each for each in house_views(figures) if each["height"] <= 1.5 * each["width"]][:_MOST_VIEWS]


def _views_height(views: list[dict[str, Any]]) -> float:
    rows = (views[at : at + _VIEWS_ACROSS] for at in range(0, len(views), _VIEWS_ACROSS))
    heights = [2 + _VIEW_WIDTH * max(each["height"] / each["width"] for each in row) for row in rows]
    return sum(heights) + 5 * bool(views)


def _parts(figures: Figures, sheet_of: Mapping[str, int]) -> list[_Part]:
    report = figures.report
    failures = wording.alike(wording.failures(report))
    standards = [_note("", wording.caution(each), f"{each.title}.") for each in report.standards]
    basis = [_note(title, text) for title, text in design_basis.topics(report)]
    basis += (
        _note("Assumed", f"{each.text} ({wording.some(each.elements)})")
        for each in wording.weighty_assumptions(report)
    )
    return [
        _Part("failures", "Failures", [_result(figures, each, sheet_of) for each in failures]),
        _Part("asked", "Information needed", list(_asked(report)), rest="later"),
        _Part("review", "Documents and details to verify", list(_to_verify(report))),
        _Part(
            "governing",
            "Governing cases",
            [_result(figures, [each], sheet_of) for each in _governing(report)],
            rest="dropped",
        ),
        _Part("basis", design_basis.TITLE, basis),
        _Part("standards", "Checked against", standards),
        _Part("not-checked", "Not checked", [_note("", each) for each in wording.not_checked(report)]),
    ]


def _note(label: str, text: str, lead: str = "", finding: Finding | None = None) -> dict[str, Any]:
    badge = wording.badge(finding) if finding else None
    return {"label": label, "lead": lead, "text": text, "badge": badge}


def _result(figures: Figures, alike: list[Finding], sheet_of: Mapping[str, int]) -> dict[str, Any]:
    first, report = alike[0], figures.report
    provided, limit = figures.sides(first)
    is_plain = provided and limit and ". " not in first.message
    sheets = (sheet_of.get(each.member or each.element) for each in alike)
    return {
        "anchor": wording.anchor(first),
        "section": first.section,
        "subject": ", ".join(wording.subjects(alike)),
        "drawn": wording.some(each.sheet for each in alike if each.sheet),
        "check": first.title if is_plain else in_trade_words(first.message, report),
        "provided": provided,
        "limit": limit,
        "used": percent_used(first),
        "fix": in_trade_words(first.fix or "", report),
        "remedies": [in_trade_words(each, report) for each in first.remedies],
        "sheets": sorted({each for each in sheets if each}),
    }


def _asked(report: Report) -> Iterator[dict[str, Any]]:
    for doubt in wording.doubtful_facts(report):
        yield _note("In doubt", in_trade_words(doubt.about, report), f"{doubt.element}:")
    for inquiry in (*asking.questions(report), *asking.checklist(report)):
        yield _note(inquiry.sections[0] if inquiry.sections else "", asking.in_words(inquiry, report)[0])
    for finding in wording.undecidable(report):
        yield _note(finding.section, in_trade_words(finding.message, report), f"{wording.subject(finding)}:")


def _to_verify(report: Report) -> Iterator[dict[str, Any]]:
    for group in wording.alike(wording.with_status(report, "review", "waived")):
        text, lead = in_trade_words(group[0].message, report), f"{', '.join(wording.subjects(group))}:"
        yield _note(group[0].section, text, lead, group[0])
    for text in wording.idle_waivers(report):
        yield _note("Waiver", text)


def _governing(report: Report) -> list[Finding]:
    """Return the passing case that uses most of its limit, for each kind of check that a schedule shows.

    A kind that has a failure is left out, since the failure governs it.
    """
    kinds: dict[str, list[Finding]] = {}
    for each in report.findings:
        if each.schedule and (each.status == "fail" or (each.status == "pass" and each.ratio is not None)):
            kinds.setdefault(each.schedule, []).append(each)
    worst_cases = (worst(kinds[name]) for name in sorted(kinds, key=lambda name: name == SETTLING))
    return [each for each in worst_cases if each and each.status == "pass"]


def _height(row: dict[str, Any]) -> float:
    """Estimate a row's height from its longest cell."""
    cells: dict[str, str]
    if "check" not in row:
        cells = {"label": row["label"], "text": f"{row['lead']} {row['text']}"}
    elif fix := " ".join((row["fix"], *row["remedies"])):
        cells = {"subject": f"{row['subject']} {row['drawn']}", "check": row["check"], "fix": fix}
    else:
        cells = {"subject": row["subject"], "check alone": row["check"]}
    lines = (
        math.ceil(len(text) / _LETTERS_IN_A_LINE[name]) + text.count("\n") for name, text in cells.items()
    )
    return max(lines) + _BETWEEN_ROWS


def _fitting(parts: list[_Part], room: float) -> dict[str, int]:
    """Return how many rows of each part fit. Each gets a few, and then the most urgent take what is left."""
    shown = dict.fromkeys((each.name for each in parts), 0)
    needed = [each for each in parts if each.rest != "dropped"]
    room -= _TITLE * len(needed)
    # A summary that is filed alone must say what it rests on and leaves out, however long its questions are.
    by_urgency = sorted(needed, key=lambda each: each.rest == "later")
    for most, turn in ((1, needed), (_FIRST_ROWS, needed), (None, by_urgency)):
        for part in turn:
            for row in part.rows[shown[part.name] : most]:
                if (height := _height(row)) > room:
                    break
                room -= height
                shown[part.name] += 1
    for part in parts:
        if part.rest == "dropped" and (height := _TITLE + sum(map(_height, part.rows))) <= room:
            room -= height
            shown[part.name] = len(part.rows)
    return shown
