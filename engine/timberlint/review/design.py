"""Writes down what a failure's element was like, so that a waiver holds for that design alone."""

from collections.abc import Iterable, Iterator

from timberlint.building.base import BUILDING_ID
from timberlint.building.model import HOUSE
from timberlint.report import Element, Fact, Finding

_NOT_DESIGN = ("notes", "sheet", "ifc_guid", "project", "standards", "member", "confirmed")


class Designs:
    def __init__(self, elements: Iterable[Element]) -> None:
        self._facts: dict[str, tuple[Fact, ...]] = {}
        self._made: set[str] = set()
        for element in elements:
            self._facts[element.id] = element.facts
            if element.from_house:
                self._made.add(element.id)

    def of(self, finding: Finding) -> tuple[str, ...]:
        """Return the facts of a finding's element, member and log type, each as a line of text.

        A made element also has those of the house, which gives its loads.
        The fact that a waiver's ``provided`` already binds is left out.
        """
        owners = [name for name in (finding.element, finding.member) if name]
        owners += [log for name in owners for log in self._logs(name)]
        facts = [(name, fact) for name in dict.fromkeys(owners) for fact in self._facts.get(name, ())]
        if not self._made.isdisjoint(owners):
            facts += (
                (BUILDING_ID, it) for it in self._facts[BUILDING_ID] if it.field.startswith(f"{HOUSE}.")
            )
        return tuple(
            f"{name}: {fact.field} = {as_text(fact)}"
            for name, fact in facts
            if fact.field.partition(".")[0] not in _NOT_DESIGN and not _is_provided(fact, finding)
        )

    def _logs(self, element: str) -> Iterator[str]:
        for fact in self._facts.get(element, ()):
            if fact.field == "log" and isinstance(fact.value, tuple):
                yield from fact.value


def _is_provided(fact: Fact, finding: Finding) -> bool:
    provided = finding.provided
    return bool(
        provided and provided.value == fact.value and finding.location.path.endswith(f".{fact.field}")
    )


def as_text(fact: Fact) -> str:
    if isinstance(fact.value, bool):
        return "yes" if fact.value else "no"
    if isinstance(fact.value, tuple):
        return ", ".join(sorted(fact.value))
    return f"{fact.value:.8g} {fact.unit or ''}".strip() if isinstance(fact.value, float) else str(fact.value)
