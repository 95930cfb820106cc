"""Works out the share used and the gap required, for each field that they are shown beside."""

from collections.abc import Iterator
from dataclasses import dataclass

from timberlint.assemble.editing.inspection import Inspection, Outcome
from timberlint.assemble.editing.places import Place, own_place, source_place
from timberlint.building.index import Entry
from timberlint.building.model import HOUSE
from timberlint.evaluate.decide import applies
from timberlint.evaluate.deciding import Limit, governing
from timberlint.evaluate.records import Record
from timberlint.language.units import UNITS, Unit, UnitSystem
from timberlint.language.values import FactRead
from timberlint.problems import FieldPath
from timberlint.report import Finding
from timberlint.sizing.gaps import STEPS_TO_AN_INCH
from timberlint.sizing.unstated_gaps import known_gap, unstated_gaps

STEPS: dict[UnitSystem, float] = {"us": STEPS_TO_AN_INCH, "si": 1 / UNITS["mm"].to_base(1.0)}
"""How many steps to an inch a length is built to."""
_MOST_UNSTATED_GAPS = 200


@dataclass
class Gauge:
    worst: Finding | None = None
    """A failure, or else the finding that uses the greatest share."""
    least: tuple[float, Unit] | None = None
    """The least that the field may be, in base units."""
    is_partial: bool = False
    """Whether a check that could use more is undecided."""

    def take(self, finding: Finding) -> None:
        if self.worst is None or _severity(finding) > _severity(self.worst):
            self.worst = finding

    def need(self, least: float, unit: Unit) -> None:
        if self.least is None or least > self.least[0]:
            self.least = least, unit


def _severity(finding: Finding) -> tuple[bool, float]:
    return finding.status == "fail", finding.ratio or 0.0


def gauges(inspection: Inspection) -> dict[Place, Gauge]:
    """Return a gauge for each element, each member's log, and each field that is held to a limit.

    A field of the house, or a typical one, has the worst of the elements that take their value from it.
    """
    found: dict[Place, Gauge] = {}
    known: dict[FieldPath, list[Gauge]] = {}
    document = inspection.index.making.document

    def at(path: FieldPath) -> list[Gauge]:
        if path not in known:
            places = {own_place(document, path)}
            source = document.origin(path)
            is_copy = source.path[-1] == path[-1] and (source.path[0] == HOUSE or not source.is_made)
            places |= {source_place(document, path)} if len(path) > 2 and is_copy else set()
            known[path] = [found.setdefault(each, Gauge()) for each in sorted(places, key=str)]
        return known[path]

    for outcome in inspection.outcomes:
        finding, decided, _ = outcome
        entries = _entries(inspection, decided.record)
        rows = [gauge for each in entries for gauge in at(each.path)]
        logs = [
            it for each in entries if getattr(each.element, "log", None) for it in at((*each.path, "log"))
        ]
        if _is_open(outcome):
            for gauge in (*rows, *logs):
                gauge.is_partial = True
        elif limit := _limit(outcome):
            field = limited_field(limit)
            is_length = not field and limit[0].unit.dimension == UNITS["in"].dimension
            # To just meet a rule of shape, such as a least width, uses nothing up.
            if is_length and not finding.schedule and finding.status == "pass":
                continue
            # The place of a cut says nothing of the log's strength.
            boxes = at(field) if field else [] if is_length and decided.record.member_id else logs
            for gauge in (*rows, *boxes):
                gauge.take(finding)
            least = limit[0].sides(limit[1])[1]
            # A figure that must be exceeded would fail if it were entered.
            is_enough = limit[0].operator == ">="
            for gauge in at(field) if field and is_enough and isinstance(least, float) else ():
                gauge.need(least, limit[0].unit)
    for entry, name, least in least_gaps(inspection):
        for gauge in at((*entry.path, *name.split("."))):
            gauge.need(least, UNITS["in"])
    return {place: gauge for place, gauge in found.items() if gauge.worst or gauge.least}


def least_gaps(inspection: Inspection) -> Iterator[tuple[Entry, str, float]]:
    """Yield each gap that is not stated and can be worked out, with its dotted field."""
    graphs, steps = inspection.graphs, STEPS[inspection.options.units]
    unstated = list(unstated_gaps(graphs))
    # A gap that is half typed changes no limit. Any other bad entry may.
    if inspection.in_doubt.paths - {(*entry.path, *field.split(".")) for entry, field in unstated}:
        return
    for entry, field in unstated[:_MOST_UNSTATED_GAPS]:
        gap = known_gap(graphs, entry, field, steps)
        if gap and gap.value is not None:
            yield entry, field, gap.value


def limited_field(limit: Limit) -> FieldPath | None:
    """Return the field that a comparison holds to its limit, if it compares a field as it is stated."""
    read = limit[0].left
    holder = read.holder(limit[1]) if isinstance(read, FactRead) else None
    if isinstance(read, FactRead) and isinstance(holder, Record) and holder.is_field(read.name):
        return holder.path_of(read.name)
    return None


def _is_open(outcome: Outcome) -> bool:
    """Return whether it is a calculation that is known to be needed, and is not decided."""
    rule, _, record, _ = outcome.decided
    if rule.doubted or not (rule.require and rule.require.compares):
        return False
    return outcome.is_unproven or (outcome.finding.status == "needs_info" and applies(rule, record.scope))


def _limit(outcome: Outcome) -> Limit | None:
    rule, _, record, decision = outcome.decided
    if rule.doubted or not rule.require or outcome.finding.status not in ("pass", "fail", "waived"):
        return None
    return (
        governing(rule.require, record.scope) if rule.require.compares and decision.met is not None else None
    )


def _entries(inspection: Inspection, record: Record) -> list[Entry]:
    """Return the element and, for a cut, the beam that it is in."""
    own, member = (inspection.index.by_id.get(each or "") for each in (record.element, record.member_id))
    return [each for each in (own, member if member and member.kind == "beams" else None) if each]
