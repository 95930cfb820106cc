"""Gives the least gap or member size that passes, for each that a report asks for."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from timberlint.building.index import Entry
from timberlint.building.logs import Log
from timberlint.evaluate.graph import Graph
from timberlint.explain.steps import StepWriter
from timberlint.problems import FieldPath
from timberlint.report import LeastFigure, Quantity
from timberlint.sizing.house import House
from timberlint.sizing.log_types import LogTypeSizes, members_of_unsized_logs
from timberlint.sizing.resizing import depth_field, resized
from timberlint.sizing.size import Size
from timberlint.sizing.top_down import MemberSizes
from timberlint.sizing.unstated_gaps import known_gap, unstated_gaps

# Each size that is tried works out the loads above it again, so a large building is left to `size`.
MOST_MEMBERS = 30
MOST_ELEMENTS = 300
_TOO_MANY = "The building is too large to size in a report. Run timberlint size."
_WITH_SIZES = "That is with the members at these sizes."


def least_figures(
    graphs: Sequence[Graph], asked: Collection[FieldPath], writer: StepWriter
) -> tuple[LeastFigure, ...]:
    """Return the sizes of members and their log types, and then the gaps."""
    house = House(graphs[0].index, [each.pack for each in graphs])
    wanted = [(entry, field) for entry, field in unstated_gaps(graphs) if _is_asked(entry, field, asked)]
    gaps = {entry.element.id: known_gap(graphs, entry, field) for entry, field in wanted}
    logs = {
        name: entries
        for name, entries in members_of_unsized_logs(house).items()
        if _is_asked(log := house.index.by_id[name], depth_field(log.element), asked)
    }
    sizes: list[tuple[Entry, Size]] = []
    if sum(map(len, logs.values())) > MOST_MEMBERS or len(house.index.by_id) > MOST_ELEMENTS:
        sizes += ((log, _not_sized(log)) for log in map(house.index.by_id.__getitem__, logs))
    elif logs:
        house = house.with_gaps(filter(None, gaps.values()))
        sized = MemberSizes(house, [each for some in logs.values() for each in some], is_brief=True)
        types = {each.element: each for each in LogTypeSizes(house, sized)}
        sizes += _by_log_type(house, logs, sized, types)
        # Settling may be calculated from the loads, and so wait on the members' weight.
        trial = house.trial(sized.logs | _logs_at(house, logs, types))
        for entry, field in wanted:
            if not gaps[entry.element.id] and (gap := known_gap(trial, entry, field)):
                gaps[entry.element.id] = replace(gap, note=_WITH_SIZES)
    sizes += ((house.index.by_id[name], gap) for name, gap in gaps.items() if gap)
    return tuple(_figure(size, writer, holder) for holder, size in sizes)


def _is_asked(entry: Entry, field: str, asked: Collection[FieldPath]) -> bool:
    names = field.split(".")
    return any((*entry.path, *names[: length + 1]) in asked for length in range(len(names)))


def _not_sized(log: Entry) -> Size:
    return Size(log.element.id, depth_field(log.element), None, "in", None, None, _TOO_MANY)


def _by_log_type(
    house: House, logs: dict[str, list[Entry]], sized: MemberSizes, types: dict[str, Size]
) -> Iterator[tuple[Entry, Size]]:
    """Yield each size with the log type that would state it. One that only lacks facts is left out."""
    for name, entries in logs.items():
        own = (sized.sizes[each.element.id] for each in entries)
        for size in (*(each for each in own if each.value or each.governed_by), types.get(name)):
            if size:
                yield house.index.by_id[name], size


def _logs_at(house: House, logs: dict[str, list[Entry]], types: dict[str, Size]) -> dict[str, Log]:
    return {
        entry.element.id: resized(house.index.by_id[name].element, size.value)
        for name, size in types.items()
        if size.value
        for entry in logs[name]
    }


def _figure(size: Size, writer: StepWriter, holder: Entry) -> LeastFigure:
    return LeastFigure(
        element=size.element,
        field=size.field,
        location=writer.location((*holder.path, *size.field.split("."))),
        least=None if size.value is None else Quantity(value=size.value, unit=size.unit),
        section=size.governed_by or "",
        note=size.note,
    )
