"""Applies waivers to failures, and accounts for each waiver."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from timberlint.building.placeholders import gives_reason, names_something, says_nothing_exists
from timberlint.language.quantities import parse_quantity
from timberlint.language.units import UNITS
from timberlint.names import words
from timberlint.report import Element, Finding, ProjectHeading, Quantity, WaiverState, WaiverUse, finding_key
from timberlint.review.design import Designs
from timberlint.tolerance import order

if TYPE_CHECKING:
    from timberlint.inputs.waiver_file import Waiver


def waive(
    findings: Iterable[Finding],
    waivers: Sequence["Waiver"],
    project: ProjectHeading,
    elements: Iterable[Element],
) -> tuple[list[Finding], tuple[WaiverUse, ...]]:
    """Return the findings with each approved failure waived, and what became of each waiver."""
    ledger = Waivers(waivers, project, Designs(elements))
    return list(map(ledger.apply, findings)), tuple(ledger.uses())


class Waivers:
    def __init__(self, waivers: Sequence["Waiver"], project: ProjectHeading, designs: Designs) -> None:
        self._designs = designs
        self._changed: dict[Waiver, tuple[str, ...]] = {}
        self._lacking: dict[Waiver, tuple[str, ...]] = {}
        self._states: dict[Waiver, WaiverState] = {}
        self._by_subject: dict[tuple[str, str, str | None], list[Waiver]] = {}
        today = datetime.date.today().isoformat()
        for waiver in (each for each in waivers if _could_be_for(each, project)):
            expired = waiver.expires is not None and waiver.expires < today
            self._states[waiver] = "expired" if expired else "unused"
            self._lacking[waiver] = (*_lacking_identity(waiver, project), *_lacking_approval(waiver))
            if not expired and not self._lacking[waiver]:
                self._by_subject.setdefault((waiver.rule, waiver.element, waiver.member), []).append(waiver)

    def apply(self, finding: Finding) -> Finding:
        if finding.status != "fail":
            return finding
        for waiver in self._by_subject.get(finding_key(finding), ()):
            differing = {*waiver.design} ^ {*self._designs.of(finding)} if waiver.design else ()
            self._changed[waiver] = tuple(sorted({each.partition(" = ")[0] for each in differing}))
            self._states[waiver] = "used" if _covers(waiver, finding) and not differing else "exceeded"
            if self._states[waiver] == "used":
                message = f"{finding.message} Waived by {waiver.approver}: {waiver.reason}"
                waived = {"status": "waived", "message": message, "fix": None, "remedies": (), "missing": ()}
                use = WaiverUse(state="used", **waiver.model_dump())
                return finding.model_copy(update=waived | {"waiver": use})
        return finding

    def uses(self) -> Iterator[WaiverUse]:
        for waiver, state in self._states.items():
            changed, lacking = self._changed.get(waiver, ()), self._lacking[waiver]
            yield WaiverUse(state=state, changed=changed, lacking=lacking, **waiver.model_dump())


def identity(project: ProjectHeading) -> dict[str, str]:
    """Return the keys of a waiver that tell this project from another of its name."""
    permit = project.permit or ""
    # Many projects share a permit of "applied for".
    has_permit = names_something(permit) and not says_nothing_exists(permit)
    keys = {"project": permit if has_permit else project.name, "address": project.address}
    return {key: text for key, text in keys.items() if text}


def as_it_stands(finding: Finding) -> dict[str, Any]:
    """Return the keys of a waiver that say which failure it is for, and how bad that is."""
    return {
        "rule": finding.rule,
        "element": finding.element,
        "member": finding.member,
        "provided": _exact(finding.provided),
        "limit": _exact(finding.limit),
        "facts": finding.unmet,
    }


def _exact(figure: Quantity | None) -> str | None:
    return f"{figure.value:.12g} {figure.unit}".strip() if figure else None


def _same(first: str | None, second: str | None) -> bool:
    return words(first or "") == words(second or "")


def _could_be_for(waiver: "Waiver", project: ProjectHeading) -> bool:
    is_named = any(_same(waiver.project, each) for each in (project.name, identity(project).get("project")))
    return is_named and (not waiver.address or not project.address or _same(waiver.address, project.address))


def _lacking_identity(waiver: "Waiver", project: ProjectHeading) -> tuple[str, ...]:
    """Return what must be written before a waiver can belong to this project and no other."""
    keys = identity(project)
    if not _same(waiver.project, keys["project"]):
        return (f"project: {keys['project']} in the waiver",)
    if waiver.address and not project.address:
        return (f"address: {waiver.address} under the building's project",)
    if project.address and not waiver.address and _same(waiver.project, project.name):
        return (f"address: {project.address} in the waiver",)
    return ()


def _lacking_approval(waiver: "Waiver") -> Iterator[str]:
    """Yield what must be written in place of a waiver's placeholder for its approver or its reason."""
    if not names_something(waiver.approver):
        yield f"who approved it in place of '{waiver.approver}'"
    if not gives_reason(waiver.reason):
        yield f"why it was approved in place of '{waiver.reason}'"


def _covers(waiver: "Waiver", finding: Finding) -> bool:
    """Return whether a failure is no worse than the one that was approved.

    Neither figure may have moved further from the other, and the same other facts must fail.
    """
    if (waiver.facts or None) != finding.unmet:
        return False
    if finding.provided is None or finding.limit is None:
        # A figure known only as a range could be anything, so it cannot have been approved.
        return finding.basis == "declared" and waiver.provided is None
    provided, limit = _against(finding.provided, waiver.provided), _against(finding.limit, waiver.limit)
    if provided is None or limit is None:
        return False
    excess = order(finding.provided.value, finding.limit.value)
    return provided in (0, -excess) and limit in (0, excess)


def _against(found: Quantity, approved: str | None) -> int | None:
    unit, quantity = UNITS[found.unit], parse_quantity(approved) if approved else None
    if quantity is None or quantity.unit.dimension != unit.dimension:
        return None
    return order(unit.to_base(found.value), quantity.value)
