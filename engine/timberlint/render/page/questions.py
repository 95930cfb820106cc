"""What the page asks for: the missing facts, the checklist of declarations, and the doubts."""

import re
from collections.abc import Collection
from typing import Any

from timberlint.building.base import BUILDING_ID, CONFIRMED
from timberlint.building.facts import YesNo
from timberlint.problems import written_within_element
from timberlint.render import asking, wording
from timberlint.render.labels import in_trade_words
from timberlint.render.page.places import Places
from timberlint.report import CONSISTENCY_SECTION, Finding, Report

_ASKS_FOR_A_FLAG = f"Give {YesNo().hint()}."
_HOW_A_FILE_CONFIRMS = re.compile(rf", as in {CONFIRMED}: \{{.*?\}}")


def questions(report: Report, places: Places, bad: Collection[str]) -> dict[str, list[dict[str, Any]]]:
    """Return the three lists. A field among the ``bad`` paths is to be corrected, and is not asked for."""
    locations = {each.location.path: each.location for each in report.questions}
    asked: dict[str, list[dict[str, Any]]] = {"missing": [], "checklist": []}
    for inquiry in report.inquiries:
        if fields := [locations[each] for each in inquiry.fields if not _holds_any(each, bad)]:
            question, about = asking.in_words(inquiry, report)
            asked["checklist" if inquiry.is_declaration else "missing"].append(
                {
                    "text": question,
                    "about": about,
                    "is_flag": inquiry.how.startswith(_ASKS_FOR_A_FLAG),
                    "places": places.each(fields),
                }
            )
    return {**asked, "doubts": _doubts(report, places)}


def _holds_any(path: str, bad: Collection[str]) -> bool:
    return any(each == path or each.startswith(f"{path}[") for each in bad)


def is_doubted_override(finding: Finding) -> bool:
    """Return whether it doubts an entry that overrides the house. No question stands for such a doubt."""
    return finding.status == "needs_info" and finding.rule.endswith(f"/{CONSISTENCY_SECTION}/overrides-house")


def _doubts(report: Report, places: Places) -> list[dict[str, Any]]:
    doubts = [(it.element, it.about, it.location, it.doubted) for it in wording.doubtful_facts(report)]
    doubts += (
        (each.element, each.message, each.location, written_within_element(each.location.path))
        for each in filter(is_doubted_override, report.findings)
    )
    kinds = {each.id: each.kind for each in report.elements} if doubts else {}
    return [
        {
            "text": in_trade_words(_HOW_A_FILE_CONFIRMS.sub("", text), report),
            "element": element,
            "places": [places.at(location)],
            "confirm": {"list": kinds.get(element, BUILDING_ID), "field": field} if field else None,
        }
        for element, text, location, field in doubts
    ]
