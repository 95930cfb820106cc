"""Applies waivers to failures, and accounts for each waiver."""

import datetime
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from timberlint.building.project import Project
from timberlint.checking.design import Designs
from timberlint.language.quantities import parse_quantity
from timberlint.language.tolerance import order
from timberlint.language.units import UNITS
from timberlint.report import Finding, Quantity, WaiverState, WaiverUse

if TYPE_CHECKING:
    from timberlint.checking.waiver_file import Waiver


class Waivers:
    def __init__(self, waivers: Sequence["Waiver"], project: Project | None, designs: Designs) -> None:
        self._designs = designs
        self._changed: dict[Waiver, tuple[str, ...]] = {}
        names = {each.casefold() for each in (project.name, project.permit) if each} if project else set()
        self._states: dict[Waiver, WaiverState] = {}
        self._by_subject: dict[tuple[str, str, str | None], list[Waiver]] = {}
        today = datetime.date.today().isoformat()
        for waiver in waivers:
            if waiver.project.casefold() in names:
                expired = waiver.expires is not None and waiver.expires < today
                self._states[waiver] = "expired" if expired else "unused"
                if not expired:
                    self._by_subject.setdefault((waiver.rule, waiver.element, waiver.member), []).append(
                        waiver
                    )

    def apply(self, finding: Finding) -> Finding:
        if finding.status != "fail":
            return finding
        for waiver in self._by_subject.get((finding.rule, finding.element, finding.member), ()):
            differing = {*waiver.design} ^ {*self._designs.of(finding)} if waiver.design else ()
            self._changed[waiver] = tuple(sorted({each.partition(" = ")[0] for each in differing}))
            self._states[waiver] = "used" if _covers(waiver, finding) and not differing else "exceeded"
            if self._states[waiver] == "used":
                message = f"{finding.message} Waived by {waiver.approver}: {waiver.reason}"
                waived = {"status": "waived", "message": message, "fix": None, "remedies": (), "missing": ()}
                return finding.model_copy(update=waived | {"waiver": _use(waiver, "used")})
        return finding

    def uses(self) -> Iterator[WaiverUse]:
        return (_use(waiver, state, self._changed.get(waiver, ())) for waiver, state in self._states.items())


def _use(waiver: "Waiver", state: WaiverState, changed: tuple[str, ...] = ()) -> WaiverUse:
    return WaiverUse(state=state, changed=changed, **waiver.model_dump())


def _covers(waiver: "Waiver", finding: Finding) -> bool:
    """Neither figure may have moved further from the other, and the same other facts must fail."""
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
