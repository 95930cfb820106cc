"""Decides which elements have a sheet, which share one, and which go on the sheet of their beam or wall."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field

from timberlint.building.base import BUILDING_ID
from timberlint.calculations import Amount, Calculations, Owner, Test, leaves
from timberlint.render.documents.sheets.signatures import Signatures
from timberlint.render.figures import Figures
from timberlint.report import CONSISTENCY_SECTION, Finding
from timberlint.tolerance import denoised

LOGS, WALLS, _BEAMS = "logs", "walls", "beams"
_FIRST = (LOGS, WALLS, _BEAMS, "posts")
"""The kinds that always have sheets, in the order that each one's figures are used by the next."""
_UNMET = ("fail", "needs_info", "review", "waived")
_NO_FIGURES = ("id", "sheet")


@dataclass(eq=False)
class Group:
    """The elements of one sheet, with their findings and those of what is in them."""

    number: int
    kind: str
    elements: list[str] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def _is_settled_doubt(finding: Finding) -> bool:
    return finding.section == CONSISTENCY_SECTION and finding.status in ("pass", "exempt")


class Groups:
    def __init__(self, figures: Figures, calculations: Calculations, signatures: Signatures) -> None:
        self._figures, self._calculations, self._signatures = figures, calculations, signatures
        self._facts = {each.id: each.facts for each in figures.report.elements}
        findings = [
            each
            for each in figures.report.findings
            if each.status != "not_applicable" and not _is_settled_doubt(each)
        ]
        checked = {self._host(each.element, each.member) for each in findings}
        self._depths = self._beam_depths()
        hosts = [it for it, kind in figures.kinds.items() if kind in _FIRST or it in checked]
        alike: dict[Hashable, Group] = {}
        self._of: dict[str, Group] = {}
        for element in sorted(hosts, key=self._rank):
            group = Group(len(alike) + 1, figures.kinds[element])
            self._of[element] = alike.setdefault(self._likeness(element), group)
            self._of[element].elements.append(element)
        self._having: dict[Hashable, set[str]] = defaultdict(set)
        for amount in calculations.amounts:
            self._having[self._identity(amount)].add(amount.owner.element)
        self._shared: dict[Amount, bool] = {}
        self.all = list(alike.values())
        for each in findings:
            if found := self.home(Owner(each.element, each.member)):
                found.findings.append(each)

    def home(self, owner: Owner) -> Group | None:
        return self._of.get(self._host(owner.element, owner.member))

    def unmet_elsewhere(self, group: Group) -> dict[str, Group]:
        """Return what is in a sheet's elements, or is their log type, and is unmet on another sheet."""
        log = self._figures.text(group.elements[0], "log")
        return {
            each.element: other
            for other in self.all
            if other is not group
            for each in other.findings
            if each.status in _UNMET and not each.member
            if each.element == log or (not self.is_host(each.element) and self._is_in(each.element, group))
        }

    def _is_in(self, element: str, group: Group) -> bool:
        return not set(self._figures.holders(element)).isdisjoint(group.elements)

    def is_host(self, element: str) -> bool:
        return element in self._of

    def is_shared(self, amount: Amount) -> bool:
        """Return whether an element's amount is that of every element on its sheet."""
        if amount not in self._shared:
            self._shared[amount] = self._is_shared(amount, self._of[amount.owner.element].elements)
        return self._shared[amount]

    def _identity(self, amount: Amount) -> Hashable:
        """Return what is equal for equal amounts. A fact is its figure, however the house came to give it."""
        if amount.field and amount.value is not None:
            return amount.field, amount.owner.part, denoised(amount.value)
        return self._signatures.of(amount)

    def _is_shared(self, amount: Amount, elements: list[str]) -> bool:
        if self._having[self._identity(amount)].issuperset(elements):
            return True
        if amount.field:
            stated = {self._figures.number(each, amount.field[1]) for each in elements}
            return len(stated) == 1 and None not in stated
        if amount.formula is None:
            return False
        # No check needed it of the others, but it follows from what they share.
        return all(
            self._figures.kinds.get(each.owner.element) == LOGS
            or (each.owner.element == amount.owner.element and self.is_shared(each))
            for each in leaves(amount.formula)
            if isinstance(each, Amount)
        )

    def tests(self, finding: Finding) -> tuple[Test, ...]:
        key = (finding.standard, finding.rule, finding.element, finding.member)
        return self._calculations.tests.get(key, ())

    def _host(self, element: str, member: str | None) -> str:
        if member or self._figures.kinds.get(element) in _FIRST:
            return member or element
        return next((each for each in self._figures.holders(element) if each in self._figures.kinds), element)

    def _beam_depths(self) -> dict[str, int]:
        """Return how many tiers of beams each beam carries, so that sheets can follow the load down."""
        depths = {each: 0 for each, kind in self._figures.kinds.items() if kind == _BEAMS}
        carried = set(depths)
        # Beams that hold each other up would go round for ever.
        for depth in range(1, len(depths)):
            supports = (
                self._figures.fact(each, field)
                for each in carried
                for field in self._figures.items(each, "bears_on")
            )
            carried = {it for each in supports if isinstance(each, tuple) for it in each if it in depths}
            depths |= dict.fromkeys(carried, depth)
        return depths

    def _rank(self, element: str) -> tuple[int, int, bool]:
        kind = self._figures.kinds[element]
        place = _FIRST.index(kind) if kind in _FIRST else len(_FIRST)
        return place, self._depths.get(element, 0), element == BUILDING_ID

    def _likeness(self, element: str) -> Hashable:
        """Return what is equal for elements with the same figures."""
        figures, kind = self._figures, self._figures.kinds[element]
        if kind == LOGS:
            return tuple(each for each in self._facts[element] if each.field not in _NO_FIGURES)
        own = [each for each in figures.findings(element) if each.section != CONSISTENCY_SECTION]
        # Members with the same stresses and deflections share a sheet, which lists what else differs.
        telling = [each for each in own if each.schedule] or own
        checks = ((each.rule, each.status, each.provided, each.limit) for each in telling)
        headlines = (
            each.value and denoised(each.value) for each in self._calculations.headlines.get(element, ())
        )
        # Even with nothing yet to calculate, a sketch must be true of all that it stands for.
        drawn = (figures.fact(element, "log"), figures.number(element, "height"), *figures.spans(element))
        return kind, drawn, tuple(checks), tuple(headlines)
