"""What the page shows at once after an edit. The rest is in ``details`` and ``fixes``."""

from collections.abc import Iterable
from typing import Any

from timberlint.assemble.editing.drafting import CheckedDraft
from timberlint.assemble.editing.gauges import gauges
from timberlint.assemble.editing.inspection import Inspection
from timberlint.language.display import Display
from timberlint.render import wording
from timberlint.render.documents.drawings import drawings, house_views
from timberlint.render.figures import Figures
from timberlint.render.page import findings
from timberlint.render.page.live_figures import LiveFigures
from timberlint.render.page.places import Places
from timberlint.render.page.problems import place_of, problems
from timberlint.render.page.questions import questions
from timberlint.report import Report

_LISTS = ("cautions", "states", "views", "drawings", "missing", "checklist", "doubts", "failures", "reviews")
_TO_DO = {"kind": "needs_info", "label": "TO DO"}
_NOTHING_YET = "Describe the house, and it is checked as you type."


def describe(draft: CheckedDraft, focus: str) -> dict[str, Any]:
    """Return the results, with the drawing of the element ``focus``."""
    told = {"problems": problems(draft)}
    if (inspection := draft.inspection) is None:
        summary = f"{_to_correct(draft)} Nothing can be checked until then." if draft.bad else _NOTHING_YET
        empty: dict[str, Any] = {name: [] for name in (*_LISTS, "gauges")}
        return {**told, **empty, "verdict": None, "summary": summary, "passed": 0}
    report, places = inspection.report, Places(inspection.index.making.document)
    figures, bad = LiveFigures(inspection), [place_of(each, draft) for each in draft.bad]
    return {
        **told,
        "verdict": report.verdict,
        "summary": f"{_to_correct(draft)} {wording.summary(report)}".strip(),
        "cautions": [f"{each.title}. {wording.caution(each)}" for each in report.standards],
        "states": list(_states(report, (places.parts(each)[1] for each in bad)).items()),
        "views": house_views(figures, interactive=True),
        "drawings": _drawings(figures, focus),
        **questions(report, places, {each.path for each in bad}),
        "failures": findings.failures(inspection, places),
        "reviews": findings.reviews(inspection, places),
        "passed": len(wording.with_status(report, "pass", "exempt")),
        "gauges": _gauges(inspection),
    }


def _to_correct(draft: CheckedDraft) -> str:
    number = len(draft.bad)
    return f"{number} {'entry has' if number == 1 else 'entries have'} to be corrected." * bool(number)


def _drawings(figures: Figures, focus: str) -> list[dict[str, Any]]:
    """Return the drawing of the element in hand or, for a cut or an opening, that of its beam or wall."""
    kind = figures.kinds.get(focus)
    if kind is None:
        return []
    return drawings(figures, {focus, *(figures.holders(focus) if kind in ("cuts", "openings") else ())})


def _states(report: Report, faulty: Iterable[str]) -> dict[str, dict[str, str]]:
    """Return each element's worst status. A member takes in those of its cuts."""
    states = [(name, _TO_DO) for name in (*faulty, *(each.element for each in report.questions)) if name]
    for each in report.findings:
        badge = _TO_DO if each.status == "needs_info" else wording.badge(each)
        states += ((name, badge) for name in (each.element, each.member) if name)
    worst_first = [each["kind"] for each in wording.BADGES]
    return dict(sorted(states, key=lambda each: -worst_first.index(each[1]["kind"])))


def _gauges(inspection: Inspection) -> list[dict[str, Any]]:
    display, found = Display(inspection.options.units, builders=True), []
    for place, gauge in gauges(inspection).items():
        worst, is_over = gauge.worst, bool(gauge.worst and gauge.worst.status != "pass")
        share = findings.percent(worst) if worst and (is_over or not gauge.is_partial) else None
        needs = display.safe(*gauge.least, upward=True) if gauge.least else None
        if is_over or needs or share is not None:
            title = worst.title if worst else ""
            found.append(
                {**place._asdict(), "percent": share, "needs": needs, "over": is_over, "title": title}
            )
    return found
