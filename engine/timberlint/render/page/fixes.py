"""The one-click fixes and answers, each with a short label and a warning of what else it does."""

from typing import Any

from timberlint.assemble.editing.answers import answers
from timberlint.assemble.editing.changes import Change
from timberlint.assemble.editing.fixes import fixes
from timberlint.assemble.editing.inspection import Inspection
from timberlint.assemble.editing.rechecking import Fix
from timberlint.names import listed
from timberlint.render.labels import element_names, field_label
from timberlint.render.labels.fields import in_a_sentence
from timberlint.render.page.findings import key_of
from timberlint.render.page.places import Places
from timberlint.report import Finding, Report

_MOST_NAMED = 3


def describe(inspection: Inspection | None) -> dict[str, list[dict[str, Any]]]:
    if inspection is None:
        return {"fixes": [], "least": []}
    report, places = inspection.report, Places(inspection.index.making.document)
    return {
        "fixes": [
            {**_offer(each, report, places), "clears": list(map(key_of, each.effects.cleared))}
            for each in fixes(inspection)
        ],
        "least": [
            {**_offer(each, report, places), "places": _answered(each.change, places)}
            for each in answers(inspection)
        ],
    }


def _offer(fix: Fix, report: Report, places: Places) -> dict[str, Any]:
    broken, opened = fix.effects.broken, fix.effects.opened
    warnings = (
        fix.change.caution,
        f"Then this would fail: {_checks(broken, report)}." if broken else "",
        f"Then more facts would be needed for: {_checks(opened, report)}." if opened else "",
    )
    return {
        "label": _label(fix.change, report, places),
        "edits": [each._asdict() for each in fix.change.edits],
        "warning": " ".join(filter(None, warnings)),
    }


def _label(change: Change, report: Report, places: Places) -> str:
    kind, element, field = places.parts(places.of_element(change.path))
    name = in_a_sentence(field_label(kind, field))
    if element:
        name += f" of {element_names([element], report, placed=False)}"
    if change.how == "figure":
        return f"Set the {name} to {change.text}"
    if change.how == "log type":
        return f"Change the {name} to {change.text}"
    return f"Change the {name} to a new one of {change.text}"


def _answered(change: Change, places: Places) -> list[dict[str, Any]]:
    """Return the field, and the group that holds it, since either may be what is asked for."""
    return places.each(places.of_element(change.path[:size]) for size in range(len(change.path), 2, -1))


def _checks(findings: list[Finding], report: Report) -> str:
    elements: dict[str, list[str]] = {}
    for each in findings:
        elements.setdefault(in_a_sentence(each.title), []).append(each.element)
    named = [f"{title} ({element_names(some, report, placed=False)})" for title, some in elements.items()]
    more = len(named) - _MOST_NAMED
    return listed([*named[:_MOST_NAMED], *([f"{more} more"] if more > 0 else [])])
