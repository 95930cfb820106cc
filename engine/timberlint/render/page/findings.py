"""The findings as the page lists them, and what each failure has done without."""

from collections.abc import Iterator
from typing import Any

from timberlint.assemble.editing.defaults import Defaults
from timberlint.assemble.editing.inspection import Inspection, Outcome
from timberlint.assemble.editing.places import Place
from timberlint.names import listed
from timberlint.render import wording
from timberlint.render.labels import element_name, element_names, field_label, in_trade_words
from timberlint.render.labels.fields import in_a_sentence
from timberlint.render.page.places import Places
from timberlint.render.page.questions import is_doubted_override
from timberlint.report import Finding, Report
from timberlint.review.opposed import agreed_fix, clashes
from timberlint.tolerance import round_up

_KEY_LENGTH = 16


def key_of(finding: Finding) -> str:
    """Return what tells a finding from the others, in this request and the next."""
    return wording.fingerprint(finding)[:_KEY_LENGTH]


def percent(finding: Finding) -> int | None:
    """Return the share used, rounded up so that what is over its limit never shows as 100."""
    return (
        None if finding.ratio is None else max(int(round_up(finding.ratio * 100)), 101 * (finding.ratio > 1))
    )


def subject(finding: Finding, report: Report) -> str:
    return element_name(finding.element, report, finding.member)


def line(finding: Finding, report: Report, places: list[dict[str, Any]], fix: str = "") -> dict[str, Any]:
    name = subject(finding, report)
    return {
        "key": key_of(finding),
        "badge": wording.badge(finding),
        "section": finding.section,
        "title": finding.title,
        "subject": (name if name.startswith(finding.element) else name[0].upper() + name[1:])
        + " (amended)" * finding.amended,
        "element": finding.element,
        "text": in_trade_words(f"{finding.message} {fix or finding.fix or ''}".strip(), report),
        "percent": percent(finding),
        "places": places,
    }


def failures(inspection: Inspection, places: Places) -> list[dict[str, Any]]:
    report, defaults = inspection.report, Defaults(inspection)
    opposed = clashes(report)
    return [
        {
            **line(
                each.finding,
                report,
                _where(each.finding, inspection, places),
                agreed_fix(each.finding, opposed),
            ),
            "depends": list(_depends(each, defaults, report, places)),
        }
        for each in inspection.outcomes
        if each.finding.status == "fail"
    ]


def reviews(inspection: Inspection, places: Places) -> list[dict[str, Any]]:
    """Return what a person must decide, what is waived, and what no field would settle."""
    report, unproven = inspection.report, {id(it.finding) for it in inspection.outcomes if it.is_unproven}
    undecidable = (it for it in wording.undecidable(report) if id(it) not in unproven)
    shown = (
        *(it for it in undecidable if not is_doubted_override(it)),
        *wording.with_status(report, "review", "waived"),
    )
    return [line(each, report, [places.at(each.location)]) for each in shown]


def _where(finding: Finding, inspection: Inspection, places: Places) -> list[dict[str, Any]]:
    """Return where to mend a failure. A fact that others share is mended in the element's own field."""
    kind, element, field = places.parts(finding.location)
    entry = inspection.index.by_id.get(finding.element)
    if entry and entry.kind == kind and field and not element:
        return places.each([places.of_element((*entry.path, *field.split("."))), finding.location])
    if entry and getattr(entry.element, "log", None) and not (element and field):
        return places.each([places.of_fact((*entry.path, "log")), finding.location])
    return [places.at(finding.location)]


def _depends(
    failure: Outcome, defaults: Defaults, report: Report, places: Places
) -> Iterator[dict[str, Any]]:
    named: set[str] = set()
    for assumption, fields in defaults.behind(failure.decided):
        unstated = list(map(places.of_fact, fields))
        named.update(each.path for each in unstated)
        text = f"Not stated: {_facts(unstated, report, places)}. Assumed: {in_a_sentence(assumption)}"
        yield {"text": in_trade_words(text, report), "places": places.each(unstated)}
    if others := [Place(each, None) for each in failure.finding.missing if each not in named]:
        yield {
            "text": f"It might pass if you stated {_facts(others, report, places)}.",
            "places": places.each(others),
        }


def _facts(fields: list[Place], report: Report, places: Places) -> str:
    """Name some fields in a phrase, such as "the cope and grade of log type d8"."""
    labels: dict[str, list[str]] = {}
    for kind, element, field in map(places.parts, fields):
        labels.setdefault(element, []).append(in_a_sentence(field_label(kind, field)))
    owners: dict[str, list[str]] = {}
    for element, some in labels.items():
        owners.setdefault(listed(dict.fromkeys(some)), []).append(element)
    return ", and ".join(
        f"the {facts}" + (f" of {element_names(some, report, placed=False)}" if all(some) else "")
        for facts, some in owners.items()
    )
