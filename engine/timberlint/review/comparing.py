"""Finds what changed between two submittals."""

import re
from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter
from typing import Literal, NamedTuple, get_args

from timberlint.building.base import BUILDING_ID
from timberlint.building.model import HOUSE, TYPICAL
from timberlint.problems import written_within_element
from timberlint.report import CONSISTENCY_SECTION, HOUSE_SECTION, Fact, Finding, Report
from timberlint.tolerance import order

Outcome = Literal["new", "remains", "removed", "no_longer_checked", "resolved"]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
_OPEN = ("fail", "needs_info", "review", "waived")
_IN_TYPICAL = re.compile(rf"^{TYPICAL}\.\w+\.")
_Key = tuple[str, str, str | None]


class FindingChange(NamedTuple):
    outcome: Outcome
    before: Finding | None
    after: Finding | None

    @property
    def latest(self) -> Finding:
        finding = self.after or self.before
        assert finding is not None
        return finding


class InputChange(NamedTuple):
    element: str
    field: str
    before: Fact | None
    after: Fact | None


class Comparison(NamedTuple):
    old: Report
    new: Report
    findings: list[FindingChange]
    inputs: list[InputChange]
    added: list[str]
    removed: list[str]


def compare(old: Report, new: Report) -> Comparison:
    before, after = (
        {each.id: {fact.field: fact for fact in each.facts} for each in r.elements} for r in (old, new)
    )
    inputs = [
        InputChange(element, field, before[element].get(field), facts.get(field))
        for element, facts in after.items()
        if element in before
        for field in {**before[element], **facts}
        if not _same(before[element].get(field), facts.get(field))
    ]
    removed = [element for element in before if element not in after]
    added = [element for element in after if element not in before]
    return Comparison(old, new, list(_changes(old, new, set(removed))), inputs, added, removed)


def _same(before: Fact | None, after: Fact | None) -> bool:
    if before and after and isinstance(before.value, float) and isinstance(after.value, float):
        return order(before.value, after.value) == 0
    if before and after and isinstance(before.value, tuple) and isinstance(after.value, tuple):
        return sorted(before.value) == sorted(after.value)
    return before == after


def _keyed(report: Report, across_packs: bool) -> dict[_Key, Finding]:
    return {
        (each.rule.partition("/")[2] if across_packs else each.rule, each.element, each.member): each
        for each in report.findings
        if each.status != "not_applicable"
    }


def _changes(old: Report, new: Report, removed: set[str]) -> Iterator[FindingChange]:
    # A resubmittal may move to another edition, whose rules have the same sections and names.
    across_packs = len(old.standards) == len(new.standards) == 1
    before, after = _keyed(old, across_packs), _keyed(new, across_packs)
    for key, now in after.items():
        was = before.get(key)
        was_open = was is not None and was.status in _OPEN
        if now.status in _OPEN:
            newly_fails = now.status == "fail" and was is not None and was.status != "fail"
            yield FindingChange("remains" if was_open and not newly_fails else "new", was, now)
        elif was_open:
            yield FindingChange("resolved", was, now)
    checked = {standard.id for standard in new.standards} if not new.selection else set()
    now_stated = set(_answered(old, new))
    for key, was in before.items():
        if key not in after and was.status in _OPEN:
            if was.element in removed or was.member in removed:
                yield FindingChange("removed", was, None)
            else:
                # A question goes away by being answered; anything else that vanishes deserves a look.
                is_checked = was.standard in checked or was.section == HOUSE_SECTION
                answered = is_checked and not now_stated.isdisjoint(_asked_by(was))
                yield FindingChange("resolved" if answered else "no_longer_checked", was, None)


def _asked_by(finding: Finding) -> tuple[str, ...]:
    """Return the paths whose answer or correction would make a finding go away.

    Even a confirmed doubt goes away when its figure is corrected.
    """
    if finding.section == CONSISTENCY_SECTION:
        return (finding.location.path,)
    return finding.missing if finding.status == "needs_info" else ()


def field_of(path: str) -> str:
    """Return a path's field within its element, though a made or typical fact is written elsewhere."""
    return _IN_TYPICAL.sub("", written_within_element(path))


def _answered(old: Report, new: Report) -> Iterator[str]:
    """Yield the paths that the old report asked for or doubted, and that the new one states."""
    stated = {each.id: [fact.field for fact in each.facts] for each in new.elements}
    stated.setdefault(BUILDING_ID, []).extend({each.kind for each in new.elements})
    asked = [(each.element, each.location.path) for each in old.questions]
    asked += ((it.element, it.location.path) for it in old.findings if it.section == CONSISTENCY_SECTION)
    own_paths = _own_paths(old)
    for element, path in asked:
        field = field_of(path)
        names = stated.get(BUILDING_ID if path.startswith(f"{HOUSE}.") else element, ())
        if any(name == field or name.startswith((f"{field}.", f"{field}[")) for name in names):
            yield path
            if _IN_TYPICAL.match(path):
                yield from (f"{each}.{field}" for each in own_paths.get(element, ()))


def _own_paths(report: Report) -> dict[str, tuple[str, str]]:
    """Return the two paths that each element may go by: with its position, and with its id."""
    return {
        element.id: (f"{kind}[{position}]", f"{kind}[{element.id}]")
        for kind, elements in groupby(report.elements, attrgetter("kind"))
        for position, element in enumerate(elements)
    }
